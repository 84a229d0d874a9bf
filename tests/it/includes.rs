//! `{{#include}}` and its kin in our own books.

use crate::harness::{Project, RIGHT, WRONG, assert_has, block};

#[test]
fn ranges_anchors_and_escapes_are_mdbooks() {
    let file = "a\n// ANCHOR: x\nb\n// ANCHOR: y\nc\n// ANCHOR_END: y\n// ANCHOR_END: x\nd\n";
    for (directive, expected) in [
        ("{{#include f.txt:3}}", "b"),
        ("{{ #include f.txt:8: }}", "d"),
        ("{{#include f.txt::1}}", "a"),
        ("{{#include f.txt:2:3}}", "// ANCHOR: x&#10;b"),
        ("{{#include f.txt:x}}", "b&#10;c"),
        ("{{#rustdoc_include f.txt:y}}", "# a&#10;# b&#10;c&#10;# d"),
        ("\\{{#include f.txt}}", "&#123;&#123;#include f.txt}}"),
        ("{{#unknown f.txt}}", "&#123;&#123;#unknown f.txt}}"),
    ] {
        let project =
            Project::book(&[("a.md", &format!("```\n{directive}\n```")), ("f.txt", file)]);
        assert_has(&project.build().read("book/a.html"), &format!("<code>{expected}&#10;</code>"));
    }
}

#[test]
fn an_included_file_is_checked_once_and_is_no_orphan() {
    let (chapter, part) = ("{{#include part.md}}\n", block("id=p", WRONG));
    let book =
        Project::book(&[("SUMMARY.md", "- [A](a.md)"), ("a.md", chapter), ("part.md", &part)]);
    book.check().expect(1, &["error rule-violation content/part.md:2:1"]);
    let folder = Project::new(&[("a.md", chapter), ("part.md", &part)]);
    folder.check().expect(1, &["error rule-violation part.md:2:1"]);
}

#[test]
fn an_include_that_fails_is_located() {
    for (chapter, error, reason) in [
        ("\n{{#include gone.md}}", "error missing-input content/a.md:2:1", "does not exist"),
        ("{{#include ../../x}}", "error outside-book content/a.md:1:1", "outside"),
        ("{{#include a.md}}{{#include a.md}}", "error limit content/a.md:1:1", "includes itself"),
        (
            "```lap\np\n{{#include p.txt:x}}\n```",
            "error missing-input content/a.md:3:1",
            "anchor `x`",
        ),
        ("> ```lap\n> {{#include p.txt}}\n> ```", "error rule-violation content/p.txt:2", "Ax"),
    ] {
        let proof = format!("{RIGHT}2. p |- q (Ax).\n");
        Project::book(&[("a.md", chapter), ("p.txt", &proof)])
            .check()
            .expect(1, &[error])
            .says(reason);
    }
}

#[test]
fn includes_that_multiply_are_refused_by_name() {
    let project = Project::book(&[("a.md", "{{#include 0.txt}}"), ("9.txt", "")]);
    for level in 0..9 {
        project.write(
            format!("content/{level}.txt"),
            format!("{{{{#include {}.txt}}}}", level + 1).repeat(50),
        );
    }
    project.check().expect(1, &["error limit content/8.txt"]).says("past the limit");
}
