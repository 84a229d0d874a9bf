//! `lap-doc check --update`.

use crate::harness::{Project, WRONG, block};

const STALE: &str = "Text  \n\n> 1. ```lap\n>    $ lap dpll -v -f 'p'\n>    CNF formula: p  \n\
    >    # a remark\n>\n>    old\n>    ...\n>    false\n>    $ lap table -f p\n>    p │ p\n>    ```\nEnd";
const FRESH: &str = "Text  \n\n> 1. ```lap\n>    $ lap dpll -v -f 'p'\n>    CNF formula: p  \n\
    >    # a remark\n>\n>    CNF Structure: {[p]}\n>    ...\n>    true\n>    $ lap table -f p\n\
    >    p │ p\n>    ──┼──\n>    F │ F\n>    T │ T\n>    ```\nEnd";

#[test]
fn only_the_stale_lines_change_however_the_file_is_saved() {
    let saves: [fn(&str) -> Vec<u8>; 4] = [
        |text| text.into(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| text.replace('\n', "\r").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for save in saves {
        let project = Project::new(&[]);
        project.write("a.md", save(STALE));
        let stale = ["error output-mismatch a.md:8:6", "error output-mismatch a.md:12:6"];
        project.check().expect(1, &stale).says("- old\\n+ CNF Structure");
        project.report(&["check", "--update"]).expect(0, &[]);
        assert_eq!(project.snapshot("."), [("a.md".into(), save(FRESH))].into());
    }
}

#[test]
fn a_proof_that_has_gone_wrong_or_a_new_error_is_never_written_in() {
    let text = block("", "> lap check wrong.lap\ntrue\n> lap dpll -f 'p->q'\ntrue\n");
    let project = Project::new(&[("a.md", &text), ("wrong.lap", WRONG)]);
    let errors = ["error command a.md:2", "error not-cnf a.md:4", "error rule-violation wrong.lap"];
    project.report(&["check", "--update"]).expect(1, &errors);
    assert_eq!(project.read("a.md"), text);
}

#[test]
fn an_encoding_that_lacks_the_new_signs_is_left_alone() {
    let (project, bytes) = (Project::new(&[]), b"G\xf6del\n```lap\n> lap nnf -f 'p&q'\np\n```\n");
    project.write("a.md", bytes);
    let found = ["warning encoding a.md", "error output-mismatch a.md", "error io a.md"];
    project.report(&["check", "--update"]).expect(2, &found).says("save it as UTF-8");
    assert_eq!(std::fs::read(project.path("a.md")).unwrap(), bytes);
}
