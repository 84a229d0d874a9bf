//! The arguments and the exit status of each program.

pub(crate) mod lap;
pub(crate) mod lap_doc;
pub(crate) mod mdbook_lap;
mod status;
