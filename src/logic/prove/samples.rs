//! The values of formulas in a thousand models. One in which the facts hold and a goal does not
//! shows that the goal need not be tried.

use std::hash::BuildHasher;

use rustc_hash::FxHashMap;

use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Node, Store};
use crate::logic::budget::SearchError;
use crate::logic::semantics::circuit::Circuit;

/// A bit for each model.
pub(super) type SampleValues = [u64; 16];
/// With no more propositions than this, the models are all that there are.
const EXHAUSTIVE: usize = 10;

/// The sample models, as the values of the formulas that have been asked about.
pub(super) struct SampleModels {
    values: FxHashMap<Formula, SampleValues>,
    propositions: usize,
}

impl SampleModels {
    pub(super) fn new(store: &mut Store, formula: Formula) -> Result<SampleModels, SearchError> {
        let inputs = Circuit::new(store, &[formula])?.inputs;
        let mut values = FxHashMap::default();
        for (index, &name) in inputs.iter().enumerate() {
            let column = std::array::from_fn(|word| sample_word(index, word as u64));
            values.insert(store.proposition(name), column);
        }
        Ok(SampleModels { values, propositions: inputs.len() })
    }

    /// Whether the samples are all the models that there are.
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
                let a = self.of(store, a);
                let b = self.of(store, b);
                std::array::from_fn(|at| match op {
                    Connective::And => a[at] & b[at],
                    Connective::Or => a[at] | b[at],
                    Connective::Implies => !a[at] | b[at],
                    Connective::Iff => !(a[at] ^ b[at]),
                })
            }
            // `new` has given every proposition its values, and refused all that is first-order.
            Node::False | Node::Atom(..) | Node::Quantified(..) => [0; 16],
        });
        self.values.insert(formula, values);
        values
    }
}

/// The values of the proposition at `index` in the 64 models of one word.
fn sample_word(index: usize, word: u64) -> u64 {
    if index >= EXHAUSTIVE {
        // Any values will do, so long as every run has the same.
        return rustc_hash::FxBuildHasher.hash_one([index as u64, word, 1]);
    }
    let mut values = 0;
    for bit in 0..64 {
        let model = word * 64 + bit;
        values |= (model >> index & 1) << bit;
    }
    values
}
