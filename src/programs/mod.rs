//! The programs that this crate installs. Each returns its exit status.

mod lap;
mod lap_doc;

pub use lap::lap;
pub use lap_doc::lap_doc;
