//! What goes where in each view of a derivation. A step is named by its position throughout.

pub(crate) mod fitch;
mod numbering;
pub(crate) mod tree;

pub(crate) use numbering::Numbering;
