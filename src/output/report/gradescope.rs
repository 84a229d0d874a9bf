//! The `results.json` of a Gradescope autograder. All of it is plain text: formulas have `<`.

use serde_json::{Value, json};

use super::json::points;
use super::{Report, explanation, human};
use crate::diagnostic::Code;
use crate::exercise::AnswerStatus;
use crate::grading::Mark;

pub(super) fn render(report: &Report) -> String {
    let findings = report.findings;
    let results = json!({
        "score": points(findings.marks.iter().map(Mark::earned).sum()),
        "output": output(report),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "tests": findings.marks.iter().map(test).collect::<Vec<_>>(),
    });
    format!("{results:#}\n")
}

/// Students read this, so a problem in the teacher's text is given only by its code and its place.
fn output(report: &Report) -> String {
    let mut text = String::new();
    let mut in_book = String::new();
    for found in report.findings.outside_answers() {
        if found.file.text.is_empty() && found.problem.code != Code::EXPOSED_SOLUTION {
            text += &human::plain([found]);
        } else {
            let severity = found.problem.severity.name();
            let file = human::harmless_line(&found.file.name);
            let line = found.position().line;
            in_book += &format!("  {severity}[{}] at {file}:{line}\n", found.problem.code.0);
        }
    }
    if !in_book.is_empty() {
        text += "These are in the teacher's book, not in your answers. `lap-doc check` on the book \
                 explains them.\n";
        text += &in_book;
        text += "\n";
    }
    text + &human::totals(report)
}

/// A missing answer may be reported at its exercise, whose line is the teacher's.
fn feedback(mark: &Mark) -> String {
    if mark.status != AnswerStatus::Missing {
        return human::plain(&mark.diagnostics);
    }
    mark.diagnostics.iter().map(|found| human::harmless(&explanation(found)) + "\n").collect()
}

fn test(mark: &Mark) -> Value {
    json!({
        "name": mark.assigned.id,
        "score": points(mark.earned()),
        "max_score": points(mark.points()),
        "status": if mark.status == AnswerStatus::Correct { "passed" } else { "failed" },
        "output": format!("{}: {}\n\n{}", mark.assigned.label, mark.status.name(), feedback(mark)),
        "output_format": "text",
    })
}
