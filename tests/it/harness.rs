//! Writes files into a temporary folder, and runs the real programs on them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

/// A derivation that is right, and one whose step 1 is wrong.
pub const RIGHT: &str = "1. p |- p (Ax).\n";
pub const WRONG: &str = "1. p |- q (Ax).\n";

/// The programs of mdBook 0.4 and 0.5.
pub fn mdbooks() -> [PathBuf; 2] {
    let home = || PathBuf::from(std::env::var_os("HOME").unwrap()).join(".cache");
    let cache = std::env::var_os("XDG_CACHE_HOME").map_or_else(home, PathBuf::from);
    ["0.4.52", "0.5.4"].map(|version| {
        let program = cache.join(format!("lap-doc/mdbook-{version}/bin/mdbook"));
        assert!(program.exists(), "run scripts/install-test-tools to get {program:?}");
        program
    })
}

pub fn block(attributes: &str, body: &str) -> String {
    format!("```lap {attributes}\n{body}```\n")
}

/// A temporary folder, in which programs run.
pub struct Project(TempDir);

/// What a program did.
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub fn new(files: &[(&str, &str)]) -> Project {
        let project = Project(TempDir::new().unwrap());
        for (path, text) in files {
            project.write(path, text);
        }
        project
    }

    /// A book with an empty `book.toml`, and these files in `content`.
    pub fn book(files: &[(&str, &str)]) -> Project {
        let project = Project::new(&[("book.toml", "")]);
        for (path, text) in files {
            project.write(format!("content/{path}"), text);
        }
        project
    }

    pub fn path(&self, path: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(path)
    }

    pub fn write(&self, path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    #[track_caller]
    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    /// Every file under a folder, with its bytes.
    pub fn snapshot(&self, folder: &str) -> BTreeMap<PathBuf, Vec<u8>> {
        let folder = self.path(folder);
        (walkdir::WalkDir::new(&folder).into_iter().map(Result::unwrap))
            .filter(|entry| entry.file_type().is_file())
            .map(|e| (e.path().strip_prefix(&folder).unwrap().into(), fs::read(e.path()).unwrap()))
            .collect()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lap-doc"));
        command.args(arguments).current_dir(self.0.path()).env_remove("CLICOLOR_FORCE");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// Runs a script with our programs on the `PATH`.
    pub fn shell(&self, script: &str) -> Run {
        Run::of(self.program("sh").args(["-c", script]))
    }

    /// Another program, with ours on the `PATH`.
    pub fn program(&self, program: impl AsRef<Path>) -> Command {
        let ours = Path::new(env!("CARGO_BIN_EXE_lap")).parent().unwrap().display();
        let mut command = Command::new(program.as_ref());
        command.env("PATH", format!("{ours}:{}", std::env::var("PATH").unwrap()));
        command.current_dir(self.0.path()).env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
        command
    }

    /// Runs with the JSON report.
    pub fn report(&self, arguments: &[&str]) -> Run {
        Run::of(self.command(arguments).args(["--format", "json"]))
    }

    pub fn check(&self) -> Run {
        self.report(&["check"])
    }

    /// Builds the book, which must have no problem.
    #[track_caller]
    pub fn build(&self) -> &Project {
        self.report(&["build"]).expect(0, &[]);
        self
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap();
        Run {
            status: output.status.code().expect("the program was not killed"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|error| panic!("{error}: {}", self.stderr))
    }

    /// Asserts the exit status, and that each diagnostic starts as given when it is written
    /// `severity code file:line:column`.
    #[track_caller]
    pub fn expect(&self, status: i32, expected: &[&str]) -> &Run {
        let brief = |found: &Value| {
            let text = |key| found[key].as_str().unwrap();
            let (line, column) = (&found["line"], &found["column"]);
            format!("{} {} {}:{line}:{column}", text("severity"), text("code"), text("file"))
        };
        let found: Vec<_> =
            self.json()["diagnostics"].as_array().unwrap().iter().map(brief).collect();
        let fits = |(found, start): (&String, &&str)| {
            found == start || found.starts_with(&format!("{start}:"))
        };
        let all_fit = found.len() == expected.len() && found.iter().zip(expected).all(fits);
        assert!(all_fit, "expected {expected:#?}, found {found:#?} in {}", self.stdout);
        assert_eq!(self.status, status, "{}", self.stdout);
        self
    }

    /// Asserts that the output has these words.
    #[track_caller]
    pub fn says(&self, words: &str) -> &Run {
        assert_has(&format!("{}{}", self.stdout, self.stderr), words);
        self
    }
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}

#[track_caller]
pub fn assert_lacks(text: &str, part: &str) {
    assert!(!text.contains(part), "{part:?} is in:\n{text}");
}
