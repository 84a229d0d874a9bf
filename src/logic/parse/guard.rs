//! A quick look at a text before pest sees it: pest recurses on parentheses and keeps every
//! symbol of a formula in memory, so it must not be given too many of either.

use crate::diagnostic::limits::with_commas;
use crate::diagnostic::{Code, Problem, Span, limits};

/// Parentheses of formulas and of terms may each nest to the limit, one kind inside the other.
const PARENTHESES: usize = 2 * limits::NESTING + 2;
/// More than the stack that pest takes for one parenthesis, even in a debug build.
const STACK_PER_LEVEL: usize = 24 << 10;

pub(crate) fn too_deep(what: &str, span: Span) -> Problem {
    let limit = with_commas(limits::NESTING);
    Problem::error(Code::LIMIT, span, format!("{what} are nested past the limit of {limit}"))
}

/// The bytes of stack that parsing `text` may take, if it is within the limits.
pub(crate) fn stack_needed(text: &str) -> Result<usize, Problem> {
    let deepest = match plain_depth(text) {
        Some(depth) => depth,
        None => depth_within_limits(text)?,
    };
    Ok((deepest + 8) * STACK_PER_LEVEL)
}

/// The same for a textbook's formula, whose brackets may also be square, and take twice the stack.
pub(crate) fn stack_needed_by_textbook(text: &str) -> Result<usize, Problem> {
    if text.contains(['[', ']']) {
        return Ok(2 * stack_needed(&text.replace('[', "(").replace(']', ")"))?);
    }
    Ok(2 * stack_needed(text)?)
}

/// How deep the parentheses go, if the text is plainly within the limits, as nearly all are.
fn plain_depth(text: &str) -> Option<usize> {
    if text.len() > limits::SYMBOLS || text.contains('#') {
        return None;
    }
    let mut depth = 0_usize;
    let mut deepest = 0;
    for byte in text.bytes() {
        depth += usize::from(byte == b'(');
        depth = depth.saturating_sub(usize::from(byte == b')'));
        deepest = deepest.max(depth);
    }
    (deepest <= PARENTHESES).then_some(deepest)
}

/// How deep the parentheses go in any one step, or else the place at which a limit is passed.
fn depth_within_limits(text: &str) -> Result<usize, Problem> {
    let mut depth = 0;
    let mut deepest = 0;
    let mut symbols = 0;
    let mut previous = ' ';
    let mut in_comment = false;
    for (at, c) in text.char_indices() {
        match c {
            '\n' | '\r' => in_comment = false,
            _ if in_comment => {}
            '#' => in_comment = true,
            '(' => {
                depth += 1;
                symbols += 1;
                deepest = deepest.max(depth);
            }
            ')' => depth -= usize::from(depth > 0),
            // Each step has one turnstile, and steps are parsed one at a time.
            '⊢' | '-' if c == '⊢' || previous == '|' => (depth, symbols) = (0, 0),
            // A short text cannot have too many symbols.
            _ if text.len() <= limits::SYMBOLS => {}
            '&' | '|' if previous == c => {}
            _ if c.is_alphanumeric() || c == '_' => {
                symbols += usize::from(!previous.is_alphanumeric() && previous != '_');
            }
            '-' | '<' | '=' | '/' => {}
            _ => symbols += usize::from(!c.is_whitespace()),
        }
        previous = c;
        if depth > PARENTHESES {
            return Err(too_deep("parentheses", at..at + 1));
        }
        if symbols > limits::SYMBOLS {
            let symbols = with_commas(limits::SYMBOLS);
            let operands = with_commas(limits::OPERANDS);
            let message = format!("this formula is past the limit of {symbols} symbols");
            return Err(Problem::error(Code::LIMIT, at..at + c.len_utf8(), message)
                .note(format!("a chain may have {operands} operands")));
        }
    }
    Ok(deepest)
}
