//! Formulas, derivations and the algorithms on them. Nothing here touches a file or a clock.

mod builder;
mod derived;
pub(crate) mod effort;
pub(crate) mod kernel;
pub(crate) mod normal;
pub(crate) mod proof;
pub(crate) mod prove;
pub(crate) mod solve;
pub(crate) mod syntax;

pub(crate) use kernel::Rule;
pub(crate) use syntax::Lang;
pub(crate) use syntax::{Formula, Name, Sequent, Statement, Store};
