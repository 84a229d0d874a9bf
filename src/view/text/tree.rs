//! The tree view as text: each bar spans the subtrees above it, with the rule on its left.

use unicode_width::UnicodeWidthStr;

use super::Drawing;
use super::line::{Ink, Line};
use crate::limits::deeper;
use crate::view::layout::tree::Node;

/// Columns between neighbouring subtrees.
const GAP: usize = 2;

/// A subtree with its widths known.
struct Measured {
    conclusion: Line,
    /// Empty for a reference, which has no bar.
    rule: String,
    bar: usize,
    premises: Vec<Measured>,
}

impl Measured {
    fn indent(&self) -> usize {
        if self.rule.is_empty() { 0 } else { self.rule.width() + 1 }
    }

    fn width(&self) -> usize {
        self.indent() + self.bar
    }
}

fn side_by_side(premises: &[Measured]) -> usize {
    premises.iter().map(|premise| premise.width() + GAP).sum::<usize>().saturating_sub(GAP)
}

impl Drawing<'_> {
    pub(super) fn tree(&self, root: &Node, numbered: bool, out: &mut String) {
        let mut rows = Vec::new();
        self.place(&self.measure(root, numbered), 0, 0, &mut rows);
        rows.iter().rev().for_each(|row| row.end(out));
    }

    fn measure(&self, node: &Node, numbered: bool) -> Measured {
        let premises =
            node.premises.iter().map(|premise| deeper(|| self.measure(premise, numbered)));
        let premises: Vec<Measured> = premises.collect();
        let conclusion = self.conclusion(node.step, numbered);
        let rule = if node.reference { String::new() } else { self.rule(node.step) };
        Measured { bar: conclusion.width.max(side_by_side(&premises)), conclusion, rule, premises }
    }

    /// Rows count up from the bottom. Subtrees are placed from left to right, so a row only grows.
    fn place(&self, tree: &Measured, left: usize, row: usize, rows: &mut Vec<Line>) {
        rows.resize(rows.len().max(row + 2), self.line());
        let centred = |width: usize| left + tree.indent() + (tree.bar - width) / 2;
        rows[row].pad_to(centred(tree.conclusion.width)).append(&tree.conclusion);
        if tree.rule.is_empty() {
            rows[row + 1].pad_to(left + tree.bar / 2).plain("⋮");
        } else {
            rows[row + 1]
                .pad_to(left)
                .ink(Ink::Red, &tree.rule)
                .plain(" ")
                .plain(&"─".repeat(tree.bar));
        }
        let mut left = centred(side_by_side(&tree.premises));
        for premise in &tree.premises {
            deeper(|| self.place(premise, left, row + 2, rows));
            left += premise.width() + GAP;
        }
    }
}
