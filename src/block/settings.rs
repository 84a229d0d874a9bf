//! The defaults that a book gives its blocks.

use crate::command::View;
use crate::diagnostic::limits;
use crate::logic::ast::Lang;

/// What a book decides for the blocks that do not decide for themselves.
#[derive(Clone, Debug)]
pub(crate) struct BlockSettings {
    /// `None` allows both languages.
    pub(crate) lang: Option<Lang>,
    pub(crate) views: Vec<View>,
    pub(crate) budget: u64,
    /// Whether exercises show their solutions.
    pub(crate) solutions: bool,
}

impl Default for BlockSettings {
    fn default() -> BlockSettings {
        let views = vec![View::Tree, View::Fitch];
        BlockSettings { lang: None, views, budget: limits::BUDGET, solutions: false }
    }
}
