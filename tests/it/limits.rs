//! The limits, at the sizes that an unoptimised build can take. `cargo bench -- limits` has the rest.

use std::process::Stdio;

use crate::harness::{Project, RIGHT, Run, assert_has, block};

/// Runs all three programs on one input. `refusal` is what the error must say, if there is one.
fn through_all(attributes: &str, command: &str, input: &str, refusal: Option<&str>) -> Project {
    let chapter = block(attributes, &format!("{input}\n"));
    let message = serde_json::json!([{"root": ".", "renderer": "html"}, {"items": [{"Chapter": {"path": "a.md", "content": chapter}}]}]);
    let project = Project::new(&[
        ("src/a.md", &chapter),
        ("input", input),
        ("message", &message.to_string()),
    ]);
    for (line, refused) in [
        (format!("lap {command} input"), 5),
        ("lap-doc build".into(), 1),
        ("mdbook-lap < message".into(), 1),
    ] {
        let run = project.shell(&format!("ulimit -v 1048576; RAYON_NUM_THREADS=2 {line}"));
        assert_eq!(run.status, refusal.map_or(0, |_| refused), "{line}: {:.300}", run.stderr);
        refusal.inspect(|reason| _ = run.says("error[limit]").says(reason));
    }
    project
}

#[test]
fn nesting_works_up_to_the_limit_and_is_refused_by_name_past_it() {
    for (open, close, what) in
        [("(p & ", ")", "parentheses"), ("!", "", "negations"), ("forall x. ", "", "quantifiers")]
    {
        for (depth, works) in [(1_000, true), (1_001, false), (100_000, false)] {
            let formula = format!("{}p{}", open.repeat(depth), close.repeat(depth));
            let reason = format!("{what} are nested past the limit of 1,000");
            through_all(
                "all",
                "check -lang fol -v",
                &format!("1. {formula} |- {formula} (Ax)."),
                (!works).then_some(&reason),
            );
        }
    }
    through_all("", "nnf", &"(".repeat(100_000), Some("parentheses are nested"));
}

#[test]
fn a_long_chain_is_not_nesting() {
    let project = through_all(
        "claim=sat tree",
        "cnf",
        &Vec::from_iter((0..30_000).map(|n| format!("p{n}"))).join(" & "),
        None,
    );
    assert_has(&project.read("book/a.html"), "Too long to show in full");
}

#[test]
fn sharing_and_nested_biconditionals_do_not_explode() {
    let step = |n| format!("{n}. p |- p&p (I&) {0},{0}. {1}. p |- p (E&1) {n}.\n", n - 1, n + 1);
    let doubling: String = (1..=60).map(|n| step(2 * n)).collect();
    let project = through_all("all", "check -v", &format!("{RIGHT}{doubling}"), None);
    assert!(project.read("book/a.html").len() < 500_000);
    let iffs = (0..=40).map(|n| format!("p{n}")).collect::<Vec<_>>().join(" <-> ");
    through_all("all", "check -v", &format!("1. {iffs} |- {iffs} (Ax)."), None);
    through_all("claim=invalid", "valid", &iffs, None);
    assert_eq!(Project::new(&[("f", &iffs)]).shell("lap cnf f").says("`lap tseytin`").status, 5);
}

#[test]
fn a_search_stops_at_its_budget() {
    let project = Project::book(&[(
        "a.md",
        &block("claim=valid", "(a <-> b <-> c <-> d) <-> (d <-> c <-> b <-> a)\n"),
    )]);
    project.check().expect(0, &[]);
    project.write("book.toml", "[preprocessor.lap]\nbudget = 50\n");
    project.check().expect(1, &["error limit content/a.md:2"]).says("its budget, 50 steps");
}

fn large_book() -> Project {
    let project = Project::book(&[]);
    (0..150).for_each(|n| {
        project.write(format!("content/{n}.md"), format!("old\n\n{}", block("", RIGHT)))
    });
    project.build();
    (0..150).for_each(|n| {
        project.write(format!("content/{n}.md"), format!("new\n\n{}", block("", RIGHT)))
    });
    project
}

#[test]
fn a_build_that_is_killed_leaves_whole_pages_and_the_next_one_tidies_up() {
    let project = large_book();
    let (sources, old) = (project.snapshot("content"), project.snapshot("book"));
    let mut build = project.command(&["build"]).stderr(Stdio::null()).spawn().unwrap();
    while !project.path("book/.lap-doc-staging/20").exists() && build.try_wait().unwrap().is_none()
    {
    }
    build.kill().unwrap();
    build.wait().unwrap();
    let killed = project.snapshot("book");
    let new = project.build().snapshot("book");
    assert!(old.keys().eq(new.keys()) && project.snapshot("content") == sources);
    for (path, bytes) in &old {
        assert!(killed[path] == *bytes || killed[path] == new[path], "{path:?}");
    }
}

#[test]
fn a_build_that_cannot_write_leaves_the_earlier_site() {
    let project = large_book();
    let old = project.snapshot("book");
    // A limit on the size of files stops root too, as permissions would not.
    let run: Run = project.shell("trap '' XFSZ; ulimit -f 64; lap-doc build");
    assert_eq!(run.says("error[io]: cannot write `book`").status, 2);
    assert!(project.snapshot("book") == old);
}
