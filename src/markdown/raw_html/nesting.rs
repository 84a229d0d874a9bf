//! Finds the tags that do not pair up, and mends them so that they cannot reach the page's frame.

use html5gum::emitters::callback::CallbackEvent;
use html5gum::{Error, naive_next_state};
use rustc_hash::FxHashMap;

use super::tokenize_with_errors;
use crate::diagnostic::Span;

/// Elements that have no end tag.
const VOID: &str = "area base br col embed hr img input link meta param source track wbr";
/// Elements whose end tag may be left out.
const OPTIONAL_END: &str =
    "body caption colgroup dd dt head html li optgroup option p rp rt tbody td tfoot th thead tr";
/// Elements that end the paragraph in which they start.
const BLOCKS: &str = "address article aside blockquote center details div dl fieldset figcaption \
    figure footer form h1 h2 h3 h4 h5 h6 header main nav ol p pre section summary table ul";

pub(crate) struct TagFault {
    pub(crate) kind: TagFaultKind,
    /// The element's name, in lower case.
    pub(crate) name: String,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TagFaultKind {
    /// An end tag with nothing to close.
    Stray,
    /// A start tag whose end tag belongs at this offset.
    Unclosed(usize),
    /// `<div/>`, which a browser takes for a start tag.
    SelfClosed,
    /// A tag with no `>`, or a `<script>` or the like with no end. All that follows is lost in it.
    Endless,
    EndlessComment,
}

#[derive(Default)]
struct TagNesting {
    /// Outermost first, each with its start tag.
    open: Vec<(String, Span)>,
    /// How many elements of each name are open.
    counts: FxHashMap<String, usize>,
    faults: Vec<TagFault>,
}

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|listed| listed == name)
}

impl TagNesting {
    fn is_open(&self, name: &str) -> bool {
        self.counts.get(name).is_some_and(|&count| count > 0)
    }

    fn start(&mut self, name: String, span: Span, self_closing: bool) {
        if is_among(VOID, &name) {
            return;
        }
        if self_closing && naive_next_state(name.as_bytes()).is_none() {
            let is_xml = ["svg", "math"].iter().any(|&root| name == root || self.is_open(root));
            if !is_xml {
                self.faults.push(TagFault { kind: TagFaultKind::SelfClosed, name, span });
            }
            return;
        }
        if self.open.last().is_some_and(|(last, _)| last == "p") && is_among(BLOCKS, &name) {
            self.pop();
        }
        *self.counts.entry(name.clone()).or_default() += 1;
        self.open.push((name, span));
    }

    fn end(&mut self, name: String, span: Span) {
        if self.is_open(&name) {
            while self.open.last().is_some_and(|(last, _)| *last != name) {
                self.close_innermost(span.start);
            }
            self.pop();
        } else if name != "p" && !is_among(VOID, &name) {
            self.faults.push(TagFault { kind: TagFaultKind::Stray, name, span });
        }
    }

    fn pop(&mut self) -> Option<(String, Span)> {
        let (name, span) = self.open.pop()?;
        *self.counts.get_mut(&name)? -= 1;
        Some((name, span))
    }

    fn close_innermost(&mut self, offset: usize) {
        let Some((name, span)) = self.pop() else { return };
        if naive_next_state(name.as_bytes()).is_some() {
            self.faults.push(TagFault { kind: TagFaultKind::Endless, name, span });
        } else if !is_among(OPTIONAL_END, &name) {
            self.faults.push(TagFault { kind: TagFaultKind::Unclosed(offset), name, span });
        }
    }
}

/// The faults, in the order in which they come to light.
pub(crate) fn faults(html: &str) -> Vec<TagFault> {
    let mut nesting = TagNesting::default();
    let mut name = String::new();
    let mut tag_start = 0;
    // The end of the last tag or comment that was complete.
    let mut complete = 0;
    let mut endless = None;
    tokenize_with_errors(html, |event, span| match event {
        CallbackEvent::OpenStartTag { name: bytes } => {
            name = String::from_utf8_lossy(bytes).into_owned();
            tag_start = span.start;
        }
        CallbackEvent::CloseStartTag { self_closing } => {
            complete = span.end;
            nesting.start(std::mem::take(&mut name), tag_start..span.end, self_closing);
        }
        CallbackEvent::EndTag { name } => {
            complete = span.end;
            nesting.end(String::from_utf8_lossy(name).into_owned(), span);
        }
        CallbackEvent::Comment { .. } if endless.is_none() => complete = span.end,
        CallbackEvent::Error(Error::EofInTag) => endless = Some(TagFaultKind::Endless),
        CallbackEvent::Error(Error::EofInComment) => endless = Some(TagFaultKind::EndlessComment),
        _ => {}
    });
    if let Some(kind) = endless
        && let Some(distance) = html.get(complete..).and_then(|rest| rest.find('<'))
    {
        let start = complete + distance;
        nesting.faults.push(TagFault { kind, name: String::new(), span: start..start + 1 });
    }
    while !nesting.open.is_empty() {
        nesting.close_innermost(html.len());
    }
    nesting.faults
}

/// The HTML with its stray end tags dropped and its open elements closed.
pub(crate) fn repaired(mut html: String) -> String {
    // Each round shows one endless tag as text. The last shows every tag that is left.
    const ROUNDS: usize = 16;
    for round in 1..=ROUNDS {
        let faults = faults(&html);
        let Some(endless) = faults.iter().find(|fault| fault.kind == TagFaultKind::Endless) else {
            return mended(&html, &faults);
        };
        let rest = html.split_off(html.floor_char_boundary(endless.span.start));
        html += &rest.replacen('<', "&lt;", if round < ROUNDS { 1 } else { usize::MAX });
    }
    mended(&html, &faults(&html))
}

fn mended(html: &str, faults: &[TagFault]) -> String {
    let mut out = String::with_capacity(html.len());
    let mut from = 0;
    for TagFault { kind, name, span } in faults {
        let (replaced, text) = match *kind {
            TagFaultKind::Stray => (span.clone(), String::new()),
            TagFaultKind::Unclosed(offset) => (offset..offset, format!("</{name}>")),
            TagFaultKind::SelfClosed => (span.end..span.end, format!("</{name}>")),
            TagFaultKind::EndlessComment => (html.len()..html.len(), "-->".to_owned()),
            TagFaultKind::Endless => continue,
        };
        out += html.get(from..replaced.start).unwrap_or_default();
        out += &text;
        from = replaced.end;
    }
    out + html.get(from..).unwrap_or_default()
}
