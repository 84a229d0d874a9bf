//! The table of contents and the list of figures, as templates see them.

use serde::Serialize;

use crate::book::{Book, OutlineEntry, Section};
use crate::source::paths;

/// What the list of figures has, by the first word of a label.
const LISTED: [&str; 2] = ["Derivation", "Exercise"];

pub(super) struct Contents {
    pub(super) lines: Vec<ContentsLine>,
    /// Each chapter's index in `lines`. The book's own `404.md` comes after these.
    chapters: Vec<usize>,
    pub(super) has_figures: bool,
}

/// One line of the table of contents.
#[derive(Default, Serialize)]
pub(super) struct ContentsLine {
    /// `chapter`, `draft`, `part` or `separator`.
    kind: &'static str,
    pub(super) title: String,
    pub(super) number: Option<String>,
    depth: usize,
    /// From the top of the site.
    url: Option<String>,
    /// The place of the chapter on the print page.
    print_anchor: Option<String>,
}

impl ContentsLine {
    /// Such as "Section 2.1".
    pub(super) fn caption(&self) -> String {
        let noun = if self.depth == 0 { "Chapter" } else { "Section" };
        format!("{noun} {}", self.number.as_deref().unwrap_or_default())
    }
}

impl Contents {
    pub(super) fn new(book: &Book) -> Contents {
        let line = |entry: &OutlineEntry| match entry {
            OutlineEntry::Part(title) => {
                ContentsLine { kind: "part", title: curled(title, book), ..ContentsLine::default() }
            }
            OutlineEntry::Separator => {
                ContentsLine { kind: "separator", ..ContentsLine::default() }
            }
            OutlineEntry::Section(section) => section_line(book, section),
        };
        let lines: Vec<ContentsLine> = book.contents.iter().map(line).collect();
        let mut chapters = Vec::new();
        for (index, entry) in book.contents.iter().enumerate() {
            if let OutlineEntry::Section(Section { chapter: Some(_), .. }) = entry {
                chapters.push(index);
            }
        }
        let mut labels =
            book.chapters.iter().flat_map(|c| &c.found.blocks).flat_map(|block| &block.label);
        let has_figures = labels.any(|label| LISTED.iter().any(|noun| label.starts_with(noun)));
        Contents { lines, chapters, has_figures }
    }

    pub(super) fn chapters(&self) -> usize {
        self.chapters.len()
    }

    pub(super) fn line(&self, chapter: usize) -> Option<&ContentsLine> {
        self.chapters.get(chapter).map(|&line| &self.lines[line])
    }
}

fn section_line(book: &Book, section: &Section) -> ContentsLine {
    let mut line = ContentsLine {
        kind: "draft",
        title: title(book, section).unwrap_or_default(),
        number: section.number.clone(),
        depth: section.depth,
        ..ContentsLine::default()
    };
    let link = section.link.as_ref();
    if let Some(chapter) = section.chapter.or_else(|| book.atlas.chapter(&link?.source)) {
        let fragment = link.map_or("", |link| &link.fragment);
        line.kind = "chapter";
        line.url = Some(paths::url(&book.atlas.pages[chapter]) + fragment);
        line.print_anchor = Some(super::links::print_anchor(book, chapter, fragment));
    }
    line
}

#[derive(Serialize)]
pub(super) struct FigureGroup<'a> {
    title: String,
    figures: Vec<ListedFigure<'a>>,
}

#[derive(Serialize)]
struct ListedFigure<'a> {
    label: &'a str,
    title: Option<&'a str>,
    /// What it proves or asks for.
    statement: &'a str,
    url: String,
}

/// The numbered derivations, and the exercises.
pub(super) fn figures(book: &Book) -> Vec<FigureGroup<'_>> {
    let group = |noun: &str| {
        let chapters = book.chapters.iter().zip(&book.atlas.pages);
        let figures = chapters.flat_map(|(chapter, page)| {
            chapter.figures().filter_map(move |(block, drawn)| {
                Some(ListedFigure {
                    label: block.label.as_deref().filter(|label| label.starts_with(noun))?,
                    title: block.attributes.title.as_deref(),
                    statement: drawn
                        .words
                        .split(" · ")
                        .next()
                        .filter(|_| block.proves_something())
                        .unwrap_or(""),
                    url: format!("{}#{}", paths::url(page), drawn.anchor),
                })
            })
        });
        FigureGroup { title: format!("{noun}s"), figures: figures.collect() }
    };
    LISTED.into_iter().map(group).filter(|group| !group.figures.is_empty()).collect()
}

fn title(book: &Book, section: &Section) -> Option<String> {
    let said = |title: &Option<String>| title.clone().filter(|title| !title.trim().is_empty());
    said(&section.title).map(|title| curled(&title, book)).or_else(|| {
        let chapter = &book.chapters[section.chapter?];
        said(&chapter.found.title)
            .or_else(|| Some(chapter.document.path.file_stem()?.to_string_lossy().into()))
    })
}

/// A title from `SUMMARY.md` with typographic quotes, as the chapter's own heading has them.
fn curled(title: &str, book: &Book) -> String {
    let before = std::iter::once(' ').chain(title.chars());
    let curl = |(before, character): (char, char)| match (
        character,
        before.is_whitespace() || "([".contains(before),
    ) {
        _ if !book.config.html.smart_punctuation => character,
        ('"', true) => '“',
        ('"', false) => '”',
        ('\'', true) => '‘',
        ('\'', false) => '’',
        _ => character,
    };
    before.zip(title.chars()).map(curl).collect()
}
