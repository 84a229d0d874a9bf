//! The three answers about a sequent: proved, refuted or unknown.

use crate::logic::ast::Store;
use crate::logic::proof::CheckedDerivation;
use crate::logic::semantics::{Structure, Valuation};

/// What the prover has established about a sequent. The third answer, unknown, is a
/// `SearchError`.
#[derive(Clone, Debug)]
pub(crate) enum Decision {
    /// The derivation holds the kernel's theorem for the sequent.
    Proved(CheckedDerivation),
    Refuted(Countermodel),
}

/// A model in which the assumptions have been evaluated to true, and the conclusion to false.
#[derive(Clone, Debug)]
pub(crate) enum Countermodel {
    Valuation(Valuation),
    Structure(Structure),
}

impl Countermodel {
    /// The model on one line.
    pub(crate) fn show(&self, store: &Store) -> String {
        match self {
            Countermodel::Valuation(valuation) => valuation.show(store),
            Countermodel::Structure(structure) => structure.show_on_one_line(),
        }
    }
}
