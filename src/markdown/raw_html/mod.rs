//! The tags of a piece of HTML, and the attributes that name a place or lead to one.

pub(crate) mod nesting;

use std::borrow::Cow;
use std::convert::Infallible;

use html5gum::emitters::callback::{CallbackEmitter, CallbackEvent};
use html5gum::{Emitter, ForwardingEmitter, Tokenizer};

use crate::diagnostic::Span;

const WANTED: [&str; 5] = ["id", "name", "href", "src", "poster"];

/// An emitter that can spare the tokenizer its search for errors, which tests every character.
struct OptionalErrors<E> {
    emitter: E,
    wants_errors: bool,
}

impl<E: Emitter> ForwardingEmitter for OptionalErrors<E> {
    type Token = E::Token;

    fn inner(&mut self) -> &mut impl Emitter<Token = E::Token> {
        &mut self.emitter
    }

    fn should_emit_errors(&mut self) -> bool {
        self.wants_errors
    }
}

/// Shows `visit` each token with its place. What a script or a style holds is one string.
fn tokenize(html: &str, visit: impl FnMut(CallbackEvent<'_>, Span)) {
    run_tokenizer(html, false, visit);
}

/// The same, with each error among the tokens.
fn tokenize_with_errors(html: &str, visit: impl FnMut(CallbackEvent<'_>, Span)) {
    run_tokenizer(html, true, visit);
}

fn run_tokenizer(html: &str, wants_errors: bool, mut visit: impl FnMut(CallbackEvent<'_>, Span)) {
    let mut emitter =
        CallbackEmitter::new(|event: CallbackEvent<'_>, span: html5gum::Span<usize>| {
            visit(event, span.start..span.end);
            None::<Infallible>
        });
    emitter.naively_switch_states(true);
    let Ok(()) =
        Tokenizer::new_with_emitter(html, OptionalErrors { emitter, wants_errors }).finish();
}

/// A tag, or the text between tags. Comments are none.
pub(crate) enum HtmlToken {
    Start(StartTag),
    /// With its name.
    End(String),
    Text(String),
}

/// Its names are in lower case, and its values have their character references read.
#[derive(Default)]
pub(crate) struct StartTag {
    pub(crate) name: String,
    pub(crate) is_self_closing: bool,
    attributes: Vec<(String, String)>,
}

impl StartTag {
    pub(crate) fn attribute(&self, wanted: &str) -> Option<&str> {
        self.attributes.iter().find(|(name, _)| name == wanted).map(|(_, value)| value.as_str())
    }
}

/// The tokens of a piece of HTML, each with its place.
pub(crate) fn tokens(html: &str) -> Vec<(HtmlToken, Span)> {
    let mut tokens = Vec::new();
    let mut tag = StartTag::default();
    let mut tag_start = 0;
    tokenize(html, |event, span| match event {
        CallbackEvent::OpenStartTag { name } => {
            tag = StartTag { name: text_of(name), ..StartTag::default() };
            tag_start = span.start;
        }
        CallbackEvent::AttributeName { name } => {
            tag.attributes.push((text_of(name), String::new()))
        }
        CallbackEvent::AttributeValue { value } => {
            if let Some((_, last)) = tag.attributes.last_mut() {
                *last = text_of(value);
            }
        }
        CallbackEvent::CloseStartTag { self_closing } => {
            tag.is_self_closing = self_closing;
            tokens.push((HtmlToken::Start(std::mem::take(&mut tag)), tag_start..span.end));
        }
        CallbackEvent::EndTag { name } => tokens.push((HtmlToken::End(text_of(name)), span)),
        CallbackEvent::String { value } => tokens.push((HtmlToken::Text(text_of(value)), span)),
        _ => {}
    });
    tokens
}

fn text_of(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

/// Each such attribute, in lower case, with the place of its value inside any quotes.
pub(crate) fn attributes(html: &str) -> Vec<(&'static str, Span)> {
    let mut found = Vec::new();
    let mut in_anchor = false;
    let mut wanted = None;
    tokenize(html, |event, span| match event {
        CallbackEvent::OpenStartTag { name } => in_anchor = name == b"a",
        CallbackEvent::AttributeName { name } => {
            wanted = WANTED.into_iter().find(|wanted| wanted.as_bytes() == name);
            if name == b"name" && !in_anchor {
                wanted = None;
            }
        }
        CallbackEvent::AttributeValue { .. } if html.get(span.clone()).is_some() => {
            found.extend(wanted.take().map(|name| (name, span)));
        }
        _ => {}
    });
    found
}

/// The value of an attribute, with its character references read.
pub(crate) fn unescaped(value: &str) -> Cow<'_, str> {
    if !value.contains('&') {
        return value.into();
    }
    let tag = format!("<a href=\"{}\">", value.replace('"', "&quot;"));
    let mut text = String::new();
    tokenize(&tag, |event, _| {
        if let CallbackEvent::AttributeValue { value } = event {
            text = String::from_utf8_lossy(value).into_owned();
        }
    });
    text.into()
}

#[cfg(test)]
mod tests {
    fn found(html: &str) -> Vec<(&str, &str)> {
        super::attributes(html).into_iter().map(|(name, place)| (name, &html[place])).collect()
    }

    #[test]
    fn only_real_attributes_are_found() {
        let html = "<img alt='src=\"no\" >' hidden SRC = a.png/><!-- <a id=no> --> 1 < 2 \
                    <script src=\"s.js\">'<a href=no>'</script><input name=no><a name='é'><a href=\"open";
        assert_eq!(found(html), [("src", "a.png/"), ("src", "s.js"), ("name", "é")]);
    }

    #[test]
    fn a_value_has_its_whole_place_whatever_it_starts_or_ends_with() {
        for value in ["a", "é", "&amp;a", "a&amp;", "&#35;", "a?b&c", "a&", "a&amp;b&#x27;c"] {
            for quote in ["", "'", "\""] {
                let html = format!("é\r\n<a href={quote}{value}{quote} id={quote}{value}{quote}>");
                assert_eq!(found(&html), [("href", value), ("id", value)], "{html}");
            }
        }
    }
}
