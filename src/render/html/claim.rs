//! What a claim rests on: its structures with their explanations, and the blocks that it names.

use super::markup::{Html, put};
use super::structure;
use crate::figure::{ExplainedStructure, FigureLink, TheoryUse};
use crate::logic::ast::Store;
use crate::render::words::{self, Phrase};

/// A structure that was found for a claim, and why it shows the claim to hold.
pub(super) fn found_structure(
    html: &mut Html,
    store: &Store,
    found: &ExplainedStructure,
    room: &mut usize,
) {
    put!(html, r#"<p class="lap-note">{}</p>"#, words::structure_heading(found));
    structure::draw(html, &found.structure);
    structure::explain_all(html, store, &found.structure, &found.formulas, room);
}

/// Says which theory a figure defines or uses.
pub(super) fn theories(html: &mut Html, theories: &[TheoryUse], top: &str) {
    for theory in theories {
        match theory {
            TheoryUse::Defines(name) => {
                let link = FigureLink { name: name.clone(), address: String::new() };
                linked_note(html, Phrase::DefinesTheory, &link, top);
            }
            TheoryUse::Uses(link) => linked_note(html, Phrase::UsesTheory, link, top),
        }
    }
}

/// A sentence whose blank `name` is a link.
pub(super) fn linked_note(html: &mut Html, phrase: Phrase, link: &FigureLink, top: &str) {
    let (before, after) = phrase.text().split_once("{name}").unwrap_or_default();
    html.raw(r#"<p class="lap-note">"#).raw(before);
    if link.address.is_empty() {
        html.raw("<b>").text(&link.name).raw("</b>");
    } else {
        html.figure_link(&link.name, top, &link.address);
    }
    html.raw(after).raw("</p>");
}
