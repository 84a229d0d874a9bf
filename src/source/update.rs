//! `check --update`: rewrites stale lines of expected output, and no other byte of their files.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use super::decode::EncodedText;
use super::file::SourceFile;
use super::file_problem::FileProblem;
use super::paths;
use crate::diagnostic::Code;

/// One line of a file, and the lines that should stand in its place.
#[derive(Clone, Debug)]
pub(crate) struct OutputUpdate {
    pub(crate) file: Arc<SourceFile>,
    /// Where the line's own text starts, after the marks of any list or quote.
    pub(crate) offset: usize,
    pub(crate) lines: Vec<String>,
}

/// Applies the updates, and gives the name of each file that changed.
pub(crate) fn apply(updates: &[OutputUpdate]) -> (Vec<String>, Vec<FileProblem>) {
    let mut files = BTreeMap::<&Path, BTreeMap<usize, &OutputUpdate>>::new();
    for update in updates {
        let line = update.file.position(update.offset).line;
        files.entry(&update.file.identity).or_default().insert(line, update);
    }
    let mut changed = Vec::new();
    let mut errors = Vec::new();
    for (path, lines) in files {
        match rewrite(path, &lines) {
            Ok(()) => changed.push(paths::shown(path)),
            Err(error) => {
                let message = format!("cannot update `{}`: {error}", paths::shown(path));
                errors.push(FileProblem::about(path, Code::IO, message));
            }
        }
    }
    (changed, errors)
}

fn rewrite(path: &Path, updates: &BTreeMap<usize, &OutputUpdate>) -> io::Result<()> {
    let bytes = std::fs::read(path)?;
    let checked = updates.values().next().map(|update| &update.file.text);
    if SourceFile::decoded(path, bytes.clone()).ok().as_ref().map(|file| &file.text) != checked {
        return Err(io::Error::other("it changed while it was checked"));
    }
    let saved = EncodedText::new(&bytes).ok_or_else(unfit)?;
    let mut text = String::new();
    let mut ending = "\n";
    for (number, (line, end)) in (1..).zip(lines(&saved.text)) {
        ending = if end.is_empty() { ending } else { end };
        let Some(OutputUpdate { file, offset, lines }) = updates.get(&number) else {
            text.extend([line, end]);
            continue;
        };
        let margin = file.text[..*offset].rsplit('\n').next().unwrap_or_default();
        for (index, new) in lines.iter().enumerate() {
            text.extend([margin, new, if index + 1 == lines.len() { end } else { ending }]);
        }
    }
    replace(path, &saved.encode(&text).ok_or_else(unfit)?)
}

fn unfit() -> io::Error {
    io::Error::other("its encoding cannot hold the new text; save it as UTF-8")
}

/// Each line and its ending, which is LF, CRLF, CR or nothing.
fn lines(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let (line, rest) = text.split_at(text.find(['\n', '\r']).unwrap_or(text.len()));
        let end;
        (end, text) = rest.split_at(if rest.starts_with("\r\n") { 2 } else { rest.len().min(1) });
        (line.len() + end.len() > 0).then_some((line, end))
    })
}

/// Replaces an author's file in one step, so that no failure leaves half of it.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = paths::resolved(path);
    let permissions = path.metadata()?.permissions();
    if permissions.readonly() {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let mut staged = tempfile::NamedTempFile::new_in(paths::folder_of(&path))?;
    staged.write_all(bytes)?;
    staged.as_file().set_permissions(permissions)?;
    staged.persist(path).map(drop).map_err(|error| error.error)
}
