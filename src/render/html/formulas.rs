//! A block of formulas: the lines with what is claimed of them, their syntax trees, their table.

use super::markup::Html;
use super::{syntax, table};
use crate::diagnostic::limits;
use crate::figure::{Claim, FormulasFigure};
use crate::logic::ast::Statement;
use crate::logic::notation::Print;

pub(super) fn draw(html: &mut Html, formulas: &FormulasFigure) {
    let FormulasFigure { store, lines, claim, .. } = formulas;
    let shown = lines.len().min(limits::ROWS);
    // A table's head already shows each formula, but not a sequent or a claim.
    let in_table = formulas.table.is_some()
        && claim.is_none()
        && lines.iter().all(|line| matches!(line, Statement::Formula(_)));
    if formulas.trees {
        let mut room = limits::ROWS;
        for (index, line) in lines[..shown].iter().enumerate() {
            list(html, formulas, index..index + 1);
            syntax::draw(html, store, line, &mut room);
        }
    } else if !in_table {
        list(html, formulas, 0..shown);
    }
    html.omitted((lines.len() - shown) as u64, "Lines");
    if let Some(truth) = &formulas.table {
        let models = claim.as_ref().map_or(&[][..], |(_, models)| models);
        table::draw(html, store, truth, models);
    }
}

fn list(html: &mut Html, formulas: &FormulasFigure, lines: std::ops::Range<usize>) {
    let FormulasFigure { store, claim, .. } = formulas;
    html.scrolling(|html| {
        html.raw(match claim {
            Some(_) => r#"<ul class="lap-chain">"#,
            None => r#"<ul class="lap-list">"#,
        });
        for index in lines {
            let line = &formulas.lines[index];
            html.raw("<li>");
            match claim {
                None => html.math(&line.show(store)),
                Some((Claim::Equiv, _)) => {
                    html.sign(if index > 0 { "≡" } else { "" }).math(&line.show(store))
                }
                Some((claim, models)) => {
                    html.sign("").math(&line.show(store));
                    html.raw(r#" <span class="lap-aside">"#).raw(claim.adjective());
                    if let Some(model) = models.get(index) {
                        let value = if *claim == Claim::Sat { ": true in " } else { ": false in " };
                        html.raw(value).model(store, model);
                    }
                    html.raw("</span>")
                }
            };
            html.raw("</li>");
        }
        html.raw("</ul>");
    });
}
