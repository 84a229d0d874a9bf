//! The rules that `forbid` and `allow` name, in the words of the block's system.

use super::info::Located;
use super::values::{attribute_error, named_rule, words};
use crate::diagnostic::{Problem, Span};
use crate::logic::notation::{CitedRule, RuleScope, System};
use crate::logic::parse::RuleNames;

/// The most words that the name of a rule may have. `Taut Con` has two.
const WORDS_IN_A_NAME: usize = 6;

/// One rule of a list.
struct ListedRule {
    written: String,
    /// As the system prints it.
    name: String,
    is_derived: bool,
}

/// The names of the basic rules that `forbid` lists.
pub(super) fn forbidden(
    list: &Located<String>,
    system: &System,
    scope: RuleScope,
) -> Result<Vec<String>, Problem> {
    let scope = if system.has_fitch_proofs() { scope } else { RuleScope::default() };
    let rules = read(list, system, scope)
        .map_err(|problem| problem.note("a rule of your own is barred unless `allow` names it"))?;
    if let Some(rule) = rules.iter().find(|rule| rule.is_derived) {
        let written = &rule.written;
        let message =
            format!("`{written}` is a derived rule, which is barred unless `allow` names it");
        return Err(attribute_error(&list.span, message));
    }
    Ok(rules.into_iter().map(|rule| rule.name).collect())
}

/// The names of the derived rules that `allow` lists.
pub(super) fn allowed(
    list: &Located<String>,
    system: &System,
    scope: RuleScope,
) -> Result<Vec<String>, Problem> {
    let rules = read(list, system, scope)?;
    if let Some(rule) = rules.iter().find(|rule| !rule.is_derived) {
        let message = format!("{} is not a derived rule, so it needs no `allow`", rule.name);
        return Err(attribute_error(&list.span, message));
    }
    Ok(rules.into_iter().map(|rule| rule.name).collect())
}

fn read(
    list: &Located<String>,
    system: &System,
    scope: RuleScope,
) -> Result<Vec<ListedRule>, Problem> {
    if system.has_fitch_proofs() {
        return read_fitch_rules(list, system, scope);
    }
    let mut rules = Vec::new();
    for word in words(&list.value) {
        let rule = named_rule(word, &list.span, scope)?;
        rules.push(ListedRule {
            written: word.to_owned(),
            name: rule.name().to_owned(),
            is_derived: rule.is_derived(),
        });
    }
    Ok(rules)
}

/// A name may have spaces in it, so the longest run of words that is a name is taken.
fn read_fitch_rules(
    list: &Located<String>,
    system: &System,
    scope: RuleScope,
) -> Result<Vec<ListedRule>, Problem> {
    let names = RuleNames::new(system, scope.lemmas);
    let mut rules = Vec::new();
    for part in list.value.split(',') {
        let words: Vec<&str> = part.split_whitespace().collect();
        let mut rest = &words[..];
        while let Some(first) = rest.first() {
            let Some((length, rule)) = longest_name(rest, &names) else {
                return Err(unknown_rule(first, &list.span, system, scope));
            };
            let written = rest[..length].join(" ");
            if matches!(rule, CitedRule::OfSystem(index) if system.rules[index].is_label()) {
                let message = format!("`{written}` labels a line, and is not a rule of inference");
                return Err(attribute_error(&list.span, message));
            }
            let name = rule.name(system).to_owned();
            rules.push(ListedRule { written, name, is_derived: rule.is_derived(system) });
            rest = &rest[length..];
        }
    }
    Ok(rules)
}

/// The rule whose name the words start with, and how many of them that name takes.
pub(super) fn longest_name(words: &[&str], names: &RuleNames) -> Option<(usize, CitedRule)> {
    for length in (1..=words.len().min(WORDS_IN_A_NAME)).rev() {
        if let Some(rule) = names.get(&words[..length].join(" ")) {
            return Some((length, rule));
        }
    }
    None
}

fn unknown_rule(word: &str, span: &Span, system: &System, scope: RuleScope) -> Problem {
    if scope.later.iter().any(|lemma| lemma.name.eq_ignore_ascii_case(word)) {
        return attribute_error(span, format!("the rule {word} is named before it is proved"));
    }
    let rules = system.rules.iter().filter(|rule| !rule.is_label());
    let mut names: Vec<&str> = rules.map(|rule| rule.name.as_str()).collect();
    names.extend(scope.lemmas.iter().map(|lemma| lemma.name.as_str()));
    attribute_error(span, format!("there is no rule named `{word}` in `{}`", system.name))
        .note(format!("the rules are {}", names.join(", ")))
        .suggest(word, names)
}
