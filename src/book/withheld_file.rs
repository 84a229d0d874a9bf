//! A file that students do not get, and why.

use std::fmt;
use std::path::Path;

use crate::diagnostic::Code;
use crate::source::FileProblem;

/// Why a file is withheld. Of several reasons, the first in this order is given.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum WithholdingReason {
    /// With the id of the exercise.
    Solution(String),
    /// No exercise uses the file, but it answers the one with this id.
    Answer(String),
    Hidden,
}

impl fmt::Display for WithholdingReason {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            WithholdingReason::Solution(id) => write!(formatter, "it holds the solution of `{id}`"),
            WithholdingReason::Answer(id) => {
                write!(formatter, "it answers `{id}`, and no page links to it")
            }
            WithholdingReason::Hidden => {
                write!(formatter, "it holds what a hidden block keeps off the page")
            }
        }
    }
}

/// A file that was left out.
#[derive(Clone, Debug)]
pub(crate) struct WithheldFile {
    /// The path as reports show it.
    pub(crate) file: String,
    pub(crate) reason: WithholdingReason,
}

impl WithheldFile {
    /// What there is to say of the file where mdBook makes the site, since it copies every file.
    pub(crate) fn exposed(&self) -> FileProblem {
        let message = format!("mdBook will publish this file, although {}", self.reason);
        FileProblem::about(Path::new(&self.file), Code::EXPOSED_SOLUTION, message)
            .warning()
            .hint("move it out of the source folder; a preprocessor cannot withhold a file")
    }
}

impl fmt::Display for WithheldFile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Withheld {}: {}", self.file, self.reason)
    }
}
