//! Whether a step fits a derived rule, and if not, where it departs from it.

use super::builder::BuildError;
use super::template::{RuleTemplate, Substitution};
use super::{RuleExpander, RuleInstance, library};
use crate::logic::ast::{Connective, Formula, Node, Sequent, Store};
use crate::logic::kernel::SequentRef;
use crate::logic::notation::{DerivedRule, Justification, Step};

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
    /// The rule's own proof could not be expanded.
    Template(BuildError),
}

impl RuleMismatch {
    pub(super) fn failure(self) -> BuildError {
        if let RuleMismatch::Template(failure) = self { failure } else { BuildError::Wrong }
    }

    /// How far the step got. Of several forms of a rule, the nearest is the one to explain.
    fn progress(&self) -> usize {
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

impl RuleExpander {
    /// Matches the step at `index`, with these premises, against its rule.
    pub(crate) fn fit(
        &mut self,
        store: &mut Store,
        steps: &[Step],
        index: usize,
        premises: &[usize],
    ) -> Result<RuleInstance, RuleMismatch> {
        let (step, premises): (_, Vec<_>) =
            (&steps[index], premises.iter().map(|&p| &steps[p].sequent).collect());
        let templates = match &step.rule {
            Justification::Derived(DerivedRule::Weakening) => {
                return weakening(store, &premises, &step.sequent);
            }
            Justification::Derived(DerivedRule::IffIntro)
                if let Some(found) = both_ways(store, &premises, &step.sequent) =>
            {
                return found;
            }
            Justification::Derived(rule) => library::sources(*rule)
                .iter()
                .map(|source| self.template(store, source, &[]))
                .collect(),
            Justification::Lemma(lemma) => vec![self.template(store, &lemma.source, &lemma.uses)],
            Justification::Primitive(_) | Justification::Open => Vec::new(),
        };
        let mut nearest: Option<RuleMismatch> = None;
        for template in templates {
            let template = template.map_err(RuleMismatch::Template)?;
            match instance(store, &template, &premises, &step.sequent) {
                Ok(formulas) => return Ok(RuleInstance::Template(template, formulas)),
                Err(misfit) if nearest.is_none_or(|known| known.progress() < misfit.progress()) => {
                    nearest = Some(misfit)
                }
                Err(_) => {}
            }
        }
        Err(nearest.unwrap_or(RuleMismatch::Template(BuildError::Wrong)))
    }
}

fn instance(
    store: &mut Store,
    template: &RuleTemplate,
    premises: &[&Sequent],
    conclusion: &Sequent,
) -> Result<Substitution, RuleMismatch> {
    let (patterns, mut formulas) = (template.statement.context.formulas(), Substitution::default());
    if patterns.len() != premises.len() {
        return Err(RuleMismatch::PremiseCount(patterns.len()));
    }
    let sites =
        (0..).map(SequentRef::Premise).zip(patterns.iter().copied().zip(premises.iter().copied()));
    for (site, (pattern, stated)) in
        sites.chain([(SequentRef::Conclusion, (template.statement.succedent, conclusion))])
    {
        let mut settled = formulas.clone();
        if !formulas.unify(store, pattern, stated.succedent) {
            let misfit = if settled.settles(store, pattern) {
                RuleMismatch::Formula
            } else {
                RuleMismatch::Form
            };
            return Err(misfit(site, settled.apply(store, pattern)));
        }
    }
    match premises.iter().position(|premise| premise.context != conclusion.context) {
        Some(premise) => Err(RuleMismatch::Context(premise, None)),
        None => Ok(formulas),
    }
}

fn weakening(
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
fn both_ways(
    store: &mut Store,
    premises: &[&Sequent],
    conclusion: &Sequent,
) -> Option<Result<RuleInstance, RuleMismatch>> {
    let (&[there, back], gamma) = (premises, &conclusion.context) else { return None };
    let Node::Binary(Connective::And, forwards, _) = store.unfold(conclusion.succedent) else {
        return None;
    };
    let Node::Binary(Connective::Implies, a, b) = store.unfold(forwards) else { return None };
    let both = store.add(Node::Binary(Connective::Iff, a, b));
    let mut misfits =
        [(0, there, a, b), (1, back, b, a)].into_iter().filter_map(|(at, premise, from, to)| {
            if !store.same(premise.succedent, to) {
                return Some(RuleMismatch::Formula(SequentRef::Premise(at), to));
            }
            (premise.context != gamma.with(store, from))
                .then_some(RuleMismatch::Context(at, Some(from)))
        });
    match misfits.next() {
        _ if !store.same(both, conclusion.succedent) => None,
        None => Some(Ok(RuleInstance::BothWays(a, b))),
        Some(misfit) => (there.context != *gamma && back.context != *gamma).then_some(Err(misfit)),
    }
}
