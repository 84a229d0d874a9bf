//! The text views that give a sequent to each line: linear, hierarchy and tuple.

use unicode_width::UnicodeWidthStr;

use super::line::{TextColour, TextLine, column};
use super::steps::{TextViews, circled};
use crate::diagnostic::limits::with_stack;
use crate::logic::notation::Print;
use crate::render::layout::tree::TreeNode;

impl TextViews<'_> {
    pub(super) fn linear(&self, out: &mut String) {
        let constants = self.checked.derivation.constants.iter().map(|&name| self.store.text(name));
        let constants: Vec<&str> = constants.collect();
        if !constants.is_empty() {
            out.push_str(&format!("const {};\n", constants.join(", ")));
        }
        for (name, members) in &self.checked.derivation.contexts {
            let name = self.store.text(*name);
            let members = members.show(self.store);
            self.line().plain(&format!("let {name} = {members};")).end(out);
        }
        let mut rows = Vec::new();
        for &index in &self.numbering.order {
            let step = self.step(index);
            let context = step.assumptions().show(self.store);
            let succedent = step.sequent.succedent.show(self.store);
            rows.push((index, context, succedent));
        }
        let labels = self.label_width();
        let turnstile = labels + 1 + column(rows.iter().map(|(_, context, _)| context.width()));
        let rules = turnstile + 3 + column(rows.iter().map(|(_, _, succedent)| succedent.width()));
        for (step, context, succedent) in rows {
            let mut line = self.labelled(step, labels);
            line.pad_to(turnstile.saturating_sub(context.width())).plain(&context).plain(" ⊢ ");
            line.plain(&succedent)
                .pad_to(rules)
                .plain(" ")
                .coloured(TextColour::Red, &self.rule(step));
            line.coloured(TextColour::Blue, &format!("{}.", self.cited(step))).end(out);
        }
    }

    pub(super) fn hierarchy(
        &self,
        node: &TreeNode,
        depth: usize,
        label_width: Option<usize>,
        out: &mut String,
    ) {
        let mut line = self.line();
        if let Some(width) = label_width {
            line.coloured(TextColour::Blue, &format!("{:>width$} ", self.label(node.step)));
        }
        line.coloured(TextColour::Blue, &"│ ".repeat(depth))
            .append(&self.conclusion(node.step, false));
        let rule = if node.reference {
            format!("(see {})", self.numbering.number(node.step))
        } else {
            self.rule(node.step)
        };
        line.coloured(TextColour::Red, &format!("  {rule}")).end(out);
        for premise in &node.premises {
            with_stack(|| self.hierarchy(premise, depth + 1, label_width, out));
        }
    }

    /// Writes all but the last line of the tuple, which the caller still has to close.
    pub(super) fn tuple(
        &self,
        node: &TreeNode,
        depth: usize,
        numbered: bool,
        out: &mut String,
    ) -> TextLine {
        let mut line = self.line();
        line.pad_to(2 * depth);
        if node.reference {
            line.coloured(TextColour::Blue, &circled(self.numbering.number(node.step)));
            return line;
        }
        line.plain("(").append(&self.conclusion(node.step, numbered)).plain(", ");
        line.coloured(TextColour::Red, self.step(node.step).rule.name()).plain(", (");
        for (index, premise) in node.premises.iter().enumerate() {
            line.plain(if index > 0 { "," } else { "" }).end(out);
            line = with_stack(|| self.tuple(premise, depth + 1, numbered, out));
        }
        line.plain("))");
        line
    }
}
