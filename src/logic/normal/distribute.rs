//! From NNF to CNF or DNF. The two are one algorithm: in a CNF the outer connective is `∧` and
//! the inner one `∨`, and in a DNF it is the other way round.

use super::rewrite::{Law, Rewriter, Rewritten};
use crate::diagnostic::limits;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Node, Store};
use crate::logic::budget::SearchError;

impl Rewriter<'_> {
    pub(super) fn two_levels(
        &mut self,
        nnf: Formula,
        outer: Connective,
        inner: Connective,
    ) -> Rewritten {
        let absorbed = self.absorb(nnf)?;
        if predict(self.store, absorbed, outer).literals > limits::LITERALS {
            return Err(SearchError::TooManyLiterals);
        }
        let distributed = self.distribute(absorbed, outer, inner)?;
        let mut groups = self.store.operands(outer, distributed);
        for group in &mut groups {
            let literals = self.store.operands(inner, *group);
            *group = self.store.chain(inner, &literals);
        }
        match self.store.chain(outer, &groups) {
            flat if flat == distributed => Ok(flat),
            flat => self.by(Law::Associativity, flat),
        }
    }

    /// Removes `⊤` and `⊥`, unless the whole formula is one of them.
    fn absorb(&mut self, formula: Formula) -> Rewritten {
        let formula = self.in_operands(formula, Self::absorb)?;
        let Node::Binary(op, a, b) = self.store.node(formula) else { return Ok(formula) };
        let neutral = op == Connective::And;
        for (this, other) in [(a, b), (b, a)] {
            match self.store.truth_value(this) {
                Some(value) if value == neutral => return self.by(Law::Identity, other),
                Some(_) => return self.by(Law::Domination, this),
                None => {}
            }
        }
        Ok(formula)
    }

    /// Converts the operands, and then what they make together.
    fn distribute(&mut self, formula: Formula, outer: Connective, inner: Connective) -> Rewritten {
        let formula =
            self.in_operands(formula, |this, part| this.distribute(part, outer, inner))?;
        self.spread(formula, outer, inner)
    }

    /// For a CNF, `(A∧B)∨C` becomes `(A∨C)∧(B∨C)`; failing that, `A∨(B∧C)` becomes `(A∨B)∧(A∨C)`.
    fn spread(&mut self, formula: Formula, outer: Connective, inner: Connective) -> Rewritten {
        let store = &mut *self.store;
        let (left, right) = match store.node(formula) {
            Node::Binary(op, left, right) if op == inner => (left, right),
            _ => return Ok(formula),
        };
        let pairs = match (store.node(left), store.node(right)) {
            (Node::Binary(op, a, b), _) if op == outer => [(a, right), (b, right)],
            (_, Node::Binary(op, b, c)) if op == outer => [(left, b), (left, c)],
            _ => return Ok(formula),
        };
        let [first, second] = pairs.map(|(a, b)| store.binary(inner, a, b));
        let spread = store.binary(outer, first, second);
        self.by(Law::Distribution, spread)?;
        self.in_operands(spread, |this, part| this.spread(part, outer, inner))
    }
}

/// The size of a normal form: its clauses (or terms), and the literals in all of them.
struct Size {
    groups: u64,
    literals: u64,
}

/// How large distribution would make the formula, found without doing it.
fn predict(store: &Store, formula: Formula, outer: Connective) -> Size {
    let Node::Binary(op, a, b) = store.node(formula) else {
        return Size { groups: 1, literals: 1 };
    };
    let (a, b) = with_stack(|| (predict(store, a, outer), predict(store, b, outer)));
    let (groups, literals) = match op == outer {
        true => (a.groups + b.groups, a.literals + b.literals),
        false => (a.groups * b.groups, a.literals * b.groups + b.literals * a.groups),
    };
    // Anything past the limit is as bad as anything else, and capping it prevents overflow.
    Size { groups: groups.min(limits::LITERALS + 1), literals: literals.min(limits::LITERALS + 1) }
}
