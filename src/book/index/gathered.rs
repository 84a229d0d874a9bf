//! The index of a whole book, gathered from its terms, definitions and rules.

use std::sync::Arc;

use super::entries::{IndexEntry, IndexPlace};
use super::glosses::GlossWording;
use super::order::{Alphabet, Initial};
use super::rules;
use crate::block::OutputFormat;
use crate::book::blocks::RenderedBlock;
use crate::book::check_options::CheckOptions;
use crate::book::references::IdTable;
use crate::markdown::{MarkedTerm, TermRole};

/// The sorted entries. The glossary is those of them that have a gloss.
#[derive(Default)]
pub(crate) struct BookIndex {
    pub(crate) root: IndexEntry,
    /// For each main entry.
    initials: Vec<Initial>,
}

/// The id of a chapter's term, which is unique in the book.
pub(crate) fn term_anchor(chapter: usize, position: usize) -> String {
    format!("lap-term-{}-{}", chapter + 1, position + 1)
}

impl BookIndex {
    /// `terms` and `rendered` have a list for each chapter.
    pub(super) fn gather<'a>(
        ids: &'a IdTable<'a>,
        terms: &[&[MarkedTerm]],
        rendered: &[Vec<Arc<RenderedBlock>>],
        options: CheckOptions<'a>,
    ) -> BookIndex {
        let wording = GlossWording::new(ids, options);
        let mut root = IndexEntry::default();
        for (chapter, parsed) in ids.chapters.iter().enumerate() {
            for (block, rendered) in parsed.blocks.iter().zip(&rendered[chapter]) {
                rules::enter(&mut root, chapter, block, rendered, options.settings);
            }
            for (position, term) in terms[chapter].iter().enumerate() {
                enter(&mut root, term, chapter, position, &wording);
            }
        }
        put_places_in_order(&mut root);
        let mut initials = vec![Initial::Unlettered; root.children.len()];
        let is_shown = !matches!(options.format, OutputFormat::Nothing);
        if is_shown && let Some(alphabet) = Alphabet::of(options.language) {
            alphabet.sort(&mut root);
            initials = root.children.values().map(|entry| alphabet.initial(&entry.name)).collect();
        }
        BookIndex { root, initials }
    }

    /// The main entries under their initials.
    pub(crate) fn groups(&self) -> Vec<(Initial, Vec<&IndexEntry>)> {
        let mut groups: Vec<(Initial, Vec<&IndexEntry>)> = Vec::new();
        for (&initial, entry) in self.initials.iter().zip(self.root.children.values()) {
            match groups.last_mut() {
                Some((last, entries)) if *last == initial => entries.push(entry),
                _ => groups.push((initial, vec![entry])),
            }
        }
        groups
    }
}

fn enter(
    root: &mut IndexEntry,
    term: &MarkedTerm,
    chapter: usize,
    position: usize,
    wording: &GlossWording,
) {
    if term.entry.is_empty() {
        return;
    }
    let entry = match (&term.words, term.entry.as_slice()) {
        (None, [implied]) => root.reach(&[wording.worded_name(implied, chapter)]),
        (_, path) => root.reach(path),
    };
    let gloss = match &term.role {
        TermRole::See(other) => return entry.add_see(other),
        TermRole::Mention => None,
        TermRole::Definition(gloss) => Some(wording.worded(gloss, chapter)),
    };
    // A definition may emphasise its term twice.
    let last = entry.places.last().map(|place| (place.chapter, place.offset));
    if last == Some((chapter, term.span.start)) {
        return;
    }
    entry.places.push(IndexPlace {
        chapter,
        offset: term.span.start,
        anchor: term_anchor(chapter, position),
        is_figure: false,
        is_defining: gloss.is_some(),
        gloss: gloss.unwrap_or_default(),
        label: term.theorem.clone(),
    });
}

/// A chapter's rules were entered before its terms.
fn put_places_in_order(entry: &mut IndexEntry) {
    entry.places.sort_by_key(|place| (place.chapter, place.offset));
    entry.children.values_mut().for_each(put_places_in_order);
}
