//! Normal forms of propositional formulas.

pub(crate) mod clauses;
mod distribute;
mod nnf;
mod rewrite;
pub(crate) mod tseytin;

use self::rewrite::{Rewrite, Rewriter};
use super::ast::{Connective, Formula, Node, Store};
use super::budget::{Budget, SearchError, Trace};
use super::semantics::require_propositional;
use crate::diagnostic::limits::{self, with_stack};

/// Negation, conjunctive or disjunctive normal form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NormalForm {
    Nnf,
    Cnf,
    Dnf,
}

/// A formula, an equivalent one in normal form, and the way from one to the other.
#[derive(Clone, Debug)]
pub(crate) struct Conversion {
    pub(crate) input: Formula,
    pub(crate) steps: Trace<Rewrite>,
    pub(crate) result: Formula,
}

/// The first part of a formula that keeps it from being in the form. A first-order part is
/// no literal.
pub(crate) fn offending_part(store: &Store, form: NormalForm, formula: Formula) -> Option<Formula> {
    let (outer, inner) = match form {
        NormalForm::Dnf => (Connective::Or, Connective::And),
        NormalForm::Cnf | NormalForm::Nnf => (Connective::And, Connective::Or),
    };
    for group in store.operands(outer, formula) {
        for part in store.operands(inner, group) {
            let offending = match store.node(part) {
                Node::Binary(Connective::And, ..) if form == NormalForm::Nnf => {
                    with_stack(|| offending_part(store, form, part))
                }
                _ if is_literal(store, part) => None,
                _ => Some(part),
            };
            if offending.is_some() {
                return offending;
            }
        }
    }
    None
}

/// Whether the formula is a proposition or a constant, or the negation of one.
fn is_literal(store: &Store, formula: Formula) -> bool {
    let atom = match store.node(formula) {
        Node::Not(negated) => negated,
        _ => formula,
    };
    matches!(store.node(atom), Node::Atom(..) | Node::True | Node::False)
        && !store.is_first_order(atom)
}

/// Rewrites a propositional formula into the form, one law at a time.
pub(crate) fn convert(
    store: &mut Store,
    form: NormalForm,
    input: Formula,
    budget: &mut Budget,
) -> Result<Conversion, SearchError> {
    require_propositional(store, input)?;
    // The NNF has the literals of the formula with `↔` unfolded.
    if store.size(store.meaning(input)) > limits::LITERALS {
        return Err(SearchError::TooManyLiterals);
    }
    let mut rewriter = Rewriter::new(store, budget);
    let nnf = rewriter.nnf(input)?;
    let result = match form {
        NormalForm::Nnf => nnf,
        NormalForm::Cnf => rewriter.two_levels(nnf, Connective::And, Connective::Or)?,
        NormalForm::Dnf => rewriter.two_levels(nnf, Connective::Or, Connective::And)?,
    };
    Ok(Conversion { input, steps: rewriter.steps, result })
}
