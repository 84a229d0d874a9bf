//! A block that holds a derivation: right, or wrong in just the way that it says.

use std::collections::BTreeSet;

use super::context::{Block, ProblemOrigin};
use super::info::Located;
use super::values::ExpectedFailure;
use crate::command::View;
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::figure::{DerivationFigure, FigureContent};
use crate::logic::ast::{Sequent, Statement, Store};
use crate::logic::notation::{Derivation, Print};
use crate::logic::parse::LapReader;
use crate::logic::proof;
use crate::logic::proof::{CheckedDerivation, listed};

/// A message names no more steps than this.
const STEPS_NAMED: usize = 10;

pub(crate) fn evaluate(block: &mut Block) -> Option<FigureContent> {
    let mut store = Store::default();
    let mut reader = LapReader::new(&mut store, block.lang()).within(block.scope);
    let derivation = match reader.derivation(block.body) {
        Ok(derivation) => derivation,
        Err(problems) => return block.unreadable(problems),
    };
    block.readable();
    block.report(ProblemOrigin::Body, reader.take_warnings());
    let goal = block.attributes.goal.as_ref().map(|goal| read_goal(&mut reader, goal));
    if let Some(goal) = &block.attributes.goal {
        let start = goal.span.start;
        block.report(
            ProblemOrigin::Info,
            reader.take_warnings().into_iter().map(|w| w.shifted(start)),
        );
    }
    match goal {
        Some(Ok(goal)) => {
            block.report(ProblemOrigin::Body, missed_goal(&store, &derivation, &goal))
        }
        Some(Err(problem)) => block.report(ProblemOrigin::Info, [problem]),
        None => {}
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

/// The error for a derivation whose last step is not the goal.
pub(crate) fn missed_goal(
    store: &Store,
    derivation: &Derivation,
    goal: &Sequent,
) -> Option<Problem> {
    let last = derivation.conclusion();
    if last.sequent.same(store, goal) {
        return None;
    }
    let (wanted, proved) = (goal.brief(store), last.sequent.brief(store));
    let message = format!("the goal is `{wanted}`, but the last step concludes `{proved}`");
    let problem = Problem::error(Code::GOAL_MISMATCH, last.span.clone(), message)
        .at_step(last.label)
        .note(format!("Goal   : {wanted}\nProved : {proved}"));
    let extra = last.sequent.context.without(store, &goal.context);
    let missing = goal.context.without(store, &last.sequent.context);
    let hint = if let Some(step) = derivation.steps.iter().find(|s| s.sequent.same(store, goal)) {
        format!("step {} is the goal, but only the last step is the conclusion", step.label)
    } else if !store.same(goal.succedent, last.sequent.succedent) {
        "the formula after `⊢` must be the goal's own, with the same names in the same order".into()
    } else if extra.iter().any(|&assumed| store.same(assumed, goal.succedent)) {
        "the derivation assumes what it has to prove".into()
    } else if !extra.is_empty() {
        format!("the goal does not assume {}", listed(store, &extra))
    } else {
        format!("keep {} among the assumptions of every step", listed(store, &missing))
    };
    Some(problem.hint(hint))
}

/// Reports the wrong and open steps that the block does not announce, and the reverse.
fn settle_mistakes(block: &mut Block, store: &Store, checked: &CheckedDerivation) {
    let mismatch =
        |span: &Span, message| Problem::error(Code::FAILS_MISMATCH, span.clone(), message);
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
            let (said, found) = (named(announced), named(&wrong));
            let message = format!("the block is marked to fail at {said}, but it fails at {found}");
            block.report(ProblemOrigin::Info, [mismatch(span, message)]);
            let unannounced = |error: &Problem| error.step.is_none_or(|s| !announced.contains(&s));
            block.report(ProblemOrigin::Body, errors.into_iter().filter(unannounced));
        }
        Some(_) => {}
    }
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
    let mut views = block.attributes.views().unwrap_or_else(|| block.settings.views.clone());
    let (steps, used) = (&checked.derivation.steps, checked.derivation.used());
    let unseen = |at: usize| !used[at] || steps[at].premises.len() < steps[at].cites.len();
    let faults = checked.mistakes.iter().map(|mistake| mistake.index);
    if faults.chain(checked.open.iter().map(|goal| goal.index)).any(unseen) {
        views.retain(|&view| view != View::Linear);
        views.insert(0, View::Linear);
    }
    views
}
