//! The names of the rules, and every way to spell them.

use std::sync::LazyLock;

use crate::logic::kernel::Rule;
use crate::logic::parse::skip_blank;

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
    let of = |rule: Rule| rule.spellings().iter().map(move |name| (normalize(name), rule));
    Rule::ALL.into_iter().flat_map(of).collect()
});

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
            Rule::EqualIntro => &["I="],
            Rule::EqualElim => &["E="],
        }
    }

    /// The rule that `text` names, in any spelling and letter case.
    pub(crate) fn from_name(text: &str) -> Option<Rule> {
        Rule::ALL.into_iter().find(|rule| rule.spellings().contains(&text)).or_else(|| {
            let wanted = normalize(text);
            NORMALIZED.iter().find(|(name, _)| *name == wanted).map(|&(_, rule)| rule)
        })
    }
}

/// A rule's name in lower case, without blank space, and with one symbol for each connective.
pub(crate) fn normalize(text: &str) -> String {
    let mut at = 0;
    let symbols = std::iter::from_fn(|| {
        at = skip_blank(text, at);
        text[at..].chars().next().inspect(|c| at += c.len_utf8())
    });
    let plain = symbols.map(|c| match c {
        '\u{2010}'..='\u{2015}' | '−' | '﹣' | '－' => '-',
        '₁' => '1',
        '₂' => '2',
        other => other.to_ascii_lowercase(),
    });
    PIECES.iter().fold(plain.collect(), |name: String, (piece, symbol)| {
        if name.contains(piece) { name.replace(piece, symbol) } else { name }
    })
}
