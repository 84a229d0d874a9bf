//! The first line of a quotation such as `> [!THEOREM] Soundness {#soundness}`.

use super::scan::ScannedChapter;
use crate::block::{Located, OutputFormat, checked_id};
use crate::diagnostic::problem::nearest;
use crate::diagnostic::{Code, Problem, Span};

const PROOF: &str = "Proof";
const NOUNS: [&str; 8] =
    ["Theorem", "Definition", "Lemma", "Corollary", "Proposition", "Example", "Remark", PROOF];

/// The title stays Markdown, so only what stands on each side of it is replaced.
pub(crate) struct TheoremHeading {
    pub(crate) noun: &'static str,
    pub(crate) id: Option<Located<String>>,
    /// Such as "Theorem 2.1".
    pub(crate) label: String,
    pub(crate) before: Span,
    after: Span,
    /// Whether the title goes on from the noun, as in "Proof of…".
    runs_on: bool,
}

impl ScannedChapter {
    /// `start` is where the first paragraph of a quotation starts.
    pub(super) fn add_theorem(&mut self, source: &str, start: usize) {
        let line = source[start..].lines().next().unwrap_or_default().trim_end();
        let Some((word, rest)) = line.strip_prefix("[!").and_then(|rest| rest.split_once(']'))
        else {
            return;
        };
        let Some(noun) = NOUNS.into_iter().find(|noun| noun.eq_ignore_ascii_case(word)) else {
            self.problems.extend(nearest(word, NOUNS).map(|near| {
                let message =
                    format!("`{word}` is no kind of theorem, so this is a plain quotation");
                Problem::warning(Code::ATTRIBUTE, start..start + word.len() + 3, message)
                    .hint(format!("did you mean `{}`?", near.to_uppercase()))
            }));
            return;
        };
        let (end, rest) = (start + line.len(), rest.trim_start());
        let (title, id) = match rest.strip_suffix('}').and_then(|rest| rest.rsplit_once("{#")) {
            Some((title, id)) => (title.trim_end(), Some(id)),
            None => (rest, None),
        };
        let id = id.map(|id| Located { value: id.to_owned(), span: end - 1 - id.len()..end - 1 });
        let id =
            id.and_then(|id| checked_id(id).map_err(|problem| self.problems.push(problem)).ok());
        let title_start = end - rest.len();
        self.theorems.push(TheoremHeading {
            noun,
            id,
            label: noun.to_owned(),
            before: start..title_start,
            after: title_start + title.len()..end,
            runs_on: noun == PROOF && title.starts_with("of "),
        });
    }
}

impl TheoremHeading {
    pub(crate) fn is_numbered(&self) -> bool {
        self.noun != PROOF
    }

    /// The Markdown for each side of the title.
    pub(crate) fn edits(&self, medium: OutputFormat) -> [(Span, String); 2] {
        let (label, kind) = (&self.label, self.noun.to_lowercase());
        let id = self.id.as_ref().map_or(String::new(), |id| format!(" id=\"{}\"", id.value));
        let (open, close) = match self.runs_on {
            _ if self.before.end == self.after.start => ("", "."),
            true => (" ", "."),
            false => (" (", ")."),
        };
        let (before, after) = match medium {
            OutputFormat::Text if id.is_empty() => (format!("**{label}**{open}"), close.to_owned()),
            OutputFormat::Text => (format!("<a{id}></a>**{label}**{open}"), close.to_owned()),
            _ => (
                format!(
                    r#"<span class="lap-theorem lap-{kind}"{id}><strong>{label}</strong>{open}"#
                ),
                format!("{close}</span>"),
            ),
        };
        [(self.before.clone(), before), (self.after.clone(), after)]
    }
}
