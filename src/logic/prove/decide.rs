//! The one way in to the provers.

use super::decision::{Countermodel, Decision};
use super::first_order;
use super::prover::Prover;
use super::samples::SampleModels;
use crate::logic::ast::{Sequent, Statement, Store};
use crate::logic::budget::{Budget, SearchError};
use crate::logic::proof;
use crate::logic::sat::{self, SatAlgorithm};

/// Proves or refutes a sequent.
pub(crate) fn prove(
    store: &mut Store,
    sequent: &Sequent,
    budget: &mut Budget,
) -> Result<Decision, SearchError> {
    if sequent.formulas().any(|formula| store.is_first_order(formula)) {
        return first_order::decide(store, sequent, budget);
    }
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
