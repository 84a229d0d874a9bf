//! `book.toml` and `SUMMARY.md`.

use crate::harness::{Project, RIGHT, WRONG, assert_has, block};

fn with_config(config: &str) -> Project {
    Project::new(&[("book.toml", config), ("content/a.md", &block("", RIGHT))])
}

#[test]
fn our_keys_and_mdbooks_are_accepted() {
    let project = with_config(
        "[book]\ntitle = 'T'\nauthors = ['A', 'B']\nlanguage = 'de'\n[build]\nbuild-dir = 'out'\n\
         [output.html]\nmathjax-support = true\n[preprocessor.lap]\nlang = 'fol'\n\
         view = 'fitch tree'\ntheme = 'textbook'\nmath = true\nmacros = { N = 'x' }\n\
         answers = 'answers'\nsolutions = false\nbudget = 1_000\ncommand = 'x'\nafter = ['links']\n",
    );
    let page = project.build().read("out/a.html");
    assert_has(&page, "<html lang=\"de\">");
    assert_has(&page, "content=\"A, B\"");
}

#[test]
fn every_wrong_setting_is_located() {
    with_config(
        "[preprocessor.lap]\nveiw = 'tree'\nlang = 'hol'\nbudget = -1\nview = 'x'\ntheme = 'x'\n",
    )
    .check()
    .expect(
        2,
        &[
            "error config book.toml:2:1",
            "error config book.toml:3:8",
            "error config book.toml:4:10",
            "error config book.toml:5:8",
            "error config book.toml:6:9",
        ],
    )
    .says("did you mean `view`?");
    with_config("[book]\ntitle = “T”\n")
        .check()
        .expect(2, &["error config book.toml:2"])
        .says("typographic");
    with_config("book = 3\n").check().expect(2, &["error config book.toml:1:8"]).says("a table");
}

#[test]
fn the_books_language_reaches_its_blocks() {
    let project = with_config("[preprocessor.lap]\nlang = 'pl'\n");
    project.write("content/a.md", block("", "forall x. P(x)\n"));
    project.check().expect(1, &["error syntax content/a.md:2"]).says("fol");
}

#[test]
fn the_source_folder_is_the_setting_or_content_or_src() {
    let wrong = block("", WRONG);
    let project = Project::new(&[("book.toml", "")]);
    project.check().expect(2, &["error config src"]).says("does not exist");
    for folder in ["src", "content"] {
        project.write(format!("{folder}/a.md"), &wrong);
        project.check().expect(1, &[&format!("error rule-violation {folder}/a.md:2")]);
    }
    project.write("book.toml", "[book]\nsrc = 'src'\n");
    project.check().expect(1, &["error rule-violation src/a.md:2"]);
}

#[test]
fn faults_of_the_summary_are_located() {
    let summary = "- [A](a.md)\n- [B](gone.md)\n- [C](../up.md)\n- [Draft]()\n";
    let project = Project::book(&[("SUMMARY.md", summary), ("a.md", &block("", WRONG))]);
    project.check().expect(
        1,
        &[
            "error missing-chapter content/SUMMARY.md:2:7",
            "error outside-book content/SUMMARY.md:3:7",
            "error rule-violation content/a.md:2",
        ],
    );
    project.write("content/SUMMARY.md", "---\ntitle: T\n---\n- [A](a.md)\n- no link\n");
    project.check().expect(2, &["error summary content/SUMMARY.md:5"]);
    project.write("content/SUMMARY.md", "- [A](a.md)\n- [B](a.md)\n");
    project.check().expect(2, &["error summary content/SUMMARY.md:2:7"]);
}

#[test]
fn an_unlisted_file_with_blocks_gets_a_warning_and_is_checked_when_named() {
    let project = Project::book(&[
        ("SUMMARY.md", "- [A](a.md)\n"),
        ("a.md", "# A\n"),
        ("notes.md", "No blocks.\n"),
        ("draft.md", &block("", WRONG)),
    ]);
    let warning = "warning orphan-chapter content/draft.md:1";
    project.check().expect(0, &[warning]);
    project.report(&["check", "--deny-warnings"]).expect(1, &[warning]);
    project.report(&["build", "--deny-warnings"]).expect(1, &[warning]);
    assert!(!project.path("book").exists());
    project
        .report(&["check", "content/draft.md"])
        .expect(1, &["error rule-violation content/draft.md:2", warning]);
}

#[test]
fn a_setting_of_ours_in_another_table_is_an_error() {
    for (config, place) in [
        ("lang = 'pl'\n", "1:1"),
        ("[book]\nview = 'tree'\n", "2:1"),
        ("[lap]\nlang = 'pl'\n", "1:2"),
        ("[preprocessor.lap-doc]\nlang = 'pl'\n", "1:15"),
    ] {
        with_config(config)
            .check()
            .expect(2, &[&format!("error config book.toml:{place}")])
            .says("[preprocessor.lap]");
    }
}

#[test]
fn a_key_that_the_first_release_passed_over_in_another_table_still_is() {
    with_config("only = 1\n[book]\nonly = 1\nsystem = 1\n").check().expect(0, &[]);
}

#[test]
fn an_unlisted_file_whose_only_block_is_swallowed_gets_a_warning_too() {
    let swallowed = format!("<div>\n{}", block("", WRONG));
    Project::book(&[("SUMMARY.md", "- [A](a.md)\n"), ("a.md", ""), ("b.md", &swallowed)])
        .check()
        .expect(0, &["warning orphan-chapter content/b.md:2:1"]);
}
