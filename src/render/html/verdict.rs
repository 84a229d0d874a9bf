//! The answer of a search for a model, or of an evaluation, with what it means.

use super::markup::{Html, put};
use super::structure;
use crate::command::{EvaluatedStructure, Invocation};
use crate::diagnostic::limits;
use crate::logic::ast::Store;
use crate::logic::prove::Countermodel;
use crate::logic::semantics::Valuation;
use crate::render::layout::reasons::explained_formulas;
use crate::render::layout::verdict::{self, VerdictPart, VerdictWord};
use crate::render::words::Phrase;

pub(super) fn propositional(
    html: &mut Html,
    store: &Store,
    invocation: &Invocation,
    model: Option<&Valuation>,
) {
    draw(html, store, verdict::propositional(invocation, model));
}

pub(super) fn in_a_word(html: &mut Html, invocation: &Invocation, has_model: bool) {
    draw_word(html, VerdictWord::of_search(invocation, has_model));
}

pub(super) fn model(html: &mut Html, store: &Store, invocation: &Invocation, model: &Countermodel) {
    draw(html, store, verdict::model(invocation, model));
}

pub(super) fn found_structure(
    html: &mut Html,
    store: &Store,
    invocation: &Invocation,
    evaluated: &EvaluatedStructure,
) {
    draw(html, store, verdict::found_structure(invocation, evaluated));
}

pub(super) fn evaluation(
    html: &mut Html,
    store: &Store,
    invocation: &Invocation,
    evaluated: &EvaluatedStructure,
) {
    draw(html, store, verdict::evaluation(invocation, evaluated));
}

fn draw(html: &mut Html, store: &Store, parts: Vec<VerdictPart>) {
    for part in parts {
        match part {
            VerdictPart::Word(word) => draw_word(html, word),
            VerdictPart::Valuation(model, meaning) => {
                html.raw(r#"<p class="lap-says">"#).model(store, model);
                html.remark(meaning).raw("</p>");
            }
            VerdictPart::Caption(meaning) => {
                html.raw(r#"<p class="lap-says">"#).remark(meaning).raw("</p>");
            }
            VerdictPart::Structure(shown) => structure::draw(html, shown),
            VerdictPart::Reasons(evaluated) => reasons(html, store, evaluated),
        }
    }
}

fn draw_word(html: &mut Html, word: VerdictWord) {
    put!(html, r#"<p class="lap-says"><b>{}</b>"#, word.text);
    if let Some(meaning) = word.meaning {
        html.remark(meaning);
    }
    html.raw("</p>");
}

fn reasons(html: &mut Html, store: &Store, evaluated: &EvaluatedStructure) {
    let explained = explained_formulas(evaluated);
    let mut room = limits::ROWS;
    structure::explain_all(html, store, &evaluated.structure, &explained, &mut room);
    let omitted = evaluated.formulas.len() - explained.len();
    html.omitted(omitted as u64, Phrase::ExplanationsOmitted);
}
