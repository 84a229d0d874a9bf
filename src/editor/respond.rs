//! The answer to what a reader types into a page.

// Only the WebAssembly module calls it, but every build checks it.
#![cfg_attr(not(target_family = "wasm"), allow(dead_code))]

use crate::block::live::unpack;
use crate::block::{Attributes, BlockKind, BlockSettings, NoFiles};
use crate::diagnostic::Problem;
use crate::exercise::{AnswerStatus, Exercise};
use crate::figure::{Figure, FigureContent};
use crate::logic::notation::RuleScope;
use crate::logic::parse::skip_blank;
use crate::render::html;
use crate::render::html::HtmlContext;

/// Judges what was typed. The other arguments are those of the [`Live`](crate::view::Live). The answer's HTML has the problems,
/// and then the figure.
pub(crate) fn respond(
    info: &str,
    budget: u64,
    lemmas: &str,
    given: &str,
    typed: &str,
) -> (AnswerStatus, String) {
    let lemmas = unpack(lemmas);
    let scope = RuleScope { derived: true, lemmas: &lemmas, later: &[] };
    let (mut attributes, settings) =
        (Attributes::parse(info).0, BlockSettings { budget, ..BlockSettings::default() });
    let (status, mut problems, content) = match BlockKind::of(&attributes, typed) {
        _ if skip_blank(typed, 0) == typed.len() => (AnswerStatus::Missing, Vec::new(), None),
        BlockKind::Exercise => {
            let (terms, lang) = (
                attributes.spec_within(scope).unwrap_or_else(|_| attributes.terms.clone()),
                attributes.lang,
            );
            let exercise = Exercise {
                goal: given.to_owned(),
                terms,
                lang,
                budget,
                solved: false,
                first_order: false,
            };
            let verdict = exercise.judge(typed, settings.views);
            (verdict.status, verdict.problems, verdict.shown)
        }
        kind => {
            // The reader may type another kind of block than the author did.
            attributes.keep_views_for(kind, typed);
            let evaluated = crate::block::evaluate(&attributes, typed, &settings, scope, &NoFiles);
            let in_text = |(origin, problem): (_, Problem)| match origin {
                crate::block::ProblemOrigin::Body => problem,
                _ => Problem { span: 0..0, ..problem },
            };
            let problems: Vec<_> = evaluated.problems.into_iter().map(in_text).collect();
            let status = if problems.iter().any(Problem::is_error) {
                AnswerStatus::Wrong
            } else {
                AnswerStatus::Correct
            };
            (status, problems, evaluated.figure.map(|figure| figure.content))
        }
    };
    problems.sort_by_key(|problem| problem.span.start);
    let place = HtmlContext {
        anchor: "",
        label: None,
        highlight: |text| html::escape(text).into_owned(),
        hosted: false,
        top: "",
    };
    let drawn = content.map(|content: FigureContent| {
        html::figure(&Figure { title: None, content, live: None }, &place)
    });
    (status, html::problems(typed, &problems) + &drawn.unwrap_or_default())
}
