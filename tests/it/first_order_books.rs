//! Theories and structures across chapters, and first-order questions that stay undecided.

use crate::harness::{Project, block};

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
