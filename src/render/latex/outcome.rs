//! The answer of a command.

use super::{derivation, fitch_proof, math, truth_table};
use crate::command::{CommandAnswer, CommandOutcome};
use crate::logic::ast::{Formula, Store};
use crate::logic::proof::{CheckedDerivation, CheckedFitch};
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
        CommandAnswer::FitchCheck(checked) if checked.theorem().is_some() => {
            Some(fitch_views(outcome, store, checked))
        }
        CommandAnswer::FitchProof(found) => {
            let remarks = found.remarks.replace('#', "%");
            Some(remarks + &fitch_views(outcome, &found.store, &found.checked))
        }
        _ => None,
    }
}

fn formula(store: &Store, formula: Formula) -> String {
    format!("${}$\n", math::formula(store, &formula))
}

fn fitch_views(outcome: &CommandOutcome, store: &Store, checked: &CheckedFitch) -> String {
    let mut views = Vec::new();
    for view in outcome.invocation.shown_fitch_views() {
        views.push(fitch_proof::draw(store, checked, view));
    }
    views.join("\n")
}

fn views(outcome: &CommandOutcome, checked: &CheckedDerivation) -> String {
    let mut views = Vec::new();
    for view in outcome.invocation.shown_views() {
        views.push(derivation::draw(&outcome.store, checked, view, outcome.invocation.number));
    }
    views.join("\n")
}
