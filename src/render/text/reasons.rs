//! A structure that shows a claim to hold, with the reasons, as plain text.

use crate::diagnostic::limits;
use crate::figure::ExplainedStructure;
use crate::logic::ast::Store;
use crate::render::layout::reasons::{ReasonSentence, ReasonWriter, role_name};
use crate::render::words::{self, Phrase, Words};

/// Deeper reasons are indented no further.
const DEEPEST: usize = 20;

/// The structure under its heading.
pub(super) fn structure(words: &Words, found: &ExplainedStructure) -> String {
    let mut out = format!("\n{}\n\n", words.text(words::structure_heading(found)));
    for item in found.structure.show().lines() {
        out += &format!("    {item}\n");
    }
    out
}

/// Why each formula has its value.
pub(super) fn explanations(words: &Words, store: &Store, explained: &ExplainedStructure) -> String {
    let structure = &explained.structure;
    let writer = ReasonWriter {
        store,
        structure,
        words,
        text: |text| text.into(),
        math: str::to_owned,
        truth: |_, word| word.to_owned(),
    };
    let mut out = String::new();
    for (index, formula) in explained.formulas.iter().enumerate() {
        out.push('\n');
        if let Some(role) = role_name(words, formula, index) {
            out += &format!("{role}: ");
        }
        let explanation = &formula.explanation;
        for ReasonSentence { depth, sentence } in writer.reasons(explanation, limits::ROWS) {
            out += &format!("{}{sentence}\n", "  ".repeat(depth.min(DEEPEST)));
        }
        if explanation.is_cut_short || explanation.rows.len() > limits::ROWS {
            out += &format!(
                "{} {}\n",
                words.text(Phrase::TooLong),
                words.text(Phrase::ExplanationStops)
            );
        }
    }
    out
}
