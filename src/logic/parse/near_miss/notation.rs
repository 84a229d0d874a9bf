//! Steps that are written in the notation of another book.

use super::stop::{error, is_word, uncommented};
use crate::diagnostic::{Code, Problem, Span};

/// A better explanation than `problem` for the unreadable step at `step`, if there is one.
pub(crate) fn explain_notation(text: &str, step: Span, problem: Problem) -> Problem {
    let written = uncommented(&text[step.clone()]);
    let is_one_step = written.starts_with(|c: char| c.is_ascii_digit()) && !written.contains('\n');
    if problem.code != Code::SYNTAX || !is_one_step {
        return problem;
    }
    let found =
        braces(&written).or_else(|| quantifier(&written)).or_else(|| misplaced_premises(&written));
    match found {
        Some(found) => Problem { step: problem.step, ..found.shifted(step.start) },
        None => problem,
    }
}

/// `{p} |- p`
fn braces(step: &str) -> Option<Problem> {
    let (_, sequent) = step.split_once('.')?;
    let sequent = sequent.trim_start();
    let start = step.len() - sequent.len();
    let length = sequent.strip_prefix('{')?.find('}')? + 2;
    let after = sequent[length..].trim_start();
    if !after.starts_with("|-") && !after.starts_with('⊢') {
        return None;
    }
    let problem = error(start..start + length, "assumptions are written without braces");
    Some(problem.hint("write `p, q |- p`, or `|- p -> p` when there are none"))
}

/// `Ax Px`, `Ex Px` and `(x)Fx`
fn quantifier(step: &str) -> Option<Problem> {
    for (at, _) in step.match_indices(['A', 'E', '(']) {
        if step[..at].ends_with(is_word) {
            continue;
        }
        let (word, variable, length) = match step.as_bytes()[at..] {
            [b'A', x @ b'u'..=b'z', b' ', b'A'..=b'Z', ..] => ("forall", x, 2),
            [b'E', x @ b'u'..=b'z', b' ', b'A'..=b'Z', ..] => ("exists", x, 2),
            [b'(', x @ b'u'..=b'z', b')', b'A'..=b'Z', ..] => ("forall", x, 3),
            [b'(', b'A', x @ b'u'..=b'z', b')', b'A'..=b'Z', ..] => ("forall", x, 4),
            [b'(', b'E', x @ b'u'..=b'z', b')', b'A'..=b'Z', ..] => ("exists", x, 4),
            _ => continue,
        };
        let span = at..at + length;
        let variable = char::from(variable);
        let message = format!("`{}` is not a quantifier here", &step[span.clone()]);
        return Some(
            error(span, message).hint(format!("write `{word} {variable}. P({variable})`")),
        );
    }
    None
}

/// `q 1,2 (E->)` and `q (E-> 1,2)`
fn misplaced_premises(step: &str) -> Option<Problem> {
    let inside = step.trim_end_matches(['.', ' ']).strip_suffix(')')?;
    let (before, inside) = inside.rsplit_once('(')?;
    let (rule, labels, start, place) = match labels_at_end(inside) {
        Some(at) => (&inside[..at], &inside[at..], before.len() + 1 + at, "inside"),
        None => {
            let at = labels_at_end(before)?;
            if !before[..at].trim_end().ends_with(|c| is_word(c) || ")⊥⊤".contains(c)) {
                return None;
            }
            (inside, &before[at..], at, "before")
        }
    };
    let rule = rule.trim_end_matches([' ', ',']);
    let labels = labels.trim_end();
    // In `(E& 1)` the number is more likely part of the rule's name.
    if place == "inside" && matches!(labels, "1" | "2") && rule.ends_with(['&', '∧', '|', '∨'])
    {
        return None;
    }
    let message = format!("the premises go after the rule's parentheses, not {place} them");
    Some(error(start..start + labels.len(), message).hint(format!("write `({rule}) {labels}.`")))
}

/// Where the list of numbers starts that ends the text, after a space.
fn labels_at_end(text: &str) -> Option<usize> {
    let head = text.trim_end_matches(|c: char| c.is_ascii_digit() || c == ',' || c == ' ');
    let space = head.len() + text[head.len()..].find(' ')?;
    let digit = space + text[space..].find(|c: char| c.is_ascii_digit())?;
    (!head.is_empty()).then_some(digit)
}
