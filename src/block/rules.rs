//! A block that prints the schemas of some rules, or of all the rules of a language.

use super::context::{Block, ProblemOrigin};
use super::values::named_rule;
use crate::diagnostic::{Code, Problem};
use crate::figure::FigureContent;
use crate::logic::ast::Lang;
use crate::logic::notation::Justification;
use crate::logic::parse::skip_blank;

pub(super) fn evaluate(block: &mut Block) -> Option<FigureContent> {
    let body = block.body;
    let mut rules = Vec::new();
    let mut at = skip_blank(body, 0);
    while at < body.len() {
        let mut words = body[at..].split(|c: char| c.is_whitespace() || c == ',' || c == '#');
        let word = words.next().unwrap_or_default();
        match named_rule(word, &(at..at + word.len()), block.scope) {
            Ok(rule) => rules.push(rule),
            Err(_) if word.is_empty() => {}
            Err(problem) => {
                block.report(ProblemOrigin::Body, [Problem { code: Code::SYNTAX, ..problem }])
            }
        }
        at = skip_blank(body, body.ceil_char_boundary(at + word.len().max(1)));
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
