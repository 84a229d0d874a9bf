//! Making any one file of a site.

use std::io::{self, Write};
use std::path::Path;

use super::file::{SHARED, SiteError, SiteFile};
use super::layout::Site;
use super::whole_book::WholeBookFiles;
use super::{checker, progress};
use crate::diagnostic::Code;
use crate::render::html::{EDITOR_SCRIPT, with_words};
use crate::source::{FileProblem, paths};

impl Site {
    /// Writes the file that the site has at `path`.
    pub(super) fn write_file(
        &self,
        path: &Path,
        content: &SiteFile,
        out: &mut (impl Write + Send),
    ) -> Result<(), SiteError> {
        if self.frame_ids.are_usual() || !self.is_for_frame(path, content) {
            return self.write_content(content, out);
        }
        let mut bytes = Vec::new();
        self.write_content(content, &mut bytes)?;
        if let Ok(text) = str::from_utf8(&bytes) {
            bytes = self.frame_ids.apply(text).into_bytes();
        }
        Ok(out.write_all(&bytes)?)
    }

    /// Whether a file is a stylesheet or a script that may name the parts of the frame.
    fn is_for_frame(&self, path: &Path, content: &SiteFile) -> bool {
        let html = &self.book.config.html;
        let is_added = html.styles.iter().chain(&html.scripts).any(|added| added == path);
        let is_code = path.extension().is_some_and(|kind| kind == "css" || kind == "js");
        let is_theme = path.starts_with(SHARED) && !paths::has_stem(path, "lap");
        let is_ready_made = matches!(content, SiteFile::Bytes(_) | SiteFile::Copy(_));
        is_ready_made && is_code && (is_added || is_theme)
    }

    fn write_content(
        &self,
        content: &SiteFile,
        out: &mut (impl Write + Send),
    ) -> Result<(), SiteError> {
        let text: String = match content {
            SiteFile::Bytes(bytes) => return Ok(out.write_all(bytes)?),
            SiteFile::Copy(source) => {
                io::copy(&mut self.open(source)?, out)?;
                return Ok(());
            }
            SiteFile::Print => {
                let files = WholeBookFiles { print: Some(out), search: None };
                return self.write_whole_book(files, &|_, _| Ok(()));
            }
            SiteFile::Search => {
                let files = WholeBookFiles { print: None, search: Some(out) };
                return self.write_whole_book(files, &|_, _| Ok(()));
            }
            SiteFile::Chapter(chapter) => self.chapter_page(*chapter, &self.prose(*chapter))?,
            SiteFile::Redirect(routes) => self.redirect_page(routes)?,
            SiteFile::NotFound => self.not_found_page()?,
            SiteFile::Figures => self.figures_page()?,
            SiteFile::ContentsPage { root } => self.contents_as("contents-page.html", root)?,
            SiteFile::ContentsScript => self.contents_script()? + &progress::script(&self.book),
            SiteFile::Editor => {
                checker::rules_script(&self.book.chapters)
                    + &progress::list_script(&self.book)
                    + &with_words(
                        &self.frame_ids.apply(&EDITOR_SCRIPT),
                        &self.book.config.settings.words,
                    )
            }
        };
        Ok(out.write_all(text.as_bytes())?)
    }

    fn open(&self, source: &Path) -> Result<std::fs::File, FileProblem> {
        std::fs::File::open(self.book.config.reader.admit(source)?).map_err(|error| {
            let message = format!("cannot copy `{}` to the site: {error}", paths::shown(source));
            FileProblem::about(source, Code::IO, message)
        })
    }
}
