//! The answer of a search for a model, or of an evaluation, with what it means.

use super::markup::{Latex, beside, bold};
use super::{structure, typeset};
use crate::command::EvaluatedStructure;
use crate::logic::ast::Store;
use crate::render::layout::reasons;
use crate::render::layout::verdict::{VerdictPart, VerdictWord};
use crate::render::words::Phrase;

pub(super) fn draw(latex: &mut Latex, store: &Store, parts: Vec<VerdictPart>) {
    for part in parts {
        match part {
            VerdictPart::Word(word) => draw_word(latex, word),
            VerdictPart::Valuation(model, meaning) => {
                let model = typeset::formula(&model.show(store));
                latex.display(&beside(&model, &latex.remark(meaning)));
            }
            VerdictPart::Caption(meaning) => latex.heading(&latex.remark(meaning)),
            VerdictPart::Structure(shown) => structure::draw(latex, shown),
            VerdictPart::Reasons(evaluated) => explain(latex, store, evaluated),
        }
    }
}

pub(super) fn draw_word(latex: &mut Latex, word: VerdictWord) {
    let text = bold(word.text);
    match word.meaning {
        Some(meaning) => latex.display(&beside(&text, &latex.remark(meaning))),
        None => latex.display(&text),
    }
}

/// Whether a proof is right.
pub(super) fn check(latex: &mut Latex, is_right: bool) {
    let text = if is_right { "true" } else { "false" };
    let meaning = if is_right { Phrase::EveryStepRight } else { Phrase::ThisIsNotAProof };
    draw_word(latex, VerdictWord { text, meaning: Some(meaning) });
}

fn explain(latex: &mut Latex, store: &Store, evaluated: &EvaluatedStructure) {
    let explained = reasons::explained_formulas(evaluated);
    structure::explain(latex, store, &evaluated.structure, &explained);
    let omitted = evaluated.formulas.len() - explained.len();
    latex.omitted(omitted as u64, Phrase::ExplanationsOmitted);
}
