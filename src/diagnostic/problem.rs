//! Something wrong with a piece of text, located by byte offsets into that text.
//!
//! The core knows nothing of files: whoever supplied the text maps a span to a file and a line.

use std::ops::Range;

/// Byte offsets into the text that was examined.
pub(crate) type Span = Range<usize>;

/// Whether a problem fails the build.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Severity {
    Error,
    Warning,
}

impl Severity {
    pub(crate) fn name(self) -> &'static str {
        if self == Severity::Error { "error" } else { "warning" }
    }
}

/// The stable name of a kind of problem. Reports carry it and the manual lists it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Code(pub(crate) &'static str);

impl Code {
    pub(crate) const SYNTAX: Code = Code("syntax");
    pub(crate) const LIMIT: Code = Code("limit");
    pub(crate) const RULE_VIOLATION: Code = Code("rule-violation");
    pub(crate) const OPEN_GOAL: Code = Code("open-goal");
    pub(crate) const UNUSED_STEP: Code = Code("unused-step");
    pub(crate) const ARITY: Code = Code("arity");
    pub(crate) const MISLEADING_NAME: Code = Code("misleading-name");
    pub(crate) const ATTRIBUTE: Code = Code("attribute");
    pub(crate) const EMPTY_BLOCK: Code = Code("empty-block");
    pub(crate) const GOAL_MISMATCH: Code = Code("goal-mismatch");
    pub(crate) const FAILS_MISMATCH: Code = Code("fails-mismatch");
    pub(crate) const FALSE_CLAIM: Code = Code("false-claim");
    pub(crate) const UNDECIDED_CLAIM: Code = Code("undecided-claim");
    pub(crate) const COMMAND: Code = Code("command");
    pub(crate) const NOT_CNF: Code = Code("not-cnf");
    pub(crate) const OUTPUT_MISMATCH: Code = Code("output-mismatch");
    pub(crate) const MISSING_INPUT: Code = Code("missing-input");
    pub(crate) const IMPOSSIBLE_EXERCISE: Code = Code("impossible-exercise");
    pub(crate) const UNVERIFIED_EXERCISE: Code = Code("unverified-exercise");
    pub(crate) const FORBIDDEN_RULE: Code = Code("forbidden-rule");
    pub(crate) const WRONG_ANSWER: Code = Code("wrong-answer");
}

/// One thing to tell the author.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub(crate) severity: Severity,
    pub(crate) code: Code,
    pub(crate) span: Span,
    /// One line that says what is wrong.
    pub(crate) message: String,
    /// The label of the derivation step at fault.
    pub(crate) step: Option<u64>,
    /// Background, each perhaps of several lines: the premises, the rule's schema, a diff.
    pub(crate) notes: Vec<String>,
    /// What to try.
    pub(crate) hints: Vec<String>,
}

impl Problem {
    pub(crate) fn error(code: Code, span: Span, message: impl Into<String>) -> Problem {
        Problem {
            severity: Severity::Error,
            code,
            span,
            message: message.into(),
            step: None,
            notes: Vec::new(),
            hints: Vec::new(),
        }
    }

    pub(crate) fn warning(code: Code, span: Span, message: impl Into<String>) -> Problem {
        Problem { severity: Severity::Warning, ..Problem::error(code, span, message) }
    }

    pub(crate) fn note(mut self, note: impl Into<String>) -> Problem {
        self.notes.push(note.into());
        self
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Problem {
        self.hints.push(hint.into());
        self
    }

    /// Adds "did you mean" for the candidate nearest to `word`, if one is near.
    pub(crate) fn suggest<'a>(
        self,
        word: &str,
        candidates: impl IntoIterator<Item = &'a str>,
    ) -> Problem {
        match nearest(word, candidates) {
            Some(near) => self.hint(format!("did you mean `{near}`?")),
            None => self,
        }
    }

    pub(crate) fn at_step(mut self, label: u64) -> Problem {
        self.step = Some(label);
        self
    }

    /// The same problem, in a text that has `offset` more bytes in front.
    pub(crate) fn shifted(mut self, offset: usize) -> Problem {
        self.span = self.span.start + offset..self.span.end + offset;
        self
    }

    pub(crate) fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// The candidate that `word` is most likely a slip for.
pub(crate) fn nearest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    if word.len() > 200 {
        return None;
    }
    let word = word.to_lowercase();
    let tolerance = word.chars().count().div_ceil(3).max(1);
    candidates
        .into_iter()
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= tolerance)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}
