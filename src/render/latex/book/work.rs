//! The work of an algorithm: rewritings, new names, learned clauses and ground instances.

use super::dpll::{self, LatexClauses};
use super::markup::Latex;
use super::table::{Table, set_off};
use super::{truth_table, typeset};
use crate::command::ModelSearch;
use crate::diagnostic::limits;
use crate::logic::ast::{Formula, Store};
use crate::logic::herbrand::{HerbrandLevel, HerbrandRun};
use crate::logic::normal::Conversion;
use crate::logic::normal::tseytin::Tseytin;
use crate::logic::notation::Print;
use crate::logic::prove::Decision;
use crate::logic::sat::{SolverTrace, cdcl};
use crate::render::latex::escape::escape;
use crate::render::layout;
use crate::render::layout::clip::clipped_text;
use crate::render::words::{Phrase, law_name};

pub(super) fn result(latex: &mut Latex, store: &Store, formula: Formula) {
    latex.display(&typeset::formula(&formula.show(store)));
}

/// A chain of rewritings, each with its law. The last line is the result.
pub(super) fn rewriting(latex: &mut Latex, store: &Store, conversion: &Conversion) {
    let steps = &conversion.steps;
    let mut table = Table::new("rll", 0.3);
    table.row(&[String::new(), typeset::cell(store, &conversion.input), String::new()]);
    for step in &steps.rows {
        let sign = if step.law.is_equivalence() { "$\\equiv$" } else { "$\\lapleadsto$" };
        let law = set_off(&latex.remark(law_name(step.law)));
        table.row(&[sign.to_owned(), typeset::cell(store, &step.whole), law]);
    }
    table.write(latex);
    latex.omitted(steps.omitted, Phrase::RewritingsOmitted);
    let last = steps.rows.last().map_or(conversion.input, |step| step.whole);
    let shown = last.show(store);
    if last != conversion.result || clipped_text(shown.clone()) != shown {
        result(latex, store, conversion.result);
    }
}

fn headed_table(latex: &Latex, heads: &[Phrase]) -> Table {
    let mut table = Table::new(&"l".repeat(heads.len()), 1.1);
    table.head(&Vec::from_iter(heads.iter().map(|&head| latex.remark(head))));
    table
}

/// Each new name, what it stands for, and the clauses that say so.
pub(super) fn definitions(latex: &mut Latex, store: &Store, tseytin: &Tseytin) {
    let mut table = headed_table(latex, &layout::tseytin::HEADS);
    for definition in &tseytin.definitions {
        let cells = layout::tseytin::row(store, definition);
        table.row(&cells.map(|text| format!("\\small {}", typeset::formula(&text))));
    }
    if table.height() > 0 {
        table.write(latex);
    }
    let root = typeset::formula(&tseytin.root.show(store));
    latex.note(&latex.fill(Phrase::WholeFormula, &[("formula", &root)]));
}

pub(super) fn search(latex: &mut Latex, store: &Store, found: &ModelSearch) {
    if let SolverTrace::Dpll(Some(tseytin), _) | SolverTrace::Cdcl(Some(tseytin), _) = &found.work {
        definitions(latex, store, tseytin);
    }
    match &found.work {
        SolverTrace::None => {}
        SolverTrace::Brute(tried) => truth_table::draw(latex, store, tried, found.model.as_slice()),
        SolverTrace::Dpll(_, run) => dpll::draw(latex, store, run),
        SolverTrace::Cdcl(_, run) => learning(latex, store, run),
    }
}

fn learning(latex: &mut Latex, store: &Store, run: &cdcl::CdclRun) {
    let names = LatexClauses { store, propositions: &run.propositions };
    let mut table = Table::new("rl", 0.8);
    for clause in &run.learned.rows {
        table.row(&[
            latex.remark(Phrase::Learned),
            format!("${}$", names.clause(clause, |_| false)),
        ]);
    }
    table.write(latex);
    latex.omitted(run.learned.omitted, Phrase::ClausesOmitted);
    let decisions = escape(&latex.words.count(run.decisions));
    let conflicts = escape(&latex.words.count(run.conflicts));
    let counts =
        latex.fill(Phrase::SolverCounts, &[("decisions", &decisions), ("conflicts", &conflicts)]);
    latex.note(&counts);
}

/// Herbrand's procedure, from the Skolem form to its end.
pub(super) fn herbrand(latex: &mut Latex, store: &Store, run: &HerbrandRun) {
    latex.heading(&latex.phrase(Phrase::NegationAndSkolemForm));
    rewriting(latex, store, &run.skolem);
    if !run.equality_axioms.is_empty() {
        latex.heading(&latex.phrase(Phrase::EqualityAxioms));
        let mut table = Table::new("c", 0.0);
        for axiom in &run.equality_axioms {
            table.row(&[typeset::cell(store, axiom)]);
        }
        table.write(latex);
    }
    levels(latex, store, &run.levels.rows);
    latex.omitted(run.levels.omitted, Phrase::RowsOmitted);
    latex.note(&latex.phrase(match run.decision {
        Decision::Proved(_) => Phrase::InstancesUnsatisfiable,
        Decision::Refuted(_) => Phrase::InstancesRunOut,
    }));
}

/// The new terms and instances of each depth, one of each to a row.
pub(super) fn levels(latex: &mut Latex, store: &Store, levels: &[HerbrandLevel]) {
    let heads = [Phrase::DepthColumn, Phrase::TermsColumn, Phrase::InstancesColumn];
    let mut table = headed_table(latex, &heads);
    let mut omitted = 0;
    for level in levels {
        for row in 0..level.terms.len().max(level.instances.len()).max(1) {
            if table.height() == limits::ROWS {
                omitted += 1;
                continue;
            }
            let depth = if row == 0 { level.depth.to_string() } else { String::new() };
            let term = level.terms.get(row).map(|term| typeset::cell(store, term));
            let instance = level.instances.get(row).map(|instance| typeset::cell(store, instance));
            table.row(&[depth, term.unwrap_or_default(), instance.unwrap_or_default()]);
        }
    }
    table.write(latex);
    latex.omitted(omitted, Phrase::RowsOmitted);
}
