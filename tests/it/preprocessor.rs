//! `mdbook-lap` on its own, given JSON as mdBook would give it.

use serde_json::{Value, json};

use crate::harness::{Project, RIGHT, Run, WRONG, block};

fn message(project: &Project, content: &str) -> Value {
    let chapter = json!({"name": "A", "content": content, "number": null, "sub_items": [],
        "path": "a.md", "source_path": "a.md", "from_the_future": [1.5, {"z": 1, "a": null}]});
    let config = json!({"book": {"src": null}, "preprocessor": {"lap": {"view": null}}});
    json!([
        {"root": project.path(""), "config": config, "renderer": "markdown"},
        {"sections": ["Separator", {"Novelty": 1}, {"Chapter": chapter}], "__non_exhaustive": null},
    ])
}

fn send(project: &Project, message: &Value) -> Run {
    project.write("message", message.to_string());
    project.shell("mdbook-lap < message")
}

fn converted(project: &Project, content: &str) -> String {
    let answer = send(project, &message(project, content)).json();
    answer["sections"][2]["Chapter"]["content"].as_str().unwrap().to_owned()
}

#[test]
fn what_is_not_understood_goes_back_as_it_came() {
    let project = Project::new(&[]);
    let message = message(&project, "plain *text*\r\n");
    assert_eq!(send(&project, &message).stdout, message[1].to_string());
    assert_eq!(project.shell("mdbook-lap supports epub").status, 0);
    assert_eq!(project.shell("echo '[' | mdbook-lap").says("not a book from mdBook").status, 2);
}

#[test]
fn only_the_bytes_of_blocks_formulas_and_references_change() {
    let project = Project::new(&[("src/x.txt", "x"), ("src/f.md", "`lap:q`\n")]);
    let pieces = [
        ("é *a*  \r\n", "é *a*  \r\n"),
        ("\n\n", "\n\n"),
        ("\r\n\r\n+ b\\\rc ", "\r\n\r\n+ b\\\rc "),
        (" `lap:p&q` ", " p∧q "),
        ("{{#include x.txt}}", "{{#include x.txt}}"),
        ("{{#title T}}", "{{#title T}}"),
        ("{{#include f.md}} ", "q "),
        ("\\{{#include x.txt}}\n", "\\{{#include x.txt}}\n"),
        ("[*w* `lap:p`](lap:it 't') ", "[*w* p](#it \"t\") "),
        ("[it][] [it] [w][it] <lap:it> ", "[it](#it) [it](#it) [w](#it) [Figure 1](#it) "),
        ("\n\n```lap hidden\r\np\r\n```\r\n", "\n\n<!--lap-->\r\n"),
    ];
    let head = (
        "[it]: lap:it\n\n```lap id=it\np\n```\n",
        "[it]: lap:it\n\n<a id=\"it\"></a>**Figure 1**\n```text\np\n```\n",
    );
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..60 {
        let chosen = std::iter::repeat_with(|| pieces[random.usize(..pieces.len())]).take(12);
        let (content, expected): (String, String) = [head].into_iter().chain(chosen).unzip();
        project.write("src/a.md", &content);
        assert_eq!(converted(&project, &content), expected);
    }
}

#[test]
fn an_error_keeps_its_line_after_another_preprocessor_has_changed_the_text() {
    let written = format!("<!-- toc -->\n{}\n{}", block("", RIGHT), block("", WRONG));
    let project = Project::new(&[("src/a.md", &written)]);
    let run = send(&project, &message(&project, &written.replace("<!-- toc -->", "a\nb\nc")));
    assert_eq!((run.says("--> src/a.md:7:1").status, run.stdout.as_str()), (1, ""));
}
