//! Marks every student's folder against the teacher's book.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget};
use rayon::prelude::*;

use super::answers::{BookExercise, Mark, Submission};
use crate::diagnostic::Code;
use crate::exercise::{AnswerStatus, Points};
use crate::output::report::human;
use crate::output::report::human::harmless;
use crate::source::{FileProblem, paths};

/// A run that is over by then shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(500);

/// One student's results. They hold no file, so a class of huge answers stays small.
pub(crate) struct Student {
    pub(crate) name: String,
    /// For each exercise, in the order of the book.
    pub(crate) grades: Vec<Grade>,
    /// One line for each thing that is wrong.
    pub(crate) remarks: Vec<String>,
    /// The whole report, as the student would get it from `lap-doc check`.
    pub(crate) feedback: String,
}

pub(crate) struct Grade {
    pub(crate) status: AnswerStatus,
    pub(crate) earned: Points,
}

impl Student {
    pub(crate) fn earned(&self) -> Points {
        self.grades.iter().map(|grade| grade.earned).sum()
    }
}

/// Each folder in `class` is a student. They come back in natural order.
pub(crate) fn grade(
    class: &Path,
    exercises: &[Arc<BookExercise>],
) -> Result<Vec<Student>, FileProblem> {
    let folders = folders(class)?;
    let (bar, start) = (ProgressBar::hidden(), Instant::now());
    bar.set_length(folders.len() as u64);
    let shown = std::sync::Once::new();
    let students = folders.par_iter().map(|folder| {
        let student = student(folder, exercises);
        if start.elapsed() > PATIENCE {
            shown.call_once(|| bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
        bar.inc(1);
        student
    });
    let students = students.collect();
    bar.finish_and_clear();
    Ok(students)
}

fn folders(class: &Path) -> Result<Vec<PathBuf>, FileProblem> {
    let name = paths::shown(class);
    let entries = class.read_dir().and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let entries = entries.map_err(|error| {
        FileProblem::about(class, Code::IO, format!("`{name}` cannot be read: {error}"))
    })?;
    let is_student = |path: &PathBuf| {
        let own = Path::new(path.file_name().unwrap_or_default());
        path.is_dir() && !paths::is_hidden(own) && own != Path::new("__MACOSX")
    };
    let mut folders: Vec<_> = entries.iter().map(|entry| entry.path()).filter(is_student).collect();
    if folders.is_empty() {
        return Err(FileProblem::about(
            class,
            Code::NO_FILES,
            format!("`{name}` has no folder to grade"),
        )
        .hint("give each student a folder in it; for one student, use `lap-doc check --answers`"));
    }
    folders.sort_by_cached_key(|path| paths::natural_key(path));
    Ok(folders)
}

fn student(folder: &Path, exercises: &[Arc<BookExercise>]) -> Student {
    let answers = Submission::open(folder);
    let (mut grades, mut remarks, mut feedback) = (Vec::new(), Vec::new(), String::new());
    for mark in answers.mark_all(exercises) {
        let Mark { assigned, status, diagnostics } = &mark;
        let (id, earned) = (&assigned.id, mark.earned());
        feedback += &format!(
            "{} ({id}): {}, {earned} of {}\n",
            assigned.label,
            status.name(),
            mark.points().in_words()
        );
        // A missing answer is reported in the teacher's chapter, which a student is not to see.
        if *status != AnswerStatus::Missing && !diagnostics.is_empty() {
            feedback += &format!("\n{}", human::plain(diagnostics));
        }
        let error = diagnostics.iter().find(|found| found.problem.is_error());
        remarks.extend(error.map(|error| match status {
            AnswerStatus::Missing => format!("{id}: no answer"),
            _ => format!("{id}: {}", harmless(&error.problem.message)),
        }));
        grades.push(Grade { status: *status, earned });
    }
    let strays = answers.strays(exercises);
    remarks.extend(strays.iter().map(|stray| harmless(&stray.problem.message)));
    feedback += &human::plain(&strays);
    let name = folder.file_name().unwrap_or_default().to_string_lossy().into_owned();
    Student { name, grades, remarks, feedback }
}
