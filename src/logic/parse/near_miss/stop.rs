//! The place where pest stopped, and what is around it.

use pest::Parser;
use pest::error::{Error, ErrorVariant, InputLocation};

use crate::diagnostic::{Code, Problem, Span};
use crate::logic::parse::grammar::{Grammar, Token};

/// The place where parsing stopped, within one formula, sequent or declaration.
pub(super) struct ParseFailurePoint<'t> {
    pub(super) text: &'t str,
    pub(super) start: usize,
    pub(super) at: usize,
    pub(super) expected: &'t [Token],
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

pub(super) fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub(super) fn error(span: Span, message: impl Into<String>) -> Problem {
    Problem::error(Code::SYNTAX, span, message)
}

/// The mark that ends an input.
pub(crate) const END_MARK: &str = "<END>";

/// The error for the mark at `at`, which is not the last thing in its text.
pub(crate) fn text_after_end(at: usize) -> Problem {
    error(at..at + END_MARK.len(), "there is more text after `<END>`")
        .hint("`<END>` ends the input: remove it, or what follows it")
}

/// The text with its comments blanked, so that offsets hold, and without trailing space.
pub(super) fn uncommented(text: &str) -> String {
    let lines = text.split_inclusive(['\n', '\r']).map(|line| {
        let code = line.split('#').next().unwrap_or(line);
        format!("{code}{}", " ".repeat(line.len() - code.len()))
    });
    lines.collect::<String>().trim_end().to_owned()
}

impl<'t> ParseFailurePoint<'t> {
    /// Where parsing from the offset `start` has failed. An error means that it hit a limit.
    pub(super) fn new(
        failure: &'t Error<Token>,
        text: &'t str,
        start: usize,
    ) -> Result<ParseFailurePoint<'t>, Problem> {
        let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = failure.location;
        match &failure.variant {
            ErrorVariant::ParsingError { positives, .. } => {
                Ok(ParseFailurePoint { text, start, at: start + at, expected: positives })
            }
            ErrorVariant::CustomError { message } => {
                let message = format!("this is nested past the limit of the parser: {message}");
                Err(Problem::error(Code::LIMIT, word_at(text, start + at), message))
            }
        }
    }

    pub(super) fn expects(&self, token: Token) -> bool {
        self.expected.contains(&token)
    }

    pub(super) fn rest(&self) -> &str {
        &self.text[self.at..]
    }

    pub(super) fn read(&self) -> String {
        uncommented(&self.text[self.start..self.at])
    }

    /// The empty span just after the last thing read.
    pub(super) fn after_read(&self) -> Span {
        let end = self.start + self.read().len();
        end..end
    }

    pub(super) fn at_end(&self) -> bool {
        self.rest().is_empty() || self.rest().starts_with(END_MARK)
    }

    pub(super) fn unexpected(&self, wanted: &str) -> Problem {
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

    pub(super) fn in_declaration(&self) -> Problem {
        let same_line = !self.text[self.after_read().end..self.at].contains(['\n', '\r']);
        let problem = if self.expects(Token::name) {
            self.unexpected("the name of a constant")
        } else if same_line && !self.at_end() {
            self.unexpected("a comma or `;`")
        } else {
            error(self.after_read(), "this declaration has no final `;`")
        };
        problem.hint("a declaration looks like `const a, b;`")
    }
}
