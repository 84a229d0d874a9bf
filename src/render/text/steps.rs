//! What the text views of one derivation share: each step's number, sequent and rule.

use super::line::{TextColour, TextLine, column};
use crate::command::Colour;
use crate::logic::ast::Store;
use crate::logic::notation::{Print, Step};
use crate::logic::proof::CheckedDerivation;
use crate::render::layout::numbering::StepNumbers;

/// A derivation and the choices that all its text views share.
pub(super) struct TextViews<'a> {
    pub(super) store: &'a Store,
    pub(super) checked: &'a CheckedDerivation,
    pub(super) numbering: StepNumbers,
    /// Whether the tree-like views show numbers. The other two always do.
    pub(super) numbered: bool,
    pub(super) colour: Colour,
}

impl TextViews<'_> {
    pub(super) fn step(&self, step: usize) -> &Step {
        &self.checked.derivation.steps[step]
    }

    pub(super) fn line(&self) -> TextLine {
        TextLine::new(self.colour)
    }

    /// `(E→)`.
    pub(super) fn rule(&self, step: usize) -> String {
        format!("({})", self.step(step).rule.name())
    }

    /// The sequent of a step, after its circled number if numbers are shown.
    pub(super) fn conclusion(&self, step: usize, numbered: bool) -> TextLine {
        let mut line = self.line();
        if numbered {
            line.coloured(TextColour::Blue, &circled(self.numbering.number(step))).plain(" ");
        }
        line.plain(&self.step(step).show(self.store));
        line
    }

    pub(super) fn label(&self, step: usize) -> String {
        format!("{}.", self.numbering.number(step))
    }

    pub(super) fn label_width(&self) -> usize {
        column(self.numbering.order.iter().map(|&step| self.label(step).len()))
    }

    /// A line that starts with the step's number, set flush right.
    pub(super) fn labelled(&self, step: usize, width: usize) -> TextLine {
        let mut line = self.line();
        let label = self.label(step);
        line.pad_to(width - label.len()).coloured(TextColour::Blue, &label).plain(" ");
        line
    }

    pub(super) fn cited(&self, step: usize) -> String {
        let numbers = self.numbering.cited(&self.checked.derivation, step);
        numbers.iter().map(u64::to_string).collect::<Vec<_>>().join(",")
    }
}

/// Unicode has circled numbers up to 50. Larger ones go in parentheses.
pub(super) fn circled(number: u64) -> String {
    let code = match number {
        1..=20 => 0x2460 + number - 1,
        21..=35 => 0x3251 + number - 21,
        36..=50 => 0x32B1 + number - 36,
        _ => return format!("({number})"),
    };
    char::from_u32(code as u32).map(String::from).unwrap_or_default()
}
