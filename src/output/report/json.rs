//! The report for programs. Its fields only ever grow within one `version`.

use serde_json::{Value, json};

use super::Report;
use crate::book::WithheldFile;
use crate::exercise::{AnswerStatus, Points};
use crate::grading::BookExercise;
use crate::source::FileProblem;

pub(super) fn render(Report { findings, ok, .. }: &Report) -> String {
    let mut report = json!({
        "version": 1,
        "ok": ok,
        "summary": {
            "files": findings.files,
            "blocks": findings.blocks,
            "errors": findings.errors(),
            "warnings": findings.warnings(),
            "unchecked": findings.unchecked,
        },
        "diagnostics": findings.diagnostics.iter().map(diagnostic).collect::<Vec<_>>(),
        "exercises": Vec::from_iter(findings.marks.iter().map(|m| exercise(&m.assigned, m.status, m.earned()))),
    });
    if !findings.withheld.is_empty() {
        report["withheld"] = findings.withheld.iter().map(omission).collect();
    }
    format!("{report:#}\n")
}

pub(crate) fn exercise(assigned: &BookExercise, status: AnswerStatus, earned: Points) -> Value {
    json!({
        "id": assigned.id,
        "status": status.name(),
        "points": points(assigned.exercise.terms.points),
        "earned": points(earned),
    })
}

/// A whole number of points has no decimal point.
pub(crate) fn points(Points(hundredths): Points) -> Value {
    if hundredths % 100 == 0 { json!(hundredths / 100) } else { json!(hundredths as f64 / 100.0) }
}

fn omission(omission: &WithheldFile) -> Value {
    json!({ "file": omission.file, "reason": omission.reason.to_string() })
}

fn diagnostic(found: &FileProblem) -> Value {
    let (problem, position) = (&found.problem, found.position());
    json!({
        "severity": problem.severity.name(),
        "code": problem.code.0,
        "file": found.file.name,
        "line": position.line,
        "column": position.column,
        "step": problem.step,
        "message": problem.message,
        "notes": problem.notes,
        "hints": problem.hints,
    })
}
