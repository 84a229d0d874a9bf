//! Reads the value of each attribute.

use std::collections::BTreeSet;

use super::attributes::{ExpectedFailure, wrong};
use super::info::Located;
use crate::diagnostic::{Problem, Span};
use crate::exercise::Task;
use crate::figure::Claim;
use crate::logic::kernel::Rule;
use crate::logic::notation::{Justification, RuleScope};

pub(crate) fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty())
}

/// An id is part of addresses and of file names, so it has no character that means more there.
pub(crate) fn checked_id(id: Located<String>) -> Result<Located<String>, Problem> {
    let allowed = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_' | '.');
    if id.value.chars().all(allowed) && !id.value.starts_with(['.', '-']) && !id.value.is_empty() {
        return Ok(id);
    }
    Err(wrong(&id.span, format!("`{}` cannot be an id", id.value))
        .hint("start with a letter or a digit, and go on with those, `-`, `_` and `.`"))
}

pub(crate) fn claim(Located { value, span }: &Located<String>) -> Result<Claim, Problem> {
    let known = Claim::ALL.into_iter().find(|claim| claim.name().eq_ignore_ascii_case(value));
    known.ok_or_else(|| {
        let names = Claim::ALL.map(Claim::name);
        wrong(span, format!("there is no claim `{value}`"))
            .note(format!("the claims are {}", names.join(", ")))
            .suggest(value, names)
    })
}

pub(crate) fn task(Located { value, span }: &Located<String>) -> Result<Task, Problem> {
    let known = Task::NAMED.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(value));
    known.map(|(_, task)| task).ok_or_else(|| {
        let names = Task::NAMED.map(|(name, _)| name);
        wrong(span, format!("there is no task `{value}`"))
            .note(format!("the tasks are {}", names.join(", ")))
            .suggest(value, names)
    })
}

pub(crate) fn rules(Located { value, span }: &Located<String>) -> Result<Vec<Rule>, Problem> {
    let rule = |word| {
        let derived = || {
            wrong(
                span,
                format!("`{word}` is a derived rule, which is barred unless `allow` names it"),
            )
        };
        let own =
            |problem: Problem| problem.note("a rule of your own is barred unless `allow` names it");
        named_rule(word, span, RuleScope::default()).map_err(own)?.primitive().ok_or_else(derived)
    };
    words(value).map(rule).collect()
}

/// The rule that a word at `span` names.
pub(crate) fn named_rule(
    word: &str,
    span: &Span,
    scope: RuleScope,
) -> Result<Justification, Problem> {
    Justification::from_name(word, scope.lemmas).ok_or_else(|| {
        match Justification::from_name(word, scope.later) {
            Some(_) => wrong(span, format!("the rule {word} is named before it is proved")),
            None => {
                let names = Justification::built_in().flat_map(|rule| rule.spellings()).copied();
                let own = scope.lemmas.iter().map(|lemma| lemma.name.as_str());
                wrong(span, format!("there is no rule named `{word}`"))
                    .suggest(word, names.chain(own))
            }
        }
    })
}

pub(crate) fn rule_name(name: Located<String>) -> Result<Located<String>, Problem> {
    let allowed = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_');
    if name.value.starts_with(char::is_alphabetic)
        && name.value.chars().all(allowed)
        && name.value.chars().count() <= 32
    {
        return Ok(name);
    }
    Err(wrong(&name.span, format!("`{}` cannot name a rule", name.value))
        .hint("start with a letter, and go on with at most 31 letters, digits, `-` and `_`"))
}

pub(crate) fn fails(Located { value, span }: &Located<String>) -> Result<ExpectedFailure, Problem> {
    if value.eq_ignore_ascii_case("syntax") {
        return Ok(ExpectedFailure::Syntax);
    }
    match words(value).map(str::parse).collect::<Result<BTreeSet<u64>, _>>() {
        Ok(steps) if !steps.is_empty() => Ok(ExpectedFailure::Steps(steps)),
        _ => Err(wrong(span, "`fails` takes the numbers of the wrong steps, or `syntax`")
            .hint("write `fails`, `fails=3`, `fails=\"3 5\"` or `fails=syntax`")),
    }
}
