//! The answer of a search for a model, or of an evaluation, with what it means.

use super::markup::{Html, put};
use super::structure;
use crate::command::EvaluatedStructure;
use crate::diagnostic::limits;
use crate::logic::ast::Store;
use crate::render::layout::reasons::explained_formulas;
use crate::render::layout::verdict::{VerdictPart, VerdictWord};
use crate::render::words::Phrase;

pub(super) fn draw(html: &mut Html, store: &Store, parts: Vec<VerdictPart>) {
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

pub(super) fn draw_word(html: &mut Html, word: VerdictWord) {
    put!(html, r#"<p class="lap-says"><b>{}</b>"#, word.text);
    if let Some(meaning) = word.meaning {
        html.remark(meaning);
    }
    html.raw("</p>");
}

/// Whether a proof is right.
pub(super) fn check(html: &mut Html, is_right: bool) {
    let text = if is_right { "true" } else { "false" };
    let meaning = if is_right { Phrase::EveryStepRight } else { Phrase::ThisIsNotAProof };
    draw_word(html, VerdictWord { text, meaning: Some(meaning) });
}

fn reasons(html: &mut Html, store: &Store, evaluated: &EvaluatedStructure) {
    let explained = explained_formulas(evaluated);
    let mut room = limits::ROWS;
    structure::explain_all(html, store, &evaluated.structure, &explained, &mut room);
    let omitted = evaluated.formulas.len() - explained.len();
    html.omitted(omitted as u64, Phrase::ExplanationsOmitted);
}
