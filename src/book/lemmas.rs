//! The rules that the author has proved, in the order of the book.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;
use std::sync::Arc;

use super::blocks::SourceBlock;
use super::references::IdTable;
use crate::diagnostic::{Code, Problem};
use crate::logic::notation::{Justification, Lemma, LemmaList, RuleScope, System};
use crate::logic::parse::RuleNames;
use crate::logic::prove;
use crate::source::FileProblem;

/// The book's lemmas, in reading order.
#[derive(Default)]
pub(crate) struct BookLemmas {
    all: LemmaList,
    /// What may be used before the first of `places`, and then after each.
    usable: Vec<LemmaList>,
    /// The chapter and the block of each that is in the chapters which were looked at.
    places: Vec<(usize, usize)>,
    /// An error for each name that was taken, with the chapter and the offset of its block.
    pub(crate) duplicates: Vec<(usize, usize, FileProblem)>,
    /// Changes if any of them does.
    pub(super) fingerprint: u64,
}

impl SourceBlock {
    /// The name and the proof of the rule that it gives to the rest of the book.
    pub(crate) fn rule(&self) -> Option<(&str, &str)> {
        Some((&self.attributes.rule.as_ref()?.value, self.content.as_ref()?.as_str()))
    }

    /// Whether a reader who types in it may use every earlier rule.
    pub(crate) fn is_editable(&self) -> bool {
        self.attributes.editable && !self.attributes.exercise
    }
}

impl BookLemmas {
    pub(crate) fn new(ids: &IdTable, budget: u64) -> BookLemmas {
        BookLemmas::of_chapters(&[], ids, 0..ids.chapters.len(), &[], budget)
    }

    /// The lemmas of one chapter, between those that the others are known to have.
    pub(super) fn between(
        before: &[Arc<Lemma>],
        ids: &IdTable,
        chapter: usize,
        after: &[Arc<Lemma>],
        budget: u64,
    ) -> BookLemmas {
        BookLemmas::of_chapters(before, ids, chapter..chapter + 1, after, budget)
    }

    fn of_chapters(
        before: &[Arc<Lemma>],
        ids: &IdTable,
        chapters: Range<usize>,
        after: &[Arc<Lemma>],
        budget: u64,
    ) -> BookLemmas {
        let mut lemmas = BookLemmas { all: before.iter().cloned().collect(), ..Default::default() };
        lemmas.add_chapters(ids, chapters, budget);
        let lengths = before.len()..=lemmas.all.len();
        for lemma in after {
            lemmas.all.push(lemma.clone());
        }
        lemmas.usable = lengths.map(|length| lemmas.all.prefix(length)).collect();
        lemmas
    }

    fn add_chapters(&mut self, ids: &IdTable, chapters: Range<usize>, budget: u64) {
        let mut hasher = DefaultHasher::new();
        for chapter in chapters {
            for (index, block) in ids.chapters[chapter].blocks.iter().enumerate() {
                let Some((name, source)) =
                    block.attributes.rule.as_ref().zip(block.content.as_ref())
                else {
                    continue;
                };
                if self.is_taken(&name.value, &block.system) {
                    let message = format!("there is a rule named `{}` already", name.value);
                    let taken = block.info.locate(Problem::error(
                        Code::DUPLICATE_ID,
                        name.span.clone(),
                        message,
                    ));
                    self.duplicates.push((chapter, block.span.start, taken));
                    continue;
                }
                let link = ids.link((chapter, index));
                (&name.value, source.as_str(), &block.system.name, &link, chapter, index)
                    .hash(&mut hasher);
                self.all.push(Arc::new(prove::lemma(
                    &name.value,
                    source.as_str(),
                    &block.system,
                    link,
                    &self.all,
                    budget,
                )));
                self.places.push((chapter, index));
            }
        }
        self.fingerprint = hasher.finish();
    }

    /// Whether the system or the author has a rule with this name.
    fn is_taken(&self, name: &str, system: &Arc<System>) -> bool {
        if system.has_fitch_proofs() {
            RuleNames::for_proof(system, &self.all).get(name).is_some()
        } else {
            Justification::from_name(name, &self.all).is_some()
        }
    }

    /// What a block may use.
    pub(crate) fn scope(&self, chapter: usize, index: usize) -> RuleScope<'_> {
        let found_before = self.places.partition_point(|&place| place < (chapter, index));
        let lemmas = &self.usable[found_before];
        let later = &self.all[lemmas.len()..];
        RuleScope { derived: true, lemmas, later }
    }
}
