//! Reads the value of each attribute.

use std::collections::BTreeSet;

use strum::{VariantArray, VariantNames};

use super::attribute_name::AttributeName;
use super::info::Located;
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::{Feedback, JointProperty, Points, Task};
use crate::figure::Claim;
use crate::logic::ast::{Lang, Node, Store};
use crate::logic::notation::{Justification, RuleScope};
use crate::logic::parse::LapReader;

/// How a block is wrong on purpose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ExpectedFailure {
    SomeStep,
    Steps(BTreeSet<u64>),
    Syntax,
}

pub(super) fn attribute_error(span: &Span, message: impl Into<String>) -> Problem {
    Problem::error(Code::ATTRIBUTE, span.clone(), message)
}

pub(super) fn lang(Located { value, span }: &Located<String>) -> Result<Lang, Problem> {
    Lang::from_name(value.trim())
        .ok_or_else(|| attribute_error(span, "the languages are `pl` and `fol`"))
}

pub(super) fn points(Located { value, span }: &Located<String>) -> Result<Points, Problem> {
    Points::parse(value.trim())
        .ok_or_else(|| attribute_error(span, "points are a number such as `2` or `0.25`"))
}

pub(super) fn boolean(Located { value, span }: &Located<String>) -> Result<bool, Problem> {
    let word = value.trim().to_ascii_lowercase();
    word.parse().map_err(|_| attribute_error(span, "this is `true` or `false`"))
}

pub(super) fn feedback(Located { value, span }: &Located<String>) -> Result<Feedback, Problem> {
    value.trim().parse().map_err(|_| attribute_error(span, "`feedback` is `full` or `syntax`"))
}

pub(super) fn property(
    Located { value, span }: &Located<String>,
) -> Result<JointProperty, Problem> {
    value.trim().parse().map_err(|_| attribute_error(span, "`as` is `consistent` or `equivalent`"))
}

pub(super) fn view(word: &str, span: &Span) -> Result<AttributeName, Problem> {
    if let Ok(name) = word.parse::<AttributeName>()
        && name.is_view()
    {
        return Ok(name);
    }
    let views = AttributeName::views().map(AttributeName::as_str);
    Err(attribute_error(span, format!("there is no view `{word}`")).suggest(word, views))
}

/// A character of the name of a rule or of a theory. An id may have dots too.
fn is_word_character(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '-' | '_')
}

pub(super) fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty())
}

/// An id is part of addresses and of file names, so it has no character that means more there.
pub(crate) fn checked_id(id: Located<String>) -> Result<Located<String>, Problem> {
    let is_plain = id.value.chars().all(|c| is_word_character(c) || c == '.');
    if is_plain && !id.value.starts_with(['.', '-']) && !id.value.is_empty() {
        return Ok(id);
    }
    Err(attribute_error(&id.span, format!("`{}` cannot be an id", id.value))
        .hint("start with a letter or a digit, and go on with those, `-`, `_` and `.`"))
}

pub(super) fn claim(Located { value, span }: &Located<String>) -> Result<Claim, Problem> {
    let known =
        Claim::VARIANTS.iter().copied().find(|claim| claim.name().eq_ignore_ascii_case(value));
    known.ok_or_else(|| {
        let names: Vec<&str> = Claim::VARIANTS.iter().map(|claim| claim.name()).collect();
        attribute_error(span, format!("there is no claim `{value}`"))
            .note(format!("the claims are {}", names.join(", ")))
            .suggest(value, names)
    })
}

pub(super) fn task(Located { value, span }: &Located<String>) -> Result<Task, Problem> {
    value.parse().map_err(|_| {
        let names = Task::VARIANTS;
        attribute_error(span, format!("there is no task `{value}`"))
            .note(format!("the tasks are {}", names.join(", ")))
            .suggest(value, names.iter().copied())
    })
}

/// The rule that a word at `span` names.
pub(super) fn named_rule(
    word: &str,
    span: &Span,
    scope: RuleScope,
) -> Result<Justification, Problem> {
    Justification::from_name(word, scope.lemmas).ok_or_else(|| match scope.later_named(word) {
        Some(_) => attribute_error(span, format!("the rule {word} is named before it is proved")),
        None => {
            let names = Justification::built_in().flat_map(|rule| rule.spellings()).copied();
            let own = scope.lemmas.iter().map(|lemma| lemma.name.as_str());
            attribute_error(span, format!("there is no rule named `{word}`"))
                .suggest(word, names.chain(own))
        }
    })
}

pub(super) fn rule_name(name: Located<String>) -> Result<Located<String>, Problem> {
    if name.value.starts_with(char::is_alphabetic)
        && name.value.chars().all(is_word_character)
        && name.value.chars().count() <= 32
    {
        return Ok(name);
    }
    Err(attribute_error(&name.span, format!("`{}` cannot name a rule", name.value))
        .hint("start with a letter, and go on with at most 31 letters, digits, `-` and `_`"))
}

/// The name of a theory stands for a context, so it must read as a name in a sequent.
pub(super) fn theory_name(name: Located<String>) -> Result<Located<String>, Problem> {
    let mut store = Store::default();
    let read = LapReader::new(&mut store, None).formula(&name.value);
    let is_a_word = name.value.chars().all(is_word_character);
    if is_a_word && read.is_ok_and(|formula| matches!(store.node(formula), Node::Atom(..))) {
        return Ok(name);
    }
    Err(attribute_error(&name.span, format!("`{}` cannot name a theory", name.value))
        .hint("choose a name that a proposition could have, such as `Group` or `partial_order`"))
}

pub(super) fn fails(Located { value, span }: &Located<String>) -> Result<ExpectedFailure, Problem> {
    if value.eq_ignore_ascii_case("syntax") {
        return Ok(ExpectedFailure::Syntax);
    }
    match words(value).map(str::parse).collect::<Result<BTreeSet<u64>, _>>() {
        Ok(steps) if !steps.is_empty() => Ok(ExpectedFailure::Steps(steps)),
        _ => {
            Err(attribute_error(span, "`fails` takes the numbers of the wrong steps, or `syntax`")
                .hint("write `fails`, `fails=3`, `fails=\"3 5\"` or `fails=syntax`"))
        }
    }
}
