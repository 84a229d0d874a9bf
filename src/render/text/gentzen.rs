//! The Gentzen–Prawitz tree as text.

use super::line::TextLine;
use super::tree::{self, MeasuredSubtree};
use crate::command::Colour;
use crate::render::layout::gentzen::{GentzenRole, GentzenTree};

/// `describe` gives the formula of a step and the name of its rule.
pub(super) fn draw(
    layout: &GentzenTree,
    describe: impl Fn(usize) -> (String, String),
    colour: Colour,
    out: &mut String,
) {
    // Each node comes after its premises, and is the premise of one node at most.
    let mut measured: Vec<Option<MeasuredSubtree>> = Vec::new();
    for node in &layout.nodes {
        let (mut formula, rule) = describe(node.step);
        let mark = node.mark.map(superscript).unwrap_or_default();
        let rule = match node.role {
            GentzenRole::Inference => Some(format!("({rule}){mark}")),
            GentzenRole::Elided => Some(String::new()),
            GentzenRole::Assumption => None,
        };
        if rule.is_none() && node.mark.is_some() {
            formula = format!("[{formula}]{mark}");
        }
        let mut conclusion = TextLine::new(colour);
        conclusion.plain(&formula);
        let premises =
            node.premises.iter().filter_map(|&premise| measured[premise].take()).collect();
        measured.push(Some(MeasuredSubtree::new(conclusion, rule, premises)));
    }
    if let Some(Some(root)) = measured.last() {
        tree::draw(root, colour, out);
    }
}

fn superscript(number: usize) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    number.to_string().bytes().map(|digit| DIGITS[usize::from(digit - b'0')]).collect()
}
