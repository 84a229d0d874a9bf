//! Tseytin's transformation: an equisatisfiable CNF of linear size, made by naming each compound
//! subformula and saying in a few clauses what the name means.

use crate::logic::ast::{Connective, Formula, Name, Node, Store};
use crate::logic::sat::clauses::Literal;
use crate::logic::semantics::circuit::{Circuit, CircuitGate};

/// A new proposition.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub(crate) name: Name,
    /// The subformula of the input that it stands for.
    pub(crate) subformula: Formula,
    /// The same, with its operands replaced by their names: `p0∨¬r`.
    pub(crate) gate: Formula,
    /// The clauses that say `name ↔ gate`.
    pub(crate) clauses: Vec<Formula>,
}

#[derive(Clone, Debug)]
pub(crate) struct Tseytin {
    pub(crate) input: Formula,
    /// Operands come before what is made of them.
    pub(crate) definitions: Vec<Definition>,
    /// The literal that stands for the whole input.
    pub(crate) root: Formula,
    /// `root` and the clauses of every definition.
    pub(crate) result: Formula,
}

/// The clauses that make `x` equivalent to `a op b`.
fn define(x: Literal, op: Connective, a: Literal, b: Literal, mut clause: impl FnMut(&[Literal])) {
    let clauses: &[&[Literal]] = match op {
        Connective::And => &[&[-x, a], &[-x, b], &[x, -a, -b]],
        Connective::Or => &[&[-x, a, b], &[x, -a], &[x, -b]],
        Connective::Implies => &[&[-x, -a, b], &[x, a], &[x, -b]],
        Connective::Iff => &[&[-x, -a, b], &[-x, a, -b], &[x, a, b], &[x, -a, -b]],
    };
    clauses.iter().for_each(|literals| clause(literals));
}

/// Gives `clause` each defining clause with the gate that it defines, and returns the literal of
/// every gate. The inputs are numbered first, then the new propositions. A negation needs no name.
pub(crate) fn encode(circuit: &Circuit, mut clause: impl FnMut(usize, &[Literal])) -> Vec<Literal> {
    let mut literals: Vec<Literal> = Vec::with_capacity(circuit.gates.len());
    let mut newest = circuit.inputs.len() as Literal;
    for (index, gate) in circuit.gates.iter().enumerate() {
        let literal = match *gate {
            CircuitGate::Input(position) => position as Literal + 1,
            CircuitGate::Not(a) => -literals[a as usize],
            CircuitGate::Constant(value) => {
                newest += 1;
                clause(index, &[if value { newest } else { -newest }]);
                newest
            }
            CircuitGate::Binary(op, a, b) => {
                newest += 1;
                let (a, b) = (literals[a as usize], literals[b as usize]);
                define(newest, op, a, b, |literals| clause(index, literals));
                newest
            }
        };
        literals.push(literal);
    }
    literals
}

pub(crate) fn transform(store: &mut Store, input: Formula) -> Tseytin {
    let circuit = Circuit::new(store, &[input]);
    let mut names = circuit.inputs.clone();
    let mut next = first_free_number(store, &names);
    let mut defined: Vec<(usize, Vec<Formula>)> = Vec::new();
    let literals = encode(&circuit, |gate, clause| {
        if defined.last().is_none_or(|&(last, _)| last != gate) {
            names.push(new_name(store, &mut next));
            defined.push((gate, Vec::new()));
        }
        let clause: Vec<_> = clause.iter().map(|&l| literal_formula(store, &names, l)).collect();
        if let Some((_, clauses)) = defined.last_mut() {
            clauses.push(store.chain(Connective::Or, &clause));
        }
    });
    let of_gate =
        |store: &mut Store, gate: u32| literal_formula(store, &names, literals[gate as usize]);
    let new_names = &names[circuit.inputs.len()..];
    let definitions = defined.into_iter().zip(new_names).map(|((index, clauses), &name)| {
        let subformula = circuit.formulas[index];
        let gate = match circuit.gates[index] {
            CircuitGate::Binary(op, a, b) => Node::Binary(op, of_gate(store, a), of_gate(store, b)),
            _ => store.node(subformula),
        };
        Definition { name, subformula, gate: store.add(gate), clauses }
    });
    let definitions: Vec<Definition> = definitions.collect();
    let root = of_gate(store, circuit.outputs[0]);
    let all = definitions.iter().flat_map(|definition| &definition.clauses).copied();
    let clauses: Vec<Formula> = [root].into_iter().chain(all).collect();
    Tseytin { input, definitions, root, result: store.chain(Connective::And, &clauses) }
}

fn literal_formula(store: &mut Store, names: &[Name], literal: Literal) -> Formula {
    let proposition = store.proposition(names[literal.unsigned_abs() as usize - 1]);
    if literal > 0 { proposition } else { store.not(proposition) }
}

/// One more than the largest `N` among the names `pN`.
fn first_free_number(store: &Store, names: &[Name]) -> u128 {
    let number = |&name: &Name| store.text(name).strip_prefix('p')?.parse::<u64>().ok();
    names.iter().filter_map(number).max().map_or(0, |largest| u128::from(largest) + 1)
}

/// The next name `pN`. The loop skips a name in the input whose number was too long to parse.
fn new_name(store: &mut Store, next: &mut u128) -> Name {
    loop {
        let text = format!("p{next}");
        *next += 1;
        if store.find_name(&text).is_none() {
            return store.name(&text);
        }
    }
}
