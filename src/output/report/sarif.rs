//! SARIF 2.1.0, for code scanning and for editors.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::{Value, json};

use super::{Report, explanation, repository_path};
use crate::source::{FileProblem, paths};

pub(super) fn render(Report { findings, .. }: &Report) -> String {
    let codes: BTreeSet<_> =
        findings.diagnostics.iter().map(|found| found.problem.code.0).collect();
    let rules: Vec<_> = codes.into_iter().map(|code| json!({ "id": code })).collect();
    let log = json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "lap-doc", "version": env!("CARGO_PKG_VERSION"), "rules": rules } },
            "invocations": [{ "executionSuccessful": !findings.stopped() }],
            "columnKind": "unicodeCodePoints",
            "results": findings.diagnostics.iter().map(result).collect::<Vec<_>>(),
        }],
    });
    format!("{log:#}\n")
}

fn result(found: &FileProblem) -> Value {
    let (start, end) = (found.position(), found.file.position(found.problem.span.end));
    let path = repository_path(found);
    let uri = match path.strip_prefix('/') {
        Some(rest) => format!("file:///{}", paths::url(Path::new(rest))),
        None => paths::url(Path::new(&path)),
    };
    json!({
        "ruleId": found.problem.code.0,
        "level": found.problem.severity.name(),
        // A single brace would start a placeholder.
        "message": { "text": explanation(found).replace('{', "{{").replace('}', "}}") },
        "locations": [{ "physicalLocation": {
            "artifactLocation": { "uri": uri },
            "region": {
                "startLine": start.line, "startColumn": start.column,
                "endLine": end.line, "endColumn": end.column,
            },
        }}],
    })
}
