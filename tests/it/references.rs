//! Ids, numbers and `lap:` links.

use crate::harness::{Project, RIGHT, assert_has, block};

#[test]
fn figures_are_numbered_by_chapter_and_noun_and_cited_across_folders() {
    let proofs = [
        block("", RIGHT),
        block("id=secret hidden", RIGHT),
        block("id=f", "p & q\n"),
        block("title=First", RIGHT),
        block("id=second", RIGHT),
    ];
    let project = Project::book(&[
        ("SUMMARY.md", "[P](p.md)\n\n- [A](x/a.md)\n- [B](y/b.md)\n"),
        ("p.md", &(block("id=early", RIGHT) + "[](lap:early)")),
        ("x/a.md", "[](lap:second), [](lap:f), [*this* step](lap:second#1), [](lap:second#1)"),
        ("y/b.md", &proofs.concat()),
    ]);
    let page = project.build().read("book/x/a.html");
    assert_has(&page, "<a href=\"../y/b.html#second\">Derivation 2.2</a>");
    assert_has(&page, "<a href=\"../y/b.html#f\">Figure 2.1</a>");
    assert_has(&page, "\">Derivation 2.2, step 1</a>");
    assert_has(&project.read("book/p.html"), "<a href=\"#early\">Derivation 1</a>");
    let step = page.split("\"><em>this</em> step</a>").next().unwrap().rsplit('#').next().unwrap();
    assert_has(&project.read("book/y/b.html"), &format!("id=\"{}\"", step.replace("%3A", ":")));
}

#[test]
fn a_link_to_nothing_is_an_error() {
    let links = "[](lap:prof)\n[](lap:proof#2)\n[](lap:proof#x)\n[](lap:secret)\n";
    let blocks = block("id=proof", RIGHT) + &block("id=secret hidden", RIGHT);
    let expected = [1, 2, 3, 4].map(|line| format!("error broken-reference content/a.md:{line}:1"));
    Project::book(&[("a.md", links), ("b.md", &blocks)])
        .check()
        .expect(1, &expected.each_ref().map(String::as_str))
        .says("did you mean `proof`?")
        .says("has no step `2`")
        .says("is hidden");
}

#[test]
fn an_id_is_unique_in_the_book() {
    let chapter = block("id=same", RIGHT);
    Project::book(&[("a.md", &chapter), ("b.md", &chapter)])
        .check()
        .expect(1, &["error duplicate-id content/b.md:1"])
        .says("first used at content/a.md:1");
}
