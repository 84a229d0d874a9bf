//! The rows of a proof's text, and what stands left of each formula: a number, bars, indentation.

use pest::Parser;

use crate::diagnostic::Span;
use crate::logic::parse::near_miss::END_MARK;
use crate::logic::parse::textbook_grammar::{TextbookGrammar, TextbookToken as Token};

/// A tab counts for as many columns as it takes to reach a multiple of this.
const TAB_WIDTH: usize = 4;

/// One row of text that is not blank or a comment.
pub(super) struct TextRow {
    pub(super) kind: RowKind,
    pub(super) margin: Margin,
    /// What follows the margin, without any comment.
    pub(super) content: Span,
}

/// What a row holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RowKind {
    Line,
    /// Such as `|----`, under the premises or an assumption.
    HorizontalBar,
    /// `--`, which parts two subproofs and counts as a line.
    Separator,
    /// Only bars.
    Gap,
}

/// What stands left of a formula.
pub(super) struct Margin {
    pub(super) span: Span,
    /// The digits of the line's number, if one is typed.
    pub(super) number: Option<Span>,
    pub(super) bars: usize,
    /// The column at which the formula starts.
    pub(super) column: usize,
    /// The blank space just before the formula.
    pub(super) indentation: Span,
}

/// The rows of `text` from the offset `start`, up to any [`end_mark`].
pub(super) fn rows(text: &str, start: usize) -> impl Iterator<Item = TextRow> {
    let lines = code_lines(text, start).take_while(|(code, _)| !is_end(code));
    lines.filter_map(|(code, offset)| row(code, offset))
}

/// Where the first `<END>` is that starts a row.
pub(super) fn end_mark(text: &str, start: usize) -> Option<usize> {
    if !text.contains(END_MARK) {
        return None;
    }
    let (code, offset) = code_lines(text, start).find(|(code, _)| is_end(code))?;
    Some(offset + code.len() - code.trim_start().len())
}

fn is_end(code: &str) -> bool {
    code.trim_start().starts_with(END_MARK)
}

/// Each line without its comment, and its offset.
fn code_lines(text: &str, start: usize) -> impl Iterator<Item = (&str, usize)> {
    let mut next = start;
    text[start..].split_inclusive(['\n', '\r']).map(move |line| {
        let offset = next;
        next += line.len();
        (line.split('#').next().unwrap_or(line).trim_end(), offset)
    })
}

fn row(code: &str, offset: usize) -> Option<TextRow> {
    let mut number = None;
    let mut bars = 0;
    let mut length = 0;
    for part in TextbookGrammar::parse(Token::margin, code).ok()?.flatten() {
        let span = part.as_span();
        match part.as_rule() {
            Token::number => number = Some(offset + span.start()..offset + span.end()),
            Token::bar => bars += 1,
            _ => length = span.end(),
        }
    }
    let (margin, content) = code.split_at(length);
    let kind = match content {
        "" if number.is_some() => RowKind::Line,
        "" if bars == 0 => return None,
        "" => RowKind::Gap,
        "--" | "–" | "—" if bars == 0 => RowKind::Separator,
        _ if content.contains(char::is_alphanumeric) => RowKind::Line,
        _ if TextbookGrammar::parse(Token::horizontal, content).is_ok() => RowKind::HorizontalBar,
        _ => RowKind::Line,
    };
    let margin = Margin {
        span: offset..offset + length,
        number,
        bars,
        column: width(margin),
        indentation: offset + margin.trim_end().len()..offset + length,
    };
    Some(TextRow { kind, margin, content: offset + length..offset + code.len() })
}

fn width(margin: &str) -> usize {
    let mut column = 0;
    for character in margin.chars() {
        column += match character {
            '\t' => TAB_WIDTH - column % TAB_WIDTH,
            '\u{200b}' | '\u{feff}' => 0,
            _ => 1,
        };
    }
    column
}
