//! Source code as HTML spans with `lap-hl-` classes. Syntaxes load only when a page needs them.

use std::sync::LazyLock;

use syntect::easy::ScopeRangeIterator;
use syntect::parsing::{
    ParseState, ScopeStack, SyntaxDefinition, SyntaxReference, SyntaxSet, SyntaxSetBuilder,
};

use crate::view::html::escape;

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

/// The code in a fence with this info string, plain if the language is unknown.
pub(super) fn code(info: &str, source: &str) -> String {
    let language = info.trim_start_matches(['{', '.']).split([' ', '\t', ',', '}']).next();
    language
        .filter(|language| !["", "text", "txt", "plain", "console"].contains(language))
        .map(|language| if language == "shell" { "sh" } else { language })
        .and_then(|language| coloured(source, OTHERS.find_syntax_by_token(language)?, &OTHERS))
        .unwrap_or_else(|| escape(source).into_owned())
}

/// One flat span for each run of a colour, which is far smaller than a span for each scope.
fn coloured(source: &str, syntax: &SyntaxReference, set: &SyntaxSet) -> Option<String> {
    if source.len() > MOST_BYTES || source.lines().any(|line| line.len() > MOST_BYTES_IN_A_LINE) {
        return None;
    }
    let (mut parser, mut scopes) = (ParseState::new(syntax), ScopeStack::new());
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
        html.extend(line.ends_with('\n').then_some('\n'));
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
