//! Checks a Fitch proof in any system, by turning each of its lines into steps of the kernel.
//!
//! Nothing here is trusted. The scopes, the schemas and the expansions hold a proof to its book's
//! rules, but what it proves is the [`Theorem`](crate::logic::kernel::Theorem) of its last line.

mod abbreviations;
mod chains;
mod check_lines;
mod checked;
mod citations;
mod expansions;
mod explain;
mod hint;
mod inference;
mod kernel_steps;
mod lap_text;
mod lemma;
mod mismatch;
mod patterns;
mod quantifiers;
mod replay;

pub(crate) use self::check_lines::check_fitch;
pub(crate) use self::checked::{CheckedFitch, LineVerdict};
pub(crate) use self::citations::CitationTarget;
pub(crate) use self::inference::ConsequenceVerdict;
