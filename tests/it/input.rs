//! Files as editors save them, and the bounds on what is read.

use crate::harness::{Project, RIGHT, WRONG, assert_has, block};

fn savings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        text.replace('\n', "\r").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        marked.into(),
    ]
}

#[test]
fn every_kind_of_file_gives_the_same_report_however_it_is_saved() {
    let chapter = format!("{}\n# Gödel ⊢\n\n`lap:¬p ∧ )`\n", block("", WRONG));
    let files = [
        ("book.toml", "[book]\nsrc = 'text'\n"),
        ("text/SUMMARY.md", "- [Gödel](Gödel.md)\n"),
        ("text/Gödel.md", &chapter),
        ("text/b.lap", "# ¬\n1. ¬p ⊢ q (Ax).\n"),
    ];
    let project = Project::new(&files);
    let clean = project.check();
    assert_eq!(clean.json()["summary"]["errors"], 3);
    for (path, text) in files {
        for bytes in savings(text) {
            project.write(path, &bytes);
            assert_eq!(project.check().stdout, clean.stdout, "{path} as {bytes:?}");
        }
    }
}

#[test]
fn other_text_is_read_as_windows_1252_with_a_warning() {
    let project = Project::book(&[]);
    project.write("content/a.md", b"# A\r\n\r\nG\xf6del `lap:\xacp`\r\n");
    project.report(&["build"]).expect(0, &["warning encoding content/a.md:3:2"]);
    assert_has(&project.read("book/a.html"), "Gödel");
}

#[test]
fn a_source_file_has_a_size_limit() {
    let project = Project::new(&[("b.lap", WRONG)]);
    std::fs::File::create(project.path("a.md")).unwrap().set_len((32 << 20) + 1).unwrap();
    project.check().expect(1, &["error limit a.md", "error rule-violation b.lap"]).says("32 MiB");
}

#[test]
fn files_stay_inside_the_work_tree_or_else_the_book() {
    let chapter = block("file=../../shared.lap", "") + &block("", "> lap check ../../shared.lap\n");
    let project = Project::new(&[
        ("course/book.toml", ""),
        ("course/src/a.md", &chapter),
        ("shared.lap", RIGHT),
    ]);
    let run = project.report(&["check", "course"]);
    run.expect(
        1,
        &["error outside-book course/src/a.md:1", "error outside-book course/src/a.md:4"],
    );
    assert_eq!(run.stdout.matches("leads outside").count(), 2);
    project.write(".git/HEAD", "");
    project.report(&["check", "course"]).expect(0, &[]);
}

#[cfg(unix)]
#[test]
fn links_are_followed_inside_the_book_only_and_never_in_a_loop() {
    let project = Project::new(&[
        ("course/book.toml", ""),
        ("course/src/a.md", "# A\n"),
        ("course/more/b.md", &block("", WRONG)),
        ("private.png", ""),
    ]);
    for (target, link) in
        [("../more", "in"), ("../../private.png", "out.png"), (".", "ring"), ("self.md", "self.md")]
    {
        std::os::unix::fs::symlink(target, project.path("course/src").join(link)).unwrap();
    }
    project.report(&["build", "course"]).expect(
        1,
        &[
            "error outside-book course/src/out.png",
            "error symlink course/src/ring",
            "error symlink course/src/self.md",
            "error rule-violation course/src/in/b.md:2",
        ],
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_name_need_not_be_unicode() {
    use std::os::unix::ffi::OsStrExt;
    let name = |bytes| std::ffi::OsStr::from_bytes(bytes);
    let project = Project::book(&[("a.md", "# A\n")]);
    project.write(name(b"content/g\xf6del.md"), block("", RIGHT));
    assert_has(&project.build().read("book/a.html"), "href=\"g%F6del.html\"");
    assert!(project.path(name(b"book/g\xf6del.html")).exists());
}

#[test]
fn a_file_that_would_be_misread_in_part_is_refused() {
    let wide = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let wrong = block("", WRONG);
    for bytes in [
        ["words ".repeat(900).into_bytes(), wide(&wrong)].concat(),
        [wide("\u{feff}# A\n"), wrong.clone().into_bytes()].concat(),
        wide(&format!("{}\n{wrong}", "漢字".repeat(3000))),
        wrong.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
    ] {
        let project = Project::new(&[]);
        project.write("a.md", bytes);
        project.check().expect(1, &["error encoding a.md"]).says("save it as UTF-8");
    }
}
