//! The numbers that all the views of one derivation share.

use crate::logic::notation::Derivation;

/// The order of a derivation's steps, and the number that each is shown with.
pub(crate) struct StepNumbers {
    /// The steps of the linear view, in order. Premises come before the steps that cite them.
    pub(crate) order: Vec<usize>,
    /// For each step, its place in `order`.
    ranks: Vec<usize>,
    numbers: Vec<u64>,
}

impl StepNumbers {
    /// Every step, under the author's label. Pages use this, because prose cites the labels.
    pub(crate) fn as_written(derivation: &Derivation) -> StepNumbers {
        let order: Vec<usize> = (0..derivation.steps.len()).collect();
        let numbers = derivation.steps.iter().map(|step| step.label).collect();
        StepNumbers { ranks: order.clone(), order, numbers }
    }

    /// The steps that the conclusion uses, numbered from 1 in depth-first post-order, as LAP does.
    pub(crate) fn post_order(derivation: &Derivation) -> StepNumbers {
        let count = derivation.steps.len();
        let mut numbering =
            StepNumbers { order: Vec::new(), ranks: vec![0; count], numbers: vec![0; count] };
        let mut path = vec![(derivation.root(), 0)];
        while let Some((step, next)) = path.pop() {
            match derivation.steps[step].premises.get(next) {
                Some(&premise) if numbering.numbers[premise] == 0 => {
                    path.extend([(step, next + 1), (premise, 0)])
                }
                Some(_) => path.push((step, next + 1)),
                None => {
                    numbering.ranks[step] = numbering.order.len();
                    numbering.order.push(step);
                    numbering.numbers[step] = numbering.order.len() as u64;
                }
            }
        }
        numbering
    }

    pub(crate) fn number(&self, step: usize) -> u64 {
        self.numbers[step]
    }

    pub(super) fn rank(&self, step: usize) -> usize {
        self.ranks[step]
    }

    /// The numbers after the rule of a step. A label that names no step stays as it was written.
    pub(crate) fn cited(&self, derivation: &Derivation, step: usize) -> Vec<u64> {
        let step = &derivation.steps[step];
        if step.premises.len() != step.cites.len() {
            return step.cites.clone();
        }
        step.premises.iter().map(|&premise| self.number(premise)).collect()
    }
}
