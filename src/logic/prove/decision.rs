//! The three answers about a sequent: proved, refuted or unknown.

use super::first_order;
use super::prover::Prover;
use super::samples::SampleModels;
use crate::logic::ast::{Sequent, Statement, Store};
use crate::logic::budget::{Budget, SearchError};
use crate::logic::proof::{self, CheckedDerivation};
use crate::logic::sat::{self, SatAlgorithm};
use crate::logic::semantics::{Structure, Valuation};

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
