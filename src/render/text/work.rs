//! The steps of the algorithms as text: what `-v` shows.

pub(super) mod herbrand;

use unicode_width::UnicodeWidthStr;

use super::line::column;
use crate::command::ModelSearch;
use crate::diagnostic::limits::with_commas;
use crate::logic::ast::{Name, Sign, Store};
use crate::logic::budget::Trace;
use crate::logic::normal::Conversion;
use crate::logic::normal::tseytin::Tseytin;
use crate::logic::notation::Print;
use crate::logic::sat::clauses::{Clause, Literal, position};
use crate::logic::sat::dpll::DpllEvent;
use crate::logic::sat::{SolverTrace, cdcl, dpll};
use crate::render::layout::clip::SPELT_OUT;

/// A line for each row of a trace, and one for the rows that it left out.
pub(super) fn lines<T>(trace: &Trace<T>, mut line: impl FnMut(&T) -> String) -> String {
    let mut out = String::new();
    for row in &trace.rows {
        out += &line(row);
        out.push('\n');
    }
    if trace.omitted > 0 {
        out += &format!("… and {} more rows\n", with_commas(trace.omitted));
    }
    out
}

pub(super) fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

pub(super) fn conversion(store: &Store, conversion: &Conversion) -> String {
    let steps = &conversion.steps;
    let width = column(steps.rows.iter().map(|step| step.whole.show(store).width()));
    let chain = lines(steps, |step| {
        let sign = if step.law.is_equivalence() { "≡" } else { "⇝" };
        format!("       {sign} {}  [{}]", padded(&step.whole.show(store), width), step.law.name())
    });
    format!("Formula: {}\n{chain}", conversion.input.show(store))
}

pub(super) fn tseytin(store: &Store, tseytin: &Tseytin) -> String {
    let mut out = format!("Formula: {}\n", tseytin.input.show(store));
    for definition in &tseytin.definitions {
        let name = store.text(definition.name);
        let gate = definition.gate.show(store);
        let clauses: Vec<String> =
            definition.clauses.iter().map(|clause| clause.show(store)).collect();
        out.push_str(&format!("{name} stands for {gate}"));
        let is_small = store.size(definition.subformula) <= SPELT_OUT;
        if is_small && definition.gate != definition.subformula {
            out.push_str(&format!(", that is {}", definition.subformula.brief(store)));
        }
        out.push_str(&format!(".  Clauses: {}\n", clauses.join(", ")));
    }
    out + &format!("The whole formula is {}.\n", tseytin.root.show(store))
}

pub(super) fn search(store: &Store, search: &ModelSearch) -> String {
    match &search.work {
        SolverTrace::None => String::new(),
        SolverTrace::Brute(table) => {
            let rows = lines(&table.rows, |row| {
                let model = table.model(row).show(store);
                format!("Evaluating formula at model {model}.  Result: {}", row.values[0])
            });
            format!("Formula: {}\n{rows}", search.formula.show(store))
        }
        SolverTrace::Dpll(encoding, run) => encoded(store, encoding) + &dpll(store, run),
        SolverTrace::Cdcl(encoding, run) => encoded(store, encoding) + &cdcl(store, run),
    }
}

/// The definitions that a solver started with, if it needed any.
fn encoded(store: &Store, encoding: &Option<Tseytin>) -> String {
    match encoding {
        Some(encoding) => tseytin(store, encoding),
        None => String::new(),
    }
}

fn literal(store: &Store, propositions: &[Name], literal: Literal) -> String {
    let sign = if literal < 0 { store.notation().symbol(Sign::Not) } else { "" };
    format!("{sign}{}", store.text(propositions[position(literal)]))
}

/// `[¬p,q]`.
fn clause(store: &Store, propositions: &[Name], clause: &Clause) -> String {
    let literals: Vec<String> = clause.iter().map(|&l| literal(store, propositions, l)).collect();
    format!("[{}]", literals.join(","))
}

/// `{[¬p,q], [p]}`.
fn clause_set(store: &Store, propositions: &[Name], clauses: &[Clause]) -> String {
    let clauses: Vec<String> = clauses.iter().map(|c| clause(store, propositions, c)).collect();
    format!("{{{}}}", clauses.join(", "))
}

fn dpll(store: &Store, run: &dpll::DpllRun) -> String {
    let mut out = format!("CNF formula: {}\n", run.formula.show(store));
    if let Some(DpllEvent::Push { clauses, .. }) = run.events.rows.first() {
        let clauses = clause_set(store, &run.propositions, clauses);
        out += &format!("CNF Structure: {clauses}\n");
    }
    out + &lines(&run.events, |event| match *event {
        DpllEvent::Push { ref clauses, ref model } => {
            let clauses = clause_set(store, &run.propositions, clauses);
            format!("Push {clauses}.  Model = {}", model.show(store))
        }
        DpllEvent::Set { literal, unit } => {
            let name = store.text(run.propositions[position(literal)]);
            format!("{}Setting {name} to {}.", if unit { "[UNIT] " } else { "" }, literal > 0)
        }
        DpllEvent::Conflict => "Unsatisfiable.".to_owned(),
        DpllEvent::Satisfied => "Satisfying model found!".to_owned(),
        DpllEvent::Pop => "Pop.".to_owned(),
    })
}

fn cdcl(store: &Store, run: &cdcl::CdclRun) -> String {
    let learned = lines(&run.learned, |c| {
        format!("Conflict.  Learned {}.", clause(store, &run.propositions, c))
    });
    let formula = run.formula.show(store);
    format!(
        "CNF formula: {formula}\n{learned}Decisions: {}.  Conflicts: {}.\n",
        run.decisions, run.conflicts
    )
}
