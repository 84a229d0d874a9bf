//! Finds a derivation of a valid propositional sequent, in the way that a person would.
//!
//! The goal is taken apart by introduction rules. What is left is tried directly, without `RAA`.
//! Only when that fails is its negation assumed, and refuted. Nothing here is trusted: the kernel
//! checks what is found.

mod direct;
mod facts;
mod refute;
mod samples;
mod sketch;

use self::facts::BranchFacts;
use self::samples::SampleModels;
use self::sketch::{Sketch, Sketches};
use super::ast::{Connective, Formula, Node, Sequent, Statement, Store};
use super::budget::{Budget, SearchError};
use super::kernel::Rule;
use super::proof::CheckedDerivation;
use super::sat::{SatAlgorithm, Valuation};
use super::{proof, sat};
use crate::diagnostic::limits::with_stack;

/// A right derivation of the sequent, or else a countermodel.
pub(crate) fn prove(
    store: &mut Store,
    sequent: &Sequent,
    effort: &mut Budget,
) -> Result<Result<CheckedDerivation, Valuation>, SearchError> {
    let formula = Statement::Sequent(sequent.clone()).formula(store);
    if let (Some(model), _) = sat::search(store, formula, false, SatAlgorithm::FirstModel, effort)?
    {
        return Ok(Err(model));
    }
    let samples = SampleModels::new(store, formula);
    let mut prover = Prover {
        store,
        effort,
        samples,
        sketches: Sketches::default(),
        facts: BranchFacts::default(),
        patience: 0,
    };
    for &assumption in sequent.context.formulas() {
        prover.assume(assumption)?;
    }
    let found = prover.goal(sequent.succedent)?;
    let derivation =
        prover.sketches.write_out(store, &sequent.context, found, sequent.succedent)?;
    let checked = proof::check(store, derivation);
    if checked.theorem().is_some() { Ok(Ok(checked)) } else { Err(SearchError::NoProof) }
}

struct Prover<'a> {
    store: &'a mut Store,
    effort: &'a mut Budget,
    samples: SampleModels,
    sketches: Sketches,
    /// What is known on the branch that is being worked on.
    facts: BranchFacts,
    /// The goals that the direct search may still try.
    patience: u32,
}

type SketchResult<T = Sketch> = Result<T, SearchError>;

impl Prover<'_> {
    /// Proves a goal that follows from the facts.
    fn goal(&mut self, goal: Formula) -> SketchResult {
        with_stack(|| {
            let by_parts = self.at_once(goal).map_or_else(
                || self.introduce(goal, &mut |this, part| this.goal(part).map(Some)).transpose(),
                |known| Some(Ok(known)),
            );
            if let Some(found) = by_parts {
                return found;
            }
            if let Some(found) = self.directly(goal)? {
                return Ok(found);
            }
            if let Node::Binary(Connective::Or, a, b) = self.store.node(goal) {
                for (side, rule) in [(a, Rule::OrIntro1), (b, Rule::OrIntro2)] {
                    if self.samples.are_all() && self.may_follow(side) {
                        let proved = self.goal(side)?;
                        return Ok(self.step(rule, goal, &[(None, proved)]));
                    }
                }
            }
            if let Some(found) = self.by_cases(goal, &mut |this| this.goal(goal).map(Some))? {
                return Ok(found);
            }
            let falsum = self.store.add(Node::False);
            if goal == falsum {
                return self.refute();
            }
            let denial = self.store.not(goal);
            let absurd = self
                .under(denial, |this| this.directly(falsum)?.map_or_else(|| this.refute(), Ok))?;
            Ok(self.by_contradiction(goal, absurd))
        })
    }

    /// Proves a conjunction, an implication or a negation from its parts, which loses nothing.
    fn introduce(
        &mut self,
        goal: Formula,
        prove: &mut dyn FnMut(&mut Self, Formula) -> SketchResult<Option<Sketch>>,
    ) -> SketchResult<Option<Sketch>> {
        let (rule, parts) = match self.store.unfold(goal) {
            Node::Binary(Connective::And, a, b) => (Rule::AndIntro, vec![(None, a), (None, b)]),
            Node::Binary(Connective::Implies, a, b) => (Rule::ImpliesIntro, vec![(Some(a), b)]),
            Node::Not(a) => (Rule::NotIntro, vec![(Some(a), self.store.add(Node::False))]),
            _ => return Ok(None),
        };
        let mut premises = Vec::new();
        for (assumed, part) in parts {
            let proved = match assumed {
                Some(assumed) => self.under(assumed, |this| prove(this, part))?,
                None => prove(self, part)?,
            };
            let Some(proved) = proved else { return Ok(None) };
            premises.push((assumed, proved));
        }
        Ok(Some(self.step(rule, goal, &premises)))
    }

    /// Splits the first disjunction of which neither side is known, if there is one.
    fn by_cases(
        &mut self,
        goal: Formula,
        prove: &mut dyn FnMut(&mut Self) -> SketchResult<Option<Sketch>>,
    ) -> SketchResult<Option<Sketch>> {
        let Some((disjunction, sides)) = self.open_disjunction() else { return Ok(None) };
        let mut premises = vec![(None, disjunction)];
        for side in sides {
            match self.under(side, |this| prove(this))? {
                Some(case) if self.sketches.needs(self.store, case, side) => {
                    premises.push((Some(side), case))
                }
                // Either the case failed, or it did not need the split.
                other => return Ok(other),
            }
        }
        Ok(Some(self.step(Rule::OrElim, goal, &premises)))
    }

    /// `absurd` proves `⊥` from the negation of the goal.
    fn by_contradiction(&mut self, goal: Formula, absurd: Sketch) -> Sketch {
        let denial = self.store.not(goal);
        let proofs = self.sketches.premises(absurd).iter().map(|&(_, premise)| premise);
        let mut direct = proofs.filter(|&premise| {
            self.sketches.rule(absurd) == Rule::NotElim
                && self.store.same(self.sketches.formula(premise), goal)
        });
        match direct.find(|&premise| !self.sketches.needs(self.store, premise, denial)) {
            Some(direct) => direct,
            None => self.step(Rule::Raa, goal, &[(Some(denial), absurd)]),
        }
    }

    fn step(
        &mut self,
        rule: Rule,
        formula: Formula,
        premises: &[(Option<Formula>, Sketch)],
    ) -> Sketch {
        self.sketches.add(self.store, rule, formula, premises)
    }
}
