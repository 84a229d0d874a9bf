//! Takes a derivation through the kernel, step by step, and explains the steps that it refuses.

mod explain;
mod hint;
mod schema;

pub(crate) use explain::{Mistake, listed};

use super::kernel::{self, Inference, Theorem};
use super::syntax::{Derivation, Sequent, Step, Store};
use crate::problem::{Code, Problem};

/// A derivation with the kernel's verdict on each step.
#[derive(Clone, Debug)]
pub(crate) struct Checked {
    pub(crate) derivation: Derivation,
    /// For each step, what the kernel found, or nothing if the step is wrong.
    pub(crate) inferences: Vec<Option<Inference>>,
    /// The wrong steps, in order.
    pub(crate) mistakes: Vec<Mistake>,
    theorem: Option<Theorem>,
}

/// Checks every step against what the steps it cites state, so that one wrong step hides no other.
pub(crate) fn check(store: &mut Store, derivation: Derivation) -> Checked {
    let steps = &derivation.steps;
    let mut theorems: Vec<Option<Theorem>> = Vec::with_capacity(steps.len());
    let (mut inferences, mut mistakes) = (Vec::with_capacity(steps.len()), Vec::new());
    for (index, step) in steps.iter().enumerate() {
        let proved: Option<Vec<&Theorem>> =
            step.premises.iter().map(|&premise| theorems[premise].as_ref()).collect();
        let verdict = match proved {
            _ if step.premises.len() < step.cites.len() => Err(None),
            Some(proved) => Theorem::infer(store, step.rule, &proved, &step.sequent)
                .map(|(theorem, inference)| (Some(theorem), inference))
                .map_err(Some),
            None => kernel::judge(store, step.rule, &stated(steps, &step.premises), &step.sequent)
                .map(|inference| (None, inference))
                .map_err(Some),
        };
        match verdict {
            Err(Some(violation)) => {
                mistakes.push(explain::violation(store, steps, index, violation))
            }
            Err(None) => mistakes.push(explain::citation(store, steps, index)),
            Ok(_) => {}
        }
        let (theorem, inference) = verdict.ok().unzip();
        theorems.push(theorem.flatten());
        inferences.push(inference);
    }
    let theorem = theorems.pop().flatten().filter(|_| mistakes.is_empty());
    Checked { derivation, inferences, mistakes, theorem }
}

fn stated<'d>(steps: &'d [Step], premises: &[usize]) -> Vec<&'d Sequent> {
    premises.iter().map(|&premise| &steps[premise].sequent).collect()
}

impl Checked {
    /// What the derivation proves, if every step is right.
    pub(crate) fn theorem(&self) -> Option<&Theorem> {
        self.theorem.as_ref()
    }

    /// An error for each wrong step.
    pub(crate) fn errors(&self, store: &Store) -> Vec<Problem> {
        self.mistakes.iter().map(|mistake| mistake.problem(store, &self.derivation)).collect()
    }

    /// A warning for each step that the conclusion does not use. A wrong derivation gets none,
    /// because a miscited premise would leave right steps unused.
    pub(crate) fn unused(&self) -> Vec<Problem> {
        let steps = self.derivation.steps.iter().zip(self.derivation.used());
        let unused = steps.filter(|&(_, used)| !used && self.theorem.is_some());
        let warn = |(step, _): (&Step, bool)| {
            let message = format!("the conclusion does not use step {}", step.label);
            Problem::warning(Code::UNUSED_STEP, step.span.clone(), message)
                .at_step(step.label)
                .hint("remove it, or cite it; the last step is the conclusion")
        };
        unused.map(warn).collect()
    }
}
