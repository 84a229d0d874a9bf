//! One pass over a chapter's Markdown, which finds all that we act on.

mod fence;
mod landmarks;
mod math;
mod swallowed;
mod theorem;

use percent_encoding::percent_decode_str;
use pulldown_cmark::{CodeBlockKind, Event, LinkType, Tag, TagEnd};

pub(super) use self::fence::Fence;
pub(crate) use self::landmarks::{Heading, Landmarks};
use self::math::MaskedText;
pub(crate) use self::math::{Delimiters, Pair};
pub(super) use self::math::{Math, MathForm};
use self::swallowed::Cover;
pub(super) use self::theorem::Theorem;
use super::Text;
use super::markdown::{self, Dialect};
use crate::problem::{Problem, Span};

/// What a chapter holds for us, each list in the order of the text.
#[derive(Default)]
pub(super) struct Scan {
    pub(super) fences: Vec<Fence>,
    pub(super) formulas: Vec<Formula>,
    pub(super) math: Vec<Math>,
    pub(super) theorems: Vec<Theorem>,
    pub(super) references: Vec<Reference>,
    pub(super) landmarks: Landmarks,
    pub(super) problems: Vec<Problem>,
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

/// How a book's chapters are read. Neither choice changes where a block is.
#[derive(Clone, Copy, Default)]
pub(super) struct ScanOptions<'a> {
    pub(super) dialect: Dialect,
    /// `None` if the book has no TeX.
    pub(super) math: Option<&'a Delimiters>,
}

/// Where the blocks are.
pub(super) fn fences(text: &Text) -> Vec<Span> {
    scan(text, ScanOptions::default()).fences.into_iter().map(|fence| fence.span).collect()
}

pub(super) fn scan(text: &Text, options: ScanOptions) -> Scan {
    let source = text.as_str();
    let masked = MaskedText::new(text, options.math);
    let mut scan = Scan::default();
    let mut covers = vec![(0..markdown::front_matter(source).len(), Cover::FrontMatter)];
    let mut images = 0;
    let mut previous_end = 0;
    let mut events = markdown::events(&masked.text, options.dialect).peekable();
    while let Some((event, span)) = events.next() {
        let event = masked.unmasked(event, &span);
        scan.landmarks.notice(&event, &span, source);
        let inner_end = std::mem::replace(&mut previous_end, span.end);
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => {
                let lines = events.by_ref().map_while(|(event, span)| match event {
                    Event::Text(line) => Some((line, span)),
                    _ => None,
                });
                let lines: Vec<_> = lines.collect();
                if options.math.is_some() && info.split_whitespace().next() == Some("math") {
                    scan.math.push(Math::in_fence(text, span.clone(), &lines));
                }
                covers.extend(scan.add_fence(text, span, lines.into_iter()));
            }
            Event::Start(Tag::CodeBlock(_)) => covers.push((span, Cover::IndentedCode)),
            Event::Start(Tag::HtmlBlock) => covers.push((span.clone(), Cover::html(&source[span]))),
            Event::Start(Tag::BlockQuote(None)) => {
                if let Some((Event::Start(Tag::Paragraph), first)) = events.peek() {
                    scan.add_theorem(source, first.start);
                }
            }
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
    drop(events);
    scan.math.extend(masked.pieces);
    scan.math.sort_by_key(|math| math.span.start);
    scan.problems.extend(masked.problems);
    scan.problems.extend(swallowed::find(source, &covers));
    scan
}

impl Scan {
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
