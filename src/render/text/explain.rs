//! The explanations of wrong and open steps, as text.

use super::line::TextColour;
use super::steps::TextViews;
use crate::logic::notation::Print;

impl TextViews<'_> {
    /// The explanation of each step that is wrong or open.
    pub(super) fn explain(&self, out: &mut String) {
        for (index, mistake) in self.checked.mistakes.iter().enumerate() {
            let step = self.step(mistake.index);
            if index > 0 {
                out.push('\n');
            }
            let mut heading = self.line();
            heading
                .plain("Violation of rule ")
                .coloured(TextColour::Red, step.rule.name())
                .plain(" at step ");
            heading.coloured(TextColour::Blue, &step.label.to_string()).plain(":").end(out);
            for line in mistake.sequents(self.store, &self.checked.derivation).lines() {
                self.line().plain("  ").plain(line).end(out);
            }
            let mut reason = mistake.reason.clone();
            if let Some(initial) = reason.get_mut(..1) {
                initial.make_ascii_uppercase();
            }
            let hints: String =
                mistake.hints.iter().map(|hint| format!("Hint: {hint}.\n")).collect();
            let text =
                format!("{reason}.\n{hints}\n{}", step.rule.schema().describe()).replace('`', "");
            for line in text.lines() {
                self.line().plain(line).end(out);
            }
        }
        for goal in &self.checked.open {
            let step = self.step(goal.index);
            if !self.checked.mistakes.is_empty() {
                out.push('\n');
            }
            let mut heading = self.line();
            heading.plain("Open goal at step ").coloured(TextColour::Blue, &step.label.to_string());
            heading.plain(": ").plain(&step.sequent.brief(self.store)).end(out);
            self.line().plain(&format!("Hint: {}.", goal.ways.replace('`', ""))).end(out);
        }
    }
}
