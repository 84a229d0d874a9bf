//! The `results.json` of a Gradescope autograder. All of it is plain text: formulas have `<`.

use serde_json::{Value, json};

use super::json::points;
use super::{Report, human};
use crate::block::Status;
use crate::book::Mark;

pub(super) fn render(report: &Report) -> String {
    let findings = report.findings;
    let results = json!({
        "score": points(findings.marks.iter().map(Mark::earned).sum()),
        "output": human::plain(findings.outside_answers()) + &human::totals(report),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "tests": findings.marks.iter().map(test).collect::<Vec<_>>(),
    });
    format!("{results:#}\n")
}

fn test(mark: &Mark) -> Value {
    json!({
        "name": mark.assigned.id,
        "score": points(mark.earned()),
        "max_score": points(mark.points()),
        "status": if mark.status == Status::Correct { "passed" } else { "failed" },
        "output": format!("{}: {}\n\n{}", mark.assigned.label, mark.status.name(), human::plain(&mark.diagnostics)),
        "output_format": "text",
    })
}
