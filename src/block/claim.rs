//! Decides what a block claims of its formulas.

use super::context::{Block, ProblemOrigin};
use crate::diagnostic::{Code, Problem, Span};
use crate::figure::Claim;
use crate::logic::ast::{Connective, Formula, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::sat;
use crate::logic::sat::{SatAlgorithm, Valuation};
use crate::render::words;

pub(crate) const MODEL_NOTE: &str =
    "a model lists the propositions that are true; the rest are false";

/// A line of the block. A sequent stands here as the implication that says the same.
pub(crate) struct ClaimLine {
    pub(crate) formula: Formula,
    pub(crate) span: Span,
}

/// The block's claim if it holds, with the models that show it. Otherwise reports why not.
pub(crate) fn settle(
    block: &mut Block,
    store: &mut Store,
    lines: &[ClaimLine],
) -> Option<(Claim, Vec<Valuation>)> {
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
    if errors.is_empty() {
        let mut effort = Budget::new(block.settings.budget, TraceDetail::Off);
        for line in lines {
            match decide(store, claim, lines[0].formula, line, &mut effort) {
                Ok(model) => models.extend(model),
                Err(problem) => errors.push(problem),
            }
        }
    }
    let holds = errors.is_empty();
    block.report(ProblemOrigin::Body, errors);
    holds.then_some((claim, models))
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
    effort: &mut Budget,
) -> Result<Option<Valuation>, Problem> {
    let (formula, value) = match claim {
        Claim::Valid | Claim::Invalid => (line.formula, false),
        Claim::Sat | Claim::Unsat => (line.formula, true),
        Claim::Equiv => (store.binary(Connective::Iff, first, line.formula), false),
    };
    let model = find(store, formula, value, effort, &line.span)?;
    let reason = match (claim, model.as_ref().map(|model| model.show(store))) {
        (Claim::Valid, Some(model)) => format!("it is false in the model {model}"),
        (Claim::Unsat, Some(model)) => format!("it is true in the model {model}"),
        (Claim::Equiv, Some(model)) => format!("it differs from the first in the model {model}"),
        (Claim::Invalid, None) => "it is true in every model".to_owned(),
        (Claim::Sat, None) => "it is false in every model".to_owned(),
        _ => return Ok(model),
    };
    let message =
        format!("this line is claimed to be {}, but {reason}", words::claim_adjective(claim));
    let problem = Problem::error(Code::FALSE_CLAIM, line.span.clone(), message);
    Err(match model {
        Some(_) => problem.note(MODEL_NOTE),
        None => problem,
    })
}

/// The first model, in the order of a truth table, in which the formula has the value.
pub(crate) fn find(
    store: &mut Store,
    formula: Formula,
    value: bool,
    effort: &mut Budget,
    span: &Span,
) -> Result<Option<Valuation>, Problem> {
    let found = sat::search(store, formula, value, SatAlgorithm::FirstModel, effort);
    found.map(|(model, _)| model).map_err(|refusal| refusal.problem(span.clone()))
}
