//! Running text as typed pieces, so that an index or a glossary can repeat it on another page.

use pulldown_cmark::{Event, Tag, TagEnd};

use crate::block::{self, BlockSettings};
use crate::diagnostic::Span;
use crate::markdown::dialect;
use crate::markdown::math::{MaskedText, MathForm};
use crate::markdown::scan::ScanOptions;
use crate::source::MappedText;

/// A sentence is cut this many pieces before and after the place that it is asked for.
const LONGEST_HALF_SENTENCE: usize = 300;

/// A piece of running text. Links are reduced to their words, and figures are left out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ProsePiece {
    Word(String),
    Emphasised(String),
    Space,
    Code(String),
    /// What follows the `lap:` of a code span.
    Formula(String),
    Math(String),
    /// The id in a `lap:` link that has no words.
    Reference(String),
    /// An `@key` in a sentence, with its position among the chapter's citations.
    Citation {
        written: String,
        position: usize,
    },
    /// The end of a paragraph, an item, a cell or a heading.
    Break,
}

impl ProsePiece {
    fn word(&self) -> Option<&str> {
        match self {
            ProsePiece::Word(word) | ProsePiece::Emphasised(word) => Some(word),
            _ => None,
        }
    }

    fn is_blank(&self) -> bool {
        matches!(self, ProsePiece::Space | ProsePiece::Break)
    }
}

/// The pieces without any markup.
pub(crate) fn plain(pieces: &[ProsePiece], settings: &BlockSettings) -> String {
    let mut text = String::new();
    for piece in pieces {
        match piece {
            ProsePiece::Space | ProsePiece::Break => text.push(' '),
            ProsePiece::Formula(source) => match block::inline(source, settings) {
                Ok(formula) => text += &formula.text(),
                Err(_) => text += source,
            },
            ProsePiece::Word(words)
            | ProsePiece::Emphasised(words)
            | ProsePiece::Code(words)
            | ProsePiece::Math(words)
            | ProsePiece::Citation { written: words, .. }
            | ProsePiece::Reference(words) => text += words,
        }
    }
    text
}

/// The pieces of a line of Markdown that is written at `offset` of a chapter.
pub(super) fn read_line(
    line: &str,
    chapter: &MappedText,
    offset: usize,
    options: ScanOptions,
) -> Vec<ProsePiece> {
    // After this, the parser cannot take a symbol such as `+` or `>` for the start of a block.
    const LEAD: &str = "x ";
    let mut text = chapter.empty_at(offset);
    text.push(&format!("{LEAD}{}", line.replace('\n', " ")), chapter, offset);
    let masked = MaskedText::new(&text, options.math);
    let mut passage = Passage::default();
    for (event, span) in dialect::events(&masked.text, options.dialect) {
        passage.notice(&event, &span, &masked);
    }
    trimmed(passage.pieces.get(1..).unwrap_or_default())
}

fn is_line_break(tag: &str) -> bool {
    tag.trim_end_matches([' ', '/', '>']).eq_ignore_ascii_case("<br")
}

fn trimmed(pieces: &[ProsePiece]) -> Vec<ProsePiece> {
    let start = pieces.iter().position(|piece| !piece.is_blank()).unwrap_or(0);
    let end = pieces.iter().rposition(|piece| !piece.is_blank()).map_or(0, |last| last + 1);
    pieces[start..end].to_vec()
}

/// All the running text of a chapter.
#[derive(Default)]
pub(super) struct Passage {
    pieces: Vec<ProsePiece>,
    /// For each piece, the start of the event that it came from. They never decrease.
    offsets: Vec<usize>,
    /// How many of each are open.
    emphases: usize,
    images_and_code_blocks: usize,
    /// The next number of each open list that has numbers.
    lists: Vec<Option<u64>>,
}

impl Passage {
    pub(super) fn notice(&mut self, event: &Event, span: &Span, masked: &MaskedText) {
        let at = span.start;
        match event {
            Event::Start(Tag::Image { .. } | Tag::CodeBlock(_)) => self.images_and_code_blocks += 1,
            Event::End(TagEnd::Image | TagEnd::CodeBlock) => self.images_and_code_blocks -= 1,
            _ if self.is_in_image_or_code() => {}
            Event::Text(text) => self.add_text(text, span, masked),
            Event::Code(code) => match dialect::inline_formula(code) {
                Some(formula) => self.push(at, ProsePiece::Formula(formula.to_owned())),
                None => self.push(at, ProsePiece::Code(code.to_string())),
            },
            Event::SoftBreak | Event::HardBreak => self.push(at, ProsePiece::Space),
            Event::InlineHtml(tag) if is_line_break(tag) => self.push(at, ProsePiece::Space),
            Event::Start(Tag::Emphasis | Tag::Strong) => self.emphases += 1,
            Event::End(TagEnd::Emphasis | TagEnd::Strong) => self.emphases -= 1,
            Event::Start(Tag::Link { dest_url, .. }) => {
                let has_no_words = masked.text[span.clone()].starts_with("[]");
                if has_no_words && let Some(target) = dest_url.strip_prefix("lap:") {
                    let id = target.split('#').next().unwrap_or_default();
                    self.push(at, ProsePiece::Reference(id.to_owned()));
                }
            }
            Event::Start(Tag::List(first)) => self.lists.push(*first),
            Event::End(TagEnd::List(_)) => self.lists.truncate(self.lists.len().saturating_sub(1)),
            Event::Start(Tag::Item) => self.start_item(at),
            Event::End(
                TagEnd::Paragraph
                | TagEnd::Item
                | TagEnd::TableCell
                | TagEnd::Heading(_)
                | TagEnd::DefinitionListTitle
                | TagEnd::DefinitionListDefinition,
            ) => self.push(at, ProsePiece::Break),
            _ => {}
        }
    }

    pub(super) fn is_in_image_or_code(&self) -> bool {
        self.images_and_code_blocks > 0
    }

    fn start_item(&mut self, at: usize) {
        self.push(at, ProsePiece::Break);
        let mut marker = "•".to_owned();
        if let Some(Some(number)) = self.lists.last_mut() {
            marker = format!("{number}.");
            *number += 1;
        }
        self.push(at, ProsePiece::Word(marker));
        self.push(at, ProsePiece::Space);
    }

    /// Takes the TeX in a text from under its mask.
    fn add_text(&mut self, text: &str, span: &Span, masked: &MaskedText) {
        let first = masked.pieces.partition_point(|math| math.span.start < span.start);
        let mut from = span.start;
        for math in masked.pieces[first..].iter().take_while(|math| math.span.end <= span.end) {
            self.add_words(from, &masked.text[from..math.span.start]);
            let is_display = math.form != MathForm::Inline;
            if is_display {
                self.push(math.span.start, ProsePiece::Space);
            }
            self.push(math.span.start, ProsePiece::Math(math.tex.as_str().to_owned()));
            from = math.span.end;
        }
        let rest = if from == span.start { text } else { &masked.text[from..span.end] };
        self.add_words(from, rest);
    }

    fn add_words(&mut self, at: usize, text: &str) {
        for part in text.split_inclusive([' ', '。']) {
            let word = part.trim_end_matches(' ');
            if !word.is_empty() && self.emphases > 0 {
                self.push(at, ProsePiece::Emphasised(word.to_owned()));
            } else if !word.is_empty() {
                self.push(at, ProsePiece::Word(word.to_owned()));
            }
            if word.len() < part.len() {
                self.push(at, ProsePiece::Space);
            }
        }
    }

    fn push(&mut self, at: usize, piece: ProsePiece) {
        if piece.is_blank() && self.pieces.last() == Some(&piece) {
            return;
        }
        self.offsets.push(at.max(self.offsets.last().copied().unwrap_or(0)));
        self.pieces.push(piece);
    }

    fn positions(&self, span: &Span) -> Span {
        let start = self.offsets.partition_point(|&offset| offset < span.start);
        start..self.offsets.partition_point(|&offset| offset < span.end).max(start)
    }

    /// As `positions`, without the end of a paragraph that ends there.
    fn positions_of_words(&self, span: &Span) -> Span {
        let mut positions = self.positions(span);
        if self.pieces[positions.clone()].last() == Some(&ProsePiece::Break) {
            positions.end -= 1;
        }
        positions
    }

    /// Puts one piece for what is written in this stretch of the chapter.
    pub(super) fn replace(&mut self, span: &Span, piece: ProsePiece) {
        let positions = self.positions_of_words(span);
        self.pieces.splice(positions.clone(), [piece]);
        self.offsets.splice(positions, [span.start]);
    }

    /// Takes out what is written in this stretch of the chapter, with the space before it.
    pub(super) fn omit(&mut self, span: &Span) {
        let mut positions = self.positions_of_words(span);
        if self.pieces[..positions.start].last() == Some(&ProsePiece::Space) {
            positions.start -= 1;
        }
        self.pieces.drain(positions.clone());
        self.offsets.drain(positions);
    }

    /// The text that is written in this stretch of the chapter.
    pub(super) fn within(&self, span: &Span) -> Vec<ProsePiece> {
        trimmed(&self.pieces[self.positions(span)])
    }

    /// The sentence that this stretch of the chapter is part of.
    pub(super) fn sentence_around(&self, span: &Span) -> Vec<ProsePiece> {
        let inside = self.positions(span);
        let earliest = inside.start.saturating_sub(LONGEST_HALF_SENTENCE);
        let latest = self.pieces.len().min(inside.end + LONGEST_HALF_SENTENCE);
        let start = (earliest..=inside.start).rfind(|&at| self.starts_sentence(at));
        let end = (inside.end.max(inside.start + 1)..latest).find(|&at| self.starts_sentence(at));
        trimmed(&self.pieces[start.unwrap_or(earliest)..end.unwrap_or(latest)])
    }

    fn starts_sentence(&self, position: usize) -> bool {
        let next = self.pieces.get(position).and_then(ProsePiece::word).unwrap_or_default();
        match &self.pieces[..position] {
            [] | [.., ProsePiece::Break] => true,
            [.., last, ProsePiece::Space] => {
                let word = last.word().unwrap_or_default().trim_end_matches([')', '"', '”']);
                word.ends_with(['.', '?', '!', '•'])
                    && !next.starts_with(|c: char| c.is_lowercase() || c.is_numeric())
            }
            [.., last] => last.word().is_some_and(|word| word.ends_with('。')),
        }
    }
}
