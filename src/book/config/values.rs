//! TOML values of the kinds that settings have, with errors at their places.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::diagnostic::{Code, Problem};

/// A key of `book.toml`, with its place in the file.
pub(super) type TomlKey<'a> = Spanned<std::borrow::Cow<'a, str>>;
/// A value of `book.toml`, with its place in the file.
pub(super) type TomlValue<'a> = Spanned<DeValue<'a>>;

pub(super) fn not_toml(error: &toml::de::Error, text: &str) -> Problem {
    let message = format!("this is not valid TOML: {}", error.message());
    let problem = Problem::error(Code::CONFIG, error.span().unwrap_or(0..0), message);
    let line_start = text[..text.floor_char_boundary(problem.span.start)].rfind('\n');
    let line = text[line_start.map_or(0, |at| at + 1)..].lines().next().unwrap_or_default();
    if line.contains(['“', '”', '‘', '’', '\u{a0}']) {
        problem.hint("TOML takes neither typographic quotes nor non-breaking spaces; retype them")
    } else {
        problem
    }
}

/// The table with a dotted name, if the file has it.
pub(super) fn table<'t, 'a>(
    top: &'t DeTable<'a>,
    name: &str,
) -> Result<Option<&'t DeTable<'a>>, Problem> {
    let mut table = top;
    for key in name.split('.') {
        let Some(value) = table.get(key) else { return Ok(None) };
        table = table_of(value)?;
    }
    Ok(Some(table))
}

pub(super) fn table_of<'t, 'a>(value: &'t TomlValue<'a>) -> Result<&'t DeTable<'a>, Problem> {
    value.get_ref().as_table().ok_or_else(|| unexpected(value, "a table"))
}

pub(super) fn wrong(value: &TomlValue, message: impl Into<String>) -> Problem {
    Problem::error(Code::CONFIG, value.span(), message)
}

pub(super) fn unexpected(value: &TomlValue, expected: &str) -> Problem {
    wrong(value, format!("expected {expected} here"))
}

pub(super) fn boolean(value: &TomlValue) -> Result<bool, Problem> {
    value.get_ref().as_bool().ok_or_else(|| unexpected(value, "true or false"))
}

pub(super) fn string(value: &TomlValue) -> Result<String, Problem> {
    value.get_ref().as_str().map(str::to_owned).ok_or_else(|| unexpected(value, "text in quotes"))
}

/// The items of a list. Any other value is a list of one.
pub(super) fn items<'t, 'a>(value: &'t TomlValue<'a>) -> std::slice::Iter<'t, TomlValue<'a>> {
    value.get_ref().as_array().map_or(std::slice::from_ref(value), |items| items).iter()
}

pub(super) fn strings(value: &TomlValue) -> Result<Vec<String>, Problem> {
    items(value).map(string).collect()
}
