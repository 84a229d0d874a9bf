//! Turns "pest stopped here" into the mistake that the author most likely made.

mod formula;
pub(super) mod notation;
pub(super) mod rule;
pub(super) mod step;
mod stop;
pub(super) mod textbook;

use pest::error::Error;

pub(super) use self::stop::{END_MARK, text_after_end, word_at};
use self::stop::{ParseFailurePoint, error};
use super::grammar::Token;
use crate::diagnostic::Problem;

/// Explains why `goal` could not be parsed at the offset `start`.
pub(super) fn explain(failure: &Error<Token>, goal: Token, text: &str, start: usize) -> Problem {
    let stop = match ParseFailurePoint::new(failure, text, start) {
        Ok(stop) => stop,
        Err(limit) => return limit,
    };
    match goal {
        Token::declaration => stop.in_declaration(),
        Token::naming if stop.expects(Token::semicolon) && !stop.expects(Token::not) => {
            error(stop.after_read(), "this declaration has no final `;`")
                .hint("a context is named like `let G = p | q, !r;`")
        }
        Token::step => step::explain(text, start),
        _ => stop.in_formula(),
    }
}
