//! The kernel takes `A↔B` for a conjunction, and `⊤` for `¬⊥`. A textbook's rule that only replaces
//! terms must not.

use super::mismatch::CitedStatement;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Node, Store};
use crate::logic::kernel::Violation;
use crate::logic::notation::RuleForm;

/// Refuses an inference that the kernel has accepted, if it changes more than terms.
pub(super) fn keeps_abbreviations(
    store: &mut Store,
    form: RuleForm,
    cited: &[CitedStatement],
    goal: Formula,
) -> Result<(), Violation> {
    use RuleForm::*;
    match (form, cited) {
        (ForallElim, [line]) => expect_instance(store, line.formula, goal),
        (ForallIntro | ForallIntroBoxed | ExistsIntro, [instance]) => {
            expect_instance(store, goal, instance.formula)
        }
        (GeneralConditionalProof, [subproof]) => {
            let instance = store.binary(Connective::Implies, subproof.case().0, subproof.formula);
            expect_instance(store, goal, instance)
        }
        (ExistsElim | ExistsElimBoxed, [line, subproof]) => {
            expect_instance(store, line.formula, subproof.case().0)
        }
        (EqualElim | EqualElimForwards | EqualElimBackwards, [_, line])
            if !same_connectives(store, line.formula, goal) =>
        {
            Err(Violation::NotInstance { quantified: line.formula, candidate: goal })
        }
        _ => Ok(()),
    }
}

fn expect_instance(
    store: &Store,
    quantified: Formula,
    candidate: Formula,
) -> Result<(), Violation> {
    match store.node(quantified) {
        Node::Quantified(_, _, body) if same_connectives(store, body, candidate) => Ok(()),
        _ => Err(Violation::NotInstance { quantified, candidate }),
    }
}

/// Whether two formulas, as they are written, differ at most in their atoms.
fn same_connectives(store: &Store, left: Formula, right: Formula) -> bool {
    if left == right {
        return true;
    }
    with_stack(|| match (store.node(left), store.node(right)) {
        (Node::Atom(..), Node::Atom(..)) => true,
        (Node::Not(a), Node::Not(b)) => same_connectives(store, a, b),
        (Node::Binary(c, a1, a2), Node::Binary(d, b1, b2)) => {
            c == d && same_connectives(store, a1, b1) && same_connectives(store, a2, b2)
        }
        (Node::Quantified(q, x, a), Node::Quantified(r, y, b)) => {
            q == r && x == y && same_connectives(store, a, b)
        }
        _ => false,
    })
}
