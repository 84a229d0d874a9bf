//! The rules of a Fitch system. Each form of a rule is drawn as a small proof, whose lines have
//! letters for numbers.

use super::markup::Html;
use super::math::tight;
use super::written;
use crate::logic::notation::{CitedRule, ProofStyle, System};
use crate::render::layout::fitch_schema::{self, FitchSchema, SchemaLine};
use crate::render::words::Phrase;

/// A table of rules.
pub(super) fn table(html: &mut Html, system: &System, rules: &[CitedRule]) {
    html.raw(r#"<div class="lap-rules">"#);
    for rule in rules {
        html.raw(r#"<div class="lap-reminder">"#);
        html.scrolling(|html| forms(html, system, rule));
        meaning(html, system, rule);
        html.raw("</div>");
    }
    html.raw("</div>");
}

/// A schema for each form of the rule.
pub(super) fn forms(html: &mut Html, system: &System, rule: &CitedRule) {
    html.raw(r#"<div class="lap-forms">"#);
    for schema in fitch_schema::forms(system, rule) {
        write_schema(html, &schema, system, rule);
    }
    html.raw("</div>");
}

/// The rule's name, and what it says.
pub(super) fn meaning(html: &mut Html, system: &System, rule: &CitedRule) {
    html.raw("<p>").rule(rule.name(system));
    if rule.is_derived(system) {
        html.raw(" <em>").phrase(Phrase::DerivedRule).raw("</em>");
    }
    let sentence = fitch_schema::sentence(&html.words, system, rule);
    html.raw("<br>").prose(&sentence).raw("</p>");
}

fn write_schema(html: &mut Html, schema: &FitchSchema, system: &System, rule: &CitedRule) {
    let count = schema.lines.len();
    let deepest = schema.lines.iter().map(|line| line.depth).max().unwrap_or(0);
    let has_fresh_names = schema.lines.iter().any(|line| line.declares);
    written::open_list(html, system, deepest, has_fresh_names, None);
    if system.style != ProofStyle::Boxes {
        html.scope(1, count, 0);
    }
    for (row, line) in (1..).zip(&schema.lines) {
        if line.opens {
            html.scope(row, count.min(row + 1), line.depth);
        }
        write_line(html, line, system, row);
        if row == count {
            html.raw(" <span>").step_rule(rule.name(system));
            if !schema.cited.is_empty() {
                let before = written::before_citations(system);
                html.raw("<var>").raw(before).text(&schema.cited.join(", ")).raw("</var>");
            }
            html.raw("</span>");
        }
        html.raw("</li>");
    }
    html.raw("</ol>");
}

/// Writes the line as far as its justification.
fn write_line(html: &mut Html, line: &SchemaLine, system: &System, row: usize) {
    html.raw("<li");
    if line.opens {
        html.raw(r#" class="lap-opens lap-barred""#);
    } else if line.depth > 0 {
        html.raw(r#" class="lap-closes""#);
    }
    html.place_line(line.depth, row).say_depth(None, line.depth);
    html.raw("<b>").raw(line.letter).raw("</b> <i>");
    if line.declares {
        html.fresh_name("c");
    }
    let text = tight(&system.schema_text(&line.formula));
    html.text(if text.is_empty() { "\u{A0}" } else { &text }).raw("</i>");
}
