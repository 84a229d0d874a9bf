//! A block that prints the schemas of some rules, or of all the rules of a language.

use super::context::{Block, ProblemOrigin};
use super::rule_lists::longest_name;
use super::values::named_rule;
use crate::diagnostic::problem::nearest;
use crate::diagnostic::{Code, Problem, Span};
use crate::figure::FigureContent;
use crate::logic::ast::Lang;
use crate::logic::notation::{CitedRule, Justification};
use crate::logic::parse::{RuleNames, skip_blank};

pub(super) fn evaluate(block: &mut Block) -> Option<FigureContent> {
    if block.system.has_fitch_proofs() {
        return Some(fitch_rules(block));
    }
    let body = block.body;
    let mut rules = Vec::new();
    for span in word_spans(body) {
        match named_rule(&body[span.clone()], &span, block.scope) {
            Ok(rule) => rules.push(rule),
            Err(problem) => {
                block.report(ProblemOrigin::Body, [Problem { code: Code::SYNTAX, ..problem }])
            }
        }
    }
    if rules.is_empty() {
        for rule in Justification::built_in() {
            let is_in_language = block.lang() != Some(Lang::Pl) || !rule.is_first_order();
            if is_in_language && !rule.is_derived() {
                rules.push(rule);
            }
        }
    }
    Some(FigureContent::Rules(rules.iter().map(Justification::schema).collect()))
}

/// The named rules of a Fitch system, or else all its basic rules in the block's language.
fn fitch_rules(block: &mut Block) -> FigureContent {
    let system = block.system.clone();
    let mut rules = named_fitch_rules(block);
    if rules.is_empty() {
        for (index, rule) in system.rules.iter().enumerate() {
            let is_in_language = block.lang() != Some(Lang::Pl) || !rule.is_first_order();
            if is_in_language && !rule.is_derived && !rule.is_label() {
                rules.push(CitedRule::OfSystem(index));
            }
        }
    }
    FigureContent::FitchRules { system, rules }
}

/// A name may have spaces in it, as `∧ Intro` does, but no comma or line end.
fn named_fitch_rules(block: &mut Block) -> Vec<CitedRule> {
    let body = block.body;
    let names = RuleNames::new(&block.system, block.scope.lemmas);
    let mut rules = Vec::new();
    for spans in word_spans(body).chunk_by(|word, next| &body[word.end..next.start] == " ") {
        let words: Vec<&str> = spans.iter().map(|span| &body[span.clone()]).collect();
        let mut at = 0;
        while at < words.len() {
            if let Some((length, rule)) = longest_name(&words[at..], &names) {
                rules.push(rule);
                at += length;
            } else {
                let problem = unknown_rule(block, spans[at].clone());
                block.report(ProblemOrigin::Body, [problem]);
                at += 1;
            }
        }
    }
    rules
}

/// What stands between blanks, commas and comments.
fn word_spans(body: &str) -> Vec<Span> {
    let mut spans = Vec::new();
    let mut at = skip_blank(body, 0);
    while at < body.len() {
        let mut words = body[at..].split(|c: char| c.is_whitespace() || c == ',' || c == '#');
        let word = words.next().unwrap_or_default();
        if !word.is_empty() {
            spans.push(at..at + word.len());
        }
        at = skip_blank(body, body.ceil_char_boundary(at + word.len().max(1)));
    }
    spans
}

fn unknown_rule(block: &Block, span: Span) -> Problem {
    let word = &block.body[span.clone()];
    let known: Vec<&str> = block.system.rules.iter().map(|rule| rule.name.as_str()).collect();
    let hint = match nearest(word, known.iter().copied()) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("its rules are {}", known.join(", ")),
    };
    let message = format!("the system `{}` has no rule named `{word}`", block.system.name);
    Problem::error(Code::SYNTAX, span, message).hint(hint)
}
