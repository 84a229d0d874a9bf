//! Why a step is wrong, and what its rule says.

use super::markup::{Html, put};
use super::math::clipped;
use crate::diagnostic::limits;
use crate::logic::ast::Store;
use crate::logic::notation::RuleSchema;
use crate::logic::proof::{CheckedDerivation, Mistake};

/// An explanation takes about ten rows.
pub(super) const EXPLAINED: usize = limits::ROWS / 10;

pub(super) fn mistakes(html: &mut Html, store: &Store, checked: &CheckedDerivation) {
    for mistake in checked.mistakes.iter().take(EXPLAINED) {
        explain(html, store, checked, mistake);
    }
    html.omitted(checked.mistakes.len().saturating_sub(EXPLAINED) as u64, "Explanations");
    for goal in checked.open.iter().take(EXPLAINED) {
        let label = checked.derivation.steps[goal.index].label;
        put!(
            html,
            r#"<div class="lap-explanation lap-ways"><p><strong>Step {label} is an open goal.</strong> "#
        );
        sentence(html, &goal.ways);
        html.raw("</p></div>");
    }
}

fn explain(html: &mut Html, store: &Store, checked: &CheckedDerivation, mistake: &Mistake) {
    let steps = &checked.derivation.steps;
    let step = &steps[mistake.index];
    put!(html, r#"<div class="lap-explanation"><p><strong>Step {} breaks rule "#, step.label);
    html.rule(step.rule.name()).raw(".</strong> ");
    sentence(html, &mistake.reason);
    html.raw("</p>").scrolling(|html| {
        html.raw(r#"<ul class="lap-chain lap-sequents">"#);
        let premises = step.premises.iter().take(limits::PREMISES).enumerate();
        let premises = premises.map(|(index, &p)| (format!("premise {}", index + 1), &steps[p]));
        for (role, cited) in premises.chain([("conclusion".to_owned(), step)]) {
            put!(html, r#"<li><span class="lap-number">{}</span> "#, cited.label);
            html.math(&clipped(store, &cited.sequent)).aside(&role).raw("</li>");
        }
        html.raw("</ul>");
    });
    let rule = step.rule.schema();
    schema(html.raw(r#"<div class="lap-reminder">"#), &rule);
    meaning(html, &rule);
    html.raw("</div>");
    hints(html, &mistake.hints);
    html.raw("</div>");
}

pub(super) fn hints(html: &mut Html, hints: &[String]) {
    for hint in hints {
        sentence(html.raw("<p><b>Hint.</b> "), hint);
        html.raw("</p>");
    }
}

/// A message, given its capital and its full stop.
pub(super) fn sentence(html: &mut Html, message: &str) {
    let mut letters = message.chars();
    let first: String = letters.next().into_iter().flat_map(char::to_uppercase).collect();
    let stop = if message.ends_with(['.', '?']) { "" } else { "." };
    html.prose(&[&first, letters.as_str(), stop].concat());
}

/// A table of rules.
pub(super) fn rules(html: &mut Html, rules: &[RuleSchema]) {
    html.raw(r#"<div class="lap-rules">"#);
    for rule in rules {
        html.raw(r#"<div class="lap-reminder">"#).scrolling(|html| schema(html, rule));
        meaning(html, rule);
        html.raw("</div>");
    }
    html.raw("</div>");
}

/// The rule's figure.
pub(super) fn schema(html: &mut Html, schema: &RuleSchema) {
    html.raw(r#"<span class="lap-schema"><span>"#);
    schema.premises.iter().for_each(|premise| _ = html.math(premise).raw(" "));
    html.raw("</span>").rule(&schema.name).raw(" ").math(&schema.conclusion).raw("</span>");
}

/// The rule's name in words, what it says, and its side conditions.
pub(super) fn meaning(html: &mut Html, schema: &RuleSchema) {
    sentence(html.raw("<p><em>"), &schema.title);
    html.raw("</em> ").prose(&schema.sentence);
    if !schema.conditions.is_empty() {
        html.raw(" Here ").prose(&schema.conditions.join(", and ")).raw(".");
    }
    html.raw("</p>");
}
