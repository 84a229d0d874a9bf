//! JUnit XML, which most CI services show as test results.

use std::io;

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::human::harmless;
use super::{Report, human};
use crate::source::FileProblem;

/// One case for the run as a whole, one for each error outside the answers, one for each exercise.
pub(super) fn render(report: &Report) -> io::Result<String> {
    let findings = report.findings;
    let (mut book, mut exercises) = (TestSuite::new("book"), TestSuite::new("exercises"));
    let (errors, warnings): (Vec<_>, Vec<_>) =
        findings.outside_answers().partition(|found| found.problem.is_error());
    for found in &errors {
        let (position, problem) = (found.position(), &found.problem);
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
    book.add_test_cases((errors.is_empty()).then_some(whole));
    for mark in &findings.marks {
        let errors: Vec<_> =
            mark.diagnostics.iter().filter(|found| found.problem.is_error()).collect();
        let status = match errors.is_empty() {
            _ if !mark.was_asked() => TestCaseStatus::skipped(),
            true => TestCaseStatus::success(),
            false => failure(&errors),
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
    let mut case = TestCase::new(harmless(name), status);
    case.set_classname(class);
    case
}

fn failure(diagnostics: &[&FileProblem]) -> TestCaseStatus {
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
    if let Some(first) = diagnostics.first() {
        status.set_message(harmless(&first.problem.message)).set_type(first.problem.code.0);
    }
    status.set_description(human::plain(diagnostics.iter().copied()));
    status
}
