//! Copies propositional formulas from one store to another.

use rustc_hash::FxHashMap;

use super::formula::{Formula, Node, Store};
use super::sequent::{Context, Sequent};
use crate::diagnostic::limits::with_stack;

impl Store {
    /// A propositional formula of the store `from`, as a formula of this one.
    pub(crate) fn copy_formula(&mut self, from: &Store, formula: Formula) -> Formula {
        FormulaCopier { from, to: self, copies: FxHashMap::default() }.copy(formula)
    }

    /// A propositional sequent of the store `from`, as a sequent of this one.
    pub(crate) fn copy_sequent(&mut self, from: &Store, sequent: &Sequent) -> Sequent {
        let mut copier = FormulaCopier { from, to: self, copies: FxHashMap::default() };
        let premises = sequent.context.formulas();
        let premises = premises.iter().map(|&premise| copier.copy(premise)).collect();
        let succedent = copier.copy(sequent.succedent);
        Sequent { context: Context::new(self, premises), succedent }
    }
}

/// Copies each distinct subformula once.
struct FormulaCopier<'s> {
    from: &'s Store,
    to: &'s mut Store,
    copies: FxHashMap<Formula, Formula>,
}

impl FormulaCopier<'_> {
    fn copy(&mut self, formula: Formula) -> Formula {
        if let Some(&known) = self.copies.get(&formula) {
            return known;
        }
        let node = with_stack(|| match self.from.node(formula) {
            Node::Atom(name, _) => {
                Node::Atom(self.to.name(self.from.text(name)), self.to.list(&[]))
            }
            Node::Not(operand) => Node::Not(self.copy(operand)),
            Node::Binary(connective, left, right) => {
                Node::Binary(connective, self.copy(left), self.copy(right))
            }
            constant => constant,
        });
        let copy = self.to.add(node);
        self.copies.insert(formula, copy);
        copy
    }
}
