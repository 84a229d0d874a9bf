//! Structures as figures show them.

use crate::logic::semantics::{Explanation, Structure};

/// A structure, and why some formulas have their values in it.
#[derive(Clone, Debug)]
pub(crate) struct ExplainedStructure {
    pub(crate) structure: Structure,
    /// Each premise, each axiom and then the conclusion of a sequent, or else each line.
    pub(crate) formulas: Vec<ExplainedFormula>,
}

/// A formula that has been evaluated in a structure.
#[derive(Clone, Debug)]
pub(crate) struct ExplainedFormula {
    pub(crate) role: FormulaRole,
    pub(crate) explanation: Explanation,
}

/// What a formula is to the claim that it is part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FormulaRole {
    Premise,
    /// An axiom of the theory that the block uses.
    Axiom,
    Conclusion,
    /// A formula that is no part of a sequent.
    Line,
}
