//! The exercises of a book, and the faults that only show when they are seen together.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::book_exercise::{BookExercise, folded};
use super::chapter::Chapter;
use super::config::Config;
use super::findings::Findings;
use crate::diagnostic::{Code, Problem};
use crate::source::{FileProblem, paths};

/// The exercises of the chapters, in order.
pub(crate) fn of(chapters: &[Chapter]) -> Vec<Arc<BookExercise>> {
    let figures = chapters.iter().flat_map(Chapter::figures);
    figures.filter_map(|(_, rendered)| rendered.exercise.clone()).collect()
}

/// An error for each exercise whose answer would have the same file name as an earlier one's.
pub(crate) fn clashes(exercises: &[Arc<BookExercise>]) -> Vec<FileProblem> {
    let mut taken = FxHashMap::default();
    let clashes = exercises.iter().filter_map(|exercise: &Arc<BookExercise>| {
        let BookExercise { id, info, .. } = &**exercise;
        let first = taken.entry(folded(id)).or_insert(id);
        let message = format!("the answers to `{first}` and `{id}` would have one file name");
        let problem = Problem::error(Code::DUPLICATE_ID, 0..info.as_str().len(), message);
        (*first != id).then(|| info.locate(problem.note("letter case does not count there")))
    });
    clashes.collect()
}

/// A warning for each file of solutions that mdBook would publish.
pub(crate) fn exposed(config: &Config, findings: &Findings) -> Vec<FileProblem> {
    let source = paths::resolved(&config.source);
    let mut warnings = Vec::new();
    for path in &findings.secret {
        if path.starts_with(&source) && !paths::is_markdown(path) {
            let message =
                "this file holds a solution, and mdBook publishes every file of the source folder";
            let warning = FileProblem::about(path, Code::EXPOSED_SOLUTION, message).warning();
            warnings.push(warning.hint("move it out of the source folder"));
        }
    }
    warnings
}
