//! Formulas, terms and sequents, and the store that holds them.

mod formula;
mod language;
mod sequent;

pub(crate) use self::formula::{
    Connective, Formula, Name, Node, Quantifier, Store, Term, TermNode,
};
pub(crate) use self::language::Lang;
pub(crate) use self::sequent::{Context, Sequent, Statement};
