//! What formulas mean: valuations and evaluation.

pub(crate) mod circuit;
mod valuation;

pub(crate) use self::valuation::Valuation;

use super::ast::{Formula, Store};
use super::budget::SearchError;

/// Refuses a first-order formula. An algorithm for propositions would take `P(a)` and `P(b)` for
/// one atom, and give a wrong answer.
pub(crate) fn require_propositional(store: &Store, formula: Formula) -> Result<(), SearchError> {
    if store.is_first_order(formula) { Err(SearchError::FirstOrder) } else { Ok(()) }
}
