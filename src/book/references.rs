//! The ids of a book, and the `lap:` links to them.

use std::sync::atomic::{AtomicUsize, Ordering};

use rustc_hash::FxHashMap;

use super::blocks::Loaded;
use super::chapter::{Block, Found};
use super::scan::Link;
use super::{Diagnostic, Text};
use crate::problem::{Code, Problem, Span};
use crate::view::html::step_anchor;

/// A suggestion reads every id, so only this many unknown ids get one.
const SUGGESTIONS: usize = 100;

/// A `lap:` link and where it leads.
pub(crate) struct Reference {
    /// The whole link.
    pub(crate) span: Span,
    /// The index of the chapter that it leads to.
    pub(crate) chapter: usize,
    pub(crate) anchor: String,
    /// What the link reads, if the author left that to us.
    pub(crate) words: Option<String>,
}

/// The chapter and the block that first claimed each id.
pub(super) struct Ids<'a> {
    chapters: &'a [Found],
    places: FxHashMap<&'a str, (usize, usize)>,
    /// In the order of the book, which settles a tie between suggestions.
    names: Vec<&'a str>,
    suggested: AtomicUsize,
}

impl<'a> Ids<'a> {
    pub(super) fn new(chapters: &'a [Found]) -> Ids<'a> {
        let (mut places, mut names) = (FxHashMap::default(), Vec::new());
        for (chapter, found) in chapters.iter().enumerate() {
            for (index, block) in found.blocks.iter().enumerate() {
                if let Some(id) = &block.attributes.id {
                    places.entry(id.value.as_str()).or_insert((chapter, index));
                    names.push(id.value.as_str());
                }
            }
        }
        Ids { chapters, places, names, suggested: AtomicUsize::new(0) }
    }

    fn block(&self, (chapter, index): (usize, usize)) -> &Loaded {
        &self.chapters[chapter].blocks[index]
    }

    pub(super) fn content(&self, id: &str) -> Option<Text> {
        self.block(*self.places.get(id)?).content.clone()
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

    /// The error for a block whose id an earlier block has.
    pub(super) fn duplicate(&self, chapter: usize, index: usize) -> Option<Diagnostic> {
        let block = self.block((chapter, index));
        let id = block.attributes.id.as_ref()?;
        let first =
            Some(self.places[id.value.as_str()]).filter(|&first| first != (chapter, index))?;
        let first = self.block(first).info.locate(Problem::error(Code::DUPLICATE_ID, 0..0, ""));
        let message = format!("the id `{}` is already taken", id.value);
        let note = format!("it is first used at {}:{}", first.file.name, first.position().line);
        Some(
            block
                .info
                .locate(Problem::error(Code::DUPLICATE_ID, id.span.clone(), message).note(note)),
        )
    }

    /// Call this in the order of the book, so that the same links get suggestions in every run.
    pub(super) fn resolve(&self, link: &Link, blocks: &[Vec<Block>]) -> Result<Reference, Problem> {
        let Link { span, id, step, worded } = link;
        let broken = |message| Problem::error(Code::BROKEN_REFERENCE, span.clone(), message);
        let Some(&(chapter, index)) = self.places.get(id.as_str()) else {
            let suggest = self.suggested.fetch_add(1, Ordering::Relaxed) < SUGGESTIONS;
            let names = self.names.iter().copied().take_while(|_| suggest);
            return Err(broken(format!("no block has the id `{id}`")).suggest(id, names));
        };
        let block = &blocks[chapter][index];
        if block.hidden {
            return Err(broken(format!("the block `{id}` is hidden, so a link cannot lead to it")));
        }
        let mut anchor = block.anchor.clone();
        let mut words = block.label.clone().unwrap_or_default();
        if let (Some(step), Some(evaluated)) = (step, &block.evaluated) {
            let label = step.parse().ok().filter(|&label| evaluated.has_step(label));
            let label =
                label.ok_or_else(|| broken(format!("the block `{id}` has no step `{step}`")))?;
            anchor = step_anchor(&anchor, label);
            words = format!("{words}, step {label}");
        }
        Ok(Reference { span: span.clone(), chapter, anchor, words: (!worded).then_some(words) })
    }
}
