//! The names of the rules, and every way to spell them.

use crate::logic::kernel::Rule;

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
            Rule::Weaken => &["W"],
        }
    }
}
