//! Formulas, terms and sequents, and the store that holds them.

mod connective;
mod copy;
mod formula;
mod language;
mod notation;
mod sequent;
mod substitution;

pub(crate) use self::connective::{Connective, Quantifier};
pub(crate) use self::formula::{Formula, Name, Node, Store, Term, TermNode};
pub(crate) use self::language::Lang;
pub(crate) use self::notation::{FormulaSyntax, Notation, Sign};
pub(crate) use self::sequent::{Context, Sequent, Statement};
