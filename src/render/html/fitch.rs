//! Fitch diagrams: one list item for each line, and one element for each scope line.

use super::gentzen::GentzenSteps;
use super::markup::Html;
use super::steps::StepMarkup;
use crate::diagnostic::limits;
use crate::logic::ast::{Formula, Name};
use crate::logic::kernel::Rule;
use crate::render::layout::fitch::{FitchDiagram, FitchRow};
use crate::render::layout::numbering::StepNumbers;
use crate::render::words::Phrase;

/// A line as drawn. A box that assumes several formulas takes a line for each.
struct FitchLine {
    /// The boxes around it, not counting the diagram itself.
    depth: usize,
    content: FitchLineContent,
    /// If a box opens here, the number of its last line, counting from 1.
    opens: Option<usize>,
    closes: bool,
}

impl FitchLine {
    fn new(depth: usize, content: FitchLineContent) -> FitchLine {
        FitchLine { depth, content, opens: None, closes: false }
    }
}

/// What stands on a line of the diagram.
enum FitchLineContent {
    Assumption { formula: Option<Formula>, fresh: Option<Name>, last: bool },
    Step(usize),
}

pub(super) fn draw(html: &mut Html, steps: &StepMarkup) {
    let numbering = StepNumbers::as_written(&steps.checked.derivation);
    let diagram = FitchDiagram::new(steps.store, steps.checked, &numbering, limits::ROWS);
    let (lines, whole) = lines(&diagram);
    html.scrolling(|html| {
        html.raw(r#"<ol class="lap-lines lap-fitch">"#);
        html.scope(1, lines.len(), 0);
        for (row, line) in (1..).zip(&lines) {
            if let Some(last) = line.opens {
                html.scope(row, last, line.depth);
            }
            write_line(html, steps, line, row);
        }
        html.raw("</ol>");
    });
    if let Some(remark) = diagram.remark(&html.words, steps.store, steps.checked, &numbering) {
        html.raw(r#"<p class="lap-note lap-legend">"#).prose(&remark).raw("</p>");
    }
    if !whole {
        html.cut_short(Phrase::DiagramStops);
    }
}

/// The lines, and whether they are all there.
fn lines(diagram: &FitchDiagram) -> (Vec<FitchLine>, bool) {
    let mut lines: Vec<FitchLine> = Vec::new();
    // The first line of each box that is still open.
    let mut open: Vec<usize> = Vec::new();
    for row in &diagram.rows {
        let (depth, around) = match *row {
            FitchRow::Assume { depth, .. } => (depth - 1, depth.saturating_sub(2)),
            FitchRow::Step { depth, .. } => (depth - 1, depth - 1),
        };
        let count = lines.len();
        for first in open.drain(around.min(open.len())..) {
            lines[first].opens = Some(count);
            lines[count - 1].closes = true;
        }
        match *row {
            FitchRow::Step { step, .. } => {
                lines.push(FitchLine::new(depth, FitchLineContent::Step(step)))
            }
            FitchRow::Assume { ref formulas, fresh, .. } => {
                if depth > 0 {
                    open.push(count);
                }
                // The box of a wrong step may assume nothing, and still needs a first line.
                let needed = formulas.len().max(depth.min(1));
                for index in 0..needed.min(limits::ROWS) {
                    let formula = formulas.get(index).copied();
                    let last = index + 1 == needed;
                    let content = FitchLineContent::Assumption { formula, fresh, last };
                    lines.push(FitchLine::new(depth, content));
                }
            }
        }
        if lines.len() > limits::ROWS {
            break;
        }
    }
    let whole = !diagram.cut && lines.len() <= limits::ROWS;
    lines.truncate(limits::ROWS);
    let count = lines.len();
    for first in open {
        if first < count {
            lines[first].opens = Some(count);
        }
    }
    (lines, whole)
}

fn write_line(html: &mut Html, steps: &StepMarkup, line: &FitchLine, row: usize) {
    html.raw("<li");
    match line.content {
        FitchLineContent::Step(index) => steps.identify(html, index, ""),
        FitchLineContent::Assumption { last, .. } => {
            let opens = if line.opens.is_some() { "lap-opens" } else { "" };
            let barred = if last { "lap-barred" } else { "" };
            html.classes(&[opens, barred]);
        }
    }
    html.place_line(line.depth, row);
    html.say_depth(line.opens.and(Some(Phrase::BoxOpens)), line.depth);
    match line.content {
        FitchLineContent::Step(index) => write_step(html, steps, index),
        FitchLineContent::Assumption { formula, fresh, .. } => {
            write_assumption(html, steps, formula, fresh);
            let remark = if line.depth == 0 { Phrase::Given } else { Phrase::Assumed };
            html.raw(" <span>").line_remark(remark).raw("</span>");
        }
    }
    if line.closes {
        html.say_closing(Phrase::BoxCloses);
    }
    html.raw("</li>");
}

fn write_step(html: &mut Html, steps: &StepMarkup, index: usize) {
    let step = steps.step(index);
    html.line_number(step.label);
    html.raw("<i>").wrapping(&steps.printer.formula(step.sequent.succedent)).raw("</i> <span>");
    steps.rule(html, index);
    if !step.cites.is_empty() {
        steps.cites(html.raw(" "), index, ", ");
    }
    let fresh = steps.checked.inferences[index].and_then(|inference| inference.fresh);
    if let Some(variable) = fresh
        && step.rule.primitive() == Some(Rule::ForallIntro)
    {
        let variable = steps.store.text(variable);
        let remark = html.words.fill(Phrase::Arbitrary, &[("variable", &variable)]);
        html.raw(" <em>").prose(&remark).raw("</em>");
    }
    html.raw("</span>");
}

fn write_assumption(
    html: &mut Html,
    steps: &StepMarkup,
    formula: Option<Formula>,
    fresh: Option<Name>,
) {
    html.raw("<i>");
    if let Some(variable) = fresh {
        html.fresh_name(steps.store.text(variable));
    }
    match formula {
        Some(formula) => html.wrapping(&steps.printer.formula(formula)),
        None => html.raw("\u{A0}"),
    };
    html.raw("</i>");
}
