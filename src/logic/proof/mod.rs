//! Takes a derivation through the kernel, step by step, and explains the steps that it refuses.

mod explain;
mod hint;
mod misfit;
mod open;

pub(crate) use self::explain::{Mistake, listed};
use self::open::OpenGoal;
use super::ast::{Sequent, Store};
use super::derived::{BuildError, RuleExpander, RuleInstance, RuleMismatch};
use super::kernel;
use super::kernel::{Inference, Theorem};
use super::notation::{Derivation, Justification, Step};
use crate::diagnostic::{Code, Problem};

/// A derivation with the kernel's verdict on each step.
#[derive(Clone, Debug)]
pub(crate) struct CheckedDerivation {
    pub(crate) derivation: Derivation,
    /// For each step, what the kernel found, or nothing if the step is wrong or open.
    pub(crate) inferences: Vec<Option<Inference>>,
    /// The wrong steps, in order.
    pub(crate) mistakes: Vec<Mistake>,
    pub(crate) open: Vec<OpenGoal>,
    /// The error for derived rules whose primitive steps would pass a limit.
    pub(crate) refusal: Option<Problem>,
    /// The primitive steps of a right derivation that has derived ones.
    expansion: Option<Box<CheckedDerivation>>,
    theorem: Option<Theorem>,
}

/// Checks every step against what the steps it cites state, so that one wrong step hides no other.
pub(crate) fn check(store: &mut Store, derivation: Derivation) -> CheckedDerivation {
    let (inferences, mistakes, open, refusal, expansion, theorem) = Default::default();
    let mut checked =
        CheckedDerivation { derivation, inferences, mistakes, open, refusal, expansion, theorem };
    let (mut expander, mut theorems, mut uses) = (RuleExpander::default(), Vec::new(), Vec::new());
    for index in 0..checked.derivation.steps.len() {
        let (inference, theorem, found) =
            match checked.judge(store, &mut expander, &theorems, index) {
                Some(RightStep::Primitive(inference, theorem)) => (Some(inference), theorem, None),
                Some(RightStep::Derived(found)) => (Some(found.inference()), None, Some(found)),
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
enum RightStep {
    /// With its theorem, if its premises have theirs.
    Primitive(Inference, Option<Theorem>),
    Derived(RuleInstance),
}

fn stated<'d>(steps: &'d [Step], premises: &[usize]) -> Vec<&'d Sequent> {
    premises.iter().map(|&premise| &steps[premise].sequent).collect()
}

impl CheckedDerivation {
    /// Judges one step, and notes why it is not right if it is not.
    fn judge(
        &mut self,
        store: &mut Store,
        expander: &mut RuleExpander,
        theorems: &[Option<Theorem>],
        index: usize,
    ) -> Option<RightStep> {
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
                        .map(|(theorem, inference)| RightStep::Primitive(inference, Some(theorem))),
                    None => {
                        kernel::judge(store, rule, &stated(steps, &step.premises), &step.sequent)
                            .map(|inference| RightStep::Primitive(inference, None))
                    }
                };
                match verdict {
                    Ok(right) => return Some(right),
                    Err(violation) => explain::violation(store, steps, index, rule, violation),
                }
            }
            _ => match expander.fit(store, steps, index, &step.premises) {
                Ok(found) => return Some(RightStep::Derived(found)),
                Err(RuleMismatch::Template(failure)) if failure != BuildError::Wrong => {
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
    fn expand(
        &mut self,
        store: &mut Store,
        expander: &mut RuleExpander,
        uses: &[Option<RuleInstance>],
    ) {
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
                    None => self.fail(self.derivation.root(), BuildError::Wrong),
                }
            }
        }
    }

    fn fail(&mut self, index: usize, failure: BuildError) {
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
    pub(crate) fn expanded(self) -> CheckedDerivation {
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
