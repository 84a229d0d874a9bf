//! What formulas, sequents and derivations are, and how they are read and written.

mod declarations;
mod derivation;
pub(crate) mod dimacs;
mod formula;
mod guard;
mod justification;
mod lookalike;
mod misses;
mod parse;
pub(crate) mod print;
mod reader;
mod sequent;
pub(crate) mod spelling;
mod steps;

pub(crate) use declarations::starts_derivation;
pub(crate) use derivation::{Derivation, Step};
pub(crate) use formula::{Connective, Formula, Name, Node, Quantifier, Store, Term, TermNode};
pub(crate) use justification::{Derived, Justification, Lemma, Scope};
pub(crate) use reader::{Reader, skip_blank};
pub(crate) use sequent::{Context, Sequent, Statement};

/// Which formulas are allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lang {
    /// Propositional logic: no terms and no quantifiers.
    Pl,
    /// First-order logic.
    Fol,
}

impl Lang {
    pub(crate) fn from_name(name: &str) -> Option<Lang> {
        [Lang::Pl, Lang::Fol].into_iter().find(|lang| lang.name().eq_ignore_ascii_case(name))
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Lang::Pl => "pl",
            Lang::Fol => "fol",
        }
    }
}
