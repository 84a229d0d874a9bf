//! Blocks are found wherever Markdown allows them, and none is passed over in silence.

use crate::harness::{Project, RIGHT, Run, WRONG, block};

/// Checks one file, in which `WRONG` and `RIGHT` stand for a step.
fn check(markdown: &str) -> Run {
    let text = markdown.replace("WRONG", WRONG.trim()).replace("RIGHT", RIGHT.trim());
    Project::new(&[("a.md", &text)]).check()
}

#[test]
fn a_wrong_step_is_placed_in_the_real_file_at_any_depth() {
    let plain = check("```lap\nWRONG\n```").json()["diagnostics"][0]["column"].as_u64().unwrap();
    for (markdown, line, indent) in [
        ("~~~~LAP\nWRONG\n~~~~\n", 2, 0),
        ("``` {.lap}\nWRONG\n```\n", 2, 0),
        ("  ```lap\n  # ¬\n  WRONG\n  ```\n", 3, 2),
        ("1. a\n2. b\n\n   - c\n     ```lap\n     WRONG\n     ```\n", 6, 5),
        ("> > ```lap\n> >\n> > WRONG\n> > ```\n", 3, 4),
        ("- ```lap\n\tWRONG\n\t```\n", 2, 1),
        (">\t```lap\n>\tWRONG\n>\t```\n", 2, 2),
        ("a[^n]\n\n[^n]: b\n\n    ```lap\n    WRONG\n    ```\n", 6, 4),
        ("<details>\n\n```lap\nWRONG\n```\n\n</details>\n", 4, 0),
        ("---\ntitle: T\n---\n```lap\nWRONG\n```\n", 5, 0),
        ("a\n\n---\nb: c\n```lap\nWRONG\n```\n---\n", 6, 0),
    ] {
        check(markdown)
            .expect(1, &[&format!("error rule-violation a.md:{line}:{}", plain + indent)]);
    }
}

#[test]
fn a_fence_shown_inside_another_or_spoken_of_is_not_a_block() {
    for markdown in [
        "````markdown\n```lap\nWRONG\n```\n````\n",
        "~~~\n```lap\nWRONG\n```\n~~~\n",
        "```lapis\nWRONG\n```\n",
        "Write ` ```lap ` to start one, and `lap:` before a formula.\n",
        "``lap:p`` is a formula, and so is ```lap:q```.\n",
        "```rust\nlet fence = \"```lap\";\n```\n",
        "~~lap dogs~~ is struck out, and the ''lap'' is quoted.\n",
    ] {
        assert_eq!(check(markdown).expect(0, &[]).json()["summary"]["blocks"], 0, "{markdown}");
    }
}

#[test]
fn a_block_that_markdown_swallows_is_an_error() {
    for (markdown, place, reason) in [
        ("<details>\n```lap\nWRONG\n```\n</details>\n", "2:1", "blank line"),
        ("<div>```lap\nWRONG\n```</div>\n", "1:6", "raw HTML"),
        ("> <div>\n> ```lap\n> WRONG\n> ```\n", "2:3", "raw HTML"),
        ("text\n\u{a0}```lap\nWRONG\n\u{a0}```\n", "2:2", "plain spaces"),
        ("text\n      ```lap\n      WRONG\n      ```\n", "2:7", "ordinary text"),
        ("```lap title=\"`a`\"\nWRONG\n```\n", "1:1", "backtick"),
        ("---\na: b\n```lap\nWRONG\n```\n---\n", "3:1", "front matter"),
    ] {
        check(markdown).expect(1, &[&format!("error swallowed-block a.md:{place}")]).says(reason);
    }
}

#[test]
fn a_block_that_may_be_inert_on_purpose_is_a_warning() {
    for (markdown, place, reason) in [
        ("<!--\n\n```lap\nWRONG\n```\n-->\n", "3:1", "comment"),
        ("a\n\n    ```lap\n    WRONG\n    ```\n", "3:5", "indented"),
        ("```rust\nlet a;\n\n```lap\nWRONG\n```\n", "4:1", "still open"),
        ("~~~c\n```lap\nWRONG\n```\n~~~c\nint a;\n~~~\n", "2:1", "still open"),
        ("a\u{2028}```lap\u{2028}WRONG\u{2028}```\n", "1:3", "start the line"),
        ("````text\n```lap\nWRONG\n```\n", "2:1", "still open"),
    ] {
        check(markdown).expect(0, &[&format!("warning swallowed-block a.md:{place}")]).says(reason);
    }
}

#[test]
fn a_fence_after_other_text_or_of_the_wrong_marks_is_a_warning() {
    for (opening, column, reason) in [
        ("- [ ] ```lap", 7, "start the line"),
        ("See this: ```lap", 11, "start the line"),
        ("• ~~~lap", 3, "start the line"),
        ("\u{200e}```lap", 2, "start the line"),
        ("<!-- old ```lap", 10, "start the line"),
        ("``lap", 1, "not a fence"),
        ("'''lap", 1, "not a fence"),
        ("> ´´´lap fitch", 3, "not a fence"),
        ("\\`\\`\\`lap", 1, "not a fence"),
    ] {
        check(&format!("{opening}\nWRONG\n```\n"))
            .expect(0, &[&format!("warning swallowed-block a.md:1:{column}")])
            .says(reason);
    }
}

#[test]
fn an_unclosed_block_is_still_checked() {
    check("```lap\nRIGHT\n").expect(0, &["warning unclosed-fence a.md:1:1"]);
    check("> ```lap\n> WRONG\n\ntext\n")
        .expect(1, &["warning unclosed-fence a.md:1:3", "error rule-violation a.md:2"]);
}

#[test]
fn attributes_are_read_as_written_and_their_errors_located() {
    check("```lap goal=\"p \\/ q |- p \\/ q\"\n1. p|q |- p|q (Ax).\n```\n").expect(0, &[]);
    check("> ```lap colour\n> RIGHT\n> ```\n").expect(1, &["error attribute a.md:1:10"]);
}

#[test]
fn an_inline_formula_is_parsed() {
    check("Both `lap:p -> q` and\n> `` lap:p & ) `` here\n").expect(1, &["error syntax a.md:2:14"]);
}

#[test]
fn errors_point_into_the_file_that_a_block_names() {
    let chapter = block("file=../proofs/a.lap", "").repeat(2) + &block("file=none.lap", "");
    let project = Project::book(&[("a.md", &chapter)]);
    project.write("proofs/a.lap", format!("# a comment\n{WRONG}"));
    project
        .check()
        .expect(1, &["error rule-violation proofs/a.lap:2", "error missing-input content/a.md:5"]);
}

#[test]
fn a_block_cannot_have_both_a_file_and_a_body() {
    Project::new(&[("a.md", &block("file=b.lap", WRONG)), ("b.lap", RIGHT)])
        .check()
        .expect(1, &["error attribute a.md:1"])
        .says("must be empty");
}

#[test]
fn commands_read_blocks_of_any_chapter_and_files_beside_their_own() {
    let commands = block("", "> lap valid f\ntrue\n> lap valid g.lap\nfalse\n");
    let project = Project::book(&[
        ("a/a.md", &commands),
        ("a/g.lap", "p & q\n"),
        ("b.md", &block("id=f hidden", "p | !p\n")),
    ]);
    project.check().expect(0, &[]);
    project.write("content/a/g.lap", "\np & )\n");
    project.check().expect(1, &["error syntax content/a/g.lap:2:5"]);
    std::fs::remove_file(project.path("content/a/g.lap")).unwrap();
    project
        .check()
        .expect(1, &["error missing-input content/a/a.md:4"])
        .says("no block has the id");
}
