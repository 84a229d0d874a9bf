//! Runs an invocation on the texts of its inputs.
//!
//! A command is a variant of [`CommandName`] and a method of [`CommandRunner`], and
//! [`CommandRunner::answer`] pairs them.

use std::sync::Arc;

use super::arguments::Invocation;
use super::context::CommandContext;
use super::input::{CommandError, InputReader};
use super::other_systems::hint_in_input;
use super::outcome::{CommandAnswer, CommandOutcome, ModelSearch, ProofInSystem};
use super::vocabulary::{AlgorithmChoice, CommandName};
use crate::diagnostic::Code;
use crate::logic::ast::{Connective, Formula, Statement, Store};
use crate::logic::budget::{Budget, SearchError, TraceDetail};
use crate::logic::normal::{self, NormalForm, tseytin};
use crate::logic::notation::System;
use crate::logic::proof::{self, CheckedDerivation, CheckedFitch};
use crate::logic::prove::{Decision, check_fitch};
use crate::logic::sat::brute::TruthTable;
use crate::logic::sat::{self, SatAlgorithm, SolverTrace, dpll};
use crate::logic::semantics::circuit::{Circuit, CircuitGate};
use crate::logic::translate::derivation_to_fitch;

/// `texts` holds one text for each input of the invocation.
pub(crate) fn run(
    invocation: &Invocation,
    texts: &[impl AsRef<str>],
    context: CommandContext,
) -> Result<CommandOutcome, CommandError> {
    let texts: Vec<&str> = texts.iter().map(AsRef::as_ref).collect();
    let system = invocation.system.clone().unwrap_or_else(|| context.system.clone());
    // A textbook has one language, and it is first-order.
    let allows_both = system.has_fitch_proofs() || invocation.verb.allows_both_languages();
    let usual_lang = if allows_both { None } else { context.lang };
    let mut runner = CommandRunner {
        invocation,
        store: system.store(),
        input: InputReader::new(invocation.verb, invocation.lang.or(usual_lang), &texts),
        system,
        context,
    };
    let answer = if texts.is_empty() { Ok(runner.help()) } else { runner.answer() };
    let answer = answer.map_err(|error| runner.with_system_hint(error))?;
    Ok(CommandOutcome {
        invocation: invocation.clone(),
        store: runner.store,
        constants: runner.input.constants.into_iter().collect(),
        answer,
        warnings: runner.input.warnings,
    })
}

/// What every command has to work with.
pub(super) struct CommandRunner<'a> {
    pub(super) invocation: &'a Invocation,
    pub(super) context: CommandContext,
    pub(super) system: Arc<System>,
    pub(super) store: Store,
    pub(super) input: InputReader<'a>,
}

impl CommandRunner<'_> {
    fn answer(&mut self) -> Result<CommandAnswer, CommandError> {
        match self.invocation.verb {
            CommandName::Help => Ok(self.help()),
            CommandName::Nnf => self.convert(NormalForm::Nnf),
            CommandName::Cnf => self.convert(NormalForm::Cnf),
            CommandName::Dnf => self.convert(NormalForm::Dnf),
            CommandName::Prenex => self.convert(NormalForm::Prenex),
            CommandName::Skolem => self.convert(NormalForm::Skolem),
            CommandName::Herbrand => self.convert(NormalForm::Herbrand),
            CommandName::Ground => self.ground(),
            CommandName::Tseytin => self.tseytin(),
            CommandName::Dpll => self.dpll(),
            CommandName::Sat | CommandName::Valid | CommandName::Equiv => self.decide(),
            CommandName::Eval => self.evaluate(),
            CommandName::Table => self.table(),
            CommandName::Check if self.system.has_fitch_proofs() => self.check_fitch(),
            CommandName::Check => self.check(),
            CommandName::Prove => self.prove(),
            CommandName::Fmt => self.format(),
        }
    }

    fn with_system_hint(&self, mut error: CommandError) -> CommandError {
        let text = self.input.text(error.input);
        let command = self.invocation.verb;
        hint_in_input(&mut error.problems, text, command, &self.system, &self.context.own_systems);
        error
    }

    fn help(&self) -> CommandAnswer {
        CommandAnswer::Help(self.invocation.topic.clone())
    }

    fn convert(&mut self, form: NormalForm) -> Result<CommandAnswer, CommandError> {
        let formula = self.input.formula(&mut self.store, 0)?;
        if self.invocation.dimacs {
            self.input.refuse_first_order(&self.store, formula, 0, "-dimacs")?;
        }
        let mut budget = self.budget(self.invocation.verbose);
        let conversion = normal::convert(&mut self.store, form, formula, &mut budget);
        Ok(CommandAnswer::Conversion(self.input.locate(conversion)?))
    }

    fn tseytin(&mut self) -> Result<CommandAnswer, CommandError> {
        let formula = self.input.propositional_formula(&mut self.store)?;
        let encoding = tseytin::transform(&mut self.store, formula);
        Ok(CommandAnswer::Tseytin(self.input.locate(encoding)?))
    }

    fn dpll(&mut self) -> Result<CommandAnswer, CommandError> {
        let formula = self.input.propositional_formula(&mut self.store)?;
        let mut budget = self.budget(self.invocation.verbose);
        let (model, run) = self.input.locate(dpll::solve(&self.store, formula, &mut budget))?;
        let work = SolverTrace::Dpll(None, run);
        Ok(CommandAnswer::Search(Box::new(ModelSearch { formula, model, work })))
    }

    /// `sat`, `valid` and `equiv`.
    fn decide(&mut self) -> Result<CommandAnswer, CommandError> {
        let statements = match self.invocation.verb {
            CommandName::Valid => vec![self.input.statement(&mut self.store)?],
            CommandName::Equiv => {
                self.input.two_formulas(&mut self.store)?.map(Statement::Formula).into()
            }
            _ => vec![Statement::Formula(self.input.formula(&mut self.store, 0)?)],
        };
        let mut formulas = Vec::new();
        for (input, statement) in statements.iter().enumerate() {
            let formula = statement.formula(&mut self.store);
            if let Some(AlgorithmChoice::Propositional(algorithm)) = self.invocation.method {
                let method = format!("-alg {algorithm:?}").to_lowercase();
                self.input.refuse_first_order(&self.store, formula, input, &method)?;
            }
            formulas.push(formula);
        }
        let formula = self.store.chain(Connective::Iff, &formulas);
        if self.invocation.method == Some(AlgorithmChoice::Herbrand) {
            self.decide_by_herbrand(&statements, formula)
        } else if self.store.is_first_order(formula) {
            self.decide_first_order(&statements, formula)
        } else {
            self.find_model(formula, self.invocation.verb == CommandName::Sat)
        }
    }

    /// Looks for a model in which a propositional formula has this value.
    fn find_model(&mut self, formula: Formula, value: bool) -> Result<CommandAnswer, CommandError> {
        // Without `-alg` the output is brute force's, by the fastest way that gives it.
        let algorithm = match self.invocation.method {
            Some(AlgorithmChoice::Propositional(algorithm)) => algorithm,
            _ if self.invocation.verbose => SatAlgorithm::Brute,
            _ if self.invocation.model => SatAlgorithm::FirstModel,
            _ => SatAlgorithm::Cdcl,
        };
        let mut budget = self.budget(self.invocation.verbose);
        let found = sat::search(&mut self.store, formula, value, algorithm, &mut budget);
        let (model, work) = self.input.locate(found)?;
        Ok(CommandAnswer::Search(Box::new(ModelSearch { formula, model, work })))
    }

    fn table(&mut self) -> Result<CommandAnswer, CommandError> {
        let formula = self.input.propositional_formula(&mut self.store)?;
        let mut budget = self.budget(true);
        let columns = if self.invocation.verbose {
            self.input.locate(subformulas(&self.store, formula, &mut budget))?
        } else {
            vec![formula]
        };
        let table = TruthTable::of(&self.store, &columns, &mut budget);
        Ok(CommandAnswer::Table(self.input.locate(table)?))
    }

    fn check(&mut self) -> Result<CommandAnswer, CommandError> {
        let derivation = self.input.derivation(&mut self.store, self.invocation.derived)?;
        let checked = proof::check(&mut self.store, derivation);
        self.input.warn(0, checked.unused());
        if let Some(error) = checked.past_limit {
            return Err(CommandError::new(0, error));
        }
        Ok(CommandAnswer::Check(if self.invocation.expand { checked.expanded() } else { checked }))
    }

    fn check_fitch(&mut self) -> Result<CommandAnswer, CommandError> {
        let checked = self.checked_fitch_proof()?;
        self.input.warn(0, checked.unused());
        Ok(CommandAnswer::FitchCheck(Box::new(checked)))
    }

    /// The input as a Fitch proof, which may be wrong but can be read and is within the limits.
    pub(super) fn checked_fitch_proof(&mut self) -> Result<CheckedFitch, CommandError> {
        let proof = self.input.fitch_proof(&mut self.store, &self.system)?;
        let steps = self.budget_steps();
        let checked = check_fitch(&mut self.store, proof, steps);
        let mut problems = checked.errors();
        if problems.iter().any(|problem| problem.code == Code::SYNTAX) {
            return Err(CommandError { input: 0, problems });
        }
        problems.retain(|problem| problem.code == Code::LIMIT);
        if problems.is_empty() { Ok(checked) } else { Err(CommandError { input: 0, problems }) }
    }

    fn prove(&mut self) -> Result<CommandAnswer, CommandError> {
        let statement = self.input.statement(&mut self.store)?;
        let sequent = statement.clone().sequent(&self.store);
        match self.decision(&sequent)? {
            Decision::Proved(checked) => Ok(match self.proof_in_system(checked)? {
                ProofInSystem::Derivation(checked) => {
                    CommandAnswer::Proof(Decision::Proved(*checked))
                }
                ProofInSystem::Fitch(found) => CommandAnswer::FitchProof(found),
            }),
            Decision::Refuted(countermodel) => self.refutation(countermodel, &[statement]),
        }
    }

    pub(super) fn proof_in_system(
        &self,
        checked: CheckedDerivation,
    ) -> Result<ProofInSystem, CommandError> {
        if !self.system.has_fitch_proofs() {
            return Ok(ProofInSystem::Derivation(Box::new(checked)));
        }
        let expanded = checked.expanded();
        let written =
            derivation_to_fitch(&self.store, &expanded, &self.system, self.budget_steps());
        Ok(ProofInSystem::Fitch(Box::new(self.written_in(&self.system, written)?)))
    }

    /// A fresh budget. `traced` says whether the steps of the work are kept.
    pub(super) fn budget(&self, traced: bool) -> Budget {
        let detail = if traced { self.context.detail } else { TraceDetail::Off };
        Budget::new(self.budget_steps(), detail)
    }

    pub(super) fn budget_steps(&self) -> u64 {
        self.invocation.budget.unwrap_or(self.context.budget)
    }
}

/// The compound subformulas, smaller ones first, and last of all the formula itself.
fn subformulas(
    store: &Store,
    formula: Formula,
    budget: &mut Budget,
) -> Result<Vec<Formula>, SearchError> {
    let circuit = Circuit::new(store, &[formula])?;
    let mut shown = Vec::new();
    for (gate, part) in circuit.gates.iter().zip(circuit.formulas) {
        if part == formula || matches!(gate, CircuitGate::Not(_) | CircuitGate::Binary(..)) {
            shown.push(part);
        }
    }
    budget.print(shown.iter().map(|&part| store.size(part)).sum())?;
    Ok(shown)
}
