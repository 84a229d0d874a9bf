//! The names of the rules, and every way to spell them.

use crate::logic::Rule;

/// Pieces of a rule's name, in lower case, and the symbol that each stands for. A piece comes
/// before any shorter one that it contains.
const PIECES: [(&str, &str); 19] = [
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

impl Rule {
    /// The name in print.
    pub(crate) fn name(self) -> &'static str {
        self.spellings()[0]
    }

    /// The name in print, then the usual ways to type it.
    pub(crate) fn spellings(self) -> &'static [&'static str] {
        match self {
            Rule::Ax => &["Ax"],
            Rule::AndIntro => &["I∧", "I&", "IAND"],
            Rule::AndElim1 => &["E∧1", "E&1", "EAND1"],
            Rule::AndElim2 => &["E∧2", "E&2", "EAND2"],
            Rule::OrIntro1 => &["I∨1", "I|1", "IOR1", "I|"],
            Rule::OrIntro2 => &["I∨2", "I|2", "IOR2"],
            Rule::OrElim => &["E∨", "E|", "EOR"],
            Rule::ImpliesIntro => &["I→", "I->", "IIMPLIES"],
            Rule::ImpliesElim => &["E→", "E->", "EIMPLIES"],
            Rule::NotIntro => &["I¬", "I!", "INOT"],
            Rule::NotElim => &["E¬", "E!", "ENOT"],
            Rule::Raa => &["RAA"],
            Rule::ForallIntro => &["I∀", "IA", "Iforall"],
            Rule::ForallElim => &["E∀", "EA", "Eforall"],
            Rule::ExistsIntro => &["I∃", "IE", "Iexists"],
            Rule::ExistsElim => &["E∃", "EE", "Eexists"],
        }
    }

    /// The rule that `text` names, in any spelling and letter case.
    pub(crate) fn from_name(text: &str) -> Option<Rule> {
        let find = |matches: &dyn Fn(&str) -> bool| {
            Rule::ALL.into_iter().find(|rule| rule.spellings().iter().any(|name| matches(name)))
        };
        find(&|name| name == text).or_else(|| {
            let wanted = normalize(text);
            find(&|name| normalize(name) == wanted)
        })
    }
}

/// A rule's name in lower case, without spaces, and with one symbol for each connective.
pub(crate) fn normalize(text: &str) -> String {
    let plain = text.chars().filter(|c| !c.is_whitespace()).map(|c| match c {
        '\u{2010}'..='\u{2015}' | '−' | '﹣' | '－' => '-',
        '₁' => '1',
        '₂' => '2',
        other => other.to_ascii_lowercase(),
    });
    PIECES.iter().fold(plain.collect(), |name: String, (piece, symbol)| {
        if name.contains(piece) { name.replace(piece, symbol) } else { name }
    })
}
