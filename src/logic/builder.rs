//! Puts a derivation together from primitive steps, each of which the kernel has judged.

use crate::limits::{self, grouped};
use crate::logic::kernel::{self, Inference};
use crate::logic::syntax::{Context, Derivation, Justification, Step};
use crate::logic::{Formula, Rule, Sequent, Store};

/// Why a step could not be added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    Wrong,
    TooManySteps,
    TooLarge,
}

impl Failure {
    /// The limit that was passed, if one was.
    pub(crate) fn limit(self) -> Option<String> {
        match self {
            Failure::Wrong => None,
            Failure::TooManySteps => Some(format!("the limit of {} steps", grouped(limits::STEPS))),
            Failure::TooLarge => {
                Some(format!("the limit of {} atoms", grouped(limits::WRITTEN_OUT)))
            }
        }
    }
}

/// The atoms in all the steps so far, which several builders may share.
#[derive(Default)]
pub(crate) struct Allowance(u64);

pub(crate) struct Builder<'a> {
    pub(crate) store: &'a mut Store,
    allowance: &'a mut Allowance,
    pub(super) steps: Vec<Step>,
    pub(super) inferences: Vec<Inference>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(store: &'a mut Store, allowance: &'a mut Allowance) -> Builder<'a> {
        Builder { store, allowance, steps: Vec::new(), inferences: Vec::new() }
    }

    /// Adds a step, and gives its position.
    pub(crate) fn push(
        &mut self,
        rule: Rule,
        context: &Context,
        succedent: Formula,
        premises: &[usize],
    ) -> Result<usize, Failure> {
        let sequent = Sequent { context: context.clone(), succedent };
        self.allowance.0 += sequent.formulas().map(|formula| self.store.size(formula)).sum::<u64>();
        if self.steps.len() == limits::STEPS {
            return Err(Failure::TooManySteps);
        } else if self.allowance.0 > limits::WRITTEN_OUT {
            return Err(Failure::TooLarge);
        }
        let stated: Vec<_> = premises.iter().map(|&premise| &self.steps[premise].sequent).collect();
        self.inferences
            .push(kernel::judge(self.store, rule, &stated, &sequent).map_err(|_| Failure::Wrong)?);
        let (rule, premises) = (Justification::Primitive(rule), premises.to_vec());
        self.steps.push(Step {
            label: 0,
            sequent,
            named: None,
            rule,
            cites: Vec::new(),
            premises,
            span: 0..0,
        });
        Ok(self.steps.len() - 1)
    }

    /// The steps that `root` rests on, numbered from 1.
    pub(crate) fn finish(mut self, root: usize) -> Derivation {
        self.steps.truncate(root + 1);
        let mut derivation =
            Derivation { constants: Vec::new(), contexts: Vec::new(), steps: self.steps };
        let (used, mut places) = (derivation.used(), Vec::new());
        for (mut step, used) in std::mem::take(&mut derivation.steps).into_iter().zip(used) {
            places.push(derivation.steps.len());
            step.premises.iter_mut().for_each(|premise| *premise = places[*premise]);
            step.cites = step.premises.iter().map(|&premise| premise as u64 + 1).collect();
            step.label = derivation.steps.len() as u64 + 1;
            derivation.steps.extend(used.then_some(step));
        }
        derivation
    }
}
