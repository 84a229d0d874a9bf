//! Normal forms of propositional formulas.

mod distribute;
mod nnf;
mod rewrite;
pub(crate) mod tseytin;

pub(crate) use rewrite::Rewrite;

use super::effort::{Effort, Refusal, Trace};
use super::syntax::{Connective, Formula, Node, Store};
use crate::limits::{self, deeper};
use rewrite::Rewriter;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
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
pub(crate) fn misfit(store: &Store, form: Form, formula: Formula) -> Option<Formula> {
    let (outer, inner) = match form {
        Form::Dnf => (Connective::Or, Connective::And),
        Form::Cnf | Form::Nnf => (Connective::And, Connective::Or),
    };
    let groups = store.operands(outer, formula).into_iter();
    groups.flat_map(|group| store.operands(inner, group)).find_map(|part| match store.node(part) {
        Node::Binary(Connective::And, ..) if form == Form::Nnf => {
            deeper(|| misfit(store, form, part))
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
    form: Form,
    input: Formula,
    effort: &mut Effort,
) -> Result<Conversion, Refusal> {
    // The NNF has the literals of the formula with `↔` unfolded.
    if store.size(store.meaning(input)) > limits::LITERALS {
        return Err(Refusal::TooManyLiterals);
    }
    let mut rewriter = Rewriter::new(store, effort);
    let nnf = rewriter.nnf(input)?;
    let result = match form {
        Form::Nnf => nnf,
        Form::Cnf => rewriter.two_levels(nnf, Connective::And, Connective::Or)?,
        Form::Dnf => rewriter.two_levels(nnf, Connective::Or, Connective::And)?,
    };
    Ok(Conversion { input, steps: rewriter.steps, result })
}
