//! The grounds on which an answer is called correct. Only this file can make them.

use crate::diagnostic::{Problem, Span};
use crate::logic::ast::{Formula, Sequent, Store};
use crate::logic::budget::Budget;
use crate::logic::kernel::Theorem;
use crate::logic::sat::{self, SatAlgorithm, Valuation};
use crate::logic::semantics::circuit::Circuit;

/// The note under a message that shows a model.
pub(crate) const MODEL_NOTE: &str =
    "a model lists the propositions that are true; the rest are false";

/// A token that says that a theorem, an evaluation or a finished search bears an answer out.
#[derive(Debug)]
pub(crate) struct Evidence(());

impl Evidence {
    /// There is evidence if the kernel's theorem is the goal itself.
    pub(crate) fn of_proof(store: &Store, theorem: &Theorem, goal: &Sequent) -> Option<Evidence> {
        theorem.sequent().same(store, goal).then_some(Evidence(()))
    }

    /// There is evidence if the formula has the wanted value in the model.
    pub(super) fn of_model(
        store: &Store,
        formula: Formula,
        model: &Valuation,
        wanted: bool,
    ) -> Option<Evidence> {
        let circuit = Circuit::new(store, &[formula]).ok()?;
        let value = circuit.value(&model.values(&circuit.inputs));
        (value == wanted).then_some(Evidence(()))
    }
}

/// A search for a model that has run to its end.
pub(crate) struct FinishedSearch {
    model: Option<Valuation>,
}

impl FinishedSearch {
    /// Looks for the first model, in the order of a truth table, that gives the formula the value.
    /// The error, at `span`, is for a search that cannot be finished.
    pub(crate) fn run(
        store: &mut Store,
        formula: Formula,
        value: bool,
        budget: &mut Budget,
        span: &Span,
    ) -> Result<FinishedSearch, Problem> {
        match sat::search(store, formula, value, SatAlgorithm::FirstModel, budget) {
            Ok((model, _)) => Ok(FinishedSearch { model }),
            Err(error) => Err(error.problem(span.clone())),
        }
    }

    /// The evidence that there is no such model, or else the model.
    pub(crate) fn none_exists(self) -> Result<Evidence, Valuation> {
        match self.model {
            None => Ok(Evidence(())),
            Some(model) => Err(model),
        }
    }

    /// The model, if there is one, with the evidence that it exists.
    pub(crate) fn found(self) -> Option<(Valuation, Evidence)> {
        Some((self.model?, Evidence(())))
    }
}
