//! A command line, then its work and its answer typeset.

use super::markup::Latex;
use super::{derivation, explain, fitch_proof, source, truth_table, verdict, work};
use crate::command::{
    Colour, CommandAnswer, CommandOutcome, FirstOrderVerdict, ProofInSystem, View,
};
use crate::figure::CommandRun;
use crate::logic::herbrand::HerbrandRun;
use crate::logic::prove::Decision;
use crate::render::layout::verdict::{self as layout, VerdictWord};
use crate::render::text;
use crate::render::words::Phrase;

pub(super) fn draw(latex: &mut Latex, run: &CommandRun) {
    source::command(latex, &run.line);
    match &run.result {
        Ok(outcome) => answer(latex, outcome),
        Err(message) => source::listing(latex, message),
    }
}

fn answer(latex: &mut Latex, outcome: &CommandOutcome) {
    let CommandOutcome { invocation, store, answer, .. } = outcome;
    match answer {
        _ if invocation.dimacs || invocation.latex => as_printed(latex, outcome),
        CommandAnswer::Help(_) | CommandAnswer::Formatted(_) => as_printed(latex, outcome),
        CommandAnswer::FitchProof(found) if !found.remarks.is_empty() => as_printed(latex, outcome),
        CommandAnswer::FitchProof(found) => {
            fitch_proof::draw(latex, &found.store, &found.checked, &invocation.shown_fitch_views());
        }
        CommandAnswer::FitchCheck(checked) => {
            verdict::check(latex, checked.theorem().is_some());
            if checked.theorem().is_some() {
                fitch_proof::draw(latex, store, checked, &invocation.shown_fitch_views());
            } else if invocation.verbose {
                explain::lines(latex, checked);
            }
        }
        CommandAnswer::Check(checked) => {
            verdict::check(latex, checked.theorem().is_some());
            if checked.theorem().is_some() {
                derivation::draw(latex, store, checked, &invocation.shown_views());
            } else if invocation.verbose {
                explain::steps(latex, store, checked);
            }
        }
        CommandAnswer::Conversion(conversion) if invocation.verbose => {
            work::rewriting(latex, store, conversion);
        }
        CommandAnswer::Conversion(conversion) => work::result(latex, store, conversion.result),
        CommandAnswer::Tseytin(tseytin) => {
            if invocation.verbose {
                work::definitions(latex, store, tseytin);
            }
            work::result(latex, store, tseytin.result);
        }
        CommandAnswer::Search(found) => {
            if invocation.verbose {
                work::search(latex, store, found);
            }
            verdict::draw(latex, store, layout::propositional(invocation, found.model.as_ref()));
        }
        CommandAnswer::Verdict(found) => first_order_verdict(latex, outcome, found),
        CommandAnswer::Evaluation(found) => {
            verdict::draw(latex, store, layout::evaluation(invocation, found));
        }
        CommandAnswer::Grounding(grounding) => {
            if invocation.verbose {
                work::rewriting(latex, store, &grounding.skolem);
            }
            work::levels(latex, store, &grounding.levels);
            if grounding.is_complete {
                latex.note(&latex.phrase(Phrase::UniverseComplete));
            }
        }
        CommandAnswer::HerbrandSearch(run) => herbrand_search(latex, outcome, run),
        CommandAnswer::Table(truth) => truth_table::draw(latex, store, truth, &[]),
        CommandAnswer::Proof(Decision::Proved(checked)) => {
            let views = invocation.views.as_deref().unwrap_or(&[View::Fitch]);
            derivation::draw(latex, store, checked, views);
        }
        CommandAnswer::Proof(Decision::Refuted(model)) => {
            verdict::draw(latex, store, layout::model(invocation, model));
        }
    }
}

/// The output as a terminal shows it.
fn as_printed(latex: &mut Latex, outcome: &CommandOutcome) {
    source::listing(latex, &text::outcome(outcome, Colour::Plain));
}

fn first_order_verdict(latex: &mut Latex, outcome: &CommandOutcome, found: &FirstOrderVerdict) {
    let CommandOutcome { invocation, store, .. } = outcome;
    match found {
        FirstOrderVerdict::Model(evaluated) => {
            return verdict::draw(latex, store, layout::found_structure(invocation, evaluated));
        }
        FirstOrderVerdict::NoModel(None) => {}
        FirstOrderVerdict::NoModel(Some(ProofInSystem::Derivation(checked))) => {
            derivation::draw(latex, store, checked, &[View::Fitch]);
        }
        FirstOrderVerdict::NoModel(Some(ProofInSystem::Fitch(proof))) => {
            if !proof.remarks.is_empty() {
                source::listing(latex, &proof.remarks);
            }
            fitch_proof::draw(latex, &proof.store, &proof.checked, &[View::Fitch]);
        }
    }
    verdict::draw_word(latex, VerdictWord::of_search(invocation, false));
}

fn herbrand_search(latex: &mut Latex, outcome: &CommandOutcome, run: &HerbrandRun) {
    let CommandOutcome { invocation, store, .. } = outcome;
    if invocation.verbose {
        work::herbrand(latex, store, run);
    }
    match &run.decision {
        Decision::Proved(_) => verdict::draw_word(latex, VerdictWord::of_search(invocation, false)),
        Decision::Refuted(model) => verdict::draw(latex, store, layout::model(invocation, model)),
    }
}
