//! The results of a class as a table, as CSV or as JSON.

use std::io;
use std::path::Path;
use std::sync::Arc;

use serde_json::json;
use unicode_width::UnicodeWidthStr;

use super::answers::BookExercise;
use super::grade::Student;
use crate::exercise::Points;
use crate::output::report::human::harmless_line;
use crate::output::report::json::points;

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub(crate) enum SheetFormat {
    /// Aligned columns, then what is wrong in each student's answers
    #[value(alias = "human")]
    Table,
    /// A row for each student
    Csv,
    /// One JSON object, with each student's whole feedback
    Json,
}

pub(crate) struct GradeSheet<'a> {
    pub(crate) exercises: &'a [Arc<BookExercise>],
    pub(crate) students: &'a [Student],
}

impl GradeSheet<'_> {
    pub(crate) fn render(&self, format: SheetFormat) -> io::Result<Vec<u8>> {
        match format {
            SheetFormat::Table => Ok(self.table().into_bytes()),
            SheetFormat::Csv => self.csv(),
            SheetFormat::Json => Ok(self.json().into_bytes()),
        }
    }

    /// Writes `NAME.txt` for each student.
    pub(crate) fn write_feedback(&self, folder: &Path) -> io::Result<()> {
        std::fs::create_dir_all(folder)?;
        self.students.iter().try_for_each(|student| {
            let total = format!("Total: {} of {}\n", student.earned(), self.possible().in_words());
            std::fs::write(
                folder.join(format!("{}.txt", student.name)),
                student.feedback.clone() + &total,
            )
        })
    }

    fn possible(&self) -> Points {
        self.exercises.iter().map(|assigned| assigned.exercise.terms.points).sum()
    }

    /// The head, and a row for each student.
    fn rows(&self) -> Vec<Vec<String>> {
        let row = |first: &str, middle: Vec<String>, total: String, possible: String| {
            [vec![first.to_owned()], middle, vec![total, possible]].concat()
        };
        let ids = self.exercises.iter().map(|assigned| assigned.id.clone()).collect();
        let head = row("student", ids, "total".into(), "possible".into());
        let rows = self.students.iter().map(|student| {
            let grades = student.grades.iter().map(|grade| grade.earned.to_string()).collect();
            row(&student.name, grades, student.earned().to_string(), self.possible().to_string())
        });
        [head].into_iter().chain(rows).collect()
    }

    fn table(&self) -> String {
        let mut rows = self.rows();
        rows.iter_mut().for_each(|row| row[0] = harmless_line(&row[0]));
        let width = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
        let mut text = String::new();
        for row in &rows {
            for (column, cell) in row.iter().enumerate() {
                let padding = " ".repeat(widths[column] - cell.width());
                text.extend(if column == 0 {
                    [cell, &padding, ""]
                } else {
                    ["  ", &padding, cell]
                });
            }
            text.push('\n');
        }
        for student in self.students.iter().filter(|student| !student.remarks.is_empty()) {
            text += &format!("\n{}\n", harmless_line(&student.name));
            text.extend(
                student.remarks.iter().map(|remark| format!("  - {}\n", harmless_line(remark))),
            );
        }
        text
    }

    fn csv(&self) -> io::Result<Vec<u8>> {
        let remarks = self.students.iter().map(|student| student.remarks.join("; "));
        let mut writer = csv::Writer::from_writer(Vec::new());
        for (row, last) in
            self.rows().into_iter().zip(["feedback".to_owned()].into_iter().chain(remarks))
        {
            writer.write_record(row.into_iter().chain([last]).map(inert))?;
        }
        writer.into_inner().map_err(io::Error::other)
    }

    fn json(&self) -> String {
        let student = |student: &Student| {
            let marks = self.exercises.iter().zip(&student.grades).map(|(assigned, grade)| {
                crate::output::report::json::exercise(assigned, grade.status, grade.earned)
            });
            json!({
                "name": student.name,
                "earned": points(student.earned()),
                "points": points(self.possible()),
                "exercises": marks.collect::<Vec<_>>(),
                "feedback": student.feedback,
            })
        };
        let students: Vec<_> = self.students.iter().map(student).collect();
        format!("{:#}\n", json!({ "version": 1, "students": students }))
    }
}

/// A cell that no spreadsheet takes for a formula, even one that splits lines at `;`.
fn inert(cell: String) -> String {
    let parts = cell.split(';').map(|part| {
        let acts =
            part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '\t', '\r', '\n']);
        format!("{}{}", if acts { "'" } else { "" }, part.replace(|c: char| c.is_control(), " "))
    });
    parts.collect::<Vec<_>>().join(";")
}
