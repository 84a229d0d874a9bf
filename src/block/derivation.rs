//! A block that holds a derivation: right, or wrong in just the way that it says.

use std::collections::BTreeSet;

use super::context::{Block, ProblemOrigin};
use super::info::Located;
use super::values::ExpectedFailure;
use crate::command::View;
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::exercise::{Evidence, missed_goal};
use crate::figure::{DerivationFigure, FigureContent};
use crate::logic::ast::{Sequent, Statement, Store};
use crate::logic::notation::Derivation;
use crate::logic::parse::LapReader;
use crate::logic::proof;
use crate::logic::proof::CheckedDerivation;

/// A message names no more steps than this.
const STEPS_NAMED: usize = 10;

pub(super) fn evaluate(block: &mut Block) -> Option<FigureContent> {
    let mut store = Store::default();
    let mut reader = LapReader::new(&mut store, block.lang()).within(block.scope);
    let derivation = match reader.derivation(block.body) {
        Ok(derivation) => derivation,
        Err(problems) => return block.unreadable(problems),
    };
    block.readable();
    block.report(ProblemOrigin::Body, reader.take_warnings());
    let mut goal = None;
    if let Some(written) = &block.attributes.goal {
        let read = read_goal(&mut reader, written);
        let warnings = reader.take_warnings().into_iter();
        block.report(
            ProblemOrigin::Info,
            warnings.map(|warning| warning.shifted(written.span.start)),
        );
        match read {
            Ok(sequent) => {
                block.report(ProblemOrigin::Body, missed_goal(&store, &derivation, &sequent));
                goal = Some(sequent);
            }
            Err(problem) => block.report(ProblemOrigin::Info, [problem]),
        }
    }

    let unfit = block
        .attributes
        .rule
        .as_ref()
        .and_then(|name| unfit_as_rule(&store, &derivation, &name.span));
    block.report(ProblemOrigin::Info, unfit);
    let checked = proof::check(&mut store, derivation);
    block.report(ProblemOrigin::Body, checked.unused());
    settle_mistakes(block, &store, &checked);
    if let Some(theorem) = checked.theorem() {
        let goal = goal.as_ref().unwrap_or(&checked.derivation.conclusion().sequent);
        block.evidence = Evidence::of_proof(&store, theorem, goal);
    }
    let views = views(block, &checked);
    let source = block.body.to_owned();
    let checked = if block.attributes.expand { checked.expanded() } else { checked };
    Some(FigureContent::Derivation(Box::new(DerivationFigure {
        store,
        checked,
        views,
        source,
        command: None,
    })))
}

/// Why the derivation cannot be a rule, if it cannot.
fn unfit_as_rule(store: &Store, derivation: &Derivation, span: &Span) -> Option<Problem> {
    let mut formulas = derivation.steps.iter().flat_map(|step| step.sequent.formulas());
    if formulas.any(|formula| store.is_first_order(formula)) {
        return Some(Problem::error(
            Code::ATTRIBUTE,
            span.clone(),
            "only a propositional derivation can become a rule",
        ));
    }
    let premises = derivation.conclusion().sequent.context.formulas().len();
    let message =
        format!("this rule has {premises} premises, past the limit of {}", limits::PREMISES);
    (premises > limits::PREMISES).then(|| Problem::error(Code::LIMIT, span.clone(), message))
}

/// The reader has read the derivation, so the goal has its constants.
fn read_goal(reader: &mut LapReader, goal: &Located<String>) -> Result<Sequent, Problem> {
    match reader.statement(&goal.value).map_err(|problem| problem.shifted(goal.span.start))? {
        Statement::Sequent(sequent) => Ok(sequent),
        Statement::Formula(_) => {
            Err(Problem::error(Code::ATTRIBUTE, goal.span.clone(), "a goal is a sequent")
                .hint(format!("without assumptions, write `goal=\"|- {}\"`", goal.value.trim())))
        }
    }
}

/// Reports the wrong and open steps that the block does not announce, and the reverse.
fn settle_mistakes(block: &mut Block, store: &Store, checked: &CheckedDerivation) {
    let steps = &checked.derivation.steps;
    let wrong: BTreeSet<u64> = checked.mistakes.iter().map(|m| steps[m.index].label).collect();
    let errors = checked.errors(store).into_iter();
    let (open, errors): (Vec<_>, Vec<_>) = errors.partition(|error| error.code == Code::OPEN_GOAL);
    // A limit is no mistake to show, so `fails` does not cover it.
    let (limits, errors): (Vec<_>, Vec<_>) =
        errors.into_iter().partition(|error| error.code == Code::LIMIT);
    block.report(ProblemOrigin::Body, limits);
    match &block.attributes.partial {
        Some(span) if open.is_empty() => {
            let message = "the block is marked `partial`, but it has no open goal".to_owned();
            block.report(ProblemOrigin::Info, [mismatch(span, message)]);
        }
        Some(_) => {}
        None => block.report(ProblemOrigin::Body, open),
    }
    match block.attributes.fails.as_ref().map(|fails| (&fails.value, &fails.span)) {
        None | Some((ExpectedFailure::Syntax, _)) => block.report(ProblemOrigin::Body, errors),
        Some((_, span)) if wrong.is_empty() => {
            let found = if checked.open.is_empty() {
                "the derivation is right"
            } else {
                "no step is wrong"
            };
            let message = format!("the block is marked `fails`, but {found}");
            block.report(ProblemOrigin::Info, [mismatch(span, message)]);
        }
        Some((ExpectedFailure::Steps(announced), span)) if *announced != wrong => {
            let said = named(announced);
            let found = named(&wrong);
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

fn named(labels: &BTreeSet<u64>) -> String {
    let shown: Vec<_> = labels.iter().take(STEPS_NAMED).map(u64::to_string).collect();
    let plural = if labels.len() == 1 { "" } else { "s" };
    let more = if labels.len() > shown.len() { ", …" } else { "" };
    format!("step{plural} {}{more}", shown.join(", "))
}

/// Only the linear view has the steps that the conclusion does not reach and the citations that
/// lead nowhere, so it comes first when one of those is the mistake.
fn views(block: &Block, checked: &CheckedDerivation) -> Vec<View> {
    let mut views = block.views();
    let steps = &checked.derivation.steps;
    let used = checked.derivation.used();
    let wrong = checked.mistakes.iter().map(|mistake| mistake.index);
    let mut faults = wrong.chain(checked.open.iter().map(|goal| goal.index));
    if faults.any(|at| !used[at] || steps[at].premises.len() < steps[at].cites.len()) {
        views.retain(|&view| view != View::Linear);
        views.insert(0, View::Linear);
    }
    views
}
