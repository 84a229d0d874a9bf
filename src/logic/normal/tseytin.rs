//! Tseytin's transformation: an equisatisfiable CNF of linear size, made by naming each compound
//! subformula and saying in a few clauses what the name means.

use super::clauses::{Literal, position};
use crate::logic::ast::{Connective, Formula, FormulaSyntax, Name, Store};
use crate::logic::budget::SearchError;
use crate::logic::parse::with_subscript;
use crate::logic::semantics::circuit::{Circuit, CircuitGate};

/// A new proposition.
#[derive(Clone, Debug)]
pub(crate) struct TseytinDefinition {
    pub(crate) name: Name,
    /// The subformula of the input that it stands for.
    pub(crate) subformula: Formula,
    /// The same, with its operands replaced by their names: `p0∨¬r`.
    pub(crate) gate: Formula,
    /// The clauses that say `name ↔ gate`.
    pub(crate) clauses: Vec<Formula>,
}

/// A formula, its equisatisfiable CNF, and the definitions that lead there.
#[derive(Clone, Debug)]
pub(crate) struct Tseytin {
    pub(crate) input: Formula,
    /// Operands come before what is made of them.
    pub(crate) definitions: Vec<TseytinDefinition>,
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
    for literals in clauses {
        clause(literals);
    }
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
                let a = literals[a as usize];
                let b = literals[b as usize];
                define(newest, op, a, b, |literals| clause(index, literals));
                newest
            }
        };
        literals.push(literal);
    }
    literals
}

/// The CNF of a propositional formula, with a definition for each new proposition.
pub(crate) fn transform(store: &mut Store, input: Formula) -> Result<Tseytin, SearchError> {
    let circuit = Circuit::new(store, &[input])?;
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
    let new_names = &names[circuit.inputs.len()..];
    let mut definitions = Vec::with_capacity(defined.len());
    for ((index, clauses), &name) in defined.into_iter().zip(new_names) {
        let subformula = circuit.formulas[index];
        let gate = match circuit.gates[index] {
            CircuitGate::Binary(op, a, b) => {
                let left = literal_formula(store, &names, literals[a as usize]);
                let right = literal_formula(store, &names, literals[b as usize]);
                store.binary(op, left, right)
            }
            _ => subformula,
        };
        definitions.push(TseytinDefinition { name, subformula, gate, clauses });
    }
    let root = literal_formula(store, &names, literals[circuit.outputs[0] as usize]);
    let mut clauses = vec![root];
    for definition in &definitions {
        clauses.extend(&definition.clauses);
    }
    let result = store.chain(Connective::And, &clauses);
    Ok(Tseytin { input, definitions, root, result })
}

fn literal_formula(store: &mut Store, names: &[Name], literal: Literal) -> Formula {
    let proposition = store.proposition(names[position(literal)]);
    if literal > 0 { proposition } else { store.not(proposition) }
}

/// One more than the largest `N` among the names `pN`.
fn first_free_number(store: &Store, names: &[Name]) -> u128 {
    let mut free = 0;
    for &name in names {
        if let Some(digits) = store.text(name).strip_prefix('p')
            && let Ok(number) = digits.parse::<u64>()
        {
            free = free.max(u128::from(number) + 1);
        }
    }
    free
}

/// The next name `pN` that the store does not have, spelled as its notation reads it back.
fn new_name(store: &mut Store, next: &mut u128) -> Name {
    loop {
        let text = match store.notation().syntax {
            FormulaSyntax::Lap => format!("p{next}"),
            FormulaSyntax::Forallx => with_subscript(&format!("P{next}")),
            FormulaSyntax::Lpl | FormulaSyntax::HuthRyan => with_subscript(&format!("p{next}")),
        };
        *next += 1;
        if store.find_name(&text).is_none() {
            return store.name(&text);
        }
    }
}
