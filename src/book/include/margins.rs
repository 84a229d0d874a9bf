//! The fences that stand in a list or a quote, where every line needs the same margin.

use pulldown_cmark::{CodeBlockKind, Event, Tag};

use super::directive;
use crate::diagnostic::Span;
use crate::markdown::{Dialect, dialect};

/// Each fence with its margin, in the order of the text.
pub(super) struct FenceMargins(Vec<(Span, String)>);

impl FenceMargins {
    pub(super) fn new(text: &str) -> FenceMargins {
        let mut fences = Vec::new();
        // Most directives start their line, and then the text need not be parsed.
        if directive::find(text).all(|(span, _)| text[..span.start].ends_with('\n')) {
            return FenceMargins(fences);
        }
        for (event, span) in dialect::events(text, Dialect::default()) {
            if let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))) = event {
                let margin = dialect::margin(text, &span);
                fences.push((span, margin));
            }
        }
        FenceMargins(fences)
    }

    /// Empty outside a fence.
    pub(super) fn at(&self, offset: usize) -> &str {
        let next = self.0.partition_point(|(fence, _)| fence.end <= offset);
        match self.0.get(next) {
            Some((fence, margin)) if fence.contains(&offset) => margin,
            _ => "",
        }
    }
}
