//! The settings for mathematics, ours and those of mdbook-katex.

use std::path::Path;
use std::sync::Arc;

use toml::de::DeTable;

use super::values::{TomlValue, string, table_of, wrong};
use crate::diagnostic::{Code, Problem};
use crate::markdown::{DelimiterPair, Delimiters, Macros};
use crate::source::{FileProblem, FileReader, SourceFile};

/// Whether and how the TeX in a book is typeset.
pub(crate) struct MathSettings {
    /// Whether TeX is looked for.
    pub(crate) enabled: bool,
    pub(crate) delimiters: Delimiters,
    pub(crate) macros: Macros,
    /// The text of mdbook-katex's file of macros.
    pub(crate) macro_file: String,
}

impl Default for MathSettings {
    fn default() -> MathSettings {
        MathSettings {
            enabled: true,
            delimiters: Delimiters::default(),
            macros: Macros::default(),
            macro_file: String::new(),
        }
    }
}

impl MathSettings {
    /// Takes in our own table of macros, which may use each other in any order.
    pub(super) fn add_macros(&mut self, table: &TomlValue) -> Result<(), Problem> {
        let mut defined = Vec::new();
        for (name, value) in table_of(table)? {
            let name = name.get_ref().trim_start_matches('\\');
            let body = string(value)?;
            self.macros.define(name, &body).map_err(|reason| wrong_macro(value, &reason))?;
            defined.push((name, body, value));
        }
        for (name, body, value) in defined {
            if let Some(reason) = self.macros.fault(name, &body) {
                return Err(wrong_macro(value, &reason));
            }
        }
        Ok(())
    }

    /// Takes in `[preprocessor.katex]`. It is another program's table, so its faults are warnings.
    pub(super) fn add_katex(
        &mut self,
        table: &DeTable,
        config: &Arc<SourceFile>,
        root: &Path,
        reader: &FileReader,
    ) -> Vec<FileProblem> {
        self.delimiters.as_in_katex = true;
        let mut problems = Vec::new();
        let mut warnings = Vec::new();
        for (key, value) in table {
            let outcome = match key.get_ref().as_ref() {
                "inline-delimiter" => pair(value, "$").map(|pair| self.delimiters.inline = pair),
                "block-delimiter" => pair(value, "$$").map(|pair| self.delimiters.display = pair),
                "macros" => read(value, root, reader).map(|file| warnings = self.add_file(&file)),
                _ => Ok(()),
            };
            problems.extend(outcome.err());
        }
        for problem in problems {
            let problem = Problem { code: Code::MATH, ..problem };
            warnings.push(FileProblem::new(config.clone(), problem).warning());
        }
        warnings
    }

    /// A line of the file is `\name:body`. Any line without a backslash in front is a comment.
    fn add_file(&mut self, file: &Arc<SourceFile>) -> Vec<FileProblem> {
        self.macro_file.clone_from(&file.text);
        let mut warnings = Vec::new();
        let mut start = 0;
        for line in file.text.split('\n') {
            let span = start..start + line.len();
            start = span.end + 1;
            let Some(definition) = line.strip_prefix('\\') else { continue };
            let outcome = match definition.split_once(':') {
                Some((name, body)) => self.macros.define(name.trim(), body),
                None => Err("it has no `:` after its name".to_owned()),
            };
            if let Err(reason) = outcome {
                let problem =
                    Problem::warning(Code::MATH, span, format!("this macro is wrong: {reason}"));
                warnings.push(FileProblem::new(file.clone(), problem));
            }
        }
        warnings
    }
}

fn wrong_macro(value: &TomlValue, reason: &str) -> Problem {
    wrong(value, format!("this macro is wrong: {reason}"))
}

fn read(value: &TomlValue, root: &Path, reader: &FileReader) -> Result<Arc<SourceFile>, Problem> {
    reader.text(&root.join(string(value)?)).map_err(|error| error.named_at(value.span()))
}

/// The two delimiters, unless both are the `usual` one.
fn pair(value: &TomlValue, usual: &str) -> Result<Option<DelimiterPair>, Problem> {
    let table = table_of(value)?;
    let left = table.get("left").map(string).transpose()?.unwrap_or_default();
    let right = table.get("right").map(string).transpose()?.unwrap_or_default();
    if left.is_empty() || right.is_empty() {
        return Err(wrong(value, "a delimiter needs a `left` and a `right`"));
    }
    Ok((left != usual || right != usual).then_some(DelimiterPair { left, right }))
}
