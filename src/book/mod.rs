//! Books and folders on disk: reading them, finding their blocks, and checking every one.

mod blocks;
mod chapter;
mod codes;
mod config;
mod decode;
mod file;
mod findings;
pub(crate) mod markdown;
mod outline;
pub(crate) mod paths;
mod reader;
mod references;
mod scan;
mod swallowed;
mod targets;
mod text;
pub(crate) mod update;
mod walk;

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

pub(crate) use self::chapter::Chapter;
use self::chapter::Document;
pub(crate) use self::config::Config;
pub(crate) use self::file::{File, Position};
pub(crate) use self::findings::{Diagnostic, Findings};
use self::outline::Outline;
pub(crate) use self::outline::{Entry, Section};
pub(crate) use self::reader::encoding_warning;
pub(crate) use self::targets::check;
pub(crate) use self::text::Text;
pub(crate) use self::walk::{Listing, MANIFEST};
use crate::problem::{Code, Problem};

/// A book in which every block has been evaluated and every reference resolved.
pub(crate) struct Book {
    pub(crate) config: Config,
    pub(crate) contents: Vec<Entry>,
    /// In reading order.
    pub(crate) chapters: Vec<Chapter>,
    /// The files of the source folder that are not Markdown, relative to it.
    pub(crate) assets: Vec<PathBuf>,
    pub(crate) findings: Findings,
}

/// The part of a book to report on: resolved paths of files and folders, or `None` for all.
#[derive(Clone, Copy)]
struct Selection<'a>(Option<&'a [PathBuf]>);

impl Selection<'_> {
    fn names(self, identity: &Path) -> bool {
        self.0.is_some_and(|paths| paths.iter().any(|path| identity.starts_with(path)))
    }

    fn includes(self, identity: &Path) -> bool {
        self.0.is_none() || self.names(identity)
    }
}

impl Book {
    /// Reads and checks a book. An error means that its chapters could not be told.
    pub(crate) fn load(config: Config) -> Result<Book, Diagnostic> {
        Book::load_selection(config, Selection(None))
    }

    /// The whole book is always evaluated, because any chapter may cite any other.
    fn load_selection(config: Config, selection: Selection) -> Result<Book, Diagnostic> {
        let Listing { files, diagnostics } = source_files(&config)?;
        let outline = Outline::load(&config, &files)?;
        let orphans = orphans(&config, &files, &outline);
        // Whoever names an unlisted file wants its blocks checked.
        let named = orphans.iter().filter(|orphan| selection.names(&orphan.file.identity));
        let listed = outline.chapters.iter().map(|(path, n)| (config.source.join(path), n.clone()));
        let wanted: Vec<_> = listed.chain(named.map(|o| (o.file.identity.clone(), None))).collect();
        let read = |(path, number): (PathBuf, _)| Document::read(&path, number, &config.reader);
        let mut chapters =
            chapter::check(wanted.into_par_iter().map(read).collect(), &config.settings);

        let mut parts: Vec<Findings> =
            chapters.iter_mut().map(|chapter| std::mem::take(&mut chapter.findings)).collect();
        parts.extend(check_unused(&config, &files, &parts));
        parts.retain(|part| part.used.iter().any(|file| selection.includes(file)));
        let orphans =
            orphans.into_iter().filter(|orphan| selection.includes(&orphan.file.identity));
        parts
            .insert(0, [config.warnings.clone(), outline.diagnostics, diagnostics].concat().into());
        parts.push(Vec::from_iter(orphans).into());

        let assets = files.into_iter().filter(|path| !paths::is_markdown(path)).collect();
        let mut findings: Findings = parts.into_iter().collect();
        if chapters.is_empty() && findings.files == 0 && findings.errors() == 0 {
            let message = "the book has no chapters";
            findings.diagnostics.push(Diagnostic::about(&config.source, Code::NO_FILES, message));
        }
        Ok(Book { config, contents: outline.entries, chapters, assets, findings })
    }
}

/// The files of the source folder, relative to it.
fn source_files(config: &Config) -> Result<Listing, Diagnostic> {
    let source = &config.source;
    if !Path::new(".").join(&config.root).is_dir() {
        let message = format!("there is no folder `{}`", paths::shown(&config.root));
        return Err(Diagnostic::about(&config.root, Code::IO, message)
            .hint("name the book's folder, which holds `book.toml` or `content`"));
    }
    if !source.is_dir() {
        let message = format!("the source folder `{}` does not exist", paths::shown(source));
        return Err(Diagnostic::about(source, Code::CONFIG, message).hint(
            "chapters go in `content` or `src`, or in the folder that `src` names under [book]",
        ));
    }
    Ok(Listing::complete(source, &config.reader))
}

/// A warning for each Markdown file that has blocks, swallowed or not, and is not a chapter.
fn orphans(config: &Config, files: &[PathBuf], outline: &Outline) -> Vec<Diagnostic> {
    let listed: FxHashSet<&PathBuf> = outline.chapters.iter().map(|(path, _)| path).collect();
    let warning = |path: &PathBuf| {
        let text = match config.reader.text(&config.source.join(path)) {
            Ok(file) => Text::whole(file),
            Err(error) => return Some(error.into()),
        };
        let scan = scan::scan(&text);
        let (text, span) = match scan.fences.first() {
            Some(first) => (&first.info, 0..first.info.as_str().len()),
            None => (&text, scan.problems.first()?.span.clone()),
        };
        let message = "this file is not a chapter, so its blocks are not part of the book";
        let problem = Problem::warning(Code::ORPHAN_CHAPTER, span, message);
        Some(text.locate(problem.hint(format!("list it in {}", outline::SUMMARY))))
    };
    let unlisted =
        files.par_iter().filter(|path| paths::is_markdown(path) && !listed.contains(path));
    unlisted.filter_map(warning).collect()
}

/// Checks the `.lap` files that no block has used.
fn check_unused(config: &Config, files: &[PathBuf], chapters: &[Findings]) -> Vec<Findings> {
    let used: FxHashSet<&PathBuf> = chapters.iter().flat_map(|chapter| &chapter.used).collect();
    (files.par_iter().filter(|path| paths::is_lap(path)))
        .map(|path| config.source.join(path))
        .filter(|path| !used.contains(&paths::resolved(path)))
        .map(|path| blocks::check_file(&path, &config.reader, &config.settings))
        .collect()
}
