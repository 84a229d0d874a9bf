//! Takes a derivation through the kernel, step by step, and explains the steps that it refuses.

mod explain;
mod hint;
mod misfit;
mod open;
mod schema;

pub(crate) use explain::{Mistake, listed};
pub(crate) use open::OpenGoal;
pub(crate) use schema::Schema;

use super::builder::Failure;
use super::derived::{Expander, Misfit, Use};
use super::kernel::{self, Inference, Theorem};
use super::syntax::{Derivation, Justification, Sequent, Step, Store};
use crate::problem::{Code, Problem};

/// A derivation with the kernel's verdict on each step.
#[derive(Clone, Debug)]
pub(crate) struct Checked {
    pub(crate) derivation: Derivation,
    /// For each step, what the kernel found, or nothing if the step is wrong or open.
    pub(crate) inferences: Vec<Option<Inference>>,
    /// The wrong steps, in order.
    pub(crate) mistakes: Vec<Mistake>,
    pub(crate) open: Vec<OpenGoal>,
    /// The error for derived rules whose primitive steps would pass a limit.
    pub(crate) refusal: Option<Problem>,
    /// The primitive steps of a right derivation that has derived ones.
    expansion: Option<Box<Checked>>,
    theorem: Option<Theorem>,
}

/// Checks every step against what the steps it cites state, so that one wrong step hides no other.
pub(crate) fn check(store: &mut Store, derivation: Derivation) -> Checked {
    let (inferences, mistakes, open, refusal, expansion, theorem) = Default::default();
    let mut checked =
        Checked { derivation, inferences, mistakes, open, refusal, expansion, theorem };
    let (mut expander, mut theorems, mut uses) = (Expander::default(), Vec::new(), Vec::new());
    for index in 0..checked.derivation.steps.len() {
        let (inference, theorem, found) =
            match checked.judge(store, &mut expander, &theorems, index) {
                Some(Right::Primitive(inference, theorem)) => (Some(inference), theorem, None),
                Some(Right::Derived(found)) => (Some(found.inference()), None, Some(found)),
                None => (None, None, None),
            };
        checked.inferences.push(inference);
        theorems.push(theorem);
        uses.push(found);
    }
    if checked.inferences.iter().all(Option::is_some) {
        match uses.iter().any(Option::is_some) {
            true => checked.expand(store, &mut expander, &uses),
            false => checked.theorem = theorems.pop().flatten(),
        }
    }
    checked
}

/// A step that follows from what its premises state.
enum Right {
    /// With its theorem, if its premises have theirs.
    Primitive(Inference, Option<Theorem>),
    Derived(Use),
}

fn stated<'d>(steps: &'d [Step], premises: &[usize]) -> Vec<&'d Sequent> {
    premises.iter().map(|&premise| &steps[premise].sequent).collect()
}

impl Checked {
    /// Judges one step, and notes why it is not right if it is not.
    fn judge(
        &mut self,
        store: &mut Store,
        expander: &mut Expander,
        theorems: &[Option<Theorem>],
        index: usize,
    ) -> Option<Right> {
        let (steps, step) = (&self.derivation.steps, &self.derivation.steps[index]);
        let mistake = match step.rule {
            _ if step.premises.len() < step.cites.len() => explain::citation(store, steps, index),
            Justification::Open => {
                self.open.push(OpenGoal::new(store, step, index));
                return None;
            }
            Justification::Primitive(rule) => {
                let proved: Option<Vec<&Theorem>> =
                    step.premises.iter().map(|&p| theorems[p].as_ref()).collect();
                let verdict = match proved {
                    Some(proved) => Theorem::infer(store, rule, &proved, &step.sequent)
                        .map(|(theorem, inference)| Right::Primitive(inference, Some(theorem))),
                    None => {
                        kernel::judge(store, rule, &stated(steps, &step.premises), &step.sequent)
                            .map(|inference| Right::Primitive(inference, None))
                    }
                };
                match verdict {
                    Ok(right) => return Some(right),
                    Err(violation) => explain::violation(store, steps, index, rule, violation),
                }
            }
            _ => match expander.fit(store, steps, index, &step.premises) {
                Ok(found) => return Some(Right::Derived(found)),
                Err(Misfit::Template(failure)) if failure != Failure::Wrong => {
                    self.fail(index, failure);
                    return None;
                }
                Err(misfit) => misfit::explain(store, expander, steps, index, misfit),
            },
        };
        self.mistakes.push(mistake);
        None
    }

    /// Takes the theorem from the kernel's check of the primitive steps.
    fn expand(&mut self, store: &mut Store, expander: &mut Expander, uses: &[Option<Use>]) {
        match expander.expand(store, &self.derivation, uses) {
            Err((index, failure)) => self.fail(index, failure),
            Ok(primitive) => {
                let (expansion, claimed) =
                    (check(store, primitive), &self.derivation.conclusion().sequent);
                self.theorem = expansion
                    .theorem
                    .clone()
                    .filter(|theorem| theorem.sequent().same(store, claimed));
                match self.theorem {
                    Some(_) => self.expansion = Some(Box::new(expansion)),
                    None => self.fail(self.derivation.root(), Failure::Wrong),
                }
            }
        }
    }

    fn fail(&mut self, index: usize, failure: Failure) {
        let step = &self.derivation.steps[index];
        let Some(limit) = failure.limit() else {
            let reason = "the kernel refuses the primitive steps that it stands for".to_owned();
            self.mistakes.push(Mistake { index, reason, hints: Vec::new() });
            return self.inferences.iter_mut().skip(index).take(1).for_each(|found| *found = None);
        };
        let (label, rule) = (step.label, step.rule.name());
        let message =
            format!("in primitive steps, step {label} ({rule}) takes this derivation past {limit}");
        self.refusal.get_or_insert(
            Problem::error(Code::LIMIT, step.span.clone(), message).at_step(step.label),
        );
    }

    /// What the derivation proves, if every step is right.
    pub(crate) fn theorem(&self) -> Option<&Theorem> {
        self.theorem.as_ref()
    }

    /// The derivation in primitive steps if it is right, and otherwise as it was written.
    pub(crate) fn expanded(self) -> Checked {
        match self.expansion {
            Some(expansion) => *expansion,
            None => self,
        }
    }

    /// An error for each step that is wrong or open, in order.
    pub(crate) fn errors(&self, store: &Store) -> Vec<Problem> {
        let wrong = self.mistakes.iter().map(|mistake| mistake.problem(store, &self.derivation));
        let open =
            self.open.iter().map(|goal| goal.problem(store, &self.derivation.steps[goal.index]));
        let mut errors: Vec<_> = wrong.chain(open).chain(self.refusal.clone()).collect();
        errors.sort_by_key(|error| error.span.start);
        errors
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
