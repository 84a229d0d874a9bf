//! The report for programs. Its fields only ever grow within one `version`.

use serde_json::{Value, json};

use super::Report;
use crate::book::Diagnostic;

pub(super) fn render(Report { findings, ok, .. }: &Report) -> String {
    let report = json!({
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
        "exercises": [],
    });
    format!("{report:#}")
}

fn diagnostic(found: &Diagnostic) -> Value {
    let (problem, position) = (&found.problem, found.position());
    json!({
        "severity": if problem.is_error() { "error" } else { "warning" },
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
