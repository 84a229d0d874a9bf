//! Telling people and programs what a run found.

mod human;
mod json;

use std::io::{self, Write};

pub(crate) use self::human::diagnostic;
use crate::book::Findings;

/// The shape of a report.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub(crate) enum Format {
    /// Source lines and explanations, on standard error
    Human,
    /// One JSON object, on standard output
    Json,
}

/// The outcome of a run.
pub(crate) struct Report<'a> {
    pub(crate) findings: &'a Findings,
    pub(crate) ok: bool,
    /// What the run did besides checking, for people only.
    pub(crate) remark: Option<String>,
}

impl Report<'_> {
    pub(crate) fn print(&self, format: Format) -> io::Result<()> {
        match format {
            Format::Human => anstream::stderr().write_all(human::render(self).as_bytes()),
            Format::Json => writeln!(io::stdout(), "{}", json::render(self)),
        }
    }
}
