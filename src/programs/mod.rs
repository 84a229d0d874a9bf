//! The programs that this crate installs. Each returns its exit status.

mod lap_doc;

pub use lap_doc::lap_doc;
