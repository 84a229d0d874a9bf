//! Reads the inputs of a command, and says in which of them a problem is.

use std::sync::Arc;

use indexmap::IndexSet;

use super::vocabulary::CommandName;
use crate::diagnostic::{Code, Problem, Span};
use crate::logic::ast::{Formula, Lang, Name, Statement, Store, TermNode};
use crate::logic::budget::SearchError;
use crate::logic::notation::{Derivation, FitchProof, RuleScope, System};
use crate::logic::parse::{LapReader, dimacs, skip_blank};
use crate::logic::semantics::{WrittenStructure, read_structure};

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
    /// The names that the inputs so far have declared with `const`.
    pub(super) constants: IndexSet<Name>,
    /// Each with the position of the input that it is about.
    pub(super) warnings: Vec<(usize, Problem)>,
}

impl<'a> InputReader<'a> {
    pub(super) fn new(
        command: CommandName,
        lang: Option<Lang>,
        texts: &'a [&'a str],
    ) -> InputReader<'a> {
        InputReader { command, lang, texts, constants: IndexSet::new(), warnings: Vec::new() }
    }

    /// One input as a formula.
    pub(super) fn formula(
        &mut self,
        store: &mut Store,
        input: usize,
    ) -> Result<Formula, CommandError> {
        let statement = self.read(store, input, false)?;
        Ok(statement.formula(store))
    }

    pub(super) fn propositional_formula(
        &mut self,
        store: &mut Store,
    ) -> Result<Formula, CommandError> {
        let formula = self.formula(store, 0)?;
        self.refuse_first_order(store, formula, 0, &format!("lap {}", self.command.name()))?;
        Ok(formula)
    }

    /// The input as a formula or a sequent.
    pub(super) fn statement(&mut self, store: &mut Store) -> Result<Statement, CommandError> {
        self.read(store, 0, true)
    }

    /// Both inputs as formulas. A name that one declares a constant is a constant in the other.
    pub(super) fn two_formulas(&mut self, store: &mut Store) -> Result<[Formula; 2], CommandError> {
        let mut formulas = [self.formula(store, 0)?, self.formula(store, 1)?];
        for formula in &mut formulas {
            if self.constants.is_empty() {
                break;
            }
            for name in store.free_variables(*formula) {
                if self.constants.contains(&name) {
                    let constant = store.add_term(TermNode::Constant(name));
                    *formula = store.substitute(*formula, name, constant);
                }
            }
        }
        Ok(formulas)
    }

    /// The first input as a structure.
    pub(super) fn structure(&self, store: &Store) -> Result<WrittenStructure, CommandError> {
        read_structure(self.text(0), store.notation())
            .map_err(|problem| CommandError::new(0, problem))
    }

    /// An input in the system's syntax or in DIMACS.
    fn read(
        &mut self,
        store: &mut Store,
        input: usize,
        allows_sequent: bool,
    ) -> Result<Statement, CommandError> {
        let text = self.text(input);
        if dimacs::is_dimacs(text) {
            let (formula, warnings) =
                dimacs::read(store, text).map_err(|problem| CommandError::new(input, problem))?;
            self.warn(input, warnings);
            return Ok(Statement::Formula(formula));
        }
        let mut reader = LapReader::new(store, self.lang);
        let statement = if allows_sequent {
            reader.statement(text)
        } else {
            reader.formula(text).map(Statement::Formula)
        };
        let statement = statement.map_err(|problem| CommandError::new(input, problem))?;
        self.warn(input, reader.take_warnings());
        self.constants.extend(reader.constants());
        Ok(statement)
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
        result.map_err(|error| CommandError::new(0, error.problem(self.first_line())))
    }

    /// Where to point when the whole of the first input is at fault.
    pub(super) fn first_line(&self) -> Span {
        self.first_line_of(0)
    }

    pub(super) fn first_line_of(&self, input: usize) -> Span {
        let text = self.text(input);
        let start = skip_blank(text, 0);
        start..start + text[start..].lines().next().map_or(0, |line| line.trim_end().len())
    }

    pub(super) fn text(&self, input: usize) -> &'a str {
        self.texts.get(input).copied().unwrap_or_default()
    }

    /// `method` is the command or the option that is only for propositions.
    pub(super) fn refuse_first_order(
        &self,
        store: &Store,
        formula: Formula,
        input: usize,
        method: &str,
    ) -> Result<(), CommandError> {
        if !store.is_first_order(formula) {
            return Ok(());
        }
        let message =
            format!("`{method}` works on propositional formulas, and this one is first-order");
        let problem = Problem::error(Code::SYNTAX, self.first_line_of(input), message);
        Err(CommandError::new(input, problem))
    }
}
