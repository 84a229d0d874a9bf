//! Tells TeX between dollars from prices, and from TeX that is too broken for Markdown to see.

use std::borrow::Cow;

use pulldown_cmark::Event;

use crate::book::Text;
use crate::book::markdown::{self, Dialect, NOT_A_DOLLAR};
use crate::problem::{Code, Problem, Span};

/// Each pass unpairs at least half of a run of prices.
const PASSES: usize = 12;
/// How far to look for the dollar that ends broken TeX.
const REACH: usize = 2_000;

/// `$…$` or `$$…$$`.
pub(crate) struct Math {
    pub(crate) span: Span,
    pub(crate) tex: Text,
    pub(crate) display: bool,
}

impl Math {
    pub(super) fn new(text: &Text, tex: &str, span: Span, display: bool) -> Math {
        let (mut located, mut at) = (text.empty_at(span.start), span.start);
        // The lines have lost the marks of any list or quote.
        for line in tex.split_inclusive('\n') {
            let found = text.as_str()[at..span.end].find(line);
            located.push(line, text, at + found.unwrap_or(0));
            at += found.map_or(0, |offset| offset + line.len());
        }
        Math { span, tex: located, display }
    }
}

/// The source with the dollars of prices masked. As in pandoc, no TeX ends just before a digit.
pub(super) fn without_prices(source: &str, dialect: Dialect) -> Cow<'_, str> {
    let mut text = Cow::Borrowed(source);
    let before_digit = |text: &str, at: usize| text[at..].starts_with(|c: char| c.is_ascii_digit());
    if !dialect.math || !source.match_indices('$').any(|(at, _)| before_digit(source, at + 1)) {
        return text;
    }
    for _ in 0..PASSES {
        let prices = markdown::events(&text, dialect).filter_map(|(event, span)| {
            (matches!(event, Event::InlineMath(_)) && before_digit(&text, span.end))
                .then_some(span.start)
        });
        let prices: Vec<usize> = prices.collect();
        if prices.is_empty() {
            break;
        }
        prices.into_iter().for_each(|at| text.to_mut().replace_range(at..at + 1, NOT_A_DOLLAR));
    }
    text
}

/// The error for plain text at `span` that opens TeX whose braces do not match.
pub(super) fn unbalanced(source: &str, span: &Span) -> Option<Problem> {
    let start = span.start + source[span.clone()].find('$')?;
    let rest = &source[start..source.floor_char_boundary(start + REACH)];
    let display = rest.starts_with("$$");
    let rest = rest.trim_start_matches('$').split("\n\n").next()?;
    let tex = &rest[..rest.find('$')?];
    let is_delimited = match display {
        true => rest[tex.len()..].starts_with("$$"),
        false => tex.trim().len() == tex.len() && !tex.contains(['`', '\n']),
    };
    let count =
        |brace: &str| tex.matches(brace).count() - tex.matches(&format!("\\{brace}")).count();
    let is_broken =
        is_delimited && !source[..start].ends_with(['\\', '$']) && count("{") != count("}");
    is_broken.then(|| {
        Problem::error(
            Code::MATH,
            start..start + tex.len() + 2,
            "the braces of this TeX do not match",
        )
        .hint("for a plain dollar sign, write `\\$`")
    })
}
