//! Proof systems: each is one textbook's way of writing formulas and proofs, as a table.

mod built_in;
mod describe;
mod rule_form;
mod table;

pub(crate) use self::rule_form::{CitationSchema, RuleForm};
pub(crate) use self::table::{FreshNames, ProofStyle, System, SystemRule};
