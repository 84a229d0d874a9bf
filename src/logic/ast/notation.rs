//! The choice of notation that goes with a store, so that its formulas print as they were read.

use std::sync::Arc;

use super::connective::Connective;

/// A textbook's way of writing formulas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum FormulaSyntax {
    #[default]
    Lap,
    Forallx,
    Lpl,
    HuthRyan,
}

/// A sign that a book may print in its own way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Sign {
    Not,
    And,
    Or,
    Implies,
    Iff,
}

impl Sign {
    /// How the sign is printed unless a book says otherwise.
    pub(crate) fn usual(self) -> &'static str {
        match self {
            Sign::Not => "¬",
            Sign::And => "∧",
            Sign::Or => "∨",
            Sign::Implies => "→",
            Sign::Iff => "↔",
        }
    }
}

impl From<Connective> for Sign {
    fn from(connective: Connective) -> Sign {
        match connective {
            Connective::And => Sign::And,
            Connective::Or => Sign::Or,
            Connective::Implies => Sign::Implies,
            Connective::Iff => Sign::Iff,
        }
    }
}

/// How formulas are read and printed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Notation {
    pub(crate) syntax: FormulaSyntax,
    /// The signs that are not printed in the usual way, if there are any.
    pub(crate) symbols: Option<Arc<[(Sign, String)]>>,
}

impl Notation {
    /// The book's own symbol for a sign, if it has one.
    pub(crate) fn own_symbol(&self, sign: Sign) -> Option<&str> {
        let (_, symbol) = self.symbols.as_deref()?.iter().rfind(|(other, _)| *other == sign)?;
        Some(symbol)
    }

    /// The book's own symbol, or else the usual one.
    pub(crate) fn symbol(&self, sign: Sign) -> &str {
        self.own_symbol(sign).unwrap_or(sign.usual())
    }

    /// A text with the book's own symbols in place of the usual ones.
    pub(crate) fn respell(&self, text: &str) -> String {
        let mut text = text.to_owned();
        for (sign, symbol) in self.symbols.iter().flat_map(|symbols| symbols.iter().rev()) {
            text = text.replace(sign.usual(), symbol);
        }
        text
    }
}
