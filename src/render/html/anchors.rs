//! The ids by which links find the steps of a figure. Each is given once, by the first view to
//! draw its step.

use std::cell::Cell;

use super::markup::Html;

/// Gives out the ids of one proof's steps.
pub(super) struct StepAnchors<'a> {
    /// The figure's id, if its steps can be linked to.
    figure: Option<&'a str>,
    labels: Vec<u64>,
    given: Vec<Cell<bool>>,
}

impl<'a> StepAnchors<'a> {
    pub(super) fn new(figure: Option<&'a str>, labels: Vec<u64>) -> StepAnchors<'a> {
        let given = vec![Cell::new(false); labels.len()];
        StepAnchors { figure, labels, given }
    }

    /// Writes the step's `id` attribute, unless an element has it already.
    pub(super) fn id(&self, html: &mut Html, index: usize) {
        if let Some(figure) = self.figure
            && !self.given[index].get()
        {
            self.given[index].set(true);
            html.raw(r#" id=""#).text(&step_anchor(figure, self.labels[index])).raw("\"");
        }
    }

    /// Gives links somewhere to land for the steps that no view has drawn.
    pub(super) fn remaining(&self, html: &mut Html) {
        if self.figure.is_none() {
            return;
        }
        for (index, given) in self.given.iter().enumerate() {
            if !given.get() {
                self.id(html.raw("<span"), index);
                html.raw("></span>");
            }
        }
    }
}

/// The id of a step. Following it shows that step, whichever view is open.
pub(crate) fn step_anchor(anchor: &str, label: u64) -> String {
    format!("{anchor}:{label}")
}
