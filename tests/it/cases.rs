//! Runs the data files in `tests/cases`, whose README gives their format.

use std::fs;
use std::path::Path;

use lap_doc::Diagnostic;

/// What a case gave: the text after its `--`, as `Ok` if the input was accepted.
pub type Transcript = Result<String, String>;

/// Runs every case in a folder, and fails with all those that do not give what they expect.
pub fn run(folder: &str, transcribe: impl Fn(&str) -> Transcript) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases").join(folder);
    let files: Vec<_> = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!files.is_empty(), "{} has no files", folder.display());
    let mut failures = Vec::new();
    for file in files {
        let text = fs::read_to_string(&file).unwrap();
        let cases = split(&text).unwrap_or_else(|why| panic!("{}: {why}", file.display()));
        let mut updated = Vec::new();
        for Case { title, right, input, expected } in cases {
            let given = transcribe(input);
            let accepted = given.is_ok();
            let (Ok(found) | Err(found)) = given;
            if accepted != right || found.trim_end() != expected {
                failures
                    .push(format!("{}: {title}\n{expected}\n-- but got\n{found}", file.display()));
            }
            updated.push(format!("== {title}\n{input}\n--\n{}\n", found.trim_end()));
        }
        if std::env::var_os("UPDATE_CASES").is_some() {
            fs::write(&file, updated.join("\n")).unwrap();
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[derive(Debug)]
struct Case<'t> {
    title: &'t str,
    right: bool,
    input: &'t str,
    expected: &'t str,
}

fn split(text: &str) -> Result<Vec<Case<'_>>, String> {
    let cases = text.strip_prefix("== ").ok_or("the file does not start with a case")?;
    let cases = cases.split("\n== ").map(|case| {
        let (title, rest) = case.split_once('\n').unwrap_or((case, ""));
        let (input, expected) =
            rest.split_once("\n--\n").ok_or(format!("`{title}` has no `--`"))?;
        let right = match title.split_once(": ") {
            Some(("right", _)) => true,
            Some(("wrong", _)) => false,
            _ => return Err(format!("`{title}` is neither right nor wrong")),
        };
        Ok(Case { title, right, input, expected: expected.trim_end() })
    });
    cases.collect()
}

/// Each diagnostic with its code, step, place, message and hints.
pub fn describe(input: &str, diagnostics: &[Diagnostic]) -> String {
    let place = |at: usize| {
        let line = input[..at].rsplit('\n').next().unwrap();
        format!("{}:{}", input[..at].split('\n').count(), line.chars().count() + 1)
    };
    let one = |found: &Diagnostic| {
        let step = found.step().map_or(String::new(), |step| format!(" in step {step}"));
        let (from, to) = (place(found.span().start), place(found.span().end));
        let text = found.to_string();
        let hints = text.lines().filter(|line| line.starts_with("hint: "));
        let hints: String = hints.map(|hint| format!("  {hint}\n")).collect();
        format!("{}{step} at {from}-{to}\n  {}\n{hints}", found.code(), found.message())
    };
    diagnostics.iter().map(one).collect()
}

pub fn derivation(input: &str) -> Transcript {
    let proof = lap_doc::check(input).map_err(|errors| describe(input, &errors))?;
    Ok(format!("proves {}\n{}", proof.conclusion(), describe(input, proof.warnings())))
}

#[test]
fn a_file_that_is_not_all_cases_is_refused() {
    let reason = |text| split(text).unwrap_err();
    assert_eq!(reason(""), "the file does not start with a case");
    assert_eq!(reason("p\n== right: a\np\n--\np\n"), "the file does not start with a case");
    assert_eq!(reason("== right: a\np\n== right: b\np\n--\np\n"), "`right: a` has no `--`");
    assert_eq!(reason("== a\np\n--\np\n"), "`a` is neither right nor wrong");
}
