//! The linear, hierarchy, tuple and Fitch views as text.

use unicode_width::UnicodeWidthStr;

use super::line::{TextColour, TextLine, column};
use crate::command::{Colour, View};
use crate::diagnostic::limits;
use crate::diagnostic::limits::{with_commas, with_stack};
use crate::logic::ast::Store;
use crate::logic::notation::{Print, Step};
use crate::logic::proof::CheckedDerivation;
use crate::render::layout::fitch::{FitchDiagram, FitchRow};
use crate::render::layout::numbering::StepNumbers;
use crate::render::layout::tree::{TreeLayout, TreeNode};

/// Scope lines past this many are given as a number, or deep boxes would take quadratic space.
const DEEPEST: usize = 60;

/// A derivation and the choices that all its text views share.
pub(crate) struct TextViews<'a> {
    pub(crate) store: &'a Store,
    pub(crate) checked: &'a CheckedDerivation,
    pub(crate) numbering: StepNumbers,
    /// Whether the tree-like views show numbers. The other two always do.
    pub(crate) numbered: bool,
    pub(crate) colour: Colour,
}

impl TextViews<'_> {
    pub(crate) fn draw(&self, view: View, out: &mut String) {
        match view {
            View::Linear => return self.linear(out),
            View::Fitch => return self.fitch(out),
            _ => {}
        }
        let shape = TreeLayout::new(&self.checked.derivation, usize::MAX);
        let numbered = self.numbered || shape.abridged;
        let label_width = numbered.then(|| self.label_width());
        for (index, part) in shape.parts.iter().enumerate() {
            if index > 0 {
                out.push_str(&format!("\nwhere step {} is\n", self.numbering.number(part.step)));
            }
            match view {
                View::Hierarchy => self.hierarchy(part, 0, label_width, out),
                View::Tuple => self.tuple(part, 0, numbered, out).end(out),
                _ => self.tree(part, numbered, out),
            }
        }
        self.contexts(|name, members| format!("where {name} stands for {members}"), out);
    }

    /// A line for each named context.
    fn contexts(&self, line: fn(&str, &str) -> String, out: &mut String) {
        for (name, members) in &self.checked.derivation.contexts {
            let (name, members) = (self.store.text(*name), members.show(self.store));
            self.line().plain(&line(name, &members)).end(out);
        }
    }

    /// The explanation of each step that is wrong or open.
    pub(crate) fn explain(&self, out: &mut String) {
        for (index, mistake) in self.checked.mistakes.iter().enumerate() {
            let step = self.step(mistake.index);
            out.push_str(if index > 0 { "\n" } else { "" });
            let mut heading = self.line();
            heading
                .plain("Violation of rule ")
                .ink(TextColour::Red, step.rule.name())
                .plain(" at step ");
            heading.ink(TextColour::Blue, &step.label.to_string()).plain(":").end(out);
            for line in mistake.sequents(self.store, &self.checked.derivation).lines() {
                self.line().plain("  ").plain(line).end(out);
            }
            let mut reason = mistake.reason.clone();
            reason.get_mut(..1).map(str::make_ascii_uppercase);
            let hints: String =
                mistake.hints.iter().map(|hint| format!("Hint: {hint}.\n")).collect();
            let text =
                format!("{reason}.\n{hints}\n{}", step.rule.schema().describe()).replace('`', "");
            text.lines().for_each(|line| self.line().plain(line).end(out));
        }
        for goal in &self.checked.open {
            let step = self.step(goal.index);
            out.push_str(if self.checked.mistakes.is_empty() { "" } else { "\n" });
            let mut heading = self.line();
            heading.plain("Open goal at step ").ink(TextColour::Blue, &step.label.to_string());
            heading.plain(": ").plain(&step.sequent.brief(self.store)).end(out);
            self.line().plain(&format!("Hint: {}.", goal.ways.replace('`', ""))).end(out);
        }
    }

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
            line.ink(TextColour::Blue, &circled(self.numbering.number(step))).plain(" ");
        }
        line.plain(&self.step(step).show(self.store));
        line
    }

    fn label(&self, step: usize) -> String {
        format!("{}.", self.numbering.number(step))
    }

    fn label_width(&self) -> usize {
        column(self.numbering.order.iter().map(|&step| self.label(step).len()))
    }

    /// A line that starts with the step's number, set flush right.
    fn labelled(&self, step: usize, width: usize) -> TextLine {
        let (mut line, label) = (self.line(), self.label(step));
        line.pad_to(width - label.len()).ink(TextColour::Blue, &label).plain(" ");
        line
    }

    fn cited(&self, step: usize) -> String {
        let numbers = self.numbering.cited(&self.checked.derivation, step);
        numbers.iter().map(u64::to_string).collect::<Vec<_>>().join(",")
    }

    fn linear(&self, out: &mut String) {
        let constants = self.checked.derivation.constants.iter().map(|&name| self.store.text(name));
        let constants: Vec<&str> = constants.collect();
        if !constants.is_empty() {
            out.push_str(&format!("const {};\n", constants.join(", ")));
        }
        self.contexts(|name, members| format!("let {name} = {members};"), out);
        let sides = |&index: &usize| {
            let step = self.step(index);
            (index, step.assumptions().show(self.store), step.sequent.succedent.show(self.store))
        };
        let rows: Vec<_> = self.numbering.order.iter().map(sides).collect();
        let labels = self.label_width();
        let turnstile = labels + 1 + column(rows.iter().map(|row| row.1.width()));
        let rules = turnstile + 3 + column(rows.iter().map(|row| row.2.width()));
        for (step, context, succedent) in rows {
            let mut line = self.labelled(step, labels);
            line.pad_to(turnstile.saturating_sub(context.width())).plain(&context).plain(" ⊢ ");
            line.plain(&succedent).pad_to(rules).plain(" ").ink(TextColour::Red, &self.rule(step));
            line.ink(TextColour::Blue, &format!("{}.", self.cited(step))).end(out);
        }
    }

    fn hierarchy(
        &self,
        node: &TreeNode,
        depth: usize,
        label_width: Option<usize>,
        out: &mut String,
    ) {
        let mut line = self.line();
        if let Some(width) = label_width {
            line.ink(TextColour::Blue, &format!("{:>width$} ", self.label(node.step)));
        }
        line.ink(TextColour::Blue, &"│ ".repeat(depth)).append(&self.conclusion(node.step, false));
        let rule = match node.reference {
            true => format!("(see {})", self.numbering.number(node.step)),
            false => self.rule(node.step),
        };
        line.ink(TextColour::Red, &format!("  {rule}")).end(out);
        for premise in &node.premises {
            with_stack(|| self.hierarchy(premise, depth + 1, label_width, out));
        }
    }

    /// Writes all but the last line of the tuple, which the caller still has to close.
    fn tuple(&self, node: &TreeNode, depth: usize, numbered: bool, out: &mut String) -> TextLine {
        let mut line = self.line();
        line.pad_to(2 * depth);
        if node.reference {
            line.ink(TextColour::Blue, &circled(self.numbering.number(node.step)));
            return line;
        }
        line.plain("(").append(&self.conclusion(node.step, numbered)).plain(", ");
        line.ink(TextColour::Red, self.step(node.step).rule.name()).plain(", (");
        for (index, premise) in node.premises.iter().enumerate() {
            line.plain(if index > 0 { "," } else { "" }).end(out);
            line = with_stack(|| self.tuple(premise, depth + 1, numbered, out));
        }
        line.plain("))");
        line
    }

    fn fitch(&self, out: &mut String) {
        // Enough for any derivation that repeats few steps; repeats alone can be exponential.
        let room = 10 * limits::ROWS + 3 * self.checked.derivation.steps.len();
        let diagram = FitchDiagram::new(self.store, self.checked, &self.numbering, room);
        let labels = self.label_width();
        let mut lines: Vec<(TextLine, Option<usize>)> = Vec::new();
        let mut previous_depth = 0;
        for row in &diagram.rows {
            let mut add = |step: Option<usize>, scopes: &str, formula: &str| {
                let mut line = step.map_or_else(|| self.line(), |step| self.labelled(step, labels));
                line.pad_to(labels + 1).ink(TextColour::Blue, scopes).plain(formula);
                lines.push((line, step));
            };
            match *row {
                FitchRow::Assume { depth, ref formulas, .. } => {
                    if previous_depth >= depth {
                        add(None, scopes(depth - 1).trim_end(), "");
                    }
                    formulas.iter().for_each(|f| add(None, &scopes(depth), &f.show(self.store)));
                    add(None, &format!("{}├───", scopes(depth - 1)), "");
                    previous_depth = depth;
                }
                FitchRow::Step { depth, step } => {
                    add(
                        Some(step),
                        &scopes(depth),
                        &self.step(step).sequent.succedent.show(self.store),
                    );
                    previous_depth = depth;
                }
            }
        }
        let rules = column(lines.iter().map(|(line, _)| line.width));
        for (mut line, step) in lines {
            if let Some(step) = step {
                line.pad_to(rules).plain(" ").ink(TextColour::Red, &self.rule(step));
                line.ink(TextColour::Blue, &self.cited(step));
            }
            line.end(out);
        }
        if let Some(remark) = diagram.remark(self.store, self.checked, &self.numbering) {
            self.line().plain(&remark.replace('`', "")).end(out);
        }
        if diagram.cut {
            out.push_str(&format!(
                "The rest is left out: repeated steps take the diagram past {} rows.\n",
                with_commas(room)
            ));
        }
    }
}

fn scopes(depth: usize) -> String {
    match depth.checked_sub(DEEPEST) {
        None | Some(0) => "│ ".repeat(depth),
        Some(more) => format!("{}[+{more}] ", "│ ".repeat(DEEPEST)),
    }
}

/// Unicode has circled numbers up to 50. Larger ones go in parentheses.
fn circled(number: u64) -> String {
    let code = match number {
        1..=20 => 0x2460 + number - 1,
        21..=35 => 0x3251 + number - 21,
        36..=50 => 0x32B1 + number - 36,
        _ => return format!("({number})"),
    };
    char::from_u32(code as u32).map(String::from).unwrap_or_default()
}
