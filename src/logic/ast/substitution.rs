//! Free variables, and putting a term for one.

use super::formula::{Formula, Name, Node, Store, Term, TermNode};
use crate::diagnostic::limits::with_stack;

impl Store {
    /// The variables that occur free in a formula, in the order of their first occurrence.
    pub(crate) fn free_variables(&self, formula: Formula) -> Vec<Name> {
        let mut free = Vec::new();
        self.collect_free(formula, &mut Vec::new(), &mut free);
        free
    }

    fn collect_free(&self, formula: Formula, bound: &mut Vec<Name>, free: &mut Vec<Name>) {
        if !self.is_first_order(formula) {
            return;
        }
        with_stack(|| match self.node(formula) {
            Node::False | Node::True => {}
            Node::Atom(_, terms) => self.collect_free_in_terms(self.arguments(terms), bound, free),
            Node::Not(operand) => self.collect_free(operand, bound, free),
            Node::Binary(_, left, right) => {
                self.collect_free(left, bound, free);
                self.collect_free(right, bound, free);
            }
            Node::Quantified(_, variable, body) => {
                bound.push(variable);
                self.collect_free(body, bound, free);
                bound.pop();
            }
        });
    }

    fn collect_free_in_terms(&self, terms: &[Term], bound: &[Name], free: &mut Vec<Name>) {
        for &term in terms {
            match self.term(term) {
                TermNode::Variable(name) if !bound.contains(&name) && !free.contains(&name) => {
                    free.push(name);
                }
                TermNode::Apply(_, inner) => {
                    with_stack(|| self.collect_free_in_terms(self.arguments(inner), bound, free));
                }
                TermNode::Variable(_) | TermNode::Constant(_) => {}
            }
        }
    }

    /// `φ[t/x]`. Nothing is renamed, so the caller must see to it that `t` is free for `x`.
    pub(crate) fn substitute(&mut self, formula: Formula, variable: Name, term: Term) -> Formula {
        if !self.is_first_order(formula) {
            return formula;
        }
        let node = with_stack(|| match self.node(formula) {
            Node::Atom(name, terms) => {
                let terms =
                    self.substitute_in_terms(self.arguments(terms).to_vec(), variable, term);
                Node::Atom(name, self.list(&terms))
            }
            Node::Not(operand) => Node::Not(self.substitute(operand, variable, term)),
            Node::Binary(connective, left, right) => {
                let left = self.substitute(left, variable, term);
                let right = self.substitute(right, variable, term);
                Node::Binary(connective, left, right)
            }
            Node::Quantified(quantifier, bound, body) if bound != variable => {
                Node::Quantified(quantifier, bound, self.substitute(body, variable, term))
            }
            unchanged => unchanged,
        });
        self.add(node)
    }

    fn substitute_in_terms(
        &mut self,
        mut terms: Vec<Term>,
        variable: Name,
        new: Term,
    ) -> Vec<Term> {
        for term in &mut terms {
            match self.term(*term) {
                TermNode::Variable(name) if name == variable => *term = new,
                TermNode::Apply(function, inner) => {
                    let inner = self.arguments(inner).to_vec();
                    let inner = with_stack(|| self.substitute_in_terms(inner, variable, new));
                    let applied = TermNode::Apply(function, self.list(&inner));
                    *term = self.add_term(applied);
                }
                TermNode::Variable(_) | TermNode::Constant(_) => {}
            }
        }
        terms
    }
}
