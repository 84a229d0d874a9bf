//! Checking whatever paths were named: books, parts of books, other folders and single files.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::answers;
use super::gate::Gate;
use super::selection::{self, ExerciseSelection};
use crate::block::{BlockSettings, OutputFormat};
use crate::book;
use crate::book::{
    Book, BookExercise, ChapterSource, Config, Findings, PathSelection, blocks, exercises, pipeline,
};
use crate::diagnostic::Code;
use crate::logic::notation::System;
use crate::source::{FileListing, FileProblem, FileReader, ReadError, paths};

/// When something is reported: by the argument that led to it, then by its path.
type ReportOrder = (usize, PathBuf);

/// A book to check, whole or in the parts that were named.
struct BookTarget {
    rank: ReportOrder,
    config: Config,
    parts: Option<Vec<PathBuf>>,
}

/// A file that belongs to no book.
struct LooseFile {
    rank: ReportOrder,
    reader: FileReader,
    /// The argument that named its folder. The files of one folder share their ids, as do all
    /// the files that were named one by one.
    folder: Option<usize>,
}

impl LooseFile {
    fn path(&self) -> &Path {
        &self.rank.1
    }
}

/// All that the arguments of `lap-doc check` lead to.
#[derive(Default)]
struct CheckTargets {
    /// The answers folder that was asked for, in place of any book's own.
    answers: Option<PathBuf>,
    /// The system that was asked for, which the files of no book are in.
    system: Option<Arc<System>>,
    books: Vec<BookTarget>,
    loose: Vec<LooseFile>,
    seen: FxHashSet<PathBuf>,
    results: Vec<(ReportOrder, Findings)>,
}

/// Checks everything under `arguments`, each file once. `only` replaces any book's own setting.
pub(crate) fn check(
    arguments: &[PathBuf],
    answers: Option<&Path>,
    system: Option<&Arc<System>>,
    only: &[String],
) -> Findings {
    let mut targets = CheckTargets {
        answers: answers.map(Path::to_owned),
        system: system.cloned(),
        ..CheckTargets::default()
    };
    for (index, path) in arguments.iter().enumerate() {
        if let Err(diagnostics) = targets.add(index, path) {
            targets.results.push(((index, path.clone()), diagnostics.into()));
        }
    }
    let mut findings = targets.check(only);
    if findings.files == 0
        && findings.marks.is_empty()
        && findings.errors() == 0
        && let Some(path) = arguments.first()
    {
        let message = "there is no `.md` or `.lap` file to check";
        findings.diagnostics.push(FileProblem::about(path, Code::NO_FILES, message));
    }
    findings
}

impl CheckTargets {
    fn add(&mut self, index: usize, path: &Path) -> Result<(), Vec<FileProblem>> {
        let metadata = path.metadata().map_err(|error| vec![ReadError::io(path, &error).into()])?;
        if is_book(path) {
            self.add_book(index, Config::load(path)?, None);
        } else if path.ends_with(book::NAME) {
            self.add_book(index, Config::load(paths::folder_of(path))?, None);
        } else if let Some(config) = self.book_around(path)? {
            // An answer that is a link must be judged under its own name.
            let own = Some(paths::located(path)).filter(|own| config.is_answer(own));
            self.add_book(index, config, Some(own.unwrap_or_else(|| paths::resolved(path))));
        } else if metadata.is_dir() {
            self.add_folder(index, path);
        } else {
            let reader = FileReader::around(paths::folder_of(&paths::resolved(path)));
            self.add_file(LooseFile { rank: (index, path.to_owned()), reader, folder: None });
        }
        Ok(())
    }

    /// The book whose chapters, `.lap` files or answers are at `path`. Its settings and ids apply.
    fn book_around(&self, path: &Path) -> Result<Option<Config>, Vec<FileProblem>> {
        let own = paths::located(path);
        let named_as_answer = answers::id_of(path).is_some();
        let checkable = path.is_dir() || paths::is_markdown(path) || named_as_answer;
        let Some(root) = own.ancestors().find(|folder| checkable && is_book(folder)) else {
            return Ok(None);
        };
        let mut config = Config::load(root)?;
        config.answers = self.answers.clone().or(config.answers);
        let in_source = paths::resolved(path).starts_with(paths::resolved(&config.source));
        let is_source = in_source && (paths::is_lap(path) || !named_as_answer);
        Ok((is_source || config.is_answer(&own)).then_some(config))
    }

    fn add_book(&mut self, index: usize, mut config: Config, part: Option<PathBuf>) {
        config.answers = self.answers.clone().or(config.answers);
        let root = paths::resolved(&config.root);
        match self.books.iter_mut().find(|book| paths::resolved(&book.config.root) == root) {
            Some(BookTarget { parts: Some(parts), .. }) if part.is_some() => parts.extend(part),
            Some(book) => book.parts = None,
            None => {
                let rank = (index, config.source.clone());
                self.books.push(BookTarget { rank, config, parts: part.map(|part| vec![part]) });
            }
        }
    }

    fn add_folder(&mut self, index: usize, folder: &Path) {
        let reader = FileReader::around(folder);
        let FileListing { files, diagnostics } = FileListing::checkable(folder, &reader);
        self.results.push(((index, folder.to_owned()), diagnostics.into()));
        let (books, files): (Vec<_>, Vec<_>) =
            files.into_iter().partition(|p| p.ends_with(book::NAME));
        let mut taken = Vec::new();
        for root in books.iter().map(|path| paths::folder_of(path)) {
            match Config::load(root) {
                Ok(config) => {
                    taken.extend(
                        config.answers.iter().chain([&config.source]).map(|p| paths::resolved(p)),
                    );
                    self.add_book(index, config, None);
                }
                Err(diagnostics) => {
                    taken.push(paths::resolved(root));
                    self.results.push(((index, root.to_owned()), diagnostics.into()));
                }
            }
        }
        for path in files {
            let identity = paths::resolved(&path);
            if !taken.iter().any(|source| identity.starts_with(source)) {
                self.add_file(LooseFile {
                    rank: (index, path),
                    reader: reader.clone(),
                    folder: Some(index),
                });
            }
        }
    }

    fn add_file(&mut self, file: LooseFile) {
        let own = paths::located(file.path());
        let is_answer = self.answers.iter().any(|folder| own.starts_with(paths::resolved(folder)))
            && !paths::is_markdown(&own);
        if !is_answer && self.seen.insert(paths::resolved(file.path())) {
            self.loose.push(file);
        }
    }

    fn check(self, only: &[String]) -> Findings {
        let mut run = CheckRun {
            answers: self.answers,
            only,
            named: ExerciseSelection::new(only),
            gate: Gate::default(),
            results: self.results,
        };
        for target in self.books {
            run.check_book(target, self.system.as_deref());
        }
        let settings = BlockSettings {
            system: self.system.unwrap_or_else(System::lap),
            ..BlockSettings::default()
        };
        let (markdown, lap): (Vec<_>, Vec<_>) =
            self.loose.into_iter().partition(|file| paths::is_markdown(file.path()));
        run.check_markdown(markdown, &settings);
        run.check_unused(&lap, &settings);
        run.finish()
    }
}

/// A check of the targets that is under way.
struct CheckRun<'a> {
    answers: Option<PathBuf>,
    only: &'a [String],
    /// What `only` has selected so far.
    named: ExerciseSelection<'a>,
    gate: Gate,
    results: Vec<(ReportOrder, Findings)>,
}

impl CheckRun<'_> {
    fn check_book(&mut self, target: BookTarget, system: Option<&System>) {
        let BookTarget { rank, config, parts } = target;
        if let Some(system) = system.filter(|system| system.name != config.settings.system.name) {
            self.results.push((rank.clone(), vec![system_is_ignored(system, &config)].into()));
        }
        let selection = PathSelection(parts.as_deref());
        let findings = match Book::load_selection(config, OutputFormat::Nothing, selection) {
            Ok(mut book) => {
                let asked = if self.only.is_empty() {
                    asked_by_setting(&mut book)
                } else {
                    self.named.select(&book.chapters)
                };
                let folder = book.config.answers.as_deref();
                add_to_gate(&mut self.gate, folder, &book.exercises, &asked, selection);
                // The process is about to end, which frees them faster than dropping would.
                std::mem::forget(book.chapters);
                book.findings
            }
            Err(error) => vec![error].into(),
        };
        self.results.push((rank, findings));
    }

    /// Checks the chapters of no book, those of each folder together.
    fn check_markdown(&mut self, mut files: Vec<LooseFile>, settings: &BlockSettings) {
        let options = book::CheckOptions {
            settings,
            scan: Default::default(),
            bibliography: None,
            macros: &Default::default(),
            warn: &Default::default(),
            language: "en",
            numbers_sections: false,
            format: OutputFormat::Nothing,
        };
        files.sort_by_key(|file| file.folder);
        for group in files.chunk_by(|a, b| a.folder == b.folder) {
            let documents: Vec<_> = group
                .par_iter()
                .map(|file| {
                    ChapterSource::read(file.path(), file.path(), None, &file.reader, options.warn)
                })
                .collect();
            let (ranks, documents): (Vec<_>, Vec<_>) = not_included(group, documents).unzip();
            let chapters = pipeline::check(documents, options, &[]);
            let all = exercises::of(&chapters);
            let asked = self.named.select(&chapters);
            add_to_gate(&mut self.gate, self.answers.as_deref(), &all, &asked, PathSelection(None));
            self.results.extend(ranks.into_iter().zip(chapters.into_iter().map(|c| c.findings)));
        }
    }

    /// Checks those of the `.lap` files that no chapter has read.
    fn check_unused(&mut self, files: &[LooseFile], settings: &BlockSettings) {
        let used: FxHashSet<&PathBuf> =
            self.results.iter().flat_map(|(_, found)| &found.used).collect();
        let checked: Vec<_> = files
            .par_iter()
            .filter(|file| !used.contains(&paths::resolved(file.path())))
            .map(|file| {
                (file.rank.clone(), blocks::check_file(file.path(), &file.reader, settings))
            })
            .collect();
        self.results.extend(checked);
    }

    /// Puts the findings in order, and judges the answers.
    fn finish(mut self) -> Findings {
        self.results.sort_by_cached_key(|((index, path), _)| (*index, paths::natural_key(path)));
        let mut parts: Vec<_> = self.results.into_iter().map(|(_, findings)| findings).collect();
        let is_right = parts.iter().all(|part| part.passes(false));
        // An exercise with an error is missing from its chapter, so its name would seem unknown.
        if is_right {
            parts.push(self.named.errors(Path::new("--only")).into());
        }
        match self.answers {
            Some(folder) if self.gate.is_empty() && is_right => {
                let message = "there is no exercise that these could be the answers to";
                parts.push(vec![FileProblem::about(&folder, Code::NO_FILES, message)].into());
            }
            _ => parts.push(self.gate.judge()),
        }
        parts.into_iter().collect()
    }
}

/// A name that selects nothing becomes an error of the book, unless it has others.
fn asked_by_setting(book: &mut Book) -> Vec<Arc<BookExercise>> {
    selection::asked_in(book).unwrap_or_else(|errors| {
        if book.findings.passes(false) {
            book.findings.diagnostics.extend(errors);
        }
        Vec::new()
    })
}

/// An exercise that is not asked for is judged only if the file of its answer was named.
fn add_to_gate(
    gate: &mut Gate,
    folder: Option<&Path>,
    all: &[Arc<BookExercise>],
    asked: &[Arc<BookExercise>],
    selection: PathSelection,
) {
    gate.add(folder, asked, selection);
    let asked_ids: FxHashSet<&str> = asked.iter().map(|exercise| exercise.id.as_str()).collect();
    let mut others = all.to_vec();
    others.retain(|exercise| !asked_ids.contains(exercise.id.as_str()));
    let mut answer_files = selection.0.unwrap_or_default().to_vec();
    answer_files.retain(|path| path.is_file() && !paths::is_markdown(path));
    gate.add(folder, &others, PathSelection(Some(&answer_files)));
}

/// A file that another one includes is checked there, or its ids would be taken twice. Files that
/// include each other have an error to tell, and stay.
fn not_included(
    files: &[LooseFile],
    documents: Vec<ChapterSource>,
) -> impl Iterator<Item = (ReportOrder, ChapterSource)> {
    let mut readers = FxHashMap::<PathBuf, usize>::default();
    for identity in documents.iter().flat_map(|document| &document.findings.used) {
        *readers.entry(identity.clone()).or_default() += 1;
    }
    let ranked = files.iter().map(|file| file.rank.clone()).zip(documents);
    ranked.filter(move |(_, document)| {
        document.findings.errors() > 0 || readers.get(&paths::resolved(&document.path)) == Some(&1)
    })
}

/// The warning for `--system` where a book has another.
fn system_is_ignored(asked: &System, config: &Config) -> FileProblem {
    let message = format!(
        "`--system {}` has no effect on this book, whose system is `{}`",
        asked.name, config.settings.system.name
    );
    FileProblem::about(&config.root.join(book::NAME), Code::CONFIG, message)
        .warning()
        .hint("set `system` under [preprocessor.lap]")
}

fn is_book(folder: &Path) -> bool {
    folder.join(book::NAME).symlink_metadata().is_ok()
}
