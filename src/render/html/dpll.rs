//! A DPLL run as its search tree. The nodes are one flat list, in the order they were visited,
//! placed on a grid with a row for each depth and a column for each leaf.

use super::markup::{Html, put};
use crate::logic::ast::{Name, Sign, Store};
use crate::logic::sat::clauses::{Clause, Literal, position};
use crate::logic::sat::dpll::{DpllEvent, DpllRun};
use crate::render::layout::search_tree::{SearchNode, nodes};
use crate::render::words::{Phrase, truth_value};

const CLAUSES_SHOWN: usize = 60;
/// The leaves that fit side by side on paper.
const LEAVES_ON_PAPER: usize = 4;

pub(super) fn draw(html: &mut Html, store: &Store, run: &DpllRun) {
    let nodes = nodes(&run.events.rows);
    let leaves = nodes.first().map_or(0, |root| root.columns.end);
    let names = LiteralNames { store, propositions: &run.propositions };
    html.scrolling(|html| {
        let bushy = if leaves > LEAVES_ON_PAPER { " lap-bushy" } else { "" };
        put!(html, r#"<ol class="lap-dpll{bushy}">"#);
        for node in &nodes {
            names.node(html, node, node.parent.map(|parent| &nodes[parent]));
        }
        html.raw("</ol>");
    });
    html.omitted(run.events.omitted, Phrase::TraceOmitted);
}

fn classes(node: &SearchNode, parent: Option<&SearchNode>) -> String {
    let kind = match node.set {
        None => "lap-root",
        Some((_, true)) => "lap-unit",
        Some((_, false)) => "lap-decision",
    };
    let side = match parent {
        Some(parent) if parent.children > 1 && node.second => " lap-right",
        Some(parent) if parent.children > 1 => " lap-left",
        _ => "",
    };
    let fate = match node.end {
        Some(DpllEvent::Conflict) => " lap-conflict",
        Some(_) => " lap-model",
        None if node.children > 0 => " lap-parent",
        None => "",
    };
    [kind, side, fate].concat()
}

/// Writes clauses with the names of their propositions.
pub(super) struct LiteralNames<'a> {
    pub(super) store: &'a Store,
    pub(super) propositions: &'a [Name],
}

impl LiteralNames<'_> {
    fn node(&self, html: &mut Html, node: &SearchNode, parent: Option<&SearchNode>) {
        let row = node.depth + 1;
        let columns = &node.columns;
        put!(html, r#"<li class="{}" style="--d:{};"#, classes(node, parent), node.decisions);
        put!(html, r#"grid-area:{row}/{}/auto/{}">"#, columns.start + 1, columns.end + 1);
        if let Some((literal, unit)) = node.set {
            let kind = if unit {
                Phrase::Unit
            } else if node.second {
                Phrase::Backtrack
            } else {
                Phrase::Decide
            };
            html.raw(r#"<span class="lap-move">"#).phrase(kind).raw(" ").math(self.name(literal));
            html.raw(" = ").phrase(truth_value(literal > 0)).raw("</span> ");
        }
        html.raw(r#"<div class="lap-clauses">"#);
        if let Some(((literal, _), parent)) = node.set.zip(parent) {
            let touched = parent
                .clauses
                .iter()
                .filter(|clause| clause.contains(&literal) || clause.contains(&-literal));
            html.raw(r#"<p class="lap-struck">"#);
            self.clauses(html, touched, literal);
            html.raw("</p> <u>").phrase(Phrase::ClausesLeft).raw(" </u>");
        }
        html.raw("<p>&#123;");
        self.clauses(html, node.clauses.iter(), 0);
        html.raw("}</p></div>");
        match node.end {
            Some(DpllEvent::Conflict) => {
                html.raw(r#" <span class="lap-end">"#).phrase(Phrase::Conflict).raw("</span>");
            }
            Some(_) => {
                html.raw(r#" <span class="lap-end">"#).phrase(Phrase::Model).raw(" ");
                html.model(self.store, node.model).raw("</span>");
            }
            None => {}
        }
        html.raw("</li>");
    }

    /// Clauses, struck out where the literal `made_true` settles them; 0 settles nothing.
    fn clauses<'c>(
        &self,
        html: &mut Html,
        mut clauses: impl Iterator<Item = &'c Clause>,
        made_true: Literal,
    ) {
        for (index, clause) in clauses.by_ref().take(CLAUSES_SHOWN).enumerate() {
            html.raw(if index > 0 { ", " } else { "" });
            if clause.contains(&made_true) {
                self.clause(html.raw("<s>"), clause, 0).raw("</s>");
            } else {
                self.clause(html, clause, -made_true);
            }
        }
        let more = clauses.count();
        if more > 0 {
            let more = html.words.fill(Phrase::More, &[("count", &html.words.count(more as u64))]);
            html.raw(", …").aside(&more);
        }
    }

    /// `[¬p,q]`, with the literal `cancelled` struck out.
    pub(super) fn clause<'h>(
        &self,
        html: &'h mut Html,
        clause: &Clause,
        cancelled: Literal,
    ) -> &'h mut Html {
        html.raw("[");
        for (index, &literal) in clause.iter().enumerate() {
            if index > 0 {
                html.raw(if index % 6 == 0 { ",<wbr>" } else { "," });
            }
            if literal == cancelled {
                html.raw("<del>");
            }
            if literal < 0 {
                html.text(self.store.notation().symbol(Sign::Not));
            }
            html.text(self.name(literal));
            if literal == cancelled {
                html.raw("</del>");
            }
        }
        html.raw("]")
    }

    fn name(&self, literal: Literal) -> &str {
        self.store.text(self.propositions[position(literal)])
    }
}
