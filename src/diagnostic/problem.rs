//! Something wrong with a piece of text, located by byte offsets into that text.
//!
//! The core knows nothing of files: whoever supplied the text maps a span to a file and a line.

use std::ops::Range;

use super::codes::Code;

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
