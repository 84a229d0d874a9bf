//! The pipeline: find the blocks, number them, evaluate them in parallel, resolve references.

use std::sync::Arc;

use rayon::prelude::*;

use super::blocks::{Drawn, Loaded};
use super::found::Found;
use super::references::Ids;
use super::{Document, Findings};
use crate::block::{Medium, Settings};
use crate::problem::Span;

/// A checked chapter.
pub(crate) struct Chapter {
    pub(crate) document: Document,
    pub(crate) found: Arc<Found>,
    /// In the order of the text, and without overlap.
    pub(crate) edits: Vec<Edit>,
    pub(super) findings: Findings,
}

/// A stretch of a chapter's text, and what a reader gets in its place.
pub(crate) struct Edit {
    pub(crate) span: Span,
    pub(crate) insert: Insert,
}

pub(crate) enum Insert {
    /// A block, with its position among the chapter's.
    Figure(usize, Arc<Drawn>),
    Markdown(Arc<str>),
}

impl Chapter {
    /// Each block, as it was found and as it was drawn.
    pub(crate) fn figures(&self) -> impl Iterator<Item = (&Loaded, &Drawn)> {
        self.edits.iter().filter_map(|edit| match &edit.insert {
            Insert::Figure(index, drawn) => Some((&self.found.blocks[*index], &**drawn)),
            Insert::Markdown(_) => None,
        })
    }
    /// Whether the page has anything that our stylesheet sets.
    pub(crate) fn needs_style(&self) -> bool {
        self.needs_script() || !self.found.inlines.is_empty()
    }

    pub(crate) fn needs_script(&self) -> bool {
        self.found.blocks.iter().any(|block| !block.attributes.hidden)
    }
}

/// Checks chapters that share their ids. The result does not depend on the number of threads.
pub(super) fn check(documents: Vec<Document>, settings: &Settings, medium: Medium) -> Vec<Chapter> {
    let found: Vec<Arc<Found>> = documents
        .par_iter()
        .map(|document| Found::new(document, settings, medium).into())
        .collect();
    let ids = Ids::new(&documents, &found);
    let evaluate = |(chapter, (document, found)): (usize, (&Document, &Arc<Found>))| {
        let blocks = found.blocks.par_iter().enumerate();
        let drawn = blocks.map(|(index, block)| {
            let anchor = ids.anchor(chapter, index);
            block.draw(settings, medium, &anchor, document.folder(), &|id| ids.content(id))
        });
        drawn.collect()
    };
    let drawn: Vec<Vec<Arc<Drawn>>> =
        documents.par_iter().zip(&found).enumerate().map(evaluate).collect();
    let finished: Vec<_> =
        (0..documents.len()).map(|chapter| finish(chapter, &ids, &drawn, medium)).collect();
    let chapters = documents.into_iter().zip(found).zip(finished);
    chapters
        .map(|((document, found), (edits, findings))| Chapter { document, found, edits, findings })
        .collect()
}

/// All the edits of a chapter and all that is to be said of it, in the order of its text.
fn finish(
    chapter: usize,
    ids: &Ids,
    drawn: &[Vec<Arc<Drawn>>],
    medium: Medium,
) -> (Vec<Edit>, Findings) {
    let (document, found) = (&ids.documents[chapter], &ids.chapters[chapter]);
    let markdown = |span: &Span, text| Edit { span: span.clone(), insert: Insert::Markdown(text) };
    let mut edits: Vec<_> =
        found.inlines.iter().map(|(span, text)| markdown(span, text.clone())).collect();
    let mut told: Vec<(usize, Findings)> = Vec::new();
    let mut tell = |offset, diagnostic| told.push((offset, vec![diagnostic].into()));
    found.diagnostics.iter().for_each(|(offset, diagnostic)| tell(*offset, diagnostic.clone()));
    ids.duplicates(chapter).for_each(|(offset, diagnostic)| tell(offset, diagnostic));
    for reference in &found.references {
        match ids.resolve(chapter, reference, drawn, medium) {
            Ok((span, link)) => edits.push(markdown(&span, link.into())),
            Err(problem) => tell(problem.span.start, document.text.locate(problem)),
        }
    }
    for (index, (block, drawn)) in found.blocks.iter().zip(&drawn[chapter]).enumerate() {
        told.push((block.span.start, drawn.findings.clone()));
        edits.push(Edit { span: block.span.clone(), insert: Insert::Figure(index, drawn.clone()) });
    }
    edits.sort_by_key(|edit| edit.span.start);
    told.sort_by_key(|&(offset, _)| offset);
    let parts = told.into_iter().map(|(_, part)| part);
    (edits, [document.findings.clone()].into_iter().chain(parts).collect())
}
