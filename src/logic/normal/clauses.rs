//! A CNF as the solvers see it: a list of lists of numbers.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::logic::ast::{Connective, Formula, Name, Node, Store};
use crate::logic::budget::SearchError;
use crate::logic::notation::Print;
use crate::logic::semantics::require_propositional;

/// `k` for the `k`th proposition, counting from 1, and `-k` for its negation.
pub(crate) type Literal = i32;

/// A disjunction of literals.
pub(crate) type Clause = Vec<Literal>;

/// The position of a literal's proposition, counting from 0.
pub(crate) fn position(literal: Literal) -> usize {
    literal.unsigned_abs() as usize - 1
}

/// A conjunction of clauses, with the names that their numbers stand for.
#[derive(Clone, Debug)]
pub(crate) struct Cnf {
    /// In order of first appearance.
    pub(crate) propositions: Vec<Name>,
    pub(crate) clauses: Vec<Clause>,
}

impl Cnf {
    /// The clauses of a formula in CNF, however it is grouped, in the order written.
    /// `⊥` adds nothing to its clause, and `⊤` removes its clause.
    pub(crate) fn new(store: &Store, formula: Formula) -> Result<Cnf, SearchError> {
        require_propositional(store, formula)?;
        let mut propositions = IndexSet::<Name, FxBuildHasher>::default();
        let mut clauses = Vec::new();
        for disjunction in store.operands(Connective::And, formula) {
            let mut clause = Vec::new();
            let mut satisfied = false;
            for part in store.operands(Connective::Or, disjunction) {
                let (sign, atom) = match store.node(part) {
                    Node::Not(inner) => (-1, inner),
                    _ => (1, part),
                };
                match (store.node(atom), store.truth_value(part)) {
                    (Node::Atom(name, _), _) => {
                        let (index, _) = propositions.insert_full(name);
                        clause.push(sign * (index as Literal + 1));
                    }
                    (_, Some(value)) => satisfied |= value,
                    _ => return Err(SearchError::NotCnf(part.brief(store))),
                }
            }
            if !satisfied {
                clauses.push(clause);
            }
        }
        Ok(Cnf { propositions: propositions.into_iter().collect(), clauses })
    }
}

/// Puts clauses in DPLL's order: each with its distinct literals rising, none with both signs of
/// a proposition, none twice, shorter ones first and then lexicographically.
pub(crate) fn canonical(mut clauses: Vec<Clause>) -> Vec<Clause> {
    for clause in &mut clauses {
        clause.sort_unstable();
        clause.dedup();
    }
    clauses.retain(|clause| !clause.iter().any(|literal| clause.binary_search(&-literal).is_ok()));
    clauses.sort_unstable_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    clauses.dedup();
    clauses
}
