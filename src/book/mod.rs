//! Books and folders on disk: reading them, finding their blocks, and checking every one.

mod answers;
mod atlas;
mod blocks;
mod chapter;
mod codes;
mod config;
mod decode;
mod document;
mod equations;
mod exercises;
mod file;
mod findings;
mod found;
mod include;
mod lemmas;
pub(crate) mod markdown;
mod outline;
pub(crate) mod paths;
mod reader;
mod references;
mod scan;
mod strays;
pub(crate) mod tags;
mod targets;
mod tex;
mod text;
pub(crate) mod update;
mod walk;
mod withheld;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

pub(crate) use self::answers::{Answers, Assigned, FOLDER as ANSWERS, Mark};
pub(crate) use self::atlas::{Atlas, FIGURES, INDEX, Lead, NOT_FOUND, PRINT, Place};
pub(crate) use self::blocks::Loaded;
use self::chapter::Purpose;
pub(crate) use self::chapter::{Chapter, Edit, Insert};
pub(crate) use self::config::{Config, NAME as CONFIG, THEMES};
pub(crate) use self::decode::Saved;
pub(crate) use self::document::{Document, Links, Received};
pub(crate) use self::file::{File, Position};
pub(crate) use self::findings::{Diagnostic, Findings};
use self::outline::Outline;
pub(crate) use self::outline::{Entry, Section};
pub(crate) use self::reader::encoding_warning;
pub(crate) use self::scan::Heading;
pub(crate) use self::targets::check;
pub(crate) use self::text::Text;
pub(crate) use self::walk::{Listing, MANIFEST};
pub(crate) use self::withheld::{Omission, Withheld};
use crate::block::Medium;
use crate::problem::Code;

/// A book in which every block has been evaluated and every reference resolved.
pub(crate) struct Book {
    pub(crate) config: Config,
    pub(crate) contents: Vec<Entry>,
    /// In reading order.
    pub(crate) chapters: Vec<Chapter>,
    pub(crate) exercises: Vec<Arc<Assigned>>,
    /// The files of the source folder to publish, relative to it: no Markdown, solution or answer.
    pub(crate) assets: Vec<PathBuf>,
    pub(crate) withheld: Withheld,
    /// Empty under mdBook, which lays its site out itself.
    pub(crate) atlas: Atlas,
    pub(crate) findings: Findings,
}

/// The part of a book to report on: resolved paths of files and folders, or `None` for all.
#[derive(Clone, Copy)]
struct Selection<'a>(Option<&'a [PathBuf]>);

impl Selection<'_> {
    fn names(self, identity: &Path) -> bool {
        self.0.is_some_and(|paths| paths.iter().any(|path| identity.starts_with(path)))
    }

    fn includes(self, identity: &Path) -> bool {
        self.0.is_none() || self.names(identity)
    }
}

impl Book {
    /// Reads and checks a book. An error means that its chapters could not be told.
    pub(crate) fn load(config: Config, medium: Medium) -> Result<Book, Diagnostic> {
        Book::reload(config, medium, None)
    }

    /// The same, without checking again what is as it was in `earlier`, a book of this medium.
    pub(crate) fn reload(
        config: Config,
        medium: Medium,
        earlier: Option<&Book>,
    ) -> Result<Book, Diagnostic> {
        Book::load_selection(config, medium, Selection(None), earlier)
    }

    /// The whole book is always evaluated, because any chapter may cite any other.
    fn load_selection(
        config: Config,
        medium: Medium,
        selection: Selection,
        earlier: Option<&Book>,
    ) -> Result<Book, Diagnostic> {
        let Listing { files, diagnostics } = source_files(&config)?;
        let outline = Outline::load(&config, &files)?;
        let read = |(address, number): &(PathBuf, Option<String>)| {
            let path = config.source.join(address);
            Document::read(&path, address, number.clone(), &config.reader, &config.excuses)
        };
        let mut documents: Vec<_> = outline.chapters.par_iter().map(read).collect();
        let orphans = strays::orphans(&config, &files, &documents);
        // Whoever names an unlisted file wants its blocks checked.
        let named = orphans.iter().filter(|(_, orphan)| selection.names(&orphan.file.identity));
        documents.extend(named.map(|(address, _)| read(&(address.clone(), None))));
        let earlier =
            earlier.filter(|book| book.config.text == config.text).map(|book| &book.chapters[..]);
        let chapters =
            chapter::check(documents, purpose(&config, medium), earlier.unwrap_or_default());

        let mut book = Book::new(config, chapters, &files);
        book.atlas = Atlas::new(&book.config, &book.chapters, &book.assets);
        for index in 0..book.chapters.len() {
            let mut faults = book.atlas.check(index, &book.chapters, &book.config);
            for fault in &mut faults {
                book.config.excuses.apply(&mut fault.problem);
            }
            book.chapters[index].findings.diagnostics.extend(faults);
        }
        book.gather(&files, orphans, selection);
        if !matches!(medium, Medium::Nothing) {
            book.findings.withheld = book.omissions(&files);
        }
        let redirects = book.atlas.check_redirects(&book.chapters, &book.config);
        let sections = book.atlas.check_contents(&outline.entries, &book.chapters);
        book.findings.diagnostics.splice(..0, redirects.into_iter().chain(sections));
        book.findings.diagnostics.splice(..0, outline.diagnostics.into_iter().chain(diagnostics));
        if book.chapters.is_empty() && book.findings.files == 0 && book.findings.errors() == 0 {
            let empty =
                Diagnostic::about(&book.config.source, Code::NO_FILES, "the book has no chapters");
            book.findings.diagnostics.push(empty);
        }
        Ok(Book { contents: outline.entries, ..book })
    }

    /// Checks the chapters that mdBook has read. Its assets and its contents are its own affair.
    pub(crate) fn hosted(
        config: Config,
        chapters: Vec<Received>,
        links: Links,
        medium: Medium,
    ) -> Book {
        let receive = |chapter| Document::received(chapter, &config.source, links, &config.reader);
        let documents: Vec<_> = chapters.into_par_iter().map(receive).collect();
        let files = Listing::complete(&config.source, &config.reader).files;
        let orphans = strays::orphans(&config, &files, &documents);
        let chapters = chapter::check(documents, purpose(&config, medium), &[]);
        let mut book = Book::new(config, chapters, &files);
        book.gather(&files, orphans, Selection(None));
        for omission in book.omissions(&files) {
            // `gather` has warned of the files that the chapters take their solutions from.
            if !book.findings.secret.contains(&paths::resolved(Path::new(&omission.file))) {
                book.findings.diagnostics.push(omission.exposed());
            }
        }
        book
    }

    fn new(config: Config, chapters: Vec<Chapter>, files: &[PathBuf]) -> Book {
        let withheld = Withheld::new(&config, &chapters, files);
        let mut assets = files.to_vec();
        assets.retain(|path| {
            is_asset(&config, path) && withheld.omission(&config.source.join(path)).is_none()
        });
        Book {
            exercises: exercises::of(&chapters),
            config,
            contents: Vec::new(),
            chapters,
            assets,
            withheld,
            atlas: Atlas::default(),
            findings: Findings::default(),
        }
    }

    /// Those of these files of the source folder that are withheld. Markdown is never copied.
    pub(crate) fn omissions(&self, files: &[PathBuf]) -> Vec<Omission> {
        let copied = files.iter().filter(|path| !paths::is_markdown(path));
        copied.filter_map(|path| self.withheld.omission(&self.config.source.join(path))).collect()
    }

    /// Moves the findings of the selected chapters to the book, and adds those of its other files.
    fn gather(
        &mut self,
        files: &[PathBuf],
        orphans: Vec<(PathBuf, Diagnostic)>,
        selection: Selection,
    ) {
        let chapters = self.chapters.iter_mut();
        let mut parts: Vec<Findings> =
            chapters.map(|chapter| std::mem::take(&mut chapter.findings)).collect();
        let mut loose = files.to_vec();
        loose.retain(|path| {
            paths::is_lap(path)
                && is_asset(&self.config, path)
                && !self.withheld.is_exercise(&self.config.source.join(path))
        });
        parts.extend(strays::unused(&self.config, &loose, &parts));
        parts.retain(|part| part.used.iter().any(|file| selection.includes(file)));
        parts.insert(0, self.config.warnings.clone().into());
        let orphans = orphans.into_iter().map(|(_, orphan)| orphan);
        parts.push(Vec::from_iter(orphans.filter(|o| selection.includes(&o.file.identity))).into());
        self.findings = parts.into_iter().collect();
        self.findings.diagnostics.extend(exercises::clashes(&self.exercises));
        self.findings.diagnostics.extend(exercises::exposed(&self.config, &self.findings));
        if !self.config.settings.solutions {
            self.findings.diagnostics.extend(self.withheld.given_away(&self.chapters));
        }
        for found in &self.findings.diagnostics {
            if self.withheld.is_solution(&found.file.identity, found.problem.span.clone()) {
                self.findings.private.push(found.clone());
            }
        }
    }
}

/// Whether a file of the source folder is published as it is, unless it is withheld.
fn is_asset(config: &Config, path: &Path) -> bool {
    !paths::is_markdown(path)
        && !paths::is_backup(path)
        && !config.is_answer(&paths::resolved(&config.source.join(path)))
}

fn purpose(config: &Config, medium: Medium) -> Purpose<'_> {
    let dialect = markdown::Dialect { smart_punctuation: config.html.smart_punctuation };
    let math = config.math.enabled.then_some(&config.math.delimiters);
    Purpose {
        settings: &config.settings,
        scan: scan::ScanOptions { dialect, math },
        macros: &config.math.macros,
        excuses: &config.excuses,
        medium,
    }
}

/// The files of the source folder, relative to it.
fn source_files(config: &Config) -> Result<Listing, Diagnostic> {
    let source = &config.source;
    if !Path::new(".").join(&config.root).is_dir() {
        let message = format!("there is no folder `{}`", paths::shown(&config.root));
        return Err(Diagnostic::about(&config.root, Code::IO, message)
            .hint("name the book's folder, which holds `book.toml` or `content`"));
    }
    if !source.is_dir() {
        let message = format!("the source folder `{}` does not exist", paths::shown(source));
        return Err(Diagnostic::about(source, Code::CONFIG, message).hint(
            "chapters go in `content` or `src`, or in the folder that `src` names under [book]",
        ));
    }
    Ok(Listing::complete(source, &config.reader))
}
