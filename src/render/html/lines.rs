//! The views that give a sequent to each line: linear, hierarchy and tuple.

use super::fitch::scope;
use super::markup::{Html, put};
use super::steps::StepMarkup;
use crate::diagnostic::limits;
use crate::diagnostic::limits::with_stack;
use crate::render::layout::tree::{TreeLayout, TreeNode};

/// Numbered steps with their turnstiles aligned. Copied, they are a derivation again.
pub(super) fn linear(html: &mut Html, steps: &StepMarkup) {
    let derivation = &steps.checked.derivation;
    let shown = derivation.steps.len().min(limits::ROWS);
    html.scrolling(|html| {
        html.raw(r#"<div class="lap-linear">"#);
        if !derivation.constants.is_empty() {
            let names: Vec<_> = derivation.constants.iter().map(|&c| steps.store.text(c)).collect();
            html.raw("<p>const ").math(&names.join(",")).raw(";</p>");
        }
        for (name, members) in steps.contexts() {
            html.raw("<p>let ").math(&format!("{name}={members}")).raw(";</p>");
        }
        html.raw(r#"<ol class="lap-lines">"#);
        for index in 0..shown {
            let (step, sequent) = (steps.step(index), steps.sequent(index));
            steps.attributes(html.raw("<li"), index, "");
            put!(html, r#"><span class="lap-number">{}.</span> "#, step.label);
            html.math(sequent.context()).raw(r#" <span class="lap-m">⊢ "#);
            html.breakable(sequent.succedent()).raw(r#"</span> <span class="lap-why">("#);
            steps.rule(html, index).raw(if step.cites.is_empty() { ")" } else { ") " });
            steps.cites(html, index, ", ").raw(".</span></li>");
        }
        html.raw("</ol></div>");
    });
    html.omitted((derivation.steps.len() - shown) as u64, "Steps");
}

/// A node in an outline that puts each conclusion before its premises.
struct SequentLine<'n> {
    node: &'n TreeNode,
    depth: usize,
    /// Counting from 1.
    row: usize,
    /// The number of lines above the next item that is no deeper.
    end: usize,
}

fn outline(shape: &TreeLayout) -> Vec<SequentLine<'_>> {
    fn add<'n>(items: &mut Vec<SequentLine<'n>>, node: &'n TreeNode, depth: usize) {
        let at = items.len();
        items.push(SequentLine { node, depth, row: at + 1, end: 0 });
        node.premises.iter().for_each(|premise| with_stack(|| add(items, premise, depth + 1)));
        items[at].end = items.len();
    }
    let mut items = Vec::new();
    shape.parts.iter().for_each(|part| add(&mut items, part, 0));
    items
}

/// Writes an item as far as its number, and gives its sequent.
fn open<'s>(html: &mut Html, steps: &'s StepMarkup, item: &SequentLine) -> &'s str {
    let step = item.node.step;
    steps.attributes(html.raw("<li"), step, "");
    put!(html, r#" style="--d:{};grid-row:{}">"#, item.depth, item.row);
    put!(html, r#"<span class="lap-number">{}</span> "#, steps.step(step).label);
    &steps.sequent(step).whole
}

pub(super) fn hierarchy(html: &mut Html, steps: &StepMarkup, shape: &TreeLayout) {
    html.scrolling(|html| {
        html.raw(r#"<ol class="lap-lines lap-hierarchy">"#);
        for item in &outline(shape) {
            if !item.node.premises.is_empty() {
                scope(html, item.row + 1, item.end, item.depth);
            }
            let sequent = open(html, steps, item);
            put!(html, r#"<span class="lap-unseen">Depth {}. </span>"#, item.depth).math(sequent);
            steps.rule(html.raw(r#" <span class="lap-why">"#), item.node.step);
            if item.node.reference {
                html.aside("shown elsewhere");
            }
            html.raw("</span></li>");
        }
        html.raw("</ol>");
    });
}

/// Nested triples of a conclusion, a rule and the derivations of its premises.
pub(super) fn tuple(html: &mut Html, steps: &StepMarkup, shape: &TreeLayout) {
    let items = outline(shape);
    html.scrolling(|html| {
        html.raw(r#"<ol class="lap-lines lap-tuple">"#);
        for (index, item) in items.iter().enumerate() {
            let sequent = open(html, steps, item);
            html.raw(r#"<span class="lap-m">("#).breakable(sequent).raw(", ");
            steps.rule(html, item.node.step);
            html.raw(if item.node.reference { ", (…" } else { ", (" });
            let next = items.get(index + 1).map_or(0, |next| next.depth);
            (next..=item.depth).for_each(|_| _ = html.raw("))"));
            html.raw(if (1..=item.depth).contains(&next) {
                ",</span></li>"
            } else {
                "</span></li>"
            });
        }
        html.raw("</ol>");
    });
}
