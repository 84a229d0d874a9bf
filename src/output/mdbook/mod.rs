//! The preprocessor: mdBook's JSON in, the same JSON with our blocks drawn out.
//!
//! mdBook 0.4 and 0.5 shape their books differently, so the JSON is never given a type. Only the
//! `content` of a chapter changes, and all else goes back as it came.

mod chapters;
mod figures;
pub(crate) mod install;
mod not_found;
mod order;
mod splice;

use std::path::Path;

use rayon::prelude::*;
use serde_json::Value;

use self::chapters::{JsonChapter, gather};
use self::not_found::NotFoundPage;
use super::site::{highlight, progress};
use crate::block::OutputFormat;
use crate::book::{Book, Config, Findings};
use crate::diagnostic::Code;
use crate::source::FileProblem;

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
    let format = match context["renderer"].as_str() {
        Some("html") => OutputFormat::Html { highlight: highlight::lap, hosted: true },
        _ => OutputFormat::Text,
    };
    let steps = order::steps(&context["config"]);
    let include_timing = order::include_timing(&steps);

    let mut chapters = Vec::new();
    gather(&mut book[items], steps.contains(&"index"), &mut chapters);
    let mut received: Vec<_> = chapters.iter().map(JsonChapter::received).collect();
    let is_html = !matches!(format, OutputFormat::Text);
    let not_found = if is_html { NotFoundPage::read(&config, &context["config"]) } else { None };
    if let Some(page) = &not_found {
        page.add_to(&mut received);
    }
    let mut checked = Book::hosted(config, received, include_timing, format);
    if let Some(page) = &not_found {
        page.report(&mut checked);
    }
    checked.chapters.truncate(chapters.len());
    if !checked.findings.passes(false) {
        return (checked.findings, None);
    }
    let warning = if is_html { install::checker_warning(&checked) } else { None };
    let has_checker = warning.is_none();
    checked.findings.diagnostics.extend(warning);
    rewrite_chapters(&mut chapters, &checked, format, has_checker);
    (checked.findings, Some(book.to_string()))
}

/// Puts the figures of a checked book, and what they need, into the text of its chapters.
fn rewrite_chapters(
    chapters: &mut [JsonChapter],
    checked: &Book,
    format: OutputFormat,
    has_checker: bool,
) {
    let shows_progress = has_checker && !matches!(format, OutputFormat::Text);
    let progress = if shows_progress { progress::script(checked) } else { String::new() };
    let words = &checked.config.settings.words;
    chapters.par_iter_mut().enumerate().for_each(|(index, chapter)| {
        let document = &checked.chapters[index].document;
        let edits = figures::edits(&checked.chapters, index, format, has_checker, &progress, words);
        if !edits.is_empty() || !document.includes.indented.is_empty() {
            *chapter.content = splice::apply(chapter.content, document, &edits);
        }
    });
}

fn not_from_mdbook(reason: &str) -> Findings {
    let message = format!("this is not a book from mdBook 0.4 or 0.5: {reason}");
    vec![
        FileProblem::about(Path::new("standard input"), Code::IO, message)
            .hint("mdBook runs this program itself, once `lap-doc install` has set it up"),
    ]
    .into()
}
