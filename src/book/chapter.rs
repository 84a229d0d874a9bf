//! The pipeline: find the blocks, number them, evaluate them in parallel, resolve references.

use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::blocks::{BlockContext, RenderedBlock, SourceBlock};
use super::config::excuses::WarnSetting;
use super::document::ChapterSource;
use super::equations::EquationLabels;
use super::findings::Findings;
use super::lemmas::BookLemmas;
use super::parsed_chapter::ParsedChapter;
use super::references::IdTable;
use crate::block::{BlockSettings, OutputFormat};
use crate::diagnostic::{Code, Span};
use crate::markdown::{Macros, MathForm, ScanOptions};
use crate::source::paths;

/// How chapters are read, and what for.
#[derive(Clone, Copy)]
pub(crate) struct CheckOptions<'a> {
    pub(crate) settings: &'a BlockSettings,
    pub(crate) scan: ScanOptions<'a>,
    pub(crate) macros: &'a Macros,
    pub(crate) excuses: &'a WarnSetting,
    pub(crate) medium: OutputFormat,
}

/// A checked chapter.
pub(crate) struct Chapter {
    pub(crate) document: ChapterSource,
    pub(crate) found: Arc<ParsedChapter>,
    /// In the order of the text, and without overlap.
    pub(crate) edits: Vec<ChapterEdit>,
    /// The position in `edits` of the figure with each anchor.
    figure_edits: FxHashMap<String, usize>,
    pub(crate) findings: Findings,
}

/// A stretch of a chapter's text, and what a reader gets in its place.
pub(crate) struct ChapterEdit {
    pub(crate) span: Span,
    pub(crate) insert: Replacement,
}

pub(crate) enum Replacement {
    /// A block, with its position among the chapter's.
    Figure(usize, Arc<RenderedBlock>),
    Markdown(Arc<str>),
}

impl Replacement {
    fn drawn(&self) -> Option<&Arc<RenderedBlock>> {
        if let Replacement::Figure(_, drawn) = self { Some(drawn) } else { None }
    }
}

impl Chapter {
    fn new(
        document: ChapterSource,
        found: Arc<ParsedChapter>,
        edits: Vec<ChapterEdit>,
        findings: Findings,
    ) -> Chapter {
        let mut figure_edits = FxHashMap::default();
        for (index, edit) in edits.iter().enumerate() {
            if let Some(drawn) = edit.insert.drawn() {
                figure_edits.entry(drawn.anchor.clone()).or_insert(index);
            }
        }
        Chapter { document, found, edits, figure_edits, findings }
    }

    /// Each block, as it was found and as it was drawn.
    pub(crate) fn figures(&self) -> impl Iterator<Item = (&SourceBlock, &RenderedBlock)> {
        self.edits.iter().filter_map(|edit| match &edit.insert {
            Replacement::Figure(index, drawn) => Some((&self.found.blocks[*index], &**drawn)),
            Replacement::Markdown(_) => None,
        })
    }
    /// Whether this is the id of one of its figures, or of a step in one.
    pub(crate) fn has_figure(&self, anchor: &str) -> bool {
        let (id, step) =
            anchor.split_once(':').map_or((anchor, None), |(id, step)| (id, Some(step)));
        let has_step = |drawn: &RenderedBlock| {
            step.is_none_or(|step| step.parse().is_ok_and(|step| drawn.has_step(step)))
        };
        let figure = self.figure_edits.get(id).and_then(|&index| self.edits[index].insert.drawn());
        self.found.landmarks.has(id) && figure.is_some_and(|drawn| has_step(drawn))
    }

    pub(crate) fn has_anchor(&self, anchor: &str) -> bool {
        ["", "top"].contains(&anchor) || self.found.landmarks.has(anchor) || self.has_figure(anchor)
    }

    /// Whether all that was found in this chapter holds of `document` too.
    fn is_still(&self, document: &ChapterSource) -> bool {
        let own = &self.document;
        let reads_files = self.found.blocks.iter().any(|block| block.attributes.file.is_some());
        let includes = [own, document].iter().any(|one| !one.includes.directives.is_empty());
        let same_place = own.path == document.path && own.number == document.number;
        !reads_files && !includes && same_place && own.text.as_str() == document.text.as_str()
    }

    /// Whether the page has anything that our stylesheet sets.
    pub(crate) fn needs_style(&self) -> bool {
        self.needs_script() || !self.found.inlines.is_empty() || !self.found.equations.is_empty()
    }

    pub(crate) fn needs_editor(&self) -> bool {
        self.found.blocks.iter().any(SourceBlock::is_live)
    }

    pub(crate) fn needs_script(&self) -> bool {
        self.found.blocks.iter().any(|block| !block.attributes.hidden)
            || self.found.equations.iter().any(|equation| equation.math.form != MathForm::Inline)
    }
}

/// Checks chapters that share their ids. The result does not depend on the number of threads.
///
/// `earlier` are the chapters of a check with the same purpose. What cannot have changed is
/// taken from them.
pub(crate) fn check(
    documents: Vec<ChapterSource>,
    purpose: CheckOptions,
    earlier: &[Chapter],
) -> Vec<Chapter> {
    let CheckOptions { settings, medium, .. } = purpose;
    let find = |(index, document): (usize, &ChapterSource)| {
        let same = earlier.get(index).filter(|chapter| chapter.is_still(document));
        (
            same.map_or_else(|| ParsedChapter::new(document, purpose).into(), |c| c.found.clone()),
            same,
        )
    };
    let (found, same): (Vec<Arc<ParsedChapter>>, Vec<_>) =
        documents.par_iter().enumerate().map(find).unzip();
    let ids = IdTable::new(&documents, &found);
    let lemmas = BookLemmas::new(&ids);
    let evaluate = |chapter: usize| {
        let edits = same[chapter].iter().flat_map(|same| &same.edits);
        let kept: Vec<_> = edits.filter_map(|edit| edit.insert.drawn()).collect();
        let (document, named) = (&documents[chapter], |id: &str| ids.content(id));
        let top = &paths::url_of_top(&document.address);
        let drawn = found[chapter].blocks.par_iter().enumerate().map(|(index, block)| {
            let (anchor, scope) = (ids.anchor(chapter, index), lemmas.scope(chapter, index));
            let setting =
                BlockContext { anchor, top, folder: document.folder(), scope, named: &named };
            match kept.get(index).filter(|kept| kept.holds_in(&setting)) {
                Some(&kept) => kept.clone(),
                None => block.draw(settings, medium, setting),
            }
        });
        drawn.collect()
    };
    let drawn: Vec<Vec<Arc<RenderedBlock>>> =
        (0..documents.len()).into_par_iter().map(evaluate).collect();
    let labels = EquationLabels::new(&documents, found.iter().map(|found| &found.equations[..]));
    let finished: Vec<_> = (0..documents.len())
        .map(|chapter| finish(chapter, &ids, &lemmas, &labels, &drawn, purpose))
        .collect();
    let chapters = documents.into_iter().zip(found).zip(finished);
    chapters
        .map(|((document, found), (edits, findings))| {
            Chapter::new(document, found, edits, findings)
        })
        .collect()
}

/// All the edits of a chapter and all that is to be said of it, in the order of its text.
fn finish(
    chapter: usize,
    ids: &IdTable,
    lemmas: &BookLemmas,
    labels: &EquationLabels,
    drawn: &[Vec<Arc<RenderedBlock>>],
    purpose: CheckOptions,
) -> (Vec<ChapterEdit>, Findings) {
    let medium = purpose.medium;
    let (document, found) = (&ids.documents[chapter], &ids.chapters[chapter]);
    let markdown =
        |span: &Span, text| ChapterEdit { span: span.clone(), insert: Replacement::Markdown(text) };
    let mut edits: Vec<_> =
        found.inlines.iter().map(|(span, text)| markdown(span, text.clone())).collect();
    let mut told: Vec<(usize, Findings)> = Vec::new();
    let mut tell = |offset, diagnostic| told.push((offset, vec![diagnostic].into()));
    found.diagnostics.iter().for_each(|(offset, diagnostic)| tell(*offset, diagnostic.clone()));
    ids.duplicates(chapter).for_each(|(offset, diagnostic)| tell(offset, diagnostic));
    for (_, offset, diagnostic) in lemmas.duplicates.iter().filter(|(at, ..)| *at == chapter) {
        tell(*offset, diagnostic.clone());
    }
    for equation in &found.equations {
        let (html, diagnostics) = labels.finish(chapter, equation);
        // Other renderers know TeX better than they know MathML.
        if !matches!(medium, OutputFormat::Text) {
            edits.push(markdown(&equation.math.span, html.into()));
        }
        for mut diagnostic in diagnostics {
            if diagnostic.problem.is_error() {
                purpose.excuses.apply_as(Code::MATH, &mut diagnostic.problem);
            }
            tell(equation.math.span.start, diagnostic);
        }
    }
    for reference in &found.references {
        match ids.resolve(chapter, reference, drawn, medium) {
            Ok((span, link)) => edits.push(markdown(&span, link.into())),
            Err(problem) => tell(problem.span.start, document.text.locate(problem)),
        }
    }
    for (index, (block, drawn)) in found.blocks.iter().zip(&drawn[chapter]).enumerate() {
        told.push((block.span.start, drawn.findings.clone()));
        edits.push(ChapterEdit {
            span: block.span.clone(),
            insert: Replacement::Figure(index, drawn.clone()),
        });
    }
    edits.sort_by_key(|edit| edit.span.start);
    // The end of a theorem's title may lie inside a formula that goes on below.
    edits.dedup_by(|next, edit| next.span.start < edit.span.end);
    told.sort_by_key(|&(offset, _)| offset);
    let parts = told.into_iter().map(|(_, part)| part);
    (edits, [document.findings.clone()].into_iter().chain(parts).collect())
}
