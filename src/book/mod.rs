//! Books and folders on disk: reading them, finding their blocks, and checking every one.

pub(crate) mod blocks;
mod book_exercise;
pub(crate) mod chapter;
mod check_options;
pub(crate) mod citations;
mod config;
mod document;
mod earlier;
pub(crate) mod editing;
mod equations;
pub(crate) mod exercises;
mod findings;
mod include;
pub(crate) mod index;
mod lemmas;
mod mark;
mod outline;
mod parsed_chapter;
pub(crate) mod pipeline;
mod references;
mod sections;
mod site_map;
mod stored_figure;
mod strays;
mod theories;
mod withheld;
mod withheld_file;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

pub(crate) use self::blocks::SourceBlock;
pub(crate) use self::book_exercise::{BookExercise, folded};
pub(crate) use self::chapter::{Chapter, ChapterEdit, Replacement};
pub(crate) use self::check_options::CheckOptions;
pub(crate) use self::config::words::catalogue_file;
pub(crate) use self::config::{Config, NAME, THEMES};
pub(crate) use self::document::{ChapterSource, IncludeTiming, MdbookChapter};
use self::earlier::EarlierCheck;
pub(crate) use self::equations::Equation;
pub(crate) use self::findings::Findings;
pub(crate) use self::mark::AnswerMark;
use self::outline::Outline;
pub(crate) use self::outline::{OutlineEntry, Section};
pub(crate) use self::site_map::{FIGURES, INDEX, LinkTarget, NOT_FOUND, PRINT, SiteEntry, SiteMap};
use self::withheld::WithheldFiles;
pub(crate) use self::withheld_file::WithheldFile;
use crate::block::OutputFormat;
use crate::diagnostic::Code;
use crate::markdown;
use crate::source::{FileListing, FileProblem, paths};

/// A book in which every block has been evaluated and every reference resolved.
pub(crate) struct Book {
    pub(crate) config: Config,
    pub(crate) contents: Vec<OutlineEntry>,
    /// In reading order.
    pub(crate) chapters: Vec<Chapter>,
    pub(crate) exercises: Vec<Arc<BookExercise>>,
    /// The files of the source folder to publish, relative to it: no Markdown, solution or answer.
    pub(crate) assets: Vec<PathBuf>,
    pub(crate) withheld: WithheldFiles,
    /// Empty under mdBook, which lays its site out itself.
    pub(crate) site_map: SiteMap,
    pub(crate) findings: Findings,
}

/// The part of a book to report on: resolved paths of files and folders, or `None` for all.
#[derive(Clone, Copy)]
pub(crate) struct PathSelection<'a>(pub(crate) Option<&'a [PathBuf]>);

impl PathSelection<'_> {
    pub(crate) fn names(self, identity: &Path) -> bool {
        self.0.is_some_and(|paths| paths.iter().any(|path| identity.starts_with(path)))
    }

    pub(crate) fn includes(self, identity: &Path) -> bool {
        self.0.is_none() || self.names(identity)
    }
}

impl Book {
    /// Reads and checks a book. An error means that its chapters could not be told.
    pub(crate) fn load(config: Config, format: OutputFormat) -> Result<Book, FileProblem> {
        Book::load_selection(config, format, PathSelection(None))
    }

    /// The same, without checking again what is as it was in `earlier`, a book of this format.
    /// If the caller knows every path that has `changed` since, other chapters are not even read.
    pub(crate) fn reload(
        config: Config,
        format: OutputFormat,
        earlier: Option<&Book>,
        changed: Option<&BTreeSet<PathBuf>>,
    ) -> Result<Book, FileProblem> {
        let earlier = match earlier.filter(|book| book.config.text == config.text) {
            Some(book) => EarlierCheck { chapters: &book.chapters, changed },
            None => EarlierCheck::default(),
        };
        Book::read_and_check(config, format, PathSelection(None), earlier)
    }

    /// The whole book is always evaluated, because any chapter may cite any other.
    pub(crate) fn load_selection(
        config: Config,
        format: OutputFormat,
        selection: PathSelection,
    ) -> Result<Book, FileProblem> {
        Book::read_and_check(config, format, selection, EarlierCheck::default())
    }

    fn read_and_check(
        config: Config,
        format: OutputFormat,
        selection: PathSelection,
        earlier: EarlierCheck,
    ) -> Result<Book, FileProblem> {
        let FileListing { files, diagnostics } = source_files(&config)?;
        let outline = Outline::load(&config, &files)?;
        let source = paths::resolved(&config.source);
        let mut documents: Vec<_> = outline
            .chapters
            .par_iter()
            .enumerate()
            .map(|(index, (address, number))| {
                earlier
                    .unchanged_source(index, &source.join(address), number.clone(), &config)
                    .unwrap_or_else(|| read_chapter(&config, address, number.clone()))
            })
            .collect();
        let orphans = strays::orphans(&config, &files, &documents);
        // Whoever names an unlisted file wants its blocks checked.
        let named = orphans.iter().filter(|(_, orphan)| selection.names(&orphan.file.identity));
        documents.extend(named.map(|(address, _)| read_chapter(&config, address, None)));
        let chapters = pipeline::check(documents, check_options(&config, format), earlier.chapters);

        let mut book = Book::new(config, chapters, &files);
        book.site_map = SiteMap::new(&book.config, &book.chapters, &book.assets);
        for index in 0..book.chapters.len() {
            let mut faults = book.site_map.check(index, &book.chapters, &book.config);
            for fault in &mut faults {
                book.config.warn.apply(&mut fault.problem);
            }
            book.chapters[index].findings.diagnostics.extend(faults);
        }
        book.gather(&files, orphans, selection);
        if !matches!(format, OutputFormat::Nothing) {
            book.findings.withheld = book.omissions(&files);
        }
        let redirects = book.site_map.check_redirects(&book.chapters, &book.config);
        let sections = book.site_map.check_contents(&outline.entries, &book.chapters);
        book.findings.diagnostics.splice(..0, redirects.into_iter().chain(sections));
        book.findings.diagnostics.splice(..0, outline.diagnostics.into_iter().chain(diagnostics));
        if book.chapters.is_empty() && book.findings.files == 0 && book.findings.errors() == 0 {
            let empty =
                FileProblem::about(&book.config.source, Code::NO_FILES, "the book has no chapters");
            book.findings.diagnostics.push(empty);
        }
        Ok(Book { contents: outline.entries, ..book })
    }

    /// Checks the chapters that mdBook has read. Its assets and its contents are its own affair.
    pub(crate) fn hosted(
        config: Config,
        chapters: Vec<MdbookChapter>,
        links: IncludeTiming,
        format: OutputFormat,
    ) -> Book {
        let documents: Vec<_> = chapters
            .into_par_iter()
            .map(|chapter| ChapterSource::received(chapter, &config.source, links, &config.reader))
            .collect();
        let files = FileListing::complete(&config.source, &config.reader).files;
        let orphans = strays::orphans(&config, &files, &documents);
        let chapters = pipeline::check(documents, check_options(&config, format), &[]);
        let mut book = Book::new(config, chapters, &files);
        book.gather(&files, orphans, PathSelection(None));
        for omission in book.omissions(&files) {
            // `gather` has warned of the files that the chapters take their solutions from.
            if !book.findings.secret.contains(&paths::resolved(Path::new(&omission.file))) {
                book.findings.diagnostics.push(omission.exposed());
            }
        }
        book
    }

    fn new(config: Config, chapters: Vec<Chapter>, files: &[PathBuf]) -> Book {
        let withheld = WithheldFiles::new(&config, &chapters, files);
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
            site_map: SiteMap::default(),
            findings: Findings::default(),
        }
    }

    /// Its findings, after a warning for each preprocessor that a build does not run.
    pub(crate) fn findings_of_a_build(&self) -> Findings {
        [self.config.not_run.clone().into(), self.findings.clone()].into_iter().collect()
    }

    /// Those of these files of the source folder that are withheld. Markdown is never copied.
    pub(crate) fn omissions(&self, files: &[PathBuf]) -> Vec<WithheldFile> {
        let copied = files.iter().filter(|path| !paths::is_markdown(path));
        copied.filter_map(|path| self.withheld.omission(&self.config.source.join(path))).collect()
    }

    /// Moves the findings of the selected chapters to the book, and adds those of its other files.
    fn gather(
        &mut self,
        files: &[PathBuf],
        orphans: Vec<(PathBuf, FileProblem)>,
        selection: PathSelection,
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
        for diagnostic in &self.findings.diagnostics {
            if self.withheld.is_solution(&diagnostic.file.identity, diagnostic.problem.span.clone())
            {
                self.findings.private.push(diagnostic.clone());
            }
        }
    }
}

fn read_chapter(config: &Config, address: &Path, number: Option<String>) -> ChapterSource {
    let path = config.source.join(address);
    ChapterSource::read(&path, address, number, &config.reader, &config.warn)
}

/// Whether a file of the source folder is published as it is, unless it is withheld.
fn is_asset(config: &Config, path: &Path) -> bool {
    !paths::is_markdown(path)
        && !paths::is_backup(path)
        && !config.is_answer(&paths::resolved(&config.source.join(path)))
}

fn check_options(config: &Config, format: OutputFormat) -> CheckOptions<'_> {
    let dialect = markdown::Dialect { smart_punctuation: config.html.smart_punctuation };
    let math = config.math.enabled.then_some(&config.math.delimiters);
    CheckOptions {
        settings: &config.settings,
        scan: markdown::ScanOptions { citations: config.bibliography.is_some(), dialect, math },
        bibliography: config.bibliography.as_ref(),
        macros: &config.math.macros,
        warn: &config.warn,
        language: &config.language,
        numbers_sections: config.numbers_sections,
        format,
    }
}

/// The files of the source folder, relative to it.
fn source_files(config: &Config) -> Result<FileListing, FileProblem> {
    let source = &config.source;
    if !Path::new(".").join(&config.root).is_dir() {
        let message = format!("there is no folder `{}`", paths::shown(&config.root));
        return Err(FileProblem::about(&config.root, Code::IO, message)
            .hint("name the book's folder, which holds `book.toml` or `content`"));
    }
    if !source.is_dir() {
        let message = format!("the source folder `{}` does not exist", paths::shown(source));
        return Err(FileProblem::about(source, Code::CONFIG, message).hint(
            "chapters go in `content` or `src`, or in the folder that `src` names under [book]",
        ));
    }
    Ok(FileListing::complete(source, &config.reader))
}
