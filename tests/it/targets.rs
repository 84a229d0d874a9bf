//! What `check` looks at, given books, folders and files.

use crate::harness::{Project, RIGHT, WRONG, block};

#[test]
fn a_folder_is_checked_in_natural_order_without_what_git_ignores() {
    let wrong = block("", WRONG);
    let project = Project::new(&[
        (".gitignore", "scratch/\n"),
        ("scratch/a.lap", WRONG),
        ("10.md", &wrong),
        ("2.LAP", WRONG),
        ("1.md", &wrong),
        (".hidden/a.lap", WRONG),
        ("notes.txt", WRONG),
    ]);
    let expected = ["1.md", "2.LAP", "10.md", ".hidden/a.lap"]
        .map(|file| format!("error rule-violation {file}"));
    project.check().expect(1, &expected.each_ref().map(String::as_str));
    project
        .report(&["check", "scratch/a.lap"])
        .expect(1, &["error rule-violation scratch/a.lap:1"]);
    assert!(!project.path("book").exists());
}

#[test]
fn a_lap_file_that_a_block_uses_is_judged_only_there() {
    let chapter = block("file=used.lap fails", "");
    let files = [("a.md", chapter.as_str()), ("used.lap", WRONG), ("alone.lap", WRONG)];
    Project::new(&files).check().expect(1, &["error rule-violation alone.lap:1"]);
    let book = Project::book(&files);
    book.report(&["build"]).expect(1, &["error rule-violation content/alone.lap:1"]);
    book.report(&["check", "content/used.lap"]).expect(0, &[]);
}

#[test]
fn books_in_a_folder_keep_their_own_ids_and_settings() {
    let chapter = block("id=same", RIGHT);
    Project::new(&[
        ("one/book.toml", ""),
        ("one/src/a.md", &chapter),
        ("two/book.toml", "[preprocessor.lap]\nlang = 'pl'\n"),
        ("two/src/a.md", &(chapter.clone() + &block("", "P(x)\n"))),
        ("z.md", &block("id=same", WRONG)),
    ])
    .check()
    .expect(1, &["error syntax two/src/a.md:5", "error rule-violation z.md:2"]);
}

#[test]
fn one_chapter_is_checked_with_the_ids_of_its_book() {
    let project = Project::book(&[("a.md", "[](lap:b)\n"), ("b.md", &block("id=b", WRONG))]);
    let run = project.report(&["check", "content/a.md"]);
    assert_eq!(run.expect(0, &[]).json()["summary"]["files"], 1);
    let run = project.report(&["check", "content/b.md", ".", "content"]);
    assert_eq!(
        run.expect(1, &["error rule-violation content/b.md:2"]).json()["summary"]["files"],
        2
    );
}

#[test]
fn a_job_that_cannot_be_done_exits_with_2() {
    let project = Project::new(&[("empty/notes.txt", ""), ("a.lap", WRONG)]);
    project.report(&["check", "empty"]).expect(2, &["error no-files empty"]);
    project
        .report(&["check", "gone.md", "a.lap"])
        .expect(2, &["error io gone.md", "error rule-violation a.lap"]);
    project.report(&["build", "gone"]).expect(2, &["error io gone"]).says("no folder");
    project.report(&["build", "a.lap"]).expect(2, &["error io a.lap"]).says("no folder");
    project.report(&["build", "empty"]).expect(2, &["error config empty/src"]);
    assert_eq!(project.run(&["check", "--format", "yaml"]).says("possible values").status, 2);
    assert_eq!(project.run(&[]).says("Usage").status, 2);
}

#[test]
fn a_books_settings_file_stands_for_the_book() {
    let project = Project::book(&[("a.md", &block("", WRONG))]);
    project.report(&["check", "book.toml"]).expect(1, &["error rule-violation content/a.md:2"]);
}
