//! Reads a text that is one formula or one sequent.

use pest::iterators::Pairs;

use super::formula::NestingDepth;
use super::grammar::Token;
use super::guard;
use super::reader::LapReader;
use crate::diagnostic::{Code, Problem};
use crate::logic::ast::{Formula, Sequent, Statement};

impl LapReader<'_> {
    /// Reads all of `text` as one formula, after any declarations.
    pub(crate) fn formula(&mut self, text: &str) -> Result<Formula, Problem> {
        if self.reads_textbook() {
            let Statement::Formula(formula) = self.textbook_statement(text)?.0 else {
                return Err(Problem::error(
                    Code::SYNTAX,
                    0..text.trim_end().len(),
                    "expected a formula, and this has a `⊢`",
                ));
            };
            return Ok(formula);
        }
        self.stack = guard::stack_needed(text)?;
        let start = self.declarations(text)?;
        let mut parts = self.parse(Token::whole_formula, text, start)?;
        self.next_formula(&mut parts)
    }

    /// Reads all of `text` as one formula or sequent, after any declarations.
    pub(crate) fn statement(&mut self, text: &str) -> Result<Statement, Problem> {
        if self.reads_textbook() {
            return Ok(self.textbook_statement(text)?.0);
        }
        self.stack = guard::stack_needed(text)?;
        let start = self.declarations(text)?;
        let mut parts = self.parse(Token::whole_statement, text, start)?;
        if parts.clone().any(|part| part.as_rule() == Token::turnstile) {
            return Ok(Statement::Sequent(self.next_sequent(&mut parts)?));
        }
        let mut formulas = self.next_part(&mut parts, Token::context)?.into_inner();
        if let Some(second) = formulas.clone().nth(1) {
            let span = self.span(&second);
            return Err(Problem::error(
                Code::SYNTAX,
                span,
                "a list of formulas needs a `⊢` after it",
            )
            .hint("write one formula on each line, or a sequent such as `p, q |- p`"));
        }
        Ok(Statement::Formula(self.next_formula(&mut formulas)?))
    }

    fn next_sequent(&mut self, parts: &mut Pairs<Token>) -> Result<Sequent, Problem> {
        let context = self.next_part(parts, Token::context)?;
        Ok(Sequent {
            context: self.build_context(context)?.context,
            succedent: self.next_formula(parts)?,
        })
    }

    pub(crate) fn next_formula(&mut self, parts: &mut Pairs<Token>) -> Result<Formula, Problem> {
        let run = self.next_part(parts, Token::formula)?;
        self.build(run, NestingDepth::default())
    }
}
