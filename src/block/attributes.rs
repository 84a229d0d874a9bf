//! What the words after `lap` on a fence mean, and which of them go together.

use std::collections::BTreeSet;

use super::Kind;
use super::info::{self, Item, Located};
use crate::logic::Lang;
use crate::problem::{Code, Problem, Span};
use crate::view::{Claim, View};

/// Attributes that take a value, each with an example of one.
const VALUED: [(&str, &str); 7] = [
    ("id", "or-comm"),
    ("title", "\"Disjunction commutes\""),
    ("lang", "fol"),
    ("view", "\"fitch tree\""),
    ("goal", "\"p |- p\""),
    ("claim", "valid"),
    ("file", "proof.lap"),
];
const FLAGS: [&str; 5] = ["pl", "fol", "fails", "hidden", "ignore"];
const VIEWS: [&str; 7] = ["tree", "fitch", "linear", "hierarchy", "tuple", "all", "table"];

/// How a block is wrong on purpose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Fails {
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
    pub(super) lang: Option<Lang>,
    pub(super) goal: Option<Located<String>>,
    pub(super) fails: Option<Located<Fails>>,
    pub(super) claim: Option<Located<Claim>>,
    /// Every attribute by its name, with `pl` and `fol` as `lang`, and each view on its own.
    given: Vec<Located<&'static str>>,
}

fn wrong(span: &Span, message: impl Into<String>) -> Problem {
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

    fn add(&mut self, Item { key, value, span }: Item) -> Result<(), Problem> {
        // Pandoc writes `#name` for an id, and `.name` for a word.
        if let (Some(id), None) = (key.strip_prefix('#'), &value) {
            let value = Some(Located { value: id.to_owned(), span: span.clone() });
            return self.add(Item { key: "id", value, span });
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
            Some("title" | "goal" | "fails" | "file") if problem.hints.is_empty() => {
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
            "fails" => self.fails = Some(Located { value: Fails::SomeStep, span: span.clone() }),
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

    /// Where the attribute or the view is written, if it is.
    pub(super) fn find(&self, name: &str) -> Option<&Span> {
        self.given.iter().find(|given| given.value == name).map(|given| &given.span)
    }

    /// The views of a derivation that the block names, if it names any.
    pub(super) fn views(&self) -> Option<Vec<View>> {
        let names = self.given.iter().map(|given| given.value);
        let names: Vec<_> = names.filter(|name| VIEWS.contains(name)).collect();
        View::list(&names.join(" ")).ok()
    }

    /// An error for each attribute that another would leave without effect.
    fn conflicts(&self) -> Vec<Problem> {
        let unreadable = self.fails.as_ref().is_some_and(|fails| fails.value == Fails::Syntax);
        let conflict = |given: &Located<&str>| {
            let reason = match given.value {
                "goal" | "claim" | "fails" if self.ignore => "an `ignore` block is not checked",
                "hidden" if self.ignore => "with `ignore` the block is neither checked nor shown",
                "goal" | "claim" if unreadable => "a `fails=syntax` block cannot be read",
                _ => return None,
            };
            Some(wrong(&given.span, format!("`{}` makes no sense here: {reason}", given.value)))
        };
        self.given.iter().filter_map(conflict).collect()
    }

    /// An error for each attribute that belongs to another kind of block.
    pub(super) fn misfits(&self, kind: Kind) -> Vec<Problem> {
        let unreadable = self.fails.as_ref().is_some_and(|fails| fails.value == Fails::Syntax);
        let holds = match kind {
            Kind::Derivation => "a derivation",
            Kind::Commands => "commands",
            Kind::Formulas => "formulas",
        };
        let misfit = |given: &Located<&str>| {
            let hint = match (given.value, kind) {
                ("fails", Kind::Commands) => "write the expected output under the command instead",
                ("fails", Kind::Formulas) if !unreadable => {
                    "use `fails=syntax` for a syntax error, or a claim such as `claim=invalid`"
                }
                (name, Kind::Commands) if VIEWS.contains(&name) => {
                    "give `-view` to `lap check` instead"
                }
                ("claim" | "table", Kind::Derivation | Kind::Commands) => {
                    "it is for a block with a formula or a sequent on each line"
                }
                ("goal", Kind::Commands)
                | ("goal" | "fitch" | "linear" | "hierarchy" | "tuple" | "all", Kind::Formulas) => {
                    "it is for a derivation, which starts with a numbered step"
                }
                _ => return None,
            };
            let message =
                format!("`{}` makes no sense for a block that holds {holds}", given.value);
            Some(wrong(&given.span, message).hint(hint))
        };
        self.given.iter().filter_map(misfit).collect()
    }
}

fn words(list: &str) -> impl Iterator<Item = &str> {
    list.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty())
}

/// An id is part of addresses and of file names, so it has no character that means more there.
fn checked_id(id: Located<String>) -> Result<Located<String>, Problem> {
    let allowed = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_' | '.');
    if id.value.chars().all(allowed) && !id.value.starts_with(['.', '-']) && !id.value.is_empty() {
        return Ok(id);
    }
    Err(wrong(&id.span, format!("`{}` cannot be an id", id.value))
        .hint("start with a letter or a digit, and go on with those, `-`, `_` and `.`"))
}

fn claim(Located { value, span }: &Located<String>) -> Result<Claim, Problem> {
    let known = Claim::ALL.into_iter().find(|claim| claim.name().eq_ignore_ascii_case(value));
    known.ok_or_else(|| {
        let names = Claim::ALL.map(Claim::name);
        wrong(span, format!("there is no claim `{value}`"))
            .note(format!("the claims are {}", names.join(", ")))
            .suggest(value, names)
    })
}

fn fails(Located { value, span }: &Located<String>) -> Result<Fails, Problem> {
    if value.eq_ignore_ascii_case("syntax") {
        return Ok(Fails::Syntax);
    }
    match words(value).map(str::parse).collect::<Result<BTreeSet<u64>, _>>() {
        Ok(steps) if !steps.is_empty() => Ok(Fails::Steps(steps)),
        _ => Err(wrong(span, "`fails` takes the numbers of the wrong steps, or `syntax`")
            .hint("write `fails`, `fails=3`, `fails=\"3 5\"` or `fails=syntax`")),
    }
}
