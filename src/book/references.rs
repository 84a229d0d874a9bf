//! The ids of a book, and the `lap:` links to them.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use rustc_hash::FxHashMap;

use super::blocks::{Drawn, Loaded};
use super::found::Found;
use super::scan::Reference;
use super::{Diagnostic, Document, Text};
use crate::block::Medium;
use crate::problem::{Code, Problem, Span};
use crate::view::html::{escape, step_anchor};

/// A suggestion reads every id, so only this many unknown ids get one.
const SUGGESTIONS: usize = 100;

/// The chapter and the block that first claimed each id.
pub(super) struct Ids<'a> {
    pub(super) documents: &'a [Document],
    pub(super) chapters: &'a [Arc<Found>],
    places: FxHashMap<&'a str, (usize, usize)>,
    /// In the order of the book, which settles a tie between suggestions.
    names: Vec<&'a str>,
    suggested: AtomicUsize,
}

impl<'a> Ids<'a> {
    pub(super) fn new(documents: &'a [Document], chapters: &'a [Arc<Found>]) -> Ids<'a> {
        let (mut places, mut names) = (FxHashMap::default(), Vec::new());
        for (chapter, found) in chapters.iter().enumerate() {
            for (index, block) in found.blocks.iter().enumerate() {
                if let Some(id) = &block.attributes.id {
                    places.entry(id.value.as_str()).or_insert((chapter, index));
                    names.push(id.value.as_str());
                }
            }
        }
        Ids { documents, chapters, places, names, suggested: AtomicUsize::new(0) }
    }

    fn block(&self, (chapter, index): (usize, usize)) -> &Loaded {
        &self.chapters[chapter].blocks[index]
    }

    pub(super) fn content(&self, id: &str) -> Option<Result<Text, Problem>> {
        let block = self.block(*self.places.get(id)?);
        if block.attributes.find("exercise").is_some() {
            let message =
                format!("`{id}` is an exercise, and a command could give its solution away");
            return Some(Err(Problem::error(Code::MISSING_INPUT, 0..0, message)));
        }
        block.content.clone().map(Ok)
    }

    /// The block's id, or else a name that no author has taken.
    pub(super) fn anchor(&self, chapter: usize, index: usize) -> String {
        if let Some(id) = &self.block((chapter, index)).attributes.id {
            return id.value.clone();
        }
        let mut anchor = format!("lap-{}-{}", chapter + 1, index + 1);
        while self.places.contains_key(anchor.as_str()) {
            anchor.push('x');
        }
        anchor
    }

    /// An error for each id of the chapter that was taken earlier, with its offset.
    pub(super) fn duplicates(&self, chapter: usize) -> impl Iterator<Item = (usize, Diagnostic)> {
        self.chapters[chapter].blocks.iter().enumerate().filter_map(move |(index, block)| {
            let id = block.attributes.id.as_ref()?;
            let first =
                Some(self.places[id.value.as_str()]).filter(|&at| at != (chapter, index))?;
            let (file, offset) = self.block(first).info.origin(0);
            let message = format!("the id `{}` is already taken", id.value);
            let problem = Problem::error(Code::DUPLICATE_ID, id.span.clone(), message)
                .note(format!("it is first used at {}:{}", file.name, file.position(offset).line));
            Some((block.span.start, block.info.locate(problem)))
        })
    }

    /// The part of a link to replace, and the Markdown that makes it an ordinary link. Call this
    /// in the order of the book, so that the same links get suggestions in every run.
    pub(super) fn resolve(
        &self,
        from: usize,
        reference: &Reference,
        drawn: &[Vec<Arc<Drawn>>],
        medium: Medium,
    ) -> Result<(Span, String), Problem> {
        let Reference { span, id, step, words_end, title } = reference;
        let broken = |message| Problem::error(Code::BROKEN_REFERENCE, span.clone(), message);
        let Some(&(chapter, index)) = self.places.get(id.as_str()) else {
            let suggest = self.suggested.fetch_add(1, Ordering::Relaxed) < SUGGESTIONS;
            let names = self.names.iter().copied().take_while(|_| suggest);
            return Err(broken(format!("no block has the id `{id}`")).suggest(id, names));
        };
        let block = self.block((chapter, index));
        if block.attributes.hidden {
            return Err(broken(format!("the block `{id}` is hidden, so a link cannot lead to it")));
        }
        let (mut anchor, mut words) = (id.clone(), block.label.clone().unwrap_or_default());
        if let Some(step) = step {
            let label = step.parse().ok().filter(|&label| drawn[chapter][index].has_step(label));
            let label =
                label.ok_or_else(|| broken(format!("the block `{id}` has no step `{step}`")))?;
            words = format!("{words}, step {label}");
            // Text has no place for the anchor of a step.
            if !matches!(medium, Medium::Text) {
                anchor = step_anchor(id, label);
            }
        }
        let mut target = self.documents[from].link_to(&self.documents[chapter], &anchor);
        if !title.is_empty() {
            target = format!("{target} \"{}\"", escape(title));
        }
        Ok(match words_end {
            Some(end) => (*end..span.end, format!("]({target})")),
            None => (span.clone(), format!("[{words}]({target})")),
        })
    }
}
