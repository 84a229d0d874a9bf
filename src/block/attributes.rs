//! What the words after `lap` on a fence mean, and which of them go together.

use std::collections::BTreeSet;

use super::info;
use super::info::{InfoItem, Located};
use super::values::{checked_id, claim, fails, named_rule, rule_name, rules, task, words};
use crate::command::View;
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::{ExerciseSpec, Points};
use crate::figure::Claim;
use crate::logic::ast::Lang;
use crate::logic::notation::RuleScope;

/// Attributes that take a value, each with an example of one.
const VALUED: [(&str, &str); 12] = [
    ("id", "or-comm"),
    ("title", "\"Disjunction commutes\""),
    ("lang", "fol"),
    ("view", "\"fitch tree\""),
    ("goal", "\"p |- p\""),
    ("claim", "valid"),
    ("file", "proof.lap"),
    ("task", "cnf"),
    ("points", "2"),
    ("allow", "\"MT LEM\""),
    ("rule", "Comm"),
    ("forbid", "\"RAA E∨\""),
];
const FLAGS: [&str; 11] = [
    "pl", "fol", "fails", "hidden", "ignore", "exercise", "trusted", "rules", "partial",
    "editable", "expand",
];
pub(crate) const VIEWS: [&str; 7] =
    ["tree", "fitch", "linear", "hierarchy", "tuple", "all", "table"];

/// How a block is wrong on purpose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ExpectedFailure {
    SomeStep,
    Steps(BTreeSet<u64>),
    Syntax,
}

/// Spans are in the info string.
#[derive(Clone, Debug, Default)]
pub(crate) struct Attributes {
    pub(crate) id: Option<Located<String>>,
    pub(crate) title: Option<String>,
    pub(crate) file: Option<Located<String>>,
    pub(crate) hidden: bool,
    pub(crate) ignore: bool,
    pub(crate) lang: Option<Lang>,
    pub(crate) goal: Option<Located<String>>,
    pub(crate) fails: Option<Located<ExpectedFailure>>,
    pub(crate) claim: Option<Located<Claim>>,
    /// The name under which the derivation becomes a rule.
    pub(crate) rule: Option<Located<String>>,
    pub(crate) allow: Option<Located<String>>,
    /// Without what `allow` names, which only the book knows.
    pub(crate) terms: ExerciseSpec,
    /// Every attribute by its name, with `pl` and `fol` as `lang`, and each view on its own.
    pub(crate) given: Vec<Located<&'static str>>,
}

pub(crate) fn wrong(span: &Span, message: impl Into<String>) -> Problem {
    Problem::error(Code::ATTRIBUTE, span.clone(), message)
}

impl Attributes {
    /// `info` is the whole info string, with its `lap`.
    pub(crate) fn parse(info: &str) -> (Attributes, Vec<Problem>) {
        let (items, unclosed) = info::items(info);
        let mut attributes = Attributes::default();
        let mut problems: Vec<_> =
            items.into_iter().filter_map(|item| attributes.add(item).err()).collect();
        problems.extend(unclosed);
        problems.extend(attributes.conflicts());
        (attributes, problems)
    }

    fn add(&mut self, InfoItem { key, value, span }: InfoItem) -> Result<(), Problem> {
        // Pandoc writes `#name` for an id, and `.name` for a word.
        if let (Some(id), None) = (key.strip_prefix('#'), &value) {
            let value = Some(Located { value: id.to_owned(), span: span.clone() });
            return self.add(InfoItem { key: "id", value, span });
        }
        let key = key.trim_start_matches('.').to_ascii_lowercase();
        let valued = VALUED.into_iter().find(|(name, _)| *name == key);
        let flag = FLAGS.into_iter().chain(VIEWS).find(|name| *name == key);
        match (valued, flag, value) {
            (_, _, None) if key == "lap" => Ok(()),
            (Some((name, _)), _, Some(value)) if !value.value.trim().is_empty() => {
                self.set(name, value, span)
            }
            (Some((name, example)), ..) => Err(wrong(&span, format!("`{name}` needs a value"))
                .hint(format!("write it without spaces around `=`, as in `{name}={example}`"))),
            (_, Some("fails"), Some(value)) => self.set("fails", value, span),
            (_, Some(name), None) => self.flag(name, span),
            (_, Some(name), Some(_)) => Err(wrong(&span, format!("`{name}` takes no value"))),
            _ => Err(self.unknown(&key, &span)),
        }
    }

    fn unknown(&self, key: &str, span: &Span) -> Problem {
        let names = VALUED.map(|(name, _)| name).into_iter().chain(FLAGS).chain(VIEWS);
        let problem = wrong(span, format!("there is no attribute `{key}`")).suggest(key, names);
        match self.given.last().map(|last| last.value) {
            Some("title" | "goal" | "fails" | "file" | "forbid" | "allow")
                if problem.hints.is_empty() =>
            {
                problem.hint("put double quotes around a value that has a space or a comma")
            }
            _ => problem,
        }
    }

    fn flag(&mut self, name: &'static str, span: Span) -> Result<(), Problem> {
        match name {
            "pl" | "fol" => {
                return self.set("lang", Located { value: name.into(), span: span.clone() }, span);
            }
            "fails" => {
                self.fails = Some(Located { value: ExpectedFailure::SomeStep, span: span.clone() })
            }
            "hidden" => self.hidden = true,
            "ignore" => self.ignore = true,
            _ => {}
        }
        self.note(name, span)
    }

    fn set(&mut self, name: &'static str, to: Located<String>, span: Span) -> Result<(), Problem> {
        let text = to.value.trim();
        match name {
            "view" => return self.add_views(text, &to.span),
            "id" => self.id = Some(checked_id(to)?),
            "title" => self.title = Some(to.value),
            "file" => self.file = Some(to),
            "goal" => self.goal = Some(to),
            "rule" => self.rule = Some(rule_name(to)?),
            "allow" => self.allow = Some(to),
            "task" => self.terms.task = task(&to)?,
            "forbid" => self.terms.forbid = rules(&to)?,
            "points" => {
                let bad = || wrong(&to.span, "points are a number such as `2` or `0.25`");
                self.terms.points = Points::parse(text).ok_or_else(bad)?;
            }
            "lang" => {
                let unknown = || wrong(&to.span, "the languages are `pl` and `fol`");
                self.lang = Some(Lang::from_name(text).ok_or_else(unknown)?);
            }
            "claim" => self.claim = Some(Located { value: claim(&to)?, span: span.clone() }),
            _ => self.fails = Some(Located { value: fails(&to)?, span: span.clone() }),
        }
        self.note(name, span)
    }

    fn add_views(&mut self, list: &str, span: &Span) -> Result<(), Problem> {
        words(list).try_for_each(|word| {
            let known = VIEWS.into_iter().find(|name| name.eq_ignore_ascii_case(word));
            let unknown = || wrong(span, format!("there is no view `{word}`")).suggest(word, VIEWS);
            self.note(known.ok_or_else(unknown)?, span.clone())
        })
    }

    fn note(&mut self, name: &'static str, span: Span) -> Result<(), Problem> {
        match self.find(name) {
            None => self.given.push(Located { value: name, span }),
            Some(_) if VIEWS.contains(&name) => {}
            Some(_) if name == "lang" => return Err(wrong(&span, "the language is given twice")),
            Some(_) => return Err(wrong(&span, format!("`{name}` is given twice"))),
        }
        Ok(())
    }

    /// The terms of an exercise, where these rules are in scope.
    pub(crate) fn terms_within(&self, scope: RuleScope) -> Result<ExerciseSpec, Problem> {
        let terms = ExerciseSpec { known: scope.lemmas.to_vec(), ..self.terms.clone() };
        let Some(Located { value, span }) = &self.allow else { return Ok(terms) };
        let allowed = words(value).map(|word| match named_rule(word, span, scope)? {
            rule if rule.is_derived() => Ok(rule),
            rule => Err(wrong(
                span,
                format!("{} is not a derived rule, so it needs no `allow`", rule.name()),
            )),
        });
        Ok(ExerciseSpec { allow: allowed.collect::<Result<_, _>>()?, ..terms })
    }

    /// Where the attribute or the view is written, if it is.
    pub(crate) fn find(&self, name: &str) -> Option<&Span> {
        self.given.iter().find(|given| given.value == name).map(|given| &given.span)
    }

    /// The views of a derivation that the block names, if it names any.
    pub(crate) fn views(&self) -> Option<Vec<View>> {
        View::list(&Vec::from_iter(self.view_names()).join(" ")).ok()
    }

    pub(crate) fn view_names(&self) -> impl Iterator<Item = &'static str> {
        self.given.iter().map(|given| given.value).filter(|name| VIEWS.contains(name))
    }
}
