//! Derived rules. Nothing here is trusted: a use is turned into primitive steps, and a derivation
//! is right only if the kernel accepts those.
//!
//! Every derived rule but weakening is a propositional derivation, its *template*, with formulas
//! put for its propositions. The built-in rules and an author's own differ only in who wrote it.
//! But the kernel can also take an author's rule as one step, so its template is needed only where
//! the primitive steps are shown.

mod builder;
mod expander;
mod library;
mod matching;
mod template;
mod weaken;

pub(crate) use self::builder::{AtomCount, BuildError, DerivationBuilder};
pub(crate) use self::expander::RuleExpander;
pub(crate) use self::matching::{RuleInstance, RuleMismatch};
