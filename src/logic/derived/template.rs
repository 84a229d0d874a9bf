//! A derivation of `A1,…,An ⊢ B`, used as the rule that gives `Γ ⊢ B` from each `Γ ⊢ Ai`.

use rustc_hash::FxHashMap;

use super::builder::{BuildError, DerivationBuilder};
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Context, Formula, Node, Sequent, Store};
use crate::logic::kernel::Rule;
use crate::logic::notation::Derivation;

/// What each proposition of a template stands for. Larger formulas are added as they are worked out.
#[derive(Clone, Default)]
pub(crate) struct Substitution {
    known: FxHashMap<Formula, Formula>,
    /// Whether `⊥` is put for every other proposition. One that only a template's inner steps
    /// have must not keep its name, which may mean something else where the rule is used.
    total: bool,
}

impl Substitution {
    /// Extends the substitution so that it turns `pattern` into `formula`, if that can be done.
    pub(super) fn unify(&mut self, store: &mut Store, pattern: Formula, formula: Formula) -> bool {
        if let Some(&known) = self.known.get(&pattern) {
            return store.same(known, formula);
        }
        // The rules see through `↔`, but the author's spelling is kept where both have it.
        let nodes = match (store.node(pattern), store.node(formula)) {
            both @ (Node::Binary(Connective::Iff, ..), Node::Binary(Connective::Iff, ..)) => both,
            _ => (store.unfold(pattern), store.unfold(formula)),
        };
        let fits = with_stack(|| match nodes {
            (Node::Atom(..), _) | (Node::False, Node::False) => true,
            (Node::Not(a), Node::Not(b)) => self.unify(store, a, b),
            (Node::Binary(c, a1, a2), Node::Binary(d, b1, b2)) => {
                c == d && self.unify(store, a1, b1) && self.unify(store, a2, b2)
            }
            _ => false,
        });
        if fits {
            self.known.insert(pattern, formula);
        }
        fits
    }

    /// Whether every proposition of the pattern stands for something.
    pub(super) fn settles(&self, store: &Store, pattern: Formula) -> bool {
        with_stack(|| match store.node(pattern) {
            Node::Atom(..) => self.known.contains_key(&pattern),
            Node::Not(a) => self.settles(store, a),
            Node::Binary(_, a, b) => self.settles(store, a) && self.settles(store, b),
            _ => true,
        })
    }

    /// Unless it is total, a proposition that stands for nothing stays as it is.
    pub(super) fn apply(&mut self, store: &mut Store, pattern: Formula) -> Formula {
        if let Some(&known) = self.known.get(&pattern) {
            return known;
        }
        let node = with_stack(|| match store.node(pattern) {
            Node::Not(a) => Node::Not(self.apply(store, a)),
            Node::Binary(op, a, b) => Node::Binary(op, self.apply(store, a), self.apply(store, b)),
            Node::Atom(..) if self.total => Node::False,
            leaf => leaf,
        });
        *self.known.entry(pattern).or_insert(store.add(node))
    }
}

/// The proof of a derived rule, with propositions in place of formulas.
pub(crate) struct RuleTemplate {
    /// The premises are its assumptions, in the order written.
    pub(crate) statement: Sequent,
    /// In primitive steps.
    pub(crate) derivation: Derivation,
}

impl RuleTemplate {
    /// Adds steps that conclude `goal` from `premises`, and gives the last.
    pub(super) fn apply(
        &self,
        builder: &mut DerivationBuilder,
        formulas: &Substitution,
        goal: &Sequent,
        premises: &[usize],
    ) -> Result<usize, BuildError> {
        let mut formulas = Substitution { total: true, ..formulas.clone() };
        let before = builder.steps.len();
        // The premises can take the places of the template's axioms, unless one is needed in a box.
        match self.copy(builder, &mut formulas, &goal.context, premises, goal.succedent) {
            Err(BuildError::Wrong) => builder.steps.truncate(before),
            done => return done,
        }
        builder.inferences.truncate(before);
        // Then they are assumed, the assumptions are discharged by `I→`, and `E→` applies them.
        let mut context = goal.context.clone();
        let mut assumed = Vec::new();
        for &premise in premises {
            let formula = builder.steps[premise].sequent.succedent;
            if !context.contains(builder.store, formula) {
                assumed.push((premise, formula, context.clone()));
                context = context.with(builder.store, formula);
            }
        }
        let mut last = self.copy(builder, &mut formulas, &context, premises, goal.succedent)?;
        let mut proved = vec![goal.succedent];
        for (_, formula, outside) in assumed.iter().rev() {
            proved.push(builder.store.binary(
                Connective::Implies,
                *formula,
                proved[proved.len() - 1],
            ));
            last = builder.push(Rule::ImpliesIntro, outside, proved[proved.len() - 1], &[last])?;
        }
        for (&(premise, ..), &rest) in assumed.iter().zip(proved.iter().rev().skip(1)) {
            last = builder.push(Rule::ImpliesElim, &goal.context, rest, &[premise, last])?;
        }
        Ok(last)
    }

    /// The template's steps with their formulas put in, and with `base` for its assumptions.
    fn copy(
        &self,
        builder: &mut DerivationBuilder,
        formulas: &mut Substitution,
        base: &Context,
        premises: &[usize],
        goal: Formula,
    ) -> Result<usize, BuildError> {
        let mut places: Vec<usize> = Vec::new();
        for (index, step) in self.derivation.steps.iter().enumerate() {
            let store = &mut *builder.store;
            let own = step.sequent.context.without(store, &self.statement.context);
            let own: Vec<_> =
                own.into_iter().map(|formula| formulas.apply(store, formula)).collect();
            let context = Context::new(store, [base.formulas(), &own].concat());
            let is_last = index == self.derivation.root();
            let succedent =
                if is_last { goal } else { formulas.apply(store, step.sequent.succedent) };
            let sequent = Sequent { context, succedent };
            let rule = step.rule.primitive().ok_or(BuildError::Wrong)?;
            let given = premises
                .iter()
                .find(|&&p| rule == Rule::Ax && builder.steps[p].sequent.same(store, &sequent));
            let cited: Vec<usize> = step.premises.iter().map(|&premise| places[premise]).collect();
            places.push(match given {
                Some(&premise) => premise,
                None => builder.push(rule, &sequent.context, succedent, &cited)?,
            });
        }
        places.pop().ok_or(BuildError::Wrong)
    }
}
