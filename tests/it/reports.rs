//! The human and JSON reports.

use serde_json::json;

use crate::harness::{Project, RIGHT, Run, WRONG, assert_lacks, block};

fn mixed() -> Project {
    Project::book(&[(
        "a.md",
        &[block("", RIGHT), block("ignore", WRONG), block("", WRONG)].concat(),
    )])
}

#[test]
fn the_human_report_shows_the_place_the_line_and_a_summary() {
    let run = mixed().run(&["check"]);
    run.says("error[rule-violation]: ").says("--> content/a.md:8:").says("8 | 1. p |- q (Ax).\n");
    run.says("^ step 1").says("failed: 3 blocks in 1 file, 1 unchecked, 1 error, 0 warnings\n");
    assert_eq!((run.status, run.stdout.as_str()), (1, ""));
    assert_lacks(&run.stderr, "\x1b");
}

#[test]
fn the_json_report_is_alone_on_standard_output() {
    let run = mixed().check();
    let mut report = run.json();
    let found = report["diagnostics"].take();
    let summary = json!({"files": 1, "blocks": 3, "errors": 1, "warnings": 0, "unchecked": 1});
    assert_eq!(
        report,
        json!({"version": 1, "ok": false, "summary": summary, "diagnostics": null, "exercises": []})
    );
    let keys: Vec<_> = found[0].as_object().unwrap().keys().collect();
    assert_eq!(
        keys,
        ["severity", "code", "file", "line", "column", "step", "message", "notes", "hints"]
    );
    assert_eq!((&found[0]["step"], run.stderr.as_str()), (&json!(1), ""));
}

#[test]
fn source_text_cannot_steer_the_terminal() {
    let project = Project::new(&[("a.md", "\x1b]0;x\x07\u{9b}\u{202e} [](<lap:\u{9b}2J>)\n")]);
    let run =
        Run::of(project.command(&["check"]).env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR"));
    run.says("␛]0;x␇");
    for harmful in ["\x1b]", "\x07", "\u{9b}", "\u{202e}"] {
        assert_lacks(&run.stderr, harmful);
    }
}

#[test]
fn a_very_long_line_is_trimmed_and_keeps_its_column() {
    let padding = "é".repeat(100_000);
    let run = Project::new(&[("a.md", &format!("{padding}[](lap:x){padding}"))]).run(&["check"]);
    run.says("a.md:1:100001").says("[](lap:x)");
    assert!(run.stderr.len() < 2_000, "{}", run.stderr.len());
}

#[test]
fn every_problem_is_told_in_order_on_any_number_of_threads() {
    let project = Project::book(&[("0.md", &block("", WRONG).repeat(10_000))]);
    for chapter in 1..40 {
        project
            .write(format!("content/{chapter}.md"), format!("[](lap:x)\n\n{}", block("", WRONG)));
    }
    let on = |threads| {
        Run::of(project.command(&["check", "--format", "json"]).env("RAYON_NUM_THREADS", threads))
    };
    let first =
        (0..10_000).map(|block| format!("error rule-violation content/0.md:{}", 3 * block + 2));
    let others = (1..40).flat_map(|chapter| {
        [
            format!("error broken-reference content/{chapter}.md:1"),
            format!("error rule-violation content/{chapter}.md:4"),
        ]
    });
    let expected: Vec<String> = first.chain(others).collect();
    let run = on("8");
    run.expect(1, &expected.iter().map(String::as_str).collect::<Vec<_>>());
    assert!(run.stdout == on("1").stdout);
}
