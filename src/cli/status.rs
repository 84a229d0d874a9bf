//! The exit status of `lap-doc` and `mdbook-lap`.

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use crate::output::report::Report;

const CONTENT_IS_WRONG: u8 = 1;
const COULD_NOT_RUN: u8 = 2;

/// `printed` is the outcome of writing the report.
pub(super) fn of(report: &Report, printed: io::Result<()>) -> ExitCode {
    match printed {
        // A reader such as `head` may leave early; the verdict stands.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            let _ = writeln!(io::stderr(), "error: cannot write the report: {error}");
            COULD_NOT_RUN.into()
        }
        _ if report.findings.stopped() => COULD_NOT_RUN.into(),
        _ if !report.ok => CONTENT_IS_WRONG.into(),
        _ => ExitCode::SUCCESS,
    }
}
