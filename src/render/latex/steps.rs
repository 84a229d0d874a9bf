//! What the LaTeX views of one derivation share: each step's sequent, rule and citations.

use super::math;
use crate::logic::ast::Store;
use crate::logic::proof::CheckedDerivation;
use crate::render::layout::numbering::StepNumbers;

/// A derivation with the numbers of its steps.
pub(super) struct LatexSteps<'a> {
    pub(super) store: &'a Store,
    pub(super) checked: &'a CheckedDerivation,
    pub(super) numbering: StepNumbers,
}

impl LatexSteps<'_> {
    pub(super) fn sequent(&self, step: usize) -> String {
        math::formula(self.store, &self.checked.derivation.steps[step])
    }

    pub(super) fn rule(&self, step: usize) -> String {
        format!("${}$", math::rule(self.checked.derivation.steps[step].rule.name()))
    }

    /// The rule and the numbers that it cites.
    pub(super) fn justification(&self, step: usize) -> String {
        let mut out = self.rule(step);
        for (index, number) in
            self.numbering.cited(&self.checked.derivation, step).iter().enumerate()
        {
            out += if index == 0 { " " } else { ", " };
            out += &number.to_string();
        }
        out
    }
}
