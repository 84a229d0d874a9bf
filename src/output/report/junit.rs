//! JUnit XML, which most CI services show as test results.

use std::io;

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::escape::escape_lines;
use super::human;
use super::outcome::Report;
use crate::source::FileProblem;

/// One case for the run as a whole, one for each error outside the answers, one for each exercise.
pub(super) fn render(report: &Report) -> io::Result<String> {
    let findings = report.findings;
    let mut book = TestSuite::new("book");
    let mut exercises = TestSuite::new("exercises");
    let (errors, warnings): (Vec<_>, Vec<_>) =
        findings.outside_answers().partition(|found| found.problem.is_error());
    for found in &errors {
        let problem = &found.problem;
        let position = found.position();
        let name = format!("{}:{}:{}", found.file.name, position.line, position.column);
        book.add_test_case(case(&name, problem.code.0, failure(&[found])));
    }
    // Under `--deny-warnings`, a run can fail without an error.
    let denied = !report.ok && findings.errors() == 0;
    let all: Vec<_> = findings.diagnostics.iter().collect();
    let mut whole = case(
        "lap-doc check",
        "book",
        if denied { failure(&all) } else { TestCaseStatus::success() },
    );
    whole.set_system_out(human::plain(warnings) + &human::totals(report));
    if errors.is_empty() {
        book.add_test_case(whole);
    }
    for mark in &findings.marks {
        let errors: Vec<_> =
            mark.diagnostics.iter().filter(|found| found.problem.is_error()).collect();
        let status = if !mark.was_asked() {
            TestCaseStatus::skipped()
        } else if errors.is_empty() {
            TestCaseStatus::success()
        } else {
            failure(&errors)
        };
        exercises.add_test_case(case(&mark.assigned.id, "exercises", status));
    }
    let mut xml = quick_junit::Report::new("lap-doc");
    xml.add_test_suites([book, exercises].into_iter().filter(|suite| suite.tests > 0));
    // The schema that Jenkins validates with allows this attribute only on a suite.
    let skipped = format!(" skipped=\"{}\"", xml.skipped);
    Ok(xml.to_string().map_err(io::Error::other)?.replacen(&skipped, "", 1))
}

fn case(name: &str, class: &str, status: TestCaseStatus) -> TestCase {
    let mut case = TestCase::new(escape_lines(name), status);
    case.set_classname(class);
    case
}

fn failure(diagnostics: &[&FileProblem]) -> TestCaseStatus {
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
    if let Some(first) = diagnostics.first() {
        status.set_message(escape_lines(&first.problem.message)).set_type(first.problem.code.0);
    }
    status.set_description(human::plain(diagnostics.iter().copied()));
    status
}
