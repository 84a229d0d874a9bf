//! A problem, and the file in which it lies.

use std::path::Path;
use std::sync::Arc;

use super::file::{Position, SourceFile};
use crate::diagnostic::{Code, Problem, Severity};

/// A problem whose span lies in a real file.
#[derive(Clone, Debug)]
pub(crate) struct FileProblem {
    pub(crate) file: Arc<SourceFile>,
    /// Its span is within the file, on character boundaries.
    pub(crate) problem: Box<Problem>,
}

impl FileProblem {
    pub(crate) fn new(file: Arc<SourceFile>, mut problem: Problem) -> FileProblem {
        let start = file.text.floor_char_boundary(problem.span.start);
        problem.span = start..file.text.floor_char_boundary(problem.span.end).max(start);
        FileProblem { file, problem: Box::new(problem) }
    }

    /// An error about a file or folder as a whole.
    pub(crate) fn about(path: &Path, code: Code, message: impl Into<String>) -> FileProblem {
        let file = Arc::new(SourceFile::new(path, String::new()));
        FileProblem::new(file, Problem::error(code, 0..0, message))
    }

    pub(crate) fn unwritable(path: &Path, error: &std::io::Error) -> FileProblem {
        let message = format!("cannot write `{}`: {error}", super::paths::shown(path));
        FileProblem::about(path, Code::IO, message)
    }

    pub(crate) fn warning(mut self) -> FileProblem {
        self.problem.severity = Severity::Warning;
        self
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> FileProblem {
        self.problem.hints.push(hint.into());
        self
    }

    /// Only the code, the severity and the place.
    pub(crate) fn redacted(&self) -> FileProblem {
        let position = self.position();
        let blank = "\n".repeat(position.line - 1) + &" ".repeat(position.column);
        let span = blank.len() - 1..blank.len();
        let message = "there is a problem in a part of the book that students do not see";
        let mut problem = Problem::error(self.problem.code, span, message);
        problem.severity = self.problem.severity;
        let file = Arc::new(SourceFile::new(Path::new(&self.file.name), blank));
        FileProblem::new(file, problem).hint("to see it, run `lap-doc check` without `--answers`")
    }

    pub(crate) fn position(&self) -> Position {
        self.file.position(self.problem.span.start)
    }
}
