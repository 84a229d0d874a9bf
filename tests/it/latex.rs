//! `lap-doc latex`: the prose, the template and the output folder. `scripts/check-pdf` compiles.

use crate::harness::{Project, RIGHT, WRONG, assert_has, assert_lacks, block};

const PNG: &[u8] = b"\x89PNG\r\n\x1a\n";
/// Leaves out the preamble, so that a test finds only what the chapters say.
const BARE: &str = "{{ front_matter }}|main|{{ main_matter }}|back|{{ back_matter }}";

fn book(files: &[(&str, &str)]) -> Project {
    let project = Project::book(files);
    project.write("templates/book.tex", BARE);
    project
}

#[track_caller]
fn latex(project: &Project, warnings: &[&str]) -> String {
    project.report(&["latex"]).expect(0, warnings);
    project.read("latex/book.tex")
}

#[track_caller]
fn chapter(markdown: &str) -> String {
    latex(&book(&[("a.md", markdown)]), &[])
}

#[test]
fn every_kind_of_prose_is_written() {
    let project = book(&[
        ("SUMMARY.md", include_str!("snapshots/printed/SUMMARY.md")),
        ("prose.md", include_str!("snapshots/printed/prose.md")),
        ("preface.md", "No heading.\n"),
        (
            "inner.md",
            "## Inner\n\n### Deeper\n\nSee $\\eqref{sum}$ and [the lists](prose.md#lists).\n",
        ),
        ("end.md", "# End\n"),
        ("404.md", "# Lost\n"),
    ]);
    insta::assert_snapshot!(latex(&project, &[]));
}

#[test]
fn authors_text_stays_text() {
    let project = Project::book(&[(
        "a.md",
        "# A \\input{x}\n\n\\input{x} 5% ^^5c {{ solutions }} `\\input{x}` \
         [a](<https://example.org/}\\input{x}%#>)\n\n```\n\\end{laplisting}\\input{x}\n```\n",
    )]);
    project.write("book.toml", "[book]\ntitle = '\\input{x}'\nauthors = ['\\input{x}']\n");
    let text = latex(&project, &[]);
    assert_lacks(&text, r"\input{x}");
    assert_has(&text, r"5\% \textasciicircum{}\textasciicircum{}5c \{\{ solutions \}\}");
    assert_has(&text, r"\href{https://example.org/\%7D\%5Cinput\%7Bx\%7D\%\#}{a}");
    assert_eq!(text.matches(r"\end{laplisting}").count(), 1);
}

#[test]
fn tex_that_could_not_be_set_is_printed_as_its_source() {
    let project = book(&[("a.md", "$\\input{x}$\n\n$\\includegraphics{x}$\n")]);
    project.write("book.toml", "[preprocessor.lap]\nwarn = ['math']\n");
    let warnings = ["warning math content/a.md:1", "warning unprintable content/a.md:3:1"];
    let text = latex(&project, &warnings);
    assert_has(&text, r"\lapinlinecode{\textbackslash{}input\{x\}}");
    assert_lacks(&text, r"\includegraphics");
}

#[test]
fn macros_are_expanded_and_end_with_their_chapter() {
    let project = book(&[
        ("a.md", "$\\renewcommand{\\a}[1][y]{#1^2}$\n\n# On $\\a[x]$\n\n$\\both \\R$\n"),
        ("b.md", "$\\both x$ $\\let\\old\\phi \\def\\phi{\\old'} \\phi$\n"),
    ]);
    project.write("book.toml", "[preprocessor.lap.macros]\na = '\\alpha'\nboth = '\\a\\a'\n");
    let text = latex(&project, &[]);
    for expanded in ["{On $x^2$}", r"$y^2y^2\mathbb{R}$", r"$\alpha\alpha x$", r"$\phi'$"] {
        assert_has(&text, expanded);
    }
}

#[test]
fn a_long_table_can_break_across_pages_and_has_every_row() {
    let rows: String = (1..=200).map(|row| format!("| row {row} | x |\n")).collect();
    let text = chapter(&format!("| A | B |\n|---|--:|\n{rows}"));
    assert_has(&text, r"\begin{laplongtable}{2}");
    assert_eq!(text.lines().filter(|line| line.starts_with("row ")).count(), 200);
}

#[test]
fn html_that_cannot_be_carried_is_a_warning_at_its_tag() {
    let project = book(&[(
        "a.md",
        "$x$ <blink>kept</blink>\n\n> <div>\n>  <script>lost()</script>\n> </div>\n\n\
         <p hidden>unseen</p>\n\n<!-- unsaid -->\n",
    )]);
    let warnings = ["warning unprintable content/a.md:1:5", "warning unprintable content/a.md:4:4"];
    project.report(&["latex", "--deny-warnings"]).expect(1, &warnings).says("cannot be printed");
    assert!(!project.path("latex").exists());
    let text = latex(&project, &warnings);
    assert_has(&text, "kept");
    for word in ["lost", "unseen", "unsaid"] {
        assert_lacks(&text, word);
    }
}

#[test]
fn an_anchor_after_the_last_item_keeps_its_label() {
    let text = chapter("<ul><li>one</li><a id=\"end\"></a></ul>\n");
    assert_has(&text, "one\\lapplace{1:end}\n\\end{laplist}");
}

#[test]
fn html_is_divided_as_a_browser_divides_it() {
    let list = chapter("<ol><li><p>one<li>two</ol>\n");
    assert_has(&list, "\\item[1.] one\n\\item[2.] two\n");
    let table = chapter("<table><tr><td>a<td>b<tfoot><tr><td>c<td>d</table>\n");
    assert_has(&table, "a & b \\\\\nc & d \\\\\n");
    let listing = chapter("<pre>\ncode\n</pre>\n");
    assert_has(&listing, "\\begin{laplisting}\n\\lapline*{code}\n");
}

#[test]
fn a_numbering_that_is_not_printed_is_a_warning() {
    let project = book(&[("a.md", "<ol type=\"a\">\n<li value=\"3\">one</li>\n</ol>\n")]);
    let warnings = ["warning unprintable content/a.md:1:1", "warning unprintable content/a.md:2:1"];
    project
        .report(&["latex"])
        .expect(0, &warnings)
        .says("the `type` of this `<ol>` is not printed");
    assert_has(&project.read("latex/book.tex"), "\\item[1.] one");
}

#[test]
fn deep_nesting_keeps_its_text_within_what_latex_allows() {
    let text = chapter(&format!("{} deep\n", ">".repeat(2_000)));
    assert_has(&text, "deep");
    assert_eq!(text.matches(r"\begin{lapquotation}").count(), 5);
}

#[test]
fn images_are_copied_in_a_format_that_latex_reads() {
    let project = book(&[
        ("a.md", "![](<a b.jpg>)\n\n![](both.svg)\n\n![A tree](only.svg)\n"),
        ("both.svg", "<svg/>"),
        ("both.pdf", "%PDF-1.5"),
        ("only.svg", "<svg/>"),
    ]);
    project.write("content/a b.jpg", PNG);
    let text = latex(&project, &["warning unprintable content/a.md:5:1"]);
    assert_has(&text, r"\lapimage{1}{images/a+20+b+2e+jpg.png}");
    assert_has(&text, r"\lapimage{1}{images/both.pdf}");
    assert_has(&text, r"\lapnoimage{A tree}");
    assert_eq!(Vec::from_iter(project.snapshot("latex/images").into_values()), [PNG, b"%PDF-1.5"]);
}

#[test]
fn only_the_flag_prints_solutions() {
    for setting in ["", "practice = true", "solutions = true"] {
        let project = book(&[("a.md", &block("exercise id=e", RIGHT))]);
        project.write("book.toml", format!("[preprocessor.lap]\n{setting}\n"));
        let text = latex(&project, &[]);
        assert_has(&text, "Exercise 1.1");
        assert_lacks(&text, "Ax");
        project.report(&["latex", "--solutions"]).expect(0, &[]);
        assert_has(&project.read("latex/book.tex"), "Ax");
    }
}

#[test]
fn a_handout_leaves_the_teachers_edition_out() {
    let project = book(&[("a.md", &block("exercise id=e", RIGHT))]);
    project.report(&["latex", "--solutions", "-d", "content/print"]).expect(0, &[]);
    assert_eq!(project.run(&["handout", "out"]).status, 0);
    project.build();
    assert!(!project.path("out/content/print").exists());
    assert!(!project.path("book/print").exists());
}

#[test]
fn a_wrong_block_leaves_the_earlier_output() {
    let project = book(&[("a.md", &block("", RIGHT))]);
    let before = latex(&project, &[]);
    project.write("content/a.md", block("", WRONG));
    project.report(&["latex"]).expect(1, &["error rule-violation content/a.md:2"]);
    assert_eq!(project.read("latex/book.tex"), before);
}

#[test]
fn only_our_own_files_are_replaced_or_removed() {
    let project = book(&[("a.md", "![](a.png)\n")]);
    project.write("content/a.png", PNG);
    project.write("latex/book.tex", "mine");
    let refusal = project.report(&["latex"]);
    refusal.expect(2, &["error output-folder latex"]).says("not written by lap-doc");
    assert_eq!(project.read("latex/book.tex"), "mine");

    project.write("out/images/cover.png", "mine");
    project.report(&["latex", "-d", "out"]).expect(0, &[]);
    assert!(project.path("out/images/a.png").exists());
    project.write("content/a.md", "No image.\n");
    project.report(&["latex", "-d", "out"]).expect(0, &[]);
    assert!(!project.path("out/images/a.png").exists());
    assert_eq!(project.read("out/images/cover.png"), "mine");
}

#[test]
fn the_folder_of_a_site_or_of_the_sources_is_refused() {
    let project = book(&[("a.md", "Text.\n")]);
    project.report(&["build", "-d", "site"]).expect(0, &[]);
    for (folder, reason) in [("site", "of a site"), ("book", "of a site"), (".", "holds sources")] {
        assert_eq!(project.run(&["latex", "-d", folder]).says(reason).status, 2);
    }
    assert!(project.path("site/a.html").exists());
}

#[test]
fn the_template_can_be_copied_out_and_its_errors_are_located() {
    let project = Project::book(&[("a.md", "Text.\n")]);
    let built_in = latex(&project, &[]);
    assert_eq!(project.run(&["theme"]).status, 0);
    assert_has(&project.read("templates/book.tex"), "{{ preamble }}");
    assert_eq!(latex(&project, &[]), built_in);
    project.write("templates/book.tex", "one\n{{ no_such_thing }}\n");
    project.report(&["latex"]).expect(2, &["error template templates/book.tex:2"]);
}

#[test]
fn the_book_is_printed_in_its_language() {
    let project = Project::book(&[("a.md", "> [!THEOREM]\n> Ja.\n")]);
    project.write("book.toml", "[book]\ntitle = 'Logik'\nlanguage = 'de-AT'\n");
    project.report(&["latex", "--solutions"]).expect(0, &[]);
    let text = project.read("latex/book.tex");
    for words in ["import=de-AT", "{Satz 1.1}", "{S.~#1}", "mit Lösungen"] {
        assert_has(&text, words);
    }
}
