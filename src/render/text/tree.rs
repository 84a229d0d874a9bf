//! The tree view as text: each bar spans the subtrees above it, with the rule on its left.

use unicode_width::UnicodeWidthStr;

use super::line::{TextColour, TextLine};
use super::steps::TextViews;
use crate::diagnostic::limits::with_stack;
use crate::render::layout::tree::TreeNode;

/// Columns between neighbouring subtrees.
const GAP: usize = 2;

/// A subtree with its widths known.
struct MeasuredSubtree {
    conclusion: TextLine,
    /// Empty for a reference, which has no bar.
    rule: String,
    bar: usize,
    premises: Vec<MeasuredSubtree>,
}

impl MeasuredSubtree {
    fn indent(&self) -> usize {
        if self.rule.is_empty() { 0 } else { self.rule.width() + 1 }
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
        let mut rows = Vec::new();
        self.place(&self.measure(root, numbered), 0, 0, &mut rows);
        for row in rows.iter().rev() {
            row.end(out);
        }
    }

    fn measure(&self, node: &TreeNode, numbered: bool) -> MeasuredSubtree {
        let premises =
            node.premises.iter().map(|premise| with_stack(|| self.measure(premise, numbered)));
        let premises: Vec<MeasuredSubtree> = premises.collect();
        let conclusion = self.conclusion(node.step, numbered);
        let rule = if node.reference { String::new() } else { self.rule(node.step) };
        MeasuredSubtree {
            bar: conclusion.width.max(side_by_side(&premises)),
            conclusion,
            rule,
            premises,
        }
    }

    /// Rows count up from the bottom. Subtrees are placed from left to right, so a row only grows.
    fn place(&self, tree: &MeasuredSubtree, left: usize, row: usize, rows: &mut Vec<TextLine>) {
        rows.resize(rows.len().max(row + 2), self.line());
        rows[row].pad_to(left + tree.centred(tree.conclusion.width)).append(&tree.conclusion);
        if tree.rule.is_empty() {
            rows[row + 1].pad_to(left + tree.bar / 2).plain("⋮");
        } else {
            rows[row + 1]
                .pad_to(left)
                .coloured(TextColour::Red, &tree.rule)
                .plain(" ")
                .plain(&"─".repeat(tree.bar));
        }
        let mut left = left + tree.centred(side_by_side(&tree.premises));
        for premise in &tree.premises {
            with_stack(|| self.place(premise, left, row + 2, rows));
            left += premise.width() + GAP;
        }
    }
}
