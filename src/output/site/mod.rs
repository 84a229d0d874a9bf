//! The static site of a checked book.

pub(crate) mod checker;
mod contents;
mod direction;
mod frame_ids;
pub(crate) mod highlight;
mod links;
mod output;
mod page;
mod plan;
mod prose;
mod rule_links;
mod search;
pub(crate) mod serve;
pub(crate) mod starter;
mod theme;

use std::borrow::Cow;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

use self::contents::Contents;
use self::frame_ids::FrameIds;
use self::output::OutputFolder;
use self::plan::SiteFile;
use self::prose::Prose;
use self::rule_links::RuleLinks;
use self::theme::Theme;
use crate::block::OutputFormat;
use crate::book::Book;
use crate::diagnostic::Code;
use crate::source::{FileProblem, paths};

/// What the book of a site is drawn for.
pub(crate) const MEDIUM: OutputFormat =
    OutputFormat::Html { highlight: highlight::lap, hosted: false };
/// The folder of the site that holds what all pages share.
const SHARED: &str = "lap-theme";

/// A site whose files are made when they are asked for: all of them by `build`, and one at a time
/// by `serve`.
pub(crate) struct Site {
    book: Arc<Book>,
    theme: Theme,
    frame_ids: FrameIds,
    rule_links: RuleLinks,
    contents: Contents,
    files: Vec<(PathBuf, SiteFile)>,
    /// Each chapter's text, which its page, the print page and the search all use.
    prose: Vec<OnceLock<Prose>>,
}

/// Why a file of the site could not be made.
enum SiteError {
    Source(FileProblem),
    Output(io::Error),
}

impl From<FileProblem> for SiteError {
    fn from(diagnostic: FileProblem) -> SiteError {
        SiteError::Source(diagnostic)
    }
}

impl From<io::Error> for SiteError {
    fn from(error: io::Error) -> SiteError {
        SiteError::Output(error)
    }
}

impl Site {
    /// The book must have no errors.
    pub(crate) fn new(book: Arc<Book>) -> Result<Site, FileProblem> {
        let frame_ids = FrameIds::new(&book);
        let rule_links = RuleLinks::new(&book);
        let theme = Theme::load(&book.config, &frame_ids)?;
        let contents = Contents::new(&book);
        let files = plan::files(&book, &contents)?;
        let prose = book.chapters.iter().map(|_| OnceLock::new()).collect();
        Ok(Site { book, theme, frame_ids, rule_links, contents, files, prose })
    }

    /// On failure the earlier site is left as it was.
    pub(crate) fn write(&self, folder: &Path) -> Result<(), FileProblem> {
        let output = OutputFolder::open(folder, &self.book.config)?;
        let stage = |(index, (path, content)): (usize, &(PathBuf, SiteFile))| {
            let mut file = output.create(index)?;
            match self.make(path, content, &mut file).and_then(|()| Ok(file.flush()?)) {
                Ok(()) => Ok(()),
                Err(SiteError::Source(diagnostic)) => Err(diagnostic),
                Err(SiteError::Output(error)) => Err(output.failed(error)),
            }
        };
        // The print page and the search need every chapter's text, so that comes first.
        (0..self.prose.len()).into_par_iter().for_each(|index| _ = self.prose(index));
        let files = self.files.par_iter().enumerate().with_max_len(1);
        match files.find_map_first(|file| stage(file).err()) {
            Some(failure) => Err(failure),
            None => output
                .commit(&self.files.iter().map(|(path, _)| path.as_path()).collect::<Vec<_>>()),
        }
    }

    fn prose(&self, chapter: usize) -> &Prose {
        self.prose[chapter]
            .get_or_init(|| Prose::new(&self.book.chapters[chapter], &self.book.config))
    }

    /// Writes the file that the site has at `path`.
    fn make(&self, path: &Path, content: &SiteFile, out: &mut impl Write) -> Result<(), SiteError> {
        if path == Path::new(SHARED).join(checker::EDITOR_NAME) {
            out.write_all(checker::rules_script(&self.book.chapters).as_bytes())?;
        }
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

    fn write_content(&self, content: &SiteFile, out: &mut impl Write) -> Result<(), SiteError> {
        let text: Cow<str> = match content {
            SiteFile::Bytes(bytes) => return Ok(out.write_all(bytes)?),
            SiteFile::Copy(source) => return Ok(io::copy(&mut self.open(source)?, out).map(drop)?),
            SiteFile::Print => return self.print_page(out),
            SiteFile::Chapter(chapter) => self.chapter_page(*chapter)?.into(),
            SiteFile::Redirect(routes) => self.redirect_page(routes)?.into(),
            SiteFile::NotFound => self.not_found_page()?.into(),
            SiteFile::Figures => self.figures_page()?.into(),
            SiteFile::ContentsPage { root } => self.contents_as("contents-page.html", root)?.into(),
            SiteFile::ContentsScript => self.contents_script()?.into(),
            SiteFile::Search => search::script(self)?.into(),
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
