//! All that can be known of a chapter without the others: its blocks, their numbers, its prose.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::blocks::Loaded;
use super::scan::{Reference, scan};
use super::{Diagnostic, Document};
use crate::block::{self, Medium, Settings};
use crate::problem::Span;

/// Spans are in the document's text, and each list is in the order of that text.
pub(crate) struct Found {
    /// From the front matter or the first heading.
    pub(crate) title: Option<String>,
    pub(crate) blocks: Vec<Loaded>,
    /// What is typeset within the prose, as Markdown.
    pub(crate) inlines: Vec<(Span, Arc<str>)>,
    pub(super) references: Vec<Reference>,
    /// Each with the offset that decides when it is told.
    pub(super) diagnostics: Vec<(usize, Diagnostic)>,
}

impl Found {
    pub(super) fn new(document: &Document, settings: &Settings, medium: Medium) -> Found {
        let text = &document.text;
        let scan = scan(text);
        let mut diagnostics: Vec<_> =
            scan.problems.into_iter().map(|p| (p.span.start, text.locate(p))).collect();
        let mut inlines = Vec::new();
        for formula in scan.formulas {
            match block::inline(formula.text.as_str(), settings) {
                Ok(inline) => {
                    inlines.push((formula.span, inline.markdown(medium, formula.bare).into()))
                }
                Err(problem) => {
                    diagnostics.push((formula.span.start, formula.text.locate(problem)))
                }
            }
        }
        let mut counters =
            Counters { chapter: document.number.as_deref(), counts: Default::default() };
        let load = |fence| {
            let mut block = Loaded::from_fence(fence, document.folder());
            block.label = block.noun().map(|noun| counters.next(noun));
            block
        };
        let blocks = scan.fences.into_iter().map(load).collect();
        Found { title: scan.title, blocks, inlines, references: scan.references, diagnostics }
    }
}

/// Numbers each kind of thing within its chapter.
struct Counters<'a> {
    chapter: Option<&'a str>,
    counts: FxHashMap<&'static str, usize>,
}

impl Counters<'_> {
    /// Such as "Derivation 2.1".
    fn next(&mut self, noun: &'static str) -> String {
        let count = self.counts.entry(noun).or_default();
        *count += 1;
        match self.chapter {
            Some(chapter) => format!("{noun} {chapter}.{count}"),
            None => format!("{noun} {count}"),
        }
    }
}
