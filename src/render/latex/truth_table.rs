//! A truth table as a `tabular`.

use super::math;
use crate::logic::ast::Store;
use crate::logic::sat::brute::TruthTable;

pub(super) fn draw(store: &Store, table: &TruthTable) -> String {
    let mut columns = "c".repeat(table.propositions.len());
    if !columns.is_empty() {
        columns.push('|');
    }
    columns += &"c".repeat(table.columns.len());
    let mut out = format!("\\begin{{tabular}}{{{columns}}}\n");

    let mut heads = Vec::new();
    for &proposition in &table.propositions {
        heads.push(format!("${}$", math::name(store.text(proposition))));
    }
    for formula in &table.columns {
        heads.push(format!("${}$", math::formula(store, formula)));
    }
    out += &heads.join(" & ");
    out += " \\\\\n\\hline\n";

    for row in &table.rows.rows {
        let values = row.assignment.iter().chain(&row.values);
        let cells: Vec<&str> = values.map(|&value| if value { "T" } else { "F" }).collect();
        out += &cells.join(" & ");
        out += " \\\\\n";
    }
    out + "\\end{tabular}\n"
}
