//! One pass over a chapter's Markdown, which finds all that we act on.

use percent_encoding::percent_decode_str;
use pulldown_cmark::{CodeBlockKind, Event, LinkType, Tag, TagEnd};

use super::citation::{CitationFinder, WorkCitation};
use super::dialect::Dialect;
use super::fence::Fence;
use super::landmarks::AnchorsAndLinks;
use super::list_marker::ListMarker;
use super::math::delimiters::Delimiters;
use super::math::{MaskedText, MathSpan};
use super::swallowed::RegionWithoutFences;
use super::theorem::TheoremHeading;
use super::{dialect, fence, swallowed};
use crate::block::BlockSettings;
use crate::diagnostic::{Problem, Span};
use crate::source::MappedText;

/// What a chapter holds for us, each list in the order of the text.
#[derive(Default)]
pub(crate) struct ScannedChapter {
    /// These alone are in the order in which a reader meets them.
    pub(crate) citations: Vec<WorkCitation>,
    pub(crate) fences: Vec<Fence>,
    pub(crate) formulas: Vec<FormulaSpan>,
    pub(crate) math: Vec<MathSpan>,
    pub(crate) theorems: Vec<TheoremHeading>,
    pub(crate) references: Vec<IdLink>,
    pub(crate) list_markers: Vec<ListMarker>,
    pub(crate) landmarks: AnchorsAndLinks,
    pub(crate) problems: Vec<Problem>,
}

/// A code span that starts with `lap:`.
pub(crate) struct FormulaSpan {
    pub(crate) span: Span,
    /// What follows the `lap:`.
    pub(crate) text: MappedText,
    /// Whether it describes an image, where there can be no markup.
    pub(crate) bare: bool,
}

/// A link to `lap:id` or `lap:id#step`.
pub(crate) struct IdLink {
    pub(crate) span: Span,
    pub(crate) id: String,
    pub(crate) step: Option<String>,
    pub(crate) title: String,
    /// The `]` after the link's words, if the author gave it any.
    pub(crate) words_end: Option<usize>,
}

/// How a book's chapters are read. Neither choice changes where a block is.
#[derive(Clone, Copy, Default)]
pub(crate) struct ScanOptions<'a> {
    /// Whether the book has a bibliography.
    pub(crate) citations: bool,
    pub(crate) dialect: Dialect,
    /// `None` if the book has no TeX.
    pub(crate) math: Option<&'a Delimiters>,
}

/// Where the blocks are.
pub(crate) fn fences(text: &MappedText) -> Vec<Span> {
    scan(text, ScanOptions::default(), &BlockSettings::default())
        .fences
        .into_iter()
        .map(|fence| fence.span)
        .collect()
}

pub(crate) fn scan(
    text: &MappedText,
    options: ScanOptions,
    settings: &BlockSettings,
) -> ScannedChapter {
    let source = text.as_str();
    let masked = MaskedText::new(text, options.math);
    let mut scan = ScannedChapter::default();
    let mut covers =
        vec![(0..dialect::front_matter(source).len(), RegionWithoutFences::FrontMatter)];
    let mut citations = (options.citations && source.contains('@')).then(CitationFinder::default);
    let mut images = 0;
    let mut previous_end = 0;
    let mut events = dialect::events(&masked.text, options.dialect).peekable();
    while let Some((event, span)) = events.next() {
        if let Some(finder) = &mut citations {
            finder.notice(&event, &span, &masked.text);
        }
        let event = masked.unmasked(event, &span);
        scan.landmarks.notice(&event, &span, source, settings);
        let inner_end = std::mem::replace(&mut previous_end, span.end);
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => {
                let lines = events.by_ref().map_while(|(event, span)| match event {
                    Event::Text(line) => Some((line, span)),
                    _ => None,
                });
                let lines: Vec<_> = lines.collect();
                if options.math.is_some() && info.split_whitespace().next() == Some("math") {
                    scan.math.push(MathSpan::in_fence(text, span.clone(), &lines));
                }
                let cover = fence::read(text, span, &lines, &mut scan.fences, &mut scan.problems);
                covers.extend(cover);
            }
            Event::Start(Tag::CodeBlock(_)) => {
                covers.push((span, RegionWithoutFences::IndentedCode))
            }
            Event::Start(Tag::HtmlBlock) => {
                match ListMarker::read(source, &span) {
                    Ok(marker) => scan.list_markers.extend(marker),
                    Err(problem) => scan.problems.push(problem),
                }
                covers.push((span.clone(), RegionWithoutFences::html(&source[span])))
            }
            Event::Start(Tag::BlockQuote(None)) => {
                if let Some((Event::Start(Tag::Paragraph), first)) = events.peek() {
                    let heading = TheoremHeading::read(
                        source,
                        first.start,
                        &settings.words,
                        &mut scan.problems,
                    );
                    scan.theorems.extend(heading);
                }
            }
            // A mask over the end of a block can pair two backticks that Markdown keeps apart.
            Event::Code(_) if masked.has_mask_in(&span) => {}
            Event::Code(code) => {
                if !source[span.clone()].contains(['\n', '\u{2028}', '\u{2029}']) {
                    covers.push((span.clone(), RegionWithoutFences::CodeSpan));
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
                if let Some(IdLink { words_end: Some(end), .. }) = open {
                    *end = inner_end + source[inner_end..].find(']').unwrap_or(0);
                }
            }
            _ => {}
        }
    }
    drop(events);
    scan.citations = citations.map(CitationFinder::finish).unwrap_or_default();
    // A mask over a backtick in an info string can make a fence of its own line.
    let in_prose = masked.pieces.into_iter().filter(|math| !overlaps(&scan.fences, &math.span));
    scan.math.extend(in_prose);
    scan.math.sort_by_key(|math| math.span.start);
    scan.problems.extend(masked.problems);
    scan.problems.extend(swallowed::find(source, &covers, settings));
    scan
}

fn overlaps(fences: &[Fence], span: &Span) -> bool {
    let next = fences.partition_point(|fence| fence.span.end <= span.start);
    fences.get(next).is_some_and(|fence| fence.span.start < span.end)
}

impl ScannedChapter {
    fn add_code(&mut self, text: &MappedText, code: &str, span: Span, bare: bool) {
        let Some(formula) = dialect::inline_formula(code) else { return };
        let prefix = code.len() - formula.len();
        let start = span.start + text.as_str()[span.clone()].find(&code[..prefix]).unwrap_or(0);
        let mut located = text.empty_at(start);
        located.push(formula, text, start + prefix);
        self.formulas.push(FormulaSpan { span, text: located, bare });
    }

    fn add_reference(&mut self, url: &str, title: &str, span: Span, worded: bool) {
        let Some((scheme, target)) = url.split_once(':') else { return };
        if scheme.eq_ignore_ascii_case("lap") {
            let (id, step) = target.split_once('#').map_or((target, None), |(a, b)| (a, Some(b)));
            let id = percent_decode_str(id).decode_utf8_lossy().into_owned();
            let step = step.map(str::to_owned);
            let words_end = worded.then_some(span.end);
            self.references.push(IdLink { span, id, step, title: title.to_owned(), words_end });
        }
    }
}
