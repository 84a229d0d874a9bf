//! Runs an invocation on the texts of its inputs.

use super::arguments::Invocation;
use super::outcome::{CommandAnswer, CommandOutcome, ModelSearch};
use super::vocabulary::CommandName;
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::logic::ast::{Connective, Formula, Lang, Store};
use crate::logic::budget::{Budget, SearchError, TraceDetail};
use crate::logic::normal::{NormalForm, tseytin};
use crate::logic::notation::RuleScope;
use crate::logic::parse::{LapReader, dimacs, skip_blank};
use crate::logic::prove::prove;
use crate::logic::sat::brute::TruthTable;
use crate::logic::sat::{SatAlgorithm, SolverTrace, dpll};
use crate::logic::semantics::circuit::{Circuit, CircuitGate};
use crate::logic::{normal, proof, sat};

/// What differs between a terminal and a page.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CommandContext {
    /// The language when there is no `-lang`. `None` allows both.
    pub(crate) lang: Option<Lang>,
    /// The budget when there is no `-budget`.
    pub(crate) budget: u64,
    /// How much of the work `-v` keeps.
    pub(crate) detail: TraceDetail,
}

impl CommandContext {
    pub(crate) const TERMINAL: CommandContext =
        CommandContext { lang: Some(Lang::Pl), budget: limits::BUDGET, detail: TraceDetail::Full };
}

/// Why a command has no answer.
#[derive(Clone, Debug)]
pub(crate) struct CommandError {
    /// The position of the input that the problems are in.
    pub(crate) input: usize,
    pub(crate) problems: Vec<Problem>,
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

/// `texts` holds one text for each input of the invocation.
pub(crate) fn run(
    invocation: &Invocation,
    texts: &[impl AsRef<str>],
    surroundings: CommandContext,
) -> Result<CommandOutcome, CommandError> {
    let (mut store, mut warnings) = (Store::default(), Vec::new());
    let lang = invocation.lang.or(surroundings.lang);
    let texts: Vec<&str> = texts.iter().map(AsRef::as_ref).collect();
    let answer = match (invocation.verb, &texts[..]) {
        (CommandName::Help, _) | (_, []) => CommandAnswer::Help(invocation.topic.clone()),
        (CommandName::Prove, [text, ..]) => {
            let failed = |problem| CommandError { input: 0, problems: vec![problem] };
            let mut reader = LapReader::new(&mut store, lang);
            let statement = reader.statement(text).map_err(failed)?;
            warnings.extend(reader.take_warnings().into_iter().map(|warning| (0, warning)));
            let formula = statement.formula(&mut store);
            refuse_first_order(&store, formula, text, CommandName::Prove).map_err(failed)?;
            let (sequent, budget) =
                (statement.sequent(&store), invocation.budget.unwrap_or(surroundings.budget));
            let found = prove(&mut store, &sequent, &mut Budget::new(budget, TraceDetail::Off));
            CommandAnswer::Proof(
                found.map_err(|refusal| failed(refusal.problem(first_line(text))))?,
            )
        }
        (CommandName::Check, [text, ..]) => {
            let mut reader = LapReader::new(&mut store, lang)
                .within(RuleScope { derived: invocation.derived, ..RuleScope::default() });
            let derivation =
                reader.derivation(text).map_err(|problems| CommandError { input: 0, problems })?;
            let doubts = reader.take_warnings();
            let checked = proof::check(&mut store, derivation);
            warnings.extend(doubts.into_iter().chain(checked.unused()).map(|warning| (0, warning)));
            if let Some(refusal) = checked.refusal {
                return Err(CommandError { input: 0, problems: vec![refusal] });
            }
            CommandAnswer::Check(if invocation.expand { checked.expanded() } else { checked })
        }
        (verb, [first, ..]) => {
            let mut formulas = Vec::new();
            for (input, text) in texts.iter().enumerate() {
                let read = propositional(&mut store, text, lang, verb);
                let (formula, doubts) =
                    read.map_err(|problem| CommandError { input, problems: vec![problem] })?;
                warnings.extend(doubts.into_iter().map(|warning| (input, warning)));
                formulas.push(formula);
            }
            let formula = store.chain(Connective::Iff, &formulas);
            let detail = if invocation.verbose || verb == CommandName::Table {
                surroundings.detail
            } else {
                TraceDetail::Off
            };
            let mut effort = Budget::new(invocation.budget.unwrap_or(surroundings.budget), detail);
            compute(&mut store, invocation, formula, &mut effort).map_err(|refusal| {
                CommandError { input: 0, problems: vec![refusal.problem(first_line(first))] }
            })?
        }
    };
    Ok(CommandOutcome { invocation: invocation.clone(), store, answer, warnings })
}

/// Where to point when the whole of an input is at fault.
fn first_line(text: &str) -> Span {
    let start = skip_blank(text, 0);
    start..start + text[start..].lines().next().map_or(0, |line| line.trim_end().len())
}

fn propositional(
    store: &mut Store,
    text: &str,
    lang: Option<Lang>,
    verb: CommandName,
) -> Result<(Formula, Vec<Problem>), Problem> {
    if dimacs::is_dimacs(text) {
        return dimacs::read(store, text);
    }
    let mut reader = LapReader::new(store, lang);
    let formula = reader.formula(text)?;
    let warnings = reader.take_warnings();
    refuse_first_order(store, formula, text, verb)?;
    Ok((formula, warnings))
}

fn refuse_first_order(
    store: &Store,
    formula: Formula,
    text: &str,
    verb: CommandName,
) -> Result<(), Problem> {
    if store.is_first_order(formula) {
        let message = format!(
            "`lap {}` works on propositional formulas, and this one is first-order",
            verb.name()
        );
        return Err(Problem::error(Code::SYNTAX, first_line(text), message));
    }
    Ok(())
}

fn compute(
    store: &mut Store,
    invocation: &Invocation,
    formula: Formula,
    effort: &mut Budget,
) -> Result<CommandAnswer, SearchError> {
    let searched =
        |(model, work)| CommandAnswer::Search(Box::new(ModelSearch { formula, model, work }));
    Ok(match invocation.verb {
        CommandName::Nnf => {
            CommandAnswer::Conversion(normal::convert(store, NormalForm::Nnf, formula, effort)?)
        }
        CommandName::Cnf => {
            CommandAnswer::Conversion(normal::convert(store, NormalForm::Cnf, formula, effort)?)
        }
        CommandName::Dnf => {
            CommandAnswer::Conversion(normal::convert(store, NormalForm::Dnf, formula, effort)?)
        }
        CommandName::Tseytin => CommandAnswer::Tseytin(tseytin::transform(store, formula)),
        CommandName::Table => {
            let columns = if invocation.verbose {
                subformulas(store, formula, effort)?
            } else {
                vec![formula]
            };
            CommandAnswer::Table(TruthTable::of(store, &columns, effort)?)
        }
        CommandName::Dpll => {
            let (model, run) = dpll::solve(store, formula, effort)?;
            searched((model, SolverTrace::Dpll(None, run)))
        }
        verb => {
            // Without `-alg` the output is brute force's, by the fastest way that gives it.
            let algorithm = invocation.algorithm.unwrap_or(match invocation {
                Invocation { verbose: true, .. } => SatAlgorithm::Brute,
                Invocation { model: true, .. } => SatAlgorithm::FirstModel,
                _ => SatAlgorithm::Cdcl,
            });
            searched(sat::search(store, formula, verb == CommandName::Sat, algorithm, effort)?)
        }
    })
}

/// The compound subformulas, smaller ones first, and last of all the formula itself.
fn subformulas(
    store: &Store,
    formula: Formula,
    effort: &mut Budget,
) -> Result<Vec<Formula>, SearchError> {
    let circuit = Circuit::new(store, &[formula]);
    let parts = circuit.gates.iter().zip(circuit.formulas);
    let shown = parts.filter(|&(gate, part)| {
        part == formula || matches!(gate, CircuitGate::Not(_) | CircuitGate::Binary(..))
    });
    let shown: Vec<Formula> = shown.map(|(_, part)| part).collect();
    effort.print(shown.iter().map(|&part| store.size(part)).sum())?;
    Ok(shown)
}
