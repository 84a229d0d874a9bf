//! The preprocessor: mdBook's JSON in, the same JSON with our blocks drawn out.
//!
//! mdBook 0.4 and 0.5 shape their books differently, so the JSON is never given a type. Only the
//! `content` of a chapter changes, and all else goes back as it came.

mod figures;
pub(crate) mod install;
mod not_found;
mod order;
mod splice;

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde_json::{Map, Value};

use self::not_found::NotFoundPage;
use super::site::highlight;
use crate::block::OutputFormat;
use crate::book::{Book, Config, IncludeTiming, MdbookChapter};
use crate::diagnostic::Code;
use crate::source::{FileProblem, Findings, paths};

/// Checks the book in mdBook's message. If it holds, gives the answer too.
pub(crate) fn preprocess(message: &[u8]) -> (Findings, Option<String>) {
    let (context, mut book) = match serde_json::from_slice::<(Value, Value)>(message) {
        Ok(parts) => parts,
        Err(error) => return (not_from_mdbook(&error.to_string()), None),
    };
    let Some(root) = context["root"].as_str() else {
        return (not_from_mdbook("it names no folder"), None);
    };
    let config = match Config::hosted(Path::new(root), &context["config"]) {
        Ok(config) => config,
        Err(diagnostics) => return (diagnostics.into(), None),
    };
    let Some(items) = ["items", "sections"].into_iter().find(|key| book[key].is_array()) else {
        return (not_from_mdbook("it has no list of chapters"), None);
    };
    let medium = match context["renderer"].as_str() {
        Some("html") => OutputFormat::Html { highlight: highlight::lap, hosted: true },
        _ => OutputFormat::Text,
    };
    let steps = order::steps(&context["config"]);
    let position = |name: &str| steps.iter().position(|step| *step == name);
    let links = match position("links") {
        None => IncludeTiming::Never,
        Some(links) if position("lap").is_some_and(|lap| links < lap) => IncludeTiming::BeforeUs,
        Some(_) => IncludeTiming::AfterUs,
    };

    let mut chapters = Vec::new();
    gather(&mut book[items], position("index").is_some(), &mut chapters);
    let mut received: Vec<_> = chapters.iter().map(ChapterSlot::received).collect();
    let not_found = match medium {
        OutputFormat::Text => None,
        _ => NotFoundPage::read(&config, &context["config"]),
    };
    if let Some(page) = &not_found {
        page.add_to(&mut received);
    }
    let mut checked = Book::hosted(config, received, links, medium);
    if let Some(page) = &not_found {
        page.report(&mut checked);
    }
    checked.chapters.truncate(chapters.len());
    if !checked.findings.passes(false) {
        return (checked.findings, None);
    }
    let lack = install::lack_of_checker(&checked).filter(|_| !matches!(medium, OutputFormat::Text));
    let has_checker = lack.is_none();
    checked.findings.diagnostics.extend(lack);
    chapters.par_iter_mut().enumerate().for_each(|(index, slot)| {
        let chapter = &checked.chapters[index];
        let edits = figures::edits(&checked.chapters, index, medium, has_checker);
        if !edits.is_empty() || !chapter.document.includes.indented.is_empty() {
            *slot.content = splice::apply(slot.content, &chapter.document, &edits);
        }
    });
    (checked.findings, Some(book.to_string()))
}

fn not_from_mdbook(reason: &str) -> Findings {
    let message = format!("this is not a book from mdBook 0.4 or 0.5: {reason}");
    vec![
        FileProblem::about(Path::new("standard input"), Code::IO, message)
            .hint("mdBook runs this program itself, once `lap-doc install` has set it up"),
    ]
    .into()
}

/// The text of a chapter in the JSON, and what the JSON says of it.
struct ChapterSlot<'a> {
    content: &'a mut String,
    source: PathBuf,
    address: PathBuf,
    number: Option<String>,
}

impl ChapterSlot<'_> {
    fn received(&self) -> MdbookChapter<'_> {
        let (source, address) = (self.source.clone(), self.address.clone());
        MdbookChapter { content: self.content, source, address, number: self.number.clone() }
    }
}

/// Adds the chapters of a list of items in reading order. A draft has no path, and no page.
fn gather<'a>(items: &'a mut Value, readme_is_index: bool, slots: &mut Vec<ChapterSlot<'a>>) {
    let items = items.as_array_mut().into_iter().flatten();
    for chapter in items.filter_map(|item| item.get_mut("Chapter")?.as_object_mut()) {
        let (place, number) = (place(chapter, readme_is_index), number(chapter));
        let (mut content, mut inner) = (None, None);
        for (key, value) in chapter {
            match (key.as_str(), value) {
                ("content", Value::String(text)) => content = Some(text),
                ("sub_items", value) => inner = Some(value),
                _ => {}
            }
        }
        if let Some((content, (source, address))) = content.zip(place) {
            slots.push(ChapterSlot { content, source, address, number });
        }
        inner.into_iter().for_each(|items| gather(items, readme_is_index, slots));
    }
}

/// A chapter's file, and the path by which links reach its page.
fn place(chapter: &Map<String, Value>, readme_is_index: bool) -> Option<(PathBuf, PathBuf)> {
    let path = |key| Some(paths::tidy(Path::new(chapter.get(key)?.as_str()?)));
    let mut address = path("path")?;
    let source = path("source_path").unwrap_or_else(|| address.clone());
    if readme_is_index && paths::has_stem(&address, "readme") {
        address.set_file_name("index.md");
    }
    Some((source, address))
}

fn number(chapter: &Map<String, Value>) -> Option<String> {
    let parts = chapter.get("number")?.as_array()?.iter().map(Value::to_string);
    Some(parts.collect::<Vec<_>>().join("."))
}
