//! `task=translate`: in the teacher's book, in the handout's gate, and in every report.

use serde_json::{Value, json};

use crate::harness::{Project, Run, assert_has, assert_lacks, block, mdbooks};

const FOXES: &str = "Every fox that Ann likes is sly.\ndomain: animals\nF(x): x is a fox\n\
                     S(x): ___x is sly\nL(x,y): x likes y\nR(x,y): x runs from y\na: Ann\n";
const SOLUTION: &str = "∀x ((F(x) ∧ L(a,x)) → S(x))";
const EQUIVALENT: &str = "¬∃y (L(a,y) ∧ (¬S(y) ∧ F(y)))";
const CONVERSE: &str = "∀x ((F(x) ∧ L(x,a)) → S(x))";
/// It differs from the solution only in infinite structures.
const UNDECIDED: &str = "(∀x ((F(x) ∧ L(a,x)) → S(x))) ∨ ((∀x ∃y R(x,y)) ∧ ((∀x ¬R(x,x)) ∧ \
                         (∀x ∀y ∀z ((R(x,y) ∧ R(y,z)) → R(x,z)))))";

/// A formula of a textbook, with the dots that LAP puts after quantifiers.
fn in_system(system: &str, formula: &str) -> String {
    let has_dots = matches!(system, "lap" | "fitch");
    let mut formula = formula.to_owned();
    for quantifier in ["∀x", "∀y", "∀z", "∃x", "∃y"].into_iter().filter(|_| has_dots) {
        formula = formula.replace(quantifier, &format!("{quantifier}."));
    }
    formula
}

fn book(system: &str, attributes: &str, body: &str) -> Project {
    let chapter = block(&format!("exercise id=t task=translate {attributes}"), body);
    let project = Project::book(&[("SUMMARY.md", "- [A](a.md)\n"), ("a.md", &chapter)]);
    let settings = format!("[preprocessor.lap]\nsystem = '{system}'\nbudget = 500000\n");
    project.write("book.toml", format!("[book]\nsrc = 'content'\n{settings}"));
    project
}

fn foxes(system: &str, attributes: &str) -> Project {
    book(system, attributes, &format!("{FOXES}solution:\n{}\n", in_system(system, SOLUTION)))
}

fn with_handout(project: Project) -> Project {
    let run = project.run(&["handout", "out"]);
    assert_eq!(run.status, 0, "{}", run.stderr);
    project
}

fn teacher(project: &Project, answer: &str) -> Run {
    project.write("mine/t.lap", answer);
    project.report(&["check", "--answers", "mine"])
}

fn gate(project: &Project, answer: &str) -> Run {
    project.write("out/answers/t.lap", answer);
    project.report(&["check", "out"])
}

fn mark(run: &Run) -> Value {
    run.json()["exercises"][0].clone()
}

#[test]
fn in_every_system_the_teacher_decides_and_the_gate_tests() {
    for system in ["lap", "forallx", "lpl", "huth-ryan", "fitch"] {
        let project = with_handout(foxes(system, ""));
        let right = in_system(system, EQUIVALENT);
        let decided = json!({"id": "t", "status": "correct", "points": 1, "earned": 1});
        assert_eq!(mark(teacher(&project, &right).expect(0, &[])), decided, "{system}");
        assert_eq!(mark(gate(&project, &right).expect(0, &[]))["provisional"], true, "{system}");
        let wrong = in_system(system, CONVERSE);
        teacher(&project, &wrong).expect(1, &["error wrong-answer mine/t.lap:1:1"]).says("likes");
        gate(&project, &wrong).says("does not say what the sentence says").says("is a fox");
    }
}

#[test]
fn a_translation_whose_tests_outrun_the_budget_is_undecided() {
    let body = "Something is sly.\ndomain: animals\nS(x): x is sly\nsolution:\n∃x S(x)\n";
    let project = with_handout(book("forallx", "", body));
    let run = gate(&project, "∀s ∀t ∀u ∀w ∀x ∀y ∀z ((S(s) ∧ S(t)) → (S(s) ∨ S(z)))");
    assert_eq!(mark(run.says("the limit of its budget"))["undecided"], true);
}

#[test]
fn the_gate_never_calls_a_translation_correct() {
    let project = with_handout(foxes("forallx", ""));
    assert_eq!(mark(&project.report(&["check", "out"]))["status"], "missing");
    let stub = project.read("out/answers/t.lap");
    assert_has(&stub, "#     L(x,y): x likes y\n");
    assert_lacks(&stub, "tests:");
    project.write("out/answers/t.lap", stub + "Ax((Fx & Lax) -> Sx).\n");
    for format in ["human", "github", "junit", "gradescope"] {
        let run = project.run(&["check", "out", "--format", format]);
        assert_eq!(run.says("Agrees on every test").status, 0);
        assert_lacks(&format!("{}{}", run.stdout, run.stderr), "correct");
        assert_lacks(&format!("{}{}", run.stdout, run.stderr), "right");
    }
}

#[test]
fn a_difference_is_told_in_the_words_of_the_key() {
    let project = foxes("forallx", "");
    teacher(&project, "∀x (F(x) → S(x))").says(
        "suppose that the domain has only Ann; Ann is a fox; and nothing else in the key is true \
         of anything. Then the sentence is true, but your formula is false",
    );
    let body = "We go only if it is dry.\ngo: we go\ndry: it is dry\nsolution: go -> dry\n";
    let project = with_handout(book("lap", "", body));
    teacher(&project, "!dry -> !go").expect(0, &[]);
    for run in [teacher(&project, "go <-> dry"), gate(&project, "go <-> dry")] {
        run.says("“we go” is false; “it is dry” is true. Then the sentence is true, but your");
    }
}

#[test]
fn the_solution_settles_which_small_letters_are_functions() {
    let body = "Bo's mother sings.\nsings(x): x sings\nm(x): x's mother\nb: Bo\n\
                solution: sings(m(b))\n";
    let project = with_handout(book("lap", "", body));
    gate(&project, "exists x. x = m(b) & sings(x)").expect(0, &[]);
    teacher(&project, "sings(b)").says("Bo's mother is object");
}

#[test]
fn a_symbol_that_is_not_used_as_the_key_has_it_is_explained() {
    let project = foxes("forallx", "");
    for (answer, place, reason) in [
        ("∀x (G(x) → S(x))", "not-in-key mine/t.lap:1:5", "`G` is not in the key"),
        ("S(b)", "not-in-key mine/t.lap:1:3", "the key has `F(x)`, `S(x)`"),
        ("∀x F(x) → S(x)", "not-in-key mine/t.lap:1:13", "`x` is free here"),
        ("# L\nL(a)", "arity mine/t.lap:2:1", "in the key it is a predicate of 2 arguments"),
    ] {
        teacher(&project, answer).expect(1, &[&format!("error {place}")]).says(reason);
    }
}

#[test]
fn every_reading_counts_but_an_answer_has_only_one() {
    let body = "Everyone likes someone.\nL(x,y): x likes y\n\
                solution:\n∀x ∃y L(x,y)\n# or\n∃y ∀x L(x,y)\n";
    let project = with_handout(book("forallx", "", body));
    for judge in [teacher, gate] {
        judge(&project, "∀y ∃x L(y,x)").expect(0, &[]);
        judge(&project, "¬∀x ∃y ¬L(y,x)").expect(0, &[]);
        judge(&project, "∃x ∀y L(x,y)").says("on one of its readings");
        judge(&project, "∀x ∃y L(x,y)\n∃x ∀y L(x,y)").says("\"syntax\"");
    }
}

#[test]
fn exact_allows_other_bound_names_and_nothing_else() {
    let project = with_handout(foxes("forallx", "exact"));
    for judge in [teacher, gate] {
        judge(&project, &SOLUTION.replace('x', "z")).expect(0, &[]);
        assert_eq!(judge(&project, EQUIVALENT).says("an equivalent will not do").status, 1);
    }
}

#[test]
fn the_teacher_is_checked_too() {
    for (body, place, reason) in [
        ("Hi.\nP: hi\n", "impossible-exercise content/a.md:2:1", "needs a solution"),
        ("Hi.\nP: hi\nsolution:\nP\nP ∧ Q\n", "not-in-key content/a.md:6:5", "`Q` is not in"),
        ("Hi.\nP: hi\nsolution:\n", "empty-block content/a.md:4", "is empty"),
        ("P: hi\nsolution: P\n", "syntax content/a.md:2:1", "no sentence"),
        ("Hi.\nP: hi\nP: ho\nsolution: P\n", "syntax content/a.md:4:1", "in the key already"),
        ("Hi.\nL(x,x): x\nsolution: P\n", "syntax content/a.md:3:1", "for each place"),
        ("Hi.\nP: hi\ntests: {\n", "impossible-exercise content/a.md:4:1", "damaged"),
    ] {
        book("forallx", "", body).check().expect(1, &[&format!("error {place}")]).says(reason);
    }
}

#[test]
fn an_undecided_answer_earns_nothing_and_is_listed_in_every_format() {
    let project = foxes("forallx", "");
    let run = teacher(&project, UNDECIDED);
    run.expect(1, &["error undecided-answer mine/t.lap:1:1"]);
    let undecided =
        json!({"id": "t", "status": "wrong", "undecided": true, "points": 1, "earned": 0});
    assert_eq!(mark(&run), undecided);
    project.write("class/ada/t.lap", UNDECIDED);
    let sheet = project.report(&["grade", "class"]).json();
    assert_eq!(sheet["students"][0]["exercises"][0], undecided);
    assert_has(sheet["students"][0]["feedback"].as_str().unwrap(), "(t): undecided, 0 of 1");

    let listed = "Undecided, for the teacher to look at:";
    for (command, words) in [
        ("check --answers mine --format human", listed),
        ("check --answers mine --format github", listed),
        ("check --answers mine --format junit", listed),
        ("check --answers mine --format gradescope", listed),
        ("check --answers mine --format sarif", "undecided-answer"),
        ("grade class --format table", "to look at:\n  - ada: t\n"),
        ("grade class --format csv", "t: undecided"),
    ] {
        let run = project.run(&Vec::from_iter(command.split(' ')));
        run.says(words);
        assert_lacks(&format!("{}{}", run.stdout, run.stderr), "wrong");
    }
}

/// The files under these folders that apply `L` to `a`, which only the solution does. Tags,
/// entities and signs are left out, so that the spelling does not matter.
fn files_with_the_solution(project: &Project, folders: &[&str]) -> Vec<String> {
    let mut found = Vec::new();
    for folder in folders {
        let files = project.snapshot(folder);
        assert!(!files.is_empty(), "{folder}");
        for (path, bytes) in files {
            let text = String::from_utf8_lossy(&bytes);
            let untagged: String = text
                .split('<')
                .map(|part| part.split_once('>').map_or(part, |cut| cut.1))
                .collect();
            if [&*text, &untagged].iter().any(|text| plain_letters(text).contains("FxLax")) {
                found.push(format!("{folder}/{}", path.display()));
            }
        }
    }
    found
}

fn plain_letters(text: &str) -> String {
    let text = unicode_normalization::UnicodeNormalization::nfkc(text).collect::<String>();
    let text =
        ["&amp;", "\\land", "\\wedge"].iter().fold(text, |text, sign| text.replace(sign, ""));
    text.chars().filter(char::is_ascii_alphabetic).collect()
}

#[test]
fn the_solution_is_published_only_for_practice() {
    let project = with_handout(foxes("forallx", "exact"));
    project.build();
    assert_has(&project.read("book/a.html"), "Every fox that Ann likes is sly.");
    project.run(&["install"]);
    for (index, mdbook) in mdbooks().iter().enumerate() {
        let run = Run::of(project.program(mdbook).args(["build", "-d", &format!("md/{index}")]));
        assert_eq!(run.status, 0, "{}", run.stderr);
    }
    assert_eq!(files_with_the_solution(&project, &["book", "md", "out"]), [""; 0]);

    let project = with_handout(foxes("forallx", "practice"));
    let found = files_with_the_solution(project.build(), &["book", "out"]);
    assert!(found.contains(&"book/a.html".to_owned()), "{found:?}");
    assert!(found.contains(&"out/content/a.md".to_owned()), "{found:?}");
    assert_eq!(mark(gate(&project, EQUIVALENT).expect(0, &[]))["provisional"], Value::Null);
}
