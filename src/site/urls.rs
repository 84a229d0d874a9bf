//! Where pages go, and the relative addresses between them.

use std::path::PathBuf;

use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;

use super::INDEX;
use crate::book::{Book, paths};

/// The page of each chapter.
pub(super) struct Sitemap {
    /// Each chapter's path in the source folder, in reading order.
    sources: Vec<PathBuf>,
    chapters: FxHashMap<PathBuf, usize>,
    pub(super) pages: Vec<PathBuf>,
}

impl Sitemap {
    pub(super) fn new(book: &Book) -> Sitemap {
        let sources: Vec<_> = book.chapters.iter().map(|c| c.document.address.clone()).collect();
        let chapters: FxHashMap<_, _> = sources.iter().cloned().zip(0..).collect();
        let page = |source: &PathBuf| {
            let is_index = paths::has_stem(source, "readme")
                && !chapters.contains_key(&source.with_file_name("index.md"));
            if is_index { source.with_file_name(INDEX) } else { source.with_extension("html") }
        };
        Sitemap { pages: sources.iter().map(page).collect(), sources, chapters }
    }

    /// The address on the site for a link in a chapter, if that link leads to a Markdown file.
    pub(super) fn rewrite(&self, from: usize, url: &str) -> Option<String> {
        let (target, tail) = url.split_at(url.find(['#', '?']).unwrap_or(url.len()));
        let has_scheme = target.split('/').next().is_some_and(|first| first.contains(':'));
        let path = PathBuf::from(percent_decode_str(target).decode_utf8_lossy().into_owned());
        if has_scheme || target.starts_with("//") || !paths::is_markdown(&path) {
            return None;
        }
        let source = paths::tidy(&paths::folder_of(&self.sources[from]).join(path));
        let page = match self.chapters.get(source.strip_prefix("/").unwrap_or(&source)) {
            Some(&chapter) => paths::url_between(&self.pages[from], &self.pages[chapter]),
            None => format!("{}.html", target.rsplit_once('.')?.0),
        };
        Some(page + tail)
    }
}
