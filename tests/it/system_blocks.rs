//! Proof systems in books: blocks, a book's own systems, exercises and their solutions.

use crate::harness::{Project, assert_has, assert_lacks, block, mdbooks};

const SWAP: &str = "1 | A ∧ B  PR\n2 | B  ∧E 1\n3 | A  ∧E 1\n4 | B ∧ A  ∧I 2, 3\n";
const CARNAP: &str = "A & B :PR\nB :&E 1\nA :&E 1\nB & A :&I 2, 3\n";
const WRONG_AT_20: &str = "10 | A ∨ B  PR\n20 | A  ∧E 10\n";
const FORALLX: &str = "system = 'forallx'";
const OURS: &str = "system = 'ours'
[preprocessor.lap.systems.ours]
extends = 'plain'
rename = { '→E' = 'MP' }
symbols = { and = '&', implies = '⊃', not = '∼' }
[preprocessor.lap.systems.plain]
extends = 'forallx'
without = ['IP', 'DNE']
";

/// A book with these lines in our table of `book.toml`, and one chapter.
fn book(settings: &str, chapter: &str) -> Project {
    let config = format!("[preprocessor.lap]\n{settings}\n[book]\nsrc = 'content'\n");
    let summary = "- [A](a.md)\n";
    Project::new(&[
        ("book.toml", &config),
        ("content/SUMMARY.md", summary),
        ("content/a.md", chapter),
    ])
}

#[test]
fn each_kind_of_block_is_told_and_read_in_the_books_system() {
    let chapter = [
        "# On `lap: Ax Fx`\n\n`lap: A ⊃ B` [](lap:swap#4)\n\n".to_owned(),
        block("id=swap goal='C, A ∧ B ∴ B ∧ A'", SWAP),
        block("id=carnap expand", CARNAP),
        block("id=formulas", "3x F(x)\nA ∧ R\n|- A\n"),
        block("claim=valid", "A v ~A\n"),
        block("claim=sat", "p cnf 2 1\n1 -2 0\n"),
        block("", "lap sat -f 'A ⊃ B'\n"),
        block("system=lap", "1. p |- p (Ax).\n"),
        block("hidden", SWAP),
    ];
    let page = book(FORALLX, &chapter.concat()).build().read("book/a.html");
    assert_has(&page, r#"<h1 id="on-x-fx">"#);
    assert_has(&page, "Derivation 1.1, line 4");
    assert_has(&page, "Derivation 1.2");
    assert_lacks(&page, "Derivation 1.3");
}

#[test]
fn a_fitch_proof_must_be_wrong_in_just_the_way_that_it_says() {
    let open = "A :PR\nB :?\n";
    let unreadable = "A :PR\n(A :R 1\n";
    for (attributes, body) in [
        ("fails", WRONG_AT_20),
        ("fails=20", WRONG_AT_20),
        ("partial", open),
        ("fails=syntax", unreadable),
    ] {
        book(FORALLX, &block(attributes, body)).build();
    }
    for (attributes, body, error) in [
        ("", WRONG_AT_20, "error rule-violation content/a.md:3"),
        ("", open, "error open-goal content/a.md:3"),
        ("", unreadable, "error syntax content/a.md:3"),
        ("fails", unreadable, "error syntax content/a.md:3"),
        ("fails", SWAP, "error fails-mismatch content/a.md"),
        ("fails=syntax", SWAP, "error fails-mismatch content/a.md"),
        ("partial", SWAP, "error fails-mismatch content/a.md"),
        ("goal='A ∴ B ∧ A'", SWAP, "error goal-mismatch content/a.md:2"),
        ("system=foralx", SWAP, "error attribute content/a.md:1:15"),
    ] {
        book(FORALLX, &block(attributes, body)).check().expect(1, &[error]);
    }
    book(FORALLX, &block("fails=2", WRONG_AT_20))
        .check()
        .expect(1, &["error fails-mismatch content/a.md", "error rule-violation content/a.md"])
        .says("marked to fail at line 2, but it fails at line 20");
}

#[test]
fn a_rule_that_is_proved_in_one_system_serves_in_all_and_reaches_the_browser() {
    let chapter = block("rule=Swap", SWAP)
        + &block("editable", "C & D :PR\nD & C :Swap 1\n")
        + &block("system=lap", "1. p&q |- p&q (Ax).\n2. p&q |- q&p (Swap) 1.\n");
    let project = book(FORALLX, &chapter);
    let site = project.build().snapshot("book");
    let texts = site.values().map(|bytes| String::from_utf8_lossy(bytes));
    let rules: String = texts.filter(|text| text.contains("window.lapRules = ")).collect();
    assert_has(&rules, "(Ax)");
    book(FORALLX, &block("rule=DeM", SWAP)).check().expect(1, &["error duplicate-id content/a.md"]);
}

#[test]
fn text_that_another_system_reads_stays_an_error_and_names_it() {
    for (chapter, name) in [
        (block("", SWAP), "forallx"),
        (block("", "1 p ∧ q premise\n2 p ∧e1 1\n"), "huth-ryan"),
        (block("", "∀x Cube(x)\n"), "lpl"),
        ("`lap: A ⊃ B`\n".to_owned(), "forallx"),
    ] {
        let run = book("", &chapter).check();
        assert_eq!(run.json()["diagnostics"][0]["code"], "syntax");
        run.says(&format!("the system `{name}` reads this"));
    }
    book(FORALLX, &block("", "1. p |- p (Ax).\n")).check().says("the system `lap` reads this");
    book("", &block("fails=syntax", SWAP)).build();
}

#[test]
fn a_books_own_system_has_its_own_rules_and_symbols() {
    let proof = |rule: &str| block("", &format!("A -> B :PR\nA :PR\nB :{rule} 1, 2\n"));
    let chapter = format!("# `lap: ~A -> B`\n\n{}{}", proof("MP"), block("exercise id=e", SWAP));
    let project = book(OURS, &chapter);
    let page = project.build().read("book/a.html");
    assert_has(&page, "∼A");
    assert_has(&page, "&quot;MP&quot;");
    for mdbook in mdbooks() {
        assert!(
            project
                .program(mdbook)
                .args(["build", "-d", "hosted"])
                .output()
                .unwrap()
                .status
                .success()
        );
        assert_has(&project.read("hosted/a.html"), "⊃");
    }
    book(OURS, &proof("→E")).check().expect(1, &["error syntax content/a.md:4"]);
    let removed = block("", "~~A :PR\nA :DNE 1\n");
    book(OURS, &removed).check().expect(1, &["error syntax content/a.md:3"]);
}

#[test]
fn a_table_of_rules_takes_a_name_of_several_words() {
    let settings = "system = 'ours'\n[preprocessor.lap.systems.ours]\nextends = 'forallx'\n\
                    rename = { IP = 'reductio ad absurdum' }";
    let project = book(settings, &block("rules", "MT reductio ad absurdum, DS nonsense\n"));
    project.check().expect(1, &["error syntax content/a.md:2:29"]).says("named `nonsense`");
}

#[test]
fn each_mistake_in_a_system_is_located() {
    for (lines, line, message) in [
        ("without = []", 2, "does not say which system it extends"),
        ("extends = 'foralx'", 3, "there is no system `foralx`"),
        ("extends = 'x'", 3, "into a circle"),
        ("extends = 'lap'", 3, "cannot be extended"),
        ("extends = 'lpl'\nwithuot = []", 4, "unknown key `withuot`"),
        ("extends = 'lpl'\nwithout = ['IP']", 4, "no rule named `IP`"),
        ("extends = 'forallx'\nwithout = ['AS']", 4, "every system needs it"),
        ("extends = 'forallx'\nrename = { X = 'IP' }", 4, "a name of the rule IP already"),
        ("extends = 'forallx'\nrename = { X = 'Rule 12' }", 4, "cannot name a rule"),
        ("extends = 'forallx'\nwithout = ['X']\nrename = { X = 'Y' }", 5, "cannot be renamed"),
        ("extends = 'forallx'\nsymbols = { and = '∨' }", 4, "does not read `∨` as `∧`"),
        ("extends = 'forallx'\nsymbols = { not = '' }", 4, "does not read `` as `¬`"),
        ("extends = 'fitch'\nsymbols = { implies = '⊃' }", 4, "does not read `⊃` as `→`"),
        ("extends = 'forallx'\nsymbols = { nand = '|' }", 4, "no connective `nand`"),
    ] {
        book(&format!("[preprocessor.lap.systems.x]\n{lines}"), "")
            .check()
            .expect(2, &[&format!("error config book.toml:{line}")])
            .says(message);
    }
}

#[test]
fn an_answer_is_held_to_the_system_and_the_terms_of_its_exercise() {
    let lpl = "1 | P ∧ Q\n  |---\n2 | Q  ∧ Elim: 1\n";
    let double = "~~A :PR\nA :DNE 1\n";
    for (attributes, body, answer, error) in [
        ("", SWAP, CARNAP, None),
        ("", "C, A ∧ B ∴ B ∧ A\n", CARNAP, None),
        ("allow=dne", "¬¬A ∴ A\n", double, None),
        ("system=lpl", "P ∧ Q ∴ Q\n", lpl, None),
        ("task=cnf", "A ⊃ B\n", "~A \\/ B", None),
        ("task=countermodel", "A ∴ B\n", "{A}", None),
        ("", "¬¬A ∴ A\n", double, Some("forbidden-rule answers/e.lap:2")),
        (
            "system=lpl forbid='∧ Elim ∨ Intro'",
            "P ∧ Q ∴ Q\n",
            lpl,
            Some("forbidden-rule answers/e.lap"),
        ),
        ("", SWAP, "B & A :PR\n", Some("goal-mismatch answers/e.lap:1")),
        ("", "A ∴ A\n", "1. A |- A (Ax).\n", Some("syntax answers/e.lap")),
    ] {
        let project = book(FORALLX, &block(&format!("exercise id=e {attributes}"), body));
        project.write("answers/e.lap", answer);
        let run = project.report(&["check", "--answers", "answers"]);
        match error {
            Some(error) => run.expect(1, &[&format!("error {error}")]),
            None => run.expect(0, &[]),
        };
    }
    for (attributes, message) in [
        ("forbid=MT", "is a derived rule"),
        ("allow=IP", "needs no `allow`"),
        ("forbid=RAA", "no rule named `RAA`"),
    ] {
        book(FORALLX, &block(&format!("exercise id=e {attributes}"), SWAP))
            .check()
            .expect(1, &["error attribute content/a.md"])
            .says(message);
    }
}

#[test]
fn fitch_solutions_are_withheld_and_the_handout_can_be_solved_and_graded() {
    let project = book(OURS, &block("exercise id=e forbid=X", SWAP));
    project.write("content/notes.txt", format!("Remember\n\n{CARNAP}\nThat is all.\n"));
    project.write("content/copy.lap", CARNAP);
    project.write("content/other.lap", "A & B :PR\nA :&E 1\n");
    project.build();
    project.run(&["handout", "out"]).says("out");
    for folder in ["book", "out/content"] {
        assert!(project.path(folder).join("other.lap").exists(), "{folder}");
        assert!(!project.path(folder).join("notes.txt").exists(), "{folder}");
        assert!(!project.path(folder).join("copy.lap").exists(), "{folder}");
    }
    assert_lacks(&project.read("out/content/a.md"), "∧E");
    assert_has(&project.read("out/answers/e.lap"), "Indent each subproof");
    project.write("out/answers/e.lap", project.read("out/answers/e.lap") + CARNAP);
    project.report(&["check", "out"]).expect(0, &[]);
    project.write("class/one/answers/e.lap", CARNAP);
    project.report(&["grade", "class"]).says("\"correct\"");

    let commented = format!("<!--\n{}-->\n", block("exercise id=e", CARNAP));
    book(FORALLX, &commented).check().expect(1, &["error exposed-solution content/a.md"]);
}

#[test]
fn files_of_no_book_are_in_the_system_that_is_asked_for() {
    let project = Project::new(&[("a.lap", CARNAP), ("b.md", &block("", SWAP))]);
    project.report(&["check", "--system", "forallx"]).expect(0, &[]);
    project.run(&["check", "--system", "carnap"]).says("the systems are lap, fitch");
    book(FORALLX, "")
        .report(&["check", "--system", "lpl"])
        .expect(0, &["warning config book.toml"]);
}

#[test]
fn a_proof_that_is_found_in_the_books_own_system_has_views() {
    for option in ["-system ours", "-system=ours"] {
        let chapter = block("tree", &format!("lap prove {option} -f 'A, A ⊃ B ⊢ B'\n"));
        let page = book(OURS, &chapter).build().read("book/a.html");
        assert_has(&page, "lap-gentzen");
        assert_has(&page, ">MP<");
    }
}

#[test]
fn the_work_of_a_solver_has_the_books_own_symbols() {
    let commands = "lap tseytin -v -f '~A & B'\nlap dpll -v -f '~A & (A | B)'\n";
    let page = book(OURS, &block("", commands)).build().read("book/a.html");
    assert_has(&page, ")&amp;");
    assert_has(&page, "[∼A]");
    assert_lacks(&page, "∧");
    assert_lacks(&page, "¬");
}

#[test]
fn the_help_on_formulas_is_about_the_system() {
    let page = book(OURS, &block("", "lap help formulas\n")).build().read("book/a.html");
    assert_has(&page, "An atom is one capital");
    assert_has(&page, "The system ours prints → as ⊃");
    assert_lacks(&page, "IMPLIES");
}

#[test]
fn a_sequent_step_among_fitch_lines_is_told_its_system() {
    let chapter = block("fails=syntax", "1. A |- A (Ax).\n");
    let page = book(FORALLX, &chapter).build().read("book/a.html");
    assert_has(&page, "line of a Fitch proof is a formula");
    assert_has(&page, "belong to the system");
}

#[test]
fn an_exercise_and_the_search_know_the_names_of_the_books_rules() {
    let project = book(FORALLX, &block("exercise id=e forbid='->E'", "A ⊢ A ∨ B\n"));
    let site = project.build();
    assert_has(&site.read("book/a.html"), r#"<span class="lap-rule">→E</span>"#);
    assert_has(&site.read("book/lap-theme/search-index.js"), r#""ee":"∃E""#);
}
