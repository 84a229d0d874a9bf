//! The names of the primitive rules.

use strum::IntoEnumIterator;

/// One of the kernel's rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::EnumIter)]
pub(crate) enum Rule {
    Ax,
    AndIntro,
    AndElim1,
    AndElim2,
    OrIntro1,
    OrIntro2,
    OrElim,
    ImpliesIntro,
    ImpliesElim,
    NotIntro,
    NotElim,
    Raa,
    ForallIntro,
    ForallElim,
    ExistsIntro,
    ExistsElim,
    EqualIntro,
    EqualElim,
    /// `Γ ⊢ A` gives `Γ,Δ ⊢ A`. Only the steps that a Fitch proof stands for use it.
    Weaken,
}

impl Rule {
    /// The rules that a derivation may name.
    pub(crate) fn all() -> impl Iterator<Item = Rule> {
        Rule::iter().filter(|&rule| rule != Rule::Weaken)
    }

    /// How many premises the rule has.
    pub(crate) fn arity(self) -> usize {
        match self {
            Rule::Ax | Rule::EqualIntro => 0,
            Rule::AndIntro
            | Rule::ImpliesElim
            | Rule::NotElim
            | Rule::ExistsElim
            | Rule::EqualElim => 2,
            Rule::OrElim => 3,
            _ => 1,
        }
    }

    pub(crate) fn is_first_order(self) -> bool {
        use Rule::{EqualElim, EqualIntro, ExistsElim, ExistsIntro, ForallElim, ForallIntro};
        matches!(self, ForallIntro | ForallElim | ExistsIntro | ExistsElim | EqualIntro | EqualElim)
    }
}
