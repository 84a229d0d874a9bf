//! Writing all the files of a site to a folder.

use std::io::Write;
use std::path::Path;

use rayon::prelude::*;

use super::file::{SiteError, SiteFile};
use super::folder::OutputFolder;
use super::layout::Site;
use super::prose::Prose;
use super::whole_book::{OpenFile, WholeBookFiles};
use crate::source::FileProblem;

/// The positions among a site's files of those that are made from the chapters' prose.
struct ProseFiles {
    print: Option<usize>,
    search: Option<usize>,
    /// For each chapter. The first may also be the site's index.
    pages: Vec<Vec<usize>>,
}

impl Site {
    /// On failure the earlier site is left as it was.
    pub(crate) fn write(&self, folder: &Path) -> Result<(), FileProblem> {
        let output = OutputFolder::open(folder, &self.book.config)?;
        let pages = vec![Vec::new(); self.contents.chapters()];
        let mut of_prose = ProseFiles { print: None, search: None, pages };
        let mut others = Vec::new();
        for (position, (_, content)) in self.files.iter().enumerate() {
            match content {
                SiteFile::Print => of_prose.print = Some(position),
                SiteFile::Search => of_prose.search = Some(position),
                SiteFile::Chapter(chapter) => of_prose.pages[*chapter].push(position),
                _ => others.push(position),
            }
        }
        let (prose_result, other_failure) = rayon::join(
            || self.stage_prose(&of_prose, &output),
            || others.par_iter().find_map_first(|&position| self.stage(position, &output).err()),
        );
        match prose_result.err().or(other_failure) {
            Some(SiteError::Source(problem)) => return Err(problem),
            Some(SiteError::Output(error)) => return Err(output.failed(error)),
            None => {}
        }
        let paths: Vec<&Path> = self.files.iter().map(|(path, _)| path.as_path()).collect();
        output.commit(&paths)
    }

    /// Writes one of the site's files to the staging folder.
    fn stage(&self, position: usize, output: &OutputFolder) -> Result<(), SiteError> {
        let (path, content) = &self.files[position];
        self.write_file(path, content, &mut output.create(position)?)
    }

    /// Makes each chapter's prose once, for its page, the print page and the search.
    fn stage_prose(&self, files: &ProseFiles, output: &OutputFolder) -> Result<(), SiteError> {
        let mut print = files.print.map(|position| output.create(position)).transpose()?;
        let mut search = files.search.map(|position| output.create(position)).transpose()?;
        let whole_book = WholeBookFiles {
            print: print.as_mut().map(|file| file as OpenFile),
            search: search.as_mut().map(|file| file as OpenFile),
        };
        self.write_whole_book(whole_book, &|chapter, prose| {
            self.stage_page(chapter, prose, &files.pages[chapter], output)
        })
    }

    fn stage_page(
        &self,
        chapter: usize,
        prose: &Prose,
        positions: &[usize],
        output: &OutputFolder,
    ) -> Result<(), FileProblem> {
        let page = self.chapter_page(chapter, prose)?;
        for &position in positions {
            let mut file = output.create(position)?;
            file.write_all(page.as_bytes()).map_err(|error| output.failed(error))?;
        }
        Ok(())
    }
}
