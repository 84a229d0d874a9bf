//! Truth tables, whole or as far as a search by brute force went.

use std::ops::Range;

use super::markup::Latex;
use super::table::Table;
use super::typeset;
use crate::logic::ast::Store;
use crate::logic::sat::Valuation;
use crate::logic::sat::brute::TruthTable;
use crate::render::layout::clip::clipped;
use crate::render::words::Phrase;

/// The columns that a page has no room for go into another table. In ems, as all lengths here.
const WIDEST_TABLE: f64 = 36.0;
const GAP: f64 = 1.1;

/// Draws the table and shades the row of each of the `witnesses`.
pub(super) fn draw(latex: &mut Latex, store: &Store, truth: &TruthTable, witnesses: &[Valuation]) {
    let witnesses = Vec::from_iter(witnesses.iter().map(|model| model.values(&truth.propositions)));
    let names = Vec::from_iter(truth.propositions.iter().map(|&name| store.text(name).to_owned()));
    let formulas = Vec::from_iter(truth.columns.iter().map(|formula| clipped(store, formula)));
    for group in groups(&names, &formulas) {
        let mut columns = "c".repeat(names.len() + group.len());
        if !names.is_empty() && !group.is_empty() {
            columns.replace_range(names.len()..=names.len(), "|");
        }
        let mut table = Table::new(&columns, GAP);
        let heads = names.iter().chain(&formulas[group.clone()]);
        table.head(&Vec::from_iter(heads.map(|head| typeset::formula(head))));
        for row in &truth.rows.rows {
            let values = row.assignment.iter().chain(&row.values[group.clone()]);
            let cells = Vec::from_iter(values.map(|&value| if value { "T" } else { "F" }.into()));
            if witnesses.contains(&row.assignment) {
                table.shaded_row(&cells);
            } else {
                table.row(&cells);
            }
        }
        table.write(latex);
    }
    latex.omitted(truth.rows.omitted, Phrase::RowsOmitted);
}

/// The formulas of each table. Every table repeats the propositions.
fn groups(names: &[String], formulas: &[String]) -> Vec<Range<usize>> {
    let inputs: f64 = names.iter().map(|name| column_width(name)).sum();
    let mut groups = Vec::new();
    let mut start = 0;
    let mut width = inputs;
    for (index, formula) in formulas.iter().enumerate() {
        if index > start && width + column_width(formula) > WIDEST_TABLE {
            groups.push(start..index);
            start = index;
            width = inputs;
        }
        width += column_width(formula);
    }
    groups.push(start..formulas.len());
    groups
}

fn column_width(head: &str) -> f64 {
    typeset::width(head).max(0.7) + GAP
}
