//! Replacing equals by equals: what `E=` rests on.

use rustc_hash::FxHashSet;

use super::variables::occurs_in_term;
use super::violation::Violation;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Formula, Name, Node, Store, Term, TermNode};

/// Whether `after` is `before` with `t` in some of the places of `s`. No such place may lie under
/// a quantifier on a variable of either term, so they are `φ[t/x]` and `φ[s/x]` for some `φ`.
pub(crate) fn rewrites(
    store: &Store,
    (s, t): (Term, Term),
    before: Formula,
    after: Formula,
) -> Result<(), Violation> {
    let mut matcher = EqualityMatcher { store, s, t, binder: None, seen: FxHashSet::default() };
    match (matcher.formulas(store.meaning(before), store.meaning(after)), matcher.binder) {
        (true, None) => Ok(()),
        (true, Some(variable)) => Err(Violation::Bound(variable)),
        (false, _) => Err(Violation::NotRewritten(s, t)),
    }
}

/// Walks two formulas side by side.
struct EqualityMatcher<'s> {
    store: &'s Store,
    s: Term,
    t: Term,
    /// A variable of either term that is bound where something is replaced.
    binder: Option<Name>,
    /// Unfolding `↔` repeats its operands. Comparing each pair once keeps the walk linear.
    seen: FxHashSet<(Formula, Formula)>,
}

impl EqualityMatcher<'_> {
    fn formulas(&mut self, before: Formula, after: Formula) -> bool {
        if before == after || !self.seen.insert((before, after)) {
            return true;
        }
        with_stack(|| match (self.store.node(before), self.store.node(after)) {
            (Node::Atom(p, a), Node::Atom(q, b)) => {
                p == q && self.lists(self.store.arguments(a), self.store.arguments(b))
            }
            (Node::Not(a), Node::Not(b)) => self.formulas(a, b),
            (Node::Binary(c, a1, a2), Node::Binary(d, b1, b2)) => {
                c == d && self.formulas(a1, b1) && self.formulas(a2, b2)
            }
            (Node::Quantified(q, x, a), Node::Quantified(r, y, b)) => {
                if [self.s, self.t].iter().any(|&term| occurs_in_term(self.store, x, term)) {
                    self.binder = Some(x);
                }
                (q, x) == (r, y) && self.formulas(a, b)
            }
            _ => false,
        })
    }

    fn lists(&self, before: &[Term], after: &[Term]) -> bool {
        before.len() == after.len() && before.iter().zip(after).all(|(&a, &b)| self.terms(a, b))
    }

    fn terms(&self, before: Term, after: Term) -> bool {
        match (self.store.term(before), self.store.term(after)) {
            _ if before == after || (before, after) == (self.s, self.t) => true,
            (TermNode::Apply(f, a), TermNode::Apply(g, b)) => {
                f == g
                    && with_stack(|| self.lists(self.store.arguments(a), self.store.arguments(b)))
            }
            _ => false,
        }
    }
}
