//! A formula with its author's own brackets, and the places of its connectives.

use pest::Parser;
use rustc_hash::FxHashMap;

use super::grammar::{Token, skip_blank};
use super::reader::LapReader;
use super::textbook_grammar::{TextbookGrammar, TextbookToken};
use crate::diagnostic::limits::with_stack_of;
use crate::diagnostic::{Code, Problem, Span};
use crate::logic::ast::{Formula, FormulaSyntax};

/// What printing a formula would lose: which brackets its author left out.
pub(crate) struct WrittenFormula {
    pub(crate) formula: Formula,
    /// With a symbol for each sign that was typed in ASCII. It parses back.
    pub(crate) text: String,
    /// The place in `text` of each connective, each `≠`, and each quantifier with its variable.
    pub(crate) signs: Vec<Span>,
}

impl LapReader<'_> {
    /// Reads all of `text` as one formula, after any declarations.
    pub(crate) fn written_formula(&mut self, text: &str) -> Result<WrittenFormula, Problem> {
        let formula = self.formula(text)?;
        if self.reads_textbook() {
            let text = self.textbook_statement(text)?.1;
            let signs = self.textbook_signs(&text)?;
            return Ok(WrittenFormula { formula, text, signs });
        }
        let text = self.with_symbols(text)?;
        let signs = self.lap_signs(&text)?;
        Ok(WrittenFormula { formula, text, signs })
    }

    /// The formula without its declarations, blank space and comments, and with no sign in ASCII.
    fn with_symbols(&mut self, text: &str) -> Result<String, Problem> {
        let mut at = self.declarations(text)?;
        let mut symbols = FxHashMap::default();
        for part in self.parse(Token::whole_formula, text, at)?.flatten() {
            if let Some(symbol) = symbol_of(part.as_rule()) {
                let span = self.span(&part);
                symbols.insert(span.start, (symbol, span.end));
            }
        }
        let mut written = String::new();
        while let Some(character) = text[at..].chars().next() {
            let plain = (character, at + character.len_utf8());
            let (symbol, end) = symbols.get(&at).copied().unwrap_or(plain);
            written.push(symbol);
            at = skip_blank(text, end);
        }
        Ok(written)
    }

    fn lap_signs(&mut self, text: &str) -> Result<Vec<Span>, Problem> {
        let mut signs: Vec<Span> = Vec::new();
        for part in self.parse(Token::whole_formula, text, 0)?.flatten() {
            match (part.as_rule(), signs.last_mut()) {
                (Token::dot, Some(quantifier)) => quantifier.end = part.as_span().end(),
                (Token::top | Token::bottom, _) => {}
                (token, _) if symbol_of(token).is_some() => signs.push(self.span(&part)),
                _ => {}
            }
        }
        Ok(signs)
    }

    fn textbook_signs(&self, text: &str) -> Result<Vec<Span>, Problem> {
        use TextbookToken as Token;
        let has_letters = self.store.notation().syntax == FormulaSyntax::Forallx;
        let goal = if has_letters { Token::letter_statement } else { Token::word_statement };
        let stack = super::guard::stack_needed_by_textbook(text)?;
        let parts = with_stack_of(stack, || TextbookGrammar::parse(goal, text))
            .map_err(|_| Problem::error(Code::SYNTAX, 0..0, "this formula cannot be read back"))?;
        let mut signs: Vec<Span> = Vec::new();
        for part in parts.flatten() {
            let span = part.as_span().start()..part.as_span().end();
            match (part.as_rule(), signs.last_mut()) {
                (Token::letter_variable | Token::word_variable, Some(quantifier)) => {
                    quantifier.end = span.end;
                }
                (Token::not | Token::and | Token::or | Token::implies | Token::iff, _)
                | (Token::forall | Token::exists | Token::differs, _) => signs.push(span),
                _ => {}
            }
        }
        Ok(signs)
    }
}

fn symbol_of(token: Token) -> Option<char> {
    match token {
        Token::not => Some('¬'),
        Token::and => Some('∧'),
        Token::or => Some('∨'),
        Token::implies => Some('→'),
        Token::iff => Some('↔'),
        Token::forall => Some('∀'),
        Token::exists => Some('∃'),
        Token::differs => Some('≠'),
        Token::top => Some('⊤'),
        Token::bottom => Some('⊥'),
        _ => None,
    }
}
