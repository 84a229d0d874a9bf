//! The `lap-doc` program: its arguments and its exit status.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

use super::status;
use crate::book::{self, Book, Config, Diagnostic, Findings, paths};
use crate::mdbook;
use crate::report::{Format, Report};
use crate::site;

/// Checks the proofs in a logic course written in Markdown, and typesets them
#[derive(Parser)]
#[command(name = "lap-doc", version)]
#[command(
    after_help = "Exit status: 0 if all holds, 1 if content is wrong, 2 if the job could not be done."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Check a book, then write its site
    Build {
        /// The book's folder
        #[arg(default_value = ".")]
        dir: PathBuf,
        /// Where the site goes [default: `build.build-dir` in book.toml, or DIR/book]
        #[arg(short, long, value_name = "OUT")]
        dest_dir: Option<PathBuf>,
        #[command(flatten)]
        reporting: Reporting,
    },
    /// Check books, folders or files, without writing a site
    Check {
        /// A book, a folder with `.md` and `.lap` files, or a file
        #[arg(default_value = ".", value_name = "PATH")]
        paths: Vec<PathBuf>,
        /// Rewrite expected output that has gone stale
        #[arg(long)]
        update: bool,
        #[command(flatten)]
        reporting: Reporting,
    },
    /// Add the preprocessor to an existing mdBook
    Install {
        /// The book's folder
        #[arg(default_value = ".")]
        dir: PathBuf,
    },
}

#[derive(Args)]
struct Reporting {
    /// The kind of report
    #[arg(long, value_enum, default_value = "human")]
    format: Format,
    /// Fail on warnings too
    #[arg(long)]
    deny_warnings: bool,
}

/// Runs `lap-doc` with the arguments of this process.
pub fn lap_doc() -> ExitCode {
    match Arguments::parse().command {
        Command::Build { dir, dest_dir, reporting } => build(&dir, dest_dir, &reporting),
        Command::Check { paths, update, reporting } => check(&paths, update, &reporting),
        Command::Install { dir } => done(mdbook::install::install(&dir)),
    }
}

/// Ends a command that checks nothing, with what it did or why it could not.
fn done(outcome: Result<String, Vec<Diagnostic>>) -> ExitCode {
    let findings = outcome.as_ref().err().cloned().unwrap_or_default().into();
    let report = Report { findings: &findings, ok: outcome.is_ok(), remark: None };
    let said = outcome.map_or_else(
        |errors| errors.iter().map(crate::report::diagnostic).collect(),
        |remark| remark + "\n",
    );
    status::of(&report, anstream::stderr().write_all(said.as_bytes()))
}

fn check(paths: &[PathBuf], update: bool, reporting: &Reporting) -> ExitCode {
    let findings = book::check(paths);
    if !update || findings.updates.is_empty() {
        return reporting.finish(&findings, None);
    }
    let (changed, errors) = book::update::apply(&findings.updates);
    let remark = (!changed.is_empty()).then(|| format!("Updated {}", changed.join(", ")));
    reporting.finish(&[book::check(paths), errors.into()].into_iter().collect(), remark)
}

fn build(folder: &Path, output: Option<PathBuf>, reporting: &Reporting) -> ExitCode {
    let book = Config::load(folder)
        .and_then(|config| Book::load(config, site::MEDIUM).map_err(|e| vec![e]));
    let mut book = match book {
        Ok(book) => book,
        Err(diagnostics) => return reporting.finish(&diagnostics.into(), None),
    };
    let output = output.unwrap_or_else(|| book.config.build_dir.clone());
    let mut remark = None;
    if book.findings.passes(reporting.deny_warnings) {
        match site::write(&book, &output) {
            Ok(()) => {
                remark = Some(format!("The site is at {}", paths::shown(&output.join(site::INDEX))))
            }
            Err(diagnostic) => book.findings.diagnostics.push(diagnostic),
        }
    }
    reporting.finish(&book.findings, remark)
}

impl Reporting {
    fn finish(&self, findings: &Findings, remark: Option<String>) -> ExitCode {
        let ok = findings.passes(self.deny_warnings);
        let report = Report { findings, ok, remark };
        status::of(&report, report.print(self.format))
    }
}
