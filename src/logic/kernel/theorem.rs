//! The type that only the kernel can make.

use super::check_step::{Inference, check_step};
use super::rule::Rule;
use super::violation::Violation;
use crate::logic::ast::{Sequent, Store};

/// A sequent that has a derivation.
#[derive(Clone, Debug)]
pub(crate) struct Theorem(Sequent);

impl Theorem {
    /// Concludes a sequent from theorems of the same store, if the rule allows it.
    pub(crate) fn infer(
        store: &mut Store,
        rule: Rule,
        premises: &[&Theorem],
        conclusion: &Sequent,
    ) -> Result<(Theorem, Inference), Violation> {
        let premises: Vec<&Sequent> = premises.iter().map(|theorem| &theorem.0).collect();
        let inference = check_step(store, rule, &premises, conclusion)?;
        Ok((Theorem(conclusion.clone()), inference))
    }

    pub(crate) fn sequent(&self) -> &Sequent {
        &self.0
    }
}
