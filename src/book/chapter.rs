//! The pipeline: find the blocks, evaluate them in parallel, number them, resolve references.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::blocks::{Folder, Loaded};
use super::reader::{Reader, encoding_warning};
use super::references::{Ids, Reference};
use super::scan::{Scan, scan};
use super::{Diagnostic, File, Findings, Text, paths};
use crate::block::{self, Evaluated, Inline, Settings};
use crate::problem::Span;

/// A chapter before it is checked.
pub(super) struct Document {
    /// Files that its blocks name are looked for beside this one.
    pub(super) path: PathBuf,
    pub(super) text: Text,
    pub(super) number: Option<String>,
    pub(super) reader: Reader,
    /// What came up while it was read.
    pub(super) diagnostics: Vec<Diagnostic>,
}

/// A checked chapter. Spans are in `text`, and each list is in the order of the text.
pub(crate) struct Chapter {
    pub(crate) path: PathBuf,
    pub(crate) text: Text,
    /// From its front matter or its first heading.
    pub(crate) title: Option<String>,
    pub(crate) blocks: Vec<Block>,
    pub(crate) formulas: Vec<(Span, Inline)>,
    pub(crate) references: Vec<Reference>,
    pub(super) findings: Findings,
}

/// An evaluated block and its place in the book.
pub(crate) struct Block {
    /// The whole fence.
    pub(crate) span: Span,
    /// Unique in the book.
    pub(crate) anchor: String,
    /// Such as "Derivation 2.1".
    pub(crate) label: Option<String>,
    /// `None` only in a chapter with errors.
    pub(crate) evaluated: Option<Evaluated>,
    pub(super) hidden: bool,
}

/// A chapter whose blocks have been found.
pub(super) struct Found {
    document: Document,
    scan: Scan,
    pub(super) blocks: Vec<Loaded>,
}

/// Findings, each with the offset in the chapter that decides when it is told.
type Placed = Vec<(usize, Findings)>;

impl Document {
    /// A file that cannot be read gives an empty chapter with an error, and the run goes on.
    pub(super) fn read(path: &Path, number: Option<String>, reader: &Reader) -> Document {
        let (file, diagnostics) = match reader.text(path) {
            Ok(file) => (file.clone(), Vec::from_iter(encoding_warning(&file))),
            Err(error) => (Arc::new(File::new(path, String::new())), vec![error.into()]),
        };
        let (path, reader) = (path.to_owned(), reader.clone());
        Document { path, text: Text::whole(file), number, reader, diagnostics }
    }

    fn folder(&self) -> Folder<'_> {
        Folder { beside: &self.path, reader: &self.reader }
    }
}

/// Checks chapters that share their ids. The result does not depend on the number of threads.
pub(super) fn check(documents: Vec<Document>, settings: &Settings) -> Vec<Chapter> {
    let found: Vec<Found> = documents.into_par_iter().map(Found::new).collect();
    let ids = Ids::new(&found);
    let (blocks, placed): (Vec<Vec<Block>>, Vec<Placed>) = (found.par_iter().enumerate())
        .map(|(index, chapter)| chapter.evaluate(index, &ids, settings))
        .unzip();
    let references: Vec<Vec<_>> = (found.iter())
        .map(|chapter| chapter.scan.links.iter().map(|link| ids.resolve(link, &blocks)).collect())
        .collect();
    (found, blocks, references, placed)
        .into_par_iter()
        .map(|(found, blocks, references, placed)| {
            found.finish(blocks, references, placed, settings)
        })
        .collect()
}

impl Found {
    fn new(document: Document) -> Found {
        let mut scan = scan(&document.text);
        let fences = std::mem::take(&mut scan.fences).into_iter();
        let blocks = fences.map(|fence| Loaded::from_fence(fence, document.folder())).collect();
        Found { document, scan, blocks }
    }

    /// Evaluates and numbers the blocks of the chapter at `chapter`.
    fn evaluate(&self, chapter: usize, ids: &Ids, settings: &Settings) -> (Vec<Block>, Placed) {
        let results: Vec<_> = (self.blocks.par_iter())
            .map(|block| block.evaluate(settings, self.document.folder(), &|id| ids.content(id)))
            .collect();
        let prefix = self.document.number.as_ref().map_or(String::new(), |n| format!("{n}."));
        let mut counters = FxHashMap::<&str, usize>::default();
        let (mut blocks, mut placed) = (Vec::new(), Vec::new());
        for (index, (loaded, (evaluated, findings))) in self.blocks.iter().zip(results).enumerate()
        {
            let attributes = &loaded.attributes;
            let numbered =
                !attributes.hidden && (attributes.id.is_some() || attributes.title.is_some());
            let label = evaluated.as_ref().filter(|_| numbered).map(|evaluated| {
                let counter = counters.entry(evaluated.noun()).or_default();
                *counter += 1;
                format!("{} {prefix}{counter}", evaluated.noun())
            });
            let (span, hidden) = (loaded.span.clone(), attributes.hidden);
            placed.extend(
                ids.duplicate(chapter, index).map(|twice| (span.start, vec![twice].into())),
            );
            placed.push((span.start, findings));
            blocks.push(Block {
                span,
                anchor: ids.anchor(chapter, index),
                label,
                evaluated,
                hidden,
            });
        }
        (blocks, placed)
    }

    fn finish(
        self,
        blocks: Vec<Block>,
        resolved: Vec<Result<Reference, crate::problem::Problem>>,
        mut placed: Placed,
        settings: &Settings,
    ) -> Chapter {
        let Found { document: Document { path, text, diagnostics, .. }, scan, .. } = self;
        let mut formulas = Vec::new();
        for (span, formula) in scan.formulas {
            match block::inline(formula.as_str(), settings) {
                Ok(inline) => formulas.push((span, inline)),
                Err(problem) => placed.push((span.start, vec![formula.locate(problem)].into())),
            }
        }
        let mut problems = scan.problems;
        let references =
            resolved.into_iter().filter_map(|r| r.map_err(|p| problems.push(p)).ok()).collect();
        let located = problems.into_iter().map(|p| (p.span.start, vec![text.locate(p)].into()));
        placed.splice(..0, located);
        placed.sort_by_key(|&(offset, _)| offset);
        let used = [paths::resolved(&path)].into_iter().collect();
        let own = Findings { files: 1, used, ..diagnostics.into() };
        let findings = [own].into_iter().chain(placed.into_iter().map(|(_, part)| part)).collect();
        Chapter { path, text, title: scan.title, blocks, formulas, references, findings }
    }
}
