//! Reads the name of a rule, in any spelling and letter case.

use std::sync::LazyLock;

use super::grammar::skip_blank;
use crate::logic::kernel::Rule;
use crate::logic::notation::{DerivedRule, Justification, LemmaList};

/// Pieces of a rule's name, in lower case, and the symbol that each stands for. A piece comes
/// before any shorter one that it contains.
const PIECES: [(&str, &str); 24] = [
    ("<->", "↔"),
    ("<=>", "↔"),
    ("⇔", "↔"),
    ("⟷", "↔"),
    ("iff", "↔"),
    ("implies", "→"),
    ("forall", "∀"),
    ("exists", "∃"),
    ("and", "∧"),
    ("not", "¬"),
    ("or", "∨"),
    ("&&", "∧"),
    ("&", "∧"),
    ("/\\", "∧"),
    ("||", "∨"),
    ("|", "∨"),
    ("\\/", "∨"),
    ("->", "→"),
    ("=>", "→"),
    ("⇒", "→"),
    ("⟶", "→"),
    ("!", "¬"),
    ("~", "¬"),
    ("_", ""),
];

static NORMALIZED: LazyLock<Vec<(String, Rule)>> = LazyLock::new(|| {
    let mut names = Vec::new();
    for rule in Rule::all() {
        names.extend(rule.spellings().iter().map(|name| (normalize(name), rule)));
    }
    names
});

impl Rule {
    /// The rule that `text` names, in any spelling and letter case.
    pub(crate) fn from_name(text: &str) -> Option<Rule> {
        Rule::all().find(|rule| rule.spellings().contains(&text)).or_else(|| {
            let wanted = normalize(text);
            NORMALIZED.iter().find(|(name, _)| *name == wanted).map(|&(_, rule)| rule)
        })
    }
}

impl Justification {
    /// The rule that `text` names, built in or among the `lemmas`.
    pub(crate) fn from_name(text: &str, lemmas: &LemmaList) -> Option<Justification> {
        if let Some(rule) = Rule::from_name(text) {
            return Some(Justification::Primitive(rule));
        }
        let wanted = normalize(text);
        for rule in DerivedRule::all() {
            if normalize(rule.spellings()[0]) == wanted {
                return Some(Justification::Derived(rule));
            }
        }
        let lemma = lemmas.named(text.trim()).next()?;
        Some(Justification::Lemma(lemma.clone()))
    }
}

/// A rule's name in lower case, without blank space, and with one symbol for each connective.
pub(super) fn normalize(text: &str) -> String {
    let mut name = String::with_capacity(text.len());
    let mut at = skip_blank(text, 0);
    while let Some(character) = text[at..].chars().next() {
        name.push(match character {
            '\u{2010}'..='\u{2015}' | '−' | '﹣' | '－' => '-',
            '₁' => '1',
            '₂' => '2',
            other => other.to_ascii_lowercase(),
        });
        at = skip_blank(text, at + character.len_utf8());
    }
    with_symbols(name, &PIECES)
}

/// The name with each of these pieces in turn replaced by its symbol, which is in no piece.
pub(super) fn with_symbols(mut name: String, pieces: &[(&str, &str)]) -> String {
    // Nearly every piece is ruled out by one of its bytes, which is much quicker than a search.
    let mut has_byte = [false; 256];
    for byte in name.bytes() {
        has_byte[usize::from(byte)] = true;
    }
    for (piece, symbol) in pieces {
        if piece.bytes().all(|byte| has_byte[usize::from(byte)]) && name.contains(piece) {
            name = name.replace(piece, symbol);
        }
    }
    name
}
