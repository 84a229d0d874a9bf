//! Truth tables as text.

use unicode_width::UnicodeWidthStr;

use super::line::column;
use super::work;
use crate::logic::ast::Store;
use crate::logic::notation::Print;
use crate::logic::sat::brute::TruthTable;

pub(super) fn draw(store: &Store, table: &TruthTable) -> String {
    let names: Vec<String> =
        table.propositions.iter().map(|&name| store.text(name).to_owned()).collect();
    let formulas: Vec<String> = table.columns.iter().map(|formula| formula.show(store)).collect();
    let left = widths(&names);
    let right = widths(&formulas);
    let left_bar = "─".repeat(total_width(&left, 1));
    let right_bar = "─".repeat(total_width(&right, 2).saturating_sub(1));
    let body = work::lines(&table.rows, |row| {
        line(&cells(&row.assignment, &left), &cells(&row.values, &right))
    });
    format!("{}\n{left_bar}┼{right_bar}\n{body}", line(&names, &formulas))
}

fn widths(heads: &[String]) -> Vec<usize> {
    heads.iter().map(|head| column([head.width()]).max(1)).collect()
}

fn total_width(widths: &[usize], gap: usize) -> usize {
    widths.iter().map(|width| width + gap).sum()
}

fn cells(values: &[bool], widths: &[usize]) -> Vec<String> {
    let mut cells = Vec::with_capacity(values.len());
    for (&value, &width) in values.iter().zip(widths) {
        let letter = if value { 'T' } else { 'F' };
        cells.push(format!("{letter:^width$}"));
    }
    cells
}

fn line(left: &[String], right: &[String]) -> String {
    let left: String = left.iter().map(|cell| format!("{cell} ")).collect();
    format!("{left}│ {}", right.join("  ")).trim_end().to_owned()
}
