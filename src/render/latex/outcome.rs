//! The answer of a command.

use super::{derivation, math, truth_table};
use crate::command::{CommandAnswer, CommandOutcome};
use crate::logic::ast::{Formula, Store};
use crate::logic::proof::CheckedDerivation;
use crate::logic::prove::Decision;

/// Nothing if the answer has no form in LaTeX, as a wrong derivation has none.
pub(crate) fn outcome(outcome: &CommandOutcome) -> Option<String> {
    let store = &outcome.store;
    match &outcome.answer {
        CommandAnswer::Conversion(conversion) => Some(formula(store, conversion.result)),
        CommandAnswer::Tseytin(tseytin) => Some(formula(store, tseytin.result)),
        CommandAnswer::Table(table) => Some(truth_table::draw(store, table)),
        CommandAnswer::Check(checked) if checked.theorem().is_some() => {
            Some(views(outcome, checked))
        }
        CommandAnswer::Proof(Decision::Proved(checked)) => Some(views(outcome, checked)),
        _ => None,
    }
}

fn formula(store: &Store, formula: Formula) -> String {
    format!("${}$\n", math::formula(store, &formula))
}

fn views(outcome: &CommandOutcome, checked: &CheckedDerivation) -> String {
    let mut views = Vec::new();
    for view in outcome.invocation.shown_views() {
        views.push(derivation::draw(&outcome.store, checked, view, outcome.invocation.number));
    }
    views.join("\n")
}
