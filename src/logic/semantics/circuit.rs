//! Truth: a formula as a list of its distinct subformulas, evaluated from the inside out.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Valuation;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Name, Node, Store};
use crate::logic::budget::SearchError;

/// A subformula. Its operands are the positions of earlier gates.
#[derive(Clone, Copy, Debug)]
pub(crate) enum CircuitGate {
    Constant(bool),
    /// The position of a proposition among the inputs.
    Input(u32),
    Not(u32),
    Binary(Connective, u32, u32),
}

/// Some propositional formulas, ready to evaluate.
#[derive(Clone, Debug, Default)]
pub(crate) struct Circuit {
    /// The propositions, in order of first appearance.
    pub(crate) inputs: Vec<Name>,
    pub(crate) gates: Vec<CircuitGate>,
    /// The subformula that each gate computes.
    pub(crate) formulas: Vec<Formula>,
    /// The gate of each formula that the circuit was made from.
    pub(crate) outputs: Vec<u32>,
}

impl Circuit {
    /// Refuses a first-order formula, so whoever holds a circuit has only propositions.
    pub(crate) fn new(store: &Store, formulas: &[Formula]) -> Result<Circuit, SearchError> {
        let mut circuit = Circuit::default();
        let mut known = FxHashMap::default();
        for &formula in formulas {
            let output = circuit.add(store, formula, &mut known)?;
            circuit.outputs.push(output);
        }
        Ok(circuit)
    }

    /// Gives the position of the formula's gate, which is added unless it is `known`.
    fn add(
        &mut self,
        store: &Store,
        formula: Formula,
        known: &mut FxHashMap<Formula, u32>,
    ) -> Result<u32, SearchError> {
        if let Some(&position) = known.get(&formula) {
            return Ok(position);
        }
        let gate = match store.node(formula) {
            Node::False => CircuitGate::Constant(false),
            Node::True => CircuitGate::Constant(true),
            Node::Not(a) => CircuitGate::Not(with_stack(|| self.add(store, a, known))?),
            Node::Binary(op, a, b) => {
                let left = with_stack(|| self.add(store, a, known))?;
                let right = with_stack(|| self.add(store, b, known))?;
                CircuitGate::Binary(op, left, right)
            }
            Node::Atom(name, _) if !store.is_first_order(formula) => {
                self.inputs.push(name);
                CircuitGate::Input(self.inputs.len() as u32 - 1)
            }
            Node::Atom(..) | Node::Quantified(..) => return Err(SearchError::FirstOrder),
        };
        let position = self.gates.len() as u32;
        self.gates.push(gate);
        self.formulas.push(formula);
        known.insert(formula, position);
        Ok(position)
    }

    /// The value of every gate, given the value of every input.
    pub(crate) fn evaluate(&self, assignment: &[bool]) -> Vec<bool> {
        let mut values: Vec<bool> = Vec::with_capacity(self.gates.len());
        for gate in &self.gates {
            values.push(match *gate {
                CircuitGate::Constant(value) => value,
                CircuitGate::Input(position) => assignment[position as usize],
                CircuitGate::Not(a) => !values[a as usize],
                CircuitGate::Binary(op, a, b) => apply(op, values[a as usize], values[b as usize]),
            });
        }
        values
    }

    /// The subformulas that the valuation makes true.
    pub(crate) fn true_subformulas(&self, valuation: &Valuation) -> FxHashSet<Formula> {
        let values = self.evaluate(&valuation.values(&self.inputs));
        let mut true_ones = FxHashSet::default();
        for (&formula, value) in self.formulas.iter().zip(values) {
            if value {
                true_ones.insert(formula);
            }
        }
        true_ones
    }

    /// The value of the first formula.
    pub(crate) fn value(&self, assignment: &[bool]) -> bool {
        self.evaluate(assignment)[self.outputs[0] as usize]
    }
}

/// The truth table of a connective.
fn apply(op: Connective, a: bool, b: bool) -> bool {
    match op {
        Connective::And => a & b,
        Connective::Or => a | b,
        Connective::Implies => !a | b,
        Connective::Iff => a == b,
    }
}
