//! The two files that have the text of every chapter: the print page and the search index.
//!
//! They are written a few chapters at a time, so that a large book is never in memory as HTML.

use std::io::Write;

use rayon::prelude::*;

use super::file::SiteError;
use super::layout::Site;
use super::prose::Prose;
use super::search;
use crate::source::FileProblem;

/// Chapters that are made together, on all threads, while those before them are written.
const BATCH: usize = 4 * search::PART;

/// A file that any one thread may write to.
pub(super) type OpenFile<'a> = &'a mut (dyn Write + Send);

/// Where each of the files goes, if it is wanted.
pub(super) struct WholeBookFiles<'a> {
    pub(super) print: Option<OpenFile<'a>>,
    pub(super) search: Option<OpenFile<'a>>,
}

/// Is shown each chapter's index and prose, and may make something else of them.
pub(super) type ProseVisitor<'a> = &'a (dyn Fn(usize, &Prose) -> Result<(), FileProblem> + Sync);

/// What is made of each chapter.
#[derive(Clone, Copy)]
struct ProseUses<'a> {
    has_print: bool,
    has_search: bool,
    visit: ProseVisitor<'a>,
}

/// What one chapter gives to the files.
#[derive(Default)]
struct ChapterShare {
    print_section: String,
    search_entries: String,
}

/// What the chapters of one part of the search index give to the files.
#[derive(Default)]
struct PartShare {
    print_sections: Vec<String>,
    search_part: String,
}

impl Site {
    pub(super) fn write_whole_book(
        &self,
        mut files: WholeBookFiles,
        visit: ProseVisitor,
    ) -> Result<(), SiteError> {
        let uses = ProseUses {
            has_print: files.print.is_some(),
            has_search: files.search.is_some(),
            visit,
        };
        let (print_head, print_tail) =
            if uses.has_print { self.print_frame()? } else { Default::default() };
        write_to(&mut files.print, &print_head)?;
        write_to(&mut files.search, &search::head(&self.book))?;

        let chapters: Vec<usize> = (0..self.contents.chapters()).collect();
        let mut waiting = Vec::new();
        for batch in chapters.chunks(BATCH) {
            let (written, made) =
                rayon::join(|| files.write(waiting), || self.shares_of_batch(batch, uses));
            written?;
            waiting = made?;
        }
        files.write(waiting)?;
        write_to(&mut files.print, &print_tail)?;
        write_to(&mut files.search, search::TAIL)
    }

    /// The error is that of the first chapter to have one, whichever thread finds it.
    fn shares_of_batch(
        &self,
        batch: &[usize],
        uses: ProseUses,
    ) -> Result<Vec<PartShare>, SiteError> {
        let parts = batch.par_chunks(search::PART);
        let shares: Vec<_> = parts.map(|part| self.share_of_part(part, uses)).collect();
        shares.into_iter().collect()
    }

    fn share_of_part(&self, chapters: &[usize], uses: ProseUses) -> Result<PartShare, SiteError> {
        let shares: Vec<_> =
            chapters.par_iter().map(|&index| self.share_of_chapter(index, uses)).collect();
        let mut part = PartShare::default();
        let mut entries = Vec::new();
        for share in shares {
            let share = share?;
            part.print_sections.push(share.print_section);
            entries.push(share.search_entries);
        }
        if uses.has_search {
            part.search_part = search::part(&entries)?;
        }
        Ok(part)
    }

    fn share_of_chapter(&self, index: usize, uses: ProseUses) -> Result<ChapterShare, FileProblem> {
        let prose = self.prose(index);
        (uses.visit)(index, &prose)?;
        let mut share = ChapterShare::default();
        if uses.has_print {
            share.print_section = self.print_section(index, &prose);
        }
        if uses.has_search {
            share.search_entries = search::entries(self, index, &prose);
        }
        Ok(share)
    }
}

impl WholeBookFiles<'_> {
    fn write(&mut self, parts: Vec<PartShare>) -> Result<(), SiteError> {
        for part in parts {
            for section in &part.print_sections {
                write_to(&mut self.print, section)?;
            }
            write_to(&mut self.search, &part.search_part)?;
        }
        Ok(())
    }
}

fn write_to(file: &mut Option<OpenFile>, text: &str) -> Result<(), SiteError> {
    if let Some(file) = file {
        file.write_all(text.as_bytes())?;
    }
    Ok(())
}
