//! TeX, theorems, rule tables and links.

use crate::harness::{Project, RIGHT, Run, assert_has, assert_lacks, block, mdbooks};

fn page(markdown: &str) -> String {
    Project::book(&[("a.md", markdown)]).build().read("book/a.html")
}

#[test]
fn tex_becomes_mathml_and_prices_stay_text() {
    let html = page("$a*b*c$ and\n> $$\n> \\frac{1}{2}\n> $$\n\n|x|\n|-|\n|$a \\mid b$|\n");
    for part in ["<math><mi>a</mi>", "<math display=\"block\"><mfrac>", "<td><math>"] {
        assert_has(&html, part);
    }
    for prices in
        ["$5 and $10", "$5-$10", "$1,$2,$3,$4,$5", "US$5/$10 or ($20)", "`$x$` \\$x\\$ ${a}"]
    {
        assert_lacks(&page(prices), "<math");
    }
    let mixed = page("# For $5/$6\n\n$5,`lap:p`,$10 or $2^n$");
    for part in
        ["<title>For $5/$6</title>", "$5,<span class=\"lap-formula\">p</span>,$10 or <math>"]
    {
        assert_has(&mixed, part);
    }
}

#[test]
fn bad_tex_is_a_located_error() {
    let deep = format!("${} x$", "\\sqrt".repeat(3_000));
    for (markdown, error, reason) in [
        ("text $a + \\foo$", "error math content/a.md:1:11", "foo"),
        ("> $$\n> a\n> \\foo\n> $$", "error math content/a.md:3:3", "foo"),
        ("so $\\frac{1}{2$.", "error math content/a.md:1:4", "braces"),
        ("$$\n{a\n$$", "error math content/a.md:1:1", "braces"),
        ("$\\eqref{gone}$", "error math content/a.md:1:2", "label"),
        (&deep, "error limit content/a.md:1:2", "10,000 bytes"),
    ] {
        Project::book(&[("a.md", markdown)]).check().expect(1, &[error]).says(reason);
    }
    assert_has(&page(&format!("${} x$", "\\sqrt".repeat(1_900))), "<msqrt>");
}

#[test]
fn macros_are_the_books_and_math_can_be_turned_off() {
    let project = Project::book(&[("a.md", "$\\N \\pair{a}$")]);
    project
        .write("book.toml", "[preprocessor.lap.macros]\nN = '\\mathbb{N}'\n'\\pair' = '(#1,#1)'\n");
    assert_has(&project.build().read("book/a.html"), "ℕ");
    project.write("book.toml", "[preprocessor.lap.macros]\nN = '\\nosuch'\n");
    project.check().expect(2, &["error config book.toml:2:5"]).says("this macro is wrong");
    project.write("book.toml", "[preprocessor.lap]\nmath = false\n");
    assert_lacks(&project.build().read("book/a.html"), "<math");
}

#[test]
fn theorems_are_numbered_by_chapter_hold_blocks_and_follow_the_order() {
    let theorems = "> [!LEMMA]\n> a\n\n> [!theorem] On `lap:p` {#main}\n> ```lap\n> 1. p |- p (Ax).\n> ```\n\n> [!PROOF] of [](lap:main)\n> b\n";
    let project = Project::book(&[("a.md", "[](lap:main)"), ("b.md", theorems)]);
    assert_has(&project.build().read("book/a.html"), "<a href=\"b.html#main\">Theorem 2.1</a>");
    let html = project.read("book/b.html");
    for part in [
        "<strong>Lemma 2.1</strong>.</span>\na",
        "id=\"main\"><strong>Theorem 2.1</strong> (On <span class=\"lap-formula\">p</span>).</span></p>\n<figure",
        "<strong>Proof</strong> of <a href=\"#main\">Theorem 2.1</a>.</span>",
    ] {
        assert_has(&html, part);
    }
    project.write("content/SUMMARY.md", "- [B](b.md)\n- [A](a.md)\n");
    assert_has(&project.build().read("book/a.html"), "Theorem 1.1");
    project.write("content/a.md", block("id=main", RIGHT) + "> [!THEORM]\n\n> [!REMARK] {#a b}\n");
    let expected = [
        "error duplicate-id content/a.md:1",
        "warning attribute content/a.md:4",
        "error attribute content/a.md:6",
    ];
    project.check().expect(1, &expected).says("did you mean `THEOREM`?");
}

#[test]
fn a_rules_block_prints_what_it_names_or_a_whole_language() {
    let count =
        |attributes, body| page(&block(attributes, body)).matches("class=\"lap-schema\"").count();
    assert_eq!([count("rules", "i&, E->\n# and\nRAA\n"), count("rules pl", "")], [3, 12]);
    assert_has(&page(&block("rules fol", "")), "is not free in");
    let project = Project::book(&[("a.md", &block("rules fitch", "Ax RA\n"))]);
    project.check().expect(1, &["error attribute content/a.md:1", "error syntax content/a.md:2:4"]);
}

#[test]
fn tex_theorems_and_rules_work_under_mdbook() {
    let chapter = "> [!THEOREM] T {#t}\n> $a_1 * b_1 * \\{c\\}$, see [](lap:t).\n\n".to_owned()
        + &block("rules", "RAA\n");
    for (mdbook, math) in mdbooks().iter().flat_map(|mdbook| [(mdbook, true), (mdbook, false)]) {
        let config = format!("[preprocessor.lap]\n{}", if math { "math = true" } else { "" });
        let project = Project::new(&[
            ("book.toml", &config),
            ("src/SUMMARY.md", "- [A](a.md)"),
            ("src/a.md", &chapter),
        ]);
        let run = Run::of(project.program(mdbook).arg("build"));
        assert_lacks(&run.stderr.to_lowercase(), "warn");
        let html = project.read("book/a.html");
        assert_has(&html, "<a href=\"#t\">Theorem 1.1</a>");
        assert_has(&html, "class=\"lap-rules\"");
        assert_eq!(html.contains("<math><msub><mi>a</mi><mn>1</mn></msub>"), math);
    }
}

#[test]
fn links_to_awkward_names_work() {
    let links = "[1](Gödel.md#über) [2](<a b.md>) [3](a%20b.md#own) [4](why?.md) [5](why%3F.md#x:1) [6](x/) \
                 [7](/x/README.md) <a href='why?.md#x'>8</a> [9](print.html)[^n] [10](#footnote-n)\n\n[^n]: n";
    let project = Project::book(&[
        ("a.md", links),
        ("Go\u{308}del.md", "# Über"),
        ("a b.md", "<div id=own></div>"),
        ("why?.md", &block("id=x", RIGHT)),
        ("x/README.md", ""),
    ]);
    let html = project.build().read("book/a.html");
    for part in [
        "Go%CC%88del.html#%C3%BCber\">1",
        "a%20b.html\">2",
        "why%3F.html\">4",
        "x/index.html\">7",
        "'why%3F.html#x'>8",
    ] {
        assert_has(&html, part);
    }
    let print = project.read("book/print.html");
    for part in ["href=\"#x:1\">5", "href=\"#1/own\">3", "id=1/own", "href=\"#4/\">6"] {
        assert_has(&print, part);
    }
}

#[test]
fn a_link_that_would_not_work_is_located() {
    let links = "[](gone.md)\n[](B.md)\n[](b.md#intor)\n![](p.png)\n<img src=\"q.png\">\n[](#x)\n[](../api/)\n[](unlisted.md)\n[](https://example.org/gone.md)";
    let summary = "- [A](a.md)\n- [B](b.md)";
    let project = Project::book(&[
        ("SUMMARY.md", summary),
        ("a.md", links),
        ("b.md", "# Intro"),
        ("unlisted.md", ""),
    ]);
    let mut expected = ["1:1", "2:1", "3:1", "4:1", "5:11", "6:1", "7:1", "8:1"]
        .map(|at| format!("error broken-link content/a.md:{at}"));
    expected[6] = "warning outside-link content/a.md:7:1".into();
    for command in ["check", "build"] {
        let run = project.report(&[command]);
        run.expect(1, &expected.each_ref().map(String::as_str));
        run.says("it has `b.md`").says("did you mean `intro`?").says("only chapters");
    }
}

#[test]
fn the_rest_of_mdbooks_markdown_is_there() {
    let html = page(
        "a[^z] b[^y] c[^z]\n\n[^y]: why\n[^z]: zed\n\nterm\n: meaning\n\n> [!WARNING]\n> \"w\"\n\n```rust\n# fn hidden() {}\n## shown\n#[test]\n```\n",
    );
    for part in [
        "<dd>meaning</dd>",
        "markdown-alert-warning",
        "“w”",
        "<span class=\"boring\">",
        ">#</span> shown",
    ] {
        assert_has(&html, part);
    }
    assert_eq!(html.matches("class=\"boring\"").count(), 1);
    assert!(html.find("</pre>") < html.find("<p>zed") && html.find("<p>zed") < html.find("<p>why"));
    assert_has(&html, "c<sup class=\"footnote-reference\"><a href=\"#footnote-z\">1</a>");
}
