//! Finds a derivation of a valid propositional sequent, in the way that a person would.
//!
//! The goal is taken apart by introduction rules. What is left is tried directly, without `RAA`.
//! Only when that fails is its negation assumed, and refuted. Nothing here is trusted: the kernel
//! checks what is found.

mod direct;
mod facts;
#[cfg(test)]
mod first_order_tests;
mod goals;
mod prover;
mod refute;
mod samples;
mod sketch;

use self::prover::Prover;
use self::samples::SampleModels;
use super::ast::{Sequent, Statement, Store};
use super::budget::{Budget, SearchError};
use super::proof::{self, CheckedDerivation};
use super::sat::{self, SatAlgorithm};
use super::semantics::Valuation;

/// What the prover has established about a sequent. The third answer, unknown, is a
/// [`SearchError`].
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
}

/// Proves or refutes a propositional sequent.
pub(crate) fn prove(
    store: &mut Store,
    sequent: &Sequent,
    budget: &mut Budget,
) -> Result<Decision, SearchError> {
    let formula = Statement::Sequent(sequent.clone()).formula(store);
    let (model, _) = sat::search(store, formula, false, SatAlgorithm::FirstModel, budget)?;
    if let Some(valuation) = model {
        return Ok(Decision::Refuted(Countermodel::Valuation(valuation)));
    }
    let samples = SampleModels::new(store, formula)?;
    let mut prover = Prover::new(store, budget, samples);
    for &assumption in sequent.context.formulas() {
        prover.assume(assumption)?;
    }
    let found = prover.goal(sequent.succedent)?;
    let derivation =
        prover.sketches.write_out(store, &sequent.context, found, sequent.succedent)?;
    let checked = proof::check(store, derivation);
    match checked.theorem() {
        Some(theorem) if theorem.sequent().same(store, sequent) => Ok(Decision::Proved(checked)),
        _ => Err(SearchError::NoProof),
    }
}
