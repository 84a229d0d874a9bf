//! The parser that pest makes of `grammar.pest`.

use pest::Parser;
use pest::iterators::Pair;

pub(super) use self::generated::{Grammar, Rule as Token};

mod generated {
    /// The grammar of the system `lap`.
    #[derive(pest_derive::Parser)]
    #[grammar = "logic/parse/grammar.pest"]
    pub(crate) struct Grammar;
}

/// A piece of text that a rule of the grammar has matched.
pub(super) type ParseNode<'t> = Pair<'t, Token>;

/// The offset of the first thing at or after `from` that is not blank space or a comment.
#[inline]
pub(crate) fn skip_blank(text: &str, from: usize) -> usize {
    // Starting pest costs more than the usual gap, which is spaces and line ends.
    let from = text.len() - text[from..].trim_start_matches([' ', '\n']).len();
    if !text[from..].starts_with(may_start_a_gap) {
        return from;
    }
    from + gap_length(&text[from..])
}

fn gap_length(text: &str) -> usize {
    let gap = Grammar::parse(Token::gap, text).ok().and_then(|mut pairs| pairs.next());
    gap.map_or(0, |gap| gap.as_str().len())
}

/// The first characters of the grammar's `__`.
fn may_start_a_gap(character: char) -> bool {
    character.is_whitespace() || matches!(character, '#' | '\u{1B}' | '\u{200B}' | '\u{FEFF}')
}
