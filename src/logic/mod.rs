//! Formulas, derivations and the algorithms on them.
//!
//! Each module uses only those above it. The blank lines keep them in this order.

pub(crate) mod ast;

pub(crate) mod kernel;

pub(crate) mod notation;

pub(crate) mod parse;

pub(crate) mod derived;

pub(crate) mod proof;

pub(crate) mod budget;

pub(crate) mod semantics;

pub(crate) mod normal;

pub(crate) mod sat;

pub(crate) mod prove;

pub(crate) mod herbrand;

pub(crate) mod translate;
