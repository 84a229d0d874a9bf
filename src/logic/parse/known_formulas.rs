//! The formulas that a derivation has had so far, by their text.
//!
//! A context repeats its formulas on every line, and they are most of a derivation's length. Each
//! is parsed once, even if it is typed with `&` on one line and with `∧` on the next.

use rustc_hash::FxHashMap;

use crate::logic::ast::{Formula, Lang};

/// Formulas that were read with the same constants and in the same language.
pub(super) struct KnownFormulas {
    by_spelling: FxHashMap<Spelling, Formula>,
    /// In `pl`, `forall` and `exists` may be the names of propositions.
    has_quantifiers: bool,
}

/// The text of a formula. Two texts have the same spelling only if they are read alike.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Spelling {
    /// With a symbol for each connective, and a space after each name and nowhere else.
    Standard(String),
    /// It has something other than ASCII names, punctuation and the commonest signs.
    AsTyped(String),
}

impl KnownFormulas {
    pub(super) fn new(lang: Option<Lang>) -> KnownFormulas {
        KnownFormulas { by_spelling: FxHashMap::default(), has_quantifiers: lang != Some(Lang::Pl) }
    }

    pub(super) fn get(&self, spelling: &Spelling) -> Option<Formula> {
        self.by_spelling.get(spelling).copied()
    }

    pub(super) fn insert(&mut self, spelling: Spelling, formula: Formula) {
        self.by_spelling.insert(spelling, formula);
    }

    pub(super) fn spelling_of(&self, text: &str) -> Spelling {
        match self.standard_spelling(text) {
            Some(standard) => Spelling::Standard(standard),
            None => Spelling::AsTyped(text.trim_matches(' ').to_owned()),
        }
    }

    fn standard_spelling(&self, text: &str) -> Option<String> {
        let mut standard = String::with_capacity(2 * text.len());
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let length = match first {
                ' ' => 1,
                '(' | ')' | ',' | '.' | '¬' | '∧' | '∨' | '→' | '↔' | '∀' | '∃' | '⊤' | '⊥' =>
                {
                    standard.push(first);
                    first.len_utf8()
                }
                _ if first.is_ascii_alphanumeric() => {
                    let length = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
                    self.push_word(&mut standard, &rest[..length]);
                    length
                }
                _ => {
                    let (sign, symbol) = SIGNS.iter().find(|(sign, _)| rest.starts_with(sign))?;
                    standard.push(*symbol);
                    sign.len()
                }
            };
            rest = &rest[length..];
        }
        Some(standard)
    }

    fn push_word(&self, standard: &mut String, word: &str) {
        match word {
            "NOT" => standard.push('¬'),
            "AND" => standard.push('∧'),
            "OR" => standard.push('∨'),
            "IMPLIES" => standard.push('→'),
            "IFF" => standard.push('↔'),
            "true" => standard.push('⊤'),
            "false" => standard.push('⊥'),
            "forall" if self.has_quantifiers => standard.push('∀'),
            "exists" if self.has_quantifiers => standard.push('∃'),
            name => {
                standard.push_str(name);
                standard.push(' ');
            }
        }
    }
}

/// Each comes before any sign that it starts with.
const SIGNS: [(&str, char); 7] =
    [("!", '¬'), ("&&", '∧'), ("&", '∧'), ("||", '∨'), ("|", '∨'), ("->", '→'), ("<->", '↔')];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::ast::Store;
    use crate::logic::notation::Print;
    use crate::logic::parse::LapReader;

    /// Each row has texts that are the same, or that could be taken to be.
    const OPERANDS: &[&[&str]] = &[
        &["p", "p ", "p_", "pé"],
        &["P(x,y)", "P (x, y)", "P(x y)", "P(xy)"],
        &["true", "⊤", "truep"],
        &["_|_", "_ | _", "⊥", "false"],
        &["forall", "∀"],
        &["forall x.p", "∀x. p", "forallx.p"],
        &["NOT p", "NOTp", "!p", "¬p", "NOT(p)"],
        &["x!=y", "x¬=y", "x! =y"],
        &["(p)", "p (q)", "p<END>"],
    ];
    const CONNECTIVES: &[&[&str]] = &[
        &["&", "&&", "& &", "&&&", "∧", " AND ", "AND", "/\\", "/ \\"],
        &["|", "||", "| |", "∨", " OR ", "|-"],
        &["->", "- >", "→", " IMPLIES ", "=>"],
        &["<->", "<→", "↔", " IFF "],
        &[",", " "],
    ];

    fn sequents(text: &str, lang: Lang) -> Option<Vec<String>> {
        let mut store = Store::default();
        let derivation = LapReader::new(&mut store, Some(lang)).derivation(text).ok()?;
        Some(derivation.steps.iter().map(|step| step.sequent.show(&store)).collect())
    }

    #[test]
    fn a_step_in_pieces_is_read_as_pest_reads_it_whole() {
        let mut random = fastrand::Rng::with_seed(11);
        let mut readable = 0;
        for _ in 0..4_000 {
            let rows = [OPERANDS, CONNECTIVES, OPERANDS].map(|rows| random.choice(rows).unwrap());
            let lang = random.choice([Lang::Pl, Lang::Fol]).unwrap();
            let mut formula = || rows.map(|row| *random.choice(*row).unwrap()).concat();
            let first = formula();
            let second = formula();
            let text = format!("1. |- {first} (?).\n2. {second} ⊢ {first} (?).");
            // A step that is not on one line is never cut into pieces.
            let whole = text.replace("1. ", "1.\n").replace("2. ", "2.\n");
            let read = sequents(&text, lang);
            assert_eq!(read, sequents(&whole, lang), "{text}");
            readable += usize::from(read.is_some());
        }
        assert!(readable > 200, "{readable}");
    }

    #[test]
    fn a_justification_in_pieces_is_read_as_pest_reads_it_whole() {
        let rules = ["(Ax)", "( I& )", "(?)", "()", "((Ax))", "(A(x))", "(Ax"];
        let after = ["1", "12", " ", " ", ",", ",", "\t", "x", "."];
        let mut random = fastrand::Rng::with_seed(12);
        let mut readable = 0;
        for _ in 0..4_000 {
            let rule = random.choice(rules).unwrap();
            let cites: String =
                (0..random.usize(..6)).map(|_| random.choice(after).unwrap()).collect();
            let [in_pieces, whole] = [" ", "\n"].map(|gap| {
                let text = format!("1.{gap}p |- p {rule}{cites}.");
                let derivation = LapReader::new(&mut Store::default(), None).derivation(&text);
                let step = derivation.ok()?.steps.remove(0);
                Some((step.rule.name().to_owned(), step.cites, step.span))
            });
            assert_eq!(in_pieces, whole, "{rule}{cites}");
            readable += usize::from(whole.is_some());
        }
        assert!(readable > 200, "{readable}");
    }

    #[test]
    fn the_spelling_of_a_connective_does_not_count() {
        let known = KnownFormulas::new(None);
        let spelling = known.spelling_of("NOT p && exists x. P(x)");
        assert!(spelling == known.spelling_of("¬p∧∃x.P(x)"));
        assert!(spelling != known.spelling_of("¬p∧∃x.P(y)"));
    }
}
