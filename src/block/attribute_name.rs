//! The words that may follow `lap` on a fence.

use strum::{Display, EnumIter, EnumString, IntoEnumIterator, IntoStaticStr};

/// The name of an attribute. For a misspelt one, the earlier of two equally near names is offered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumIter, EnumString, IntoStaticStr)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(crate) enum AttributeName {
    Id,
    Title,
    Lang,
    View,
    Goal,
    Claim,
    File,
    Task,
    Points,
    Allow,
    Rule,
    Forbid,
    System,
    In,
    Theory,
    Using,
    Feedback,
    As,

    Pl,
    Fol,
    Fails,
    Hidden,
    Ignore,
    Exercise,
    Trusted,
    Rules,
    Partial,
    Editable,
    Expand,
    Practice,
    Exact,
    Prove,

    Tree,
    Fitch,
    Linear,
    Hierarchy,
    Tuple,
    Gentzen,
    All,
    Table,
}

impl AttributeName {
    /// The names that choose how a block is drawn, on their own or in the value of `view`.
    pub(crate) fn views() -> impl Iterator<Item = AttributeName> {
        AttributeName::iter().filter(|name| name.is_view())
    }

    pub(super) fn is_view(self) -> bool {
        self.is_derivation_view() || self == Self::Table
    }

    pub(super) fn is_derivation_view(self) -> bool {
        matches!(
            self,
            Self::Tree
                | Self::Fitch
                | Self::Linear
                | Self::Hierarchy
                | Self::Tuple
                | Self::Gentzen
                | Self::All
        )
    }

    /// Whether a value often has a space or a comma in it, and so needs quotes.
    pub(super) fn often_needs_quotes(self) -> bool {
        matches!(
            self,
            Self::Title | Self::Goal | Self::Fails | Self::File | Self::Forbid | Self::Allow
        )
    }

    pub(super) fn as_str(self) -> &'static str {
        self.into()
    }
}
