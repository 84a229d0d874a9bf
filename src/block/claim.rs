//! Decides what a block claims of its formulas.

use super::context::{Block, ProblemOrigin};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::{Evidence, FinishedSearch, MODEL_NOTE};
use crate::figure::{Claim, ClaimModel, SettledClaim};
use crate::logic::ast::{Connective, Formula, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::sat::Valuation;
use crate::render::words;

/// A line of the block. A sequent stands here as the implication that says the same.
pub(super) struct ClaimLine {
    pub(super) formula: Formula,
    pub(super) span: Span,
}

/// The block's claim if it holds, with the models that show it. Otherwise reports why not.
pub(super) fn settle(
    block: &mut Block,
    store: &mut Store,
    lines: &[ClaimLine],
) -> Option<SettledClaim> {
    let stated = block.attributes.claim.as_ref()?;
    let claim = stated.value;
    if claim == Claim::Equiv && lines.len() < 2 {
        let message = "`claim=equiv` compares lines, and this block has only one";
        block.report(
            ProblemOrigin::Info,
            [Problem::error(Code::ATTRIBUTE, stated.span.clone(), message)],
        );
        return None;
    }
    let first_order = lines.iter().filter(|line| store.is_first_order(line.formula));
    let mut errors: Vec<_> = first_order.map(|line| undecidable(claim, &line.span)).collect();
    let mut models = Vec::new();
    let mut evidence = None;
    if errors.is_empty() {
        let mut budget = Budget::new(block.settings.budget, TraceDetail::Off);
        for line in lines {
            match decide(store, claim, lines[0].formula, line, &mut budget) {
                Ok((model, of_line)) => {
                    models.extend(model.map(ClaimModel::Valuation));
                    evidence = Some(of_line);
                }
                Err(problem) => errors.push(problem),
            }
        }
    }
    if !errors.is_empty() {
        block.report(ProblemOrigin::Body, errors);
        return None;
    }
    block.evidence = evidence;
    Some(SettledClaim { claim, models, structure_link: None })
}

fn undecidable(claim: Claim, span: &Span) -> Problem {
    let message = format!("`claim={}` cannot be decided for a first-order formula", claim.name());
    Problem::error(Code::UNDECIDED_CLAIM, span.clone(), message)
        .hint("to show that it is valid, give a derivation of it")
}

/// Decides the claim for one line, and gives the model that shows it where there is one.
fn decide(
    store: &mut Store,
    claim: Claim,
    first: Formula,
    line: &ClaimLine,
    budget: &mut Budget,
) -> Result<(Option<Valuation>, Evidence), Problem> {
    let (formula, value) = match claim {
        Claim::Valid | Claim::Invalid => (line.formula, false),
        Claim::Sat | Claim::Unsat => (line.formula, true),
        Claim::Equiv => (store.binary(Connective::Iff, first, line.formula), false),
        _ => return Err(undecidable(claim, &line.span)),
    };
    let search = FinishedSearch::run(store, formula, value, budget, &line.span)?;
    let (relation, needs_a_model) = match claim {
        Claim::Valid => ("it is false", false),
        Claim::Unsat => ("it is true", false),
        Claim::Equiv => ("it differs from the first", false),
        Claim::Invalid => ("it is true", true),
        Claim::Sat => ("it is false", true),
        _ => return Err(undecidable(claim, &line.span)),
    };
    if needs_a_model {
        return match search.found() {
            Some((model, evidence)) => Ok((Some(model), evidence)),
            None => Err(false_claim(claim, line, &format!("{relation} in every model"))),
        };
    }
    match search.none_exists() {
        Ok(evidence) => Ok((None, evidence)),
        Err(model) => {
            let reason = format!("{relation} in the model {}", model.show(store));
            Err(false_claim(claim, line, &reason).note(MODEL_NOTE))
        }
    }
}

fn false_claim(claim: Claim, line: &ClaimLine, reason: &str) -> Problem {
    let message =
        format!("this line is claimed to be {}, but {reason}", words::claim_adjective(claim));
    Problem::error(Code::FALSE_CLAIM, line.span.clone(), message)
}
