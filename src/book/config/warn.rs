//! The setting `warn`, which lets a book be built while its prose still has faults.

use super::values::{TomlValue, items, string, wrong};
use crate::diagnostic::{Code, Problem, Severity};

const EXCUSABLE: [Code; 3] = [Code::BROKEN_LINK, Code::MATH, Code::MISSING_INPUT];

/// The codes that are warnings in prose.
#[derive(Clone, Debug, Default)]
pub(crate) struct WarnSetting(Vec<Code>);

impl WarnSetting {
    pub(super) fn read(value: &TomlValue) -> Result<WarnSetting, Problem> {
        let mut codes = Vec::new();
        for item in items(value) {
            let name = string(item)?;
            let Some(code) = EXCUSABLE.into_iter().find(|code| code.0 == name) else {
                let names = EXCUSABLE.map(|code| code.0);
                let problem = wrong(item, format!("`{name}` cannot be made a warning"))
                    .note(format!("`warn` takes {}, and never excuses a block", names.join(", ")));
                return Err(problem.suggest(&name, names));
            };
            codes.push(code);
        }
        Ok(WarnSetting(codes))
    }

    /// Makes an error of the prose a warning, or else tells the author how to.
    pub(crate) fn apply(&self, problem: &mut Problem) {
        if problem.is_error() && EXCUSABLE.contains(&problem.code) {
            self.apply_as(problem.code, problem);
        }
    }

    /// The same for an error that counts as `code`, whatever its own.
    pub(crate) fn apply_as(&self, code: Code, problem: &mut Problem) {
        if self.0.contains(&code) {
            problem.severity = Severity::Warning;
        } else {
            let hint = format!(
                "to build all the same, set `warn = [\"{}\"]` under [preprocessor.lap] in book.toml",
                code.0
            );
            problem.hints.push(hint);
        }
    }
}
