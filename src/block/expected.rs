//! Compares what a command printed with the lines that the author wrote under it.

use super::context::{Block, ProblemOrigin};
use super::script;
use crate::diagnostic::{Code, Problem, Span};

/// The line that stands for any number of lines.
const ANY_LINES: &str = "...";
/// Lines of each side that a diff looks at, from just before the first difference.
const DIFF_LINES: usize = 200;
const DIFF_SHOWN: usize = 40;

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

    /// Reports output that differs, and how to mend the lines. Nothing is expected of a command
    /// without lines.
    pub(super) fn compare(&self, output: &str, block: &mut Block) {
        let printed: Vec<&str> =
            output.lines().filter(|line| script::counts(line)).map(str::trim_end).collect();
        let (fitted, holds) = self.fit(&printed);
        if holds || self.is_empty() {
            return;
        }
        let same = self.lines.iter().zip(&fitted).take_while(|(a, b)| a == b).count();
        let span = self.spans[same.min(self.spans.len() - 1)].clone();
        let message = "the command prints something other than the lines under it";
        let from = same.saturating_sub(3);
        let problem = Problem::error(Code::OUTPUT_MISMATCH, span, message)
            .note(diff(&self.lines[from..], &fitted[from..]))
            .hint("if what is printed is right, `lap-doc check --update` writes it in");
        block.report(ProblemOrigin::Body, [problem]);
        block.updates.extend(self.updates(&fitted, same));
    }

    /// Each line that has to change, and what it becomes. The first `same` lines are right.
    fn updates(&self, fitted: &[&str], same: usize) -> Vec<(usize, Vec<String>)> {
        let ends = self.lines[same..].iter().rev().zip(fitted[same..].iter().rev());
        let kept = ends.take_while(|(a, b)| a == b).count();
        let (mut old, mut new) = (same..self.lines.len() - kept, same..fitted.len() - kept);
        // New lines need an old one to stand with.
        if old.is_empty() && same > 0 {
            (old.start, new.start) = (same - 1, same - 1);
        } else if old.is_empty() {
            (old.end, new.end) = (1, new.end + 1);
        }
        // Some lines of `lap help` would be read as commands.
        let written = |line: &&str| {
            String::from(if script::starts_command(line.trim_start()) { ANY_LINES } else { line })
        };
        let mut new = fitted[new].iter().map(written);
        let last = old.end - 1;
        let lines = old.map(|at| {
            (at, new.by_ref().take(if at == last { usize::MAX } else { 1 }).collect::<Vec<_>>())
        });
        let changed = lines.filter(|(at, new)| *new != [self.lines[*at]]);
        changed.map(|(at, new)| (self.spans[at].start, new)).collect()
    }

    /// The printed lines, with `...` where the author has it; and whether they are as expected.
    fn fit(&self, mut printed: &[&'a str]) -> (Vec<&'a str>, bool) {
        let runs: Vec<&[&str]> = self.lines.split(|line| line.trim() == ANY_LINES).collect();
        let [first, middle @ .., last] = &runs[..] else {
            return (printed.to_vec(), printed == self.lines);
        };
        let (head, tail);
        (head, printed) = printed.split_at(first.len().min(printed.len()));
        (printed, tail) = printed.split_at(printed.len().saturating_sub(last.len()));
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

fn diff(expected: &[&str], printed: &[&str]) -> String {
    let [old, new] = [expected, printed].map(|lines| &lines[..lines.len().min(DIFF_LINES)]);
    let mut lines = vec!["- is expected, + is printed".to_owned()];
    let changes = diff::slice(old, new);
    for (at, change) in changes.iter().enumerate() {
        let mut around = changes.iter().skip(at.saturating_sub(2)).take(at.min(2) + 3);
        lines.push(match change {
            diff::Result::Left(line) => format!("- {line}"),
            diff::Result::Right(line) => format!("+ {line}"),
            _ if around.all(|near| matches!(near, diff::Result::Both(..))) => continue,
            diff::Result::Both(line, _) => format!("  {line}"),
        });
    }
    if lines.len() > DIFF_SHOWN {
        lines.truncate(DIFF_SHOWN);
        lines.push("and more".to_owned());
    }
    lines.join("\n")
}
