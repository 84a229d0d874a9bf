//! Turns "pest stopped here" into the mistake that the author most likely made.

mod formula;
pub(crate) mod notation;
pub(crate) mod rule;
pub(crate) mod step;

use pest::Parser;
use pest::error::{Error, ErrorVariant, InputLocation};

use super::formula::{Grammar, Token};
use crate::diagnostic::{Code, Problem, Span};

/// The place where parsing stopped, within one formula, sequent or declaration.
struct ParseStop<'t> {
    text: &'t str,
    start: usize,
    at: usize,
    expected: &'t [Token],
}

/// Explains why `goal` could not be parsed at the offset `start`.
pub(crate) fn explain(error: &Error<Token>, goal: Token, text: &str, start: usize) -> Problem {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let expected = match &error.variant {
        ErrorVariant::ParsingError { positives, .. } => positives,
        ErrorVariant::CustomError { message } => {
            let message = format!("this is nested past the limit of the parser: {message}");
            return Problem::error(Code::LIMIT, word_at(text, start + at), message);
        }
    };
    let stop = ParseStop { text, start, at: start + at, expected };
    match goal {
        Token::declaration => stop.in_declaration(),
        Token::naming if stop.expects(Token::semicolon) && !stop.expects(Token::not) => {
            self::error(stop.after_read(), "this declaration has no final `;`")
                .hint("a context is named like `let G = p | q, !r;`")
        }
        Token::step => step::explain(text, start),
        _ => stop.in_formula(),
    }
}

/// The word or the single character at `at`.
pub(crate) fn word_at(text: &str, at: usize) -> Span {
    let mut chars = text[at..].chars();
    let length = match chars.next() {
        Some(first) if is_word(first) || first == '\\' => {
            let rest = chars.take_while(|&c| is_word(c)).take(40);
            first.len_utf8() + rest.map(char::len_utf8).sum::<usize>()
        }
        first => first.map_or(0, char::len_utf8),
    };
    at..at + length
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn error(span: Span, message: impl Into<String>) -> Problem {
    Problem::error(Code::SYNTAX, span, message)
}

/// The text with its comments blanked, so that offsets hold, and without trailing space.
fn uncommented(text: &str) -> String {
    let lines = text.split_inclusive(['\n', '\r']).map(|line| {
        let code = line.split('#').next().unwrap_or(line);
        format!("{code}{}", " ".repeat(line.len() - code.len()))
    });
    lines.collect::<String>().trim_end().to_owned()
}

impl ParseStop<'_> {
    fn expects(&self, token: Token) -> bool {
        self.expected.contains(&token)
    }

    fn rest(&self) -> &str {
        &self.text[self.at..]
    }

    fn read(&self) -> String {
        uncommented(&self.text[self.start..self.at])
    }

    /// The empty span just after the last thing read.
    fn after_read(&self) -> Span {
        let end = self.start + self.read().len();
        end..end
    }

    fn at_end(&self) -> bool {
        self.rest().is_empty() || self.rest().starts_with("<END>")
    }

    fn unexpected(&self, wanted: &str) -> Problem {
        if self.at_end() {
            let found = if self.read().is_empty() { "nothing" } else { "nothing more" };
            return error(self.after_read(), format!("expected {wanted}, found {found}"));
        }
        let mut signs = [Token::turnstile, Token::connective].into_iter();
        let sign = signs.find_map(|token| Grammar::parse(token, self.rest()).ok());
        let whole_sign = sign.map(|sign| self.at..self.at + sign.as_str().len());
        let span = whole_sign.unwrap_or_else(|| word_at(self.text, self.at));
        let found = &self.text[span.clone()];
        let shown = if found.starts_with(char::is_control) {
            found.escape_default().to_string()
        } else {
            found.into()
        };
        error(span, format!("expected {wanted}, found `{shown}`"))
    }

    fn in_declaration(&self) -> Problem {
        let same_line = !self.text[self.after_read().end..self.at].contains(['\n', '\r']);
        let problem = match self.expects(Token::name) {
            true => self.unexpected("the name of a constant"),
            false if same_line && !self.at_end() => self.unexpected("a comma or `;`"),
            false => error(self.after_read(), "this declaration has no final `;`"),
        };
        problem.hint("a declaration looks like `const a, b;`")
    }
}
