//! The ids of a book, and the `lap:` links to them.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::blocks::{RenderedBlock, SourceBlock};
use super::document::ChapterSource;
use super::parsed_chapter::ParsedChapter;
use super::sections::{self, HeadingTable};
use crate::block::{Located, NamedStructure, OutputFormat};
use crate::diagnostic::{Code, Problem, Span};
use crate::logic::semantics::is_structure;
use crate::markdown::{Heading, IdLink};
use crate::render::html::{escape, step_anchor};
use crate::render::words::{Phrase, Words};
use crate::source::{FileProblem, MappedText, paths};

/// A suggestion reads every id, so only this many unknown ids get one.
const SUGGESTIONS: usize = 100;

/// What has an id, by its position in its chapter.
#[derive(Clone, Copy, PartialEq, Eq)]
enum IdTarget {
    Block(usize),
    Theorem(usize),
}

/// Each id of a chapter with its owner, and with its place in the chapter's text.
fn written_ids(parsed: &ParsedChapter) -> Vec<(usize, &str, IdTarget)> {
    let mut ids = Vec::new();
    for (index, block) in parsed.blocks.iter().enumerate() {
        if let Some(id) = &block.attributes.id {
            ids.push((block.span.start, id.value.as_str(), IdTarget::Block(index)));
        }
    }
    for (index, theorem) in parsed.theorems.iter().enumerate() {
        if let Some(id) = &theorem.id {
            ids.push((theorem.before.start, id.value.as_str(), IdTarget::Theorem(index)));
        }
    }
    ids.sort_by_key(|&(offset, ..)| offset);
    ids
}

/// The chapter, and the block or theorem, that first claimed each id.
pub(crate) struct IdTable<'a> {
    pub(crate) documents: &'a [ChapterSource],
    pub(crate) chapters: &'a [Arc<ParsedChapter>],
    places: FxHashMap<&'a str, (usize, IdTarget)>,
    /// In the order of the book, which settles a tie between suggestions.
    names: Vec<&'a str>,
    /// Made when a link first names an id that no block or theorem has.
    headings: OnceLock<HeadingTable<'a>>,
    suggested: AtomicUsize,
}

impl<'a> IdTable<'a> {
    pub(crate) fn new(
        documents: &'a [ChapterSource],
        chapters: &'a [Arc<ParsedChapter>],
    ) -> IdTable<'a> {
        let mut places = FxHashMap::default();
        let mut names = Vec::new();
        for (chapter, parsed) in chapters.iter().enumerate() {
            for (_, id, owner) in written_ids(parsed) {
                places.entry(id).or_insert((chapter, owner));
                names.push(id);
            }
        }
        IdTable {
            documents,
            chapters,
            places,
            names,
            headings: OnceLock::new(),
            suggested: AtomicUsize::new(0),
        }
    }

    pub(super) fn block(&self, (chapter, index): (usize, usize)) -> &SourceBlock {
        &self.chapters[chapter].blocks[index]
    }

    pub(crate) fn content(&self, id: &str) -> Option<Result<MappedText, Problem>> {
        let &(chapter, IdTarget::Block(index)) = self.places.get(id)? else { return None };
        let block = self.block((chapter, index));
        if block.attributes.exercise {
            let message =
                format!("`{id}` is an exercise, and a command could give its solution away");
            return Some(Err(Problem::error(Code::MISSING_INPUT, 0..0, message)));
        }
        if let Some(theory) = &block.attributes.using
            && !block.content.as_ref().is_some_and(|content| is_structure(content.as_str()))
        {
            let message =
                format!("`{id}` uses the theory `{}`, which a command does not know", theory.value);
            return Some(Err(Problem::error(Code::MISSING_INPUT, 0..0, message)));
        }
        block.content.clone().map(Ok)
    }

    /// The structure block with this id.
    pub(super) fn structure(&self, id: &Located<String>) -> Result<NamedStructure, Problem> {
        let Some(&(chapter, owner)) = self.places.get(id.value.as_str()) else {
            let message = format!("no block has the id `{}`", id.value);
            let problem = Problem::error(Code::ATTRIBUTE, id.span.clone(), message);
            return Err(problem.suggest(&id.value, self.names.iter().copied()));
        };
        if let IdTarget::Block(index) = owner {
            let block = self.block((chapter, index));
            let text = block.content.as_ref().map_or("", MappedText::as_str);
            if block.proves_something() && !block.is_exercise() && is_structure(text) {
                return Ok(NamedStructure {
                    source: text.to_owned(),
                    link: self.link((chapter, index)),
                });
            }
        }
        let message = format!("`{}` is not a checked structure", id.value);
        Err(Problem::error(Code::ATTRIBUTE, id.span.clone(), message)
            .hint("a structure is a block that starts with `domain = {`"))
    }

    /// The address of a block from the top of the book, or nothing for a hidden one.
    pub(super) fn link(&self, (chapter, index): (usize, usize)) -> String {
        if self.block((chapter, index)).attributes.hidden {
            return String::new();
        }
        // This is where mdBook puts the page. Our own site corrects the link if it must.
        let page = paths::url(&self.documents[chapter].address.with_extension("html"));
        format!("{page}#{}", self.anchor(chapter, index))
    }

    /// The block's id, or else a name that no author has taken.
    pub(crate) fn anchor(&self, chapter: usize, index: usize) -> String {
        if let Some(id) = &self.block((chapter, index)).attributes.id {
            return id.value.clone();
        }
        let mut anchor = format!("lap-{}-{}", chapter + 1, index + 1);
        while self.places.contains_key(anchor.as_str()) {
            anchor.push('x');
        }
        anchor
    }

    /// An error for each id of the chapter that was taken earlier, with its offset.
    pub(crate) fn duplicates(&self, chapter: usize) -> impl Iterator<Item = (usize, FileProblem)> {
        written_ids(&self.chapters[chapter]).into_iter().filter_map(move |(offset, id, owner)| {
            let first = Some(self.places[id]).filter(|&first| first != (chapter, owner))?;
            let taken =
                Problem::error(Code::DUPLICATE_ID, 0..0, format!("the id `{id}` is already taken"));
            let first = self.at_id(first, taken.clone());
            let note = format!("it is first used at {}:{}", first.file.name, first.position().line);
            Some((offset, self.at_id((chapter, owner), taken.note(note))))
        })
    }

    /// Places a problem where an id is written.
    fn at_id(&self, (chapter, owner): (usize, IdTarget), problem: Problem) -> FileProblem {
        let parsed = &self.chapters[chapter];
        let prose = &self.documents[chapter].text;
        let (text, id) = match owner {
            IdTarget::Block(index) => {
                (&parsed.blocks[index].info, &parsed.blocks[index].attributes.id)
            }
            IdTarget::Theorem(index) => (prose, &parsed.theorems[index].id),
        };
        text.locate(Problem { span: id.as_ref().map_or(0..0, |id| id.span.clone()), ..problem })
    }

    /// The part of a link to replace, and the Markdown that makes it an ordinary link. Call this
    /// in the order of the book, so that the same links get suggestions in every run.
    pub(crate) fn resolve(
        &self,
        from: usize,
        reference: &IdLink,
        rendered: &[Vec<Arc<RenderedBlock>>],
        format: OutputFormat,
        words: &Words,
    ) -> Result<(Span, String), Problem> {
        let IdLink { span, id, step, .. } = reference;
        let Some(&(chapter, owner)) = self.places.get(id.as_str()) else {
            let (chapter, heading) = self.cited_heading(from, reference)?;
            let name = sections::label(heading, &self.documents[chapter], words);
            return Ok(self.link_edit(reference, from, chapter, id, &name));
        };
        let (mut name, figure) = match owner {
            IdTarget::Theorem(index) => {
                (self.chapters[chapter].theorems[index].label.clone(), None)
            }
            IdTarget::Block(index) => {
                let Some(label) = self.block((chapter, index)).label.clone() else {
                    let message =
                        format!("the block `{id}` is hidden, so a link cannot lead to it");
                    return Err(broken_reference(span, message));
                };
                (label, Some(&rendered[chapter][index]))
            }
        };
        let mut anchor = id.clone();
        if let Some(step) = step {
            let has_lines = match owner {
                IdTarget::Block(index) => self.block((chapter, index)).system.has_fitch_proofs(),
                IdTarget::Theorem(_) => false,
            };
            let label = match (step.parse::<u64>(), figure) {
                (Ok(label), Some(figure)) if figure.has_step(label) => label,
                _ => {
                    let noun = if has_lines { "line" } else { "step" };
                    return Err(broken_reference(span, format!("`{id}` has no {noun} `{step}`")));
                }
            };
            let phrase = if has_lines { Phrase::LineOfFigure } else { Phrase::StepOfFigure };
            name = words.fill(phrase, &[("figure", &name), ("number", &label)]);
            // Text has no place for the anchor of a step.
            if !matches!(format, OutputFormat::Text) {
                anchor = step_anchor(id, label);
            }
        }
        Ok(self.link_edit(reference, from, chapter, &anchor, &name))
    }

    /// What a link from a chapter calls the owner of an id, if it has a label.
    pub(super) fn label(&self, from: usize, id: &str, words: &Words) -> Option<String> {
        match self.places.get(id) {
            Some(&(chapter, IdTarget::Block(index))) => self.block((chapter, index)).label.clone(),
            Some(&(chapter, IdTarget::Theorem(index))) => {
                Some(self.chapters[chapter].theorems[index].label.clone())
            }
            None => {
                let &(chapter, heading) = self.headings().candidates(id, from).first()?;
                Some(sections::label(heading, &self.documents[chapter], words))
            }
        }
    }

    fn headings(&self) -> &HeadingTable<'a> {
        let chapters = self.chapters.iter().map(|parsed| &parsed.landmarks.headings[..]);
        self.headings.get_or_init(|| HeadingTable::new(chapters))
    }

    /// The one heading that a link names, with its chapter.
    fn cited_heading(
        &self,
        from: usize,
        IdLink { span, id, step, .. }: &IdLink,
    ) -> Result<(usize, &'a Heading), Problem> {
        match (self.headings().candidates(id, from), step) {
            ([], _) => {
                let message = format!("no block, theorem or heading has the id `{id}`");
                let problem = broken_reference(span, message);
                if self.suggested.fetch_add(1, Ordering::Relaxed) >= SUGGESTIONS {
                    return Err(problem);
                }
                Err(problem.suggest(id, self.names.iter().copied().chain(self.headings().ids())))
            }
            ([only], None) => Ok(*only),
            ([_], Some(step)) => Err(broken_reference(
                span,
                format!("`{id}` is a heading, and has no step `{step}`"),
            )),
            ([(first, _), (second, _), ..], _) => {
                let first = paths::url(&self.documents[*first].address);
                let second = paths::url(&self.documents[*second].address);
                let message = format!("more than one chapter has a heading with the id `{id}`");
                Err(broken_reference(span, message)
                    .note(format!("`{first}` has one, and so has `{second}`"))
                    .hint("give the heading an id of its own, as in `## Title {#my-id}`"))
            }
        }
    }

    /// `name` is what the link says if it has no words of its own.
    fn link_edit(
        &self,
        IdLink { span, words_end, title, .. }: &IdLink,
        from: usize,
        to: usize,
        anchor: &str,
        name: &str,
    ) -> (Span, String) {
        let mut target = self.documents[from].link_to(&self.documents[to], anchor);
        if !title.is_empty() {
            target = format!("{target} \"{}\"", escape(title));
        }
        match words_end {
            Some(end) => (*end..span.end, format!("]({target})")),
            None => (span.clone(), format!("[{}]({target})", escape(name))),
        }
    }
}

fn broken_reference(span: &Span, message: String) -> Problem {
    Problem::error(Code::BROKEN_REFERENCE, span.clone(), message)
}
