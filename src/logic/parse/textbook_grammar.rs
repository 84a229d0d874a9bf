//! The parser that pest makes of `textbook.pest`.

pub(super) use self::generated::{Rule as TextbookToken, TextbookGrammar};

mod generated {
    /// The grammar of textbooks' formulas and of Fitch lines.
    #[derive(pest_derive::Parser)]
    #[grammar = "logic/parse/textbook.pest"]
    pub(crate) struct TextbookGrammar;
}

/// A piece of text that a rule of that grammar has matched.
pub(super) type TextbookNode<'t> = pest::iterators::Pair<'t, TextbookToken>;
