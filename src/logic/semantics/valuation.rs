//! A model of propositional logic: which propositions are true.

use rustc_hash::FxHashSet;

use crate::logic::ast::{Name, Store};

/// The true propositions of an assignment, in order of first appearance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Valuation(pub(crate) Vec<Name>);

impl Valuation {
    pub(crate) fn new(propositions: &[Name], values: &[bool]) -> Valuation {
        let mut true_ones = Vec::new();
        for (&proposition, &value) in propositions.iter().zip(values) {
            if value {
                true_ones.push(proposition);
            }
        }
        Valuation(true_ones)
    }

    /// The value of each of these propositions.
    pub(crate) fn values(&self, propositions: &[Name]) -> Vec<bool> {
        let true_ones: FxHashSet<Name> = self.0.iter().copied().collect();
        propositions.iter().map(|name| true_ones.contains(name)).collect()
    }

    /// `{p, q}`.
    pub(crate) fn show(&self, store: &Store) -> String {
        let names: Vec<&str> = self.0.iter().map(|&name| store.text(name)).collect();
        format!("{{{}}}", names.join(", "))
    }
}
