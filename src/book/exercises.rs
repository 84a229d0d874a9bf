//! The exercises of a book as a whole: their file names, their secrets, and the gate.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Selection;
use super::chapter::Chapter;
use super::config::Config;
use crate::diagnostic::{Code, Problem};
use crate::grading::{BookExercise, Mark, Submission, answers};
use crate::source::{FileProblem, Findings, paths};

/// The exercises of the chapters, in order.
pub(crate) fn of(chapters: &[Chapter]) -> Vec<Arc<BookExercise>> {
    let figures = chapters.iter().flat_map(Chapter::figures);
    figures.filter_map(|(_, drawn)| drawn.exercise.clone()).collect()
}

/// An error for each exercise whose answer would have the same file name as an earlier one's.
pub(crate) fn clashes(exercises: &[Arc<BookExercise>]) -> Vec<FileProblem> {
    let mut taken = FxHashMap::default();
    let clashes = exercises.iter().filter_map(|assigned: &Arc<BookExercise>| {
        let BookExercise { id, info, .. } = &**assigned;
        let first = taken.entry(answers::folded(id)).or_insert(id);
        let message = format!("the answers to `{first}` and `{id}` would have one file name");
        let problem = Problem::error(Code::DUPLICATE_ID, 0..info.as_str().len(), message);
        (*first != id).then(|| info.locate(problem.note("letter case does not count there")))
    });
    clashes.collect()
}

/// A warning for each file of solutions that mdBook would publish.
pub(crate) fn exposed(config: &Config, findings: &Findings) -> Vec<FileProblem> {
    let source = paths::resolved(&config.source);
    let is_copied = |path: &&PathBuf| path.starts_with(&source) && !paths::is_markdown(path);
    let warning = |path: &PathBuf| {
        let message =
            "this file holds a solution, and mdBook publishes every file of the source folder";
        FileProblem::about(path, Code::EXPOSED_SOLUTION, message)
            .warning()
            .hint("move it out of the source folder")
    };
    findings.secret.iter().filter(is_copied).map(warning).collect()
}

/// The exercises that each answers folder is held to.
#[derive(Default)]
pub(crate) struct Gate {
    /// Each exercise, and whether it is among those that were asked for.
    folders: BTreeMap<Option<PathBuf>, Vec<(Arc<BookExercise>, bool)>>,
}

impl Gate {
    pub(crate) fn add(
        &mut self,
        folder: Option<&Path>,
        exercises: &[Arc<BookExercise>],
        selection: Selection,
    ) {
        let place = folder.map(paths::resolved);
        let names_answer = |id: &str| {
            let mut named = selection.0.into_iter().flatten();
            place.as_ref().is_some_and(|place| {
                named.any(|path| {
                    place.starts_with(path)
                        || path.starts_with(place)
                            && answers::id_of(path) == Some(answers::folded(id))
                })
            })
        };
        let asked = exercises.iter().map(|assigned| {
            let asked = selection.includes(&paths::resolved(&assigned.chapter))
                || names_answer(&assigned.id);
            (assigned.clone(), asked)
        });
        self.folders.entry(folder.map(Path::to_owned)).or_default().extend(asked);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.folders.values().all(Vec::is_empty)
    }

    pub(crate) fn judge(self) -> Findings {
        let judge = |(folder, exercises): (Option<PathBuf>, Vec<(Arc<BookExercise>, bool)>)| {
            let asked = exercises.iter().filter(|(_, asked)| *asked);
            let asked: Vec<_> = asked.map(|(assigned, _)| assigned.clone()).collect();
            let Some(folder) = folder else {
                return Findings {
                    marks: asked.iter().map(Mark::unasked).collect(),
                    ..Findings::default()
                };
            };
            let (answers, all): (_, Vec<_>) =
                (Submission::open(&folder), exercises.into_iter().map(|e| e.0).collect());
            let marks = answers.mark_all(&asked);
            let told = marks.iter().flat_map(|mark| mark.diagnostics.clone());
            let diagnostics: Vec<_> = told.chain(answers.strays(&all)).collect();
            Findings { marks, ..diagnostics.into() }
        };
        self.folders.into_iter().map(judge).collect()
    }
}
