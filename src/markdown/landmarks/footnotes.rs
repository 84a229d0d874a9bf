//! The footnotes that a chapter defines, and an id for each.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use crate::diagnostic::{Code, Problem, Span};
use crate::markdown::dialect::footnote_id;

#[derive(Default)]
pub(crate) struct Footnotes {
    /// By their folded names, in the order of their definitions.
    notes: IndexMap<String, Footnote>,
}

struct Footnote {
    id: String,
    /// Whether the id spells the name, as it does for `x-y` and does not for `x_y`.
    is_spelled: bool,
}

/// Markdown matches names without regard to letter case.
fn folded(name: &str) -> String {
    name.to_uppercase().to_lowercase()
}

impl Footnotes {
    /// Gives a warning if the name is taken. `span` is the whole definition.
    pub(super) fn define(&mut self, name: &str, span: &Span, source: &str) -> Option<Problem> {
        if self.notes.contains_key(&folded(name)) {
            let length = source[span.clone()].find("]:").map_or(0, |at| at + 1);
            let message = format!("the footnote `[^{name}]` is defined twice");
            let problem =
                Problem::warning(Code::FOOTNOTE, span.start..span.start + length, message);
            return Some(problem.hint("both texts are shown as one note; rename one of them"));
        }
        let is_spelled = name.chars().all(|c| c.is_alphanumeric() || c == '-');
        self.notes.insert(folded(name), Footnote { id: footnote_id(name), is_spelled });
        None
    }

    /// Numbers the ids that would be shared, and gives them all. No other id has a `_`.
    pub(super) fn settle_ids(&mut self) -> Vec<String> {
        let mut notes: Vec<&mut Footnote> = self.notes.values_mut().collect();
        notes.sort_by_key(|note| !note.is_spelled);
        let mut counts = FxHashMap::<String, usize>::default();
        for note in notes {
            let count = counts.entry(note.id.clone()).or_default();
            *count += 1;
            if *count > 1 {
                note.id = format!("{}_{count}", note.id);
            }
        }
        self.notes.values().map(|note| note.id.clone()).collect()
    }

    pub(crate) fn id(&self, name: &str) -> String {
        self.notes.get(&folded(name)).map_or_else(|| footnote_id(name), |note| note.id.clone())
    }
}
