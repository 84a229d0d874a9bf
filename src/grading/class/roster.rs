//! Sorts the files and folders of a class by student.

use std::path::Path;

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::canvas::{self, CanvasName};
use super::gradescope::{self, METADATA, Submitter};
use super::moodle;
use crate::book::folded;
use crate::diagnostic::Code;
use crate::grading::archive::Allowance;
use crate::grading::entry::Entry;
use crate::grading::file_name::format_by_name;
use crate::grading::identity::{StudentId, StudentIdentity};
use crate::grading::notice::{Notice, NoticeKind};
use crate::grading::search::Upload;
use crate::source::{FileProblem, FileReader, ReadError, paths};

/// Bytes of Gradescope's metadata, which has every result of every attempt.
const METADATA_BYTES: u64 = 256 << 20;
/// Bytes of a student's name, which also names the file of their feedback.
const NAME_BYTES: usize = 200;
/// What a student is called whose files give neither a name nor an id.
const NO_NAME: &str = "unnamed";

/// A student, and all that they handed in.
pub(crate) struct Submission {
    pub(crate) student: StudentIdentity,
    pub(in crate::grading) uploads: Vec<Upload>,
}

/// The students of a class.
pub(crate) struct Roster {
    /// In natural order of their names.
    pub(crate) submissions: Vec<Submission>,
    pub(crate) notices: Vec<Notice>,
}

/// A roster in the making.
#[derive(Default)]
struct RosterBuilder {
    /// By name and ids, since two students may have one name.
    submissions: IndexMap<(String, Vec<StudentId>), Submission>,
    notices: Vec<Notice>,
}

impl Roster {
    pub(super) fn of(mut entries: Vec<Entry>) -> Roster {
        let mut builder = RosterBuilder::default();
        if let Some(index) = entries.iter().position(|entry| entry.name == METADATA) {
            let metadata = entries.remove(index);
            entries = builder.add_gradescope(&metadata, entries);
        }
        let canvas_names = canvas_names(&entries);
        for (entry, canvas_name) in entries.into_iter().zip(canvas_names) {
            builder.add_entry(entry, canvas_name);
        }
        let mut submissions: Vec<_> = builder.submissions.into_values().collect();
        make_names_unique(&mut submissions);
        submissions.sort_by_cached_key(|found| paths::natural_key(Path::new(&found.student.name)));
        Roster { submissions, notices: builder.notices }
    }
}

impl RosterBuilder {
    fn add_entry(&mut self, mut entry: Entry, canvas_name: Option<CanvasName>) {
        if let Some(error) = entry.refusal() {
            self.notices.push(Notice::new(NoticeKind::UnreadableArchive, error));
        } else if let Some(parsed) = moodle::parse(&entry.name.clone()) {
            if !parsed.file.is_empty() {
                entry.name = parsed.file.to_owned();
            }
            self.add(parsed.student, Some(Upload { entry, attachment: None }));
        } else if let Some(CanvasName { student, attachment, file }) = canvas_name {
            entry.name = file;
            self.add(student, Some(Upload { entry, attachment: Some(attachment) }));
        } else if entry.is_folder() || entry.is_zip() {
            let student = StudentIdentity::named(entry.stem());
            self.add(student, Some(Upload { entry, attachment: None }));
        } else {
            self.notices.push(ownerless(&entry));
        }
    }

    fn add(&mut self, student: StudentIdentity, upload: Option<Upload>) {
        let late = student.late;
        let key = (student.name.clone(), student.ids.clone());
        let new = Submission { student, uploads: Vec::new() };
        let submission = self.submissions.entry(key).or_insert(new);
        submission.student.late |= late;
        submission.uploads.extend(upload);
    }

    /// Each member of a group gets the group's files. Returns the entries that nobody handed in.
    fn add_gradescope(&mut self, metadata: &Entry, mut entries: Vec<Entry>) -> Vec<Entry> {
        let mut submitters = Vec::new();
        if let Err(error) = read_metadata(metadata, &mut submitters) {
            self.notices.push(Notice::new(NoticeKind::UnreadableArchive, error));
        }
        let mut claimed = FxHashSet::default();
        for Submitter { submission, student } in submitters {
            let entry = entries.iter().find(|entry| entry.name == submission).cloned();
            self.add(student, entry.map(|entry| Upload { entry, attachment: None }));
            claimed.insert(submission);
        }
        entries.retain(|entry| !claimed.contains(&entry.name));
        entries
    }
}

fn read_metadata(metadata: &Entry, submitters: &mut Vec<Submitter>) -> Result<(), FileProblem> {
    let reader = FileReader::for_answers(&metadata.path);
    let bytes = metadata.bytes(METADATA_BYTES, &reader, &mut Allowance::of(METADATA_BYTES))?;
    let text = String::from_utf8_lossy(&bytes);
    gradescope::read_submitters(text.trim_start_matches('\u{feff}'), submitters).map_err(|error| {
        let reason = format!("is damaged ({error}), so some students go by their folders' names");
        ReadError::new(&metadata.path, Code::ARCHIVE, &reason).into()
    })
}

/// For each entry, its name as Canvas's if it is one.
///
/// `hw_1_2_a.zip` and `hw_1_2_b.zip` are two students, since no two attachments share a number. A
/// folder counts only beside the ZIP file that it was unpacked from.
fn canvas_names(entries: &[Entry]) -> Vec<Option<CanvasName>> {
    let mut names: Vec<_> = entries.iter().map(|entry| canvas::parse(&entry.name)).collect();
    let mut zips = FxHashMap::<_, usize>::default();
    for (entry, name) in entries.iter().zip(&names) {
        if let Some(name) = name.as_ref().filter(|_| entry.is_zip()) {
            *zips.entry(attachment_key(name)).or_default() += 1;
        }
    }
    for (entry, name) in entries.iter().zip(&mut names) {
        if entry.is_folder() || entry.is_zip() {
            name.take_if(|name| zips.get(&attachment_key(name)) != Some(&1));
        }
    }
    names
}

fn attachment_key(name: &CanvasName) -> (Vec<StudentId>, u64) {
    (name.student.ids.clone(), name.attachment)
}

fn ownerless(entry: &Entry) -> Notice {
    let (kind, reason) = match format_by_name(&folded(&entry.name)) {
        Some(format) => {
            (NoticeKind::UnreadableFormat, format!("is {format}, and belongs to no student"))
        }
        None => (NoticeKind::UnusedFile, "belongs to no student".to_owned()),
    };
    let problem = FileProblem::from(ReadError::new(&entry.path, Code::STRAY_ANSWER, &reason));
    Notice::new(kind, problem.hint("if it is a student's, move it into a folder with their name"))
}

/// Students of one name get their ids after it, or else a number. One with no name goes by an id.
fn make_names_unique(submissions: &mut [Submission]) {
    let mut namesakes = FxHashMap::<String, usize>::default();
    for Submission { student, .. } in submissions.iter_mut() {
        if student.name.is_empty() {
            student.name = student.ids.first().map_or(NO_NAME, StudentId::text).to_owned();
        }
        student.name = as_file_name(&student.name);
        *namesakes.entry(folded(&student.name)).or_default() += 1;
    }
    let mut taken = FxHashSet::default();
    for Submission { student, .. } in submissions {
        if let Some(id) = student.ids.first().filter(|_| namesakes[&folded(&student.name)] > 1) {
            student.name = as_file_name(&format!("{} ({})", student.name, id.text()));
        }
        let plain = student.name.clone();
        let mut number = 1;
        while !taken.insert(folded(&student.name)) {
            number += 1;
            student.name = format!("{plain} ({number})");
        }
    }
}

fn as_file_name(name: &str) -> String {
    name[..name.floor_char_boundary(NAME_BYTES)].replace(['/', '\\', '\0'], "_")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_student_without_a_name_still_gets_one_for_a_file() {
        let folders = ["_102_assignsubmission_file", "_assignsubmission_file"];
        let mut submissions = folders.map(|folder| Submission {
            student: moodle::parse(folder).unwrap().student,
            uploads: Vec::new(),
        });
        make_names_unique(&mut submissions);
        assert_eq!(submissions.map(|found| found.student.name), ["102", "unnamed"]);
    }
}
