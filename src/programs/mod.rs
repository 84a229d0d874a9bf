//! The programs that this crate installs. Each returns its exit status.

mod lap;
mod lap_doc;
mod mdbook_lap;
mod status;

pub use lap::lap;
pub use lap_doc::lap_doc;
pub use mdbook_lap::mdbook_lap;
