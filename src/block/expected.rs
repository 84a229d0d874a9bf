//! Compares what a command printed with the lines that the author wrote under it.

use similar::{ChangeTag, TextDiff};

use super::script;
use crate::problem::{Code, Problem, Span};

/// The line that stands for any number of lines.
const ANY_LINES: &str = "...";
/// Lines of each side that a diff looks at, from just before the first difference.
const DIFF_LINES: usize = 200;
const DIFF_SHOWN: usize = 40;

/// The expected output of one command.
pub(super) struct Expected<'a> {
    lines: Vec<&'a str>,
    spans: &'a [Span],
}

impl<'a> Expected<'a> {
    pub(super) fn new(body: &'a str, spans: &'a [Span]) -> Expected<'a> {
        Expected { lines: spans.iter().map(|span| &body[span.clone()]).collect(), spans }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// Whether the author wrote out a line like this one; `...` does not count.
    pub(super) fn has(&self, like: impl Fn(&str) -> bool) -> bool {
        self.lines.iter().any(|line| like(line))
    }

    /// The error for output that differs. Nothing is expected of a command without lines.
    pub(super) fn mismatch(&self, output: &str) -> Option<Problem> {
        let printed: Vec<&str> =
            output.lines().filter(|line| script::counts(line)).map(str::trim_end).collect();
        let (fitted, holds) = self.fit(&printed);
        if holds || self.is_empty() {
            return None;
        }
        let same = self.lines.iter().zip(&fitted).take_while(|(a, b)| a == b).count();
        let span = self.spans[same.min(self.spans.len() - 1)].clone();
        let message = "the command prints something other than the lines under it";
        let from = same.saturating_sub(3);
        let diff = diff(&self.lines[from..], &fitted[from..]);
        Some(Problem::error(Code::OUTPUT_MISMATCH, span, message).note(diff))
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
    let diff = TextDiff::from_slices(old, new);
    for operation in diff.grouped_ops(2).iter().flatten() {
        lines.extend(diff.iter_changes(operation).map(|change| match change.tag() {
            ChangeTag::Delete => format!("- {}", change.value()),
            ChangeTag::Insert => format!("+ {}", change.value()),
            ChangeTag::Equal => format!("  {}", change.value()),
        }));
    }
    if lines.len() > DIFF_SHOWN {
        lines.truncate(DIFF_SHOWN);
        lines.push("and more".to_owned());
    }
    lines.join("\n")
}
