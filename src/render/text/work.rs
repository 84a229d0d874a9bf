//! The steps of the algorithms as text: what `-v` shows.

use unicode_width::UnicodeWidthStr;

use super::line::column;
use crate::command::ModelSearch;
use crate::diagnostic::limits::with_commas;
use crate::logic::ast::{Name, Store};
use crate::logic::budget::Trace;
use crate::logic::normal::Conversion;
use crate::logic::normal::tseytin::Tseytin;
use crate::logic::notation::Print;
use crate::logic::sat::brute::TruthTable;
use crate::logic::sat::clauses::{Clause, position};
use crate::logic::sat::dpll::DpllEvent;
use crate::logic::sat::{SolverTrace, cdcl, dpll};

/// A line for each row of a trace, and one for the rows that it left out.
fn lines<T>(trace: &Trace<T>, line: impl FnMut(&T) -> String) -> String {
    let omitted =
        (trace.omitted > 0).then(|| format!("… and {} more rows", with_commas(trace.omitted)));
    trace.rows.iter().map(line).chain(omitted).map(|line| line + "\n").collect()
}

fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

pub(super) fn conversion(store: &Store, conversion: &Conversion) -> String {
    let steps = &conversion.steps;
    let width = column(steps.rows.iter().map(|step| step.whole.show(store).width()));
    let chain = lines(steps, |step| {
        format!("       ≡ {}  [{}]", padded(&step.whole.show(store), width), step.law.name())
    });
    format!("Formula: {}\n{chain}", conversion.input.show(store))
}

pub(super) fn tseytin(store: &Store, tseytin: &Tseytin) -> String {
    let mut out = format!("Formula: {}\n", tseytin.input.show(store));
    for definition in &tseytin.definitions {
        let (name, gate) = (store.text(definition.name), definition.gate.show(store));
        let clauses: Vec<String> =
            definition.clauses.iter().map(|clause| clause.show(store)).collect();
        out.push_str(&format!("{name} stands for {gate}"));
        // Spelling out every subformula of a long chain would take quadratic space.
        if definition.gate != definition.subformula && store.size(definition.subformula) <= 50 {
            out.push_str(&format!(", that is {}", definition.subformula.brief(store)));
        }
        out.push_str(&format!(".  Clauses: {}\n", clauses.join(", ")));
    }
    out + &format!("The whole formula is {}.\n", tseytin.root.show(store))
}

pub(super) fn search(store: &Store, search: &ModelSearch) -> String {
    let encoded = |encoding: &Option<Tseytin>| {
        encoding.as_ref().map(|t| tseytin(store, t)).unwrap_or_default()
    };
    match &search.work {
        SolverTrace::None => String::new(),
        SolverTrace::Brute(table) => {
            let rows = lines(&table.rows, |row| {
                let model = table.model(row).show(store);
                format!("Evaluating formula at model {model}.  Result: {}", row.values[0])
            });
            format!("Formula: {}\n{rows}", search.formula.show(store))
        }
        SolverTrace::Dpll(encoding, run) => encoded(encoding) + &dpll(store, run),
        SolverTrace::Cdcl(encoding, run) => encoded(encoding) + &cdcl(store, run),
    }
}

/// `[¬p,q]`.
fn clause(store: &Store, propositions: &[Name], clause: &Clause) -> String {
    let literal = |&l: &i32| {
        format!("{}{}", if l < 0 { "¬" } else { "" }, store.text(propositions[position(l)]))
    };
    format!("[{}]", clause.iter().map(literal).collect::<Vec<_>>().join(","))
}

fn dpll(store: &Store, run: &dpll::DpllRun) -> String {
    let set = |clauses: &[Clause]| {
        let clauses: Vec<String> =
            clauses.iter().map(|c| clause(store, &run.propositions, c)).collect();
        format!("{{{}}}", clauses.join(", "))
    };
    let mut out = format!("CNF formula: {}\n", run.formula.show(store));
    if let Some(DpllEvent::Push { clauses, .. }) = run.events.rows.first() {
        out.push_str(&format!("CNF Structure: {}\n", set(clauses)));
    }
    out + &lines(&run.events, |event| match *event {
        DpllEvent::Push { ref clauses, ref model } => {
            format!("Push {}.  Model = {}", set(clauses), model.show(store))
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

pub(super) fn table(store: &Store, table: &TruthTable) -> String {
    let names: Vec<String> =
        table.propositions.iter().map(|&name| store.text(name).to_owned()).collect();
    let formulas: Vec<String> = table.columns.iter().map(|formula| formula.show(store)).collect();
    let widths = |heads: &[String]| {
        heads.iter().map(|head| column([head.width()]).max(1)).collect::<Vec<_>>()
    };
    let (left, right) = (widths(&names), widths(&formulas));
    let cells = |values: &[bool], widths: &[usize]| {
        let cells = values
            .iter()
            .zip(widths)
            .map(|(&value, &width)| format!("{:^width$}", if value { 'T' } else { 'F' }));
        cells.collect::<Vec<_>>()
    };
    let row = |left: &[String], right: &[String]| {
        let left: String = left.iter().map(|cell| format!("{cell} ")).collect();
        format!("{left}│ {}", right.join("  ")).trim_end().to_owned()
    };
    let rule = |widths: &[usize], gap: usize| widths.iter().map(|width| width + gap).sum::<usize>();
    let bar =
        format!("{}┼{}", "─".repeat(rule(&left, 1)), "─".repeat(rule(&right, 2).saturating_sub(1)));
    let body = lines(&table.rows, |r| row(&cells(&r.assignment, &left), &cells(&r.values, &right)));
    format!("{}\n{bar}\n{body}", row(&names, &formulas))
}
