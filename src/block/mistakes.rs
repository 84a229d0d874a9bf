//! Holds the mistakes and the open goals of a proof to what `fails` and `partial` announce.

use std::collections::BTreeSet;

use super::context::{Block, ProblemOrigin};
use super::values::ExpectedFailure;
use crate::diagnostic::{Code, Problem, Span};

/// A message names no more steps than this.
const STEPS_NAMED: usize = 10;

/// Reports the wrong and open steps that the block does not announce, and the reverse.
/// `wrong` has the numbers of the wrong steps.
pub(super) fn settle(block: &mut Block, errors: Vec<Problem>, wrong: &BTreeSet<u64>) {
    let is_fitch = block.system.has_fitch_proofs();
    let whole = if is_fitch { "proof" } else { "derivation" };
    let part = if is_fitch { "line" } else { "step" };
    let (open, errors): (Vec<_>, Vec<_>) =
        errors.into_iter().partition(|error| error.code == Code::OPEN_GOAL);
    // A limit is no mistake to show, so `fails` does not cover it.
    let (limits, errors): (Vec<_>, Vec<_>) =
        errors.into_iter().partition(|error| error.code == Code::LIMIT);
    block.report(ProblemOrigin::Body, limits);
    let is_complete = open.is_empty();
    match &block.attributes.partial {
        Some(span) if is_complete => {
            let message = "the block is marked `partial`, but it has no open goal".to_owned();
            block.report(ProblemOrigin::Info, [mismatch(span, message)]);
        }
        Some(_) => {}
        None => block.report(ProblemOrigin::Body, open),
    }
    match block.attributes.fails.as_ref().map(|fails| (&fails.value, &fails.span)) {
        None | Some((ExpectedFailure::Syntax, _)) => block.report(ProblemOrigin::Body, errors),
        Some((_, span)) if wrong.is_empty() => {
            let found = if is_complete {
                format!("the {whole} is right")
            } else {
                format!("no {part} is wrong")
            };
            let message = format!("the block is marked `fails`, but {found}");
            block.report(ProblemOrigin::Info, [mismatch(span, message)]);
        }
        Some((ExpectedFailure::Steps(announced), span)) if announced != wrong => {
            let said = named(part, announced);
            let found = named(part, wrong);
            let message = format!("the block is marked to fail at {said}, but it fails at {found}");
            block.report(ProblemOrigin::Info, [mismatch(span, message)]);
            let unannounced = errors
                .into_iter()
                .filter(|error| error.step.is_none_or(|step| !announced.contains(&step)));
            block.report(ProblemOrigin::Body, unannounced);
        }
        Some(_) => {}
    }
}

fn mismatch(span: &Span, message: String) -> Problem {
    Problem::error(Code::FAILS_MISMATCH, span.clone(), message)
}

fn named(noun: &str, labels: &BTreeSet<u64>) -> String {
    let shown: Vec<_> = labels.iter().take(STEPS_NAMED).map(u64::to_string).collect();
    let plural = if labels.len() == 1 { "" } else { "s" };
    let more = if labels.len() > shown.len() { ", …" } else { "" };
    format!("{noun}{plural} {}{more}", shown.join(", "))
}
