//! The students' repository: the book without its solutions, a stub for each answer, and CI.

mod ci;
mod folder;
mod judge;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use toml_edit::{Array, DocumentMut, value};

pub(crate) use self::ci::GitSource;
use self::folder::{HandoutFiles, HandoutFolder, write_file};
use super::answers::FOLDER as ANSWERS;
use super::selection;
use crate::block::{AttributeName, OutputFormat};
use crate::book::{
    Book, BookExercise, Chapter, Config, NAME as CONFIG, Replacement, SourceBlock, WithheldFile,
    folded,
};
use crate::diagnostic::Code;
use crate::exercise::{Task, TaskOption};
use crate::markdown::dialect;
use crate::render::words::{self, Words};
use crate::source::{FileListing, FileProblem, paths};

/// How a handout is to be written.
pub(crate) struct HandoutOptions {
    /// Whether the folder may hold an earlier handout, which is then added to.
    pub(crate) update: bool,
    /// Where CI compiles lap-doc from, in place of running the handout's own judge.
    pub(crate) git: Option<GitSource>,
    /// The script that holds the checker of the pages.
    pub(crate) checker: &'static str,
}

/// What the teacher should know of a handout that was written.
pub(crate) struct WrittenHandout {
    pub(crate) withheld: Vec<WithheldFile>,
    /// One for each file that an update has left out of date.
    pub(crate) warnings: Vec<FileProblem>,
}

/// Writes the handout of a book that has no errors.
pub(crate) fn write(
    book: &Book,
    path: &Path,
    options: &HandoutOptions,
) -> Result<WrittenHandout, Vec<FileProblem>> {
    let unwritable = |error| vec![FileProblem::unwritable(path, &error)];
    let folder = HandoutFolder::open(path, options.update).map_err(|error| vec![error])?;
    let asked = asked_ids(book, &folder.earlier.asked)?;
    let mut files = ci::files(options.git.as_ref());
    files.extend(book_files(book, &asked).map_err(|error| vec![error])?);

    let trial = tempfile::tempdir().map_err(unwritable)?;
    for (name, bytes) in &files {
        write_file(trial.path(), name, bytes).map_err(unwritable)?;
    }
    let students_book = verified(trial.path())?;
    files.extend(judge::files(&students_book, &asked, options.checker).map_err(unwritable)?);

    let warnings = folder.write(&files, asked).map_err(unwritable)?;
    Ok(WrittenHandout { withheld: omissions(book, &files), warnings })
}

/// The exercises that are selected now or were handed out `earlier`, in the order of the book.
fn asked_ids(book: &Book, earlier: &[String]) -> Result<Vec<String>, Vec<FileProblem>> {
    let selected = selection::asked_in(book)?;
    let mut wanted: BTreeSet<_> = selected.iter().map(|assigned| folded(&assigned.id)).collect();
    wanted.extend(earlier.iter().map(|id| folded(id)));
    let ids = book.exercises.iter().map(|assigned| assigned.id.clone());
    Ok(ids.filter(|id| wanted.contains(&folded(id))).collect())
}

/// The files that would have been copied, had they not been withheld.
fn omissions(book: &Book, files: &HandoutFiles) -> Vec<WithheldFile> {
    let config = &book.config;
    let mut omissions =
        book.omissions(&FileListing::complete(&config.source, &config.reader).files);
    for path in design_files(config) {
        omissions.extend(book.withheld.omission(&config.root.join(path)));
    }
    let given: BTreeSet<_> =
        files.keys().map(|path| paths::shown(&config.root.join(path))).collect();
    omissions.retain(|omission| !given.contains(&omission.file));
    omissions
}

/// The students' gate must be able to turn green, which it cannot if a block needs a solution.
fn verified(root: &Path) -> Result<Book, Vec<FileProblem>> {
    let book =
        Book::load(Config::load(root)?, OutputFormat::Nothing).map_err(|error| vec![error])?;
    let errors = book.findings.diagnostics.iter().filter(|found| found.problem.is_error());
    let hint = "a handout has no solutions, and no file from outside the book's folder";
    let errors: Vec<_> = errors.map(|error| error.clone().hint(hint)).collect();
    if errors.is_empty() { Ok(book) } else { Err(errors) }
}

/// The students' book, with a stub for each exercise that is `asked` for.
fn book_files(book: &Book, asked: &[String]) -> Result<HandoutFiles, FileProblem> {
    let config = &book.config;
    let source = paths::tidy(config.source.strip_prefix(&config.root).unwrap_or(Path::new("..")));
    if source.starts_with("..") || source.is_absolute() {
        let message = "a handout needs the source folder to be inside the book's folder";
        return Err(FileProblem::about(&config.source, Code::CONFIG, message));
    }
    let mut files = HandoutFiles::new();
    let kept = HandoutBlocks::new(book);
    for (block, drawn) in book.chapters.iter().flat_map(Chapter::figures) {
        if kept.contains(block)
            && let Some(error) = book.withheld.given_away_by(block, drawn)
        {
            return Err(error.hint("a handout has no solutions"));
        }
    }
    for path in copied_files(book, &source, &kept) {
        let full = config.root.join(&path);
        let bytes = fs::read(&full).map_err(|error| {
            let message = format!("cannot copy `{}`: {error}", paths::shown(&full));
            FileProblem::about(&full, Code::IO, message)
        })?;
        files.insert(path, bytes);
    }
    for chapter in &book.chapters {
        files.insert(
            source.join(&chapter.document.address),
            students_chapter(chapter, &kept).into_bytes(),
        );
    }
    for assigned in book.exercises.iter().filter(|assigned| asked.contains(&assigned.id)) {
        files.insert(
            Path::new(ANSWERS).join(assigned.file_name()),
            answer_stub(assigned).into_bytes(),
        );
    }
    let only = (asked.len() < book.exercises.len()).then_some(asked);
    files.insert(CONFIG.into(), settings(config, &source, only).into_bytes());
    Ok(files)
}

/// The blocks that students get: a hidden one may hold a solution, so it goes in only if a block
/// on a page reads it.
struct HandoutBlocks<'a> {
    /// The ids that the blocks on the pages read.
    read: BTreeSet<&'a String>,
}

impl HandoutBlocks<'_> {
    fn new(book: &Book) -> HandoutBlocks<'_> {
        let figures = book.chapters.iter().flat_map(Chapter::figures);
        let shown = figures.filter(|(block, _)| !block.attributes.hidden);
        let mut read = BTreeSet::new();
        for (block, drawn) in shown {
            read.extend(&drawn.read);
            if let Some(id) = &block.attributes.structure {
                read.insert(&id.value);
            }
        }
        HandoutBlocks { read }
    }

    fn contains(&self, block: &SourceBlock) -> bool {
        let attributes = &block.attributes;
        !attributes.hidden || attributes.id.as_ref().is_some_and(|id| self.read.contains(&id.value))
    }
}

/// The files that go in unchanged, from the book's folder.
fn copied_files(book: &Book, source: &Path, kept: &HandoutBlocks) -> BTreeSet<PathBuf> {
    let config = &book.config;
    let root = paths::resolved(&config.root);
    let assets = book
        .assets
        .iter()
        .map(|path| source.join(path))
        .filter(|path| !is_included_lap(book, &root.join(path)));
    let mut files: BTreeSet<PathBuf> = assets.chain([source.join("SUMMARY.md")]).collect();
    files.extend(design_files(config));
    files.extend(bibliography_files(config));
    files.retain(|path| book.withheld.omission(&root.join(path)).is_none());
    // No solution is among these: a block that students get may not read one.
    for (block, drawn) in book.chapters.iter().flat_map(Chapter::figures) {
        if kept.contains(block) {
            let inputs = drawn
                .inputs()
                .filter(|input| !block.is_exercise() || book.withheld.omission(input).is_none());
            files.extend(inputs.filter_map(|path| Some(path.strip_prefix(&root).ok()?.to_owned())));
        }
    }
    files.retain(|path| root.join(path).is_file());
    files
}

/// An included `.lap` file becomes part of its chapter. On its own it might not pass.
fn is_included_lap(book: &Book, path: &Path) -> bool {
    let identity = paths::resolved(path);
    paths::is_lap(path)
        && book.chapters.iter().any(|chapter| chapter.document.includes_file(&identity))
}

/// The templates, themes, styles and scripts, from the book's folder.
fn design_files(config: &Config) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for folder in ["templates", "themes", "theme"].map(Path::new) {
        let inside = FileListing::complete(&config.root.join(folder), &config.reader).files;
        files.extend(inside.iter().map(|path| folder.join(path)));
    }
    files.extend(config.html.styles.iter().chain(&config.html.scripts).cloned());
    files
}

/// The `.bib` and `.csl` files that are inside the book's folder, from that folder.
fn bibliography_files(config: &Config) -> impl Iterator<Item = PathBuf> {
    let named = config.bibliography.iter().flat_map(|bibliography| &bibliography.files);
    named.map(|path| paths::tidy(path)).filter(|path| path.is_relative() && !path.starts_with(".."))
}

/// The chapter with its includes carried out, and each exercise that is not for practice cut down
/// to its goal.
fn students_chapter(chapter: &Chapter, kept: &HandoutBlocks) -> String {
    let document = &chapter.document;
    let source = document.text.as_str();
    let mut text = String::new();
    let mut from = 0;
    for edit in &chapter.edits {
        let Replacement::Figure(index, drawn) = &edit.insert else { continue };
        let block = &chapter.parsed.blocks[*index];
        let fence = match &drawn.exercise {
            Some(_) if drawn.is_practice() && block.has_solution() => continue,
            Some(assigned) => goal_only(block, assigned),
            None if kept.contains(block) => continue,
            // Something must stand here, or the text on both sides could run together.
            None => "<!-- -->".to_owned(),
        };
        text += &document.escaped(from..edit.span.start);
        text += &fence.replace('\n', &format!("\n{}", dialect::margin(source, &edit.span)));
        from = dialect::fence_end(source, &edit.span);
    }
    text + &document.escaped(from..document.text.as_str().len())
}

fn goal_only(block: &SourceBlock, assigned: &BookExercise) -> String {
    let mut info = block.info.as_str().to_owned();
    if let Some(span) = block.attributes.span_of(AttributeName::File) {
        info.replace_range(span.clone(), "");
    }
    let exercise = &assigned.exercise;
    // The teacher's build has seen the solution, or has warned the teacher.
    let may_be_trusted = exercise.spec.task.takes(TaskOption::Trusted);
    let needs_a_solution = exercise.first_order || exercise.spec.task == Task::Justify;
    let trusted = may_be_trusted && needs_a_solution && !block.attributes.trusted;
    let fence = if info.contains('`') { "~~~" } else { "```" };
    let more = if trusted { " trusted" } else { "" };
    format!("{fence}{}{more}\n{}\n{fence}", info.trim_end(), exercise.goal)
}

fn answer_stub(BookExercise { label, title, exercise, .. }: &BookExercise) -> String {
    let spec = &exercise.spec;
    let judge = spec.task.task_judge();
    let title = title.as_ref().map_or(String::new(), |title| format!(": {title}"));
    let mut lines = vec![
        format!("{label}{title} ({})", words::english_points(spec.points)),
        String::new(),
        words::instruction(spec.task).english().to_owned(),
    ];
    lines.extend(judge.question_lines(exercise).iter().map(|line| format!("    {line}")));
    for condition in words::rule_conditions(&Words::default(), spec) {
        lines.push(condition.replace('`', ""));
    }
    lines.push(String::new());
    lines.push(words::answer_format(spec.task, &exercise.system).english().to_owned());
    lines.extend(judge.stub(exercise));
    let comments: String =
        lines.iter().map(|line| format!("# {line}").trim_end().to_owned() + "\n").collect();
    // Lines to justify are the question, and are answered in place.
    let start = judge.start(exercise).filter(|_| spec.task == Task::Justify);
    comments + "\n" + &start.unwrap_or_default()
}

/// The teacher's `book.toml`, with answers on and solutions off. `only` has the ids of the
/// exercises that are asked for, unless all are.
fn settings(config: &Config, source: &Path, only: Option<&[String]>) -> String {
    let text = config.reader.text(&config.root.join(CONFIG));
    let mut document: DocumentMut =
        text.ok().and_then(|file| file.text.parse().ok()).unwrap_or_default();
    document.entry("book").or_insert_with(toml_edit::table)["src"] = value(paths::shown(source));
    let preprocessors = document.entry("preprocessor").or_insert_with(toml_edit::table);
    if let Some(table) = preprocessors.as_table_mut() {
        table.set_implicit(true);
        table.entry("lap").or_insert_with(toml_edit::table);
    }
    preprocessors["lap"]["answers"] = value(ANSWERS);
    if let Some(ours) = preprocessors["lap"].as_table_like_mut() {
        ours.remove("solutions");
        ours.remove("only");
        if let Some(ids) = only {
            ours.insert("only", value(Array::from_iter(ids)));
        }
    }
    document.to_string()
}
