//! Finding the blocks, inline formulas and references of a chapter.

use percent_encoding::percent_decode_str;
use pulldown_cmark::{CodeBlockKind, Event, LinkType, Tag, TagEnd};

use super::swallowed::{self, Cover, Opening};
use super::{Text, markdown};
use crate::block;
use crate::problem::{Code, Problem, Span};

/// What a chapter holds for us, each list in the order of the text.
#[derive(Default)]
pub(super) struct Scan {
    pub(super) title: Option<String>,
    pub(super) fences: Vec<Fence>,
    pub(super) formulas: Vec<Formula>,
    pub(super) references: Vec<Reference>,
    pub(super) problems: Vec<Problem>,
}

/// A `lap` fence.
pub(super) struct Fence {
    /// From the opening fence to the end of the closing one.
    pub(super) span: Span,
    /// As written: Markdown would take the `\/` in a goal for an escaped `/`.
    pub(super) info: Text,
    pub(super) body: Text,
}

/// A code span that starts with `lap:`.
pub(super) struct Formula {
    pub(super) span: Span,
    /// What follows the `lap:`.
    pub(super) text: Text,
    /// Whether it describes an image, where there can be no markup.
    pub(super) bare: bool,
}

/// A link to `lap:id` or `lap:id#step`.
pub(super) struct Reference {
    pub(super) span: Span,
    pub(super) id: String,
    pub(super) step: Option<String>,
    pub(super) title: String,
    /// The `]` after the link's words, if the author gave it any.
    pub(super) words_end: Option<usize>,
}

/// Where the blocks are.
pub(super) fn fences(text: &Text) -> Vec<Span> {
    scan(text).fences.into_iter().map(|fence| fence.span).collect()
}

pub(super) fn scan(text: &Text) -> Scan {
    let source = text.as_str();
    let mut scan = Scan { title: markdown::front_matter_title(source), ..Scan::default() };
    let mut covers = vec![(0..markdown::front_matter(source).len(), Cover::FrontMatter)];
    let mut heading: Option<String> = None;
    let (mut images, mut previous_end) = (0, 0);
    let mut events = markdown::events(source).peekable();
    while let Some((event, span)) = events.next() {
        if let Some(heading) = &mut heading {
            heading.push_str(&markdown::plain_text(&event));
        }
        let inner_end = std::mem::replace(&mut previous_end, span.end);
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))) => {
                let lines = events.by_ref().map_while(|(event, span)| match event {
                    Event::Text(line) => Some((line, span)),
                    _ => None,
                });
                covers.extend(scan.add_fence(text, span, lines));
            }
            Event::Start(Tag::CodeBlock(_)) => covers.push((span, Cover::IndentedCode)),
            Event::Start(Tag::HtmlBlock) => covers.push((span.clone(), Cover::html(&source[span]))),
            Event::Start(Tag::Heading { .. }) if scan.title.is_none() => {
                heading = Some(String::new())
            }
            Event::End(TagEnd::Heading(_)) if scan.title.is_none() => scan.title = heading.take(),
            Event::Code(code) => {
                if !source[span.clone()].contains(['\n', '\u{2028}', '\u{2029}']) {
                    covers.push((span.clone(), Cover::CodeSpan));
                }
                scan.add_code(text, &code, span, images > 0);
            }
            Event::Start(Tag::Image { .. }) => images += 1,
            Event::End(TagEnd::Image) => images -= 1,
            Event::Start(Tag::Link { dest_url, link_type, title, .. }) => {
                let empty = matches!(events.peek(), Some((Event::End(TagEnd::Link), _)));
                // In `[id][]`, the parser leaves the last pair out of the link.
                let end = span.end + if link_type == LinkType::Collapsed { 2 } else { 0 };
                let worded = !empty && link_type != LinkType::Autolink;
                scan.add_reference(&dest_url, &title, span.start..end.min(source.len()), worded);
            }
            Event::End(TagEnd::Link) => {
                let open = scan.references.last_mut().filter(|r| r.span.start == span.start);
                if let Some(Reference { words_end: Some(end), .. }) = open {
                    *end = inner_end + source[inner_end..].find(']').unwrap_or(0);
                }
            }
            _ => {}
        }
    }
    scan.problems.extend(swallowed::find(source, &covers));
    scan
}

impl Scan {
    /// Takes in a fenced code block of any language, and says what it covers.
    fn add_fence<'a>(
        &mut self,
        text: &Text,
        span: Span,
        lines: impl Iterator<Item = (pulldown_cmark::CowStr<'a>, Span)>,
    ) -> Option<(Span, Cover)> {
        let source = text.as_str();
        let lines: Vec<_> = lines.collect();
        let opening = Opening::in_line(source[span.clone()].lines().next()?, span.start)?;
        let body_end = lines.last().map_or(opening.info.end, |(_, line)| line.end);
        let closed = source.get(body_end..span.end).is_some_and(|end| end.contains(opening.fence));
        if block::is_lap(&source[opening.info.clone()]) {
            let mut body = text.empty_at(opening.span.start);
            for (line, place) in &lines {
                body.push(line, text, place.start);
            }
            self.fences.push(Fence { span: span.clone(), info: text.slice(opening.info), body });
            if !closed && !text.is_one_file(&span) {
                let message = "this block ends inside the file that it includes";
                self.problems.push(
                    Problem::error(Code::UNCLOSED_FENCE, opening.span, message)
                        .note("an include does not indent its lines, so they leave a list or quote")
                        .hint("leave the block empty, and name the file with `file=`"),
                );
            } else if !closed {
                let message = "this block is never closed";
                let hint =
                    format!("end it with a line of {}, indented like this one", opening.fence);
                self.problems
                    .push(Problem::warning(Code::UNCLOSED_FENCE, opening.span, message).hint(hint));
            }
        }
        // If a like fence opens inside this one, the closing line was written for that one.
        let mut inner = lines.iter().flat_map(|(text, _)| text.lines());
        let closed = closed && !inner.any(|line| line.starts_with(opening.fence));
        Some((span, Cover::Fence { fence: opening.fence.to_owned(), closed }))
    }

    fn add_code(&mut self, text: &Text, code: &str, span: Span, bare: bool) {
        let Some(formula) = markdown::inline_formula(code) else { return };
        let prefix = code.len() - formula.len();
        let start = span.start + text.as_str()[span.clone()].find(&code[..prefix]).unwrap_or(0);
        let mut located = text.empty_at(start);
        located.push(formula, text, start + prefix);
        self.formulas.push(Formula { span, text: located, bare });
    }

    fn add_reference(&mut self, url: &str, title: &str, span: Span, worded: bool) {
        let Some((scheme, target)) = url.split_once(':') else { return };
        if scheme.eq_ignore_ascii_case("lap") {
            let (id, step) = target.split_once('#').map_or((target, None), |(a, b)| (a, Some(b)));
            let id = percent_decode_str(id).decode_utf8_lossy().into_owned();
            let (step, words_end) = (step.map(str::to_owned), worded.then_some(span.end));
            self.references.push(Reference { span, id, step, title: title.to_owned(), words_end });
        }
    }
}
