//! The pipeline for one chapter, among only the chapters whose names it mentions.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::kept_block::{BlockInputs, KeptBlock};
use super::lookup::BookLookup;
use super::names::{self, DeclaredName};
use crate::block::{BlockImports, OutputFormat};
use crate::book::blocks::{BlockContext, RenderedBlock, SourceBlock};
use crate::book::document::ChapterSource;
use crate::book::equations::EquationLabels;
use crate::book::findings::Findings;
use crate::book::lemmas::BookLemmas;
use crate::book::parsed_chapter::ParsedChapter;
use crate::book::references::IdTable;
use crate::book::theories::BookTheories;
use crate::book::{CheckOptions, check_options};
use crate::diagnostic::Code;
use crate::logic::notation::RuleScope;
use crate::markdown::IdLink;
use crate::source::{FileProblem, FileReader, MappedText};

/// A chapter that has been checked against the rest of its book as that last was.
///
/// It lacks the findings that need the whole book, such as those of links to pages.
pub(crate) struct EditedChapter {
    /// Its index in the book. A file that is no chapter comes after them all.
    pub(crate) position: usize,
    document: ChapterSource,
    parsed: Arc<ParsedChapter>,
    /// Its index in the excerpt, by which `lemmas` knows it.
    own: usize,
    lemmas: BookLemmas,
    /// For each block.
    imports: Vec<BlockImports>,
    pub(crate) findings: Findings,
    kept_blocks: FxHashMap<BlockInputs, KeptBlock>,
}

/// Some of a book's chapters, in their order.
#[derive(Default)]
struct BookExcerpt {
    documents: Vec<ChapterSource>,
    parsed: Vec<Arc<ParsedChapter>>,
    rendered: Vec<Vec<Arc<RenderedBlock>>>,
    /// The index of the edited one.
    own: usize,
}

impl EditedChapter {
    /// Checks the chapter that is or reads the file at `identity`, or else that file as one.
    /// `earlier` is a check with the same settings.
    pub(crate) fn check(
        lookup: &BookLookup,
        identity: &Path,
        reader: &FileReader,
        earlier: Option<&EditedChapter>,
    ) -> EditedChapter {
        let options = check_options(&lookup.book.config, OutputFormat::Nothing);
        let position = lookup.chapter_of(identity).unwrap_or(lookup.book.chapters.len());
        let document = match lookup.book.chapters.get(position).map(|chapter| &chapter.document) {
            Some(ChapterSource { path, address, number, .. }) => {
                ChapterSource::read(path, address, number.clone(), reader, options.warn)
            }
            None => ChapterSource::read(identity, identity, None, reader, options.warn),
        };
        let parsed = Arc::new(ParsedChapter::new(&document, options));
        let mut excerpt = BookExcerpt::around(lookup, position, &document, &parsed);
        let ids = IdTable::new(&excerpt.documents, &excerpt.parsed);
        let before = lookup.lemmas_before(position);
        let after = lookup.lemmas_after(position);
        let budget = options.settings.budget;
        let mut chapter = EditedChapter {
            position,
            document,
            parsed,
            own: excerpt.own,
            lemmas: BookLemmas::between(before, &ids, excerpt.own, after, budget),
            imports: Vec::new(),
            findings: Findings::default(),
            kept_blocks: FxHashMap::default(),
        };
        excerpt.rendered[excerpt.own] = chapter.evaluate(lookup, &ids, earlier, options);
        let mut parts = vec![chapter.document.findings.clone()];
        parts.push(chapter.check_prose(&ids, &excerpt.rendered, options).into());
        parts.push(std::mem::take(&mut chapter.findings));
        chapter.findings = parts.into_iter().collect();
        chapter
    }

    fn evaluate<'a>(
        &mut self,
        lookup: &BookLookup,
        ids: &'a IdTable<'a>,
        earlier: Option<&EditedChapter>,
        options: CheckOptions,
    ) -> Vec<Arc<RenderedBlock>> {
        let theories = BookTheories::new(ids);
        let mut all = Vec::new();
        for (index, block) in self.parsed.blocks.iter().enumerate() {
            let scope = self.lemmas.scope(self.own, index);
            let imports = theories.imports((self.own, index));
            let taken = imports.clone().unwrap_or_default();
            let inputs = BlockInputs {
                info: block.info.as_str().to_owned(),
                content: block.content.as_ref().map(|content| content.as_str().to_owned()),
                imports: taken.pack(),
                lemmas_of_book: lookup.lemma_fingerprint,
                lemmas_of_chapter: self.lemmas.fingerprint,
                lemmas_in_scope: scope.lemmas.len(),
            };
            let may_be_kept = imports.is_ok();
            self.imports.push(taken);
            let kept = earlier.filter(|_| may_be_kept).and_then(|it| it.kept_blocks.get(&inputs));
            if let Some(kept) = kept {
                self.findings.diagnostics.extend(kept.diagnostics(block));
                all.push(kept.rendered.clone());
                self.kept_blocks.insert(inputs, kept.clone());
                continue;
            }
            let context = BlockContext {
                anchor: ids.anchor(self.own, index),
                top: "",
                folder: self.document.folder(),
                scope,
                lemma_fingerprint: self.lemmas.fingerprint,
                imports,
                named: &|id: &str| ids.content(id),
            };
            let rendered = block.draw(options.settings, options.format, context);
            self.findings.diagnostics.extend_from_slice(&rendered.findings.diagnostics);
            self.findings.updates.extend_from_slice(&rendered.findings.updates);
            if may_be_kept && let Some(kept) = KeptBlock::new(block, &rendered) {
                self.kept_blocks.insert(inputs, kept);
            }
            all.push(rendered);
        }
        all
    }

    /// What is wrong outside the bodies of the blocks.
    fn check_prose(
        &self,
        ids: &IdTable,
        rendered: &[Vec<Arc<RenderedBlock>>],
        options: CheckOptions,
    ) -> Vec<FileProblem> {
        let mut found = Vec::new();
        found.extend(self.parsed.diagnostics.iter().map(|(_, diagnostic)| diagnostic.clone()));
        found.extend(ids.duplicates(self.own).map(|(_, diagnostic)| diagnostic));
        found.extend(self.lemmas.duplicates.iter().map(|(.., diagnostic)| diagnostic.clone()));
        let equations = ids.chapters.iter().map(|parsed| &parsed.equations[..]);
        let labels = EquationLabels::new(ids.documents, equations);
        for equation in &self.parsed.equations {
            for mut diagnostic in labels.finish(self.own, equation).1 {
                if diagnostic.problem.is_error() {
                    options.warn.apply_as(Code::MATH, &mut diagnostic.problem);
                }
                found.push(diagnostic);
            }
        }
        let words = &options.settings.words;
        for link in &self.parsed.references {
            if let Err(problem) = ids.resolve(self.own, link, rendered, options.format, words) {
                found.push(self.document.text.locate(problem));
            }
        }
        found
    }

    /// With its includes expanded.
    pub(crate) fn text(&self) -> &MappedText {
        &self.document.text
    }

    /// The file beside which its blocks look for others.
    pub(crate) fn path(&self) -> &Path {
        &self.document.path
    }

    pub(crate) fn links(&self) -> &[IdLink] {
        &self.parsed.references
    }

    pub(crate) fn names(&self) -> Vec<DeclaredName<'_>> {
        names::declared(&self.document, &self.parsed)
    }

    /// Each block, with what it gets from the book.
    pub(crate) fn blocks(
        &self,
    ) -> impl Iterator<Item = (&SourceBlock, RuleScope<'_>, &BlockImports)> {
        let blocks = self.parsed.blocks.iter().zip(&self.imports).enumerate();
        blocks.map(|(index, (block, imports))| (block, self.lemmas.scope(self.own, index), imports))
    }
}

impl BookExcerpt {
    /// An edited chapter at its `position`, among the chapters that it depends on.
    fn around(
        lookup: &BookLookup,
        position: usize,
        document: &ChapterSource,
        parsed: &Arc<ParsedChapter>,
    ) -> BookExcerpt {
        let mut excerpt = BookExcerpt::default();
        for index in needed_chapters(lookup, position, parsed) {
            if index == position {
                excerpt.own = excerpt.documents.len();
                excerpt.documents.push(document.clone());
                excerpt.parsed.push(parsed.clone());
                excerpt.rendered.push(Vec::new());
            } else {
                let chapter = &lookup.book.chapters[index];
                let rendered = chapter.edits.iter().filter_map(|edit| edit.insert.rendered());
                excerpt.documents.push(chapter.document.clone());
                excerpt.parsed.push(chapter.parsed.clone());
                excerpt.rendered.push(rendered.cloned().collect());
            }
        }
        excerpt
    }
}

/// The edited chapter, those with a name that it mentions, and those whose theories theirs extend.
fn needed_chapters(lookup: &BookLookup, position: usize, own: &ParsedChapter) -> BTreeSet<usize> {
    let mut needed = BTreeSet::from([position]);
    let mut pending = names::mentioned(own);
    while let Some(name) = pending.pop() {
        for &chapter in lookup.chapters_with(name) {
            if !needed.insert(chapter) {
                continue;
            }
            let blocks = lookup.book.chapters[chapter].parsed.blocks.iter();
            for theory in blocks.filter(|block| block.attributes.theory.is_some()) {
                pending.extend(theory.attributes.using.as_ref().map(|name| name.value.as_str()));
            }
        }
    }
    needed
}
