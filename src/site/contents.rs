//! The table of contents, as templates see it.

use serde::Serialize;

use super::urls::Sitemap;
use crate::book::{Book, Entry, Section, paths};

/// One line of the table of contents.
#[derive(Default, Serialize)]
pub(super) struct Line {
    /// `chapter`, `draft`, `part` or `separator`.
    kind: &'static str,
    pub(super) title: String,
    number: Option<String>,
    depth: usize,
    /// From the top of the site.
    pub(super) url: Option<String>,
}

/// The lines in order. Those with a `url` are the chapters.
pub(super) fn lines(book: &Book, sitemap: &Sitemap) -> Vec<Line> {
    let line = |entry: &Entry| match entry {
        Entry::Part(title) => Line { kind: "part", title: curled(title), ..Line::default() },
        Entry::Separator => Line { kind: "separator", ..Line::default() },
        Entry::Section(section) => Line {
            kind: if section.chapter.is_some() { "chapter" } else { "draft" },
            title: title(book, section).unwrap_or_default(),
            number: section.number.clone(),
            depth: section.depth,
            url: section.chapter.map(|chapter| paths::url(&sitemap.pages[chapter])),
        },
    };
    book.contents.iter().map(line).collect()
}

fn title(book: &Book, section: &Section) -> Option<String> {
    let said = |title: &Option<String>| title.clone().filter(|title| !title.trim().is_empty());
    said(&section.title).as_deref().map(curled).or_else(|| {
        let chapter = &book.chapters[section.chapter?];
        said(&chapter.found.title)
            .or_else(|| Some(chapter.document.path.file_stem()?.to_string_lossy().into()))
    })
}

/// A title from `SUMMARY.md` with typographic quotes, as the chapter's own heading has them.
fn curled(title: &str) -> String {
    let before = std::iter::once(' ').chain(title.chars());
    let curl = |(before, character): (char, char)| match (
        character,
        before.is_whitespace() || "([".contains(before),
    ) {
        ('"', true) => '“',
        ('"', false) => '”',
        ('\'', true) => '‘',
        ('\'', false) => '’',
        _ => character,
    };
    before.zip(title.chars()).map(curl).collect()
}
