//! The title of a term's link, which names its entry: `"key @ main > sub; see other"`.

use unicode_normalization::UnicodeNormalization;

use super::text::{self, ProsePiece};
use crate::block::BlockSettings;
use crate::markdown::scan::ScanOptions;
use crate::source::MappedText;

/// An entry, a sub-entry and a sub-sub-entry.
const MOST_LEVELS: usize = 3;

/// One level of an entry of the index.
#[derive(Clone, Default)]
pub(crate) struct EntryName {
    pub(crate) pieces: Vec<ProsePiece>,
    /// The pieces without their markup.
    pub(crate) plain: String,
    /// What it is sorted by, if not by `plain`.
    pub(crate) sort_key: Option<String>,
}

impl EntryName {
    /// Emphasis belongs to the place where a term is written, and is no part of its name.
    pub(crate) fn new(mut pieces: Vec<ProsePiece>, settings: &BlockSettings) -> EntryName {
        for piece in &mut pieces {
            if let ProsePiece::Emphasised(word) = piece {
                *piece = ProsePiece::Word(std::mem::take(word));
            }
        }
        EntryName { plain: text::plain(&pieces, settings), pieces, sort_key: None }
    }

    /// What two spellings of one entry share. A capital that only starts a word does not count.
    pub(crate) fn identity(&self) -> String {
        let name: String = self.plain.replace('’', "'").nfc().collect();
        let mut letters = name.chars();
        let Some(first) = letters.next() else { return name };
        let rest = letters.as_str();
        if matches!(self.pieces[0], ProsePiece::Word(_)) && rest.starts_with(char::is_lowercase) {
            return first.to_lowercase().chain(letters).collect();
        }
        name
    }
}

/// What a title says.
pub(super) struct WrittenEntry {
    /// From the main entry down.
    pub(super) path: Vec<EntryName>,
    /// The entry that a reader is sent to. Empty if there is none.
    pub(super) see: Vec<EntryName>,
}

/// Reads the entries that are written at one place of a chapter.
pub(super) struct EntryReader<'a> {
    pub(super) chapter: &'a MappedText,
    pub(super) offset: usize,
    pub(super) options: ScanOptions<'a>,
    pub(super) settings: &'a BlockSettings,
}

impl EntryReader<'_> {
    /// `words` are those of the link, which stand in for a name that the title leaves out.
    pub(super) fn entry(&self, title: &str, words: &[ProsePiece]) -> Result<WrittenEntry, String> {
        let Some((own, other)) = title.split_once("; see ") else {
            return Ok(WrittenEntry { path: self.path(title, words)?, see: Vec::new() });
        };
        let other = other.strip_prefix("also ").unwrap_or(other);
        Ok(WrittenEntry { path: self.path(own, words)?, see: self.path(other, &[])? })
    }

    fn path(&self, written: &str, words: &[ProsePiece]) -> Result<Vec<EntryName>, String> {
        let pieces = text::read_line(written, self.chapter, self.offset, self.options);
        let levels = split_at_sign(&pieces, ">");
        if levels.len() > MOST_LEVELS {
            return Err(format!("an entry of the index has at most {MOST_LEVELS} levels"));
        }
        levels.into_iter().map(|level| self.name(level, words)).collect()
    }

    fn name(&self, level: &[ProsePiece], words: &[ProsePiece]) -> Result<EntryName, String> {
        let (key, written) = match split_at_sign(level, "@")[..] {
            [written] => (&[][..], written),
            [key, written] => (key, written),
            _ => return Err("a name in the index has at most one key to sort it by".to_owned()),
        };
        let shown = if written.is_empty() { words } else { written };
        if shown.is_empty() {
            return Err("this entry of the index has no name".to_owned());
        }
        let sort_key = (!key.is_empty()).then(|| text::plain(key, self.settings));
        Ok(EntryName { sort_key, ..EntryName::new(shown.to_vec(), self.settings) })
    }
}

/// The parts between the signs that stand alone, without the spaces at their ends. A sign with
/// nothing else beside it is a symbol to be indexed.
fn split_at_sign<'p>(pieces: &'p [ProsePiece], sign: &str) -> Vec<&'p [ProsePiece]> {
    let pieces = without_spaces(pieces);
    let mut parts = Vec::new();
    let mut start = 0;
    for (at, piece) in pieces.iter().enumerate() {
        let stands_alone = is_gap(pieces[..at].last()) && is_gap(pieces.get(at + 1));
        if pieces.len() > 1 && stands_alone && matches!(piece, ProsePiece::Word(w) if w == sign) {
            parts.push(without_spaces(&pieces[start..at]));
            start = at + 1;
        }
    }
    parts.push(without_spaces(&pieces[start..]));
    parts
}

/// Whether what stands beside a piece is a space, or nothing.
fn is_gap(neighbour: Option<&ProsePiece>) -> bool {
    neighbour.is_none_or(|piece| *piece == ProsePiece::Space)
}

fn without_spaces(pieces: &[ProsePiece]) -> &[ProsePiece] {
    let pieces = pieces.strip_prefix(&[ProsePiece::Space]).unwrap_or(pieces);
    pieces.strip_suffix(&[ProsePiece::Space]).unwrap_or(pieces)
}
