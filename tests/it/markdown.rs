//! Footnotes, raw HTML, the table of contents, redirects and code in ordinary Markdown.

use crate::harness::{Project, RIGHT, Run, assert_has, assert_lacks, mdbooks};

/// The page of a chapter that builds with just these warnings.
#[track_caller]
fn page(chapter: &str, warnings: &[&str]) -> String {
    let project = Project::book(&[("a.md", chapter)]);
    project.report(&["build"]).expect(0, warnings);
    project.read("book/a.html")
}

#[test]
fn footnotes_with_distinct_names_stay_apart() {
    let html = page("a[^†] b[^‡] c[^x_y] d[^X-y]\n\n[^†]: A\n[^‡]: B\n[^x_y]: C\n[^x-y]: D\n", &[]);
    for (id, text) in [("-", "A"), ("-_2", "B"), ("x-y_2", "C"), ("x-y", "D")] {
        assert_has(&html.replace("&#95;", "_"), &format!("<li id=\"footnote-{id}\">\n<p>{text} "));
    }
    assert_has(&html, "<a href=\"#footnote-x-y\">4</a>");
}

#[test]
fn a_footnote_is_defined_exactly_once() {
    let html = page("a[^n]\n\n[^n]: One\n\n[^N]: Two\n", &["warning footnote content/a.md:5:1"]);
    assert_has(&html, "One");
    assert_has(&html, "Two");
    page("a[^my_note]\n", &["warning footnote content/a.md:1:2"]);
    page("\\[^a] `[^b]` [^c](a.md)\n\n    [^d]\n\n```\n[^e]\n```\n", &[]);
}

#[test]
fn a_wiki_link_draws_a_warning() {
    page("See [[Other page|this]].\n", &["warning wiki-link content/a.md:1:5"]);
    page("`[[a]]` \\[\\[a]] [[a]](a.md) [[1, 2], [3]] [[b]]\n\n[b]: a.md\n", &[]);
}

#[test]
fn tags_that_do_not_pair_up_are_reported_and_mended() {
    for (chapter, place, mended) in [
        ("a\n\n</div>\n\nb\n", "3:1", "<p>a</p>\n\n<p>b</p>"),
        ("<div class=x>\n\nb\n", "1:1", "<p>b</p>\n</div>"),
        ("a <b>c\n\nd\n", "1:3", "<p>a <b>c</b></p>"),
        ("> <div>\n> a\n\nb\n", "1:3", "</div></blockquote>"),
        ("a <script> b\n", "1:3", "a &lt;script> b"),
        ("a\n\n<!-- b\n", "3:1", "<!-- b\n-->"),
        ("<div class=\"x\n\nb\n", "1:1", "&lt;div class"),
    ] {
        assert_has(&page(chapter, &[&format!("warning html content/a.md:{place}")]), mended);
    }
    assert_has(&page("<div/>\n\na\n", &[]), "<div/></div>");
    page("<details>\n\n- a<br>\n\n</details>\n\n<ul><li>a<li><p>b</ul><svg><g/></svg>\n", &[]);
    page("<div>\n<!--\n<div>\n\n<p>a</p>\n-->\n</div>\n", &[]);
}

#[test]
fn no_link_of_the_summary_is_dropped_in_silence() {
    for line in ["-[B](b.md)", "  and [B](b.md)", "\n## [B](b.md)", "\n[B] (b.md)", "\n[B](b c.md)"]
    {
        let summary = format!("- [A](a.md)\n{line}\n");
        let project = Project::book(&[("SUMMARY.md", &summary), ("a.md", ""), ("b.md", "")]);
        project.check().expect(0, &["warning dropped-entry content/SUMMARY.md"]).says("left out");
    }
}

#[test]
fn an_entry_may_lead_to_a_section() {
    let summary = "- [A](a.md)\n  - [S](a.md#s)\n- [T](b.md#t)\n";
    let project = Project::book(&[("SUMMARY.md", summary), ("a.md", "## S"), ("b.md", "## T")]);
    let contents = project.build().snapshot("book").into_iter();
    let (_, bytes) =
        contents.into_iter().find(|(path, _)| path.ends_with("contents.html")).unwrap();
    assert_has(&String::from_utf8(bytes).unwrap(), "a.html#s\"");
    assert_has(&project.read("book/b.html"), "id=\"t\"");
    project.write("content/a.md", "## Other");
    project.check().expect(1, &["error broken-link content/SUMMARY.md:2:9"]).says("no anchor `s`");
}

#[test]
fn redirects_are_checked_and_lead_to_pages() {
    let project = Project::book(&[("a.md", "## S\n[old](x/old.md) [moved](#was)")]);
    let table = "[output.html.redirect]\n'x/old.html' = '../a.md#s'\n'a.html#was' = 'a.html#s'\n";
    project.write("book.toml", table);
    assert_has(&project.build().read("book/x/old.html"), "a.html#s\"");
    for (to, reason) in [("b.html", "no `b.html`"), ("a.md#t", "anchor `t`"), ("c.html", "itself")]
    {
        project.write("book.toml", format!("{table}'c.html' = '{to}'\n"));
        project.check().expect(0, &["warning broken-link book.toml:4:12"]).says(reason);
    }
}

#[test]
fn a_text_fragment_is_no_anchor() {
    let html = page("## S\n[a](a.md#:~:text=S) [b](#s:~:text=S)", &[]);
    assert_has(&html, "a.html#:~:text=S");
    let project = Project::book(&[("a.md", "[b](#t:~:text=S)")]);
    project.check().expect(1, &["error broken-link content/a.md:1:1"]).says("anchor `t`");
}

#[test]
fn an_include_stays_in_the_fence_of_a_list_or_a_quote() {
    let chapter = "1. > ```text\n   > {{#include f.txt}}\n   > ```\n\n\
                   - ```lap\n  {{#include p.txt}}\n  ```\n";
    let proof = format!("\n{RIGHT}");
    let project = Project::new(&[
        ("book.toml", "[preprocessor.lap]\n"),
        ("src/SUMMARY.md", "- [A](a.md)\n- [B](b.md)"),
        ("src/a.md", chapter),
        ("src/b.md", "- ```text\n  {{#include g.txt}}\n  ```\n"),
        ("src/f.txt", "a\n\n  {{#include g.txt}}\n"),
        ("src/g.txt", "b\nc\n"),
        ("src/p.txt", &proof),
    ]);
    assert_has(&project.build().read("book/a.html"), "a&#10;&#10;  b&#10;c&#10;</code>");
    for mdbook in mdbooks() {
        let run = Run::of(project.program(mdbook).args(["build", "-d", "hosted"]));
        assert_eq!(run.status, 0, "{}", run.stderr);
        assert_has(&project.read("hosted/a.html"), "a\n\n  b\nc\n</code>");
        assert_has(&project.read("hosted/b.html"), "b\nc\n</code>");
    }
}

#[test]
fn a_prefix_hides_lines_of_code() {
    let chapter = "```text\n~a\nb\n```\n\n```text,hidelines=!!\n  !!c\n~d\n```\n";
    let project = Project::book(&[("a.md", chapter)]);
    project.write("book.toml", "[output.html.code.hidelines]\ntext = '~'\n");
    let html = project.build().read("book/a.html");
    assert_has(&html, "<span class=\"boring\">a\n</span>b\n");
    assert_has(&html, "<span class=\"boring\">  c\n</span>");
    assert_lacks(&html, "!!");
}
