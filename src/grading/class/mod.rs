//! Finds the students in a class's folder or ZIP file, as a service or a teacher has laid it out.

mod canvas;
mod gradescope;
mod moodle;
mod roster;

use std::path::Path;

pub(super) use self::roster::{Roster, Submission};
use super::entry::{Entry, EntryContent};
use super::search::is_answers_folder;
use crate::book;
use crate::diagnostic::Code;
use crate::source::{FileProblem, paths};

/// Folders and ZIP files around a class.
const WRAPPERS: usize = 8;

pub(super) fn read(class: &Path) -> Result<Roster, FileProblem> {
    let mut entries = contents(&Entry::on_disk(class)).map_err(|mut error| {
        // With no student to bear the cost, the job cannot be done.
        error.problem.code = Code::IO;
        error
    })?;
    // Only here can a link be the teacher's own.
    for entry in &mut entries {
        if matches!(entry.content, EntryContent::DiskFile) {
            *entry = Entry::on_disk(&entry.path);
        }
    }
    let roster = Roster::of(unwrapped(&entries, WRAPPERS).unwrap_or(entries));
    if roster.submissions.is_empty() {
        let message = format!("`{}` has no folder to grade", paths::shown(class));
        return Err(FileProblem::about(class, Code::NO_FILES, message).hint(
            "give each student a folder or a ZIP file in it; for one student, use \
             `lap-doc check --answers`",
        ));
    }
    Ok(roster)
}

fn contents(entry: &Entry) -> Result<Vec<Entry>, FileProblem> {
    if entry.is_folder() { entry.children() } else { entry.unzipped_class()?.children() }
}

/// The entries of the class, if these have only one folder or ZIP file and it is around the class.
/// The files beside it come along, to be reported.
fn unwrapped(entries: &[Entry], wrappers: usize) -> Option<Vec<Entry>> {
    let (containers, files): (Vec<_>, Vec<_>) =
        entries.iter().partition(|entry| is_container(entry));
    let wrapper = match containers[..] {
        [only] => only,
        // A download, and the folder that it was unpacked into.
        [a, b] if a.stem() == b.stem() && a.is_folder() != b.is_folder() => {
            if a.is_folder() {
                a
            } else {
                b
            }
        }
        _ => return None,
    };
    if wrappers == 0 || is_from_service(entries) || is_one_students(entries) {
        return None;
    }
    let inside = contents(wrapper).ok()?;
    let has_several = inside.iter().filter(|entry| is_container(entry)).count() > 1;
    let is_class = is_from_service(&inside) || (has_several && !is_one_students(&inside));
    let mut class = unwrapped(&inside, wrappers - 1).or(is_class.then_some(inside))?;
    class.extend(files.into_iter().cloned());
    Some(class)
}

fn is_container(entry: &Entry) -> bool {
    entry.is_folder() || entry.is_zip()
}

/// A photograph may be named like one of Canvas's files, so most of the names have to fit.
fn is_from_service(entries: &[Entry]) -> bool {
    entries.iter().filter(|entry| is_canvas_file(entry)).count() * 2 > entries.len()
        || entries.iter().any(|entry| entry.name == gradescope::METADATA)
        || entries.iter().any(|entry| moodle::parse(&entry.name).is_some())
}

fn is_canvas_file(entry: &Entry) -> bool {
    !entry.is_folder() && canvas::parse(&entry.name).is_some()
}

/// Whether these are what a student has at the top of their work.
fn is_one_students(entries: &[Entry]) -> bool {
    entries.iter().any(|entry| {
        let name = entry.name.to_lowercase();
        let is_download = entry.is_zip() && name.starts_with("answers");
        let is_answer = name.ends_with(".lap") || name.ends_with(".lap.txt");
        is_download || is_answer || is_answers_folder(entry) || name == book::NAME
    })
}
