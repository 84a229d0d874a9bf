//! Cuts a step into its formulas before pest sees it, so that each can be looked up by itself.
//!
//! The cuts are a guess. They count only if pest then reads every formula, and otherwise the step is
//! parsed as a whole.

use crate::diagnostic::Span;

/// Where the parts of a step are.
pub(super) struct StepPieces {
    pub(super) number: Span,
    pub(super) assumptions: Vec<Span>,
    pub(super) succedent: Span,
    pub(super) justification: JustificationPieces,
}

/// Where the parts of `(E->) 1,2.` are.
pub(super) struct JustificationPieces {
    /// Without its parentheses.
    pub(super) rule: Span,
    pub(super) cites: Vec<Span>,
    /// Just after the final dot.
    pub(super) end: usize,
}

impl StepPieces {
    /// The pieces of the step that starts at `at`, if it is on one line and has no comment in it.
    pub(super) fn of(text: &str, at: usize) -> Option<StepPieces> {
        let bytes = text.as_bytes();
        let number = number_at(bytes, at)?;
        if bytes.get(number.end) != Some(&b'.') {
            return None;
        }
        let after_dot = number.end + 1;
        let mut assumptions = Vec::new();
        let mut piece_start = after_dot;
        let mut has_turnstile = false;
        let mut depth = 0_usize;
        let mut last_opening = after_dot;
        for position in after_dot..bytes.len() {
            match bytes[position] {
                b'\n' | b'\r' | b'#' => return None,
                b'(' => {
                    if depth == 0 {
                        last_opening = position;
                    }
                    depth += 1;
                }
                b')' => {
                    depth = depth.checked_sub(1)?;
                    if depth == 0 && follows_a_rule(&bytes[position + 1..]) {
                        let succedent = piece_start..last_opening;
                        let justification =
                            JustificationPieces::of(bytes, last_opening + 1..position)?;
                        let pieces = StepPieces { number, assumptions, succedent, justification };
                        return has_turnstile.then_some(pieces);
                    }
                }
                _ if depth > 0 || has_turnstile => {}
                b',' => {
                    assumptions.push(piece_start..position);
                    piece_start = position + 1;
                }
                _ => {
                    let Some(length) = turnstile_length(&bytes[position..]) else { continue };
                    let has_no_context = text[after_dot..position].bytes().all(|byte| byte == b' ');
                    if !has_no_context {
                        assumptions.push(piece_start..position);
                    }
                    piece_start = position + length;
                    has_turnstile = true;
                }
            }
        }
        None
    }
}

impl JustificationPieces {
    /// The pieces from the name of the rule on, if nothing but spaces stands between them.
    fn of(bytes: &[u8], rule: Span) -> Option<JustificationPieces> {
        if rule.is_empty() || bytes[rule.clone()].contains(&b'(') {
            return None;
        }
        let mut cites = Vec::new();
        let mut at = after_spaces(bytes, rule.end + 1);
        while *bytes.get(at)? != b'.' {
            if !cites.is_empty() {
                if bytes[at] != b',' {
                    return None;
                }
                at = after_spaces(bytes, at + 1);
            }
            let number = number_at(bytes, at)?;
            at = after_spaces(bytes, number.end);
            cites.push(number);
        }
        Some(JustificationPieces { rule, cites, end: at + 1 })
    }
}

fn number_at(bytes: &[u8], at: usize) -> Option<Span> {
    let digits = bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    (digits > 0).then_some(at..at + digits)
}

fn after_spaces(bytes: &[u8], at: usize) -> usize {
    at + bytes[at..].iter().take_while(|&&byte| byte == b' ').count()
}

/// Only the parentheses of a rule are followed by a number or a dot.
fn follows_a_rule(rest: &[u8]) -> bool {
    matches!(rest.iter().find(|&&byte| byte != b' '), Some(b'0'..=b'9' | b'.'))
}

fn turnstile_length(rest: &[u8]) -> Option<usize> {
    let turnstile = ["|-", "⊢"].into_iter().find(|sign| rest.starts_with(sign.as_bytes()));
    turnstile.map(str::len)
}
