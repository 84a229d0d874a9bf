//! Where the commands of a block get the texts that they name.

use crate::diagnostic::{Code, Problem};

/// Gives a command the text of the block or the file that it names.
pub(crate) trait CommandInputs {
    /// The caller gives the problem its span.
    fn read(&self, name: &str) -> Result<String, Problem>;
}

/// For a block that is checked away from any book.
pub(crate) struct NoFiles;

impl CommandInputs for NoFiles {
    fn read(&self, _: &str) -> Result<String, Problem> {
        Err(Problem::error(
            Code::MISSING_INPUT,
            0..0,
            "no file can be read here; give the text itself",
        ))
    }
}
