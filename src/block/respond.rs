//! The answer to what a reader types into a page.

// Only the WebAssembly module calls it, but every build checks it.
#![cfg_attr(not(target_family = "wasm"), allow(dead_code))]

use super::live::unpack;
use super::{Attributes, Exercise, Kind, NoFiles, Settings, Status};
use crate::logic::syntax::{Scope, skip_blank};
use crate::problem::Problem;
use crate::view::html::{self, Place};
use crate::view::{Content, Figure};

/// Judges what was typed. The other arguments are those of the [`Live`](crate::view::Live). The answer's HTML has the problems,
/// and then the figure.
pub(crate) fn respond(
    info: &str,
    budget: u64,
    lemmas: &str,
    given: &str,
    typed: &str,
) -> (Status, String) {
    let lemmas = unpack(lemmas);
    let scope = Scope { derived: true, lemmas: &lemmas, later: &[] };
    let (mut attributes, settings) =
        (Attributes::parse(info).0, Settings { budget, ..Settings::default() });
    let (status, mut problems, content) = match Kind::of(&attributes, typed) {
        _ if skip_blank(typed, 0) == typed.len() => (Status::Missing, Vec::new(), None),
        Kind::Exercise => {
            let (terms, lang) = (
                attributes.terms_within(scope).unwrap_or_else(|_| attributes.terms.clone()),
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
            let evaluated = super::evaluate(&attributes, typed, &settings, scope, &NoFiles);
            let in_text = |(origin, problem): (_, Problem)| match origin {
                super::Origin::Body => problem,
                _ => Problem { span: 0..0, ..problem },
            };
            let problems: Vec<_> = evaluated.problems.into_iter().map(in_text).collect();
            let status = if problems.iter().any(Problem::is_error) {
                Status::Wrong
            } else {
                Status::Correct
            };
            (status, problems, evaluated.figure.map(|figure| figure.content))
        }
    };
    problems.sort_by_key(|problem| problem.span.start);
    let place = Place {
        anchor: "",
        label: None,
        highlight: |text| html::escape(text).into_owned(),
        hosted: false,
        top: "",
    };
    let drawn = content
        .map(|content: Content| html::figure(&Figure { title: None, content, live: None }, &place));
    (status, html::problems(typed, &problems) + &drawn.unwrap_or_default())
}
