//! Formulas and terms, each stored once.
//!
//! A [`Formula`] is an index into a [`Store`]. Building the same formula twice gives the same
//! index, so comparing and copying cost nothing, and no chain is too long to drop.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::connective::{Connective, Quantifier};
use super::notation::Notation;

/// A proposition, predicate, function, variable or constant symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Name(u32);

/// A term in a [`Store`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Term(u32);

/// A list of terms in a [`Store`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Arguments(u32);

/// A formula in a [`Store`]. `==` compares as written; [`Store::same`] compares as the rules do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Formula(u32);

/// The outermost layer of a term in a [`Store`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TermNode {
    Variable(Name),
    Constant(Name),
    Apply(Name, Arguments),
}

/// The outermost layer of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    False,
    True,
    /// A proposition is an atom without arguments.
    Atom(Name, Arguments),
    Not(Formula),
    Binary(Connective, Formula, Formula),
    Quantified(Quantifier, Name, Formula),
}

/// What is known of a formula from the moment it is built, so that nobody walks it to ask.
#[derive(Clone, Copy, Debug)]
struct FormulaFacts {
    meaning: Formula,
    size: u32,
    first_order: bool,
}

/// Equality is the predicate with this name, which no text can declare or bind.
const EQUALS: &str = "=";

type InternTable<T> = IndexSet<T, FxBuildHasher>;

/// Every formula and term of one block or command.
#[derive(Clone, Debug, Default)]
pub(crate) struct Store {
    names: InternTable<Box<str>>,
    arguments: InternTable<Box<[Term]>>,
    terms: InternTable<TermNode>,
    nodes: InternTable<Node>,
    facts: Vec<FormulaFacts>,
    notation: Notation,
}

impl Store {
    pub(crate) fn in_notation(notation: Notation) -> Store {
        Store { notation, ..Store::default() }
    }

    /// How its formulas are read and printed. Nothing that the kernel does depends on it.
    pub(crate) fn notation(&self) -> &Notation {
        &self.notation
    }

    pub(crate) fn set_notation(&mut self, notation: Notation) {
        self.notation = notation;
    }

    pub(crate) fn name(&mut self, text: &str) -> Name {
        self.find_name(text).unwrap_or_else(|| Name(self.names.insert_full(text.into()).0 as u32))
    }

    pub(crate) fn find_name(&self, text: &str) -> Option<Name> {
        self.names.get_index_of(text).map(|index| Name(index as u32))
    }

    /// A name like `like` that is not in the store yet.
    pub(crate) fn new_name(&mut self, like: Name) -> Name {
        let stem = self.text(like).trim_end_matches(|c: char| c.is_ascii_digit());
        let mut names = (1..9).chain(self.names.len()..).map(|number| format!("{stem}{number}"));
        let free = names.find(|name| self.find_name(name).is_none()).unwrap_or_default();
        self.name(&free)
    }

    pub(crate) fn text(&self, name: Name) -> &str {
        &self.names[name.0 as usize]
    }

    pub(crate) fn list(&mut self, terms: &[Term]) -> Arguments {
        let known = self.arguments.get_index_of(terms);
        Arguments(known.unwrap_or_else(|| self.arguments.insert_full(terms.into()).0) as u32)
    }

    pub(crate) fn arguments(&self, arguments: Arguments) -> &[Term] {
        &self.arguments[arguments.0 as usize]
    }

    pub(crate) fn add_term(&mut self, node: TermNode) -> Term {
        Term(self.terms.insert_full(node).0 as u32)
    }

    pub(crate) fn term(&self, term: Term) -> TermNode {
        self.terms[term.0 as usize]
    }

    pub(crate) fn add(&mut self, node: Node) -> Formula {
        let (index, new) = self.nodes.insert_full(node);
        let formula = Formula(index as u32);
        if new {
            self.learn(formula, node);
        }
        formula
    }

    pub(crate) fn node(&self, formula: Formula) -> Node {
        self.nodes[formula.0 as usize]
    }

    pub(crate) fn proposition(&mut self, name: Name) -> Formula {
        let none = self.list(&[]);
        self.add(Node::Atom(name, none))
    }

    pub(crate) fn equation(&mut self, left: Term, right: Term) -> Formula {
        let atom = Node::Atom(self.name(EQUALS), self.list(&[left, right]));
        self.add(atom)
    }

    /// The two terms of an equation.
    pub(crate) fn sides(&self, formula: Formula) -> Option<(Term, Term)> {
        let Node::Atom(name, terms) = self.node(formula) else { return None };
        let &[left, right] = self.arguments(terms) else { return None };
        (self.text(name) == EQUALS).then_some((left, right))
    }

    pub(crate) fn not(&mut self, operand: Formula) -> Formula {
        self.add(Node::Not(operand))
    }

    pub(crate) fn binary(&mut self, op: Connective, left: Formula, right: Formula) -> Formula {
        self.add(Node::Binary(op, left, right))
    }

    /// `a op b op c …`, grouped to the right. No operands give `⊤` for `∧`, and otherwise `⊥`.
    pub(crate) fn chain(&mut self, op: Connective, operands: &[Formula]) -> Formula {
        let joined = operands.iter().copied().rev().reduce(|rest, one| self.binary(op, one, rest));
        let neutral = if op == Connective::And { Node::True } else { Node::False };
        joined.unwrap_or_else(|| self.add(neutral))
    }

    /// The operands of a chain of `op`, from left to right, however it is grouped.
    pub(crate) fn operands(&self, op: Connective, formula: Formula) -> Vec<Formula> {
        let mut found = Vec::new();
        let mut pending = vec![formula];
        while let Some(next) = pending.pop() {
            match self.node(next) {
                Node::Binary(c, left, right) if c == op => pending.extend([right, left]),
                _ => found.push(next),
            }
        }
        found
    }

    /// The outermost layer as the rules see it: `A↔B` is `(A→B)∧(B→A)`, and `⊤` is `¬⊥`.
    pub(crate) fn unfold(&mut self, formula: Formula) -> Node {
        match self.node(formula) {
            Node::True => Node::Not(self.add(Node::False)),
            Node::Binary(Connective::Iff, a, b) => Node::Binary(
                Connective::And,
                self.binary(Connective::Implies, a, b),
                self.binary(Connective::Implies, b, a),
            ),
            other => other,
        }
    }

    /// The formula with every `↔` and `⊤` unfolded. Its parts are shared, so it is as small in
    /// the store as the original, but it may be exponentially long in print.
    pub(crate) fn meaning(&self, formula: Formula) -> Formula {
        self.facts(formula).meaning
    }

    /// Whether the rules take two formulas for the same one.
    pub(crate) fn same(&self, a: Formula, b: Formula) -> bool {
        self.meaning(a) == self.meaning(b)
    }

    /// The value of `⊥`, `⊤` or `¬⊥`; nothing for any other formula.
    pub(crate) fn truth_value(&self, formula: Formula) -> Option<bool> {
        match self.node(self.meaning(formula)) {
            Node::False => Some(false),
            Node::Not(inner) if self.node(inner) == Node::False => Some(true),
            _ => None,
        }
    }

    /// How many atoms and constants the formula has when written out, up to `u32::MAX`.
    pub(crate) fn size(&self, formula: Formula) -> u64 {
        self.facts(formula).size.into()
    }

    pub(crate) fn is_first_order(&self, formula: Formula) -> bool {
        self.facts(formula).first_order
    }

    fn facts(&self, formula: Formula) -> FormulaFacts {
        self.facts[formula.0 as usize]
    }

    /// Works out the facts of a new formula from those of its operands.
    fn learn(&mut self, formula: Formula, node: Node) {
        let (size, first_order) = match node {
            Node::False | Node::True => (1, false),
            Node::Atom(_, arguments) => (1, !self.arguments(arguments).is_empty()),
            Node::Not(a) => (self.facts(a).size, self.is_first_order(a)),
            Node::Binary(_, a, b) => (
                self.facts(a).size.saturating_add(self.facts(b).size),
                self.is_first_order(a) || self.is_first_order(b),
            ),
            Node::Quantified(_, _, body) => (self.facts(body).size, true),
        };
        self.facts.push(FormulaFacts { meaning: formula, size, first_order });
        let meant = match self.unfold(formula) {
            Node::Not(a) => Node::Not(self.meaning(a)),
            Node::Binary(op, a, b) => Node::Binary(op, self.meaning(a), self.meaning(b)),
            Node::Quantified(q, x, body) => Node::Quantified(q, x, self.meaning(body)),
            leaf => leaf,
        };
        if meant != node {
            self.facts[formula.0 as usize].meaning = self.add(meant);
        }
    }
}
