//! Whether a step fits a derived rule, and if not, where it departs from it.

use std::rc::Rc;

use super::builder::BuildError;
use super::template::{RuleTemplate, Substitution};
use crate::logic::ast::{Connective, Context, Formula, Node, Sequent, Store};
use crate::logic::kernel::{Inference, SequentRef};

/// How a step by a derived rule is right.
#[derive(Clone)]
pub(crate) enum RuleInstance {
    Template(Rc<RuleTemplate>, Substitution),
    /// `I↔` from a proof of each side under the other.
    BothWays(Formula, Formula),
    Weakening,
    /// An author's rule that stays one step.
    Lemma,
}

impl RuleInstance {
    pub(crate) fn inference(&self) -> Inference {
        match *self {
            RuleInstance::BothWays(a, b) => {
                Inference { discharged: [Some(a), Some(b), None], fresh: None }
            }
            _ => Inference::default(),
        }
    }
}

/// Why a step is not a use of its derived rule.
#[derive(Clone, Copy)]
pub(crate) enum RuleMismatch {
    /// The number of premises that the rule has.
    PremiseCount(usize),
    /// The formula at the site does not have this form, as far as the earlier sites settle it.
    Form(SequentRef, Formula),
    /// The earlier sites settle that it must be this very formula.
    Formula(SequentRef, Formula),
    /// The premise's context is not the conclusion's, with this formula if there is one.
    Context(usize, Option<Formula>),
    /// The premise of `W` assumes something that its conclusion does not.
    Lost,
    /// The rule's own proof is wrong, or could not be expanded.
    Template(BuildError),
}

impl RuleMismatch {
    pub(super) fn failure(self) -> BuildError {
        if let RuleMismatch::Template(failure) = self { failure } else { BuildError::Wrong }
    }

    /// How far the step got. Of several forms of a rule, the nearest is the one to explain.
    pub(super) fn progress(&self) -> usize {
        match *self {
            RuleMismatch::PremiseCount(_) | RuleMismatch::Template(_) => 0,
            RuleMismatch::Form(site, _) | RuleMismatch::Formula(site, _) => match site {
                SequentRef::Premise(index) => 1 + index,
                SequentRef::Conclusion => usize::MAX - 1,
            },
            RuleMismatch::Context(..) | RuleMismatch::Lost => usize::MAX,
        }
    }
}

pub(super) fn instance(
    store: &mut Store,
    statement: &Sequent,
    premises: &[&Sequent],
    conclusion: &Sequent,
) -> Result<Substitution, RuleMismatch> {
    let patterns = statement.context.formulas();
    let mut formulas = Substitution::default();
    if patterns.len() != premises.len() {
        return Err(RuleMismatch::PremiseCount(patterns.len()));
    }
    let sites =
        (0..).map(SequentRef::Premise).zip(patterns.iter().copied().zip(premises.iter().copied()));
    for (site, (pattern, stated)) in
        sites.chain([(SequentRef::Conclusion, (statement.succedent, conclusion))])
    {
        let mut settled = formulas.clone();
        if !formulas.unify(store, pattern, stated.succedent) {
            let mismatch = if settled.settles(store, pattern) {
                RuleMismatch::Formula
            } else {
                RuleMismatch::Form
            };
            return Err(mismatch(site, settled.apply(store, pattern)));
        }
    }
    match premises.iter().position(|premise| premise.context != conclusion.context) {
        Some(premise) => Err(RuleMismatch::Context(premise, None)),
        None => Ok(formulas),
    }
}

pub(super) fn weakening(
    store: &Store,
    premises: &[&Sequent],
    conclusion: &Sequent,
) -> Result<RuleInstance, RuleMismatch> {
    match premises {
        [premise] if !store.same(premise.succedent, conclusion.succedent) => {
            Err(RuleMismatch::Formula(SequentRef::Conclusion, premise.succedent))
        }
        [premise] if !premise.context.without(store, &conclusion.context).is_empty() => {
            Err(RuleMismatch::Lost)
        }
        [_] => Ok(RuleInstance::Weakening),
        _ => Err(RuleMismatch::PremiseCount(1)),
    }
}

/// `Γ,A ⊢ B` and `Γ,B ⊢ A` give `Γ ⊢ A↔B`. Gives nothing if the step does not aim at this form.
pub(super) fn both_ways(
    store: &mut Store,
    premises: &[&Sequent],
    conclusion: &Sequent,
) -> Option<Result<RuleInstance, RuleMismatch>> {
    let &[there, back] = premises else { return None };
    let gamma = &conclusion.context;
    let Node::Binary(Connective::And, forwards, _) = store.unfold(conclusion.succedent) else {
        return None;
    };
    let Node::Binary(Connective::Implies, a, b) = store.unfold(forwards) else { return None };
    let both = store.add(Node::Binary(Connective::Iff, a, b));
    if !store.same(both, conclusion.succedent) {
        return None;
    }
    let mismatch = direction_mismatch(store, gamma, 0, there, a, b)
        .or_else(|| direction_mismatch(store, gamma, 1, back, b, a));
    let Some(mismatch) = mismatch else { return Some(Ok(RuleInstance::BothWays(a, b))) };
    // A premise that assumes nothing more is meant for the form that cites two implications.
    let both_assume_more = there.context != *gamma && back.context != *gamma;
    both_assume_more.then_some(Err(mismatch))
}

/// How the premise at `index` departs from `Γ,from ⊢ to`, if it does.
fn direction_mismatch(
    store: &Store,
    gamma: &Context,
    index: usize,
    premise: &Sequent,
    from: Formula,
    to: Formula,
) -> Option<RuleMismatch> {
    if !store.same(premise.succedent, to) {
        return Some(RuleMismatch::Formula(SequentRef::Premise(index), to));
    }
    if premise.context != gamma.with(store, from) {
        return Some(RuleMismatch::Context(index, Some(from)));
    }
    None
}
