//! The blocks of a text that is not checked: an unlisted chapter, a copy of one, or a comment.
//!
//! Fences are found line by line, because whoever opens the file reads a block even where
//! Markdown would see none.

use std::path::{Path, PathBuf};

use crate::block;
use crate::block::BlockSettings;
use crate::book::blocks::{BlockFileAccess, SourceBlock};
use crate::book::chapter::Chapter;
use crate::markdown::Fence;
use crate::source::{FileReader, MappedText, paths};

/// What a list or a quote puts before a line.
const MARGIN: [char; 3] = [' ', '\t', '>'];

pub(super) fn has_fence(text: &str) -> bool {
    (text.contains("```") || text.contains("~~~"))
        && text.lines().filter_map(fence_in).any(|(_, info)| block::is_lap(info))
}

/// The run of backticks or tildes in a line, and all that follows it.
fn fence_in(line: &str) -> Option<(&str, &str)> {
    let start = [line.find("```"), line.find("~~~")].into_iter().flatten().min()?;
    let rest = line[start..].trim_start_matches(char::from(line.as_bytes()[start]));
    Some((&line[start..line.len() - rest.len()], rest))
}

/// The blocks of the file at `path`. In Markdown, one inside a longer fence is only an example.
pub(super) fn blocks(
    text: &MappedText,
    path: &Path,
    reader: &FileReader,
    settings: &BlockSettings,
) -> Vec<SourceBlock> {
    if !has_fence(text.as_str()) {
        return Vec::new();
    }
    let mut fences: Vec<Fence> = Vec::new();
    // The marks of the open block, and of the open fence of another language.
    let mut open: Option<&str> = None;
    let mut outer: Option<&str> = None;
    let mut end = 0;
    for line in text.as_str().split_inclusive('\n') {
        let start = end;
        end += line.len();
        match fence_in(line) {
            Some((marks, info)) if block::is_lap(info.trim()) => {
                if outer.is_none_or(|outer| marks.starts_with(outer)) {
                    let info_start = end - info.trim_start().len();
                    let info = text.slice(info_start..info_start + info.trim().len());
                    fences.push(Fence { span: start..end, info, body: text.empty_at(start) });
                    open = Some(marks);
                    outer = None;
                }
            }
            Some((marks, _)) if open.is_some_and(|open| marks.starts_with(open)) => open = None,
            Some((marks, rest)) if open.is_none() && paths::is_markdown(path) => match outer {
                Some(opening) if marks.starts_with(opening) => outer = None,
                None if !rest.contains(marks) => outer = Some(marks),
                _ => {}
            },
            _ => {
                if let Some(fence) = fences.last_mut().filter(|_| open.is_some()) {
                    let words = line.trim_start_matches(MARGIN);
                    fence.body.push(words, text, end - words.len());
                }
            }
        }
    }
    let folder = BlockFileAccess { beside: path, reader };
    fences.into_iter().map(|fence| SourceBlock::from_fence(fence, folder, settings)).collect()
}

/// The blocks of a chapter that Markdown does not see, such as those in a comment.
pub(super) fn commented_out(chapter: &Chapter, settings: &BlockSettings) -> Vec<SourceBlock> {
    if !chapter.parsed.may_hide_blocks {
        return Vec::new();
    }
    let document = &chapter.document;
    let checked = &chapter.parsed.blocks;
    let mut blocks = blocks(&document.text, &document.path, &document.reader, settings);
    blocks.retain(|block| {
        let next = checked.partition_point(|other| other.span.end <= block.span.start);
        checked.get(next).is_none_or(|other| other.span.start >= block.span.end)
    });
    blocks
}

/// The identities of the files that the commands of a block in the file at `path` name.
pub(super) fn inputs(block: &SourceBlock, path: &Path) -> Vec<PathBuf> {
    let body = block.content.as_ref().map_or("", MappedText::as_str);
    let mut inputs = Vec::new();
    for command in body.lines().filter(|line| line.contains("lap ")) {
        for word in command.split_whitespace() {
            let file = paths::folder_of(path).join(word.trim_matches(['"', '\'']));
            if file.is_file() {
                inputs.push(paths::resolved(&file));
            }
        }
    }
    inputs
}
