//! How proofs are written down: symbols, the names and schemas of rules, and steps.

mod derivation;
mod fitch_proof;
mod justification;
mod lemma;
mod print;
mod schema;
mod spelling;
mod system;

pub(crate) use self::derivation::{Derivation, Step};
pub(crate) use self::fitch_proof::{
    Citation, CitedRule, FitchProof, LineRole, ProofLine, Subproof, justification_text,
};
pub(crate) use self::justification::{DerivedRule, Justification, RuleScope};
pub(crate) use self::lemma::{Lemma, LemmaList};
pub(crate) use self::print::{Print, PrintedSymbol, SymbolSink, brief_in_syntax};
pub(crate) use self::schema::RuleSchema;
pub(crate) use self::system::{
    CitationSchema, FreshNames, ProofStyle, RuleForm, System, SystemRule,
};
