//! Reads the inputs of a command, and says in which of them a problem is.

use std::sync::Arc;

use super::vocabulary::CommandName;
use crate::diagnostic::{Code, Problem, Span};
use crate::logic::ast::{Connective, Formula, Lang, Sequent, Store};
use crate::logic::budget::SearchError;
use crate::logic::notation::{Derivation, FitchProof, RuleScope, System};
use crate::logic::parse::{LapReader, dimacs, skip_blank};

/// Why a command has no answer.
#[derive(Clone, Debug)]
pub(crate) struct CommandError {
    /// The position of the input that the problems are in.
    pub(crate) input: usize,
    pub(crate) problems: Vec<Problem>,
}

impl CommandError {
    pub(super) fn new(input: usize, problem: Problem) -> CommandError {
        CommandError { input, problems: vec![problem] }
    }
}

/// Splits standard input after its first `<END>` outside a comment.
pub(crate) fn split_at_end(text: &str) -> Option<(&str, &str)> {
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        if let Some(at) = line.split('#').next().and_then(|code| code.find("<END>")) {
            return Some((&text[..start + at], &text[start + at + "<END>".len()..]));
        }
        start += line.len();
    }
    None
}

/// The texts of a command's inputs, and the warnings from reading them.
pub(super) struct InputReader<'a> {
    command: CommandName,
    lang: Option<Lang>,
    texts: &'a [&'a str],
    /// Each with the position of the input that it is about.
    pub(super) warnings: Vec<(usize, Problem)>,
}

impl<'a> InputReader<'a> {
    pub(super) fn new(
        command: CommandName,
        lang: Option<Lang>,
        texts: &'a [&'a str],
    ) -> InputReader<'a> {
        InputReader { command, lang, texts, warnings: Vec::new() }
    }

    /// The input as a formula. Two inputs are joined by `↔`.
    pub(super) fn propositional_formula(
        &mut self,
        store: &mut Store,
    ) -> Result<Formula, CommandError> {
        let mut formulas = Vec::new();
        for (input, text) in self.texts.iter().enumerate() {
            let (formula, warnings) = read_formula(store, text, self.lang)
                .map_err(|problem| CommandError::new(input, problem))?;
            self.warn(input, warnings);
            self.refuse_first_order(store, formula, input)?;
            formulas.push(formula);
        }
        Ok(store.chain(Connective::Iff, &formulas))
    }

    /// The input as a sequent. A formula is one without assumptions.
    pub(super) fn propositional_sequent(
        &mut self,
        store: &mut Store,
    ) -> Result<Sequent, CommandError> {
        let mut reader = LapReader::new(store, self.lang);
        let statement =
            reader.statement(self.text(0)).map_err(|problem| CommandError::new(0, problem))?;
        self.warn(0, reader.take_warnings());
        let formula = statement.formula(store);
        self.refuse_first_order(store, formula, 0)?;
        Ok(statement.sequent(store))
    }

    /// The input as a derivation. `derived` allows derived rules.
    pub(super) fn derivation(
        &mut self,
        store: &mut Store,
        derived: bool,
    ) -> Result<Derivation, CommandError> {
        let scope = RuleScope { derived, ..RuleScope::default() };
        let mut reader = LapReader::new(store, self.lang).within(scope);
        let derivation = reader
            .derivation(self.text(0))
            .map_err(|problems| CommandError { input: 0, problems })?;
        self.warn(0, reader.take_warnings());
        Ok(derivation)
    }

    /// The input as a Fitch proof, which may use its system's derived rules.
    pub(super) fn fitch_proof(
        &mut self,
        store: &mut Store,
        system: &Arc<System>,
    ) -> Result<FitchProof, CommandError> {
        let scope = RuleScope { derived: true, ..RuleScope::default() };
        let mut reader = LapReader::new(store, self.lang).within(scope);
        let proof = reader.fitch_proof(self.text(0), system);
        self.warn(0, reader.take_warnings());
        proof.map_err(|problem| CommandError::new(0, problem))
    }

    pub(super) fn warn(&mut self, input: usize, warnings: impl IntoIterator<Item = Problem>) {
        for warning in warnings {
            self.warnings.push((input, warning));
        }
    }

    /// Points the error of an algorithm at the first input.
    pub(super) fn locate<T>(&self, result: Result<T, SearchError>) -> Result<T, CommandError> {
        result.map_err(|error| CommandError::new(0, error.problem(first_line(self.text(0)))))
    }

    /// Where to point when the whole of the first input is at fault.
    pub(super) fn first_line(&self) -> Span {
        first_line(self.text(0))
    }

    pub(super) fn text(&self, input: usize) -> &'a str {
        self.texts.get(input).copied().unwrap_or_default()
    }

    fn refuse_first_order(
        &self,
        store: &Store,
        formula: Formula,
        input: usize,
    ) -> Result<(), CommandError> {
        if !store.is_first_order(formula) {
            return Ok(());
        }
        let name = self.command.name();
        let message =
            format!("`lap {name}` works on propositional formulas, and this one is first-order");
        let problem = Problem::error(Code::SYNTAX, first_line(self.text(input)), message);
        Err(CommandError::new(input, problem))
    }
}

/// A formula in LAP's syntax or in DIMACS, with its warnings.
fn read_formula(
    store: &mut Store,
    text: &str,
    lang: Option<Lang>,
) -> Result<(Formula, Vec<Problem>), Problem> {
    if dimacs::is_dimacs(text) {
        return dimacs::read(store, text);
    }
    let mut reader = LapReader::new(store, lang);
    let formula = reader.formula(text)?;
    Ok((formula, reader.take_warnings()))
}

/// Where to point when the whole of an input is at fault.
fn first_line(text: &str) -> Span {
    let start = skip_blank(text, 0);
    start..start + text[start..].lines().next().map_or(0, |line| line.trim_end().len())
}
