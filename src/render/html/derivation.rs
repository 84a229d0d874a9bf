//! A derivation: each of its views, its source, and the explanations of its wrong steps.

use super::context::HtmlContext;
use super::markup::{Html, put};
use super::math::math_markup;
use super::steps::StepMarkup;
use super::{explain, fitch, lines, source, tree};
use crate::command::View;
use crate::diagnostic::limits;
use crate::figure::DerivationFigure;
use crate::render::layout::tree::TreeLayout;
use crate::render::words::{self, Phrase};

pub(super) fn draw(html: &mut Html, proof: &DerivationFigure, context: &HtmlContext) {
    if let Some(line) = &proof.command {
        html.raw(r#"<pre class="lap-command">"#).text(line).raw("</pre>");
    }
    let anchor = Some(context.anchor).filter(|id| !id.is_empty());
    let mut steps = StepMarkup::new(&proof.store, &proof.checked, anchor);
    steps.top = context.top;
    for (index, &view) in proof.views.iter().enumerate() {
        put!(html, r#"<div class="lap-view" data-view="{}">"#, words::view_name(view));
        if html.in_editor && index > 0 {
            // The browser builds no elements for this view until its tab is opened.
            html.raw(r#"<script type="text/x-lap-view">"#);
            draw_view(html, &steps, view);
            html.raw("</script>");
        } else {
            draw_view(html, &steps, view);
        }
        html.raw("</div>");
        if context.hosted && index == 0 {
            // No search looks into a script. Ours unpacks this one.
            steps.remaining_anchors(html);
            html.raw(r#"<script type="text/x-lap-views">"#);
        }
    }
    // An editor's figure is drawn under the very text that it came from.
    if !html.in_editor {
        html.screen_only(|html| source_view(html, &proof.source, context));
    }
    if context.hosted {
        html.raw("</script>");
    }
    steps.remaining_anchors(html);
    explain::mistakes(html, &proof.store, &proof.checked);
}

fn source_view(html: &mut Html, source: &str, context: &HtmlContext) {
    let name = Phrase::SourceView;
    put!(html, r#"<div class="lap-view lap-source" data-view="{name}">"#);
    put!(html, "<details><summary>{name}</summary>");
    source::listing(html, source, context.highlight);
    html.raw("</details></div>");
}

pub(super) fn draw_view(html: &mut Html, steps: &StepMarkup, view: View) {
    match view {
        View::Tree | View::Gentzen => branching(html, steps, tree::draw),
        View::Hierarchy => branching(html, steps, lines::hierarchy),
        View::Tuple => branching(html, steps, lines::tuple),
        View::Linear => lines::linear(html, steps),
        View::Fitch => fitch::draw(html, steps),
    }
}

/// A view that has the shape of a tree, and under it what its named contexts stand for.
fn branching(html: &mut Html, steps: &StepMarkup, draw: fn(&mut Html, &StepMarkup, &TreeLayout)) {
    let layout = TreeLayout::new(&steps.checked.derivation, limits::ROWS);
    draw(html, steps, &layout);
    for (name, members) in steps.contexts() {
        let name = math_markup(name);
        let members = math_markup(&members);
        html.raw(r#"<p class="lap-note lap-legend">"#);
        html.fill(Phrase::StandsFor, &[("name", &name), ("members", &members)]).raw("</p>");
    }
    html.omitted(layout.omitted as u64, Phrase::StepsOmitted);
}
