//! Telling people and programs what a run found.

mod github;
mod gradescope;
pub(crate) mod human;
pub(crate) mod json;
mod junit;
mod sarif;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::source::{FileProblem, Findings, paths};

/// The shape of a report. All but the first go to standard output.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub(crate) enum ReportFormat {
    /// Source lines and explanations, on standard error
    Human,
    /// One JSON object
    Json,
    /// Annotations for GitHub Actions
    Github,
    /// JUnit XML
    Junit,
    /// SARIF 2.1.0
    Sarif,
    /// The results of a Gradescope autograder
    Gradescope,
}

/// The outcome of a run.
pub(crate) struct Report<'a> {
    pub(crate) findings: &'a Findings,
    pub(crate) ok: bool,
    /// What the run did besides checking, for people only.
    pub(crate) remark: Option<String>,
}

impl Report<'_> {
    pub(crate) fn print(&self, format: ReportFormat) -> io::Result<()> {
        let text = match format {
            ReportFormat::Human => {
                return anstream::stderr().write_all(human::render(self).as_bytes());
            }
            ReportFormat::Json => json::render(self),
            ReportFormat::Github => github::render(self),
            ReportFormat::Junit => junit::render(self)?,
            ReportFormat::Sarif => sarif::render(self),
            ReportFormat::Gradescope => gradescope::render(self),
        };
        io::stdout().write_all(text.as_bytes())?;
        if matches!(format, ReportFormat::Github) { github::summarise(self) } else { Ok(()) }
    }
}

/// The message with its notes and hints, for a format that shows the source line itself.
fn explanation(found: &FileProblem) -> String {
    let problem = &found.problem;
    let hints = problem.hints.iter().map(|hint| format!("Hint: {hint}"));
    let lines = [problem.message.clone()].into_iter().chain(problem.notes.clone()).chain(hints);
    lines.collect::<Vec<_>>().join("\n")
}

/// The file's path from the top of its repository, or as it is shown if it is in none.
fn repository_path(found: &FileProblem) -> String {
    let path = Path::new(&found.file.name);
    let folder = paths::resolved(paths::folder_of(path));
    let workspace = || Some(paths::resolved(&PathBuf::from(std::env::var_os("GITHUB_WORKSPACE")?)));
    let inside = paths::work_tree(&folder).or_else(workspace).and_then(|top| {
        Some(paths::shown(&folder.strip_prefix(top).ok()?.join(path.file_name()?)))
    });
    inside.unwrap_or_else(|| found.file.name.clone())
}
