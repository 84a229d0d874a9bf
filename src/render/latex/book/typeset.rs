//! Formulas, rule names and code, from their text to LaTeX that can be broken across lines.

use crate::logic::ast::Store;
use crate::logic::notation::Print;
use crate::render::latex::escape::escape;
use crate::render::latex::math;
use crate::render::layout::clip::clipped;

/// A formula of at most so many characters is left to break as any mathematics does.
const SHORT: usize = 24;
/// The most characters between two places where a line may end.
const LONGEST_RUN: usize = 14;
/// A formula of more characters would fill many pages, and ends in `…` there.
const LONGEST: usize = 10_000;
/// A break that is no place for one counts as being inside so many brackets.
const LAST_RESORT: usize = 30;

const CONNECTIVES: &str = "∧∨→↔⊃≡&·•⇒⇔⟶⟷";

/// A formula with its dollar signs, or nothing for an empty one.
pub(super) fn formula(text: &str) -> String {
    let text = text.trim();
    if text.is_empty() { String::new() } else { format!("${}$", bare_formula(text)) }
}

/// A formula as one row shows it: a huge one ends in `…`.
pub(super) fn cell(store: &Store, what: &(impl Print + ?Sized)) -> String {
    formula(&clipped(store, what))
}

/// A formula for math mode. Lines end after its outer connectives by preference.
pub(super) fn bare_formula(text: &str) -> String {
    let is_long = text.chars().count() > SHORT;
    let end = text.char_indices().nth(LONGEST).map_or(text.len(), |(end, _)| end);
    let mut tokens = tokens(&text[..end]);
    if end < text.len() {
        tokens.push("…");
    }
    let mut out = String::new();
    let mut depth: usize = 0;
    let mut run = 0;
    for (index, &token) in tokens.iter().enumerate() {
        run += token.chars().count();
        if is_long && run > LONGEST_RUN {
            out += &format!("\\lapbreak{{{LAST_RESORT}}}");
            run = token.chars().count();
        }
        match token {
            " " => out += space(&tokens[..index], &tokens[index + 1..]),
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        out += &symbol(token);
        if is_long && (matches!(token, "," | "⊢") || CONNECTIVES.contains(token)) {
            let level = if token == "," || token == "⊢" { depth } else { depth + 1 };
            out += &format!("\\lapbreak{{{}}}", level.min(LAST_RESORT));
            run = 0;
        }
    }
    out.trim_end_matches(' ').to_owned()
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn is_name(token: &str) -> bool {
    token.starts_with(is_in_name)
}

/// Names, of which a long one comes in parts, and single other characters.
fn tokens(text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let name = rest.chars().take_while(|&next| is_in_name(next)).take(LONGEST_RUN);
        let length = name.map(char::len_utf8).sum::<usize>().max(first.len_utf8());
        let (token, after) = rest.split_at(length);
        tokens.push(if first.is_whitespace() || first.is_control() { " " } else { token });
        rest = after;
    }
    tokens
}

/// TeX spaces the signs by itself, so a space counts only between two names.
fn space(before: &[&str], after: &[&str]) -> &'static str {
    match (before, after) {
        ([.., "∀" | "∃", _], [next, ..]) if is_name(next) => "\\,",
        ([.., last], [next, ..]) if is_name(last) && is_name(next) => "\\;",
        _ => "",
    }
}

fn symbol(token: &str) -> String {
    match token {
        " " => String::new(),
        "." => ".\\,".to_owned(),
        "…" => "\\ldots ".to_owned(),
        "⋮" => "\\vdots ".to_owned(),
        "'" | "′" => "{}'".to_owned(),
        "~" | "∼" | "−" | "⊥" => format!("{{{}}}", math::letters(token)),
        "&" | "^" => format!("\\mathbin{{{}}}", math::letters(token)),
        _ if token.bytes().all(|byte| byte.is_ascii_digit()) => token.to_owned(),
        // `\mathit` is a font for text, which may have no Greek.
        _ if is_greek_word(token) => math::letters(token),
        _ if is_name(token) => math::name(token),
        _ => math::letters(token),
    }
}

fn is_greek(character: char) -> bool {
    ('Α'..='ϵ').contains(&character)
}

/// Whether a name has Greek in it, and is more than one letter and its index.
fn is_greek_word(name: &str) -> bool {
    name.contains(is_greek) && name.trim_end_matches(char::is_numeric).chars().count() > 1
}

/// The name of a rule, or nothing for an empty one.
pub(super) fn rule(name: &str) -> String {
    let characters: Vec<char> = name.chars().collect();
    let mut parts = Vec::new();
    for part in characters.chunks(LONGEST_RUN) {
        let part = String::from_iter(part);
        let markup = if part.contains(is_greek) { math::letters(&part) } else { math::rule(&part) };
        parts.push(format!("${markup}$"));
    }
    parts.join("\\allowbreak")
}

/// Text as it was typed, for a typewriter font.
pub(super) fn code(text: &str) -> String {
    let mut out = String::new();
    let mut run = 0;
    for character in text.chars() {
        run += 1;
        match character {
            ' ' => out += "\\ ",
            '\t' => out += "\\ \\ \\ \\ ",
            '\'' => out += "\\textquotesingle{}",
            // The braces keep a font from joining two signs.
            '-' | ',' | '<' | '>' => out += &format!("{character}{{}}"),
            _ => out += &escape(character.encode_utf8(&mut [0; 4])),
        }
        if character == ' ' {
            run = 0;
        } else if run > LONGEST_RUN {
            out += &format!("\\lapbreak{{{LAST_RESORT}}}");
            run = 0;
        }
    }
    out
}

/// About how wide a formula is, in ems. It decides how a picture is arranged; TeX makes it fit.
pub(super) fn width(text: &str) -> f64 {
    text.chars().map(advance).sum()
}

fn advance(character: char) -> f64 {
    match character {
        ' ' => 0.0,
        '→' | '↔' => 1.55,
        '⊢' | '=' | '≠' | '⊃' | '≡' => 1.25,
        _ if CONNECTIVES.contains(character) => 1.15,
        '(' | ')' | '[' | ']' | ',' | '.' => 0.42,
        _ if character.is_lowercase() || character.is_numeric() => 0.52,
        _ => 0.72,
    }
}
