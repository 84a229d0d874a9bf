//! Proof trees for the package bussproofs.

use std::fmt::Write;

use super::steps::LatexSteps;
use crate::diagnostic::limits::with_stack;
use crate::render::layout::tree::{TreeLayout, TreeNode};

/// The inferences of bussproofs, by their number of premises.
pub(super) const INFERENCES: [&str; 6] =
    ["Unary", "Unary", "Binary", "Trinary", "Quaternary", "Quinary"];

pub(super) fn draw(steps: &LatexSteps, numbered: bool) -> String {
    let layout = TreeLayout::new(&steps.checked.derivation, usize::MAX);
    let mut out = String::new();
    for part in &layout.parts {
        out += "\\begin{prooftree}\n";
        subtree(&mut out, steps, part, numbered || layout.abridged);
        out += "\\end{prooftree}\n";
    }
    out
}

fn subtree(out: &mut String, steps: &LatexSteps, node: &TreeNode, numbered: bool) {
    for premise in &node.premises {
        with_stack(|| subtree(out, steps, premise, numbered));
    }
    if node.reference {
        out.push_str("\\AxiomC{$\\vdots$}\\noLine\n");
    } else if node.premises.is_empty() {
        out.push_str("\\AxiomC{}\n");
    }
    // Premises past the most that a bar takes are joined under no bar at all.
    let most = INFERENCES.len() - 1;
    for _ in most..node.premises.len() {
        out.push_str("\\noLine\\BinaryInfC{}\n");
    }
    if numbered {
        let _ = write!(out, "\\LeftLabel{{\\scriptsize {}}}", steps.numbering.number(node.step));
    }
    let rule = steps.rule(node.step);
    let sequent = steps.sequent(node.step);
    let inference = INFERENCES[node.premises.len().min(most)];
    let _ = writeln!(out, "\\RightLabel{{\\scriptsize {rule}}}\\{inference}InfC{{${sequent}$}}");
}
