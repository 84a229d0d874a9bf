//! Fitch diagrams: one list item for each line, and one element for each scope line.

use rustc_hash::FxHashMap;

use super::markup::{Html, put};
use super::math::clipped;
use super::steps::StepMarkup;
use crate::diagnostic::limits;
use crate::logic::ast::{Formula, Name};
use crate::logic::kernel::Rule;
use crate::render::layout::fitch::{FitchDiagram, FitchRow};
use crate::render::layout::numbering::StepNumbers;

/// A line as drawn. A box that assumes several formulas takes a line for each.
struct FitchLine {
    /// The boxes around it, not counting the diagram itself.
    depth: usize,
    content: FitchLineContent,
    /// If a box opens here, the number of its last line, counting from 1.
    opens: Option<usize>,
    closes: bool,
}

enum FitchLineContent {
    Assumption { formula: Option<Formula>, fresh: Option<Name>, last: bool },
    Step(usize),
}

pub(super) fn draw(html: &mut Html, steps: &StepMarkup) {
    let numbering = StepNumbers::as_written(&steps.checked.derivation);
    let diagram = FitchDiagram::new(steps.store, steps.checked, &numbering, limits::ROWS);
    let (lines, whole) = lines(&diagram);
    let mut writer = FitchWriter { steps, assumed: FxHashMap::default() };
    html.scrolling(|html| {
        html.raw(r#"<ol class="lap-lines lap-fitch">"#);
        scope(html, 1, lines.len(), 0);
        for (row, line) in (1..).zip(&lines) {
            line.opens.inspect(|&last| scope(html, row, last, line.depth));
            writer.open(html, line, row);
            writer.content(html, line);
        }
        html.raw("</ol>");
    });
    if let Some(remark) = diagram.remark(steps.store, steps.checked, &numbering) {
        html.raw(r#"<p class="lap-note lap-legend">"#).prose(&remark).raw("</p>");
    }
    if !whole {
        html.cut_short("The diagram stops here.");
    }
}

/// The lines, and whether they are all there.
fn lines(diagram: &FitchDiagram) -> (Vec<FitchLine>, bool) {
    let (mut lines, mut open) = (Vec::<FitchLine>::new(), Vec::<usize>::new());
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
        let line = |content| FitchLine { depth, content, opens: None, closes: false };
        match *row {
            FitchRow::Step { step, .. } => lines.push(line(FitchLineContent::Step(step))),
            FitchRow::Assume { ref formulas, fresh, .. } => {
                open.extend((depth > 0).then_some(count));
                // The box of a wrong step may assume nothing, and still needs a first line.
                let needed = formulas.len().max(depth.min(1));
                lines.extend((0..needed.min(limits::ROWS)).map(|index| {
                    let (formula, last) = (formulas.get(index).copied(), index + 1 == needed);
                    line(FitchLineContent::Assumption { formula, fresh, last })
                }));
            }
        }
        if lines.len() > limits::ROWS {
            break;
        }
    }
    let whole = !diagram.cut && lines.len() <= limits::ROWS;
    lines.truncate(limits::ROWS);
    let count = lines.len();
    open.iter().filter(|&&first| first < count).for_each(|&first| lines[first].opens = Some(count));
    (lines, whole)
}

/// A vertical line beside the rows from `first` to `last`. It shares their cells of the grid, so
/// each of them must name its row. Chromium prints a positioned line on the wrong page.
pub(super) fn scope(html: &mut Html, first: usize, last: usize, depth: usize) {
    html.raw(r#"<li class="lap-scope" aria-hidden="true""#);
    put!(html, r#" style="--d:{depth};grid-row:{first}/{}"></li>"#, last + 1);
}

struct FitchWriter<'a> {
    steps: &'a StepMarkup<'a>,
    /// A box may be drawn many times, and its assumption is printed once.
    assumed: FxHashMap<Formula, String>,
}

impl FitchWriter<'_> {
    fn open(&self, html: &mut Html, line: &FitchLine, row: usize) {
        html.raw("<li");
        match line.content {
            FitchLineContent::Step(step) => self.steps.attributes(html, step, ""),
            FitchLineContent::Assumption { last, .. } => {
                let opens = if line.opens.is_some() { " lap-opens" } else { "" };
                let barred = if last { " lap-barred" } else { "" };
                put!(html, r#" class="lap-assumed{opens}{barred}""#);
            }
        }
        put!(html, r#" style="--d:{};grid-row:{row}"><span class="lap-unseen">"#, line.depth);
        html.raw(if line.opens.is_some() { "Box opens. " } else { "" });
        put!(html, "Depth {}. </span>", line.depth);
    }

    fn content(&mut self, html: &mut Html, line: &FitchLine) {
        match line.content {
            FitchLineContent::Step(step) => self.step(html, step),
            FitchLineContent::Assumption { formula, fresh, .. } => {
                self.assumption(html, formula, fresh);
                html.raw(r#" <span class="lap-why">"#);
                html.aside(if line.depth == 0 { "given" } else { "assumed" }).raw("</span>");
            }
        }
        html.raw(if line.closes { r#"<span class="lap-unseen"> Box closes.</span>"# } else { "" });
        html.raw("</li>");
    }

    fn step(&self, html: &mut Html, index: usize) {
        let (step, formula) = (self.steps.step(index), self.steps.sequent(index).succedent());
        put!(html, r#"<span class="lap-number">{}</span> "#, step.label).math(formula);
        self.steps.rule(html.raw(r#" <span class="lap-why">"#), index).raw(" ");
        self.steps.cites(html, index, ", ");
        let fresh = self.steps.checked.inferences[index].and_then(|inference| inference.fresh);
        if let Some(variable) = fresh.filter(|_| step.rule.primitive() == Some(Rule::ForallIntro)) {
            html.aside(&format!("(`{}` arbitrary)", self.steps.store.text(variable)));
        }
        html.raw("</span>");
    }

    fn assumption(&mut self, html: &mut Html, formula: Option<Formula>, fresh: Option<Name>) {
        let store = self.steps.store;
        html.raw(r#"<span class="lap-m">"#);
        if let Some(variable) = fresh {
            html.raw(r#"<span class="lap-unseen">Fresh variable </span><span class="lap-fresh">"#);
            html.text(store.text(variable)).raw("</span>");
        }
        let text = match formula {
            Some(formula) => {
                self.assumed.entry(formula).or_insert_with(|| clipped(store, &formula))
            }
            None => "\u{A0}",
        };
        html.breakable(text).raw("</span>");
    }
}
