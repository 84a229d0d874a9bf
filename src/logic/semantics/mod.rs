//! What formulas mean: valuations and evaluation.

pub(crate) mod circuit;
