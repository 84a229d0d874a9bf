//! Reads a question that has a formula on each line.

use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::posed_exercise::{Exercise, unplaced};
use crate::logic::ast::{Formula, Name, Statement, Store};
use crate::logic::notation::Print;
use crate::logic::parse::{LapReader, skip_blank};

/// The formulas of a question.
pub(super) struct QuestionLines {
    constants: Vec<Name>,
    /// Never empty.
    pub(super) formulas: Vec<Formula>,
    /// Where each line is.
    pub(super) spans: Vec<Span>,
    pub(super) warnings: Vec<Problem>,
}

impl QuestionLines {
    pub(super) fn read(reader: &mut LapReader, text: &str) -> Result<QuestionLines, Vec<Problem>> {
        let mut at = reader.declarations(text).map_err(|problem| vec![problem])?;
        let mut warnings = reader.take_warnings();
        let mut formulas = Vec::new();
        let mut spans = Vec::new();
        while at < text.len() || formulas.is_empty() {
            let line = text[at..].lines().next().unwrap_or_default();
            let span = at..at + line.trim_end().len();
            let statement = reader.statement(line).map_err(|problem| vec![problem.shifted(at)])?;
            let Statement::Formula(formula) = statement else {
                let message = "each line here is one formula, and this is a sequent";
                return Err(vec![Problem::error(Code::SYNTAX, span, message)]);
            };
            formulas.push(formula);
            spans.push(span);
            warnings.extend(reader.take_warnings().into_iter().map(|warning| warning.shifted(at)));
            at = skip_blank(text, at + line.len());
        }
        Ok(QuestionLines { constants: reader.constants(), formulas, spans, warnings })
    }

    /// Reads what `public_text` has written. An error has no place in the answer.
    pub(super) fn read_again(
        reader: &mut LapReader,
        exercise: &Exercise,
    ) -> Result<QuestionLines, Vec<Problem>> {
        QuestionLines::read(reader, &exercise.goal).map_err(unplaced)
    }

    /// The declaration of the constants, and then the formulas.
    pub(super) fn public_text(&self, store: &Store) -> String {
        declared_lines(store, &self.constants, &self.formulas)
    }
}

/// The declaration of the constants, and then each formula or sequent on a line of its own.
pub(super) fn declared_lines(store: &Store, constants: &[Name], stated: &[impl Print]) -> String {
    let mut lines = Vec::new();
    if !constants.is_empty() {
        let names: Vec<&str> = constants.iter().map(|&name| store.text(name)).collect();
        lines.push(format!("const {};", names.join(", ")));
    }
    lines.extend(stated.iter().map(|line| line.show(store)));
    lines.join("\n")
}
