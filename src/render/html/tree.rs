//! Proof trees, set as bussproofs sets them. Each step is placed by itself, in em, so the markup
//! stays flat however tall the tree, and needs no script.

// These agree with `.lap-tree` in the stylesheet.

use super::markup::{Html, put};
use super::measure;
use super::measure::{EM, Em, Length};
use super::pack::{Extent, Packing};
use super::steps::StepMarkup;
use crate::diagnostic::limits::with_stack;
use crate::render::layout::tree::{TreeLayout, TreeNode};

const LEVEL: Length = 1_650;
const HEADROOM: Length = 500;
const DIGIT: Length = 330;
const BESIDE_BAR: Length = 320;
const RULE_PERCENT: Length = 85;
const CROSS: Length = 950;

/// How far a bar passes what it spans, on each side.
const OVERHANG: Length = 120;
/// Between one step's rule name and the next one's number.
const GAP: Length = 900;
/// A tree wider or taller than this would be too small on paper, and is printed in pieces.
const PAPER: (Length, Length) = (64 * EM, 30);
const PIECE: (Length, Length) = (56 * EM, 24);

pub(super) fn draw(html: &mut Html, steps: &StepMarkup, shape: &TreeLayout) {
    for part in &shape.parts {
        html.scrolling(|html| {
            let (width, levels) = ProofTree::new(steps, part, &[]).write(html);
            if !html.live && (width > PAPER.0 || levels > PAPER.1) {
                pieces(html, steps, part);
            }
        });
    }
}

/// The same tree for print, as several that each fit, premises first.
fn pieces(html: &mut Html, steps: &StepMarkup, root: &TreeNode) {
    let mut cuts = Vec::new();
    cut(steps, root, &mut cuts);
    if cuts.is_empty() {
        return;
    }
    html.raw(r#"<div class="lap-pieces">"#);
    let mut cut_steps: Vec<usize> = cuts.iter().map(|node| node.step).collect();
    cut_steps.sort_unstable();
    cut_steps.dedup();
    // A shared step that is cut off at several uses is printed once.
    cuts.sort_by_key(|node| node.step);
    cuts.dedup_by_key(|node| node.step);
    for piece in cuts.into_iter().chain([root]) {
        ProofTree::new(steps, piece, &cut_steps).write(html);
    }
    html.raw("</div>");
}

/// Cuts off the largest premises until the rest fits. Returns a bound on its width and levels.
fn cut<'n>(
    steps: &StepMarkup,
    node: &'n TreeNode,
    cuts: &mut Vec<&'n TreeNode>,
) -> (Length, Length) {
    let alone = |node: &TreeNode| {
        let Extent { left, right } = extent(steps, node.step, sequent_width(steps, node.step));
        (right - left + GAP, 1)
    };
    let mut sizes: Vec<_> =
        node.premises.iter().map(|p| with_stack(|| cut(steps, p, cuts))).collect();
    loop {
        let width = sizes.iter().map(|size| size.0).sum::<Length>().max(alone(node).0);
        let levels = 1 + sizes.iter().map(|size| size.1).max().unwrap_or(0);
        let subtrees = (0..sizes.len()).filter(|&index| sizes[index].1 > 1);
        match subtrees
            .max_by_key(|&index| if width > PIECE.0 { sizes[index].0 } else { sizes[index].1 })
        {
            Some(largest) if width > PIECE.0 || levels > PIECE.1 => {
                cuts.push(&node.premises[largest]);
                sizes[largest] = alone(&node.premises[largest]);
            }
            _ => return (width, levels),
        }
    }
}

fn sequent_width(steps: &StepMarkup, step: usize) -> Length {
    measure::formula(&steps.sequent(step).whole)
}

/// What a step covers: a bar that spans `span`, its number on the left and its rule on the right.
fn extent(steps: &StepMarkup, step: usize, span: Length) -> Extent {
    let written = steps.step(step);
    let digits = Length::from(written.label.checked_ilog10().unwrap_or(0) + 1);
    let name = measure::rule(written.rule.name()) * RULE_PERCENT / 100;
    let cross = if steps.is_wrong(step) { CROSS } else { 0 };
    let reach = span / 2 + OVERHANG + BESIDE_BAR;
    Extent { left: -reach - digits * DIGIT, right: reach + name + cross }
}

struct ProofTree<'a> {
    steps: &'a StepMarkup<'a>,
    packing: Packing,
    /// In the order of the packing.
    bars: Vec<InferenceBar>,
}

struct InferenceBar {
    step: usize,
    /// Whether the step's premises are drawn in another picture.
    elsewhere: bool,
    sequent: Length,
    span: Length,
}

impl<'a> ProofTree<'a> {
    /// The tree of `root`, without what is above the steps in `cuts`, which is sorted.
    fn new(steps: &'a StepMarkup<'a>, root: &TreeNode, cuts: &[usize]) -> ProofTree<'a> {
        let mut tree = ProofTree { steps, packing: Packing::default(), bars: Vec::new() };
        tree.add(root, root.reference, cuts);
        tree
    }

    fn add(&mut self, node: &TreeNode, elsewhere: bool, cuts: &[usize]) -> usize {
        let drawn = if elsewhere { &[][..] } else { &node.premises };
        let apart =
            |premise: &TreeNode| premise.reference || cuts.binary_search(&premise.step).is_ok();
        let premises: Vec<_> =
            drawn.iter().map(|p| with_stack(|| self.add(p, apart(p), cuts))).collect();
        let half = |premise: Option<&usize>| premise.map_or(0, |&p| self.bars[p].sequent / 2);
        let (before, after) = (half(premises.first()), half(premises.last()));
        let sequent = sequent_width(self.steps, node.step);
        // The bar spans the premises' own sequents, not their subtrees, or else the conclusion.
        self.packing.add(&premises, GAP, |distance| {
            let span = sequent.max(before + distance + after);
            self.bars.push(InferenceBar { step: node.step, elsewhere, sequent, span });
            ((distance + after - before) / 2, extent(self.steps, node.step, span))
        })
    }

    /// Returns the width and the number of levels.
    fn write(self, html: &mut Html) -> (Length, Length) {
        let picture = self.packing.finish();
        let (width, height) = (Em(picture.width), Em(HEADROOM + picture.levels * LEVEL));
        put!(html, r#"<div class="lap-tree" style="--lap-w:{width};--lap-h:{height}">"#);
        for (bar, spot) in self.bars.iter().zip(&picture.spots) {
            let class = match (spot.depth, bar.elsewhere) {
                (_, true) => "lap-elsewhere",
                (0, _) => "lap-root",
                _ => "",
            };
            self.steps.attributes(html.raw("<div"), bar.step, class);
            let length = bar.span + 2 * OVERHANG;
            let left = Em(spot.centre - length / 2);
            let top = Em(HEADROOM + (picture.levels - 1 - spot.depth) * LEVEL);
            put!(html, r#" style="left:{left}em;top:{top}em;width:{}em">"#, Em(length));
            html.raw(r#"<span class="lap-m">"#).text(&self.steps.sequent(bar.step).whole);
            self.steps.rule(html.raw("</span> "), bar.step).raw("</div>");
        }
        html.raw("</div>");
        (picture.width, picture.levels)
    }
}
