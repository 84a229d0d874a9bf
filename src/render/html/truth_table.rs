//! Truth tables, whole or as far as a search by brute force went.

use super::markup::Html;
use super::math::clipped;
use crate::logic::ast::Store;
use crate::logic::sat::Valuation;
use crate::logic::sat::brute::TruthTable;
use crate::render::words::Phrase;

/// Draws the table and points at the row of each of the `witnesses`.
pub(super) fn draw(html: &mut Html, store: &Store, table: &TruthTable, witnesses: &[Valuation]) {
    let witnesses: Vec<_> =
        witnesses.iter().map(|model| model.values(&table.propositions)).collect();
    let inputs = table.propositions.len();
    html.scrolling(|html| {
        html.raw(r#"<table class="lap-table"><thead><tr>"#);
        let names = table.propositions.iter().map(|&name| store.text(name).to_owned());
        let heads = names.chain(table.columns.iter().map(|formula| clipped(store, formula)));
        for (column, head) in heads.enumerate() {
            html.raw(r#"<th scope="col""#).raw(end_of_tag(column, inputs)).math(&head).raw("</th>");
        }
        html.raw("</tr></thead><tbody>");
        for row in &table.rows.rows {
            let witness = witnesses.contains(&row.assignment);
            html.raw(if witness { r#"<tr class="lap-witness">"# } else { "<tr>" });
            for (column, &value) in row.assignment.iter().chain(&row.values).enumerate() {
                let rest_of_cell = if value { "T</td>" } else { "F</td>" };
                html.raw("<td").raw(end_of_tag(column, inputs)).raw(rest_of_cell);
            }
            html.raw("</tr>");
        }
        html.raw("</tbody></table>");
    });
    html.omitted(table.rows.omitted, Phrase::RowsOmitted);
}

/// Ends a cell's opening tag. A line stands between the assignment and the values under it.
fn end_of_tag(column: usize, inputs: usize) -> &'static str {
    if column == inputs && inputs > 0 { r#" class="lap-first">"# } else { ">" }
}
