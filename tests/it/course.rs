//! The repository's own book: the course and the manual.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::harness::{Project, Run, assert_has, assert_lacks, mdbooks};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Each file under a folder of the repository, with its path from the top.
fn files(folder: &str) -> Vec<(String, String)> {
    (walkdir::WalkDir::new(Path::new(ROOT).join(folder)).into_iter().map(Result::unwrap))
        .filter(|entry| entry.file_type().is_file())
        .map(|entry| {
            let path = entry.path().strip_prefix(ROOT).unwrap().to_str().unwrap().to_owned();
            (path, String::from_utf8_lossy(&fs::read(entry.path()).unwrap()).into_owned())
        })
        .collect()
}

fn copy() -> Project {
    let project = Project::new(&[]);
    for (path, _) in files("content").into_iter().chain(files("book.toml")) {
        project.write(&path, fs::read(Path::new(ROOT).join(&path)).unwrap());
    }
    project
}

/// The course's derivations that are meant to be right, each from its attributes on.
fn derivations() -> Vec<String> {
    let chapters = files("content/course");
    (chapters.iter().flat_map(|(_, text)| text.split("```lap").skip(1)))
        .map(|rest| rest.split("```").next().unwrap().to_owned())
        .filter(|block| block.contains("(Ax)."))
        .filter(|block| !block.contains(" fails") && !block.contains(" ignore"))
        .collect()
}

#[test]
fn the_book_passes_without_a_warning() {
    let run = Project::new(&[]).report(&["check", "--deny-warnings", ROOT]);
    let blocks = run.expect(0, &[]).json()["summary"]["blocks"].as_u64().unwrap();
    assert!(blocks > derivations().len() as u64);
}

#[test]
fn the_book_builds_under_both_mdbooks_without_a_warning() {
    for mdbook in mdbooks() {
        let project = copy();
        assert_eq!(project.run(&["install"]).status, 0);
        let run = Run::of(project.program(mdbook).arg("build"));
        assert_eq!(run.status, 0, "{}", run.stderr);
        assert_lacks(&run.stderr.to_lowercase(), "warn");
        assert_has(&project.read("book/course/classical.html"), "lap-fitch");
        assert!(
            project.read("book/lap-checker.js") == files("themes/generated/lap-checker.js")[0].1
        );
    }
}

#[test]
fn the_course_uses_every_rule_and_proves_the_famous_theorems() {
    let derivations = derivations();
    assert!(derivations.len() >= 30, "only {} derivations", derivations.len());
    let all = derivations.concat();
    for rule in "Ax I& E&1 E&2 I|1 I|2 E| I-> E-> I! E! RAA I∀ E∀ I∃ E∃ I= E=".split(' ') {
        assert_has(&all, &format!("({rule})"));
    }
    for goal in [
        "|- p | !p",
        "|- ((p -> q) -> p) -> p",
        "!(p | q) |- !p & !q",
        "!p & !q |- !(p | q)",
        "!p | !q |- !(p & q)",
        "!(p & q) |- !p | !q",
        "⊢ ∃x.(D(x) → ∀y.D(y))",
    ] {
        assert_has(&all, &format!("goal=\"{goal}\""));
    }
}

#[test]
fn one_wrong_rule_name_fails_at_its_step_and_leaves_the_site_alone() {
    let project = copy();
    let site = project.build().snapshot("book");
    let path = "content/course/classical.md";
    let chapter = project.read(path);
    let at = chapter.find("(E->) 4,5.").unwrap();
    project.write(path, chapter.replacen("(E->) 4,5.", "(I&) 4,5.", 1));
    let line = chapter[..at].lines().count();
    for command in ["build", "check"] {
        let run = project.report(&[command]);
        run.expect(1, &[&format!("error rule-violation {path}:{line}:1")]);
        assert_eq!(run.json()["diagnostics"][0]["step"], 6);
        assert!(project.snapshot("book") == site, "{command} changed the site");
    }
}

#[test]
fn the_manual_lists_exactly_the_codes_of_the_source() {
    let sources = files("src");
    let defined: BTreeSet<&str> = (sources.iter())
        .flat_map(|(_, text)| text.split("Code(\"").skip(1))
        .map(|rest| rest.split('"').next().unwrap())
        .collect();
    let page = fs::read_to_string(Path::new(ROOT).join("content/manual/reports.md")).unwrap();
    let listed: BTreeSet<&str> = (page.split_once("## Codes").unwrap().1.lines())
        .filter_map(|line| line.strip_prefix("| `")?.split('`').next())
        .collect();
    assert!(defined.contains("rule-violation"));
    assert_eq!(listed, defined);
}
