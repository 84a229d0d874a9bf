//! A block that prints the schemas of some rules, or of all the rules of a language.

use super::{Block, Origin};
use crate::logic::syntax::skip_blank;
use crate::logic::{Lang, Rule};
use crate::problem::{Code, Problem};
use crate::view::Content;

pub(super) fn evaluate(block: &mut Block) -> Option<Content> {
    let (body, mut rules) = (block.body, Vec::new());
    let mut at = skip_blank(body, 0);
    while let Some(word) =
        body[at..].split([' ', '\t', '\n', ',']).next().filter(|_| at < body.len())
    {
        match Rule::from_name(word) {
            Some(rule) => rules.push(rule),
            None if word.is_empty() => {}
            None => {
                let names = Rule::ALL.iter().flat_map(|rule| rule.spellings()).copied();
                let problem = Problem::error(
                    Code::SYNTAX,
                    at..at + word.len(),
                    format!("there is no rule named `{word}`"),
                );
                block.report(Origin::Body, [problem.suggest(word, names)]);
            }
        }
        at = skip_blank(body, at + word.len().max(1));
    }
    if rules.is_empty() {
        let in_language = |rule: &Rule| block.lang() != Some(Lang::Pl) || !rule.is_first_order();
        rules.extend(Rule::ALL.into_iter().filter(in_language));
    }
    Some(Content::Rules(rules))
}
