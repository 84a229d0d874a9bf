//! Puts in a gloss or an entry the words that its links and citations have in their own chapter.

use std::cell::OnceCell;
use std::sync::Arc;

use crate::block::OutputFormat;
use crate::book::check_options::CheckOptions;
use crate::book::citations::formatted::BookCitations;
use crate::book::citations::runs;
use crate::book::references::IdTable;
use crate::markdown::{EntryName, ProsePiece};

/// What the whole book decides about the words of a gloss.
pub(super) struct GlossWording<'a> {
    ids: &'a IdTable<'a>,
    options: CheckOptions<'a>,
    /// Formatted when a gloss first has one.
    citations: OnceCell<Option<BookCitations>>,
}

impl<'a> GlossWording<'a> {
    pub(super) fn new(ids: &'a IdTable<'a>, options: CheckOptions<'a>) -> GlossWording<'a> {
        GlossWording { ids, options, citations: OnceCell::new() }
    }

    pub(super) fn worded(&self, gloss: &Arc<[ProsePiece]>, chapter: usize) -> Arc<[ProsePiece]> {
        let mut pieces = gloss.clone();
        for (index, piece) in gloss.iter().enumerate() {
            if let Some(words) = self.words_for(piece, chapter) {
                Arc::make_mut(&mut pieces)[index] = ProsePiece::Word(words);
            }
        }
        pieces
    }

    /// The name that a definition gives by itself, as its own page words it.
    pub(super) fn worded_name(&self, name: &EntryName, chapter: usize) -> EntryName {
        let pieces = self.worded(&name.pieces.as_slice().into(), chapter);
        EntryName::new(pieces.to_vec(), self.options.settings)
    }

    /// `None` if the piece stays as it is written.
    fn words_for(&self, piece: &ProsePiece, chapter: usize) -> Option<String> {
        match piece {
            ProsePiece::Reference(id) => self.ids.label(chapter, id, &self.options.settings.words),
            ProsePiece::Citation { position, .. } => {
                let placed = self.citations()?.citations[chapter].get(*position)?;
                let text = self.ids.documents[chapter].text.as_str();
                Some(runs::on_the_line(&placed.formatted.text, text))
            }
            _ => None,
        }
    }

    fn citations(&self) -> Option<&BookCitations> {
        let is_shown = !matches!(self.options.format, OutputFormat::Nothing);
        let bibliography = self.options.bibliography.filter(|_| is_shown)?;
        let IdTable { documents, chapters, .. } = self.ids;
        self.citations
            .get_or_init(|| BookCitations::new(documents, chapters, bibliography))
            .as_ref()
    }
}
