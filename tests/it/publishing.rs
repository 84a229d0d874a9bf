//! The settings of the site, its further pages, and the commands that start a book or a theme.

use crate::harness::{Project, RIGHT, Run, assert_has, assert_lacks, block, mdbooks};

#[test]
fn the_html_settings_are_honoured() {
    let project = Project::book(&[
        ("x/a b.md", "{{#title Mine}}\n\"q\"\n\n<a id=is></a>"),
        ("404.md", "Lost? [A](<x/a b.md>)"),
    ]);
    project.write("css/more.css", "css");
    project.write("more.js", "js");
    project.write(
        "book.toml",
        "[output.html]\nadditional-css = ['css/more.css']\nadditional-js = ['./more.js']\nsmart-punctuation = false\n\
         site-url = 'https://example.org/logic'\ngit-repository-url = 'https://example.org/git'\n\
         edit-url-template = 'https://example.org/edit/{path}'\nsearch.enable = false\nprint.enable = false\n\
         [output.html.redirect]\n'/old/a.html' = '../x/a%20b.html'\n'/x/a b.html#was' = '#is'\n",
    );
    let html = project.build().read("book/x/a b.html");
    for part in [
        "<title>Mine</title>",
        "href=\"../css/more.css\"",
        "src=\"../more.js\"",
        "<p>\"q\"</p>",
        "https://example.org/edit/content/x/a%20b.md",
        "rel=\"canonical\" href=\"https://example.org/logic/x/a%20b.html\"",
        "#was",
    ] {
        assert_has(&html, part);
    }
    assert_lacks(&html, "lap-search");
    assert_eq!(project.read("book/css/more.css") + &project.read("book/more.js"), "cssjs");
    assert_has(&project.read("book/lap-theme/contents.html"), "https://example.org/git");
    assert_has(&project.read("book/old/a.html"), "url=../x/a%20b.html");
    assert_has(
        &project.read("book/sitemap.xml"),
        "<loc>https://example.org/logic/x/a%20b.html</loc></url>\n</urlset>",
    );
    assert_has(&project.read("book/404.html"), "Lost? <a href=\"/logic/x/a%20b.html\">");
    assert!(!project.path("book/print.html").exists());
}

#[test]
fn a_setting_that_leads_nowhere_or_out_is_located() {
    let project = Project::book(&[("a.md", "")]);
    project.write("book.toml", "[output.html]\nadditional-css = ['gone.css']\nadditional-js = ['../a.js']\nredirect = { '../up.html' = 'a' }\n");
    let expected = [
        "error config book.toml:2:19",
        "error config book.toml:3:18",
        "error config book.toml:4:29",
    ];
    project.check().expect(2, &expected).says("does not exist").says("must lie in the site");
}

#[test]
fn a_build_says_that_other_preprocessors_are_not_run() {
    let project = Project::book(&[("a.md", "")]);
    project.write("book.toml", "[preprocessor.links]\n[preprocessor.mermaid]\n");
    project
        .report(&["build"])
        .expect(0, &["warning other-preprocessor book.toml:2:15"])
        .says("`mermaid`");
}

#[test]
fn the_list_of_figures_has_derivations_and_exercises_and_states_no_wrong_one() {
    let blocks = [
        block("id=d title=D", RIGHT),
        block("id=w fails", "1. p |- q (Ax).\n"),
        block("exercise id=e", "r |- r\n"),
    ];
    let html = Project::book(&[("a.md", &blocks.concat())]).build().read("book/lap-index.html");
    for part in
        ["a.html#d\">Derivation 1.1", "p ⊢ p", "Derivation 1.2", "a.html#e\">Exercise 1.1", "r ⊢ r"]
    {
        assert_has(&html, part);
    }
    assert_lacks(&html, "p ⊢ q");
}

#[test]
fn a_new_book_builds_with_both_tools_and_nothing_is_overwritten() {
    let project = Project::new(&[(".gitignore", "mine")]);
    assert_eq!(
        project.run(&["init"]).says("Made a new book. To see it: lap-doc serve .").status,
        0
    );
    project.report(&["build", "--deny-warnings"]).expect(0, &[]);
    for mdbook in mdbooks() {
        let run = Run::of(project.program(mdbook).args(["build", "-d", "other"]));
        assert_lacks(&run.stderr.to_lowercase(), "warn");
        assert_has(&project.read("other/proofs.html"), "lap-tree");
    }
    project.write("content/proofs.md", "edited");
    assert_eq!(project.run(&["init"]).says("exists already").status, 2);
    assert_eq!(project.read(".gitignore") + &project.read("content/proofs.md"), "mineedited");
}

#[test]
fn a_copied_theme_gives_the_same_site_until_it_is_edited() {
    let project = Project::book(&[("a.md", &block("id=a", RIGHT))]);
    project.write("book.toml", "[preprocessor.lap]\ntheme = 'handout'\n");
    let before = project.build().snapshot("book");
    assert_eq!(project.run(&["theme", "handout"]).status, 0);
    assert!(project.build().snapshot("book") == before);
    project.write("themes/handout/look.css", "mine");
    project.run(&["theme", "handout"]).says("Kept your themes/handout/look.css");
    assert_eq!(project.build().read("book/lap-theme/look.css"), "mine");
    for (template, line) in [
        ("\n\n{{ nothing.here }}", 3),
        ("\n{% include \"gone.html\" %}", 2),
        ("{% extends \"gone.html\" %}", 1),
        ("\n{{ 1 | nofilter }}", 2),
    ] {
        project.write("templates/page.html", template);
        project
            .report(&["build"])
            .expect(2, &[&format!("error template templates/page.html:{line}")]);
    }
}

#[test]
fn a_shell_completes_our_commands() {
    let script = "eval \"$(lap-doc completions bash)\"; COMP_WORDS=(lap-doc han); COMP_CWORD=1; _lap__doc lap-doc han lap-doc; echo $COMPREPLY";
    let run = Run::of(Project::new(&[]).program("bash").args([
        "-c",
        &script.replace("_lap__doc", "$(complete -p lap-doc | grep -o '_lap[^ ]*')"),
    ]));
    assert_eq!(run.stdout, "handout\n", "{}", run.stderr);
}
