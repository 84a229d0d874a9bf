//! The terms that a formula speaks of, and the instances of a quantified formula.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Formula, Name, Node, Store, Term, TermNode};
use crate::logic::kernel::occurs_free;

/// Terms in the order in which they were met, each after its arguments.
pub(super) type KnownTerms = IndexSet<Term, FxBuildHasher>;

/// How the variables that the search invents begin. No text can have such a name.
const INVENTED: &str = "#";

/// A variable that occurs nowhere yet. It gets a proper name when the proof is written out.
pub(super) fn fresh_variable(store: &mut Store) -> Term {
    let stem = store.name(INVENTED);
    let name = store.new_name(stem);
    store.add_term(TermNode::Variable(name))
}

pub(super) fn is_invented(store: &Store, name: Name) -> bool {
    store.text(name).starts_with(INVENTED)
}

/// The arguments of a function symbol. A variable or a constant has none.
pub(super) fn arguments(store: &Store, term: Term) -> &[Term] {
    match store.term(term) {
        TermNode::Apply(_, list) => store.arguments(list),
        TermNode::Variable(_) | TermNode::Constant(_) => &[],
    }
}

/// Adds the terms of a formula that are ground: no quantifier binds a variable of theirs.
pub(super) fn collect_ground_terms(store: &Store, formula: Formula, found: &mut KnownTerms) {
    collect_in_formula(store, formula, &mut Vec::new(), found);
}

fn collect_in_formula(
    store: &Store,
    formula: Formula,
    bound: &mut Vec<Name>,
    found: &mut KnownTerms,
) {
    with_stack(|| match store.node(formula) {
        Node::False | Node::True => {}
        Node::Atom(_, list) => {
            for &term in store.arguments(list) {
                collect_in_term(store, term, bound, found);
            }
        }
        Node::Not(operand) => collect_in_formula(store, operand, bound, found),
        Node::Binary(_, left, right) => {
            collect_in_formula(store, left, bound, found);
            collect_in_formula(store, right, bound, found);
        }
        Node::Quantified(_, variable, body) => {
            bound.push(variable);
            collect_in_formula(store, body, bound, found);
            bound.pop();
        }
    });
}

/// Says whether the term itself is ground.
fn collect_in_term(store: &Store, term: Term, bound: &[Name], found: &mut KnownTerms) -> bool {
    if bound.is_empty() && found.contains(&term) {
        return true;
    }
    let mut ground = !matches!(store.term(term), TermNode::Variable(x) if bound.contains(&x));
    for &argument in arguments(store, term) {
        ground &= with_stack(|| collect_in_term(store, argument, bound, found));
    }
    if ground {
        found.insert(term);
    }
    ground
}

/// `φ[t/x]` for `∀x.φ` or `∃x.φ`, unless a quantifier in `φ` would capture a variable of `t`.
pub(super) fn instance(store: &mut Store, quantified: Formula, term: Term) -> Option<Formula> {
    let Node::Quantified(_, variable, body) = store.node(quantified) else { return None };
    if captures(store, body, variable, term) {
        return None;
    }
    Some(store.substitute(body, variable, term))
}

fn captures(store: &Store, formula: Formula, variable: Name, term: Term) -> bool {
    with_stack(|| match store.node(formula) {
        Node::False | Node::True | Node::Atom(..) => false,
        Node::Not(operand) => captures(store, operand, variable, term),
        Node::Binary(_, left, right) => {
            captures(store, left, variable, term) || captures(store, right, variable, term)
        }
        Node::Quantified(_, bound, _) if bound == variable => false,
        Node::Quantified(_, bound, body) if mentions(store, term, bound) => {
            occurs_free(store, variable, body)
        }
        Node::Quantified(_, _, body) => captures(store, body, variable, term),
    })
}

fn mentions(store: &Store, term: Term, variable: Name) -> bool {
    store.term(term) == TermNode::Variable(variable)
        || with_stack(|| arguments(store, term).iter().any(|&t| mentions(store, t, variable)))
}
