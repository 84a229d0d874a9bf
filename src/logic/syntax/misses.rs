//! Turns "pest stopped here" into the mistake that the author most likely made.

use pest::Parser;
use pest::error::{Error, ErrorVariant, InputLocation};

use super::parse::{Grammar, Token};
use super::spelling::normalize;
use super::{Lang, Step, skip_blank};
use crate::logic::Rule;
use crate::problem::{Code, Problem, Span, nearest};

pub(super) const STEP_FORM: &str = "a step looks like `3. p, p->q |- q (E->)1,2.`";
const NOT_A_STEP: &str = "expected the number of a step";

/// Words and signs that people write for a connective, and what to write instead.
const LOOKALIKES: [(&[&str], &str); 7] = [
    (&["and", "^", "*", "·", "\\land", "\\wedge", "⋀", "ʌ", "Λ"], "`&`, `∧` or `AND`"),
    (&["or", "v", "+", "\\lor", "\\vee", "⋁"], "`|`, `∨` or `OR`"),
    (&["implies", "then", ">", "⊃", "\\to", "\\rightarrow"], "`->`, `→` or `IMPLIES`"),
    (&["iff", "=", "≡", "\\leftrightarrow"], "`<->`, `↔` or `IFF`"),
    (&["not", "-", "−", "\\neg", "\\lnot"], "`!`, `¬` or `NOT`"),
    (&["\\vdash", "⊨", "├", "∴"], "`|-` or `⊢`"),
    (&["[", "]", "{", "}"], "`(` and `)`"),
];

/// The place where parsing stopped, within one formula, declaration or step.
struct Stop<'t> {
    text: &'t str,
    start: usize,
    at: usize,
    expected: &'t [Token],
}

pub(super) fn explain(error: &Error<Token>, goal: Token, text: &str, start: usize) -> Problem {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let expected = match &error.variant {
        ErrorVariant::ParsingError { positives, .. } => positives,
        ErrorVariant::CustomError { message } => {
            let message = format!("this is nested past the limit of the parser: {message}");
            return Problem::error(Code::LIMIT, word_at(text, start + at), message);
        }
    };
    let stop = Stop { text, start, at: start + at, expected };
    match goal {
        Token::declaration => stop.in_declaration(),
        Token::step => stop.in_step(),
        _ => stop.in_formula(),
    }
}

/// The word or the single character at `at`.
pub(super) fn word_at(text: &str, at: usize) -> Span {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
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

fn error(span: Span, message: impl Into<String>) -> Problem {
    Problem::error(Code::SYNTAX, span, message)
}

fn lookalike(word: &str) -> Option<&'static str> {
    let word = word.to_ascii_lowercase();
    LOOKALIKES.iter().find(|(words, _)| words.contains(&word.as_str())).map(|&(_, right)| right)
}

impl Stop<'_> {
    fn expects(&self, token: Token) -> bool {
        self.expected.contains(&token)
    }

    fn rest(&self) -> &str {
        &self.text[self.at..]
    }

    /// The text read so far, with comments blanked so that offsets hold, and no trailing space.
    fn read(&self) -> String {
        let lines = self.text[self.start..self.at].split_inclusive('\n').map(|line| {
            let code = line.split('#').next().unwrap_or(line);
            format!("{code}{}", " ".repeat(line.len() - code.len()))
        });
        lines.collect::<String>().trim_end().to_owned()
    }

    /// The empty span just after the last thing read.
    fn after_read(&self) -> Span {
        let end = self.start + self.read().len();
        end..end
    }

    /// Whether nothing more of this formula or step follows.
    fn at_end(&self) -> bool {
        let new_line = self.text[self.after_read().end..self.at].contains('\n');
        let numbered = self.rest().starts_with(|c: char| c.is_ascii_digit());
        self.rest().is_empty() || self.rest().starts_with("<END>") || (new_line && numbered)
    }

    fn unexpected(&self, wanted: &str) -> Problem {
        if self.at_end() {
            let found = if self.read().is_empty() { "nothing" } else { "nothing more" };
            return error(self.after_read(), format!("expected {wanted}, found {found}"));
        }
        let span = word_at(self.text, self.at);
        let found = &self.text[span.clone()];
        let shown = if found.starts_with(char::is_control) {
            found.escape_default().to_string()
        } else {
            found.into()
        };
        error(span, format!("expected {wanted}, found `{shown}`"))
    }

    /// The opening parenthesis that is still open where parsing stopped.
    fn open_parenthesis(&self) -> Option<usize> {
        let mut open = Vec::new();
        for (at, c) in self.read().char_indices() {
            match c {
                '(' => open.push(self.start + at),
                ')' => drop(open.pop()),
                _ => {}
            }
        }
        open.pop()
    }

    fn in_declaration(&self) -> Problem {
        let problem = match self.expects(Token::name) {
            true => self.unexpected("the name of a constant"),
            false => error(self.after_read(), "this declaration has no final `;`"),
        };
        problem.hint("a declaration looks like `const a, b;`")
    }

    fn in_formula(&self) -> Problem {
        let span = word_at(self.text, self.at);
        let word = &self.text[span.clone()];
        let read = self.read();
        let last_word = read.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or("");
        let wants_operand = self.expects(Token::formula) || self.expects(Token::not);
        if self.expects(Token::dot) {
            return error(self.after_read(), "a quantifier needs a dot after its variable")
                .hint("write `forall x. P(x)`, and one quantifier for each variable");
        }
        if let Some(right) = lookalike(word) {
            let problem =
                error(span, format!("`{word}` is not a connective or a sign of this logic"));
            return problem.hint(format!("write {right}"));
        }
        if last_word.eq_ignore_ascii_case("not") && !wants_operand && !self.at_end() {
            let end = self.after_read().end;
            return error(end - 3..end, format!("`{last_word}` is not a connective"))
                .hint("write `!`, `¬` or `NOT`");
        }
        if wants_operand {
            return self.unexpected("a formula");
        }
        if self.expects(Token::name) {
            return self.unexpected(if read.ends_with(['∀', '∃']) {
                "a variable"
            } else {
                "a term"
            });
        }
        let sequent = Grammar::parse(Token::turnstile, self.rest()).ok();
        match self.open_parenthesis() {
            Some(open) if self.at_end() || sequent.is_some() || word == "(" || word == "," => {
                error(open..open + 1, "this parenthesis is never closed")
            }
            None if word == ")" => error(span, "this parenthesis closes nothing"),
            _ => match sequent {
                Some(sign) => {
                    error(self.at..self.at + sign.as_str().len(), "`⊢` cannot stand here")
                        .note("a sequent has one `⊢`, and a formula has none")
                }
                None if self.expects(Token::close) => self.unexpected("a connective or `)`"),
                None => self.unexpected("a connective or the end of the formula"),
            },
        }
    }

    fn in_step(&self) -> Problem {
        let read = self.read();
        let digits = read.len() - read.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        let problem = if read.is_empty() {
            self.unexpected(NOT_A_STEP.trim_start_matches("expected ")).hint(STEP_FORM)
        } else if digits == read.len() {
            error(self.after_read(), "expected a dot after the number of the step").hint(STEP_FORM)
        } else {
            self.in_step_body(&read)
        };
        match read[..digits].parse() {
            Ok(label) => problem.at_step(label),
            Err(_) => problem,
        }
    }

    fn in_step_body(&self, read: &str) -> Problem {
        let has_turnstile = read.contains('⊢') || normalize(read).contains("∨-");
        let justified = read.rsplit_once('(').and_then(|(_, tail)| tail.split_once(')'));
        let is_citation = |c: char| c.is_ascii_digit() || c == ',' || c.is_whitespace();
        let justified = justified.filter(|(rule, cites)| {
            cites.chars().all(is_citation)
                && (Rule::from_name(rule).is_some()
                    || !cites.is_empty()
                    || self.expects(Token::dot))
        });
        let finished = self.at_end() || self.rest().starts_with('.');
        let closed = self.open_parenthesis().is_none();
        if !has_turnstile && closed && (finished || justified.is_some() || self.at_rule()) {
            let span = self.start..self.after_read().end;
            return error(span, "this step has no `⊢`").hint(STEP_FORM);
        }
        match justified {
            Some(_) if read.ends_with(',') => self.unexpected("the number of a premise"),
            Some(_) if self.at_end() => no_final_dot(self.after_read().end),
            Some(_) => self.unexpected("a comma or the final dot of the step").hint(STEP_FORM),
            None if has_turnstile && self.at_rule() && !closed => self.in_formula(),
            None if has_turnstile && closed && self.expects(Token::EOI) => self.in_formula(),
            None if closed
                && finished
                && !self.expects(Token::formula)
                && !self.expects(Token::not) =>
            {
                no_rule(self.after_read())
            }
            None => self.in_formula(),
        }
    }

    /// Whether a rule in parentheses comes next.
    fn at_rule(&self) -> bool {
        let inside = self.rest().strip_prefix('(').and_then(|rest| rest.get(..20.min(rest.len())));
        let name = inside.and_then(|inside| inside.split_once(')'));
        name.is_some_and(|(name, _)| Rule::from_name(name).is_some())
    }
}

fn no_final_dot(at: usize) -> Problem {
    error(at..at, "this step has no final dot").hint(STEP_FORM)
}

fn no_rule(span: Span) -> Problem {
    error(span, "this step names no rule").hint(STEP_FORM)
}

/// Corrects an error that the step before it caused. Without its final dot, `(Ax)` reads the
/// number of the next step as a premise, and the trouble shows only after that.
pub(super) fn in_derivation(problem: Problem, text: &str, previous: Option<&Step>) -> Problem {
    let Some(step) = previous.filter(|_| problem.message.starts_with(NOT_A_STEP)) else {
        return problem;
    };
    let written = &text[step.span.clone()];
    let last_line = written.rsplit_once('\n').filter(|(_, last)| {
        skip_blank(text, step.span.end) == problem.span.start
            && last.trim_end_matches('.').trim().parse::<u64>().is_ok()
    });
    match last_line {
        Some((before, _)) => {
            let at = step.span.start + before.len();
            let end = Stop { text, start: step.span.start, at, expected: &[] }.after_read().end;
            no_final_dot(end).at_step(step.label)
        }
        None => problem,
    }
}

/// The error for the text at `span`, which stands where a rule should.
pub(super) fn unknown_rule(text: &str, span: Span, lang: Option<Lang>) -> Problem {
    let written = text[span.clone()].trim();
    let rules = || Rule::ALL.into_iter().filter(|r| lang != Some(Lang::Pl) || !r.is_first_order());
    let spellings = || rules().flat_map(|rule| rule.spellings().iter().copied());
    // `&I` for `I&` is how many other textbooks write it, and `E&` only lacks its number.
    let plain = normalize(written);
    let turned: String = plain.chars().rev().take(1).chain(plain.chars().take(1)).collect();
    let related = |rule: &Rule| {
        let name = normalize(rule.name());
        plain.chars().count() == 2 && (name.starts_with(&plain) || name.starts_with(&turned))
    };
    let mut near: Vec<&str> = rules().filter(related).map(Rule::name).collect();
    let attached = text[..span.start - 1].ends_with(|c: char| c.is_alphanumeric());
    if near.is_empty() && !(attached && plain.chars().count() == 1) {
        near.extend(nearest(written, spellings()));
    }
    if near.is_empty() && attached {
        return no_rule(span.end + 1..span.end + 1);
    }
    let shown: String = written.chars().take(40).collect();
    let problem = error(span, format!("there is no rule named `{}`", shown.replace('\n', " ")));
    match near.is_empty() {
        true => problem.hint(format!(
            "the rules are {}",
            rules().map(Rule::name).collect::<Vec<_>>().join(", ")
        )),
        false => problem.hint(format!("did you mean `{}`?", near.join("` or `"))),
    }
}
