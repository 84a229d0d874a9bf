//! Keeps track of where in the whole formula a conversion is working, so that each use of a law
//! can be shown as a line of an equational proof.

use rustc_hash::FxHashMap;

use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Node, Store};
use crate::logic::budget::{Budget, SearchError, Trace};

/// An equivalence that a conversion uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Law {
    Biconditional,
    Implication,
    NegatedImplication,
    DoubleNegation,
    DeMorgan,
    Identity,
    Domination,
    Distribution,
    Associativity,
}

impl Law {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Law::Biconditional => "biconditional",
            Law::Implication => "implication",
            Law::NegatedImplication => "negated implication",
            Law::DoubleNegation => "double negation",
            Law::DeMorgan => "De Morgan",
            Law::Identity => "identity",
            Law::Domination => "domination",
            Law::Distribution => "distribution",
            Law::Associativity => "associativity",
        }
    }
}

/// One use of a law, and the whole formula after it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rewrite {
    pub(crate) law: Law,
    pub(crate) whole: Formula,
}

/// One layer of the formula around the part being rewritten.
#[derive(Clone, Copy)]
enum EnclosingFormula {
    Before(Connective, Formula),
    After(Formula, Connective),
}

pub(super) type Rewritten = Result<Formula, SearchError>;

pub(super) struct Rewriter<'a> {
    pub(super) store: &'a mut Store,
    pub(super) steps: Trace<Rewrite>,
    effort: &'a mut Budget,
    around: Vec<EnclosingFormula>,
    results: FxHashMap<Formula, Formula>,
}

impl<'a> Rewriter<'a> {
    pub(super) fn new(store: &'a mut Store, effort: &'a mut Budget) -> Rewriter<'a> {
        let (steps, around, results) = Default::default();
        Rewriter { store, steps, effort, around, results }
    }

    /// Notes that `law` turned the current part into `part`.
    pub(super) fn by(&mut self, law: Law, part: Formula) -> Rewritten {
        self.steps.record(self.effort, || {
            let whole = self.around.iter().rev().fold(part, |inner, layer| match *layer {
                EnclosingFormula::Before(op, right) => self.store.binary(op, inner, right),
                EnclosingFormula::After(left, op) => self.store.binary(op, left, inner),
            });
            (Rewrite { law, whole }, self.store.size(whole))
        })?;
        Ok(part)
    }

    /// Applies `pass` to the left operand and then to the right one, if the formula has two.
    pub(super) fn in_operands(
        &mut self,
        formula: Formula,
        pass: impl Fn(&mut Self, Formula) -> Rewritten,
    ) -> Rewritten {
        let Node::Binary(op, left, right) = self.store.node(formula) else { return Ok(formula) };
        self.around.push(EnclosingFormula::Before(op, right));
        let left = with_stack(|| pass(self, left))?;
        self.around.pop();
        self.around.push(EnclosingFormula::After(left, op));
        let right = with_stack(|| pass(self, right))?;
        self.around.pop();
        Ok(self.store.binary(op, left, right))
    }

    /// Runs `pass` on a formula only once, unless its steps are being kept. Unfolding `↔` copies
    /// its operands, and the copies need not be converted again.
    pub(super) fn once(
        &mut self,
        formula: Formula,
        pass: impl FnOnce(&mut Self) -> Rewritten,
    ) -> Rewritten {
        match self.results.get(&formula) {
            Some(&result) if !self.steps.is_open(self.effort) => Ok(result),
            _ => {
                let result = with_stack(|| pass(self))?;
                self.results.insert(formula, result);
                Ok(result)
            }
        }
    }
}
