//! A derivation as its author wrote it, right or wrong.

use super::Sequent;
use crate::logic::Rule;
use crate::problem::Span;

/// `3. p, p→q ⊢ q (E→)1,2.`
#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub(crate) label: u64,
    pub(crate) sequent: Sequent,
    pub(crate) rule: Rule,
    /// The labels after the rule.
    pub(crate) cites: Vec<u64>,
    /// The positions of the cited steps, all before this one. It is shorter than `cites` only
    /// when a label names no earlier step.
    pub(crate) premises: Vec<usize>,
    pub(crate) span: Span,
}

/// One or more steps with distinct labels. The last is the conclusion.
#[derive(Clone, Debug)]
pub(crate) struct Derivation {
    /// The names that `const` declared, in order.
    pub(crate) constants: Vec<super::Name>,
    pub(crate) steps: Vec<Step>,
}

impl Derivation {
    /// The position of the conclusion.
    pub(crate) fn root(&self) -> usize {
        self.steps.len() - 1
    }

    pub(crate) fn conclusion(&self) -> &Step {
        &self.steps[self.root()]
    }

    /// For each step, whether the conclusion rests on it.
    pub(crate) fn used(&self) -> Vec<bool> {
        let mut used = vec![false; self.steps.len()];
        used[self.root()] = true;
        for (index, step) in self.steps.iter().enumerate().rev() {
            if used[index] {
                step.premises.iter().for_each(|&premise| used[premise] = true);
            }
        }
        used
    }
}
