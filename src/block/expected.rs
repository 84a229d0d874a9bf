//! Compares what a command printed with the lines that the author wrote under it.

use similar::{Algorithm, ChangeTag};

use super::context::{Block, ProblemOrigin};
use super::script;
use super::script::ShellWord;
use crate::diagnostic::{Code, Problem, Span};

/// The line that stands for any number of lines.
const ANY_LINES: &str = "...";
/// Lines of each side that a diff looks at, from just before the first difference.
const DIFF_LINES: usize = 200;
const DIFF_SHOWN: usize = 40;

// What the first release refused. A book may show such a refusal, and must still build.
const PROPOSITIONAL_COMMANDS: [&str; 7] = ["nnf", "cnf", "dnf", "sat", "valid", "equiv", "prove"];
const UNKNOWN_COMMANDS: [&str; 6] = ["prenex", "skolem", "herbrand", "ground", "eval", "fmt"];
const UNKNOWN_OPTIONS: [&str; 3] = ["-system", "-to", "-depth"];
/// The ends of messages that have been reworded since.
const FORMER_WORDINGS: [&str; 2] = [
    "expected the number of a step, found nothing",
    "the views are tree, fitch, linear, hierarchy, tuple and all",
];
/// What an error said of a sequent in the place of a formula.
const SEQUENT_SIGNS: [&str; 3] = ["`⊢`", "`|-`", "found `,`"];

/// The expected output of one command.
pub(super) struct ExpectedOutput<'a> {
    lines: Vec<&'a str>,
    spans: &'a [Span],
}

impl<'a> ExpectedOutput<'a> {
    pub(super) fn new(body: &'a str, spans: &'a [Span]) -> ExpectedOutput<'a> {
        ExpectedOutput { lines: spans.iter().map(|span| &body[span.clone()]).collect(), spans }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// Whether the author wrote out a line like this one; `...` does not count.
    pub(super) fn has(&self, like: impl Fn(&str) -> bool) -> bool {
        self.lines.iter().any(|line| like(line))
    }

    /// Whether the lines are the first release's refusal of a word of this pipeline.
    pub(super) fn has_former_refusal(&self, stages: &[Vec<ShellWord>]) -> bool {
        stages.iter().flatten().any(|word| self.has(|line| is_former_refusal(line, &word.text)))
    }

    /// Reports output that differs, and how to mend the lines. Nothing is expected of a command
    /// without lines.
    pub(super) fn compare(&self, output: &str, block: &mut Block) {
        let message = "the command prints something other than the lines under it";
        self.report_difference(output, block, Problem::error(Code::OUTPUT_MISMATCH, 0..0, message));
    }

    /// Like `compare`, for an expected error that the first release gave.
    pub(super) fn compare_leniently(&self, output: &str, block: &mut Block) {
        let message = "the command no longer gives this error, and the page shows what it prints";
        let warning = Problem::warning(Code::OUTPUT_MISMATCH, 0..0, message);
        self.report_difference(output, block, warning);
    }

    /// Like `compare`, for a page of help, which each release may word anew.
    pub(super) fn compare_help(&self, output: &str, block: &mut Block) {
        let message = "this help is worded otherwise now, and the page shows what is printed";
        let warning = Problem::warning(Code::OUTPUT_MISMATCH, 0..0, message);
        self.report_difference(output, block, warning);
    }

    /// Reports the problem at the first line that differs, if one does.
    fn report_difference(&self, output: &str, block: &mut Block, problem: Problem) {
        let printed: Vec<&str> =
            output.lines().filter(|line| script::counts(line)).map(str::trim_end).collect();
        let (fitted, holds) = self.fit(&printed);
        if holds || self.is_empty() {
            return;
        }
        let same = self.lines.iter().zip(&fitted).take_while(|(a, b)| a == b).count();
        let span = self.spans[same.min(self.spans.len() - 1)].clone();
        let from = same.saturating_sub(3);
        let problem = Problem { span, ..problem }
            .note(diff(&self.lines[from..], &fitted[from..]))
            .hint("if what is printed is right, `lap-doc check --update` writes it in");
        block.report(ProblemOrigin::Body, [problem]);
        block.updates.extend(self.updates(&fitted, same));
    }

    /// Each line that has to change, and what it becomes. The first `same` lines are right.
    fn updates(&self, fitted: &[&str], same: usize) -> Vec<(usize, Vec<String>)> {
        let ends = self.lines[same..].iter().rev().zip(fitted[same..].iter().rev());
        let kept = ends.take_while(|(a, b)| a == b).count();
        let mut old = same..self.lines.len() - kept;
        let mut new = same..fitted.len() - kept;
        // New lines need an old one to stand with.
        if old.is_empty() && same > 0 {
            old.start = same - 1;
            new.start = same - 1;
        } else if old.is_empty() {
            old.end = 1;
            new.end += 1;
        }
        let mut new = fitted[new].iter().map(|line| as_expected_line(line));
        let last = old.end - 1;
        let mut updates = Vec::new();
        for at in old {
            // The last old line makes room for all the new ones that are left.
            let count = if at == last { usize::MAX } else { 1 };
            let replacement: Vec<String> = new.by_ref().take(count).collect();
            if replacement != [self.lines[at]] {
                updates.push((self.spans[at].start, replacement));
            }
        }
        updates
    }

    /// The printed lines, with `...` where the author has it; and whether they are as expected.
    fn fit(&self, printed: &[&'a str]) -> (Vec<&'a str>, bool) {
        let runs: Vec<&[&str]> = self.lines.split(|line| line.trim() == ANY_LINES).collect();
        let [first, middle @ .., last] = &runs[..] else {
            return (printed.to_vec(), printed == self.lines);
        };
        let (head, printed) = printed.split_at(first.len().min(printed.len()));
        let (mut printed, tail) = printed.split_at(printed.len().saturating_sub(last.len()));
        let mut holds = head == *first && tail == *last;
        let mut fitted = [head, &[ANY_LINES]].concat();
        for run in middle.iter().filter(|run| !run.is_empty()) {
            match printed.windows(run.len()).position(|window| window == *run) {
                Some(at) => {
                    fitted.extend(printed[at..at + run.len()].iter().chain(&[ANY_LINES]));
                    printed = &printed[at + run.len()..];
                }
                None => holds = false,
            }
        }
        fitted.extend(tail);
        (fitted, holds)
    }
}

fn is_former_refusal(line: &str, word: &str) -> bool {
    let Some(message) = line.strip_prefix("error: ") else { return false };
    if FORMER_WORDINGS.iter().any(|wording| message.ends_with(wording)) {
        return true;
    }
    if word == "valid" && SEQUENT_SIGNS.iter().any(|sign| message.contains(sign)) {
        return true;
    }
    if PROPOSITIONAL_COMMANDS.contains(&word) {
        return message.starts_with(&format!("`lap {word}` works on propositional formulas"));
    }
    if word.ends_with("herbrand") && message.starts_with("there is no algorithm `herbrand`") {
        return true;
    }
    if UNKNOWN_COMMANDS.contains(&word) {
        return message == format!("there is no command `{word}`")
            || message == format!("there is no help on `{word}`");
    }
    let option = if word.starts_with("--") { &word[1..] } else { word };
    let name = option.split('=').next().unwrap_or_default();
    UNKNOWN_OPTIONS.contains(&name) && message == format!("there is no option `{option}`")
}

/// Some lines of `lap help` would be read as commands, so `...` stands for them.
fn as_expected_line(printed: &str) -> String {
    let is_like_a_command = script::starts_command(printed.trim_start());
    String::from(if is_like_a_command { ANY_LINES } else { printed })
}

fn diff(expected: &[&str], printed: &[&str]) -> String {
    let old = &expected[..expected.len().min(DIFF_LINES)];
    let new = &printed[..printed.len().min(DIFF_LINES)];
    // Without a deadline, `similar` reads no clock.
    let operations = similar::capture_diff_slices(Algorithm::Myers, old, new);
    let changes: Vec<_> =
        operations.iter().flat_map(|operation| operation.iter_changes(old, new)).collect();
    let mut lines = vec!["- is expected, + is printed".to_owned()];
    for (at, change) in changes.iter().enumerate() {
        let around = &changes[at.saturating_sub(2)..changes.len().min(at + 3)];
        let sign = match change.tag() {
            ChangeTag::Delete => '-',
            ChangeTag::Insert => '+',
            ChangeTag::Equal => ' ',
        };
        if around.iter().any(|near| near.tag() != ChangeTag::Equal) {
            lines.push(format!("{sign} {}", change.value()));
        }
    }
    if lines.len() > DIFF_SHOWN {
        lines.truncate(DIFF_SHOWN);
        lines.push("and more".to_owned());
    }
    lines.join("\n")
}
