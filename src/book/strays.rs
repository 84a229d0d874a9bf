//! The files of a source folder that no chapter accounts for.

use std::path::PathBuf;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::config::Config;
use super::document::ChapterSource;
use super::findings::Findings;
use super::{blocks, outline};
use crate::diagnostic::{Code, Problem};
use crate::markdown::scan;
use crate::source::{FileProblem, MappedText, paths};

/// A warning for each Markdown file that has blocks, swallowed or not, and is neither a chapter
/// nor included by one.
pub(crate) fn orphans(
    config: &Config,
    files: &[PathBuf],
    chapters: &[ChapterSource],
) -> Vec<(PathBuf, FileProblem)> {
    let read =
        chapters.iter().flat_map(|chapter| chapter.findings.used.iter().chain([&chapter.path]));
    let read: FxHashSet<&PathBuf> = read.collect();
    (files.par_iter().filter(|path| paths::is_markdown(path)))
        .filter_map(|path| {
            Some((path.clone(), orphan_warning(config, &read, config.source.join(path))?))
        })
        .collect()
}

/// Checks the `.lap` files that no block has used.
pub(crate) fn unused(config: &Config, files: &[PathBuf], chapters: &[Findings]) -> Vec<Findings> {
    let used: FxHashSet<&PathBuf> = chapters.iter().flat_map(|chapter| &chapter.used).collect();
    (files.par_iter().filter(|path| paths::is_lap(path)))
        .map(|path| config.source.join(path))
        .filter(|path| !used.contains(&paths::resolved(path)))
        .map(|path| blocks::check_file(&path, &config.reader, &config.settings))
        .collect()
}

/// The warning for a Markdown file that has blocks and is not among the files `read`.
fn orphan_warning(
    config: &Config,
    read: &FxHashSet<&PathBuf>,
    path: PathBuf,
) -> Option<FileProblem> {
    if read.contains(&path) || read.contains(&paths::resolved(&path)) {
        return None;
    }
    let text = match config.reader.text(&path) {
        Ok(file) => MappedText::whole(file),
        Err(error) => return Some(error.into()),
    };
    let scan = scan::scan(&text, Default::default(), &Default::default());
    let (text, span) = match scan.fences.first() {
        Some(first) => (&first.info, 0..first.info.as_str().len()),
        None => (&text, scan.problems.first()?.span.clone()),
    };
    let message = "this file is not a chapter, so its blocks are not part of the book";
    let problem = Problem::warning(Code::ORPHAN_CHAPTER, span, message);
    Some(text.locate(problem.hint(format!("list it in {}", outline::SUMMARY))))
}
