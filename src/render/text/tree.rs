//! The tree view as text: each bar spans the subtrees above it, with the rule on its left.

use unicode_width::UnicodeWidthStr;

use super::line::{TextColour, TextLine};
use super::steps::TextViews;
use crate::command::Colour;
use crate::diagnostic::limits::with_stack;
use crate::render::layout::tree::TreeNode;

/// Columns between neighbouring subtrees.
const GAP: usize = 2;

/// A subtree with its widths known.
pub(super) struct MeasuredSubtree {
    conclusion: TextLine,
    /// Empty for a reference, which has dots for a bar. An assumption has neither, and no rule.
    rule: Option<String>,
    bar: usize,
    premises: Vec<MeasuredSubtree>,
}

impl MeasuredSubtree {
    pub(super) fn new(
        conclusion: TextLine,
        rule: Option<String>,
        premises: Vec<MeasuredSubtree>,
    ) -> MeasuredSubtree {
        let bar = conclusion.width.max(side_by_side(&premises));
        MeasuredSubtree { conclusion, rule, bar, premises }
    }

    fn indent(&self) -> usize {
        match self.rule.as_deref() {
            None | Some("") => 0,
            Some(rule) => rule.width() + 1,
        }
    }

    /// Where something of this width starts, if it is centred on the bar.
    fn centred(&self, width: usize) -> usize {
        self.indent() + (self.bar - width) / 2
    }

    fn width(&self) -> usize {
        self.indent() + self.bar
    }
}

fn side_by_side(premises: &[MeasuredSubtree]) -> usize {
    premises.iter().map(|premise| premise.width() + GAP).sum::<usize>().saturating_sub(GAP)
}

impl TextViews<'_> {
    pub(super) fn tree(&self, root: &TreeNode, numbered: bool, out: &mut String) {
        draw(&self.measure(root, numbered), self.colour, out);
    }

    fn measure(&self, node: &TreeNode, numbered: bool) -> MeasuredSubtree {
        let premises =
            node.premises.iter().map(|premise| with_stack(|| self.measure(premise, numbered)));
        let rule = if node.reference { String::new() } else { self.rule(node.step) };
        MeasuredSubtree::new(self.conclusion(node.step, numbered), Some(rule), premises.collect())
    }
}

pub(super) fn draw(root: &MeasuredSubtree, colour: Colour, out: &mut String) {
    let mut rows = Vec::new();
    place(root, 0, 0, colour, &mut rows);
    for row in rows.iter().rev().skip_while(|row| row.width == 0) {
        row.end(out);
    }
}

/// Rows count up from the bottom. Subtrees are placed from left to right, so a row only grows.
fn place(
    tree: &MeasuredSubtree,
    left: usize,
    row: usize,
    colour: Colour,
    rows: &mut Vec<TextLine>,
) {
    rows.resize(rows.len().max(row + 2), TextLine::new(colour));
    rows[row].pad_to(left + tree.centred(tree.conclusion.width)).append(&tree.conclusion);
    match tree.rule.as_deref() {
        None => {}
        Some("") => {
            rows[row + 1].pad_to(left + tree.bar / 2).plain("⋮");
        }
        Some(rule) => {
            let bar = "─".repeat(tree.bar);
            rows[row + 1].pad_to(left).coloured(TextColour::Red, rule).plain(" ").plain(&bar);
        }
    }
    let mut left = left + tree.centred(side_by_side(&tree.premises));
    for premise in &tree.premises {
        with_stack(|| place(premise, left, row + 2, colour, rows));
        left += premise.width() + GAP;
    }
}
