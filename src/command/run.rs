//! Runs an invocation on the texts of its inputs.

use super::{Answer, Invocation, Outcome, Search, Verb};
use crate::limits;
use crate::logic::effort::{Detail, Effort, Refusal};
use crate::logic::normal::{self, Form, tseytin};
use crate::logic::prove::prove;
use crate::logic::solve::brute::Table;
use crate::logic::solve::circuit::{Circuit, Gate};
use crate::logic::solve::{self, Algorithm, Work, dpll};
use crate::logic::syntax::{Connective, Reader, Scope, dimacs, skip_blank};
use crate::logic::{Formula, Lang, Store, proof};
use crate::problem::{Code, Problem, Span};

/// What differs between a terminal and a page.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Surroundings {
    /// The language when there is no `-lang`. `None` allows both.
    pub(crate) lang: Option<Lang>,
    /// The budget when there is no `-budget`.
    pub(crate) budget: u64,
    /// How much of the work `-v` keeps.
    pub(crate) detail: Detail,
}

impl Surroundings {
    pub(crate) const TERMINAL: Surroundings =
        Surroundings { lang: Some(Lang::Pl), budget: limits::BUDGET, detail: Detail::Full };
}

/// Why a command has no answer.
#[derive(Clone, Debug)]
pub(crate) struct Failure {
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
    surroundings: Surroundings,
) -> Result<Outcome, Failure> {
    let (mut store, mut warnings) = (Store::default(), Vec::new());
    let lang = invocation.lang.or(surroundings.lang);
    let texts: Vec<&str> = texts.iter().map(AsRef::as_ref).collect();
    let answer = match (invocation.verb, &texts[..]) {
        (Verb::Help, _) | (_, []) => Answer::Help(invocation.topic.clone()),
        (Verb::Prove, [text, ..]) => {
            let failed = |problem| Failure { input: 0, problems: vec![problem] };
            let mut reader = Reader::new(&mut store, lang);
            let statement = reader.statement(text).map_err(failed)?;
            warnings.extend(reader.take_warnings().into_iter().map(|warning| (0, warning)));
            let formula = statement.formula(&mut store);
            refuse_first_order(&store, formula, text, Verb::Prove).map_err(failed)?;
            let (sequent, budget) =
                (statement.sequent(&store), invocation.budget.unwrap_or(surroundings.budget));
            let found = prove(&mut store, &sequent, &mut Effort::new(budget, Detail::Off));
            Answer::Proof(found.map_err(|refusal| failed(refusal.problem(first_line(text))))?)
        }
        (Verb::Check, [text, ..]) => {
            let mut reader = Reader::new(&mut store, lang)
                .within(Scope { derived: invocation.derived, ..Scope::default() });
            let derivation =
                reader.derivation(text).map_err(|problems| Failure { input: 0, problems })?;
            let doubts = reader.take_warnings();
            let checked = proof::check(&mut store, derivation);
            warnings.extend(doubts.into_iter().chain(checked.unused()).map(|warning| (0, warning)));
            if let Some(refusal) = checked.refusal {
                return Err(Failure { input: 0, problems: vec![refusal] });
            }
            Answer::Check(if invocation.expand { checked.expanded() } else { checked })
        }
        (verb, [first, ..]) => {
            let mut formulas = Vec::new();
            for (input, text) in texts.iter().enumerate() {
                let read = propositional(&mut store, text, lang, verb);
                let (formula, doubts) =
                    read.map_err(|problem| Failure { input, problems: vec![problem] })?;
                warnings.extend(doubts.into_iter().map(|warning| (input, warning)));
                formulas.push(formula);
            }
            let formula = store.chain(Connective::Iff, &formulas);
            let detail = if invocation.verbose || verb == Verb::Table {
                surroundings.detail
            } else {
                Detail::Off
            };
            let mut effort = Effort::new(invocation.budget.unwrap_or(surroundings.budget), detail);
            compute(&mut store, invocation, formula, &mut effort).map_err(|refusal| Failure {
                input: 0,
                problems: vec![refusal.problem(first_line(first))],
            })?
        }
    };
    Ok(Outcome { invocation: invocation.clone(), store, answer, warnings })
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
    verb: Verb,
) -> Result<(Formula, Vec<Problem>), Problem> {
    if dimacs::is_dimacs(text) {
        return dimacs::read(store, text);
    }
    let mut reader = Reader::new(store, lang);
    let formula = reader.formula(text)?;
    let warnings = reader.take_warnings();
    refuse_first_order(store, formula, text, verb)?;
    Ok((formula, warnings))
}

fn refuse_first_order(
    store: &Store,
    formula: Formula,
    text: &str,
    verb: Verb,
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
    effort: &mut Effort,
) -> Result<Answer, Refusal> {
    let searched = |(model, work)| Answer::Search(Box::new(Search { formula, model, work }));
    Ok(match invocation.verb {
        Verb::Nnf => Answer::Conversion(normal::convert(store, Form::Nnf, formula, effort)?),
        Verb::Cnf => Answer::Conversion(normal::convert(store, Form::Cnf, formula, effort)?),
        Verb::Dnf => Answer::Conversion(normal::convert(store, Form::Dnf, formula, effort)?),
        Verb::Tseytin => Answer::Tseytin(tseytin::transform(store, formula)),
        Verb::Table => {
            let columns = if invocation.verbose {
                subformulas(store, formula, effort)?
            } else {
                vec![formula]
            };
            Answer::Table(Table::of(store, &columns, effort)?)
        }
        Verb::Dpll => {
            let (model, run) = dpll::solve(store, formula, effort)?;
            searched((model, Work::Dpll(None, run)))
        }
        verb => {
            // Without `-alg` the output is brute force's, by the fastest way that gives it.
            let algorithm = invocation.algorithm.unwrap_or(match invocation {
                Invocation { verbose: true, .. } => Algorithm::Brute,
                Invocation { model: true, .. } => Algorithm::FirstModel,
                _ => Algorithm::Cdcl,
            });
            searched(solve::search(store, formula, verb == Verb::Sat, algorithm, effort)?)
        }
    })
}

/// The compound subformulas, smaller ones first, and last of all the formula itself.
fn subformulas(
    store: &Store,
    formula: Formula,
    effort: &mut Effort,
) -> Result<Vec<Formula>, Refusal> {
    let circuit = Circuit::new(store, &[formula]);
    let parts = circuit.gates.iter().zip(circuit.formulas);
    let shown = parts
        .filter(|&(gate, part)| part == formula || matches!(gate, Gate::Not(_) | Gate::Binary(..)));
    let shown: Vec<Formula> = shown.map(|(_, part)| part).collect();
    effort.print(shown.iter().map(|&part| store.size(part)).sum())?;
    Ok(shown)
}
