//! Keeps track of where in the whole formula a conversion is working, so that each use of a law
//! can be shown as a line of an equational proof.

use rustc_hash::FxHashMap;
use strum::IntoStaticStr;

use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Node, Store};
use crate::logic::budget::{Budget, SearchError, Trace};

/// An equivalence that a conversion uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Law {
    Biconditional,
    Implication,
    #[strum(serialize = "negated implication")]
    NegatedImplication,
    #[strum(serialize = "double negation")]
    DoubleNegation,
    #[strum(serialize = "De Morgan")]
    DeMorgan,
    Identity,
    Domination,
    Distribution,
    Associativity,
}

impl Law {
    pub(crate) fn name(self) -> &'static str {
        self.into()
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

/// What a part of the formula has become.
pub(super) type RewriteResult = Result<Formula, SearchError>;

/// A conversion in progress.
pub(super) struct Rewriter<'a> {
    pub(super) store: &'a mut Store,
    pub(super) steps: Trace<Rewrite>,
    budget: &'a mut Budget,
    around: Vec<EnclosingFormula>,
    results: FxHashMap<Formula, Formula>,
}

impl<'a> Rewriter<'a> {
    pub(super) fn new(store: &'a mut Store, budget: &'a mut Budget) -> Rewriter<'a> {
        Rewriter {
            store,
            steps: Trace::default(),
            budget,
            around: Vec::new(),
            results: FxHashMap::default(),
        }
    }

    /// Notes that `law` turned the current part into `part`.
    pub(super) fn apply_law(&mut self, law: Law, part: Formula) -> RewriteResult {
        self.steps.record(self.budget, || {
            let mut whole = part;
            for layer in self.around.iter().rev() {
                whole = match *layer {
                    EnclosingFormula::Before(op, right) => self.store.binary(op, whole, right),
                    EnclosingFormula::After(left, op) => self.store.binary(op, left, whole),
                };
            }
            (Rewrite { law, whole }, self.store.size(whole))
        })?;
        Ok(part)
    }

    /// Applies `pass` to the left operand and then to the right one, if the formula has two.
    pub(super) fn in_operands(
        &mut self,
        formula: Formula,
        pass: impl Fn(&mut Self, Formula) -> RewriteResult,
    ) -> RewriteResult {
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
        pass: impl FnOnce(&mut Self) -> RewriteResult,
    ) -> RewriteResult {
        match self.results.get(&formula) {
            Some(&result) if !self.steps.is_open(self.budget) => Ok(result),
            _ => {
                let result = with_stack(|| pass(self))?;
                self.results.insert(formula, result);
                Ok(result)
            }
        }
    }
}
