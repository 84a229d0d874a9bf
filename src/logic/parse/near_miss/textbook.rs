//! Near misses in a formula in the notation of a textbook.

use pest::error::{Error, ErrorVariant, InputLocation};

use super::stop::{END_MARK, error, text_after_end, uncommented, word_at};
use crate::diagnostic::{Code, Problem};
use crate::logic::ast::FormulaSyntax;
use crate::logic::parse::textbook_grammar::TextbookToken;

/// Explains why `text` is no formula or sequent.
pub(crate) fn explain(
    failure: &Error<TextbookToken>,
    text: &str,
    syntax: FormulaSyntax,
) -> Problem {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = failure.location;
    let ErrorVariant::ParsingError { positives, .. } = &failure.variant else {
        return Problem::error(
            Code::LIMIT,
            word_at(text, at),
            "this is nested past the limit of the parser",
        );
    };
    if let Some(problem) = unbalanced(&uncommented(text)) {
        return problem;
    }
    let before = text[..at].trim_end();
    let rest = &text[at..];
    if rest.trim().is_empty() {
        return error(before.len()..before.len(), "expected a formula, found nothing more");
    }
    if let Some(before_mark) = uncommented(before).strip_suffix(END_MARK) {
        return text_after_end(before_mark.len());
    }
    let span = word_at(text, at);
    let found = text[span.clone()].escape_debug().to_string().replace("\\\\", "\\");
    let has_letters = syntax == FormulaSyntax::Forallx;
    if rest.starts_with('.') && before.contains(['∀', '∃', 'A', 'E', 'a', 'e']) {
        return error(span, "a dot cannot stand here")
            .hint("a quantifier has no dot, and brackets give its scope: `∀x(F(x)→G(x))`");
    }
    if positives.contains(&TextbookToken::letter_variable) && before.ends_with(['∀', '∃', '@'])
    {
        return error(span, format!("expected a variable, found `{found}`"))
            .hint("the variables are `s` to `z`, and `a` to `r` are names");
    }
    let wants_connective = positives.contains(&TextbookToken::and);
    let wanted =
        if wants_connective { "a connective or the end of the formula" } else { "a formula" };
    let after_letter =
        before.ends_with(char::is_alphabetic) || rest.starts_with(char::is_lowercase);
    if has_letters && positives.contains(&TextbookToken::equals) {
        let start = text[..before.len()].floor_char_boundary(before.len().saturating_sub(1));
        return error(start..before.len(), "a small letter is a term, and not a formula")
            .hint("a sentence letter or a predicate is one capital, as in `A` or `F(a)`");
    }
    let problem = error(span, format!("expected {wanted}, found `{found}`"));
    match found.to_lowercase().as_str() {
        "and" => problem.hint("write `&`, `/\\` or `∧`"),
        "or" | "v" if wants_connective => problem.hint("write `\\/`, `|` or `∨`"),
        "implies" | "then" => problem.hint("write `->` or `→`"),
        "{" | "}" => problem.hint("write round or square brackets"),
        _ if has_letters && after_letter => problem
            .hint("a predicate is one capital, and its terms are small letters: `F(a,b)` or `Fab`"),
        _ => problem,
    }
}

/// The error for the first bracket that has no partner.
fn unbalanced(text: &str) -> Option<Problem> {
    let mut open = Vec::new();
    for (at, bracket) in text.char_indices() {
        match (bracket, open.last()) {
            ('(' | '[', _) => open.push((at, bracket)),
            (')', Some((_, '('))) | (']', Some((_, '['))) => drop(open.pop()),
            (')' | ']', Some(&(start, opening))) => {
                let message =
                    format!("this `{opening}` is never closed, or is closed by `{bracket}`");
                return Some(error(start..start + 1, message));
            }
            (')' | ']', None) => return Some(error(at..at + 1, "this bracket closes nothing")),
            _ => {}
        }
    }
    open.pop().map(|(at, _)| error(at..at + 1, "this bracket is never closed"))
}
