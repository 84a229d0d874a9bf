//! HTML views. A figure is one line of markup that reads the same in our pages and inside
//! mdBook's Markdown, and is complete without scripts.

mod assets;
mod command;
mod exercise;
mod explain;
mod fitch;
mod formulas;
mod lines;
mod live;
mod markup;
mod math;
mod measure;
mod pack;
mod search;
mod source;
mod steps;
mod syntax;
mod table;
mod tree;
mod widths;

pub(crate) use self::assets::{SCRIPT, STYLE, compact};
pub(crate) use self::live::problems;
use self::markup::{Html, put};
pub(crate) use self::markup::{escape, inert};
use self::steps::StepMarkup;
use crate::figure::{DerivationFigure, Figure, FigureContent};
use crate::logic::ast::{Statement, Store};
use crate::logic::notation::Print;

/// What stands before and after the source of a derivation.
const SOURCE: [&str; 2] = [
    r#"<div class="lap-view lap-source" data-view="Source"><details><summary>Source</summary>"#,
    "</details></div>",
];

/// A figure in two pieces, without the source between them.
pub(crate) fn for_paper(figure: &str) -> [&str; 2] {
    let parts = figure
        .rsplit_once(SOURCE[0])
        .and_then(|(before, rest)| Some([before, rest.split_once(SOURCE[1])?.1]));
    parts.unwrap_or([figure, ""])
}

/// What a figure needs to know of the book around it.
pub(crate) struct HtmlContext<'a> {
    /// The figure's id, unique in the book. It is empty in an editor, where no step has an id.
    pub(crate) anchor: &'a str,
    /// Such as "Derivation 2.1".
    pub(crate) label: Option<&'a str>,
    /// Turns `lap` source into HTML spans with `lap-hl-` classes.
    pub(crate) highlight: fn(&str) -> String,
    /// Whether the page is mdBook's, whose search would index a proof once for each view.
    pub(crate) hosted: bool,
    /// The way from the page up to the top of the book, such as `../`.
    pub(crate) top: &'a str,
}

/// One `<figure>`.
pub(crate) fn figure(figure: &Figure, place: &HtmlContext) -> String {
    let mut body = Html::default();
    body.live = place.anchor.is_empty();
    content(&mut body, &figure.content, place);
    let captioned = place.label.is_some() || figure.title.is_some();
    let plain =
        !captioned && figure.live.is_none() && matches!(figure.content, FigureContent::Formulas(_));
    let (status, mark) = status(&figure.content);
    let mut html = Html::default();
    html.raw(r#"<figure id=""#).text(place.anchor);
    put!(html, r#"" class="lap-figure {status}{}""#, if plain { " lap-plain" } else { "" });
    figure.live.iter().for_each(|live| live::attributes(&mut html, live));
    html.raw(">");
    if captioned {
        html.raw("<figcaption>");
        if let Some(label) = place.label {
            html.raw(r#"<span class="lap-label">"#).text(label).raw("</span> ");
        }
        html.text(figure.title.as_deref().unwrap_or_default()).raw("</figcaption>");
    }
    put!(html, r#"<span class="lap-mark">{mark}</span> <div class="lap-body">"#);
    html.raw(&body.finish()).raw("</div></figure>");
    html.finish()
}

fn content(html: &mut Html, content: &FigureContent, place: &HtmlContext) {
    match content {
        FigureContent::Derivation(proof) => derivation(html, proof, place),
        FigureContent::Formulas(formulas) => formulas::draw(html, formulas),
        FigureContent::Commands(runs) => runs.iter().for_each(|run| command::draw(html, run)),
        FigureContent::Exercise(question) => exercise::draw(html, question, place),
        FigureContent::Rules(rules) => explain::rules(html, rules),
        FigureContent::Model(model) => {
            html.raw(r#"<p class="lap-says"><span class="lap-m lap-set">"#)
                .text(model)
                .raw("</span></p>");
        }
        FigureContent::Unreadable { source, problems } => {
            source::unreadable(html, source, problems)
        }
        FigureContent::Unchecked { source } => source::listing(html, source, place.highlight),
    }
}

/// The figure's class, and the words that say how far it can be trusted.
fn status(content: &FigureContent) -> (&'static str, String) {
    let (class, words) = match content {
        FigureContent::Exercise(question) => {
            return ("lap-exercise", question.terms.points.in_words());
        }
        FigureContent::Derivation(proof) if !proof.checked.mistakes.is_empty() => {
            ("lap-mistake", "Not a proof")
        }
        FigureContent::Derivation(proof) if proof.checked.theorem().is_none() => {
            ("lap-unchecked", "Unfinished")
        }
        FigureContent::Rules(_) => ("lap-schemas", ""),
        FigureContent::Unreadable { .. } => ("lap-mistake", "Syntax error"),
        FigureContent::Unchecked { .. } => ("lap-unchecked", "Not checked"),
        FigureContent::Formulas(formulas) if formulas.claim.is_none() => {
            ("lap-checked", "Syntax checked")
        }
        _ => ("lap-checked", "Checked"),
    };
    (class, words.to_owned())
}

fn derivation(html: &mut Html, proof: &DerivationFigure, place: &HtmlContext) {
    if let Some(line) = &proof.command {
        html.raw(r#"<pre class="lap-command">"#).text(line).raw("</pre>");
    }
    let mut steps = StepMarkup::new(
        &proof.store,
        &proof.checked,
        Some(place.anchor).filter(|id| !id.is_empty()),
    );
    steps.top = place.top;
    for (index, &view) in proof.views.iter().enumerate() {
        let (initial, rest) = view.name().split_at(1);
        put!(html, r#"<div class="lap-view" data-view="{}{rest}">"#, initial.to_uppercase());
        if html.live && index > 0 {
            // The browser builds no elements for this view until its tab is opened.
            steps.draw(html.raw(r#"<script type="text/x-lap-view">"#), view);
            html.raw("</script>");
        } else {
            steps.draw(html, view);
        }
        html.raw("</div>");
        if place.hosted && index == 0 {
            // No search looks into a script. Ours unpacks this one.
            steps.remaining_anchors(html);
            html.raw(r#"<script type="text/x-lap-views">"#);
        }
    }
    // An editor's figure is drawn under the very text that it came from.
    if !html.live {
        source::listing(html.raw(SOURCE[0]), &proof.source, place.highlight);
        html.raw(SOURCE[1]);
    }
    html.raw(if place.hosted { "</script>" } else { "" });
    steps.remaining_anchors(html);
    explain::mistakes(html, &proof.store, &proof.checked);
}

/// A formula or a sequent in prose.
pub(crate) fn inline(store: &Store, statement: &Statement) -> String {
    let mut html = Html::default();
    html.raw(r#"<span class="lap-formula">"#).breakable(&statement.show(store)).raw("</span>");
    html.finish()
}

/// The id of a step. Following it shows that step, whichever view is open.
pub(crate) fn step_anchor(anchor: &str, label: u64) -> String {
    format!("{anchor}:{label}")
}
