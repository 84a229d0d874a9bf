//! The kinds of figure that a book numbers separately.

/// What a figure is called in its label. `render::words::figure_noun` has the word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum FigureKind {
    Derivation,
    Exercise,
    Structure,
    /// Formulas, commands or a table of rules.
    Other,
}
