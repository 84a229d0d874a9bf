//! The `lap` program: its inputs, its output and its exit status, which is LAP's.

use std::io::{self, BufRead, BufReader, ErrorKind, IsTerminal, Read, Write};
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use crate::command;
use crate::command::{Colour, CommandContext, CommandInput, Invocation};
use crate::diagnostic::limits::FILE_BYTES;
use crate::diagnostic::{Code, Problem};
use crate::output::report::human;
use crate::render::text;
use crate::source::{FileProblem, SourceFile, encoding_warning};

/// Runs `lap` with the arguments of this process.
pub fn lap() -> ExitCode {
    let words: Vec<String> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let Err(errors) = run_command(&words) else { return ExitCode::SUCCESS };
    print_problems(&errors);
    ExitCode::from(match errors.first().map(|error| error.problem.code) {
        Some(Code::COMMAND) => 1,
        Some(Code::IO | Code::ENCODING) => 2,
        Some(Code::NOT_CNF) => 4,
        Some(Code::LIMIT) => 5,
        _ => 3,
    })
}

fn run_command(words: &[String]) -> Result<(), Vec<FileProblem>> {
    let invocation =
        Invocation::parse(words).map_err(|problem| vec![locate_in_command_line(words, problem)])?;
    let mut unread = Vec::new();
    let mut files = Vec::new();
    for (input, word) in &invocation.inputs {
        files.push(read(input, *word, &mut unread).map_err(|error| vec![error])?);
    }
    print_problems(&files.iter().filter_map(encoding_warning).collect::<Vec<_>>());

    let texts: Vec<&str> = files.iter().map(|file| file.text.as_str()).collect();
    let outcome = match command::run(&invocation, &texts, CommandContext::terminal()) {
        Ok(outcome) => outcome,
        Err(error) => {
            let file = &files[error.input];
            return Err(error.problems.into_iter().map(|problem| locate(file, problem)).collect());
        }
    };
    for (input, warning) in &outcome.warnings {
        print_problems(&[locate(&files[*input], warning.clone())]);
    }

    let no_colour = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let coloured = io::stdout().is_terminal() && !no_colour;
    let printed = text::outcome(&outcome, if coloured { Colour::Ansi } else { Colour::Plain });
    match io::stdout().write_all(printed.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(vec![io_problem(Path::new("standard output"), "written", &error)])
        }
        _ => Ok(()),
    }
}

fn print_problems(diagnostics: &[FileProblem]) {
    for diagnostic in diagnostics {
        // If standard error is closed, there is nowhere left to say so.
        let _ = anstream::stderr().write_all(human::diagnostic(diagnostic).as_bytes());
    }
}

/// Puts a problem in the input that it is about.
fn locate(file: &Arc<SourceFile>, problem: Problem) -> FileProblem {
    FileProblem::new(file.clone(), problem)
}

/// Shows the command line, with the word at fault underlined.
fn locate_in_command_line(words: &[String], mut problem: Problem) -> FileProblem {
    let mut line = "lap".to_owned();
    let mut span = 0..line.len();
    for (index, word) in words.iter().enumerate() {
        let plain = word.chars().all(|c| c.is_alphanumeric() || "-_./=".contains(c));
        let quote = if plain && !word.is_empty() { "" } else { "'" };
        let start = line.len() + 1;
        line.extend([" ", quote, &word.replace('\n', " "), quote]);
        if index == problem.span.start {
            span = start..line.len();
        }
    }
    problem.span = span;
    FileProblem::new(Arc::new(SourceFile::new(Path::new("command line"), line)), problem)
}

/// `unread` is what an earlier `-in` left of the line that ended it. Unlike a book, the program
/// may read any file, a pipe included.
fn read(
    input: &CommandInput,
    word: usize,
    unread: &mut Vec<u8>,
) -> Result<Arc<SourceFile>, FileProblem> {
    let limit = FILE_BYTES as u64 + 1;
    let (path, bytes) = match input {
        CommandInput::Text(text) => {
            return Ok(Arc::new(SourceFile::new(Path::new("-f"), text.clone())));
        }
        CommandInput::Standard => {
            (Path::new("standard input").into(), up_to_end(io::stdin().lock().take(limit), unread))
        }
        CommandInput::File(name) => {
            // The name need not be UTF-8. After `-f=TEXT` and the like, words still count alike.
            let path = std::env::args_os().nth(word + 1).unwrap_or_else(|| name.into());
            let mut bytes = Vec::new();
            let read = std::fs::File::open(&path)
                .and_then(|file| BufReader::new(file).take(limit).read_to_end(&mut bytes));
            (std::path::PathBuf::from(path), read.map(|_| bytes))
        }
    };
    let bytes = bytes.map_err(|error| io_problem(&path, "read", &error))?;
    Ok(SourceFile::decoded(&path, bytes)?)
}

/// Reads no further than the line with `<END>`, so that a person at a terminal gets an answer.
fn up_to_end(mut input: impl BufRead, unread: &mut Vec<u8>) -> io::Result<Vec<u8>> {
    let mut bytes = std::mem::take(unread);
    let mut line = 0;
    loop {
        let text = String::from_utf8_lossy(&bytes[line..]);
        if let Some((last, rest)) = command::split_at_end(&text) {
            let last = last.as_bytes().to_vec();
            *unread = rest.into();
            bytes.splice(line.., last);
            return Ok(bytes);
        }
        line = bytes.len();
        if input.read_until(b'\n', &mut bytes)? == 0 {
            return Ok(bytes);
        }
    }
}

fn io_problem(path: &Path, verb: &str, error: &io::Error) -> FileProblem {
    let name = path.display().to_string();
    let found = FileProblem::about(path, Code::IO, format!("`{name}` cannot be {verb}: {error}"));
    if error.kind() == ErrorKind::NotFound && name.contains(['&', '|', '!', '>', '(', '¬']) {
        return found.hint("a formula goes after `-f`, as in `-f 'p & q'`");
    }
    found
}
