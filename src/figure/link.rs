//! Links from a figure to the blocks that it rests on.

/// A theory or a structure that another block gives.
#[derive(Clone, Debug)]
pub(crate) struct FigureLink {
    /// The name of the theory, or the id of the structure.
    pub(crate) name: String,
    /// From the top of the book, like the `link` of an author's rule. It is empty if the block is
    /// not on a page.
    pub(crate) address: String,
}

/// What a figure has to do with a theory.
#[derive(Clone, Debug)]
pub(crate) enum TheoryUse {
    /// Its lines are the axioms of the theory with this name.
    Defines(String),
    /// It assumes the axioms.
    Uses(FigureLink),
}
