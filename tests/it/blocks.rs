//! The chapters in `tests/blocks`. A comment `<!-- code: words -->` says that the line under it
//! has that diagnostic; `<!-- +2 code: words -->` looks two lines further. There are no others.

use crate::harness::{Project, RIGHT, WRONG, assert_has, assert_lacks, block};

fn expect_marked(chapter: &str) {
    let project = Project::new(&[("a.md", chapter), ("right.lap", RIGHT)]);
    let report = project.report(&["check", "a.md"]).json();
    let mut found: Vec<_> = report["diagnostics"].as_array().unwrap().iter().collect();
    let mut expected = 0;
    let lines: Vec<&str> = chapter.lines().collect();
    for (index, line) in lines.iter().enumerate() {
        let Some(mark) = line.strip_prefix("<!-- ") else { continue };
        let (head, words) = mark.trim_end_matches(" -->").split_once(": ").unwrap();
        let (further, code) = head.split_once(' ').unwrap_or(("0", head));
        let below = lines[index..].iter().position(|line| !line.starts_with("<!--")).unwrap();
        let number = index + below + 1 + further.parse::<usize>().unwrap();
        let position = found.iter().position(|diagnostic| {
            let said = ["message", "notes", "hints"].map(|key| diagnostic[key].to_string());
            diagnostic["line"] == number
                && diagnostic["code"] == code
                && said.concat().contains(words)
        });
        found.remove(position.unwrap_or_else(|| panic!("line {number}: {mark}\n{found:#?}")));
        expected += 1;
    }
    assert!(expected > 0 && found.is_empty(), "not expected: {found:#?}");
}

#[test]
fn attributes() {
    expect_marked(include_str!("../blocks/attributes.md"));
}

#[test]
fn derivations() {
    expect_marked(include_str!("../blocks/derivations.md"));
}

#[test]
fn formulas() {
    expect_marked(include_str!("../blocks/formulas.md"));
}

#[test]
fn first_order() {
    expect_marked(include_str!("../blocks/first-order.md"));
}

#[test]
fn exercises() {
    expect_marked(include_str!("../blocks/exercises.md"));
}

#[test]
fn commands() {
    expect_marked(include_str!("../blocks/commands.md"));
}

#[test]
fn an_error_inside_quotes_or_an_input_file_is_placed_there() {
    let commands = block("", "> lap sat -f 'p & & q'\n> lap check wrong.lap\n");
    let project = Project::new(&[("a.md", &commands), ("wrong.lap", WRONG)]);
    let expected =
        ["error syntax a.md:2:19", "error command a.md:3:3", "error rule-violation wrong.lap:1:1"];
    project.check().expect(1, &expected);
}

#[test]
fn hidden_ignored_and_wrong_blocks_are_told_apart_on_the_page() {
    let blocks = [block("hidden", "secret\n"), block("ignore", "1. ???\n"), block("fails", WRONG)];
    let project = Project::book(&[("a.md", &blocks.concat())]);
    let page = project.build().read("book/a.html");
    assert_lacks(&page, "secret");
    assert_has(&page, "Not checked");
    assert_has(&page, "Not a proof");
    assert_lacks(&page, "lap-checked");
    assert_eq!(project.check().json()["summary"]["unchecked"], 1);
}

#[test]
fn a_wrong_step_that_no_tree_reaches_is_still_shown_first() {
    let project =
        Project::book(&[("a.md", &block("fails=1 tree", &format!("{WRONG}2. p |- p (Ax).\n")))]);
    let page = project.build().read("book/a.html");
    assert!(page.find("data-view=\"Linear\"").unwrap() < page.find("data-view=\"Tree\"").unwrap());
}
