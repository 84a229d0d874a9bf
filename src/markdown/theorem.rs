//! The first line of a quotation such as `> [!THEOREM] Soundness {#soundness}`.

use crate::block::{Located, OutputFormat, checked_id};
use crate::diagnostic::problem::nearest;
use crate::diagnostic::{Code, Problem, Span};
use crate::render::html::escape;
use crate::render::words::{Phrase, Words};

/// The word in the brackets, which is the same in every language, and what the page says for it.
const KINDS: [(&str, Phrase); 8] = [
    ("Theorem", Phrase::Theorem),
    ("Definition", Phrase::Definition),
    ("Lemma", Phrase::Lemma),
    ("Corollary", Phrase::Corollary),
    ("Proposition", Phrase::Proposition),
    ("Example", Phrase::Example),
    ("Remark", Phrase::Remark),
    ("Proof", Phrase::Proof),
];

/// The title stays Markdown, so only what stands on each side of it is replaced.
pub(crate) struct TheoremHeading {
    /// As [`KINDS`] spells it.
    keyword: &'static str,
    pub(crate) noun: Phrase,
    pub(crate) id: Option<Located<String>>,
    /// Such as "Theorem 2.1".
    pub(crate) label: String,
    pub(crate) before: Span,
    pub(crate) after: Span,
    /// Whether the title goes on from the noun, as in "Proof of…".
    runs_on: bool,
}

impl TheoremHeading {
    /// `start` is where the first paragraph of a quotation starts.
    pub(super) fn read(
        source: &str,
        start: usize,
        words: &Words,
        problems: &mut Vec<Problem>,
    ) -> Option<TheoremHeading> {
        let line = source[start..].lines().next().unwrap_or_default().trim_end();
        let (word, rest) = line.strip_prefix("[!")?.split_once(']')?;
        let kind = KINDS.into_iter().find(|(keyword, _)| keyword.eq_ignore_ascii_case(word));
        let Some((keyword, noun)) = kind else {
            if let Some(near) = nearest(word, KINDS.map(|(keyword, _)| keyword)) {
                let message =
                    format!("`{word}` is no kind of theorem, so this is a plain quotation");
                let problem =
                    Problem::warning(Code::ATTRIBUTE, start..start + word.len() + 3, message);
                problems.push(problem.hint(format!("did you mean `{}`?", near.to_uppercase())));
            }
            return None;
        };
        let end = start + line.len();
        let rest = rest.trim_start();
        let mut title = rest;
        let mut id = None;
        if let Some((before, name)) = rest.strip_suffix('}').and_then(|rest| rest.rsplit_once("{#"))
        {
            title = before.trim_end();
            let span = end - 1 - name.len()..end - 1;
            match checked_id(Located { value: name.to_owned(), span }) {
                Ok(checked) => id = Some(checked),
                Err(problem) => problems.push(problem),
            }
        }
        let title_start = end - rest.len();
        Some(TheoremHeading {
            keyword,
            noun,
            id,
            label: words.text(noun).to_owned(),
            before: start..title_start,
            after: title_start + title.len()..end,
            runs_on: noun == Phrase::Proof && runs_on(words, title),
        })
    }

    pub(crate) fn is_numbered(&self) -> bool {
        self.noun != Phrase::Proof
    }

    pub(crate) fn is_definition(&self) -> bool {
        self.noun == Phrase::Definition
    }

    /// Empty if it has no title.
    pub(super) fn title(&self) -> Span {
        self.before.end..self.after.start
    }

    pub(super) fn line_end(&self) -> usize {
        self.after.end
    }

    /// Such as `lemma`, in every language.
    pub(crate) fn kind(&self) -> String {
        self.keyword.to_lowercase()
    }

    /// What stands before the title, and after it.
    pub(crate) fn punctuation(&self) -> (&'static str, &'static str) {
        if self.before.end == self.after.start {
            ("", ".")
        } else if self.runs_on {
            (" ", ".")
        } else {
            (" (", ").")
        }
    }

    /// The Markdown for each side of the title.
    pub(crate) fn edits(&self, format: OutputFormat) -> [(Span, String); 2] {
        let label = escape(&self.label);
        let kind = self.kind();
        let id = self.id.as_ref().map_or(String::new(), |id| format!(" id=\"{}\"", id.value));
        let (open, close) = self.punctuation();
        let (before, after) = match format {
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

/// Whether the title of a proof starts with "of", or with one of the language's words for it.
fn runs_on(words: &Words, title: &str) -> bool {
    let Some((first, _)) = title.split_once(' ') else { return false };
    first == "of" || words.text(Phrase::ProofRunsOn).split(' ').any(|word| word == first)
}
