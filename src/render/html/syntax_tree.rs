//! The syntax tree of a formula, root at the top, down to the variables in its terms.

use super::markup::{Html, put};
use super::measure::{self, EM, Em, Length};
use super::pack::{HorizontalExtent, TreePacking};
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Statement, Store};
use crate::render::layout::syntax::{SyntaxPart, split};
use crate::render::words::Phrase;

const LEVEL: Length = 2_500;
const LABEL: Length = 1_300;
const GAP: Length = 1_300;
/// How far an edge stays from the middle of a label.
const CLEARANCE: f64 = 720.0;

/// Draws the tree with at most about `room` nodes, and takes them from it.
pub(super) fn draw(html: &mut Html, store: &Store, statement: &Statement, room: &mut usize) {
    let mut tree =
        SyntaxTree { store, room, cut: false, packing: TreePacking::default(), nodes: Vec::new() };
    tree.add(SyntaxPart::Statement(statement));
    let SyntaxTree { packing, nodes, cut, .. } = tree;
    let picture = packing.finish();
    let width = Em(picture.width);
    let height = Em((picture.levels - 1) * LEVEL + LABEL);
    html.scrolling(|html| {
        put!(html, r#"<div class="lap-syntax" style="--lap-w:{width};--lap-h:{height}">"#);
        // Root first and left to right, so that it is read aloud in prefix order.
        let mut pending = vec![nodes.len() - 1];
        while let Some(index) = pending.pop() {
            let (label, children) = &nodes[index];
            let position = picture.positions[index];
            let root = if position.depth == 0 { " lap-root" } else { "" };
            let top = position.depth * LEVEL;
            let left = Em(position.centre);
            put!(html, r#"<span class="lap-m{root}" style="left:{left}em;top:{}em">"#, Em(top));
            html.text(label).raw("</span> ");
            for &child in children {
                let across = picture.positions[child].centre - position.centre;
                edge(html, position.centre, top + LABEL / 2, across);
            }
            pending.extend(children.iter().rev());
        }
        html.raw("</div>");
    });
    if cut {
        html.cut_short(Phrase::TreeStops);
    }
}

/// A line from the label centred at `x`, `y` to one a level down and `across` to the right.
fn edge(html: &mut Html, x: Length, y: Length, across: Length) {
    let across = across as f64;
    let down = LEVEL as f64;
    let distance = across.hypot(down);
    // A flat edge leaves a label by its side, where a letter needs more room.
    let clearance = CLEARANCE * (1.0 + 0.25 * across.abs() / distance);
    let left = Em(x + (across * clearance / distance) as Length);
    let top = Em(y + (down * clearance / distance) as Length);
    let length = Em((distance - 2.0 * clearance) as Length);
    let angle = down.atan2(across).to_degrees();
    put!(html, r#"<i style="left:{left}em;top:{top}em;"#);
    put!(html, r#"width:{length}em;rotate:{angle:.1}deg"></i>"#);
}

/// A tree as it is being built and packed.
struct SyntaxTree<'a> {
    store: &'a Store,
    room: &'a mut usize,
    cut: bool,
    packing: TreePacking,
    /// Each label with its children, in the order of the packing.
    nodes: Vec<(String, Vec<usize>)>,
}

impl SyntaxTree<'_> {
    fn add(&mut self, part: SyntaxPart) -> usize {
        *self.room = self.room.saturating_sub(1);
        let (label, parts) = split(self.store, part);
        let mut children = Vec::new();
        for part in parts {
            if *self.room == 0 {
                self.cut = true;
                children.push(self.place("…".to_owned(), Vec::new()));
                break;
            }
            children.push(with_stack(|| self.add(part)));
        }
        self.place(label, children)
    }

    fn place(&mut self, label: String, children: Vec<usize>) -> usize {
        let extent = HorizontalExtent::centred(measure::formula(&label).max(EM));
        let index = self.packing.add(&children, GAP, |distance| (distance / 2, extent));
        self.nodes.push((label, children));
        index
    }
}
