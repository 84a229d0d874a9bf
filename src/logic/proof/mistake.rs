//! A wrong step, and its error.

use crate::diagnostic::{Code, Problem};
use crate::logic::ast::{Formula, Store};
use crate::logic::notation::{Derivation, Print};

/// A wrong step and why it is wrong. In the sentences, mathematics stands between backticks.
#[derive(Clone, Debug)]
pub(crate) struct Mistake {
    /// The position of the step in its derivation.
    pub(crate) index: usize,
    /// Exactly what does not fit: a sentence without its capital and its full stop.
    pub(crate) reason: String,
    /// What would make the step right, written in the same way.
    pub(crate) hints: Vec<String>,
}

impl Mistake {
    /// The premises and the conclusion of the step, one on each line.
    pub(crate) fn sequents(&self, store: &Store, derivation: &Derivation) -> String {
        let step = &derivation.steps[self.index];
        let premises = step
            .premises
            .iter()
            .take(crate::diagnostic::limits::PREMISES)
            .map(|&p| &derivation.steps[p]);
        let premises = premises.enumerate().map(|(index, p)| (format!("Premise {}", index + 1), p));
        let rows = premises.chain([("Conclusion".to_owned(), step)]);
        let lines = rows.map(|(role, step)| format!("{role:10} : {}", step.sequent.brief(store)));
        lines.collect::<Vec<_>>().join("\n")
    }

    pub(crate) fn problem(&self, store: &Store, derivation: &Derivation) -> Problem {
        let step = &derivation.steps[self.index];
        let message =
            format!("step {} breaks rule {}: {}", step.label, step.rule.name(), self.reason);
        let problem = Problem::error(Code::RULE_VIOLATION, step.span.clone(), message);
        Problem { hints: self.hints.clone(), ..problem }
            .at_step(step.label)
            .note(self.sequents(store, derivation))
            .note(step.rule.schema().describe())
    }
}

/// Formulas as a list in a sentence.
pub(crate) fn listed(store: &Store, formulas: &[Formula]) -> String {
    let mut shown: Vec<_> =
        formulas.iter().take(5).map(|f| format!("`{}`", f.brief(store))).collect();
    if formulas.len() > shown.len() {
        shown.push(format!("{} more", formulas.len() - shown.len()));
    }
    match shown.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => shown.concat(),
    }
}
