//! The `mdbook-lap` program, which speaks mdBook's protocol for preprocessors.

use std::io::{self, Read, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use super::status;
use crate::output::mdbook;
use crate::output::report::{Report, ReportFormat};

/// The mdBook preprocessor of lap-doc. To use it, add [preprocessor.lap] to book.toml
#[derive(Parser)]
#[command(name = "mdbook-lap", version)]
struct PreprocessorArguments {
    #[command(subcommand)]
    command: Option<PreprocessorCommand>,
}

#[derive(Subcommand)]
enum PreprocessorCommand {
    /// Succeed for every renderer, so that none prints an unchecked proof
    Supports { renderer: String },
}

/// Runs `mdbook-lap` with the arguments of this process.
pub fn mdbook_lap() -> ExitCode {
    if PreprocessorArguments::parse().command.is_some() {
        return ExitCode::SUCCESS;
    }
    let mut message = Vec::new();
    // What could not be read shows as a message that is cut short.
    let _ = io::stdin().read_to_end(&mut message);
    let (findings, answer) = mdbook::preprocess(&message);
    let report = Report { findings: &findings, ok: answer.is_some(), remark: None };
    let told =
        if findings.diagnostics.is_empty() { Ok(()) } else { report.print(ReportFormat::Human) };
    let answered = io::stdout().write_all(answer.unwrap_or_default().as_bytes());
    status::of(&report, told.and(answered))
}
