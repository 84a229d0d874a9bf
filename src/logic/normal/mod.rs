//! Normal forms of propositional formulas.

mod distribute;
mod nnf;
mod rewrite;
pub(crate) mod tseytin;

use self::rewrite::{Rewrite, Rewriter};
use super::ast::{Connective, Formula, Node, Store};
use super::budget::{Budget, SearchError, Trace};
use crate::diagnostic::limits;
use crate::diagnostic::limits::with_stack;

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

/// The first part of a propositional formula that keeps it from being in the form.
pub(crate) fn misfit(store: &Store, form: NormalForm, formula: Formula) -> Option<Formula> {
    let (outer, inner) = match form {
        NormalForm::Dnf => (Connective::Or, Connective::And),
        NormalForm::Cnf | NormalForm::Nnf => (Connective::And, Connective::Or),
    };
    let groups = store.operands(outer, formula).into_iter();
    groups.flat_map(|group| store.operands(inner, group)).find_map(|part| match store.node(part) {
        Node::Binary(Connective::And, ..) if form == NormalForm::Nnf => {
            with_stack(|| misfit(store, form, part))
        }
        Node::Binary(..) => Some(part),
        Node::Not(negated) => {
            matches!(store.node(negated), Node::Not(_) | Node::Binary(..)).then_some(part)
        }
        _ => None,
    })
}

pub(crate) fn convert(
    store: &mut Store,
    form: NormalForm,
    input: Formula,
    effort: &mut Budget,
) -> Result<Conversion, SearchError> {
    // The NNF has the literals of the formula with `↔` unfolded.
    if store.size(store.meaning(input)) > limits::LITERALS {
        return Err(SearchError::TooManyLiterals);
    }
    let mut rewriter = Rewriter::new(store, effort);
    let nnf = rewriter.nnf(input)?;
    let result = match form {
        NormalForm::Nnf => nnf,
        NormalForm::Cnf => rewriter.two_levels(nnf, Connective::And, Connective::Or)?,
        NormalForm::Dnf => rewriter.two_levels(nnf, Connective::Or, Connective::And)?,
    };
    Ok(Conversion { input, steps: rewriter.steps, result })
}
