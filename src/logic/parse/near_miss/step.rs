//! Near misses in a step. A rule in parentheses can look like a formula, so the place where pest
//! stopped says little. Instead the step is cut into its parts, and each is tried alone.

use pest::Parser;

use super::stop::{END_MARK, ParseFailurePoint, error, text_after_end, uncommented};
use crate::diagnostic::{Problem, Span};
use crate::logic::notation::{Justification, LemmaList};
use crate::logic::parse::grammar::{Grammar, Token, skip_blank};

pub(crate) const STEP_FORM: &str = "a step looks like `3. p, p->q |- q (E->)1,2.`";
/// More bytes than any spelling of a rule has.
const LONGEST_RULE: usize = 40;

/// The start of the first line after `from` that begins like a step, or the end of the text.
pub(crate) fn next_step(text: &str, mut from: usize) -> usize {
    while let Some(length) = text[from..].find(['\n', '\r']) {
        from = skip_blank(text, from + length);
        let end = after_digits(text, from);
        if end > from && text[end..].trim_start_matches(' ').starts_with('.') {
            return from;
        }
    }
    text.len()
}

/// Without its final dot, `(Ax)` reads the number of the next step as a premise. The sign of it
/// is a step that ends in a line of just `2.`, with a sequent after it.
pub(crate) fn swallowed_label(text: &str, step: &Span) -> Option<Problem> {
    let to_label = text[step.clone()].strip_suffix('.')?.trim_end_matches(is_space_in_line);
    let to_line = to_label.trim_end_matches(|c: char| c.is_ascii_digit());
    let before = to_line.trim_end_matches(is_space_in_line).strip_suffix(['\n', '\r'])?;
    to_label[to_line.len()..].parse::<u64>().ok()?;
    let next = skip_blank(text, step.end);
    let over = next == text.len() || text[next..].starts_with('<');
    let swallowed = !over && after_digits(text, next) == next;
    swallowed.then(|| no_final_dot(step.start + uncommented(before).len()))
}

fn is_space_in_line(character: char) -> bool {
    character.is_whitespace() && !matches!(character, '\n' | '\r')
}

/// Says what is wrong with the step at `start`, which does not parse.
pub(super) fn explain(text: &str, start: usize) -> Problem {
    // The reader stops at a mark that has nothing after it.
    if text[start..].starts_with(END_MARK) {
        return text_after_end(start);
    }
    let text = &text[..next_step(text, start)];
    let digits = after_digits(text, start);
    if let Some(word) = ["const ", "let "].iter().find(|&word| text[start..].starts_with(word)) {
        let word = word.trim_end();
        return error(
            start..start + word.len(),
            format!("`{word}` must come before the first step"),
        );
    } else if digits == start {
        return unexpected(text, start, start, "the number of a step");
    }
    let dot = skip_blank(text, digits);
    let problem = if text[dot..].starts_with('.') {
        in_body(text, dot + 1)
    } else {
        error(digits..digits, "expected a dot after the number of the step").hint(STEP_FORM)
    };
    Problem { step: text[start..digits].parse().ok(), ..problem }
}

fn in_body(text: &str, start: usize) -> Problem {
    let code = uncommented(&text[start..]);
    let rule = find_rule(&code);
    let sequent = match &rule {
        Some(rule) => code[..rule.start].trim_end(),
        None => code.trim_end_matches(|c: char| c == '.' || c.is_whitespace()),
    };
    let end = start + sequent.len();
    match (Grammar::parse(Token::whole_statement, sequent), rule) {
        (Err(_), None) if let Some(name) = bare_rule(sequent) => {
            let hint = format!("write `({})`", &sequent[name.clone()]);
            let span = start + name.start..start + name.end;
            error(span, "the name of a rule stands in parentheses").hint(hint)
        }
        (Err(failure), _) => match ParseFailurePoint::new(&failure, &text[..end], start) {
            Ok(stop) => stop.in_formula(),
            Err(limit) => limit,
        },
        (Ok(parts), _) if !parts.clone().any(|part| part.as_rule() == Token::turnstile) => {
            let first = skip_blank(text, start).min(end);
            error(first..end, "this step has no `⊢`").hint(STEP_FORM)
        }
        (Ok(_), None) => no_rule(end),
        (Ok(_), Some(rule)) => in_citations(text, start + rule.end),
    }
}

/// The first parentheses that hold a rule's name, or that come before a number.
fn find_rule(code: &str) -> Option<Span> {
    code.match_indices('(').find_map(|(open, _)| {
        let close = open + 1 + code[open + 1..].find(['(', ')'])?;
        let after = code[close..].strip_prefix(')')?.trim_start();
        let in_formula =
            after.starts_with([')', ',', '⊢']) || Grammar::parse(Token::connective, after).is_ok();
        let named = close - open < LONGEST_RULE
            && !in_formula
            && (Justification::from_name(&code[open + 1..close], LemmaList::empty()).is_some()
                || &code[open..=close] == "(?)");
        (named || after_digits(after, 0) > 0).then_some(open..close + 1)
    })
}

/// The last word before any citations, if it names a rule.
fn bare_rule(code: &str) -> Option<Span> {
    let word = code.split_whitespace().rev().find(|word| !is_citation(word))?;
    let start = code.rfind(word)?;
    Justification::from_name(word, LemmaList::empty()).map(|_| start..start + word.len())
}

/// All is well up to `start`, just after the rule.
fn in_citations(text: &str, start: usize) -> Problem {
    let mut read = start;
    let mut wanted = "the number of a premise or the final dot";
    loop {
        let number = skip_blank(text, read);
        if after_digits(text, number) == number {
            break;
        }
        read = after_digits(text, number);
        wanted = "a comma or the final dot";
        let comma = skip_blank(text, read);
        if !text[comma..].starts_with(',') {
            break;
        }
        read = comma + 1;
        wanted = "the number of a premise";
    }
    match skip_blank(text, read) {
        next if next == text.len() && !text[..read].ends_with(',') => no_final_dot(read),
        next => unexpected(text, start, next, wanted),
    }
}

fn is_citation(word: &str) -> bool {
    word.chars().all(|c| c.is_ascii_digit() || c == ',')
}

fn after_digits(text: &str, from: usize) -> usize {
    from + text[from..].bytes().take_while(u8::is_ascii_digit).count()
}

fn unexpected(text: &str, start: usize, at: usize, wanted: &str) -> Problem {
    ParseFailurePoint { text, start, at, expected: &[] }.unexpected(wanted).hint(STEP_FORM)
}

pub(crate) const NO_FINAL_DOT: &str = "this step has no final dot";

fn no_final_dot(at: usize) -> Problem {
    error(at..at, NO_FINAL_DOT).hint(STEP_FORM)
}

/// Tells of all the steps without a final dot in one error, at the first of them.
pub(crate) fn merge_missing_dots(errors: Vec<Problem>) -> Vec<Problem> {
    let count = errors.iter().filter(|error| error.message == NO_FINAL_DOT).count();
    let mut merged = Vec::new();
    let mut told = false;
    for mut error in errors {
        if count > 1 && error.message == NO_FINAL_DOT {
            if told {
                continue;
            }
            told = true;
            error.message = format!("{NO_FINAL_DOT}; {count} steps lack one in all");
        }
        merged.push(error);
    }
    merged
}

pub(super) fn no_rule(at: usize) -> Problem {
    error(at..at, "this step names no rule").hint(STEP_FORM)
}
