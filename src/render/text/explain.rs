//! The explanations of wrong and open steps, as text.

use super::line::TextColour;
use super::steps::TextViews;
use crate::logic::notation::Print;
use crate::logic::proof::Mistake;

impl TextViews<'_> {
    /// The explanation of each step that is wrong or open.
    pub(super) fn explain(&self, out: &mut String) {
        for (index, mistake) in self.checked.mistakes.iter().enumerate() {
            if index > 0 {
                out.push('\n');
            }
            self.explain_mistake(mistake, out);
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

    fn explain_mistake(&self, mistake: &Mistake, out: &mut String) {
        let step = self.step(mistake.index);
        let mut heading = self.line();
        heading.plain("Violation of rule ").coloured(TextColour::Red, step.rule.name());
        heading.plain(" at step ").coloured(TextColour::Blue, &step.label.to_string());
        heading.plain(":").end(out);
        for line in mistake.sequents(self.store, &self.checked.derivation).lines() {
            self.line().plain("  ").plain(line).end(out);
        }
        let mut text = format!("{}.\n", mistake.reason);
        if let Some(initial) = text.get_mut(..1) {
            initial.make_ascii_uppercase();
        }
        for hint in &mistake.hints {
            text += &format!("Hint: {hint}.\n");
        }
        text.push('\n');
        text += &step.rule.schema().describe();
        for line in text.replace('`', "").lines() {
            self.line().plain(line).end(out);
        }
    }
}
