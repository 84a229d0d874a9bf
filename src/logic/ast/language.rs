//! The two languages: propositional and first-order.

/// Which formulas are allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lang {
    /// Propositional logic: no terms and no quantifiers.
    Pl,
    /// First-order logic.
    Fol,
}

impl Lang {
    pub(crate) fn from_name(name: &str) -> Option<Lang> {
        [Lang::Pl, Lang::Fol].into_iter().find(|lang| lang.name().eq_ignore_ascii_case(name))
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Lang::Pl => "pl",
            Lang::Fol => "fol",
        }
    }
}
