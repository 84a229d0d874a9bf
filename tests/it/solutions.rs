//! No solution reaches a student. Each has the word `marker` in it, which no output may have.

use std::path::Path;

use crate::harness::{Project, Run, assert_has, assert_lacks, block, mdbooks};

/// A derivation of `NAME |- NAME`.
fn solution(name: &str) -> String {
    format!(
        "1. {name} |- {name} (Ax).\n2. {name} |- marker | {name} (I|2)1.\n\
         3. {name} |- {name} & (marker | {name}) (I&)1,2.\n4. {name} |- {name} (E&1)3.\n"
    )
}

/// A book whose one chapter has the exercise `open`, without a solution, and then `more`.
fn course(more: &str) -> Project {
    let chapter = block("exercise id=open", "p |- p\n") + "\n" + more;
    Project::book(&[("SUMMARY.md", "- [A](a.md)\n"), ("a.md", &chapter), ("p.svg", "<svg/>")])
}

/// The site and the handout lack every solution, and both commands name these files.
#[track_caller]
fn assert_withheld(project: &Project, names: &[&str]) {
    for command in [&["build"][..], &["handout", "out"]] {
        let run = project.run(command);
        assert_eq!(run.status, 0, "{}", run.stderr);
        for name in names {
            run.says(&format!("Withheld content/{name}: "));
        }
        assert_eq!(run.stderr.matches("Withheld").count(), names.len(), "{}", run.stderr);
    }
    for (path, mut bytes) in project.snapshot("book").into_iter().chain(project.snapshot("out")) {
        bytes.retain(|&byte| byte != 0);
        let is_ours = path.starts_with("lap-theme") && !path.ends_with("search-index.js");
        assert!(is_ours || !String::from_utf8_lossy(&bytes).contains("marker"), "{path:?}");
    }
    assert_eq!(project.read("book/p.svg"), "<svg/>");
}

#[test]
fn the_solutions_of_unlisted_chapters_are_withheld() {
    let project = course("");
    let draft = [
        block("exercise id=named file=named.lap", ""),
        block("exercise id=short task=model", "q\nsolution: {{#include outer.txt:it}}\n"),
        block("exercise id=later", "r |- r\n"),
    ];
    project.write("content/draft.md", draft.concat());
    project.write("content/named.lap", "s |- s\nsolution:\n".to_owned() + &solution("s"));
    project.write("content/outer.txt", "ANCHOR: it\n{{#include inner.txt:2}}\nANCHOR_END: it\n");
    project.write("content/inner.txt", "\n{q, marker}\n");
    project.write("content/later.proof", solution("r"));
    project.write(
        "drafts/b.md",
        block("exercise id=b task=model", "t\nsolution: {{#include ../content/b.dat}}\n"),
    );
    project.write("content/b.dat", "{t, marker}\n");
    assert_withheld(&project, &["named.lap", "outer.txt", "inner.txt", "later.proof", "b.dat"]);
}

#[test]
fn a_copy_of_a_chapter_is_withheld_whatever_its_name_and_encoding() {
    let project = course("");
    let copy = block("exercise id=copy", &solution("q"));
    let quoted: String = copy.lines().map(|line| format!("> {line}\r\n")).collect();
    let utf16: Vec<u8> = copy.encode_utf16().flat_map(u16::to_be_bytes).collect();
    let marked = format!("\u{feff}{copy}");
    let utf32: Vec<u8> = marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect();
    project.write("content/week1.old", &copy);
    project.write("content/week1.md.txt", quoted);
    project.write("content/wide", &utf16);
    project.write("content/wider.png", utf32);
    project.write("content/mixed", [b"\xe9\n", &utf16[..]].concat());
    assert_withheld(&project, &["week1.old", "week1.md.txt", "wide", "wider.png", "mixed"]);
}

#[test]
fn unlinked_answers_and_the_files_of_hidden_blocks_are_withheld() {
    let chapter = [
        block("hidden file=named.lap", ""),
        block("hidden", "{{#include included.txt}}\n"),
        block("hidden", "> lap check read.txt\n"),
        block("exercise id=named-context", "let G = a, b;\nG |- a\n"),
    ];
    let project = course(&chapter.concat());
    for name in ["named.lap", "included.txt", "read.txt"] {
        project.write(format!("content/{name}"), solution("h"));
    }
    project.write("content/solutions/a.lap", solution("p"));
    project
        .write("content/all.txt", format!("First:\n{}\nSecond:\n{}", solution("p"), solution("z")));
    project.write("content/context.txt", "# marker\n1. G |- a (Ax).\n");
    let names =
        ["named.lap", "included.txt", "read.txt", "solutions/a.lap", "all.txt", "context.txt"];
    assert_withheld(&project, &names);
    let report = project.report(&["build"]).json();
    assert_eq!(report["withheld"][0]["file"], "content/all.txt");
    assert_eq!(report["withheld"][0]["reason"], "it answers `open`, and no page links to it");
}

#[test]
fn what_gives_nothing_away_is_published() {
    let chapter = [
        "[A worked example](linked.lap), and [a download](checked.lap).\n\n".to_owned(),
        block("hidden file=checked.lap", ""),
        block("file=shown.lap", ""),
        block("exercise id=goal file=goal.txt", ""),
        block("exercise id=both file=../both.txt", ""),
        "The goal is {{#include ../both.txt:1}}.\n".to_owned(),
    ];
    let project = course(&chapter.concat());
    project.write("both.txt", format!("s |- s\nsolution:\n{}", solution("s")));
    let files = [
        ("linked.lap", solution("p")),
        ("shown.lap", solution("p")),
        ("checked.lap", solution("q")),
        ("solutions/other.lap", solution("q")),
        ("goal.txt", "r |- r\n".to_owned()),
        ("week1.old", block("exercise id=old", "p |- p\n")),
    ];
    for (name, text) in &files {
        project.write(format!("content/{name}"), text);
    }
    project.build();
    assert_eq!(project.run(&["handout", "out"]).status, 0);
    for (name, text) in &files {
        assert_eq!(&project.read(&format!("book/{name}")), text);
        assert_eq!(&project.read(&format!("out/content/{name}")), text);
    }
}

#[test]
fn an_include_that_shows_a_solution_is_an_error() {
    let exercise = block("exercise id=ex", "{{#include ../s.txt}}\n");
    let shows = [
        block("", "{{#include ../s.txt}}\n"),
        "```text\n{{#include ../s.txt:2:3}}\n```\n".to_owned(),
        "Like this: {{#include ../outer.txt}}.\n".to_owned(),
        block("hidden id=h", "{{#include ../s.txt}}\n") + &block("", "lap check -view linear h\n"),
    ];
    for shown in shows {
        let project = course(&format!("{exercise}\n{shown}"));
        project.write("s.txt", solution("q"));
        project.write("outer.txt", "{{#include s.txt:2}}");
        let run = project.report(&["build"]);
        run.expect(1, &["error exposed-solution content/a.md"]).says("the solution in `s.txt`");
        project.report(&["build", "--solutions"]).expect(0, &[]);
    }
}

#[test]
fn a_verdict_on_a_hidden_solution_may_be_on_the_site_but_not_in_the_handout() {
    let chapter = [
        block("exercise id=ex file=../s.txt", ""),
        block("hidden id=h", "{{#include ../s.txt}}\n"),
        block("", "> lap check h\n"),
    ];
    let project = course(&chapter.concat());
    project.write("s.txt", solution("q"));
    assert_lacks(&project.build().read("book/a.html"), "marker");
    assert_eq!(project.run(&["handout", "out"]).says("a handout has no solutions").status, 1);
}

#[test]
fn showing_solutions_shows_only_those_of_listed_exercises() {
    let project = course(&block("exercise id=ex file=listed.lap", ""));
    project.write("book.toml", "[preprocessor.lap]\nsolutions = true\n");
    project.write("content/listed.lap", solution("q"));
    project.write("content/draft.md", block("exercise id=later file=later.lap", ""));
    project.write("content/later.lap", solution("r"));
    project.run(&["build"]).says("Withheld content/later.lap: it holds the solution of `later`");
    let site = project.snapshot("book");
    assert!(site.contains_key(Path::new("listed.lap")));
    assert!(!site.contains_key(Path::new("later.lap")));
    project.run(&["handout", "out"]).says("Withheld content/listed.lap");
}

#[test]
fn the_preprocessor_says_what_mdbook_will_publish() {
    for mdbook in mdbooks() {
        let project = course("");
        project.write("book.toml", "[book]\nsrc = \"content\"\n[preprocessor.lap]\n");
        project.write("content/loose.txt", solution("p"));
        let run = Run::of(project.program(mdbook).arg("build"));
        run.says("mdBook will publish this file, although it answers `open`").says("loose.txt");
    }
}

#[test]
fn no_report_on_answers_quotes_the_teacher() {
    let chapter = [
        block("exercise id=warned", "1. q |- marker | !marker (Ax).\n2. q |- q (Ax).\n"),
        block("exercise id=missed", "r |- r\nsolution:\n1. marker |- marker (Ax).\n"),
        block("hidden", "1. p |- marker (Ax).\n"),
    ];
    let project = course(&chapter.concat());
    project.write("content/loose.lap", "1. p |- marker (Ax).\n");
    project.write("mine/open.lap", "1. p |- mistake (Ax).\n");
    for format in ["human", "json", "github", "junit", "sarif", "gradescope"] {
        let run = project.run(&["check", "--answers", "mine", "--format", format]);
        assert_eq!(run.status, 1);
        run.says("mistake").says("content/a.md");
        assert_lacks(&(run.stdout + &run.stderr), "marker");
    }
    let results = project.run(&["check", "--answers", "mine", "--format", "gradescope"]);
    assert_lacks(&results.stdout, "```");
    assert_has(&results.stdout, "the exercise `missed` has no answer");
    project.run(&["check"]).says("marker");
}
