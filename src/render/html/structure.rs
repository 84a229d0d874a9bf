//! A structure as a table beside its diagrams, and why formulas are true or false in it.

use super::diagram;
use super::markup::{Html, escape, put};
use super::math::{math_markup, tight};
use crate::diagnostic::limits;
use crate::figure::ExplainedFormula;
use crate::logic::ast::Store;
use crate::logic::semantics::{Explanation, Structure, SymbolMeaning};
use crate::render::layout::reasons::{self, ReasonSentence, ReasonWriter};
use crate::render::words::{self, Phrase};

/// A longer explanation is folded until the reader opens it.
const MOST_OPEN_ROWS: usize = 12;

pub(super) fn draw(html: &mut Html, structure: &Structure) {
    html.raw(r#"<div class="lap-structure">"#);
    let omitted = table(html, structure);
    diagram::draw(html, structure);
    html.raw("</div>");
    html.omitted(omitted as u64, Phrase::EntriesOmitted);
}

/// Gives the number of elements, tuples and values that there was no room for.
fn table(html: &mut Html, structure: &Structure) -> usize {
    let mut room = limits::ROWS;
    let mut entries = structure.size();
    html.raw(r#"<table><tbody><tr><th scope="row">"#).phrase(Phrase::Domain).raw("</th><td>");
    let elements = (0..structure.size()).map(|element| structure.element_name(element).to_owned());
    // The domain leaves room for the symbols.
    let mut domain_room = room / 2;
    room -= list(html, ["{", "}"], elements, &mut domain_room);
    html.raw("</td></tr>");
    for (name, meaning) in structure.meanings() {
        entries += entry_count(meaning);
        if room > 0 {
            html.raw(r#"<tr><th scope="row">"#).math(name).raw("</th><td>");
            meaning_cell(html, structure, name, meaning, &mut room);
            html.raw("</td></tr>");
        }
    }
    html.raw("</tbody></table>");
    entries - (limits::ROWS - room)
}

fn entry_count(meaning: &SymbolMeaning) -> usize {
    match meaning {
        SymbolMeaning::Element(_) | SymbolMeaning::Truth(_) => 1,
        SymbolMeaning::Relation { tuples, .. } => tuples.len().max(1),
        SymbolMeaning::Function { values, .. } => values.len(),
    }
}

fn meaning_cell(
    html: &mut Html,
    structure: &Structure,
    name: &str,
    meaning: &SymbolMeaning,
    room: &mut usize,
) {
    match meaning {
        SymbolMeaning::Relation { tuples, .. } if !tuples.is_empty() => {
            list(html, ["{", "}"], tuples.iter().map(|tuple| structure.show_tuple(tuple)), room);
        }
        SymbolMeaning::Function { values, .. } => {
            let equations = values.iter().map(|(tuple, &value)| {
                let arguments = structure.show_tuple(tuple);
                let arguments = arguments.trim_matches(['(', ')']);
                format!("{name}({arguments})={}", structure.element_name(value))
            });
            list(html, ["", ""], equations, room);
        }
        SymbolMeaning::Truth(value) => {
            html.phrase(words::truth_value(*value));
            *room -= 1;
        }
        SymbolMeaning::Element(_) | SymbolMeaning::Relation { .. } => {
            html.math(&structure.show_meaning(meaning));
            *room -= 1;
        }
    }
}

/// Writes as many entries as there is room for, and gives their number. Lines end between them.
fn list(
    html: &mut Html,
    [open, close]: [&str; 2],
    entries: impl Iterator<Item = String>,
    room: &mut usize,
) -> usize {
    let mut written = 0;
    html.raw(r#"<span class="lap-m">"#).text(open);
    for entry in entries {
        if written > 0 {
            html.raw(", ");
        }
        if *room == 0 {
            html.raw("…");
            break;
        }
        html.text(&tight(&entry));
        *room -= 1;
        written += 1;
    }
    html.text(close).raw("</span>");
    written
}

/// Why each formula has its value. `room` is the number of rows that the figure has left.
pub(super) fn explain_all(
    html: &mut Html,
    store: &Store,
    structure: &Structure,
    formulas: &[ExplainedFormula],
    room: &mut usize,
) {
    for (index, formula) in formulas.iter().enumerate() {
        if *room == 0 {
            html.omitted((formulas.len() - index) as u64, Phrase::ExplanationsOmitted);
            return;
        }
        let role = reasons::role_name(&html.words, formula, index);
        explain(html, store, structure, &formula.explanation, role.as_deref(), room);
    }
}

/// Why one formula has its value: a sentence, which unfolds into those that it rests on.
fn explain(
    html: &mut Html,
    store: &Store,
    structure: &Structure,
    explanation: &Explanation,
    role: Option<&str>,
    room: &mut usize,
) {
    let writer = ReasonWriter {
        store,
        structure,
        words: &html.words,
        text: escape,
        math: tight_math,
        truth: truth_markup,
    };
    let reasons = writer.reasons(explanation, *room);
    *room -= reasons.len();
    let Some((first, rest)) = reasons.split_first() else { return };
    let is_cut_short = explanation.is_cut_short || reasons.len() < explanation.rows.len();
    let mut head = first.sentence.clone();
    if let Some(role) = role {
        head = format!(r#"<span class="lap-aside">{}</span> {head}"#, escape(role));
    }
    if rest.is_empty() && !is_cut_short {
        put!(html, r#"<div class="lap-reasons"><p>{head}</p></div>"#);
        return;
    }
    let open = if rest.len() <= MOST_OPEN_ROWS { " open" } else { "" };
    put!(html, r#"<details class="lap-reasons"{open}><summary>{head}</summary><ul>"#);
    for ReasonSentence { depth, sentence } in rest {
        put!(html, r#"<li style="--d:{depth}">{sentence}</li>"#);
    }
    html.raw("</ul>");
    if is_cut_short {
        html.cut_short(Phrase::ExplanationStops);
    }
    html.raw("</details>");
}

fn tight_math(text: &str) -> String {
    math_markup(&tight(text))
}

fn truth_markup(value: bool, word: &str) -> String {
    format!(r#"<b class="lap-{value}">{}</b>"#, escape(word))
}
