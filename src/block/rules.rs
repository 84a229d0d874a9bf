//! A block that prints the schemas of some rules, or of all the rules of a language.

use super::context::{Block, ProblemOrigin};
use super::values::named_rule;
use crate::diagnostic::{Code, Problem};
use crate::figure::FigureContent;
use crate::logic::ast::Lang;
use crate::logic::notation::Justification;
use crate::logic::parse::skip_blank;

pub(super) fn evaluate(block: &mut Block) -> Option<FigureContent> {
    let (body, mut rules) = (block.body, Vec::new());
    let mut at = skip_blank(body, 0);
    while let Some(word) = body[at..]
        .split(|c: char| c.is_whitespace() || c == ',' || c == '#')
        .next()
        .filter(|_| at < body.len())
    {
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
        let in_language =
            |rule: &Justification| block.lang() != Some(Lang::Pl) || !rule.is_first_order();
        rules.extend(
            Justification::built_in().filter(|rule| !rule.is_derived()).filter(in_language),
        );
    }
    Some(FigureContent::Rules(rules.iter().map(Justification::schema).collect()))
}
