//! A block of formulas: the lines with what is claimed of them, their syntax trees, their table.

use std::ops::Range;

use super::markup::Html;
use super::{claim, structure, syntax_tree, truth_table};
use crate::diagnostic::limits;
use crate::figure::{Claim, ClaimModel, FormulasFigure, SettledClaim};
use crate::logic::ast::{Statement, Store};
use crate::logic::notation::Print;
use crate::logic::semantics::Valuation;
use crate::render::words::{self, Phrase};

pub(super) fn draw(html: &mut Html, formulas: &FormulasFigure, top: &str) {
    let FormulasFigure { store, lines, claim, .. } = formulas;
    let shown = lines.len().min(limits::ROWS);
    if formulas.trees {
        let mut room = limits::ROWS;
        for (index, line) in lines[..shown].iter().enumerate() {
            list(html, formulas, index..index + 1);
            syntax_tree::draw(html, store, line, &mut room);
        }
    } else if formulas.needs_list() {
        list(html, formulas, 0..shown);
    }
    if let Some(settled) = claim {
        evidence(html, formulas, settled, top);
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

/// What shows the claim to hold, beyond a valuation in the margin of a line.
fn evidence(html: &mut Html, formulas: &FormulasFigure, settled: &SettledClaim, top: &str) {
    let store = &formulas.store;
    let mut room = limits::ROWS;
    if settled.is_joint() {
        joint_claim(html, store, settled, &mut room);
        return;
    }
    if let Some(link) = &settled.structure_link {
        claim::linked_note(html, Phrase::InNamedStructure, link, top);
        // A reader who cannot follow a link is shown the structure here.
        if link.address.is_empty()
            && let Some(ClaimModel::Structure(named)) = settled.models.first()
        {
            structure::draw(html, &named.structure);
        }
    }
    if !settled.has_structures() {
        return;
    }
    for (index, model) in settled.models.iter().take(limits::ROWS).enumerate() {
        let is_named = settled.structure_link.is_some();
        let is_sequent = matches!(formulas.lines.get(index), Some(Statement::Sequent(_)));
        // The explanation of a formula in a named structure starts by stating it.
        let needs_line = !is_named || is_sequent || room == 0;
        if needs_line && !formulas.trees && index < formulas.lines.len() {
            list(html, formulas, index..index + 1);
        }
        let ClaimModel::Structure(model) = model else { continue };
        if room == 0 {
            html.omitted(model.formulas.len() as u64, Phrase::ExplanationsOmitted);
        } else if is_named {
            structure::explain_all(html, store, &model.structure, &model.formulas, &mut room);
        } else {
            claim::found_structure(html, store, model, &mut room);
        }
    }
}

fn joint_claim(html: &mut Html, store: &Store, settled: &SettledClaim, room: &mut usize) {
    html.raw(r#"<p class="lap-says"><span class="lap-aside">"#)
        .phrase(words::claim_adjective(settled.claim));
    if let Some(ClaimModel::Valuation(model)) = settled.models.first() {
        witness(html, store, settled.claim, model);
    }
    html.raw("</span></p>");
    if let Some(ClaimModel::Structure(found)) = settled.models.first() {
        claim::found_structure(html, store, found, room);
    }
}

fn list(html: &mut Html, formulas: &FormulasFigure, lines: Range<usize>) {
    html.scrolling(|html| {
        html.raw(match &formulas.claim {
            Some(settled) if !settled.is_joint() => r#"<ul class="lap-chain">"#,
            _ => r#"<ul class="lap-list">"#,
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
    let of_each_line = formulas.claim.as_ref().filter(|settled| !settled.is_joint());
    let Some(SettledClaim { claim, models, .. }) = of_each_line else {
        html.math(&text);
        return;
    };
    if *claim == Claim::Equiv {
        html.sign(if index > 0 { "≡" } else { "" }).math(&text);
        return;
    }
    html.sign("").math(&text);
    html.raw(r#" <span class="lap-aside">"#).phrase(words::claim_adjective(*claim));
    if let Some(ClaimModel::Valuation(model)) = models.get(index) {
        witness(html, &formulas.store, *claim, model);
    }
    html.raw("</span>");
}

/// What follows the word for a claim, such as ": true in {p}".
fn witness(html: &mut Html, store: &Store, claim: Claim, model: &Valuation) {
    let mut markup = Html::default();
    markup.model(store, model);
    html.raw(": ").fill(words::witness(claim), &[("model", &markup.finish())]);
}

/// A formula or a sequent in prose.
pub(crate) fn inline(store: &Store, statement: &Statement) -> String {
    let mut html = Html::default();
    html.raw(r#"<span class="lap-formula">"#).breakable(&statement.show(store)).raw("</span>");
    html.finish()
}
