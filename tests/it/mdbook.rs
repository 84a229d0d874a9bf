//! The preprocessor under the real mdBook 0.4 and 0.5.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::harness::{Project, RIGHT, Run, WRONG, assert_has, assert_lacks, block, mdbooks};

const BARE: &str = "[preprocessor.lap]\n";
const AFTER_LINKS: &str = "[preprocessor.lap]\nafter = ['links']\n";

/// A book whose one chapter is `a.md`, unless the files have a summary.
fn book(config: &str, files: &[(&str, &str)]) -> Project {
    let project = Project::new(&[("book.toml", config), ("src/SUMMARY.md", "- [A](a.md)\n")]);
    files.iter().for_each(|(path, text)| project.write(format!("src/{path}"), text));
    project
}

/// Builds the book with each mdBook, and with us before and after its `links` step.
fn each_way(more: &str, files: &[(&str, &str)], test: impl Fn(&Project, Run)) {
    for (mdbook, config) in mdbooks().iter().flat_map(|m| [(m, BARE), (m, AFTER_LINKS)]) {
        let project = book(&format!("{config}{more}"), files);
        println!("{mdbook:?} with {config}");
        test(&project, Run::of(project.program(mdbook).arg("build")));
    }
}

#[track_caller]
fn page(project: &Project, run: &Run, name: &str) -> String {
    assert_eq!(run.status, 0, "{}", run.stderr);
    assert_lacks(&run.stderr.to_lowercase(), "warn");
    project.read(&format!("book/{name}"))
}

#[test]
fn a_book_without_blocks_comes_out_the_same() {
    let files = [
        (
            "SUMMARY.md",
            "[R](README.md)\n\n# Part\n\n- [A](a.md)\n  - [Draft]()\n\n---\n\n[Z](z.md)",
        ),
        ("README.md", "Setext\r\n===\r\n\r\n* a \"b\" $x$\r\n+ c\r\n"),
        ("a.md", "{{#title T}}\n```rust\n{{#include a.rs:2}}\n```\n\\{{#include a.rs}}"),
        ("z.md", "<div>\n\n1) `lap` \\* [x](y.md)\n\n</div>"),
        ("a.rs", "one\ntwo\n"),
    ];
    for mdbook in mdbooks() {
        let [with, without] = [BARE, ""].map(|config| {
            let project = book(config, &files);
            page(&project, &Run::of(project.program(&mdbook).arg("build")), "a.html");
            project.snapshot("book")
        });
        assert!(with == without, "{mdbook:?}");
    }
}

#[test]
fn a_block_renders_in_place_at_any_depth() {
    let fence = |margin: &str| format!("{margin}```lap\n{margin}{RIGHT}{margin}```\n");
    let chapter = format!(
        "1. one\n2. two\n3. three\n{}4. four\n   - inner\n{}   - last\n\n> quote\n{}> end\n\n\
         <details>\n\n{}\n</details>\n\nnote[^n]\n\n[^n]: foot\n\n{}",
        fence("   "),
        fence("     "),
        fence("> "),
        fence(""),
        fence("    "),
    );
    for chapter in [chapter.clone(), chapter.replace('\n', "\r\n")] {
        each_way("", &[("a.md", &chapter)], |project, run| {
            let html = page(project, &run, "a.html");
            let main = html.rsplit("</script>\n").find(|part| part.contains("<li>one")).unwrap();
            let parts = main.split("<!--lap-->").map(|part| part.rsplit("</figure></div>").next());
            let outline = parts.map(Option::unwrap).collect::<Vec<_>>().join("■");
            let outline: String = outline.split_whitespace().collect();
            for part in [
                "<li>three■</li><li>four<ul><li>inner■</li><li>last</li></ul></li></ol>",
                "<blockquote><p>quote</p>■<p>end</p></blockquote>",
                "<details>■</details>",
                "<p>foot</p>■",
            ] {
                assert_has(&outline, part);
            }
        });
    }
}

#[test]
fn nothing_reinterprets_a_figure() {
    let attributes = "title=\"*a* -- 'b' \\(c\\) $$d$$\"";
    let chapter =
        block(attributes, &format!("# \\{{{{#include gone}}}}\n{RIGHT}")) + "`lap:a_b_ & _c_`";
    let more = "[output.html]\nsmart-punctuation = true\nmathjax-support = true\n";
    each_way(more, &[("a.md", &chapter)], |project, run| {
        let html = page(project, &run, "a.html");
        assert_has(&html, "<div class=\"tex2jax_ignore mathjax_ignore\"><figure");
        assert_has(&html, "a_b_∧_c_");
        assert_has(&html, "&#123;&#123;#include gone}}");
        let caption = html.split("<figcaption>").nth(1).unwrap().split("</figcaption>").next();
        assert_has(caption.unwrap(), " -- ");
        assert_lacks(caption.unwrap(), "<em>");
    });
}

#[test]
fn a_wrong_proof_fails_at_its_own_file_however_it_is_included() {
    let parts = format!(
        "# ANCHOR: good\n{RIGHT}# ANCHOR_END: good\n# ANCHOR: bad\n{WRONG}# ANCHOR_END: bad\n"
    );
    let (inner, direct) =
        ("text\n\n".to_owned() + &block("", "{{#include ../p.lap:5}}\n"), block("", WRONG));
    for (chapter, place) in [
        (format!("{{{{#include p.lap:1:2}}}}\n\n{direct}"), "src/a.md:4:1"),
        (block("", "{{#include p.lap:bad}}\n"), "src/p.lap:5:1"),
        ("# A\n\n{{#include sub/inner.md}}\n".to_owned(), "src/p.lap:5:1"),
    ] {
        let files = [("a.md", chapter.as_str()), ("p.lap", &parts), ("sub/inner.md", &inner)];
        each_way("", &files, |_, run| {
            assert_ne!(run.status, 0);
            run.says("error[rule-violation]").says(&format!("--> {place}"));
        });
    }
}

#[test]
fn includes_and_escapes_work_beside_blocks() {
    let inner = format!(
        "before \\{{{{#include x}}}}\n\n{}\nafter `lap:p`",
        block("", "{{#include p.lap:good}}\n")
    );
    let files = [
        (
            "a.md",
            "{{#include words.txt:2}} \\{{#include y}}\r\n\r\n{{#include inner.md}} {{#include words.txt:1}}\r\n",
        ),
        ("inner.md", &inner),
        ("words.txt", "first\nsecond\n"),
        ("p.lap", &format!("# ANCHOR: good\n{RIGHT}# ANCHOR_END: good\n{WRONG}")),
    ];
    each_way("", &files, |project, run| {
        let html = page(project, &run, "a.html");
        for part in ["second {{#include y}}", "before {{#include x}}", "lap-tree", "p</span> first"]
        {
            assert_has(&html, part);
        }
    });
}

#[test]
fn a_missing_include_is_an_error_in_a_block_and_a_warning_elsewhere() {
    let commented = block("", &format!("{RIGHT}# {{{{#include gone.lap}}}}\n"));
    each_way("", &[("a.md", &commented)], |_, run| {
        assert_ne!(run.says("error[missing-input]").says("src/a.md:3:3").status, 0);
    });
    each_way("", &[("a.md", "{{#include gone.md}}")], |_, run| {
        assert_eq!(run.says("warning[missing-input]").status, 0);
    });
}

#[test]
fn numbers_and_links_cross_folders_and_only_pages_with_blocks_pay_for_styles() {
    let files = [
        ("SUMMARY.md", "[P](p.md)\n\n# Part\n\n- [Draft]()\n- [A](x/README.md)\n  - [B](y/b.md)\n"),
        ("p.md", "[](lap:first) [this](lap:second#1)"),
        ("x/README.md", &(block("id=first", RIGHT) + &block("", RIGHT))),
        ("y/b.md", &(block("id=second all", RIGHT) + &block("", RIGHT) + "[](lap:first)")),
    ];
    each_way("", &files, |project, run| {
        let preface = page(project, &run, "p.html");
        assert_has(&preface, "<a href=\"x/index.html#first\">Derivation 2.1</a>");
        assert_has(&preface, "<a href=\"y/b.html#second:1\">this</a>");
        assert_lacks(&preface, "lap-figure");
        let section = project.read("book/y/b.html");
        assert_has(&section, "Derivation 2.1.1");
        assert_has(&section, "<a href=\"../x/index.html#first\">");
        let print = project.read("book/print.html");
        let ids: Vec<_> = print.split(" id=\"").skip(1).map(|id| id.split('"').next()).collect();
        assert_eq!(ids.len(), BTreeSet::from_iter(&ids).len());
    });
}

#[test]
fn the_search_index_has_each_step_once_and_no_markup() {
    let chapter = format!("# A\n\n{}", block("all", "1. zebra |- zebra (Ax).\n"));
    each_way("", &[("a.md", &chapter)], |project, run| {
        page(project, &run, "a.html");
        let files = project.snapshot("book").into_iter();
        let mut index = files.filter(|(path, _)| path.to_str().unwrap().starts_with("searchindex"));
        let index = String::from_utf8(index.next().unwrap().1).unwrap();
        assert_eq!(index.matches("zebra ⊢ zebra").count(), 1, "{index}");
        assert_lacks(&index, "lap-");
        assert!(index.len() < 4_000);
    });
}

#[test]
fn other_renderers_get_text_and_still_refuse_a_wrong_proof() {
    let chapter =
        "1. ```lap id=a linear\n   1. p |- p (Ax).\n   ```\n2. `lap:p -> q`, [](lap:a#1)\n";
    each_way("[output.markdown]\n", &[("a.md", chapter)], |project, run| {
        assert_eq!(
            page(project, &run, "a.md"),
            "1. <a id=\"a\"></a>**Derivation 1.1**\n   ```text\n   1. p ⊢ p (Ax).\n   ```\n\
             2. p→q, [Derivation 1.1, step 1](#a)\n"
        );
    });
    for mdbook in mdbooks() {
        let test =
            |body| Run::of(book(BARE, &[("a.md", &block("", body))]).program(&mdbook).arg("test"));
        assert_eq!(test(RIGHT).status, 0);
        assert_ne!(test(WRONG).says("error[rule-violation]").status, 0);
    }
}

#[test]
fn a_wrong_setting_is_shown_in_the_file() {
    each_way("veiw = 'tree'\n", &[("a.md", "")], |_, run| {
        assert_ne!(run.says("--> book.toml:").says("did you mean `view`?").status, 0);
    });
}

#[test]
fn one_edit_gives_one_rebuild() {
    for mdbook in mdbooks() {
        let project = book(BARE, &[("a.md", &block("", RIGHT))]);
        let mut watch = project.program(mdbook);
        let mut child = watch.arg("watch").stderr(Stdio::piped()).spawn().unwrap();
        let mut log = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
        assert!(log.any(|line| line.contains("Watching for changes")));
        // The watcher takes its first look just after it says so.
        std::thread::sleep(std::time::Duration::from_millis(1500));
        project.write("src/a.md", block("id=new", RIGHT));
        let sources = project.snapshot("src");
        assert!(log.any(|line| line.contains("Running the html backend")));
        std::thread::sleep(std::time::Duration::from_millis(2500));
        child.kill().unwrap();
        child.wait().unwrap();
        assert_eq!(log.filter(|line| line.contains("Running the html backend")).count(), 0);
        assert!(project.snapshot("src") == sources);
    }
}

#[test]
fn install_adds_one_table_and_keeps_every_other_byte() {
    for (before, after) in [
        (
            "# mine\r\n[book]\r\ntitle  = 'T' # too",
            "# mine\r\n[book]\r\ntitle  = 'T' # too\r\n\r\n[preprocessor.lap]\r\n",
        ),
        ("[preprocessor.other]\n\n", "[preprocessor.other]\n\n[preprocessor.lap]\n"),
        ("preprocessor = {} # none\n", "preprocessor = { lap = {} } # none\n"),
        ("[preprocessor]\nlap.view = 'tree'", "[preprocessor]\nlap.view = 'tree'"),
    ] {
        let project = book(before, &[("a.md", "")]);
        for _ in 0..2 {
            assert_eq!(project.run(&["install"]).status, 0);
            assert_eq!(project.read("book.toml"), after);
        }
    }
    assert_eq!(Project::new(&[]).run(&["install"]).says("there is no `book.toml`").status, 2);
    assert_eq!(book("[book", &[]).run(&["install"]).says("not valid TOML").status, 2);
}

#[test]
fn the_blocks_of_the_404_page_are_checked_and_its_solutions_kept_back() {
    for mdbook in mdbooks() {
        let project = Project::new(&[
            ("book.toml", "[preprocessor.lap]\n"),
            ("src/SUMMARY.md", "- [A](a.md)"),
            ("src/a.md", "# A"),
        ]);
        let build = |path: &str, text: String| {
            project.write(path, text);
            Run::of(project.program(&mdbook).arg("build"))
        };
        assert_ne!(build("src/404.md", block("", WRONG)).says("breaks rule Ax").status, 0);
        let solved = build("src/404.md", block("exercise id=e", RIGHT));
        assert_ne!(solved.says("with this solution").status, 0);
        assert_eq!(build("src/404.md", block("", RIGHT)).says("checked but not drawn").status, 0);
        project.write("book.toml", "[preprocessor.lap]\n[output.html]\ninput-404 = 'lost.md'");
        assert_ne!(build("src/lost.md", block("", WRONG)).says("breaks rule Ax").status, 0);
    }
}
