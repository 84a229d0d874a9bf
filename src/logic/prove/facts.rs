//! What is known on a branch: its assumptions, and all that `E∧` and `E→` give of them at once.

use std::collections::VecDeque;

use super::prover::{Prover, SketchResult};
use super::samples::SampleValues;
use super::sketch::SketchId;
use crate::logic::ast::{Connective, Formula, Node};
use crate::logic::kernel::Rule;

impl Prover<'_> {
    pub(super) fn known(&self, formula: Formula) -> Option<SketchId> {
        self.facts.get(&self.store.meaning(formula)).map(|&(sketch, _)| sketch)
    }

    /// The proof and the outermost layer of the fact at a position.
    pub(super) fn fact(&mut self, index: usize) -> (SketchId, Node) {
        let sketch = self.facts[index].0;
        (sketch, self.store.unfold(self.sketches.formula(sketch)))
    }

    pub(super) fn assume(&mut self, formula: Formula) -> SketchResult<()> {
        let assumption = self.step(Rule::Ax, formula, &[]);
        self.learn(assumption)
    }

    /// Works with one more assumption, and then forgets all that was learned.
    pub(super) fn under<T>(
        &mut self,
        assumed: Formula,
        work: impl FnOnce(&mut Self) -> SketchResult<T>,
    ) -> SketchResult<T> {
        let before = self.facts.len();
        self.assume(assumed)?;
        let result = work(self);
        self.facts.truncate(before);
        result
    }

    pub(super) fn learn(&mut self, sketch: SketchId) -> SketchResult<()> {
        let mut pending = VecDeque::from([sketch]);
        while let Some(sketch) = pending.pop_front() {
            let formula = self.sketches.formula(sketch);
            if self.known(formula).is_some() {
                continue;
            }
            self.pay()?;
            let own = self.samples.of(self.store, formula);
            let others = self.models();
            let models = std::array::from_fn(|at| own[at] & others[at]);
            self.facts.insert(self.store.meaning(formula), (sketch, models));
            if let Node::Binary(Connective::And, a, b) = self.store.unfold(formula) {
                pending.push_back(self.step(Rule::AndElim1, a, &[(None, sketch)]));
                pending.push_back(self.step(Rule::AndElim2, b, &[(None, sketch)]));
            }
            for index in 0..self.facts.len() {
                if let (implication, Node::Binary(Connective::Implies, a, b)) = self.fact(index)
                    && (index + 1 == self.facts.len() || self.store.same(a, formula))
                    && let Some(antecedent) = self.known(a)
                {
                    let premises = [(None, antecedent), (None, implication)];
                    pending.push_back(self.step(Rule::ImpliesElim, b, &premises));
                }
            }
        }
        Ok(())
    }

    /// Charges the budget for a look at every fact, and for the sketches since the last charge.
    pub(super) fn pay(&mut self) -> SketchResult<()> {
        let sketched = std::mem::take(&mut self.sketches.work);
        self.budget.spend(sketched + 2 * self.facts.len() as u64)
    }

    /// The samples in which every fact holds.
    fn models(&self) -> SampleValues {
        self.facts.last().map_or([!0; 16], |(_, &(_, models))| models)
    }

    /// False only if the formula does not follow from the facts.
    pub(super) fn may_follow(&mut self, formula: Formula) -> bool {
        let values = self.samples.of(self.store, formula);
        self.models().iter().zip(values).all(|(models, value)| models & !value == 0)
    }

    /// The goal, if it is a fact or the facts contradict each other outright.
    pub(super) fn at_once(&mut self, goal: Formula) -> Option<SketchId> {
        if let Some(known) = self.known(goal) {
            return Some(known);
        }
        let (proof, denial) = self.contradiction()?;
        Some(self.step(Rule::NotElim, goal, &[(None, proof), (None, denial)]))
    }

    /// Proofs of some formula and of its negation, if the facts have both or have `⊥`.
    fn contradiction(&mut self) -> Option<(SketchId, SketchId)> {
        for index in 0..self.facts.len() {
            match self.fact(index) {
                (denial, Node::Not(a)) => {
                    if let Some(proof) = self.known(a) {
                        return Some((proof, denial));
                    }
                }
                (absurd, Node::False) => {
                    let falsum = self.sketches.formula(absurd);
                    let assumed = self.step(Rule::Ax, falsum, &[]);
                    let truth = self.store.not(falsum);
                    let denial = self.step(Rule::NotIntro, truth, &[(Some(falsum), assumed)]);
                    return Some((absurd, denial));
                }
                _ => {}
            }
        }
        None
    }

    /// The first disjunction of which neither side is known.
    pub(super) fn open_disjunction(&mut self) -> Option<(SketchId, [Formula; 2])> {
        for index in 0..self.facts.len() {
            if let (sketch, Node::Binary(Connective::Or, a, b)) = self.fact(index)
                && self.known(a).is_none()
                && self.known(b).is_none()
            {
                return Some((sketch, [a, b]));
            }
        }
        None
    }
}
