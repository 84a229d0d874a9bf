//! The first-order commands, in a terminal and on a page.

use crate::harness::{Project, Run, assert_has, block};

const SWAP: &str = "forall x. exists y. L(x,y) |- exists y. forall x. L(x,y)";
const ENDLESS: &str = "(forall x. exists y. R(x,y)) & (forall x. !R(x,x)) \
    & forall x. forall y. forall z. R(x,y) & R(y,z) -> R(x,z)";

fn shell(script: &str) -> Run {
    Project::new(&[]).shell(script)
}

#[track_caller]
fn prints(script: &str, expected: &str) {
    let run = shell(script);
    assert_eq!(run.stderr, "", "{script}");
    assert_eq!(run.stdout, expected, "{script}");
}

#[track_caller]
fn fails(script: &str, status: i32, words: &str) {
    let run = shell(script);
    assert_eq!(run.status, status, "{script}");
    assert_eq!(run.stdout, "", "{script}");
    assert_has(&run.stderr, words);
}

#[test]
fn each_question_has_both_answers_by_both_methods() {
    for (question, answer) in [
        ("sat -f 'exists x. P(x) & !P(c)'", "true\n"),
        ("sat -f '(forall x. P(x)) & !P(c)'", "false\n"),
        ("valid -f 'forall x. P(x) |- P(f(c))'", "true\n"),
        ("valid -f 'exists x. P(x) |- P(c)'", "false\n"),
        ("valid -f 'a = b, P(a) |- P(b)'", "true\n"),
        ("valid -f 'p, p -> q |- q'", "true\n"),
        ("valid -model -f 'p | q |- q'", "{p}\n"),
        ("equiv -f 'const c; P(c)' -f 'P(c)'", "true\n"),
        ("equiv -f 'P(c)' -f 'P(d)'", "false\n"),
    ] {
        prints(&format!("lap {question} -lang fol"), answer);
        prints(&format!("lap {question} -lang fol -alg herbrand"), answer);
    }
}

#[test]
fn models_and_proofs_read_back() {
    let model = format!("lap prove -lang fol -f '{SWAP}'");
    prints(&format!("{model} | lap eval -in -f 'forall x. exists y. L(x,y)'"), "true\n");
    prints(&format!("{model} | lap eval -in -f 'exists y. forall x. L(x,y)'"), "false\n");
    let proof = "lap prove -lang fol -f 'const c; forall x. P(x) |- P(c)'";
    prints(&format!("{proof} | lap check -lang fol -in"), "true\n");
}

#[test]
fn normal_forms_read_back_in_every_system() {
    for (system, formula) in [
        ("lap", "const a; (exists x. P(x) & Q(a)) & (forall y. exists z. R(y,z) & !P(y))"),
        ("fitch", "(∃x.P(x) ∧ Q(a)) ∧ ∀y.∃z.R(y,z) ∧ ¬P(y)"),
        ("forallx", "∃x (P(x) ∧ Q(a)) ∧ ∀y ∃z (R(y,z) ∧ ¬P(y))"),
        ("lpl", "∃x (P(x) ∧ Q(a)) ∧ ∀y ∃z (R(y,z) ∧ ¬P(y))"),
        ("huth-ryan", "∃x (P(x) ∧ Q(a)) ∧ ∀y ∃z (R(y,z) ∧ ¬P(y))"),
    ] {
        let options = format!("-lang fol -system {system}");
        for form in ["nnf", "prenex", "cnf", "dnf"] {
            let script = format!("lap {form} {options} -f '{formula}'");
            prints(&format!("{script} | lap equiv {options} -in -f '{formula}'"), "true\n");
        }
        for form in ["skolem", "ground"] {
            let script = format!("lap {form} {options} -f '{formula}'");
            prints(&format!("{script} | lap sat {options} -in"), "false\n");
        }
        let script = format!("lap herbrand {options} -f '{formula}'");
        prints(&format!("{script} | lap valid {options} -in"), "false\n");
    }
}

#[test]
fn unknown_is_no_answer() {
    for method in ["", "-alg herbrand"] {
        let script = format!("lap sat -lang fol -budget 200000 {method} -f '{ENDLESS}'");
        fails(&script, 5, "the answer is unknown");
    }
}

#[test]
fn errors_are_in_the_input_at_fault() {
    fails("lap eval -f 'domain = {0}; P = {1}' -f 'P(c)'", 3, "domain = {0}; P = {1}\n");
    fails("lap eval -f 'domain = {0}; P = {0}' -f 'P(c) &'", 3, "P(c) &\n");
    fails("lap eval -f 'domain = {0}; P = {0}' -f 'P(c)'", 3, "gives `c` no meaning");
    fails("lap sat -lang fol -alg dpll -f 'P(c)'", 3, "`-alg dpll` works on propositional");
    fails("lap cnf -lang fol -dimacs -f 'P(c)'", 3, "`-dimacs` works on propositional");
    fails("lap ground -depth x -f 'P(c)'", 1, "a depth is a number");
}

#[test]
fn a_page_typesets_the_work() {
    let commands = format!(
        "> lap valid -model -f '{SWAP}'\n\
         domain = {{0, 1}}\n...\n\
         > lap skolem -v -f 'exists x. P(x)'\n\
         > lap valid -v -alg herbrand -f 'forall x. P(x) |- P(c)'\n"
    );
    let project = Project::book(&[("a.md", &block("", &commands))]);
    let page = project.build().read("book/a.html");
    for part in ["lap-structure", "is a counterexample", "Skolemization", "are unsatisfiable"] {
        assert_has(&page, part);
    }
}

#[test]
fn a_book_that_quotes_older_help_builds_with_a_warning() {
    let body = "> lap help check\nSome words that it had.\n";
    let run = Project::book(&[("a.md", &block("", body))]).run(&["check"]);
    assert_eq!(run.status, 0, "{}", run.stderr);
    assert_has(
        &(run.stdout + &run.stderr),
        "warning[output-mismatch]: this help is worded otherwise",
    );
}

#[test]
fn a_book_that_shows_a_former_refusal_builds_with_a_warning() {
    let first_order = "works on propositional formulas, and this one is first-order";
    let former_views = "the views are tree, fitch, linear, hierarchy, tuple and all";
    for (attributes, command, error) in [
        ("", "sat -f 'P(c)'", format!("`lap sat` {first_order}")),
        ("", "cnf -f 'P(c)' | lap dpll -in", format!("`lap cnf` {first_order}")),
        ("tree", "prove -f 'P(c)'", format!("`lap prove` {first_order}")),
        ("tree", "prove -f 'P(c) |- P(c)'", format!("`lap prove` {first_order}")),
        ("", "valid -f 'p |- p'", "`⊢` cannot stand here".into()),
        (
            "",
            "check -f '1. p |- p (Ax). <END> more'",
            "expected the number of a step, found nothing".into(),
        ),
        ("", "prove -view zzzzzz -f p", format!("there is no view `zzzzzz`; {former_views}")),
        ("", "skolem -f p", "there is no command `skolem`".into()),
        ("", "help fmt", "there is no help on `fmt`".into()),
        ("", "sat --depth=2 -f p", "there is no option `-depth=2`".into()),
        ("", "sat -alg herbrand -f p", "there is no algorithm `herbrand`; use brute".into()),
    ] {
        let body = format!("> lap {command}\nerror: {error}\n");
        let project = Project::book(&[("a.md", &block(attributes, &body))]);
        let run = project.run(&["check"]);
        assert_eq!(run.status, 0, "{body}{}", run.stderr);
        assert_has(&(run.stdout + &run.stderr), "no longer gives this error");
    }
    let body = format!("> lap sat -f p\nerror: `lap table` {first_order}\n");
    let run = Project::book(&[("a.md", &block("", &body))]).run(&["check"]);
    assert_has(&(run.stdout + &run.stderr), "error[output-mismatch]");
}

#[test]
fn a_formula_without_variables_is_grounded_at_any_depth() {
    for formula in ["P(f(c))", "P(g(c,c))", "exists x. P(h(x,x,x,x,x,x,x,x))"] {
        let script = format!("lap ground -depth 1000000 -f '{formula}' | lap sat -lang fol -in");
        prints(&script, "true\n");
    }
}

#[test]
fn eval_takes_a_valuation() {
    prints("lap eval -f '{p, q}' -f 'p & !r'", "true\n");
    prints("lap eval -f '{}' -f 'p | q'", "false\n");
    prints("lap valid -model -f 'p -> q' | lap eval -in -f 'p -> q'", "false\n");
    fails("lap eval -f '{p q}' -f p", 3, "expected a comma or `}`");
    fails("lap eval -f '{p}' -f 'P(c)'", 3, "a first-order formula needs a structure");
}

#[test]
fn a_first_order_answer_is_no_normal_form_of_a_proposition() {
    for task in ["nnf", "cnf", "dnf"] {
        for system in ["lap", "forallx", "lpl", "huth-ryan"] {
            let quantified = if system == "lap" { "∀x.P" } else { "∀x P" };
            for answer in ["P(a)", quantified, "P ∧ a = a"] {
                let attributes = format!("exercise id=ex task={task} system={system}");
                let project = Project::book(&[("a.md", &block(&attributes, "P\n"))]);
                project.write("book.toml", "[preprocessor.lap]\nanswers = 'answers'\n");
                project.write("answers/ex.lap", answer);
                let run = project.check();
                run.expect(1, &["error syntax answers/ex.lap"]).says("the language");
                assert_ne!(run.json()["exercises"][0]["status"], "correct");
            }
        }
    }
}
