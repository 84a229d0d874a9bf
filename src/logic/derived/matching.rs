//! Whether a step fits a derived rule, and if not, where it departs from it.

use super::template::{Substitution, Template};
use super::{Expander, Failure, Use, library};
use crate::logic::kernel::Site;
use crate::logic::syntax::{Connective, Derived, Justification, Node, Step};
use crate::logic::{Formula, Sequent, Store};

/// Why a step is not a use of its derived rule.
#[derive(Clone, Copy)]
pub(crate) enum Misfit {
    /// The number of premises that the rule has.
    PremiseCount(usize),
    /// The formula at the site does not have this form, as far as the earlier sites settle it.
    Form(Site, Formula),
    /// The earlier sites settle that it must be this very formula.
    Formula(Site, Formula),
    /// The premise's context is not the conclusion's, with this formula if there is one.
    Context(usize, Option<Formula>),
    /// The premise of `W` assumes something that its conclusion does not.
    Lost,
    /// The rule's own proof could not be expanded.
    Template(Failure),
}

impl Misfit {
    pub(super) fn failure(self) -> Failure {
        if let Misfit::Template(failure) = self { failure } else { Failure::Wrong }
    }

    /// How far the step got. Of several forms of a rule, the nearest is the one to explain.
    fn progress(&self) -> usize {
        match *self {
            Misfit::PremiseCount(_) | Misfit::Template(_) => 0,
            Misfit::Form(site, _) | Misfit::Formula(site, _) => match site {
                Site::Premise(index) => 1 + index,
                Site::Conclusion => usize::MAX - 1,
            },
            Misfit::Context(..) | Misfit::Lost => usize::MAX,
        }
    }
}

impl Expander {
    /// Matches the step at `index`, with these premises, against its rule.
    pub(crate) fn fit(
        &mut self,
        store: &mut Store,
        steps: &[Step],
        index: usize,
        premises: &[usize],
    ) -> Result<Use, Misfit> {
        let (step, premises): (_, Vec<_>) =
            (&steps[index], premises.iter().map(|&p| &steps[p].sequent).collect());
        let templates = match &step.rule {
            Justification::Derived(Derived::Weakening) => {
                return weakening(store, &premises, &step.sequent);
            }
            Justification::Derived(Derived::IffIntro)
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
        let mut nearest: Option<Misfit> = None;
        for template in templates {
            let template = template.map_err(Misfit::Template)?;
            match instance(store, &template, &premises, &step.sequent) {
                Ok(formulas) => return Ok(Use::Template(template, formulas)),
                Err(misfit) if nearest.is_none_or(|known| known.progress() < misfit.progress()) => {
                    nearest = Some(misfit)
                }
                Err(_) => {}
            }
        }
        Err(nearest.unwrap_or(Misfit::Template(Failure::Wrong)))
    }
}

fn instance(
    store: &mut Store,
    template: &Template,
    premises: &[&Sequent],
    conclusion: &Sequent,
) -> Result<Substitution, Misfit> {
    let (patterns, mut formulas) = (template.statement.context.formulas(), Substitution::default());
    if patterns.len() != premises.len() {
        return Err(Misfit::PremiseCount(patterns.len()));
    }
    let sites =
        (0..).map(Site::Premise).zip(patterns.iter().copied().zip(premises.iter().copied()));
    for (site, (pattern, stated)) in
        sites.chain([(Site::Conclusion, (template.statement.succedent, conclusion))])
    {
        let mut settled = formulas.clone();
        if !formulas.unify(store, pattern, stated.succedent) {
            let misfit =
                if settled.settles(store, pattern) { Misfit::Formula } else { Misfit::Form };
            return Err(misfit(site, settled.apply(store, pattern)));
        }
    }
    match premises.iter().position(|premise| premise.context != conclusion.context) {
        Some(premise) => Err(Misfit::Context(premise, None)),
        None => Ok(formulas),
    }
}

fn weakening(store: &Store, premises: &[&Sequent], conclusion: &Sequent) -> Result<Use, Misfit> {
    match premises {
        [premise] if !store.same(premise.succedent, conclusion.succedent) => {
            Err(Misfit::Formula(Site::Conclusion, premise.succedent))
        }
        [premise] if !premise.context.without(store, &conclusion.context).is_empty() => {
            Err(Misfit::Lost)
        }
        [_] => Ok(Use::Weakening),
        _ => Err(Misfit::PremiseCount(1)),
    }
}

/// `Γ,A ⊢ B` and `Γ,B ⊢ A` give `Γ ⊢ A↔B`. Gives nothing if the step does not aim at this form.
fn both_ways(
    store: &mut Store,
    premises: &[&Sequent],
    conclusion: &Sequent,
) -> Option<Result<Use, Misfit>> {
    let (&[there, back], gamma) = (premises, &conclusion.context) else { return None };
    let Node::Binary(Connective::And, forwards, _) = store.unfold(conclusion.succedent) else {
        return None;
    };
    let Node::Binary(Connective::Implies, a, b) = store.unfold(forwards) else { return None };
    let both = store.add(Node::Binary(Connective::Iff, a, b));
    let mut misfits =
        [(0, there, a, b), (1, back, b, a)].into_iter().filter_map(|(at, premise, from, to)| {
            if !store.same(premise.succedent, to) {
                return Some(Misfit::Formula(Site::Premise(at), to));
            }
            (premise.context != gamma.with(store, from)).then_some(Misfit::Context(at, Some(from)))
        });
    match misfits.next() {
        _ if !store.same(both, conclusion.succedent) => None,
        None => Some(Ok(Use::BothWays(a, b))),
        Some(misfit) => (there.context != *gamma && back.context != *gamma).then_some(Err(misfit)),
    }
}
