//! Source code as HTML spans with `lap-hl-` classes. Syntaxes load only when a page needs them.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::LazyLock;

use syntect::easy::ScopeRangeIterator;
use syntect::parsing::{
    ParseState, ScopeStack, SyntaxDefinition, SyntaxReference, SyntaxSet, SyntaxSetBuilder,
};

use crate::render::html::escape;

/// Longer code is shown plain: colouring it would take seconds.
const MOST_BYTES: usize = 256 << 10;
/// Some grammars take time quadratic in the length of a line.
const MOST_BYTES_IN_A_LINE: usize = 2 << 10;

/// The kinds of token that the stylesheets colour, by the start of their scope's name.
const CLASSES: [(&str, &str); 13] = [
    ("comment", "comment"),
    ("string", "string"),
    ("constant", "constant"),
    ("keyword", "keyword"),
    ("storage", "storage"),
    ("entity", "entity"),
    ("support", "support"),
    ("variable.function", "entity"),
    ("markup.heading", "keyword"),
    ("markup.raw", "string"),
    ("markup.inserted", "inserted"),
    ("markup.deleted", "deleted"),
    ("punctuation.lap", "punctuation"),
];

static LAP: LazyLock<SyntaxSet> = LazyLock::new(|| {
    let definition =
        SyntaxDefinition::load_from_str(include_str!("lap.sublime-syntax"), true, None);
    let mut builder = SyntaxSetBuilder::new();
    builder.add(definition.expect("the embedded syntax is valid, and a test loads it"));
    builder.build()
});

static OTHERS: LazyLock<SyntaxSet> = LazyLock::new(two_face::syntax::extra_newlines);

/// The source of a `lap` block.
pub(crate) fn lap(source: &str) -> String {
    coloured(source, &LAP.syntaxes()[0], &LAP).unwrap_or_else(|| escape(source).into_owned())
}

/// The code in a fence with this info string, plain if the language is unknown; and the text of it
/// that shows. `hidelines` has, for some languages, the prefix that hides a line.
pub(super) fn code<'s>(
    info: &str,
    source: &'s str,
    hidelines: &BTreeMap<String, String>,
) -> (String, Cow<'s, str>) {
    let language =
        info.trim_start_matches(['{', '.']).split([' ', '\t', ',', '}']).next().unwrap_or_default();
    let own_prefix = info.split([' ', '\t', ',']).find_map(|word| word.strip_prefix("hidelines="));
    let prefix = own_prefix.or(hidelines.get(language).map(String::as_str));
    let (lines, hidden): (Vec<String>, Vec<bool>) = match prefix {
        _ if language == "rust"
            && source.lines().any(|line| line.trim_start().starts_with('#')) =>
        {
            source.lines().map(rust_line).unzip()
        }
        Some(prefix) if language != "rust" && !prefix.is_empty() => {
            source.lines().map(|line| prefixed_line(line, prefix)).unzip()
        }
        _ => return (in_language(source, language), source.into()),
    };
    let all = in_language(&lines.join("\n"), language).replace("&#10;", "\n");
    let mut out = String::new();
    let mut shown = String::new();
    for ((html, line), hidden) in all.split('\n').zip(&lines).zip(hidden) {
        if hidden {
            out.extend(["<span class=\"boring\">", html, "\n</span>"]);
        } else {
            out.extend([html, "\n"]);
            shown.extend([line, "\n"]);
        }
    }
    (out, shown.into())
}

/// Code as HTML, plain if the language is unknown.
fn in_language(source: &str, language: &str) -> String {
    let syntax = match language {
        "" | "text" | "txt" | "plain" | "console" => None,
        "shell" => OTHERS.find_syntax_by_token("sh"),
        _ => OTHERS.find_syntax_by_token(language),
    };
    syntax
        .and_then(|syntax| coloured(source, syntax, &OTHERS))
        .unwrap_or_else(|| escape(source).into_owned())
}

/// A line without the prefix that hides it, and whether it had that.
fn prefixed_line(line: &str, prefix: &str) -> (String, bool) {
    let (indent, code) = line.split_at(line.len() - line.trim_start().len());
    match code.strip_prefix(prefix) {
        Some(rest) => (format!("{indent}{rest}"), true),
        None => (line.to_owned(), false),
    }
}

/// A line as rustdoc reads it, and whether a `#` hides it.
fn rust_line(line: &str) -> (String, bool) {
    let (indent, code) = line.split_at(line.len() - line.trim_start().len());
    match code.strip_prefix('#') {
        Some(rest) if rest.starts_with('#') => (format!("{indent}{rest}"), false),
        Some(rest) if rest.is_empty() || rest.starts_with(' ') => {
            (format!("{indent}{}", rest.get(1..).unwrap_or("")), true)
        }
        _ => (line.to_owned(), false),
    }
}

/// One flat span for each run of a colour, which is far smaller than a span for each scope.
fn coloured(source: &str, syntax: &SyntaxReference, set: &SyntaxSet) -> Option<String> {
    if source.len() > MOST_BYTES || source.lines().any(|line| line.len() > MOST_BYTES_IN_A_LINE) {
        return None;
    }
    let mut parser = ParseState::new(syntax);
    let mut scopes = ScopeStack::new();
    let mut html = String::new();
    for line in source.split_inclusive('\n') {
        let mut runs = Vec::new();
        let operations = parser.parse_line(line, set).ok()?;
        for (range, operation) in ScopeRangeIterator::new(&operations, line) {
            scopes.apply(operation).ok()?;
            if !range.is_empty() {
                runs.push((class(&scopes), range));
            }
        }
        for run in runs.chunk_by(|a, b| a.0 == b.0) {
            let text = line.get(run[0].1.start..run[run.len() - 1].1.end)?;
            let shown = escape(text.trim_end_matches('\n'));
            match run[0].0.filter(|_| !shown.is_empty()) {
                Some(class) => {
                    html.extend(["<span class=\"lap-hl-", class, "\">", &shown, "</span>"])
                }
                None => html.push_str(&shown),
            }
        }
        if line.ends_with('\n') {
            html.push('\n');
        }
    }
    Some(html)
}

fn class(scopes: &ScopeStack) -> Option<&'static str> {
    static PREFIXES: LazyLock<Vec<(syntect::parsing::Scope, &str)>> = LazyLock::new(|| {
        CLASSES.iter().filter_map(|&(scope, class)| Some((scope.parse().ok()?, class))).collect()
    });
    scopes.as_slice().iter().rev().find_map(|&scope| {
        PREFIXES.iter().find(|(prefix, _)| prefix.is_prefix_of(scope)).map(|&(_, class)| class)
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_step_has_its_label_connectives_and_rule_coloured() {
        let html = super::lap("1. p<->q |- p<->q (Ax).\n").replace("span class=\"lap-hl-", "");
        assert_eq!(
            html.replace("\">", ">").replace("</span>", "</>"),
            "<constant>1.</> p<keyword>&lt;-&gt;</>q <keyword>&#124;-</> p<keyword>&lt;-&gt;</>q \
             <entity>(Ax).</>\n"
        );
    }
}
