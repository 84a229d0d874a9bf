//! Where pages go, and the relative addresses between them.

use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};
use rustc_hash::FxHashMap;

use super::INDEX;
use crate::book::{Book, paths};

/// All but the characters that mean the same in every part of an address.
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

pub(super) fn encode(text: &[u8]) -> String {
    percent_encode(text, RESERVED).to_string()
}

/// The address of a relative path.
pub(super) fn of(path: &Path) -> String {
    path.iter().map(|name| encode(name.as_encoded_bytes())).collect::<Vec<_>>().join("/")
}

/// The way up from a page to the top of the site, such as `../../`.
pub(super) fn root_from(page: &Path) -> String {
    "../".repeat(paths::folder_of(page).iter().count())
}

/// The page of each chapter.
pub(super) struct Sitemap {
    /// Each chapter's path in the source folder, in reading order.
    sources: Vec<PathBuf>,
    chapters: FxHashMap<PathBuf, usize>,
    pub(super) pages: Vec<PathBuf>,
}

impl Sitemap {
    pub(super) fn new(book: &Book) -> Sitemap {
        let relative =
            |path: &Path| path.strip_prefix(&book.config.source).unwrap_or(path).to_owned();
        let sources: Vec<_> = book.chapters.iter().map(|chapter| relative(&chapter.path)).collect();
        let chapters: FxHashMap<_, _> = sources.iter().cloned().zip(0..).collect();
        let page = |source: &PathBuf| {
            let is_index = paths::has_stem(source, "readme")
                && !chapters.contains_key(&source.with_file_name("index.md"));
            if is_index { source.with_file_name(INDEX) } else { source.with_extension("html") }
        };
        Sitemap { pages: sources.iter().map(page).collect(), sources, chapters }
    }

    /// The address of one chapter's page, for use on another's.
    pub(super) fn between(&self, from: usize, to: usize) -> String {
        let (from, to) = (&self.pages[from], &self.pages[to]);
        let shared = paths::folder_of(from).iter().zip(to).take_while(|(a, b)| a == b).count();
        let rest = |path: &Path| path.iter().skip(shared).collect::<PathBuf>();
        root_from(&rest(from)) + &of(&rest(to))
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
            Some(&chapter) => self.between(from, chapter),
            None => format!("{}.html", target.rsplit_once('.')?.0),
        };
        Some(page + tail)
    }
}
