//! What is found as an author or a student types.

use serde_json::json;

use super::client::Editor;
use crate::harness::{Project, RIGHT, WRONG, assert_has, assert_lacks, block};

const NONE: [&str; 0] = [];

#[test]
fn columns_are_utf_16_with_any_line_end() {
    for line_end in ["\n", "\r\n", "\r"] {
        let text = "# 𝔸\n\n😀 é [](lap:nothing)\n\n> ```lap\n> 1. 𝑝 ⊢ 𝑝 (Axe).\n> ```\n";
        let mut editor = Editor::with("é a.md", &text.replace('\n', line_end));
        assert_eq!(editor.problems("é a.md"), ["broken-reference 2:5-2:20", "syntax 5:14-5:17"]);
        let range = json!({
            "start": { "line": 5, "character": 16 },
            "end": { "line": 5, "character": 17 },
        });
        editor.change("é a.md", json!({ "range": range, "text": "" }));
        assert_eq!(editor.problems("é a.md"), ["broken-reference 2:5-2:20"]);
    }
}

#[test]
fn a_goal_of_the_wrong_kind_is_marked_even_if_it_starts_with_a_symbol() {
    let mut editor = Editor::with("a.md", &block("exercise id=e task=cnf", "¬q ⊢ p\n"));
    assert_eq!(editor.problems("a.md"), ["attribute 1:0-1:1"]);
}

#[test]
fn a_file_outside_any_book_is_checked_alone() {
    let project = Project::new(&[("a.lap", "A :PR\nA :R 1\n")]);
    let mut editor = Editor::uninitialized(project, &["--system", "forallx"]).initialized();
    editor.open_saved("a.lap");
    assert_eq!(editor.problems("a.lap"), NONE);
    editor.set_text("a.lap", "\u{feff}B :R 1\n");
    assert_eq!(editor.problems("a.lap").len(), 1);
    assert!(editor.problems("a.lap")[0].ends_with(" 0:1-0:7"));
    editor.close("a.lap");
    editor.await_problems("a.lap", &[]);

    editor.open("untitled:Untitled-1", &block("system=lap", WRONG));
    assert_eq!(editor.problems("untitled:Untitled-1"), ["rule-violation 1:0-1:15"]);
    assert_has(editor.message("untitled:Untitled-1"), "\nhelp: ");
    editor.open("notes.txt", WRONG);
    assert_eq!(editor.problems("notes.txt"), NONE);
}

#[test]
fn an_edited_chapter_has_the_rules_theories_and_ids_of_the_others() {
    let flip = "1. p&q |- p&q (Ax).\n2. p&q |- q (E&2) 1.\n";
    let first = block("rule=Right", flip) + &block("theory=Base", "P(a)\n");
    let second = block("theory=More using=Base", "Q(a)\n") + &block("id=ax", RIGHT);
    let third = [
        block("", "1. a&b |- a&b (Ax).\n2. a&b |- b (Right) 1.\n"),
        block("using=More claim=valid", "P(a) & Q(a)\n"),
        block("", "> lap check ax\ntrue\n"),
        "[](lap:ax#1) [](lap:later)\n".to_owned(),
    ];
    let last = block("rule=Late id=later", flip);
    let files = [("1.md", &first[..]), ("2.md", &second), ("3.md", ""), ("4.md", &last)];
    let mut editor = Editor::new(Project::book(&files));
    let path = "content/3.md";
    editor.open_saved(path);
    editor.set_text(path, &third.concat());
    assert_eq!(editor.problems(path), NONE);
    editor.replace(path, "(Right)", "(Late)");
    editor.replace(path, "ax#1", "ax#2");
    editor.replace(path, "using=More", "using=Base id=later");
    assert_eq!(
        editor.problems(path),
        ["syntax 2:13-2:17", "false-claim 5:0-5:11", "broken-reference 11:0-11:12"]
    );
    editor.await_problems("content/4.md", &["duplicate-id 0:20-0:25"]);
}

#[test]
fn a_block_that_was_right_is_checked_again_when_its_rule_changes() {
    let rule = block("rule=Pick", "1. p&q |- p&q (Ax).\n2. p&q |- q (E&2) 1.\n");
    let user = block("", "1. a&b |- a&b (Ax).\n2. a&b |- b (Pick) 1.\n");
    let mut editor = Editor::new(Project::book(&[("1.md", &(rule + &user)), ("2.md", &user)]));
    editor.open_saved("content/1.md");
    editor.open_saved("content/2.md");
    assert_eq!(editor.problems("content/2.md"), NONE);
    editor.replace("content/1.md", "q (E&2)", "p (E&1)");
    assert_eq!(editor.problems("content/1.md"), ["rule-violation 6:0-6:21"]);
    editor.await_problems("content/2.md", &["rule-violation 2:0-2:21"]);
    // An edit that is never saved goes with its file.
    editor.close("content/1.md");
    editor.await_problems("content/2.md", &[]);
}

#[test]
fn the_problems_of_an_unchanged_block_follow_it_into_a_quotation() {
    let text = block("tre", WRONG);
    let mut editor = Editor::with("a.md", &text);
    assert_eq!(editor.problems("a.md"), ["attribute 0:7-0:10", "rule-violation 1:0-1:15"]);
    editor.set_text("a.md", &format!("É\n\n> {}", text.replace('\n', "\n> ")));
    assert_eq!(editor.problems("a.md"), ["attribute 2:9-2:12", "rule-violation 3:2-3:17"]);
}

#[test]
fn a_problem_is_shown_in_the_file_that_a_chapter_includes_or_names() {
    let chapter = block("system=forallx", "{{#include part.txt:2:}}\n")
        + &block("file=../proofs/a.lap goal=\"p |- p\"", "");
    let project = Project::book(&[("1.md", &chapter), ("part.txt", "unused\nA :PR\nB :R 1\n")]);
    project.write("proofs/a.lap", RIGHT);
    let mut editor = Editor::new(project);
    editor.open_saved("content/1.md");
    assert_eq!(editor.problems("content/1.md"), NONE);
    assert_eq!(editor.problems("content/part.txt"), ["rule-violation 2:0-2:6"]);
    editor.open_saved("content/part.txt");
    editor.replace("content/part.txt", "B :R", "A :R");
    assert_eq!(editor.problems("content/part.txt"), NONE);
    assert_eq!(editor.definition("content/part.txt", "R ‸1"), "content/part.txt 1:0-1:5");
    editor.open("proofs/a.lap", "1. q |- q (Ax).\n");
    assert_eq!(editor.problems("proofs/a.lap"), ["goal-mismatch 0:0-0:15"]);
}

#[test]
fn what_only_the_whole_book_shows_moves_with_the_text() {
    let mut editor = Editor::new(Project::book(&[("1.md", "[a](2.md)\n")]));
    editor.open_saved("content/1.md");
    assert_eq!(editor.problems("content/1.md"), ["broken-link 0:0-0:9"]);
    editor.replace("content/1.md", "[a]", "# É\n\nSee [a]");
    assert_eq!(editor.problems("content/1.md"), ["broken-link 2:4-2:13"]);
    editor.project.write("content/2.md", "");
    editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": [] }));
    editor.await_problems("content/1.md", &[]);
}

#[test]
fn a_file_that_is_no_chapter_is_checked_all_the_same() {
    let files = [("SUMMARY.md", "- [A](a.md)\n"), ("a.md", &block("id=ax", RIGHT)[..])];
    let mut editor = Editor::new(Project::book(&files));
    editor.open("content/new.md", &(block("", WRONG) + "[](lap:ax)\n"));
    assert_eq!(editor.problems("content/new.md"), ["rule-violation 1:0-1:15"]);
}

#[test]
fn wrong_settings_are_told_and_nothing_passes_for_checked() {
    let project = Project::book(&[("1.md", &block("", WRONG))]);
    project.write("book.toml", "[preprocessor.lap]\nprov = false\n");
    let mut editor = Editor::new(project);
    editor.open_saved("content/1.md");
    assert_eq!(editor.problems("content/1.md"), ["config 0:0-0:0"]);
    assert_has(editor.message("content/1.md"), "this file is not checked");
    assert_eq!(editor.problems("book.toml"), ["config 1:0-1:4"]);
    editor.open("book.toml", "");
    editor.await_problems("content/1.md", &["rule-violation 1:0-1:15"]);
    assert_eq!(editor.problems("book.toml"), NONE);
}

#[test]
fn an_answer_is_judged_by_its_exercise() {
    let chapter = block("exercise id=same", "p |- p\n")
        + &block("exercise id=test feedback=syntax", "p |- p\n");
    let project = Project::book(&[("1.md", &chapter)]);
    project.write("book.toml", "[preprocessor.lap]\nanswers = \"answers\"\n");
    let mut editor = Editor::new(project);
    editor.open("answers/same.lap", "1. q |- q (Ax).\n");
    assert_eq!(editor.problems("answers/same.lap"), ["goal-mismatch 0:0-0:15"]);
    editor.set_text("answers/same.lap", RIGHT);
    assert_eq!(editor.problems("answers/same.lap"), NONE);
    editor.open("answers/test.lap", "1. p |- p (?).\n");
    assert_eq!(editor.problems("answers/test.lap"), NONE);
    assert_lacks(&json!(editor.actions("answers/test.lap", "‸1.")).to_string(), "Prove");
    editor.replace("answers/test.lap", "?", "Axe");
    assert_eq!(editor.problems("answers/test.lap"), ["syntax 0:11-0:14"]);
}
