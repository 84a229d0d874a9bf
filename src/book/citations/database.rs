//! The works of a book's `.bib` files.

use std::sync::Arc;

use biblatex::{
    ChunksExt, ParseError, ParseErrorKind, RawBibliography, RawChunk, RawEntry, Spanned,
};
use hayagriva::Entry;
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::entry::{convert, written_date};
use super::markup;
use crate::diagnostic::{Code, Problem, Span};
use crate::source::{FileProblem, SourceFile};

/// The reader follows `crossref` and `@string` by recursion, so it is given no more than this
/// many to follow from one place.
const MOST_FOLLOWED: usize = 64;

/// It reads a command inside another by recursion too.
const DEEPEST_BRACES: usize = 64;

/// The works that a book may cite.
#[derive(Default)]
pub(crate) struct Database {
    /// By their keys, in the order of the files.
    pub(super) entries: IndexMap<String, Entry>,
    /// The dates that cannot be read, by the keys of their works.
    pub(super) unread_dates: FxHashMap<String, String>,
    /// Whether an error has kept a work out, so that a key may be unknown for that reason.
    pub(super) is_partial: bool,
}

impl Database {
    /// Adds the works of a file, and gives an error for each that is wrong.
    pub(crate) fn add(&mut self, file: &Arc<SourceFile>) -> Vec<FileProblem> {
        let problems = self.add_text(&file.text).unwrap_or_else(|problem| vec![problem]);
        self.is_partial |= !problems.is_empty();
        problems.into_iter().map(|problem| FileProblem::new(file.clone(), problem)).collect()
    }

    fn add_text(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        let mut raw = RawBibliography::parse(text).map_err(|error| unreadable(&error, text))?;
        check_depth(&raw)?;
        check_abbreviations(&raw)?;
        check_cross_references(&raw)?;
        check_dates(&mut raw, text)?;
        let keys: Vec<Span> = raw.entries.iter().map(|entry| entry.v.key.span.clone()).collect();
        let read = biblatex::Bibliography::from_raw(raw).map_err(|e| unreadable(&e, text))?;
        let mut problems = Vec::new();
        for (written, key_span) in read.iter().zip(keys) {
            let key = written.key.clone();
            if self.entries.contains_key(&key) {
                problems.push(repeated_key(&key, key_span));
                continue;
            }
            match convert(written, &read) {
                Ok(entry) => {
                    if let Some(date) = written_date(written).filter(|_| entry.date().is_none()) {
                        self.unread_dates.insert(key.clone(), date);
                    }
                    self.entries.insert(key, entry);
                }
                Err(error) => {
                    let span = if error.span.end > key_span.start { error.span } else { key_span };
                    let message = format!("a field of `{key}` cannot be read: {}", error.kind);
                    problems.push(wrong(within(text, &span), message));
                }
            }
        }
        Ok(problems)
    }
}

fn wrong(span: Span, message: String) -> Problem {
    Problem::error(Code::BIBLIOGRAPHY, span, message)
}

fn within(text: &str, span: &Span) -> Span {
    let start = text.floor_char_boundary(span.start);
    start..text.floor_char_boundary(span.end).max(start)
}

fn repeated_key(key: &str, span: Span) -> Problem {
    wrong(span, format!("the key `{key}` is already taken")).hint("give each work a key of its own")
}

fn unreadable(error: &ParseError, text: &str) -> Problem {
    let span = within(text, &error.span);
    match &error.kind {
        ParseErrorKind::DuplicateKey(key) => {
            let start = span.start + text[span.clone()].find(key).unwrap_or(0);
            repeated_key(key, within(text, &(start..start + key.len())))
        }
        ParseErrorKind::UnknownAbbreviation(name) => {
            wrong(span, format!("no `@string` defines `{name}`"))
                .hint(format!("if it is text, write it in braces: `{{{name}}}`"))
        }
        kind => wrong(span, format!("this is not valid BibTeX: {kind}"))
            .hint("an entry is `@book{key, title = {…}, year = {…}}`; check its commas and braces"),
    }
}

fn check_depth(raw: &RawBibliography) -> Result<(), Problem> {
    let fields = raw.entries.iter().flat_map(|entry| &entry.v.fields).chain(&raw.abbreviations);
    for chunk in fields.flat_map(|field| &field.value.v) {
        let RawChunk::Normal(text) = chunk.v else { continue };
        let mut depth = 0_usize;
        for character in text.chars() {
            match character {
                '{' => depth += 1,
                '}' => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth > DEEPEST_BRACES {
                let message = format!("braces are nested more than {DEEPEST_BRACES} deep here");
                return Err(wrong(chunk.span.clone(), message));
            }
        }
    }
    Ok(())
}

/// For each name, the names that it takes its text or its fields from.
type Uses<'a> = FxHashMap<&'a str, Vec<&'a str>>;

fn is_endless(start: &str, uses: &Uses) -> bool {
    let mut waiting = vec![start];
    for _ in 0..MOST_FOLLOWED {
        let Some(name) = waiting.pop() else { return false };
        waiting.extend(uses.get(name).into_iter().flatten());
    }
    true
}

fn check_abbreviations(raw: &RawBibliography) -> Result<(), Problem> {
    let mut uses = Uses::default();
    for pair in &raw.abbreviations {
        let used = pair.value.v.iter().filter_map(|chunk| match chunk.v {
            RawChunk::Abbreviation(name) => Some(name),
            RawChunk::Normal(_) => None,
        });
        uses.insert(pair.key.v, used.collect());
    }
    match raw.abbreviations.iter().find(|pair| is_endless(pair.key.v, &uses)) {
        Some(pair) => {
            let message = format!("the string `{}` is defined in a circle", pair.key.v);
            Err(wrong(pair.key.span.clone(), message))
        }
        None => Ok(()),
    }
}

/// The reader panics at some texts that are no date. A month 0 stands for none, and is dropped.
fn check_dates(raw: &mut RawBibliography, text: &str) -> Result<(), Problem> {
    // With no `crossref` to follow, the reader resolves the TeX of a date and does not parse it.
    let mut dates = raw.clone();
    for entry in &mut dates.entries {
        entry.v.fields.retain(|field| is_part_of_date(&field.key.v.to_lowercase()));
    }
    let dates = biblatex::Bibliography::from_raw(dates).map_err(|e| unreadable(&e, text))?;
    for (entry, resolved) in raw.entries.iter_mut().zip(dates) {
        for (name, written) in resolved.fields {
            let mut simplified = written.clone();
            markup::simplify(&name, &mut simplified, &str::to_owned);
            let readings = [written.format_verbatim(), simplified.format_verbatim()];
            if name.ends_with("month") && readings.iter().any(|text| starts_at_zero(text)) {
                entry.v.fields.retain(|field| !field.key.v.eq_ignore_ascii_case(&name));
            } else if let Some(part) = readings.iter().find_map(|text| impossible_part(&name, text))
            {
                let message = format!("`{part}` cannot be part of the field `{name}`");
                return Err(wrong(within(text, &written.span()), message));
            }
        }
    }
    Ok(())
}

fn numbers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_numeric()).filter(|number| !number.is_empty())
}

fn starts_at_zero(text: &str) -> bool {
    numbers(text).next().is_some_and(|number| number.parse() == Ok(0_u8))
}

/// What the reader would panic at, in the text of a field with this name.
fn impossible_part<'t>(name: &str, text: &'t str) -> Option<&'t str> {
    let text = text.trim();
    let after_sign = text.strip_prefix(['-', '+']).unwrap_or_default();
    if name.ends_with("year") && after_sign.starts_with(char::is_whitespace) {
        return numbers(text).next().map(|_| text);
    }
    // As in `19XX`, where the reader does arithmetic on the digits that are known.
    let has_unknown_digits = name.ends_with("date") && text.contains(['X', 'x']);
    let most_digits = match name.ends_with("month") {
        true => 2,
        false if has_unknown_digits => 4,
        false => 9,
    };
    numbers(text).find(|&number| {
        !number.is_ascii() || number.len() > most_digits || (has_unknown_digits && number == "00")
    })
}

fn is_part_of_date(field: &str) -> bool {
    let part = ["url", "orig", "event"].iter().find_map(|kind| field.strip_prefix(kind));
    ["date", "year", "month", "day"].contains(&part.unwrap_or(field))
}

fn check_cross_references(raw: &RawBibliography) -> Result<(), Problem> {
    let keys: FxHashSet<&str> = raw.entries.iter().map(|entry| entry.v.key.v).collect();
    let mut uses = Uses::default();
    for entry in &raw.entries {
        uses.insert(entry.v.key.v, parents(&entry.v, &keys)?);
    }
    match raw.entries.iter().find(|entry| is_endless(entry.v.key.v, &uses)) {
        Some(entry) => {
            let message = format!("the `crossref` of `{}` leads in a circle", entry.v.key.v);
            Err(wrong(entry.v.key.span.clone(), message))
        }
        None => Ok(()),
    }
}

/// The keys of the entries that this one takes fields from.
fn parents<'a>(entry: &RawEntry<'a>, keys: &FxHashSet<&str>) -> Result<Vec<&'a str>, Problem> {
    let mut parents = Vec::new();
    for field in &entry.fields {
        if !["crossref", "xdata"].contains(&field.key.v.to_lowercase().as_str()) {
            continue;
        }
        let span = &field.value.span;
        let [Spanned { v: RawChunk::Normal(list), .. }] = &field.value.v[..] else {
            return Err(wrong(span.clone(), "expected a key in braces here".to_owned()));
        };
        for key in list.split(',').map(str::trim).filter(|key| !key.is_empty()) {
            if !keys.contains(key) {
                let problem = wrong(span.clone(), format!("this file has no entry `{key}`"));
                return Err(problem);
            }
            parents.push(key);
        }
    }
    Ok(parents)
}
