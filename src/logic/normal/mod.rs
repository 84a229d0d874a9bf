//! Normal forms of propositional formulas.

mod distribute;
mod nnf;
mod rewrite;
pub(crate) mod tseytin;

pub(crate) use rewrite::Rewrite;

use super::effort::{Effort, Refusal, Trace};
use super::syntax::{Connective, Formula, Store};
use crate::limits;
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
