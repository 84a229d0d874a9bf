//! The static site of a checked book.

mod contents;
pub(crate) mod highlight;
mod output;
mod page;
mod prose;
mod theme;
mod urls;

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use self::output::Output;
use self::page::Pages;
use self::theme::Theme;
use crate::block::Medium;
use crate::book::{Book, Diagnostic, paths};
use crate::problem::Code;

/// What the book of a site is drawn for.
pub(crate) const MEDIUM: Medium = Medium::Html { highlight: highlight::lap, hosted: false };
/// The site's first page.
pub(crate) const INDEX: &str = "index.html";
/// The folder of the site that holds what all pages share.
const SHARED: &str = "lap-theme";

/// Where the bytes of one file of the site come from.
enum Content {
    Chapter(usize),
    Copy(PathBuf),
    Bytes(Cow<'static, [u8]>),
}

/// Writes the site of a book that has no errors. On failure the earlier site is left as it was.
pub(crate) fn write(book: &Book, folder: &Path) -> Result<(), Diagnostic> {
    let theme = Theme::load(&book.config)?;
    let pages = Pages::new(book, &theme);
    let files = plan(book, &pages)?;
    let output = Output::open(folder, &book.config)?;
    let stage = |(index, (_, content)): (usize, &(PathBuf, Content))| match content {
        Content::Chapter(chapter) => output.write(index, pages.chapter(*chapter)?.as_bytes()),
        Content::Copy(source) => output.copy(index, source),
        Content::Bytes(bytes) => output.write(index, bytes),
    };
    match files.par_iter().enumerate().find_map_first(|file| stage(file).err()) {
        Some(failure) => Err(failure),
        None => output.commit(&files.iter().map(|(path, _)| path.as_path()).collect::<Vec<_>>()),
    }
}

/// Every file of the site. Pages come last, so that none is in place before what it needs.
fn plan(book: &Book, pages: &Pages) -> Result<Vec<(PathBuf, Content)>, Diagnostic> {
    let text = |text: String| Content::Bytes(text.into_bytes().into());
    let source = &book.config.source;
    let shared = Path::new(SHARED);
    let mut files: Vec<_> =
        theme::files(&book.config)?.into_iter().map(|(name, c)| (shared.join(name), c)).collect();
    files.push((shared.join("contents.js"), text(pages.contents_script()?)));
    files.push((shared.join("contents.html"), text(pages.contents_page()?)));
    files.extend(book.assets.iter().map(|path| (path.clone(), Content::Copy(source.join(path)))));
    files.extend(pages.sitemap.pages.iter().cloned().zip((0..).map(Content::Chapter)));
    if !files.iter().any(|(path, _)| path == Path::new(INDEX)) {
        files.push((INDEX.into(), text(pages.index()?)));
    }
    let mut taken = FxHashSet::default();
    if let Some((path, _)) = files.iter().find(|(path, _)| !taken.insert(path)) {
        let message = format!("two files would become `{}` in the site", paths::shown(path));
        return Err(Diagnostic::about(&source.join(path), Code::OUTPUT_CLASH, message)
            .hint("rename one of them"));
    }
    Ok(files)
}
