//! `const` and `let`, and the contexts that use a name from `let`.

use std::sync::Arc;

use pest::Parser;

use super::formula::{Grammar, NestingDepth, ParseNode, Token};
use super::near_miss::step;
use super::reader::{LapReader, skip_blank};
use crate::diagnostic::limits::with_commas;
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::logic::ast::{Context, Formula};

/// A context, and how it was written.
#[derive(Clone)]
pub(crate) struct WrittenContext {
    pub(crate) context: Context,
    /// The items of the list, if one is a name from `let`. Such a name stands as a proposition.
    pub(crate) named: Option<Arc<[Formula]>>,
    /// The atoms that those names stand for.
    pub(crate) hidden: u64,
}

/// Whether a numbered step comes first in `text`, after any comments and declarations.
pub(crate) fn starts_derivation(text: &str) -> bool {
    let (mut at, mut first_step) = (skip_blank(text, 0), None);
    while keyword(&text[at..]).is_some() {
        // A broken declaration ends before the first step, so its error is told as a derivation's.
        let (mut end, first_step) =
            (at, *first_step.get_or_insert_with(|| step::next_step(text, at)));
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
    (before_name && Grammar::parse(Token::connective, next).is_err()).then_some(Token::declaration)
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
        let (pair, list) =
            (self.next_part(&mut parts, Token::name)?, self.next_part(&mut parts, Token::context)?);
        let (name, written) = (self.build_name(&pair)?, self.build_context(list)?);
        let again = self
            .inherited
            .iter()
            .position(|&old| old == name)
            .map(|at| self.inherited.swap_remove(at));
        if again.is_none() && self.contexts.contains_key(&name) || self.has_used(name, false) {
            let message = format!("`{}` is a context or a proposition already", pair.as_str());
            return Err(Problem::error(Code::SYNTAX, self.span(&pair), message)
                .hint("choose another name, such as `Γ` or `Δ`"));
        }
        self.contexts.insert(name, written);
        Ok(())
    }

    pub(crate) fn build_context(&mut self, list: ParseNode) -> Result<WrittenContext, Problem> {
        let (mut items, mut members, mut hidden, mut any_name) = (Vec::new(), Vec::new(), 0, false);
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
                    (hidden, any_name) = (hidden + size, true);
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
            hidden,
        })
    }

    /// Counts atoms that a name stands for. A short text must not ask for endless work.
    pub(crate) fn write_out(&mut self, atoms: u64, span: Span) -> Result<(), Problem> {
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
