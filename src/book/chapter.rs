//! A checked chapter: its text, what was found in it, and what a reader gets in its place.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::blocks::{RenderedBlock, SourceBlock};
use super::citations::formatted::BookCitations;
use super::document::ChapterSource;
use super::findings::Findings;
use super::index::BookIndex;
use super::parsed_chapter::ParsedChapter;
use crate::diagnostic::Span;
use crate::markdown::MathForm;

/// A checked chapter.
pub(crate) struct Chapter {
    pub(crate) document: ChapterSource,
    pub(crate) parsed: Arc<ParsedChapter>,
    /// That of the whole book, which all its chapters share.
    pub(crate) index: Arc<BookIndex>,
    /// In the order of the text, and without overlap.
    pub(crate) edits: Vec<ChapterEdit>,
    /// Made when a link first asks for one.
    figures_by_anchor: OnceLock<FxHashMap<String, Arc<RenderedBlock>>>,
    pub(crate) findings: Findings,
    /// Those of the whole book, if it has a bibliography and there are pages to write.
    pub(crate) citations: Option<Arc<BookCitations>>,
}

/// A stretch of a chapter's text, and what a reader gets in its place.
pub(crate) struct ChapterEdit {
    pub(crate) span: Span,
    pub(crate) insert: Replacement,
}

/// What a reader gets in place of a stretch of a chapter.
pub(crate) enum Replacement {
    /// A block, with its position among the chapter's.
    Figure(usize, Arc<RenderedBlock>),
    Markdown(Arc<str>),
}

impl Replacement {
    pub(super) fn rendered(&self) -> Option<&Arc<RenderedBlock>> {
        if let Replacement::Figure(_, rendered) = self { Some(rendered) } else { None }
    }
}

impl Chapter {
    pub(super) fn new(
        document: ChapterSource,
        parsed: Arc<ParsedChapter>,
        index: Arc<BookIndex>,
        citations: Option<Arc<BookCitations>>,
        edits: Vec<ChapterEdit>,
        findings: Findings,
    ) -> Chapter {
        let figures_by_anchor = OnceLock::new();
        Chapter { document, parsed, index, edits, figures_by_anchor, findings, citations }
    }

    /// Each block, as it was found and as it was drawn.
    pub(crate) fn figures(&self) -> impl Iterator<Item = (&SourceBlock, &RenderedBlock)> {
        self.edits.iter().filter_map(|edit| match &edit.insert {
            Replacement::Figure(index, rendered) => {
                Some((&self.parsed.blocks[*index], &**rendered))
            }
            Replacement::Markdown(_) => None,
        })
    }

    /// Whether this is the id of one of its figures, or of a step in one.
    pub(crate) fn has_figure(&self, anchor: &str) -> bool {
        let (id, step) = match anchor.split_once(':') {
            Some((id, step)) => (id, Some(step)),
            None => (anchor, None),
        };
        let Some(figure) = self.figure_at(id) else { return false };
        let has_step = step.is_none_or(|step| step.parse().is_ok_and(|step| figure.has_step(step)));
        self.parsed.landmarks.has(id) && has_step
    }

    /// The first figure with this anchor, even one that we gave it for want of an id.
    pub(crate) fn figure_at(&self, anchor: &str) -> Option<&RenderedBlock> {
        if anchor.is_empty() {
            return None;
        }
        let figures = self.figures_by_anchor.get_or_init(|| {
            let mut figures = FxHashMap::default();
            for rendered in self.edits.iter().filter_map(|edit| edit.insert.rendered()) {
                figures.entry(rendered.anchor.clone()).or_insert_with(|| rendered.clone());
            }
            figures
        });
        figures.get(anchor).map(Arc::as_ref)
    }

    pub(crate) fn has_anchor(&self, anchor: &str) -> bool {
        ["", "top"].contains(&anchor)
            || self.parsed.landmarks.has(anchor)
            || self.has_figure(anchor)
    }

    /// Whether all that was found in this chapter holds of `document` too.
    pub(super) fn is_still(&self, document: &ChapterSource) -> bool {
        let own = &self.document;
        let reads_files = self.parsed.blocks.iter().any(|block| block.attributes.file.is_some());
        let includes = [own, document].iter().any(|one| !one.includes.directives.is_empty());
        let same_place = own.path == document.path
            && own.number == document.number
            && own.numbers_sections == document.numbers_sections;
        let old = own.text.as_str();
        let new = document.text.as_str();
        !reads_files && !includes && same_place && (std::ptr::eq(old, new) || old == new)
    }

    /// Whether the page has anything that our stylesheet sets.
    pub(crate) fn needs_style(&self) -> bool {
        self.needs_script()
            || (self.citations.is_some() && !self.edits.is_empty())
            || !self.parsed.list_markers.is_empty()
            || !self.parsed.inlines.is_empty()
            || !self.parsed.equations.is_empty()
    }

    pub(crate) fn needs_editor(&self) -> bool {
        self.parsed.blocks.iter().any(SourceBlock::is_live)
    }

    pub(crate) fn needs_script(&self) -> bool {
        self.parsed.blocks.iter().any(|block| !block.attributes.hidden)
            || self.parsed.equations.iter().any(|equation| equation.math.form != MathForm::Inline)
    }
}
