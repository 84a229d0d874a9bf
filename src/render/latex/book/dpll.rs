//! A DPLL run as its search tree, or as an outline if the tree is too large for a page.

use super::markup::{Latex, bold, remark, wrong};
use super::proof_lines::{self, ScopeStyle, ScopedLine};
use super::{syntax_tree, typeset};
use crate::logic::ast::{Name, Sign, Store};
use crate::logic::sat::clauses::{Clause, Literal, position};
use crate::logic::sat::dpll::{DpllEvent, DpllRun};
use crate::render::latex::escape::escape;
use crate::render::layout::search_tree::{self, SearchNode};
use crate::render::words::{self, Phrase};

const CLAUSES_SHOWN: usize = 60;
const MOST_LEAVES: usize = 4;
const MOST_LEVELS: usize = 8;
/// Of the clauses of one node of a tree.
const MOST_LITERALS: usize = 40;
/// A longer clause is struck out literal by literal, so that a line can end inside it.
const STRUCK_WHOLE: usize = 4;

pub(super) fn draw(latex: &mut Latex, store: &Store, run: &DpllRun) {
    let nodes = search_tree::nodes(&run.events.rows);
    let names = LatexClauses { store, propositions: &run.propositions };
    let leaves = nodes.first().map_or(0, |root| root.columns.end);
    if (1..=MOST_LEAVES).contains(&leaves) && nodes.iter().all(is_small) {
        tree(latex, &names, &nodes, leaves);
    } else {
        outline(latex, &names, &nodes);
    }
    latex.omitted(run.events.omitted, Phrase::TraceOmitted);
}

fn is_small(node: &SearchNode) -> bool {
    let literals: usize = node.clauses.iter().map(|clause| clause.len()).sum();
    node.depth < MOST_LEVELS && literals <= MOST_LITERALS
}

fn tree(latex: &mut Latex, names: &LatexClauses, nodes: &[SearchNode], leaves: usize) {
    let mut labels = Vec::new();
    for node in nodes {
        let mut lines = Vec::from_iter(names.step(latex, node));
        lines.extend(names.settled(latex, node, nodes));
        lines.push(names.remaining(latex, node));
        lines.extend(names.end(latex, node));
        let lines: String = lines.iter().map(|line| format!("{{{line}}}")).collect();
        let share = node.columns.len();
        labels.push((node.depth, format!("\\lapnode{{{share}}}{{{leaves}}}{{{lines}}}")));
    }
    latex.within("\\lapsearchtree", |latex| {
        syntax_tree::forest(latex, "lap search", labels.into_iter());
    });
}

/// Each decision opens a scope.
fn outline(latex: &mut Latex, names: &LatexClauses, nodes: &[SearchNode]) {
    let mut lines = Vec::new();
    for node in nodes {
        let depth = node.decisions;
        if let Some(step) = names.step(latex, node) {
            let opens = matches!(node.set, Some((_, false)));
            lines.push(ScopedLine { depth, opens, formula: step, ..ScopedLine::default() });
        }
        let mut texts = Vec::from_iter(names.settled(latex, node, nodes));
        texts.push(names.remaining(latex, node));
        texts.extend(names.end(latex, node));
        for formula in texts {
            lines.push(ScopedLine { depth, formula, ..ScopedLine::default() });
        }
    }
    proof_lines::write(latex, &lines, ScopeStyle::Line);
}

/// Writes clauses with the names of their propositions.
pub(super) struct LatexClauses<'a> {
    pub(super) store: &'a Store,
    pub(super) propositions: &'a [Name],
}

impl LatexClauses<'_> {
    /// The move that led to a node.
    fn step(&self, latex: &Latex, node: &SearchNode) -> Option<String> {
        let (literal, unit) = node.set?;
        let kind = match (unit, node.second) {
            (true, _) => Phrase::Unit,
            (false, true) => Phrase::Backtrack,
            (false, false) => Phrase::Decide,
        };
        let name = typeset::formula(self.name(literal));
        let value = latex.phrase(words::truth_value(literal > 0));
        Some(format!("{} {name}~=~{value}", latex.remark(kind)))
    }

    /// The clauses that the move touched, with what it settled struck out.
    fn settled(&self, latex: &Latex, node: &SearchNode, nodes: &[SearchNode]) -> Option<String> {
        let (literal, _) = node.set?;
        let before = nodes[node.parent?].clauses.iter();
        let touched =
            before.filter(|clause| clause.contains(&literal) || clause.contains(&-literal));
        Some(format!("\\lapnumber{{${}$}}", self.clauses(latex, touched, literal) + "{}"))
    }

    fn remaining(&self, latex: &Latex, node: &SearchNode) -> String {
        format!("$\\{{{}\\}}$", self.clauses(latex, node.clauses.iter(), 0))
    }

    fn end(&self, latex: &Latex, node: &SearchNode) -> Option<String> {
        Some(match node.end? {
            DpllEvent::Conflict => wrong(&bold(&latex.phrase(Phrase::Conflict))),
            _ => {
                let model = typeset::formula(&node.model.show(self.store));
                format!("{} {model}", bold(&latex.phrase(Phrase::Model)))
            }
        })
    }

    /// For math mode, and struck out where the literal `made_true` settles them; 0 settles nothing.
    fn clauses<'c>(
        &self,
        latex: &Latex,
        mut clauses: impl Iterator<Item = &'c Clause>,
        made_true: Literal,
    ) -> String {
        let mut shown = Vec::new();
        for clause in clauses.by_ref().take(CLAUSES_SHOWN) {
            let is_true = clause.contains(&made_true);
            shown.push(if is_true && clause.len() <= STRUCK_WHOLE {
                struck(&self.clause(clause, |_| false))
            } else {
                self.clause(clause, |literal| is_true || literal == -made_true)
            });
        }
        let more = clauses.count() as u64;
        if more > 0 {
            let count = escape(&latex.words.count(more));
            let words = remark(&latex.fill(Phrase::More, &[("count", &count)]));
            shown.push(format!("\\ldots\\;\\mbox{{{words}}}"));
        }
        shown.join(",\\lapbreak{0}")
    }

    /// `[¬p,q]`, for math mode.
    pub(super) fn clause(&self, clause: &Clause, is_struck: impl Fn(Literal) -> bool) -> String {
        let mut literals = Vec::new();
        for &literal in clause.iter() {
            let sign = if literal < 0 { self.store.notation().symbol(Sign::Not) } else { "" };
            let markup = typeset::bare_formula(&[sign, self.name(literal)].concat());
            literals.push(if is_struck(literal) { struck(&markup) } else { markup });
        }
        format!("[{}]", literals.join(",\\lapbreak{9}"))
    }

    fn name(&self, literal: Literal) -> &str {
        self.store.text(self.propositions[position(literal)])
    }
}

fn struck(markup: &str) -> String {
    format!("\\lapstruck{{{markup}}}")
}
