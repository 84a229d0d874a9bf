//! The entry point: a figure's frame and caption, and the choice of what draws its content.

use super::context::HtmlContext;
use super::markup::{Html, put};
use super::{
    claim, command, derivation, editor, exercise, explain, fitch_proof, fitch_rules, formulas,
    source, structure,
};
use crate::figure::{Figure, FigureContent, SettledClaim};
use crate::render::RenderedFigure;
use crate::render::status::FigureStatus;
use crate::render::words::{self, Phrase, Words};

/// One `<figure>`.
pub(crate) fn figure(figure: &Figure, context: &HtmlContext) -> RenderedFigure {
    let mut html = Html::new(context.words);
    html.in_editor = context.anchor.is_empty();
    html.prints_every_view = figure.names_views;
    let has_caption = context.label.is_some() || figure.title.is_some();
    let status = FigureStatus::of(&figure.content, html.in_editor);
    let (class, mark) = class_and_mark(context.words, status);

    html.raw(r#"<figure id=""#).text(context.anchor);
    put!(html, r#"" class="lap-figure {class}"#);
    let is_formulas = match &figure.content {
        FigureContent::Formulas(shown) => {
            !shown.claim.as_ref().is_some_and(SettledClaim::has_structures)
        }
        _ => false,
    };
    if is_formulas && !has_caption && figure.live.is_none() {
        html.raw(" lap-plain");
    }
    html.raw("\"");
    if let Some(setup) = &figure.live {
        editor::attributes(&mut html, setup);
    }
    html.raw(">");

    if has_caption {
        caption(&mut html, context.label, figure.title.as_deref());
    }
    html.raw(r#"<span class="lap-mark">"#).text(&mark).raw(r#"</span> <div class="lap-body">"#);
    content(&mut html, &figure.content, context);
    claim::theories(&mut html, &figure.theories, context.top);
    html.raw("</div></figure>");
    html.into_figure()
}

fn caption(html: &mut Html, label: Option<&str>, title: Option<&str>) {
    html.raw("<figcaption>");
    if let Some(label) = label {
        html.raw(r#"<span class="lap-label">"#).text(label).raw("</span> ");
    }
    html.text(title.unwrap_or_default()).raw("</figcaption>");
}

fn content(html: &mut Html, shown: &FigureContent, context: &HtmlContext) {
    match shown {
        FigureContent::Derivation(proof) => derivation::draw(html, proof, context),
        FigureContent::Fitch(proof) => fitch_proof::draw(html, proof, context),
        FigureContent::Formulas(formulas) => formulas::draw(html, formulas, context.top),
        FigureContent::Structure(shown) => structure::draw(html, shown),
        FigureContent::Commands(runs) => {
            for run in runs {
                command::draw(html, run);
            }
        }
        FigureContent::Exercise(question) => {
            exercise::draw(html, question);
            if let Some(solution) = &question.solution {
                html.raw(r#"<details class="lap-solution"><summary>"#)
                    .phrase(Phrase::Solution)
                    .raw("</summary>");
                content(html, solution, context);
                html.raw("</details>");
            }
        }
        FigureContent::Rules(rules) => explain::rules(html, rules),
        FigureContent::FitchRules { system, rules } => fitch_rules::table(html, system, rules),
        FigureContent::Word(word) => {
            html.raw(r#"<p class="lap-says">"#)
                .text(words::class_name(context.words, word))
                .raw("</p>");
        }
        FigureContent::Model(model) => {
            html.raw(r#"<p class="lap-says"><span class="lap-m lap-set">"#);
            html.text(model).raw("</span></p>");
        }
        FigureContent::Unreadable { source, problems } => {
            source::unreadable(html, source, problems)
        }
        FigureContent::Unchecked { source } => source::listing(html, source, context.highlight),
    }
}

/// The figure's class, and the words that say how far it can be trusted.
fn class_and_mark(words: &Words, status: FigureStatus) -> (&'static str, String) {
    let (class, phrase) = match status {
        FigureStatus::Checked(phrase) => ("lap-checked", phrase),
        FigureStatus::Unchecked(phrase) => ("lap-unchecked", phrase),
        FigureStatus::Mistake(phrase) => ("lap-mistake", phrase),
        FigureStatus::Exercise(points) => return ("lap-exercise", words::points(words, points)),
        FigureStatus::Schemas => return ("lap-schemas", String::new()),
    };
    (class, words.text(phrase).to_owned())
}
