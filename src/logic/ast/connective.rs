//! The binary connectives and the quantifiers.

/// The binary connectives, from the loosest to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Connective {
    Iff,
    Implies,
    Or,
    And,
}

/// `∀` or `∃`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Quantifier {
    Forall,
    Exists,
}
