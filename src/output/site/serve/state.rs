//! What the builder tells the server, and the terminal.

use std::io::Write;
use std::sync::Arc;

use crate::output::site::layout::Site;

/// What a browser is shown.
#[derive(Clone, Default)]
pub(super) struct ServerState {
    /// Counts every attempt to build.
    pub(super) attempt: u64,
    /// The last good site, and the attempt that made it.
    pub(super) site: Option<(Arc<Site>, u64)>,
    /// The report of the last attempt, if it failed.
    pub(super) problems: String,
}

pub(super) fn tell(text: &str) {
    // The server is of use even if its terminal has gone.
    let _ = anstream::stderr().write_all(text.as_bytes());
}
