//! Finding TeX in Markdown, setting it, and the setting `warn`.

use crate::harness::{Project, WRONG, assert_has, assert_lacks, block};

fn book(config: &str, markdown: &str) -> Project {
    let project = Project::book(&[("a.md", markdown)]);
    project.write("book.toml", config);
    project
}

fn page_with(config: &str, markdown: &str) -> String {
    book(config, markdown).build().read("book/a.html")
}

fn page(markdown: &str) -> String {
    page_with("", markdown)
}

#[test]
fn code_wins_over_dollars() {
    for markdown in [
        "It costs $5, as `lap:p ->` shows, in US$.",
        "Either $$ or `lap:p ->` or $$.",
        "In ${ `lap:p ->` }$.",
        "$`lap:p ->`$",
        "$\\text{`a'}$ and `lap:p ->` and `b`",
    ] {
        book("", markdown).check().expect(1, &["error syntax content/a.md:1"]);
    }
    book("", &format!("$$\n{}$$\n", block("", WRONG))).check().says("rule-violation");
    let html =
        page("Add *$HOME/bin* to your `$PATH`.\n\n- $$ cheap\n- $$ dear\n\n|$a|b$|\n|-|-|\n");
    assert_lacks(&html, "<math");
    assert_has(&html, "<em>$HOME/bin</em>");
}

#[test]
fn a_second_search_leaves_the_pieces_of_the_first_alone() {
    // The first paragraph misleads the parser, so the chapter is searched again.
    let html = page("$\\text{`}$ and `b`\n\nFrom $1 $x$ to 2$.\n");
    assert_eq!(html.matches("<math").count(), 2, "{html}");
    assert_has(&html, "to 2$.");
}

#[test]
fn tex_between_two_backticks_makes_no_formula_of_them() {
    book("", "# `lap:p $$a\nb$$`\n").check().expect(0, &[]);
}

#[test]
fn dollars_in_a_blocks_attributes_are_no_tex() {
    let page = page("```lap title=\"$\\unknown`b$\"\np & q\n```\n");
    assert_has(&page, "lap-figure");
    assert_lacks(&page, "<math");
}

#[test]
fn nothing_in_a_display_is_markdown() {
    let lines = ["$$", "a", "=", "- b", "+ [f](y)", "> c", "", "      * d_1 * e_1", "$$ so $z$"];
    for (first, margin) in [("", ""), ("- ", "  "), ("> ", "> "), ("> 1. ", ">    ")] {
        let html = page(&format!("{first}{}\n", lines.join(&format!("\n{margin}"))));
        assert_eq!(html.matches("<math").count(), 2, "{html}");
        assert_eq!(html.matches("<mo>&gt;</mo>").count(), 1, "{html}");
        assert_has(&html, "−</mo><mi>b</mi><mo>+</mo>");
    }
}

#[test]
fn the_forms_of_other_tools_are_read() {
    let subscript = "<msub><mi>a</mi><mn>1</mn></msub>";
    let mathjax = "[output.html]\nmathjax-support = true\n";
    let katex = "[preprocessor.katex]\n";
    let chosen = "[preprocessor.katex]\ninline-delimiter = { left = '\\(', right = '\\)' }\n";
    for (config, markdown) in [
        ("", "```math\na_1\n```"),
        ("", "- x\n  ```math\n  a_1\n  ```\n- y"),
        ("", "so $`a_1`$."),
        ("", "\\begin{align*}\nb &\n=\na_1 \\\\\n\\end{align*}"),
        (mathjax, "so \\\\( \\\\{ a\\_1 \\\\)."),
        (mathjax, "\\\\[\n\\begin{aligned} b \\\\\\\\ a_1 \\end{aligned}\n\\\\]"),
        (katex, "so $ a_1 $."),
        (katex, "<center>$a_1$</center>"),
        (katex, "|x|\n|-|\n|$|a_1|$|"),
        (chosen, "for $x$ and \\(a_1\\)"),
    ] {
        let html = page_with(config, markdown);
        assert_has(&html, subscript);
        assert_eq!(html.matches("<math").count(), 1, "{markdown}");
    }
    assert_lacks(&page("\\\\(a_1\\\\) and $ a_1 $\n\n<div>$a_1$</div>"), "<math");
}

#[test]
fn commands_are_set_in_the_mathml_that_browsers_have() {
    for (tex, part) in [
        (r"\boxed{x}", "border:1px solid"),
        (r"\textnormal{if}", "<mtext>if</mtext>"),
        (r"\textcolor{red}{x}", "mathcolor=\"red\""),
        (r"\sum_{\substack{i\\j}}", "<mtable"),
        (r"\small x", "mathsize"),
        (r"\Set{x | y}", "<mi>y</mi>"),
        (r"\begin{split}a&=b\end{split}", "lap-right"),
        (r"\mathbb{R}\mathcal{A}\mathbf{v}\mathsf{F}", "<mi>ℝ</mi><mi>𝒜</mi><mi>𝐯</mi><mi>𝖥</mi>"),
        (r"\begin{array}{l|r}a&b\\\hline c&d\end{array}", "border-right:1px solid"),
        (r"a\\b", "<mtable"),
        (r"\log n", "</mrow><mspace width=\"0.1667em\"></mspace><mi>n</mi>"),
        (r"\begin{darray}{c}a\end{darray} \awint", "⨑"),
        (r"\begin{multline*}a\\b\end{multline*}", "<mtable"),
    ] {
        assert_has(&page(&format!("$${tex}$$")), part);
    }
}

#[test]
fn a_definition_holds_to_the_end_of_its_chapter() {
    let config =
        "[preprocessor.lap.macros]\nboth = '\\say{#1}\\N'\nN = '\\mathbb{N}'\nsay = '\\text{#1}'\n";
    let html = page_with(config, "$\\both{so}$");
    assert_has(&html, "<mtext>so</mtext><mi>ℕ</mi>");

    let definitions =
        "$\\newcommand{\\R}[2][u]{#1_#2}\\def\\v#1;{#1#1}$\n\n\\DeclareMathOperator{\\fv}{fv}\n";
    let uses = "\n$\\R{1} \\R[w]{2} \\v y; \\fv$";
    let project = Project::book(&[("a.md", &format!("{definitions}{uses}"))]);
    let html = project.build().read("book/a.html");
    assert_has(
        &html,
        "<mi>u</mi><mn>1</mn></msub><msub><mi>w</mi><mn>2</mn></msub><mi>y</mi><mi>y</mi>",
    );
    project.write("content/b.md", "$\\fv$");
    project.check().expect(1, &["error math content/b.md:1:2"]).says("is unknown");

    book("", "$\\def\\a#1{\\a{#1#1}}\\a x$")
        .check()
        .expect(1, &["error math content/a.md"])
        .says("never end");
}

#[test]
fn the_macro_file_of_mdbook_katex_is_read() {
    let project = book("[preprocessor.katex]\nmacros = 'macros.txt'\n", "$\\half{x}$");
    project.write("macros.txt", "# Ours\n\\half:{\\frac{#1}{2}}\n");
    assert_has(&project.build().read("book/a.html"), "<mfrac><mi>x</mi><mn>2</mn></mfrac>");
    project.write("macros.txt", "\\half:{#1}\n\\third\n");
    project.check().expect(0, &["warning math macros.txt:2:1"]).says("after its name");
}

#[test]
fn equations_are_numbered_and_cited_across_chapters() {
    let first = "$\\eqref{far}$ and \\eqref{star}\n";
    let second = "$$\\begin{align}a\\\\b\\notag\\\\c\\tag{A}\\label{star}\\end{align}$$\n\n\
        $$\\begin{multline}d\\\\e\\label{long}\\end{multline}$$\n\n\
        $$\\begin{equation}\\label{far}f \\eqref{long}\\end{equation}$$\n";
    let project = Project::book(&[("a.md", first), ("b.md", second)]);
    let html = project.build().read("book/a.html");
    assert_has(&html, "<a href=\"b.html#far\" title=\"In chapter 2\">(3)</a>");
    assert_has(&html, "<a href=\"b.html#star\" title=\"In chapter 2\">(A)</a>");
    let html = project.read("book/b.html");
    for part in ["id=\"far\"", "<mtext>(1)</mtext>", "<a href=\"#long\">(2)</a>", "<mtext>(3)"] {
        assert_has(&html, part);
    }
    project.write("content/c.md", "$$x\\tag{1}\\label{far}$$ [there](b.md#far)");
    project.check().expect(0, &["warning math content/c.md:1:3"]).says("used twice");
}

#[test]
fn bussproofs_points_to_blocks() {
    let tree = "$$\\begin{prooftree}\\AxiomC{$A$}\\end{prooftree}$$";
    book("", tree).check().expect(1, &["error math content/a.md:1:3"]).says("`lap` block");
}

#[test]
fn a_fault_in_what_may_be_plain_text_is_a_warning() {
    for markdown in ["```math\n\\foo\n```", "$$\n\\foo\n=\n$$", "\\begin{align}\\foo\\end{align}"] {
        let project = book("", markdown);
        project.report(&["build"]).expect(0, &["warning math content/a.md"]).says("is unknown");
        assert_has(&project.read("book/a.html"), "<code class=\"lap-tex\">");
    }
}

#[test]
fn warn_excuses_prose_and_never_a_block() {
    let prose = "{{#include gone.txt}}\n\n$a_1 \\foo$ [x](gone.md)\n";
    let errors = [
        "error missing-input content/a.md",
        "error math content/a.md",
        "error broken-link content/a.md",
    ];
    let run = book("", prose).check();
    run.expect(1, &errors);
    assert_eq!(run.stdout.matches("set `warn = ").count(), 3, "{}", run.stdout);

    let config = "[preprocessor.lap]\nwarn = ['broken-link', 'math', 'missing-input']\n";
    let project = book(config, prose);
    let warnings = [
        "warning missing-input content/a.md",
        "warning math content/a.md",
        "warning broken-link content/a.md",
    ];
    project.report(&["build"]).expect(0, &warnings);
    assert_has(&project.read("book/a.html"), "<code class=\"lap-tex\">a_1 \\foo</code>");

    for blocks in [block("file=gone.lap", ""), block("", "> lap nnf gone.lap\n")] {
        book(config, &blocks).check().expect(1, &["error missing-input content/a.md"]);
    }
    let included = book(config, &block("", "1. p |- p (Ax).\n{{#include gone.lap}}\n")).check();
    assert_eq!(included.json()["diagnostics"][0]["severity"], "error");
    assert_lacks(&included.stdout, "warn = ");
    let wrong = book("[preprocessor.lap]\nwarn = ['syntax']\n", "").check();
    wrong.expect(2, &["error config book.toml:2:9"]).says("never excuses a block");
}
