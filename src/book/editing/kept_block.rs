//! The result of a block, in a form that outlasts edits around it.

use std::sync::Arc;

use crate::book::blocks::{RenderedBlock, SourceBlock};
use crate::diagnostic::Problem;
use crate::source::{FileProblem, MappedText};

/// All that the result of a block depends on, unless it reads a file or another block.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct BlockInputs {
    pub(super) info: String,
    pub(super) content: Option<String>,
    pub(super) imports: String,
    /// The fingerprint of the author's rules as the whole book last had them.
    pub(super) lemmas_of_book: u64,
    /// The fingerprint of those that its chapter has now.
    pub(super) lemmas_of_chapter: u64,
    pub(super) lemmas_in_scope: usize,
}

/// A checked block. A search that has used up its budget need not do so at every keystroke.
#[derive(Clone)]
pub(super) struct KeptBlock {
    pub(super) rendered: Arc<RenderedBlock>,
    /// Their spans are in the info string.
    in_info: Vec<Problem>,
    /// Their spans are in the content.
    in_content: Vec<Problem>,
}

impl KeptBlock {
    /// `None` if the result has anything that lies outside the block.
    pub(super) fn new(block: &SourceBlock, rendered: &Arc<RenderedBlock>) -> Option<KeptBlock> {
        let reads_files = block.attributes.file.is_some() || !rendered.read.is_empty();
        if reads_files || !rendered.findings.updates.is_empty() {
            return None;
        }
        let mut kept =
            KeptBlock { rendered: rendered.clone(), in_info: Vec::new(), in_content: Vec::new() };
        for found in &rendered.findings.diagnostics {
            match within(&block.info, found) {
                Some(problem) => kept.in_info.push(problem),
                None => kept.in_content.push(within(block.content.as_ref()?, found)?),
            }
        }
        Some(kept)
    }

    /// Its problems, where the same block now stands.
    pub(super) fn diagnostics(&self, block: &SourceBlock) -> Vec<FileProblem> {
        let mut found = Vec::new();
        found.extend(self.in_info.iter().map(|problem| block.info.locate(problem.clone())));
        if let Some(content) = &block.content {
            found.extend(self.in_content.iter().map(|problem| content.locate(problem.clone())));
        }
        found
    }
}

/// The problem that `text` would locate as `found`, if there is one.
fn within(text: &MappedText, FileProblem { file, problem }: &FileProblem) -> Option<Problem> {
    let start = text.offset_of(&file.identity, problem.span.start)?;
    let span = start..text.offset_of(&file.identity, problem.span.end)?;
    let is_same = text.source_of(span.clone()).1 == problem.span;
    is_same.then(|| Problem { span, ..Problem::clone(problem) })
}
