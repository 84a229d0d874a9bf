//! The terms of a chapter: links to `term:` and `define:`, and what its definitions define.
//!
//! This is a pass of its own, so that a book without an index does not pay for it.

mod entry;
mod text;

use std::sync::Arc;

use pulldown_cmark::{Event, LinkType, Tag, TagEnd};

pub(crate) use self::entry::EntryName;
use self::entry::EntryReader;
use self::text::Passage;
pub(crate) use self::text::ProsePiece;
use super::citation::WorkCitation;
use super::dialect;
use super::math::MaskedText;
use super::scan::ScanOptions;
use super::theorem::TheoremHeading;
use crate::block::BlockSettings;
use crate::diagnostic::{Code, Problem, Span};
use crate::source::MappedText;

const MENTION: &str = "term:";
const DEFINITION: &str = "define:";
/// Emphasis on anything shorter is taken for a variable.
const SHORTEST_TERM_IN_BYTES: usize = 3;

/// What a place does with its term.
pub(crate) enum TermRole {
    Mention,
    /// With the text that the glossary gives. It is empty if the term stands alone.
    Definition(Arc<[ProsePiece]>),
    /// It is no place of its entry, but sends the reader to this other one.
    See(Vec<EntryName>),
}

/// A place in a chapter that belongs in the index.
pub(crate) struct MarkedTerm {
    /// Its link. A term that a definition gives by itself has the empty span at its start.
    pub(crate) span: Span,
    /// The words between the link's brackets, unless it has no link.
    pub(crate) words: Option<Span>,
    /// From the main entry down. Empty if the entry could not be read.
    pub(crate) entry: Vec<EntryName>,
    pub(crate) role: TermRole,
    /// The label of the definition that it is in.
    pub(crate) theorem: Option<String>,
}

/// All that a chapter gives to the index.
#[derive(Default)]
pub(crate) struct ChapterTerms {
    pub(crate) terms: Vec<MarkedTerm>,
    pub(crate) problems: Vec<Problem>,
}

/// A link to `term:` or `define:`.
struct TermLink {
    span: Span,
    words: Span,
    title: String,
    defines: bool,
}

/// What one pass over a chapter finds, each list in the order of the text.
#[derive(Default)]
struct TermScan {
    passage: Passage,
    links: Vec<TermLink>,
    quotations: Vec<Span>,
    emphases: Vec<Span>,
    /// Each title of a definition list, with its first definition.
    described: Vec<(Span, Span)>,
    problems: Vec<Problem>,
    previous_end: usize,
}

impl TermScan {
    fn of(
        chapter: &MappedText,
        masked: &MaskedText,
        theorems: &[TheoremHeading],
        citations: &[WorkCitation],
        options: ScanOptions,
    ) -> TermScan {
        let titles = theorems.iter().map(TheoremHeading::title);
        let stretches = titles.chain(citations.iter().map(|citation| citation.span.clone()));
        let mut edges = Vec::from_iter(stretches.flat_map(|span| [span.start, span.end]));
        edges.sort_unstable();
        let mut scan = TermScan::default();
        for (event, span) in dialect::events(&masked.text, options.dialect) {
            match &event {
                Event::Text(text) if **text == masked.text[span.clone()] => {
                    scan.notice_text(span, &edges, masked);
                }
                _ => scan.notice(&event, span, masked),
            }
        }
        for (position, citation) in citations.iter().enumerate() {
            let written = &chapter.as_str()[citation.span.clone()];
            if written.starts_with('[') {
                // In brackets, a citation is no part of its sentence.
                scan.passage.omit(&citation.span);
            } else {
                let piece = ProsePiece::Citation { written: written.to_owned(), position };
                scan.passage.replace(&citation.span, piece);
            }
        }
        scan
    }

    /// Takes in plain text in parts, so that no piece runs over one of the `edges` of titles and
    /// citations.
    fn notice_text(&mut self, span: Span, edges: &[usize], masked: &MaskedText) {
        let first = edges.partition_point(|&edge| edge <= span.start);
        let inside = edges[first..].iter().copied().take_while(|&edge| edge < span.end);
        let mut start = span.start;
        for end in inside.chain([span.end]) {
            self.notice(&Event::Text(masked.text[start..end].into()), start..end, masked);
            start = end;
        }
    }

    fn notice(&mut self, event: &Event, span: Span, masked: &MaskedText) {
        self.passage.notice(event, &span, masked);
        let inner_end = std::mem::replace(&mut self.previous_end, span.end);
        match event {
            _ if self.passage.is_in_image_or_code() => {}
            Event::Start(Tag::Link { dest_url, link_type, title, .. }) => {
                // In `[id][]`, the parser leaves the last pair out of the link.
                let end = span.end + if *link_type == LinkType::Collapsed { 2 } else { 0 };
                if *link_type != LinkType::Autolink && ChapterTerms::is_address(dest_url) {
                    self.add_link(dest_url, title, span.start..end.min(masked.text.len()));
                }
                self.previous_end = span.start;
            }
            Event::End(TagEnd::Link) => {
                if let Some(link) = self.links.last_mut().filter(|l| l.span.start == span.start) {
                    link.words.end = inner_end + masked.text[inner_end..].find(']').unwrap_or(0);
                }
            }
            Event::Start(Tag::BlockQuote(_)) => self.quotations.push(span),
            Event::Start(Tag::Emphasis | Tag::Strong) => self.emphases.push(span),
            Event::Start(Tag::DefinitionListTitle) => self.described.push((span, 0..0)),
            Event::Start(Tag::DefinitionListDefinition) => {
                if let Some((_, text)) = self.described.last_mut().filter(|(_, t)| t.is_empty()) {
                    *text = span;
                }
            }
            _ => {}
        }
    }

    fn add_link(&mut self, url: &str, title: &str, span: Span) {
        if let Some((scheme, entry)) = url.split_once(':').filter(|(_, rest)| !rest.is_empty()) {
            let message = format!("`{url}` is an ordinary link, and marks no term");
            let hint = format!("the entry goes between quotes: `({scheme}: \"{entry}\")`");
            self.problems.push(Problem::warning(Code::INDEX, span, message).hint(hint));
            return;
        }
        let words = span.start + 1..span.start + 1;
        let defines = url == DEFINITION;
        self.links.push(TermLink { span, words, title: title.to_owned(), defines });
    }

    /// What explains a term outside a `[!DEFINITION]`.
    fn gloss(&self, link: &TermLink) -> Arc<[ProsePiece]> {
        let later = self.described.partition_point(|(title, _)| title.start <= link.span.start);
        if let Some((title, text)) = self.described[..later].last()
            && title.contains(&link.span.start)
        {
            return self.passage.within(text).into();
        }
        let sentence = self.passage.sentence_around(&link.span);
        if sentence == self.passage.within(&link.span) { Arc::default() } else { sentence.into() }
    }

    fn definition<'a>(&self, heading: &'a TheoremHeading) -> Definition<'a> {
        let start = heading.before.start;
        let later = self.quotations.partition_point(|quotation| quotation.start <= start);
        let end = self.quotations[..later].last().map_or(start, |quotation| quotation.end);
        let body = heading.line_end()..end;
        Definition { heading, span: start..end, gloss: self.passage.within(&body).into() }
    }

    /// The phrases that are emphasised in a stretch of the chapter.
    fn emphasised(&self, span: &Span) -> Vec<Vec<ProsePiece>> {
        let first = self.emphases.partition_point(|emphasis| emphasis.start < span.start);
        let inside = self.emphases[first..].iter().take_while(|one| one.start < span.end);
        inside.map(|emphasis| self.passage.within(emphasis)).collect()
    }
}

/// A `[!DEFINITION]`.
struct Definition<'a> {
    heading: &'a TheoremHeading,
    span: Span,
    gloss: Arc<[ProsePiece]>,
}

impl Definition<'_> {
    /// Its title, or else what it emphasises.
    fn implied_terms(&self, scan: &TermScan, settings: &BlockSettings) -> Vec<MarkedTerm> {
        let title = scan.passage.within(&self.heading.title());
        let mut names = vec![EntryName::new(title, settings)];
        if names[0].pieces.is_empty() {
            let phrases = scan.emphasised(&self.span).into_iter();
            names = phrases.map(|phrase| EntryName::new(phrase, settings)).collect();
            names.retain(|name| name.plain.len() >= SHORTEST_TERM_IN_BYTES);
        }
        let terms = names.into_iter().map(|name| MarkedTerm {
            span: self.span.start..self.span.start,
            words: None,
            entry: vec![name],
            role: TermRole::Definition(self.gloss.clone()),
            theorem: Some(self.heading.label.clone()),
        });
        terms.collect()
    }
}

impl ChapterTerms {
    /// Whether a link's address is meant to mark a term.
    pub(crate) fn is_address(url: &str) -> bool {
        url.starts_with(MENTION) || url.starts_with(DEFINITION)
    }

    pub(crate) fn read(
        chapter: &MappedText,
        theorems: &[TheoremHeading],
        citations: &[WorkCitation],
        options: ScanOptions,
        settings: &BlockSettings,
    ) -> ChapterTerms {
        let masked = MaskedText::new(chapter, options.math);
        let scan = TermScan::of(chapter, &masked, theorems, citations, options);
        let headings = theorems.iter().filter(|theorem| theorem.is_definition());
        let definitions: Vec<_> = headings.map(|heading| scan.definition(heading)).collect();
        let mut is_marked = vec![false; definitions.len()];
        let mut found = ChapterTerms::default();
        for link in &scan.links {
            let offset = link.span.start;
            let before = definitions.partition_point(|one| one.span.start <= offset);
            let around = definitions[..before].last().filter(|one| one.span.contains(&offset));
            if link.defines && around.is_some() {
                is_marked[before - 1] = true;
            }
            found.add(link, around, &scan, &EntryReader { chapter, offset, options, settings });
        }
        for (definition, _) in definitions.iter().zip(is_marked).filter(|(_, marked)| !marked) {
            found.terms.extend(definition.implied_terms(&scan, settings));
        }
        found.terms.sort_by_key(|term| term.span.start);
        found.problems.extend(scan.problems);
        found
    }

    fn add(
        &mut self,
        link: &TermLink,
        definition: Option<&Definition>,
        scan: &TermScan,
        reader: &EntryReader,
    ) {
        let role = match definition {
            _ if !link.defines => TermRole::Mention,
            Some(definition) => TermRole::Definition(definition.gloss.clone()),
            None => TermRole::Definition(scan.gloss(link)),
        };
        let mut term = MarkedTerm {
            span: link.span.clone(),
            words: Some(link.words.clone()),
            entry: Vec::new(),
            role,
            theorem: definition.map(|definition| definition.heading.label.clone()),
        };
        match reader.entry(&link.title, &scan.passage.within(&link.span)) {
            Ok(written) => {
                term.entry = written.path;
                if !written.see.is_empty() {
                    term.role = TermRole::See(written.see);
                }
            }
            Err(message) => {
                let hint = "write `[words](term:)`, or `[words](term: \"entry > sub-entry\")`";
                let problem = Problem::warning(Code::INDEX, link.span.clone(), message);
                self.problems.push(problem.hint(hint));
            }
        }
        self.terms.push(term);
    }
}
