//! mdBook's 404 page, which it publishes straight from its file, past every preprocessor.
//!
//! Its blocks can be checked like those of a chapter, but not drawn.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::Value;

use crate::book::{Book, Config, MdbookChapter};
use crate::diagnostic::{Code, Problem};
use crate::source::{FileProblem, SourceFile, paths};

/// Faults in what lap-doc would make of the page's prose, which mdBook leaves as it is.
const ONLY_WARNED: [Code; 3] = [Code::BROKEN_REFERENCE, Code::DUPLICATE_ID, Code::MATH];

/// The file from which mdBook makes its 404 page.
pub(super) struct NotFoundPage {
    /// Its path in the source folder.
    source: PathBuf,
    file: Arc<SourceFile>,
}

impl NotFoundPage {
    /// `sent` are mdBook's settings. `None` if the book has no such file.
    pub(super) fn read(config: &Config, sent: &Value) -> Option<NotFoundPage> {
        let name = sent["output"]["html"]["input-404"].as_str().unwrap_or("404.md");
        let source = paths::tidy(Path::new(name));
        let file = config.reader.text(&config.source.join(&source)).ok()?;
        Some(NotFoundPage { source, file })
    }

    /// Makes it the last chapter, unless the book lists it.
    pub(super) fn add_to<'a>(&'a self, chapters: &mut Vec<MdbookChapter<'a>>) {
        if chapters.iter().all(|chapter| chapter.source != self.source) {
            chapters.push(MdbookChapter {
                content: &self.file.text,
                source: self.source.clone(),
                address: self.source.clone(),
                number: None,
            });
        }
    }

    /// Says what comes of publishing its blocks as they were written.
    pub(super) fn report(&self, book: &mut Book) {
        let diagnostics = &mut book.findings.diagnostics;
        for diagnostic in diagnostics.iter_mut() {
            if diagnostic.file.name == self.file.name
                && ONLY_WARNED.contains(&diagnostic.problem.code)
            {
                *diagnostic = diagnostic.clone().warning();
            }
        }
        let path = book.config.source.join(&self.source);
        let Some(page) = book.chapters.iter().find(|chapter| chapter.document.path == path) else {
            return;
        };
        // After an include, a block's offset is not one of the file.
        let is_as_written = page.document.text.as_str() == self.file.text;
        for (block, drawn) in page.figures() {
            let span = if is_as_written { block.span.clone() } else { 0..0 };
            let is_solved =
                drawn.exercise.as_ref().is_some_and(|assigned| assigned.exercise.solved);
            let leaks_solution = is_solved
                && block.attributes.file.is_none()
                && !book.config.settings.shows_solution(&block.attributes);
            let problem = if leaks_solution {
                let message = "mdBook publishes its 404 page as it is written, with this solution";
                Problem::error(Code::ORPHAN_CHAPTER, span, message)
            } else {
                let message = "mdBook publishes its 404 page as it is written, so this block is \
                               checked but not drawn";
                Problem::warning(Code::ORPHAN_CHAPTER, span, message)
            };
            let problem = problem.hint("move the block to a chapter");
            diagnostics.push(FileProblem::new(self.file.clone(), problem));
        }
    }
}
