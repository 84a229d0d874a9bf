//! What is known on a branch: its assumptions, and all that `E∧` and `E→` give of them at once.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::samples::SampleValues;
use super::sketch::Sketch;
use super::{Prover, SketchResult};
use crate::logic::ast::{Connective, Formula, Node};
use crate::logic::kernel::Rule;

/// By their meanings, oldest first. Each has its proof, and the samples that satisfy all so far.
pub(super) type BranchFacts = IndexMap<Formula, (Sketch, SampleValues), FxBuildHasher>;

impl Prover<'_> {
    pub(super) fn known(&self, formula: Formula) -> Option<Sketch> {
        self.facts.get(&self.store.meaning(formula)).map(|&(sketch, _)| sketch)
    }

    /// The proof and the outermost layer of the fact at a position.
    pub(super) fn fact(&mut self, index: usize) -> (Sketch, Node) {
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

    pub(super) fn learn(&mut self, sketch: Sketch) -> SketchResult<()> {
        let mut pending = std::collections::VecDeque::from([sketch]);
        while let Some(sketch) = pending.pop_front() {
            let formula = self.sketches.formula(sketch);
            if self.known(formula).is_some() {
                continue;
            }
            self.pay()?;
            let (own, others) = (self.samples.of(self.store, formula), self.models());
            self.facts.insert(
                self.store.meaning(formula),
                (sketch, std::array::from_fn(|at| own[at] & others[at])),
            );
            if let Node::Binary(Connective::And, a, b) = self.store.unfold(formula) {
                let sides = [(Rule::AndElim1, a), (Rule::AndElim2, b)];
                pending.extend(sides.map(|(rule, side)| self.step(rule, side, &[(None, sketch)])));
            }
            for index in 0..self.facts.len() {
                if let (implication, Node::Binary(Connective::Implies, a, b)) = self.fact(index)
                    && (index + 1 == self.facts.len() || self.store.same(a, formula))
                    && let Some(antecedent) = self.known(a)
                {
                    pending.push_back(self.step(
                        Rule::ImpliesElim,
                        b,
                        &[(None, antecedent), (None, implication)],
                    ));
                }
            }
        }
        Ok(())
    }

    /// Charges the budget for a look at every fact, and for the sketches since the last charge.
    pub(super) fn pay(&mut self) -> SketchResult<()> {
        self.effort.spend(std::mem::take(&mut self.sketches.work) + 2 * self.facts.len() as u64)
    }

    fn models(&self) -> SampleValues {
        self.facts.last().map_or([!0; 16], |(_, &(_, models))| models)
    }

    /// False only if the formula does not follow from the facts.
    pub(super) fn may_follow(&mut self, formula: Formula) -> bool {
        let values = self.samples.of(self.store, formula);
        self.models().iter().zip(values).all(|(models, value)| models & !value == 0)
    }

    /// The goal, if it is a fact or the facts contradict each other outright.
    pub(super) fn at_once(&mut self, goal: Formula) -> Option<Sketch> {
        self.known(goal).or_else(|| {
            let (proof, denial) =
                (0..self.facts.len()).find_map(|index| match self.fact(index) {
                    (denial, Node::Not(a)) => Some((self.known(a)?, denial)),
                    (absurd, Node::False) => {
                        let falsum = self.sketches.formula(absurd);
                        let (assumed, truth) =
                            (self.step(Rule::Ax, falsum, &[]), self.store.not(falsum));
                        Some((absurd, self.step(Rule::NotIntro, truth, &[(Some(falsum), assumed)])))
                    }
                    _ => None,
                })?;
            Some(self.step(Rule::NotElim, goal, &[(None, proof), (None, denial)]))
        })
    }

    /// The first disjunction of which neither side is known.
    pub(super) fn open_disjunction(&mut self) -> Option<(Sketch, [Formula; 2])> {
        (0..self.facts.len()).find_map(|index| match self.fact(index) {
            (sketch, Node::Binary(Connective::Or, a, b))
                if self.known(a).or(self.known(b)).is_none() =>
            {
                Some((sketch, [a, b]))
            }
            _ => None,
        })
    }
}
