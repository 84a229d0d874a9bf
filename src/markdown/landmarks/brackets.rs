//! Brackets that were meant as a footnote or a link, and that Markdown prints as they stand.

use pulldown_cmark::{Event, Tag};

use crate::diagnostic::{Code, Problem, Span};

#[derive(Default)]
pub(super) struct StrayBrackets {
    /// The end of the last code block.
    code_end: usize,
    /// The end of the last `[` that was plain text.
    bracket_end: Option<usize>,
}

impl StrayBrackets {
    pub(super) fn notice(&mut self, event: &Event, span: &Span, source: &str) -> Vec<Problem> {
        let mut problems = Vec::new();
        match event {
            Event::Start(Tag::CodeBlock(_)) => self.code_end = span.end,
            Event::Text(_) if span.start >= self.code_end => {
                for distance in memchr::memchr_iter(b'[', source[span.clone()].as_bytes()) {
                    problems.extend(self.at_bracket(source, span.start + distance));
                }
            }
            _ => {}
        }
        problems
    }

    fn at_bracket(&mut self, source: &str, start: usize) -> Option<Problem> {
        if source[..start].ends_with('\\') {
            return None;
        }
        let is_second = self.bracket_end.replace(start + 1) == Some(start);
        let rest = &source[start + 1..];
        let (inside, after) = rest.split_at(rest.find(['[', ']', '\n'])?);
        let end = start + inside.len() + 2;
        if !after.starts_with(']') || inside.ends_with('\\') {
            None
        } else if inside.len() > 1 && inside.starts_with('^') && !inside.contains(' ') {
            let message = format!("the footnote `[{inside}]` is never defined");
            let hint = format!("add a line `[{inside}]: …`, or write `\\[` for a plain bracket");
            Some(Problem::warning(Code::FOOTNOTE, start..end, message).hint(hint))
        } else if is_second && after.starts_with("]]") && inside.contains(char::is_alphabetic) {
            let message =
                format!("`[[{inside}]]` is not a link in Markdown, and is printed as it is");
            let hint = "a link is `[words](page.md)`; write `\\[\\[` for plain brackets";
            Some(Problem::warning(Code::WIKI_LINK, start - 1..end + 1, message).hint(hint))
        } else {
            None
        }
    }
}
