//! A block with a formula or a sequent on each line.

use super::attribute_name::AttributeName;
use super::claim;
use super::claim_line::ClaimLine;
use super::context::{Block, ProblemOrigin};
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::figure::{FigureContent, FormulasFigure};
use crate::logic::ast::{Statement, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::parse::{LapReader, dimacs, skip_blank};
use crate::logic::sat::brute::TruthTable;
use crate::logic::semantics::circuit::Circuit;

pub(super) fn evaluate(block: &mut Block) -> Option<FigureContent> {
    let mut store = block.system.store();
    let read = if dimacs::is_dimacs(block.body) {
        block.read_theory(&mut LapReader::new(&mut store, block.lang()))?;
        read_clauses(block, &mut store)
    } else {
        let mut reader = LapReader::new(&mut store, block.lang());
        block.read_theory(&mut reader)?;
        read_lines(block, &mut reader)
    };
    let read = match read {
        Ok(read) => read,
        Err(problems) => return block.unreadable(problems),
    };
    block.readable();
    let mut lines = Vec::new();
    for (statement, span) in &read {
        if block.attributes.theory.is_some() && matches!(statement, Statement::Sequent(_)) {
            let message = "an axiom of a theory is a formula, and this is a sequent";
            block.report(
                ProblemOrigin::Body,
                [Problem::error(Code::ATTRIBUTE, span.clone(), message)],
            );
        }
        let formula = statement.formula(&mut store);
        lines.push(ClaimLine { statement: statement.clone(), formula, span: span.clone() });
    }
    let claim = claim::settle(block, &mut store, &lines);
    let mut table = None;
    if let Some(span) = block.attributes.span_of(AttributeName::Table) {
        match truth_table(&store, &lines, span, block.settings.budget) {
            Ok(made) => table = Some(made),
            Err(problem) => block.report(ProblemOrigin::Info, [problem]),
        }
    }
    let trees = block.attributes.span_of(AttributeName::Tree).is_some();
    let lines = read.into_iter().map(|(statement, _)| statement).collect();
    Some(FigureContent::Formulas(Box::new(FormulasFigure { store, lines, claim, trees, table })))
}

/// The one formula of a body in the DIMACS format, with its place.
fn read_clauses(
    block: &mut Block,
    store: &mut Store,
) -> Result<Vec<(Statement, Span)>, Vec<Problem>> {
    let (formula, warnings) = dimacs::read(store, block.body).map_err(|problem| vec![problem])?;
    block.report(ProblemOrigin::Body, warnings);
    Ok(vec![(Statement::Formula(formula), 0..block.body.len())])
}

/// Each line with its place. There is at least one, unless there are errors.
fn read_lines(
    block: &mut Block,
    reader: &mut LapReader,
) -> Result<Vec<(Statement, Span)>, Vec<Problem>> {
    let body = block.body;
    let mut at = reader.declarations(body).map_err(|problem| vec![problem])?;
    block.report(ProblemOrigin::Body, reader.take_warnings());
    let mut lines = Vec::new();
    let mut errors = Vec::new();
    let mut warnings = Vec::new();
    while at < body.len() || lines.is_empty() && errors.is_empty() {
        let line = body[at..].lines().next().unwrap_or_default();
        match reader.statement(line) {
            Ok(statement) => lines.push((statement, at..at + line.trim_end().len())),
            Err(problem) => errors.push(problem.shifted(at)),
        }
        warnings.extend(reader.take_warnings().into_iter().map(|w| w.shifted(at)));
        at = skip_blank(body, at + line.len());
    }
    // A later line may show that a `T` is one capital among others.
    warnings.retain(|warning| {
        warning.code != Code::MISLEADING_NAME
            || !reader.is_ordinary_capital(&body[warning.span.clone()])
    });
    block.report(ProblemOrigin::Body, warnings);
    if errors.is_empty() { Ok(lines) } else { Err(errors) }
}

fn truth_table(
    store: &Store,
    lines: &[ClaimLine],
    span: &Span,
    budget: u64,
) -> Result<TruthTable, Problem> {
    let columns: Vec<_> = lines.iter().map(|line| line.formula).collect();
    if columns.iter().any(|&formula| store.is_first_order(formula)) {
        let message = "a first-order formula has no truth table";
        return Err(Problem::error(Code::ATTRIBUTE, span.clone(), message));
    }
    let circuit = Circuit::new(store, &columns).map_err(|error| error.problem(span.clone()))?;
    fits_a_page(circuit.inputs.len(), span)?;
    let table = TruthTable::of(store, &columns, &mut Budget::new(budget, TraceDetail::Page));
    table.map_err(|refusal| refusal.problem(span.clone()))
}

/// Refuses a truth table with too many propositions for a page.
pub(super) fn fits_a_page(propositions: usize, span: &Span) -> Result<(), Problem> {
    let limit = limits::TABLE_PROPOSITIONS;
    if propositions <= limit {
        return Ok(());
    }
    let message =
        format!("this truth table has {propositions} propositions, past the limit of {limit}");
    Err(Problem::error(Code::LIMIT, span.clone(), message)
        .hint("a claim such as `claim=valid` decides the formula without a table"))
}
