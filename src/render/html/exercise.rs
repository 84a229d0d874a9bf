//! An exercise: what to do, the goal, the conditions, and the solution if the book shows it.

use super::markup::Html;
use super::{HtmlContext, content};
use crate::figure::ExerciseFigure;
use crate::logic::notation::Print;

pub(super) fn draw(html: &mut Html, question: &ExerciseFigure, place: &HtmlContext) {
    let ExerciseFigure { store, goal, terms, solution, .. } = question;
    html.raw(r#"<div class="lap-task"><p>"#).raw(terms.task.instruction()).raw("</p>");
    html.raw(r#"<p class="lap-says">"#).math(&goal.show(store)).raw("</p>");
    let conditions = question.conditions();
    if !conditions.is_empty() {
        html.raw("<p>").prose(&conditions.join(" ")).raw("</p>");
    }
    html.raw("</div>");
    if let Some(solution) = solution {
        html.raw(r#"<details class="lap-solution"><summary>Solution</summary>"#);
        content(html, solution, place);
        html.raw("</details>");
    }
}
