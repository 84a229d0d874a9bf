//! A build never harms the sources, the earlier site or anyone else's files.

use std::fs;
use std::process::Stdio;

use crate::harness::{Project, RIGHT, WRONG, block};

fn book() -> Project {
    Project::book(&[
        ("a.md", &block("id=a", RIGHT)),
        ("part/b.md", "# B\n"),
        ("part/c.svg", "<svg/>"),
    ])
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let (one, other) = (book(), book());
    other.report(&["build", "-d", "elsewhere/site"]).expect(0, &[]);
    assert!(one.build().build().snapshot("book") == other.snapshot("elsewhere/site"));
}

#[test]
fn a_failed_build_leaves_the_earlier_site_alone() {
    let project = book();
    let before = project.build().snapshot("book");
    project.write("content/a.md", block("", WRONG));
    project.report(&["build"]).expect(1, &["error rule-violation content/a.md:2"]);
    project.write("content/a.md", "# Changed\n");
    project.write("templates/page.html", "{{ content | safe }}\n{{ no_such_thing }}");
    project.report(&["build"]).expect(2, &["error template templates/page.html:2:4"]);
    assert!(project.snapshot("book") == before);
}

#[test]
fn a_blocked_file_stops_the_build_before_any_page_is_replaced() {
    let project = book();
    let before = project.build().read("book/a.html");
    project.write("content/a.md", "# Changed\n");
    project.write("content/z.md", "# Z\n");
    project.write("book/z.html/mine.txt", "mine");
    project.report(&["build"]).expect(2, &["error io book/z.html"]);
    assert_eq!(project.read("book/a.html"), before);
}

#[test]
fn only_our_own_leftovers_are_removed() {
    let project = book();
    project.build().write("book/CNAME", "mine");
    project.write("book/.lap-doc-staging/0", "from a build that was killed");
    project.write(
        "book/.lap-doc-manifest",
        project.read("book/.lap-doc-manifest") + "../content/a.md\n",
    );
    fs::remove_dir_all(project.path("content/part")).unwrap();
    project.write("content/part", "now a file");
    assert_eq!(project.build().read("book/CNAME"), "mine");
    assert_eq!(project.read("book/part"), "now a file");
    assert!(
        project.path("content/a.md").exists() && !project.path("book/.lap-doc-staging").exists()
    );
    fs::remove_file(project.path("content/part")).unwrap();
    assert!(!project.build().path("book/part").exists());
}

#[test]
fn an_output_folder_with_sources_is_refused() {
    let project = book();
    let before = project.snapshot("");
    for folder in [".", "content", "content/part", "templates", "new/../content"] {
        let run = project.report(&["build", "-d", folder]);
        assert_eq!(
            (run.status, &run.json()["diagnostics"][0]["code"]),
            (2, &"output-folder".into()),
            "{folder}"
        );
    }
    assert!(project.snapshot("") == before);
}

#[test]
fn a_site_inside_the_source_folder_is_not_taken_for_source() {
    let project = Project::new(&[("book.toml", "[book]\nsrc = '.'\n"), ("a.md", "# A\n")]);
    assert!(project.build().snapshot("book") == project.build().snapshot("book"));
}

#[test]
fn a_page_and_an_asset_cannot_share_a_name() {
    Project::book(&[("a.md", "# A\n"), ("a.html", "mine")])
        .report(&["build"])
        .expect(1, &["error output-clash content/a.html"]);
}

#[cfg(unix)]
#[test]
fn builds_that_run_at_once_take_turns() {
    let project = book();
    let start = |_| project.command(&["build"]).stderr(Stdio::null()).spawn().unwrap();
    for mut build in [0; 4].map(start) {
        assert!(build.wait().unwrap().success());
    }
    assert!(project.snapshot("book") == book().build().snapshot("book"));
}
