//! The values of formulas in a thousand models. One in which the facts hold and a goal does not
//! shows that the goal need not be tried.

use std::hash::BuildHasher;

use rustc_hash::FxHashMap;

use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Node, Store};
use crate::logic::semantics::circuit::Circuit;

/// A bit for each model.
pub(super) type SampleValues = [u64; 16];
/// With no more propositions than this, the models are all that there are.
const EXHAUSTIVE: usize = 10;

pub(super) struct SampleModels {
    values: FxHashMap<Formula, SampleValues>,
    propositions: usize,
}

impl SampleModels {
    pub(super) fn new(store: &mut Store, formula: Formula) -> SampleModels {
        let inputs = Circuit::new(store, &[formula]).inputs;
        let column = |index: usize| -> SampleValues {
            std::array::from_fn(|word| match index < EXHAUSTIVE {
                true => (0..64).map(|bit| ((word as u64 * 64 + bit) >> index & 1) << bit).sum(),
                // Any values will do for the others, so long as every run has the same.
                false => rustc_hash::FxBuildHasher.hash_one([index as u64, word as u64, 1]),
            })
        };
        let values = inputs
            .iter()
            .enumerate()
            .map(|(index, &name)| (store.proposition(name), column(index)));
        SampleModels { values: values.collect(), propositions: inputs.len() }
    }

    pub(super) fn are_all(&self) -> bool {
        self.propositions <= EXHAUSTIVE
    }

    pub(super) fn of(&mut self, store: &Store, formula: Formula) -> SampleValues {
        if let Some(&known) = self.values.get(&formula) {
            return known;
        }
        let values = with_stack(|| match store.node(formula) {
            Node::True => [!0; 16],
            Node::Not(a) => self.of(store, a).map(|word| !word),
            Node::Binary(op, a, b) => {
                let (a, b) = (self.of(store, a), self.of(store, b));
                std::array::from_fn(|at| match op {
                    Connective::And => a[at] & b[at],
                    Connective::Or => a[at] | b[at],
                    Connective::Implies => !a[at] | b[at],
                    Connective::Iff => !(a[at] ^ b[at]),
                })
            }
            _ => [0; 16],
        });
        *self.values.entry(formula).or_insert(values)
    }
}
