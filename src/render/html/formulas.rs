//! A block of formulas: the lines with what is claimed of them, their syntax trees, their table.

use std::ops::Range;

use super::markup::Html;
use super::{syntax_tree, truth_table};
use crate::diagnostic::limits;
use crate::figure::{Claim, ClaimModel, FormulasFigure, SettledClaim};
use crate::logic::ast::{Statement, Store};
use crate::logic::notation::Print;
use crate::render::words::{self, Phrase};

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
            syntax_tree::draw(html, store, line, &mut room);
        }
    } else if !in_table {
        list(html, formulas, 0..shown);
    }
    html.omitted((lines.len() - shown) as u64, Phrase::LinesOmitted);
    if let Some(truth) = &formulas.table {
        let mut witnesses = Vec::new();
        for model in claim.iter().flat_map(|settled| &settled.models) {
            if let ClaimModel::Valuation(valuation) = model {
                witnesses.push(valuation.clone());
            }
        }
        truth_table::draw(html, store, truth, &witnesses);
    }
}

fn list(html: &mut Html, formulas: &FormulasFigure, lines: Range<usize>) {
    html.scrolling(|html| {
        html.raw(match formulas.claim {
            Some(_) => r#"<ul class="lap-chain">"#,
            None => r#"<ul class="lap-list">"#,
        });
        for index in lines {
            html.raw("<li>");
            line(html, formulas, index);
            html.raw("</li>");
        }
        html.raw("</ul>");
    });
}

/// One formula or sequent, with what is claimed of it.
fn line(html: &mut Html, formulas: &FormulasFigure, index: usize) {
    let text = formulas.lines[index].show(&formulas.store);
    let Some(SettledClaim { claim, models, .. }) = &formulas.claim else {
        html.math(&text);
        return;
    };
    if *claim == Claim::Equiv {
        html.sign(if index > 0 { "≡" } else { "" }).math(&text);
        return;
    }
    html.sign("").math(&text);
    html.raw(r#" <span class="lap-aside">"#).raw(words::claim_adjective(*claim));
    if let Some(ClaimModel::Valuation(model)) = models.get(index) {
        let mut markup = Html::default();
        markup.model(&formulas.store, model);
        html.raw(": ").fill(words::witness(*claim), &[("model", &markup.finish())]);
    }
    html.raw("</span>");
}

/// A formula or a sequent in prose.
pub(crate) fn inline(store: &Store, statement: &Statement) -> String {
    let mut html = Html::default();
    html.raw(r#"<span class="lap-formula">"#).breakable(&statement.show(store)).raw("</span>");
    html.finish()
}
