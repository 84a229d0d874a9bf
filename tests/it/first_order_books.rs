//! Theories and structures across chapters, and first-order questions that stay undecided.

use crate::harness::{Project, Run, assert_has, block, mdbooks};

const ONLY_INFINITE_MODELS: &str =
    "(forall x. f(x) != c) & forall x. forall y. (f(x) = f(y) -> x = y)";

#[test]
fn an_undecided_claim_is_an_error_and_an_undecided_exercise_a_warning() {
    let chapter = block("claim=sat", &format!("{ONLY_INFINITE_MODELS}\n"))
        + &block("exercise id=open", &format!("{ONLY_INFINITE_MODELS} |- q\n"))
        + &block("exercise id=vouched trusted", &format!("{ONLY_INFINITE_MODELS} |- q\n"));
    let project = Project::book(&[("a.md", &chapter)]);
    project.write("book.toml", "[preprocessor.lap]\nbudget = 100000\n");
    let run = project.check();
    run.says("undecided-claim").says("unverified-exercise").says("nor a finite model");
    assert_eq!(run.json()["diagnostics"].as_array().unwrap().len(), 2);
}

#[test]
fn the_gate_knows_the_theory_of_an_earlier_chapter() {
    for (system, axiom, goal, answer) in [
        (
            "lap",
            "const c; forall x. P(x)",
            "P(c)",
            "1. All |- forall x. P(x) (Ax).\n2. All |- P(c) (Eforall) 1.",
        ),
        ("forallx", "∀xP(x)", "P(c)", "∀xP(x) :PR\nP(c) :∀E 1"),
    ] {
        let theory = block(&format!("theory=All system={system}"), &format!("{axiom}\n"));
        let exercise =
            block(&format!("exercise id=ex using=All system={system}"), &format!("{goal}\n"));
        let project = Project::book(&[("a.md", &theory), ("b.md", &exercise)]);
        project.write("book.toml", "[preprocessor.lap]\nanswers = 'answers'\n");
        project.write("answers/ex.lap", answer);
        assert_eq!(project.check().expect(0, &[]).json()["exercises"][0]["status"], "correct");
    }
}

/// A structure whose elements are the numbers below `size`, with one arrow.
fn structure_of_size(size: usize) -> String {
    let elements: Vec<String> = (0..size).map(|element| element.to_string()).collect();
    format!("domain = {{{}}}\nR = {{(0, 0)}}\n", elements.join(", "))
}

#[test]
fn only_a_small_structure_has_a_diagram() {
    for (size, diagrams) in [(1, 1), (8, 1), (9, 0), (50, 0)] {
        let project = Project::book(&[("a.md", &block("", &structure_of_size(size)))]);
        let page = project.build().read("book/a.html");
        assert_eq!(page.matches(r#"<div class="lap-diagram">"#).count(), diagrams, "{size}");
        assert_has(&page, &format!("{}}}</span>", size - 1));
    }
}

#[test]
fn a_line_keeps_its_value_when_its_reasons_cost_too_much() {
    // Each level of an explanation evaluates the levels below it again.
    let line = format!("{}forall x. forall y. (R(x,y) | !R(x,y))\n", "!!".repeat(15));
    let chapter = block("id=wide", &structure_of_size(50)) + &block("claim=true in=wide", &line);
    let project = Project::book(&[("a.md", &chapter)]);
    project.write("book.toml", "[preprocessor.lap]\nbudget = 100000\n");
    let page = project.build().read("book/a.html");
    assert_has(&page, r#"is <b class="lap-true">true</b>.</summary>"#);
    assert_has(&page, "The explanation stops here.");
}

#[test]
fn theories_and_structures_are_linked_from_other_chapters() {
    let uses = block("using=Loop claim=sat", "exists x. R(x,x)\n")
        + &block("claim=true in=point", "exists x. R(x,x)\n");
    let project = Project::new(&[
        ("book.toml", "[preprocessor.lap]\n"),
        ("src/SUMMARY.md", "- [A](a.md)\n- [B](part/b.md)\n- [C](part/README.md)\n"),
        ("src/a.md", &block("theory=Loop id=loop", "forall x. R(x,x)\n")),
        ("src/part/b.md", &uses),
        ("src/part/README.md", &block("id=point", &structure_of_size(1))),
    ]);
    assert_linked(project.build());
    for mdbook in mdbooks() {
        std::fs::remove_dir_all(project.path("book")).unwrap();
        let run = Run::of(project.program(mdbook).arg("build"));
        assert_eq!(run.status, 0, "{}", run.stderr);
        assert_linked(&project);
    }
}

#[track_caller]
fn assert_linked(project: &Project) {
    let page = project.read("book/part/b.html");
    assert_has(&page, r#"<a href="../a.html#loop">Loop</a>"#);
    assert_has(&page, r#"<a href="../part/index.html#point">point</a>"#);
    let print = project.read("book/print.html");
    for (anchor, name) in [("loop", "Loop"), ("point", "point")] {
        assert_has(&print, &format!(r#" id="{anchor}""#));
        assert_has(&print, &format!(r#"#{anchor}">{name}</a>"#));
    }
}
