//! The words of one language, and the filling of their blanks.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::{Display, Write};
use std::sync::{Arc, LazyLock};

use strum::IntoEnumIterator;

use super::english;
use super::phrase::Phrase;
use crate::diagnostic::limits::with_commas;
use crate::logic::notation::RuleSchema;

/// The value of each blank of a phrase, by the name of the blank.
pub(crate) type Blanks<'a> = &'a [(&'a str, &'a dyn Display)];

/// The text of every phrase in one language. It is plain text, which each output must escape.
/// The default is English, and a clone is cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Words {
    /// In the order of [`Phrase`]. English needs no table.
    texts: Option<Arc<[String]>>,
}

impl Words {
    /// These words, with other texts for some of the phrases.
    pub(crate) fn with(&self, changes: impl IntoIterator<Item = (Phrase, String)>) -> Words {
        let mut changes = changes.into_iter().peekable();
        if changes.peek().is_none() {
            return self.clone();
        }
        let mut texts = Vec::from_iter(Phrase::iter().map(|phrase| self.text(phrase).to_owned()));
        for (phrase, text) in changes {
            texts[phrase as usize] = text;
        }
        Words { texts: Some(texts.into()) }
    }

    pub(crate) fn text(&self, phrase: Phrase) -> &str {
        match &self.texts {
            Some(texts) => &texts[phrase as usize],
            None => english::text(phrase),
        }
    }

    /// A rule's name, sentence or side condition, from the English in which `logic` states it.
    pub(crate) fn of_rule(&self, english: &'static str) -> &str {
        static PHRASES: LazyLock<BTreeMap<&str, Phrase>> = LazyLock::new(|| {
            Phrase::iter().map(|phrase| (english::text(phrase), phrase)).collect()
        });
        match self.texts {
            Some(_) => PHRASES.get(english).map_or(english, |&phrase| self.text(phrase)),
            None => english,
        }
    }

    /// A rule's side conditions as one sentence, if it has any.
    pub(crate) fn side_conditions(&self, schema: &RuleSchema) -> Option<String> {
        if schema.conditions.is_empty() {
            return None;
        }
        let each = Vec::from_iter(schema.conditions.iter().map(|english| self.of_rule(english)));
        let conditions = each.join(self.text(Phrase::BetweenSideConditions));
        Some(self.fill(Phrase::SideConditions, &[("conditions", &conditions)]))
    }

    /// Every text by its key, for templates.
    pub(crate) fn by_key(&self) -> BTreeMap<&'static str, &str> {
        Phrase::iter().map(|phrase| (phrase.key(), self.text(phrase))).collect()
    }

    /// The phrase with a value in each of its blanks.
    pub(crate) fn fill(&self, phrase: Phrase, values: Blanks) -> String {
        self.fill_markup(phrase, values, |text| text.into())
    }

    /// The same where the values are markup: only the phrase's own text goes through `escape`.
    pub(crate) fn fill_markup(
        &self,
        phrase: Phrase,
        values: Blanks,
        escape: impl Fn(&str) -> Cow<'_, str>,
    ) -> String {
        let mut filled = String::new();
        self.write_markup(&mut filled, phrase, values, escape);
        filled
    }

    /// The same, added to the end of `filled`.
    pub(crate) fn write_markup(
        &self,
        filled: &mut String,
        phrase: Phrase,
        values: Blanks,
        escape: impl Fn(&str) -> Cow<'_, str>,
    ) {
        let mut rest = self.text(phrase);
        while let Some((before, name, after)) = first_blank(rest) {
            filled.push_str(&escape(before));
            if let Some((_, value)) = values.iter().find(|(known, _)| *known == name) {
                // Writing to a string cannot fail.
                let _ = write!(filled, "{value}");
            }
            rest = after;
        }
        filled.push_str(&escape(rest));
    }

    /// A count, with its digits in groups of three.
    pub(crate) fn count(&self, count: u64) -> String {
        with_commas(count).replace(',', self.text(Phrase::ThousandsSeparator))
    }
}

/// The names of the blanks in a text, in order.
pub(crate) fn blank_names(text: &str) -> Vec<&str> {
    let mut names = Vec::new();
    let mut rest = text;
    while let Some((_, name, after)) = first_blank(rest) {
        names.push(name);
        rest = after;
    }
    names
}

/// What comes before the first blank, its name, and what comes after it. A blank is a word of two
/// letters or more between braces, so `{p}` and `{p, q}` are just text.
fn first_blank(text: &str) -> Option<(&str, &str, &str)> {
    text.match_indices('{').find_map(|(start, _)| {
        let inside = &text[start + 1..];
        let (name, rest) = inside.split_at(inside.find(|letter: char| !letter.is_alphabetic())?);
        let after = rest.strip_prefix('}')?;
        (name.chars().count() > 1).then_some((&text[..start], name, after))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::notation::{Justification, RuleForm};

    #[test]
    fn all_that_is_said_of_a_rule_has_a_phrase() {
        let words = Words::default().with(Phrase::iter().map(|phrase| (phrase, "X".to_owned())));
        let mut statements = Vec::from_iter(RuleForm::iter().map(|form| form.schema().sentence));
        for rule in Justification::built_in().chain([Justification::Open]) {
            let schema = rule.schema();
            statements.extend([schema.title, schema.sentence]);
            statements.extend(schema.conditions);
        }
        for statement in statements {
            assert_eq!(words.of_rule(statement), "X");
        }
    }

    #[test]
    fn blanks_are_filled_by_name_and_values_are_not_read_again() {
        let filled =
            Words::default().fill(Phrase::StandsFor, &[("members", &"{name}"), ("name", &"Γ")]);
        assert_eq!(filled, "where Γ stands for {name}");
    }

    #[test]
    fn braces_that_name_no_blank_stay() {
        assert!(Words::default().fill(Phrase::WriteModel, &[]).ends_with("{p, q}"));
        assert_eq!(blank_names("{p} {{name}} {0} {} {to"), ["name"]);
    }
}
