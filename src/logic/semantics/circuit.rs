//! Truth: a formula as a list of its distinct subformulas, evaluated from the inside out.

use rustc_hash::FxHashMap;

use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Name, Node, Store};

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
    /// The formulas must not be first-order.
    pub(crate) fn new(store: &Store, formulas: &[Formula]) -> Circuit {
        let (mut circuit, mut known) = (Circuit::default(), FxHashMap::default());
        circuit.outputs = formulas.iter().map(|&f| circuit.add(store, f, &mut known)).collect();
        circuit
    }

    fn add(&mut self, store: &Store, formula: Formula, known: &mut FxHashMap<Formula, u32>) -> u32 {
        if let Some(&position) = known.get(&formula) {
            return position;
        }
        let gate = with_stack(|| match store.node(formula) {
            Node::False => CircuitGate::Constant(false),
            Node::True => CircuitGate::Constant(true),
            Node::Not(a) => CircuitGate::Not(self.add(store, a, known)),
            Node::Binary(op, a, b) => {
                CircuitGate::Binary(op, self.add(store, a, known), self.add(store, b, known))
            }
            Node::Atom(name, _) | Node::Quantified(_, name, _) => {
                self.inputs.push(name);
                CircuitGate::Input(self.inputs.len() as u32 - 1)
            }
        });
        let position = self.gates.len() as u32;
        self.gates.push(gate);
        self.formulas.push(formula);
        known.insert(formula, position);
        position
    }

    /// The value of every gate, given the value of every input.
    pub(crate) fn evaluate(&self, assignment: &[bool]) -> Vec<bool> {
        let mut values: Vec<bool> = Vec::with_capacity(self.gates.len());
        for gate in &self.gates {
            values.push(match *gate {
                CircuitGate::Constant(value) => value,
                CircuitGate::Input(position) => assignment[position as usize],
                CircuitGate::Not(a) => !values[a as usize],
                CircuitGate::Binary(op, a, b) => match (op, values[a as usize], values[b as usize])
                {
                    (Connective::And, a, b) => a & b,
                    (Connective::Or, a, b) => a | b,
                    (Connective::Implies, a, b) => !a | b,
                    (Connective::Iff, a, b) => a == b,
                },
            });
        }
        values
    }

    /// The value of the first formula.
    pub(crate) fn value(&self, assignment: &[bool]) -> bool {
        self.evaluate(assignment)[self.outputs[0] as usize]
    }
}
