//! Whether the HTML tags that an author has written pair up.

use pulldown_cmark::{Event, Tag, TagEnd};

use crate::diagnostic::{Code, Problem, Span};
use crate::markdown::raw_html::nesting;
use crate::markdown::raw_html::nesting::{TagFault, TagFaultKind};

/// Stands for a list item, a quote, a cell or a footnote, whose end closes what was opened in it.
const CONTAINER: &str = "lap-container";

/// A chapter's own HTML without the Markdown between, since one comment may span several blocks.
#[derive(Default)]
pub(super) struct RawHtml {
    html: String,
    /// Where each piece starts in `html`, and its place in the chapter.
    pieces: Vec<(usize, Span)>,
}

impl RawHtml {
    pub(super) fn notice(&mut self, event: &Event, span: &Span, source: &str) {
        match event {
            Event::Html(_) | Event::InlineHtml(_) => {
                self.pieces.push((self.html.len(), span.clone()));
                self.html += &source[span.clone()];
            }
            Event::Start(
                Tag::Item | Tag::BlockQuote(_) | Tag::TableCell | Tag::FootnoteDefinition(_),
            ) => self.html.extend(["<", CONTAINER, ">"]),
            Event::End(
                TagEnd::Item
                | TagEnd::BlockQuote(_)
                | TagEnd::TableCell
                | TagEnd::FootnoteDefinition,
            ) => self.html.extend(["</", CONTAINER, ">"]),
            _ => {}
        }
    }

    pub(super) fn faults(&self) -> Vec<TagFault> {
        if self.pieces.is_empty() {
            return Vec::new();
        }
        let mut faults = nesting::faults(&self.html);
        faults.retain(|fault| fault.name != CONTAINER);
        faults
    }

    pub(super) fn warning(&self, fault: &TagFault) -> Option<Problem> {
        let later = self.pieces.partition_point(|(start, _)| *start <= fault.span.start);
        let (piece_start, place) = &self.pieces[later.checked_sub(1)?];
        let start = place.end.min(place.start + fault.span.start - piece_start);
        let span = start..place.end.min(start + fault.span.len());
        let name = &fault.name;
        let (message, hint) = match fault.kind {
            TagFaultKind::SelfClosed => return None,
            TagFaultKind::Stray => (
                format!("this `</{name}>` closes nothing, and is left out"),
                format!("remove it, or open a `<{name}>` in the same list item, quote or cell"),
            ),
            TagFaultKind::EndlessComment => (
                "this comment is never closed, and hides the rest of the chapter".to_owned(),
                "end it with `-->`".to_owned(),
            ),
            TagFaultKind::Endless if name.is_empty() => (
                "this tag never ends".to_owned(),
                "close its quotes, and end it with `>`".to_owned(),
            ),
            TagFaultKind::Unclosed(_) | TagFaultKind::Endless => (
                format!("this `<{name}>` is never closed"),
                format!("add `</{name}>`; if it is meant as text, write `\\<` or use backticks"),
            ),
        };
        Some(Problem::warning(Code::HTML, span, message).hint(hint))
    }
}
