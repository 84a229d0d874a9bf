//! The ways in which TeX is marked off from prose.

use std::borrow::Cow;

/// Environments that are mathematics without any delimiter around them.
const ENVIRONMENTS: [&str; 22] = [
    "align",
    "alignat",
    "aligned",
    "alignedat",
    "array",
    "Bmatrix",
    "bmatrix",
    "cases",
    "CD",
    "dcases",
    "eqnarray",
    "equation",
    "flalign",
    "gather",
    "gathered",
    "matrix",
    "multline",
    "pmatrix",
    "prooftree",
    "split",
    "Vmatrix",
    "vmatrix",
];
const DEFINITIONS: [&str; 5] =
    [r"\newcommand", r"\renewcommand", r"\providecommand", r"\DeclareMathOperator", r"\def\"];

/// What a book adds to the forms that every book has.
#[derive(Clone, Default)]
pub(crate) struct Delimiters {
    /// Whether `\\(` and `\\[` open TeX, as they do for mdBook's MathJax.
    pub(crate) mathjax: bool,
    /// Whether the book is written for mdbook-katex, which allows spaces inside the delimiters,
    /// and finds TeX in raw HTML and across the cells of a table.
    pub(crate) as_in_katex: bool,
    /// In place of `$`.
    pub(crate) inline: Option<DelimiterPair>,
    /// In place of `$$`.
    pub(crate) display: Option<DelimiterPair>,
}

/// Two delimiters, neither of them empty.
#[derive(Clone)]
pub(crate) struct DelimiterPair {
    pub(crate) left: String,
    pub(crate) right: String,
}

/// What starts at some place in the text.
pub(super) enum OpeningDelimiter<'a> {
    Dollar,
    TwoDollars,
    /// A pair that the book has chosen.
    Chosen {
        pair: &'a DelimiterPair,
        display: bool,
    },
    /// The TeX after it is written with Markdown's escapes.
    MathJax {
        display: bool,
    },
    /// `\begin` and this name.
    Environment(&'a str),
    /// `\eqref` in prose.
    Reference,
    /// `\newcommand` or one of its kin, which may have a line to itself.
    Definition,
}

impl Delimiters {
    /// A quick test that spares most chapters the search.
    pub(super) fn may_occur_in(&self, text: &str) -> bool {
        let mut chosen = self.inline.iter().chain(&self.display);
        let has_sign = memchr::memchr2(b'$', b'\\', text.as_bytes()).is_some();
        has_sign || chosen.any(|pair| text.contains(&pair.left))
    }

    /// How much of the start of `text` is sure to have no delimiter and no escape.
    pub(super) fn plain_length(&self, text: &str) -> usize {
        if self.inline.is_some() || self.display.is_some() {
            return 0;
        }
        memchr::memchr2(b'$', b'\\', text.as_bytes()).unwrap_or(text.len())
    }

    pub(super) fn opener<'a>(&'a self, rest: &'a str) -> Option<OpeningDelimiter<'a>> {
        for (pair, display) in [(&self.display, true), (&self.inline, false)] {
            if let Some(pair) = pair
                && rest.starts_with(&pair.left)
            {
                return Some(OpeningDelimiter::Chosen { pair, display });
            }
        }
        if rest.starts_with("$$") && self.display.is_none() {
            return Some(OpeningDelimiter::TwoDollars);
        }
        if rest.starts_with('$') && self.inline.is_none() {
            return Some(OpeningDelimiter::Dollar);
        }
        if !rest.starts_with('\\') {
            return None;
        }
        if self.mathjax && (rest.starts_with(r"\\(") || rest.starts_with(r"\\[")) {
            return Some(OpeningDelimiter::MathJax { display: rest.starts_with(r"\\[") });
        }
        if rest.starts_with(r"\eqref{") {
            return Some(OpeningDelimiter::Reference);
        }
        if DEFINITIONS.iter().any(|command| rest.starts_with(command)) {
            return Some(OpeningDelimiter::Definition);
        }
        environment(rest).map(OpeningDelimiter::Environment)
    }
}

fn environment(text: &str) -> Option<&str> {
    let rest = text.strip_prefix(r"\begin{")?;
    let length = rest.find(|c: char| !c.is_ascii_alphabetic() && c != '*')?;
    let name = &rest[..length];
    let is_known = ENVIRONMENTS.contains(&name.trim_end_matches('*'));
    (is_known && rest[length..].starts_with('}')).then_some(name)
}

/// TeX as MathJax gets it, once Markdown has taken its escapes out. An escape that only TeX
/// knows, such as `\{` or `\,`, stays, and so does a `\\` that ends the line.
pub(super) fn without_markdown_escapes(line: &str) -> Cow<'_, str> {
    const ESCAPES: [(&str, &str); 11] = [
        (r"\\\\", r"\\"),
        (r"\\\ ", r"\\ "),
        ("\\\\\\\n", "\\\\\n"),
        ("\\\\\n", "\\\\\n"),
        (r"\\", r"\"),
        (r"\_", "_"),
        (r"\*", "*"),
        (r"\[", "["),
        (r"\]", "]"),
        ("&lt;", "<"),
        ("&gt;", ">"),
    ];
    let mut tex = String::new();
    let mut rest = line;
    while let Some(character) = rest.chars().next() {
        if let Some((escape, meaning)) = ESCAPES.iter().find(|(escape, _)| rest.starts_with(escape))
        {
            tex.push_str(meaning);
            rest = &rest[escape.len()..];
        } else {
            tex.push(character);
            rest = &rest[character.len_utf8()..];
        }
    }
    tex.into()
}
