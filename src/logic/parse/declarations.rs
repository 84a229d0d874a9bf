//! `const` and `let`, and the contexts that use a name from `let`.

use pest::Parser;

use super::formula::NestingDepth;
use super::grammar::{Grammar, ParseNode, Token, skip_blank};
use super::near_miss::step;
use super::reader::{LapReader, WrittenContext};
use crate::diagnostic::limits::with_commas;
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::logic::ast::Context;

/// Whether a numbered step comes first in `text`, after any comments and declarations.
pub(crate) fn starts_derivation(text: &str) -> bool {
    let mut at = skip_blank(text, 0);
    let mut first_step = None;
    while keyword(&text[at..]).is_some() {
        // A broken declaration ends before the first step, so its error is told as a derivation's.
        let first_step = *first_step.get_or_insert_with(|| step::next_step(text, at));
        let mut end = at;
        while end < first_step && !text[end..].starts_with(';') {
            end = skip_blank(text, text.ceil_char_boundary(end + 1));
        }
        at = skip_blank(text, if end < first_step { end + 1 } else { first_step });
    }
    text[at..].starts_with(|c: char| c.is_ascii_digit())
}

/// The declaration that starts here. Either word may also be a proposition, as in `const & let`.
fn keyword(text: &str) -> Option<Token> {
    if text.starts_with("let") {
        return Grammar::parse(Token::naming_start, text).ok().map(|_| Token::naming);
    }
    let rest = text.strip_prefix("const")?;
    let next = &rest[skip_blank(rest, 0)..];
    let before_name =
        next.len() < rest.len() && next.starts_with(|c: char| c.is_alphabetic() || c == '_');
    (before_name && !starts_with_connective_word(next)).then_some(Token::declaration)
}

fn starts_with_connective_word(text: &str) -> bool {
    text.starts_with(char::is_uppercase) && Grammar::parse(Token::connective, text).is_ok()
}

impl LapReader<'_> {
    /// Reads the declarations at the start of `text`, and returns where the rest begins.
    pub(crate) fn declarations(&mut self, text: &str) -> Result<usize, Problem> {
        let mut at = skip_blank(text, 0);
        self.inherited = self.contexts.keys().copied().collect();
        while let Some(token) = keyword(&text[at..]) {
            if token == Token::declaration {
                self.first_order("a `const` declaration", at..at + "const".len())?;
            } else if self.stack == 0 {
                self.stack = super::guard::stack_needed(text)?;
            }
            let mut pairs = self.parse(token, text, at)?;
            let whole = self.next_part(&mut pairs, token)?;
            at = skip_blank(text, self.span(&whole).end);
            match token {
                Token::naming => self.name_context(whole)?,
                _ => whole
                    .into_inner()
                    .filter(|pair| pair.as_rule() == Token::name)
                    .try_for_each(|pair| self.constant(&pair))?,
            }
        }
        Ok(at)
    }

    fn constant(&mut self, pair: &ParseNode) -> Result<(), Problem> {
        let name = self.build_name(pair)?;
        if self.constants.insert(name) && !self.contexts.is_empty() && self.has_used(name, true) {
            let message = format!("`{}` has been used as a variable already", pair.as_str());
            return Err(Problem::error(Code::SYNTAX, self.span(pair), message)
                .hint("put `const` before `let`"));
        }
        Ok(())
    }

    fn name_context(&mut self, whole: ParseNode) -> Result<(), Problem> {
        let mut parts = whole.into_inner();
        let pair = self.next_part(&mut parts, Token::name)?;
        let list = self.next_part(&mut parts, Token::context)?;
        let name = self.build_name(&pair)?;
        let written = self.build_context(list)?;
        let is_inherited = self.inherited.contains(&name);
        self.inherited.retain(|&old| old != name);
        if !is_inherited && self.contexts.contains_key(&name) || self.has_used(name, false) {
            let message = format!("`{}` is a context or a proposition already", pair.as_str());
            return Err(Problem::error(Code::SYNTAX, self.span(&pair), message)
                .hint("choose another name, such as `Γ` or `Δ`"));
        }
        self.contexts.insert(name, written);
        Ok(())
    }

    pub(crate) fn build_context(&mut self, list: ParseNode) -> Result<WrittenContext, Problem> {
        let mut items = Vec::new();
        let mut members = Vec::new();
        let mut any_name = false;
        for item in list.into_inner() {
            let mut parts = item.clone().into_inner();
            let alone = parts.next().filter(|first| {
                !self.contexts.is_empty()
                    && first.as_rule() == Token::name
                    && parts.next().is_none()
            });
            let name = alone.map(|pair| self.build_name(&pair)).transpose()?;
            match name.and_then(|name| Some((name, self.contexts.get(&name)?.context.clone()))) {
                Some((name, named)) => {
                    let size =
                        named.formulas().iter().map(|&formula| self.store.size(formula)).sum();
                    self.write_out(size, self.span(&item))?;
                    any_name = true;
                    members.extend(named.formulas());
                    items.push(self.store.proposition(name));
                }
                None => {
                    let formula = self.build(item, NestingDepth::default())?;
                    members.push(formula);
                    items.push(formula);
                }
            }
        }
        Ok(WrittenContext {
            context: Context::new(self.store, members),
            named: any_name.then(|| items.into()),
        })
    }

    /// Counts atoms that a name stands for. A short text must not ask for endless work.
    fn write_out(&mut self, atoms: u64, span: Span) -> Result<(), Problem> {
        self.written_out += atoms;
        if self.written_out <= limits::WRITTEN_OUT {
            return Ok(());
        }
        let limit = with_commas(limits::WRITTEN_OUT);
        Err(Problem::error(
            Code::LIMIT,
            span,
            format!("written out, the named contexts are past the limit of {limit} atoms"),
        ))
    }
}
