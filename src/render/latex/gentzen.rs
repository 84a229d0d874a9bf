//! The Gentzen–Prawitz tree, for the package bussproofs.

use super::tree::INFERENCES;
use crate::render::layout::gentzen::{GentzenRole, GentzenTree};

/// `describe` gives the formula of a step, for math mode, and the name of its rule, for text mode.
pub(super) fn draw(layout: &GentzenTree, describe: impl Fn(usize) -> (String, String)) -> String {
    let mut out = "\\begin{prooftree}\n".to_owned();
    // The package wants each node after its premises, as the layout has them.
    for node in &layout.nodes {
        let (formula, rule) = describe(node.step);
        match (node.role, node.mark) {
            (GentzenRole::Assumption, None) => out += &format!("\\AxiomC{{${formula}$}}\n"),
            (GentzenRole::Assumption, Some(mark)) => {
                out += &format!("\\AxiomC{{$[{formula}]^{{{mark}}}$}}\n")
            }
            (GentzenRole::Elided, _) => {
                out += &format!("\\AxiomC{{$\\vdots$}}\\noLine\\UnaryInfC{{${formula}$}}\n")
            }
            (GentzenRole::Inference, mark) => {
                if node.premises.is_empty() {
                    out += "\\AxiomC{}\n";
                }
                let most = INFERENCES.len() - 1;
                for _ in most..node.premises.len() {
                    out += "\\noLine\\BinaryInfC{}\n";
                }
                let mark = mark.map(|mark| format!("${{}}^{{{mark}}}$")).unwrap_or_default();
                let inference = INFERENCES[node.premises.len().min(most)];
                out += &format!(
                    "\\RightLabel{{\\scriptsize {rule}{mark}}}\\{inference}InfC{{${formula}$}}\n"
                );
            }
        }
    }
    out + "\\end{prooftree}\n"
}
