//! A Fitch proof: each of its views, its source, its rules' cards, and what is wrong with it.

use super::context::HtmlContext;
use super::explain::{self, EXPLAINED};
use super::fitch_lines::LineMarkup;
use super::markup::{Html, put};
use super::steps::StepMarkup;
use super::views::ProofViews;
use super::{derivation, fitch_cards, fitch_rules, gentzen, written};
use crate::command::View;
use crate::diagnostic::{Code, Problem};
use crate::figure::FitchFigure;
use crate::logic::ast::Store;
use crate::logic::notation::{FitchProof, LineRole};
use crate::logic::proof::CheckedFitch;
use crate::render::layout::gentzen::GentzenTree;
use crate::render::layout::views::drawable;
use crate::render::words::{Phrase, full_stop};

pub(super) fn draw(html: &mut Html, figure: &FitchFigure, context: &HtmlContext) {
    let FitchFigure { store, checked, source, .. } = figure;
    let anchor = Some(context.anchor).filter(|id| !id.is_empty());
    let mut lines = LineMarkup::new(checked, anchor, context.top);
    lines.is_under_way = html.in_editor;
    let views = drawable(checked, &figure.views);
    let command = figure.command.as_deref();
    let tabs = ProofViews { command, views: &views, source, anchors: &lines.anchors };
    tabs.draw(html, context, |html, view| draw_view(html, store, &lines, view));
    fitch_cards::write(html, &checked.proof);
    mistakes(html, checked);
}

pub(super) fn draw_view(html: &mut Html, store: &Store, lines: &LineMarkup, view: View) {
    match view {
        View::Fitch => written::draw(html, store, lines),
        View::Tree | View::Gentzen => {
            gentzen::draw(html, lines, &GentzenTree::of_fitch(lines.checked));
        }
        View::Linear | View::Hierarchy | View::Tuple => {
            let mut store = store.clone();
            if let Some(expansion) = lines.checked.expanded(&mut store) {
                derivation::draw_view(html, &StepMarkup::new(&store, &expansion, None), view);
            }
        }
    }
}

/// An explanation for each line that is wrong or open.
pub(super) fn mistakes(html: &mut Html, checked: &CheckedFitch) {
    let mut errors = checked.errors();
    if html.in_editor {
        // The editor lists the others in full by itself.
        errors.retain(|error| [Code::RULE_VIOLATION, Code::OPEN_GOAL].contains(&error.code));
        errors.retain(|error| checked.unfinished.as_ref() != Some(error));
    }
    for error in errors.iter().take(EXPLAINED) {
        mistake(html, &checked.proof, error);
    }
    html.omitted(errors.len().saturating_sub(EXPLAINED) as u64, Phrase::ExplanationsOmitted);
}

fn mistake(html: &mut Html, proof: &FitchProof, error: &Problem) {
    let class = match error.code {
        Code::OPEN_GOAL => " lap-ways",
        Code::SYNTAX => " lap-typed",
        _ => "",
    };
    html.rule_names = proof.system.rules.iter().map(|rule| rule.name.clone()).collect();
    put!(html, r#"<div class="lap-explanation{class}"><p>"#);
    message(html, error);
    html.raw("</p>");
    let line = proof.lines.iter().find(|line| Some(line.number) == error.step);
    if let Some(LineRole::Inference { rule, .. }) = line.map(|line| &line.role)
        && error.code == Code::RULE_VIOLATION
    {
        html.raw(r#"<div class="lap-reminder">"#);
        html.scrolling(|html| fitch_rules::forms(html, &proof.system, rule));
        fitch_rules::meaning(html, &proof.system, rule);
        html.raw("</div>");
    }
    explain::hints(html, &error.hints);
    html.raw("</div>");
    html.rule_names.clear();
}

/// The message, which starts with its line in bold.
fn message(html: &mut Html, error: &Problem) {
    let Some(number) = error.step else { return explain::sentence(html, &error.message) };
    html.raw("<strong>").fill(Phrase::Line, &[("number", &number)]);
    if let Some(rest) = error.message.strip_prefix(&format!("line {number} ")) {
        html.raw("</strong> ").prose(rest).raw(full_stop(rest));
    } else {
        explain::sentence(html.raw(".</strong> "), &error.message);
    }
}
