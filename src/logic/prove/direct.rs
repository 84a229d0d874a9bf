//! The search without `RAA`. It makes more and more guesses in a row, so short proofs come first.

use super::prover::{Prover, SketchResult};
use super::sketch::SketchId;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Node};
use crate::logic::kernel::Rule;

/// The goals that one search may try before it gives way to `RAA`.
const MAX_GOALS: u32 = 20_000;

/// One pass of the search.
#[derive(Default)]
struct SearchPass {
    /// The goals that are being worked on, each with the number of facts then. Facts only grow
    /// along a branch, so the same pair again is a loop.
    path: Vec<(Formula, usize)>,
    /// Whether a guess was left untried, so that a deeper pass might succeed.
    cut_short: bool,
}

impl Prover<'_> {
    pub(super) fn directly(&mut self, goal: Formula) -> SketchResult<Option<SketchId>> {
        self.goals_left = MAX_GOALS;
        for guesses in 0.. {
            let mut pass = SearchPass::default();
            let found = self.direct(goal, guesses, &mut pass)?;
            if found.is_some() || !pass.cut_short || self.goals_left == 0 {
                return Ok(found);
            }
        }
        Ok(None)
    }

    fn direct(
        &mut self,
        goal: Formula,
        guesses: u32,
        pass: &mut SearchPass,
    ) -> SketchResult<Option<SketchId>> {
        self.pay()?;
        let here = (self.store.meaning(goal), self.facts.len());
        if let Some(known) = self.at_once(goal) {
            return Ok(Some(known));
        }
        if self.goals_left == 0 || pass.path.contains(&here) || !self.may_follow(goal) {
            return Ok(None);
        }
        self.goals_left -= 1;
        pass.path.push(here);
        let found = with_stack(|| match self.store.unfold(goal) {
            Node::Not(_) | Node::Binary(Connective::And | Connective::Implies, ..) => {
                self.introduce(goal, &mut |this, part| this.direct(part, guesses, pass))
            }
            _ => self.guess(goal, guesses, pass),
        });
        pass.path.pop();
        found
    }

    /// Spends a guess on a goal. With none left, only a fact will do.
    fn attempt(
        &mut self,
        goal: Formula,
        guesses: u32,
        pass: &mut SearchPass,
    ) -> SketchResult<Option<SketchId>> {
        if guesses == 0 {
            pass.cut_short |= self.may_follow(goal);
            return Ok(self.known(goal));
        }
        self.direct(goal, guesses - 1, pass)
    }

    /// Proves a goal that cannot be taken apart without a choice.
    fn guess(
        &mut self,
        goal: Formula,
        guesses: u32,
        pass: &mut SearchPass,
    ) -> SketchResult<Option<SketchId>> {
        if let Node::Binary(Connective::Or, a, b) = self.store.node(goal) {
            // A side that is known already gives the shortest proof.
            let mut sides = [(a, Rule::OrIntro1), (b, Rule::OrIntro2)];
            sides.sort_by_key(|&(side, _)| self.known(side).is_none());
            for (side, rule) in sides {
                if let Some(proved) = self.attempt(side, guesses, pass)? {
                    return Ok(Some(self.step(rule, goal, &[(None, proved)])));
                }
            }
        }
        if self.open_disjunction().is_some() {
            return self.by_cases(goal, &mut |this| this.direct(goal, guesses, pass));
        }
        for index in (0..self.facts.len()).rev() {
            match self.fact(index) {
                (denial, Node::Not(a)) => {
                    if let Some(proved) = self.attempt(a, guesses, pass)? {
                        let premises = [(None, proved), (None, denial)];
                        return Ok(Some(self.step(Rule::NotElim, goal, &premises)));
                    }
                }
                (_, Node::Binary(Connective::Implies, a, b)) if self.known(b).is_none() => {
                    if let Some(proved) = self.attempt(a, guesses, pass)? {
                        let before = self.facts.len();
                        self.learn(proved)?;
                        let found = self.direct(goal, guesses, pass);
                        self.facts.truncate(before);
                        return found;
                    }
                }
                _ => {}
            }
        }
        Ok(None)
    }
}
