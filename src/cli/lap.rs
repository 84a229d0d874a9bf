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
    let Err(errors) = answer(&words) else { return ExitCode::SUCCESS };
    tell(&errors);
    ExitCode::from(match errors.first().map(|error| error.problem.code) {
        Some(Code::COMMAND) => 1,
        Some(Code::IO | Code::ENCODING) => 2,
        Some(Code::NOT_CNF) => 4,
        Some(Code::LIMIT) => 5,
        _ => 3,
    })
}

fn answer(words: &[String]) -> Result<(), Vec<FileProblem>> {
    let invocation = Invocation::parse(words).map_err(|problem| vec![in_words(words, problem)])?;
    let mut unread = Vec::new();
    let files = invocation.inputs.iter().map(|(input, at)| read(input, *at, &mut unread));
    let files = files.collect::<Result<Vec<_>, _>>().map_err(|error| vec![error])?;
    tell(&files.iter().filter_map(encoding_warning).collect::<Vec<_>>());

    let locate = |input: usize, problem| FileProblem::new(files[input].clone(), problem);
    let texts: Vec<&str> = files.iter().map(|file| file.text.as_str()).collect();
    let outcome =
        command::run(&invocation, &texts, CommandContext::TERMINAL).map_err(|failure| {
            failure.problems.into_iter().map(|p| locate(failure.input, p)).collect::<Vec<_>>()
        })?;
    tell(&outcome.warnings.iter().map(|(input, w)| locate(*input, w.clone())).collect::<Vec<_>>());

    let no_colour = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let coloured = io::stdout().is_terminal() && !no_colour;
    let printed = text::outcome(&outcome, if coloured { Colour::Ansi } else { Colour::Plain });
    match io::stdout().write_all(printed.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(vec![failed(Path::new("standard output"), "written", &error)])
        }
        _ => Ok(()),
    }
}

fn tell(diagnostics: &[FileProblem]) {
    let told = |found| anstream::stderr().write_all(human::diagnostic(found).as_bytes());
    // If standard error is closed, there is nowhere left to say so.
    let _ = diagnostics.iter().try_for_each(told);
}

/// Shows the command line, with the word at fault underlined.
fn in_words(words: &[String], mut problem: Problem) -> FileProblem {
    let (mut line, mut span) = ("lap".to_owned(), 0..3);
    for (index, word) in words.iter().enumerate() {
        let plain = word.chars().all(|c| c.is_alphanumeric() || "-_./=".contains(c));
        let quote = if plain && !word.is_empty() { "" } else { "'" };
        let start = line.len() + 1;
        line.extend([" ", quote, &word.replace('\n', " "), quote]);
        span = if index == problem.span.start { start..line.len() } else { span };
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
    let bytes = bytes.map_err(|error| failed(&path, "read", &error))?;
    Ok(SourceFile::decoded(&path, bytes)?)
}

/// Reads no further than the line with `<END>`, so that a person at a terminal gets an answer.
fn up_to_end(mut input: impl BufRead, unread: &mut Vec<u8>) -> io::Result<Vec<u8>> {
    let (mut bytes, mut line) = (std::mem::take(unread), 0);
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

fn failed(path: &Path, verb: &str, error: &io::Error) -> FileProblem {
    let name = path.display().to_string();
    let found = FileProblem::about(path, Code::IO, format!("`{name}` cannot be {verb}: {error}"));
    match error.kind() == ErrorKind::NotFound && name.contains(['&', '|', '!', '>', '(', '¬']) {
        true => found.hint("a formula goes after `-f`, as in `-f 'p & q'`"),
        false => found,
    }
}
