//! A derivation as its author wrote it, right or wrong.

use std::sync::Arc;

use super::justification::Justification;
use crate::diagnostic::Span;
use crate::logic::ast::{Formula, Name, Sequent};

/// `3. p, p→q ⊢ q (E→)1,2.`
#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub(crate) label: u64,
    pub(crate) sequent: Sequent,
    /// The context as it was written, if that was with a name from `let`. Only views look at this.
    pub(crate) named: Option<Arc<[Formula]>>,
    pub(crate) rule: Justification,
    /// The labels after the rule.
    pub(crate) cites: Vec<u64>,
    /// The positions of the cited steps, all before this one. It is shorter than `cites` only
    /// when a label names no earlier step.
    pub(crate) premises: Vec<usize>,
    pub(crate) span: Span,
}

impl Step {
    /// A step that no text has, and that gets its numbers from [`Derivation::of_used_steps`].
    pub(crate) fn unnumbered(sequent: Sequent, rule: Justification, premises: Vec<usize>) -> Step {
        Step { label: 0, sequent, named: None, rule, cites: Vec::new(), premises, span: 0..0 }
    }

    /// The context to show. A name from `let` stands in it as a proposition.
    pub(crate) fn assumptions(&self) -> &[Formula] {
        self.named.as_deref().unwrap_or(self.sequent.context.formulas())
    }
}

/// One or more steps with distinct labels. The last is the conclusion.
#[derive(Clone, Debug)]
pub(crate) struct Derivation {
    /// The names that `const` declared, in order.
    pub(crate) constants: Vec<Name>,
    /// The names that `let` declared, each with its list as it was written.
    pub(crate) contexts: Vec<(Name, Vec<Formula>)>,
    pub(crate) steps: Vec<Step>,
}

impl Derivation {
    /// The steps that the last one rests on, numbered from 1.
    pub(crate) fn of_used_steps(steps: Vec<Step>) -> Derivation {
        let mut derivation = Derivation { constants: Vec::new(), contexts: Vec::new(), steps };
        let used = derivation.used();
        let mut places = Vec::new();
        for (mut step, used) in std::mem::take(&mut derivation.steps).into_iter().zip(used) {
            places.push(derivation.steps.len());
            if !used {
                continue;
            }
            for premise in &mut step.premises {
                *premise = places[*premise];
            }
            step.cites = step.premises.iter().map(|&premise| premise as u64 + 1).collect();
            step.label = derivation.steps.len() as u64 + 1;
            derivation.steps.push(step);
        }
        derivation
    }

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
                for &premise in &step.premises {
                    used[premise] = true;
                }
            }
        }
        used
    }
}
