//! A structure with the places in its text, and its check against formulas.

use rustc_hash::FxHashMap;

use crate::diagnostic::{Problem, Span};
use crate::logic::ast::{Formula, Store};
use crate::logic::budget::Budget;
use crate::logic::semantics::evaluate::EvaluationError;
use crate::logic::semantics::structure::Structure;
use crate::logic::semantics::vocabulary::Vocabulary;

/// A structure that was read from text.
#[derive(Clone, Debug)]
pub(crate) struct WrittenStructure {
    pub(crate) structure: Structure,
    pub(super) domain_span: Span,
    pub(super) item_spans: FxHashMap<String, Span>,
}

impl WrittenStructure {
    /// An error for each symbol of the formulas that has no meaning, or one that does not suit
    /// it. The spans are in the structure's text: the symbol's item, or else the domain.
    pub(crate) fn check_symbols(
        &self,
        store: &Store,
        formulas: &[Formula],
        budget: &mut Budget,
    ) -> Vec<Problem> {
        let vocabulary = match Vocabulary::of(store, formulas, budget) {
            Ok(vocabulary) => vocabulary,
            Err(error) => return vec![error.problem(self.domain_span.clone())],
        };
        let mut problems = Vec::new();
        for symbol in vocabulary.symbols(store) {
            if !self.structure.interprets(&symbol) {
                let span = self.item_spans.get(&symbol.name).unwrap_or(&self.domain_span).clone();
                problems
                    .push(EvaluationError::uninterpreted(&self.structure, symbol).problem(span));
            }
        }
        problems
    }
}
