//! The two languages: propositional and first-order.

/// Which formulas are allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(crate) enum Lang {
    /// Propositional logic: no terms and no quantifiers.
    Pl,
    /// First-order logic.
    Fol,
}

impl Lang {
    pub(crate) fn from_name(name: &str) -> Option<Lang> {
        name.parse().ok()
    }

    pub(crate) fn name(self) -> &'static str {
        self.into()
    }
}
