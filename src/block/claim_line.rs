//! One line of a block of formulas.

use crate::diagnostic::Span;
use crate::logic::ast::{Formula, Statement};

/// A line of the block.
pub(super) struct ClaimLine {
    pub(super) statement: Statement,
    /// A sequent stands here as the implication that says the same.
    pub(super) formula: Formula,
    pub(super) span: Span,
}
