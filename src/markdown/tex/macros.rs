//! `\newcommand`, `\def` and their kin.
//!
//! KaTeX has its own, but they refuse to replace a command, know no optional argument, and let a
//! macro that doubles its argument take all the memory.

use std::cell::Cell;
use std::sync::Arc;

use katex::ParseError;
use katex::macro_expander::MacroMap;
use katex::macros::{MacroContextInterface, MacroDefinition, MacroExpansion, MacroExpansionResult};
use katex::types::{ParseErrorKind, Token};

type MacroResult = Result<MacroExpansionResult, ParseError>;

thread_local! {
    /// The tokens that macros may still give in the piece being set; `None` once they gave more.
    static TOKENS_LEFT: Cell<Option<usize>> = const { Cell::new(Some(0)) };
}

pub(super) fn allow(tokens: usize) {
    TOKENS_LEFT.set(Some(tokens));
}

pub(super) fn ran_out() -> bool {
    TOKENS_LEFT.get().is_none()
}

fn spend(tokens: usize) -> Result<(), ParseError> {
    TOKENS_LEFT.set(TOKENS_LEFT.get().and_then(|left| left.checked_sub(tokens)));
    if ran_out() { Err(ParseError::new(ParseErrorKind::MacroTooManyExpansions)) } else { Ok(()) }
}

/// The number of arguments that a body uses.
pub(super) fn arity(body: &str) -> usize {
    let body = body.replace(r"\#", "");
    let parameters = body.split('#').skip(1).filter_map(|rest| {
        // `#1a2b3c` is a colour.
        let is_colour = rest.bytes().take_while(u8::is_ascii_hexdigit).count() == 6;
        rest.chars().next()?.to_digit(10).filter(|_| !is_colour)
    });
    parameters.max().unwrap_or(0) as usize
}

pub(super) fn built_in() -> MacroMap {
    let commands = [
        (r"\newcommand", MacroDefinition::StaticFunction(|input| new_command(input, true))),
        (r"\renewcommand", MacroDefinition::StaticFunction(|input| new_command(input, true))),
        (r"\providecommand", MacroDefinition::StaticFunction(|input| new_command(input, false))),
        (r"\def", MacroDefinition::StaticFunction(|input| def(input, false))),
        (r"\gdef", MacroDefinition::StaticFunction(|input| def(input, true))),
        (r"\global", MacroDefinition::StaticFunction(global)),
        (r"\long", MacroDefinition::StaticStr("")),
        (r"\DeclareMathOperator", MacroDefinition::StaticStr(r"\@ifstar\lap@limits\lap@operator")),
        (r"\lap@operator", MacroDefinition::StaticStr(r"\def#1{\operatorname{#2}}")),
        (r"\lap@limits", MacroDefinition::StaticStr(r"\def#1{\operatorname*{#2}}")),
        (r"\mbox", MacroDefinition::StaticStr(r"\text{#1}")),
        (r"\ensuremath", MacroDefinition::StaticStr(r"\TextOrMath{$#1$}{#1}")),
    ];
    commands.into_iter().map(|(name, definition)| (name.to_owned(), definition)).collect()
}

/// A macro that an author has defined. KaTeX keeps every list of tokens last token first.
struct Macro {
    /// The tokens that must follow the name.
    prefix: Vec<String>,
    /// For each parameter, the tokens that end its argument.
    parameters: Vec<Vec<String>>,
    /// What the first argument is when it is not given in square brackets.
    default: Option<Vec<Token>>,
    body: Vec<Token>,
}

impl Macro {
    fn define(
        self,
        name: &str,
        global: bool,
        input: &mut dyn MacroContextInterface,
    ) -> MacroResult {
        let definition = MacroDefinition::Function(Arc::new(move |input| self.expand(input)));
        input.macros_mut().set(name, Some(definition), global);
        Ok(MacroExpansionResult::Empty)
    }

    fn expand(&self, input: &mut dyn MacroContextInterface) -> MacroResult {
        // A place in the definition would mean nothing here, so the body takes that of the call.
        let place = input.future_mut()?.loc;
        let arguments = self.arguments(input)?;
        let mut tokens = Vec::new();
        let mut body = self.body.iter().rev().peekable();
        while let Some(token) = body.next() {
            let token = Token { loc: place.clone(), ..token.clone() };
            let mut replacement = std::slice::from_ref(&token);
            if token.text() == "#" && body.next_if(|next| next.text() == "#").is_none() {
                let number = body.peek().and_then(|next| next.text().parse::<usize>().ok());
                if let Some(argument) = number.and_then(|n| arguments.get(n.checked_sub(1)?)) {
                    replacement = argument;
                    body.next();
                }
            }
            spend(replacement.len())?;
            tokens.extend(replacement.iter().rev().cloned());
        }
        tokens.reverse();
        Ok(MacroExpansionResult::Expansion(MacroExpansion { tokens, ..MacroExpansion::default() }))
    }

    fn arguments(
        &self,
        input: &mut dyn MacroContextInterface,
    ) -> Result<Vec<Vec<Token>>, ParseError> {
        for expected in &self.prefix {
            if input.pop_token()?.text() != expected {
                return Err(ParseError::new(ParseErrorKind::MacroDefinitionMismatch));
            }
        }
        let mut arguments = Vec::new();
        if let Some(default) = &self.default {
            arguments.push(optional_argument(input)?.unwrap_or_else(|| default.clone()));
        }
        for ending in self.parameters.iter().skip(arguments.len()) {
            let ending = if ending.is_empty() { None } else { Some(ending) };
            arguments.push(input.consume_arg(ending)?.tokens);
        }
        Ok(arguments)
    }
}

fn optional_argument(
    input: &mut dyn MacroContextInterface,
) -> Result<Option<Vec<Token>>, ParseError> {
    input.consume_spaces()?;
    if input.future_mut()?.text() != "[" {
        return Ok(None);
    }
    input.pop_token()?;
    Ok(Some(input.consume_arg(Some(&vec!["]".to_owned()]))?.tokens))
}

pub(super) fn text_of(tokens: &[Token]) -> String {
    tokens.iter().rev().map(Token::text).collect()
}

fn new_command(input: &mut dyn MacroContextInterface, replaces: bool) -> MacroResult {
    if input.future_mut()?.text() == "*" {
        input.pop_token()?;
    }
    let name = text_of(&input.consume_arg(None)?.tokens).trim().to_owned();
    let count = optional_argument(input)?.map_or(Ok(0), |tokens| text_of(&tokens).trim().parse());
    let Ok(count @ 0..=9) = count else {
        return Err(ParseError::new(ParseErrorKind::InvalidNewcommandArgumentCount));
    };
    let default = optional_argument(input)?;
    let body = input.consume_arg(None)?.tokens;
    if !replaces && input.is_defined(&name) {
        return Ok(MacroExpansionResult::Empty);
    }
    let parameters = vec![Vec::new(); count];
    Macro { prefix: Vec::new(), parameters, default, body }.define(&name, false, input)
}

fn def(input: &mut dyn MacroContextInterface, global: bool) -> MacroResult {
    let name = input.pop_token()?;
    let mut prefix = Vec::new();
    let mut parameters: Vec<Vec<String>> = Vec::new();
    while !["{", "EOF"].contains(&input.future_mut()?.text()) {
        let token = input.pop_token()?;
        if token.text() == "#" {
            input.pop_token()?;
            parameters.push(Vec::new());
        } else {
            parameters.last_mut().unwrap_or(&mut prefix).push(token.text().to_owned());
        }
    }
    let body = input.consume_arg(None)?.tokens;
    Macro { prefix, parameters, default: None, body }.define(name.text(), global, input)
}

fn global(input: &mut dyn MacroContextInterface) -> MacroResult {
    if input.future_mut()?.text() != r"\def" {
        return Ok(MacroExpansionResult::Empty);
    }
    input.pop_token()?;
    def(input, true)
}
