//! The parts of a figure that the editor in the browser reads and writes.

use super::explain::{self, EXPLAINED};
use super::markup::{Html, put};
use crate::diagnostic::{Code, Problem};
use crate::figure::EditorSetup;
use crate::render::words::{Phrase, Words};

/// The attributes of a `<figure>` that the editor starts from.
pub(super) fn attributes(html: &mut Html, setup: &EditorSetup) {
    put!(html, r#" data-budget="{}""#, setup.budget);
    if setup.earlier_rules > 0 {
        put!(html, r#" data-rules="{}""#, setup.earlier_rules);
    }
    if !setup.system.is_empty() {
        data_attribute(html, "system", &setup.system);
    }
    if !setup.imports.is_empty() {
        data_attribute(html, "imports", &setup.imports);
    }
    data_attribute(html, "info", &setup.info);
    data_attribute(html, "lemmas", &setup.lemmas);
    data_attribute(html, "text", &setup.text);
    data_attribute(html, "keys", &setup.keys);
    data_attribute(html, "prompt", &setup.prompt);
    if let Some(start) = &setup.start {
        data_attribute(html, "start", start);
    }
    if let Some(widget) = &setup.widget {
        data_attribute(html, "widget", widget);
    }
    if let Some(solution) = &setup.solution {
        data_attribute(html, "solution", solution);
    }
    if setup.practice {
        html.raw(" data-practice");
    }
    if setup.has_tutor {
        html.raw(" data-tutor");
    }
}

fn data_attribute(html: &mut Html, name: &str, value: &str) {
    put!(html, r#" data-{name}=""#).text(value).raw("\"");
}

/// A list of problems, each with its line in `text`. They are in the order of that text.
pub(crate) fn problems(words: &Words, text: &str, problems: &[Problem]) -> String {
    let mut html = Html::new(words);
    let mut line = 1;
    let mut from = 0;
    html.raw(r#"<ul class="lap-problems">"#);
    for problem in problems.iter().take(EXPLAINED) {
        let start = problem.span.start.min(text.trim_end().len());
        line += text.as_bytes()[from..start].iter().filter(|&&byte| byte == b'\n').count();
        from = start;
        let kind = problem.severity.name();
        let code = problem.code.0;
        put!(html, r#"<li class="lap-{kind}" data-code="{code}" data-line="{line}""#);
        put!(html, r#" data-column="{}">"#, column(text, start));
        html.raw(r#"<button type="button">"#).fill(Phrase::Line, &[("number", &line)]);
        html.raw("</button><div><p>");
        explain::sentence(&mut html, &problem.message);
        html.raw("</p>");
        // The figure explains these two at length.
        let is_drawn = [Code::RULE_VIOLATION, Code::OPEN_GOAL].contains(&problem.code);
        if !is_drawn {
            explain::hints(&mut html, &problem.hints);
        }
        html.raw("</div></li>");
    }
    html.raw("</ul>");
    html.finish()
}

/// Which character of its line, counted from 1, is at this byte.
fn column(text: &str, at: usize) -> usize {
    let before = text.get(..at).unwrap_or_default();
    before.chars().rev().take_while(|&character| character != '\n').count() + 1
}
