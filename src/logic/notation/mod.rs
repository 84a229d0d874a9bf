//! How proofs are written down: symbols, the names and schemas of rules, and steps.

mod derivation;
mod justification;
mod print;
mod schema;
mod spelling;

pub(crate) use self::derivation::{Derivation, Step};
pub(crate) use self::justification::{DerivedRule, Justification, Lemma, RuleScope};
pub(crate) use self::print::{Print, Symbol, SymbolSink};
pub(crate) use self::schema::RuleSchema;
