//! Copies formulas between the caller's store and that of a search, and names the variables that
//! the search has invented.

use rustc_hash::FxHashMap;

use super::terms::is_invented;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{
    Context, Formula, FormulaSyntax, Name, Node, Sequent, Store, Term, TermNode,
};
use crate::logic::parse::with_subscript;

/// What has been copied from one store to another.
pub(crate) struct StoreCopier<'a> {
    source: &'a Store,
    target: &'a mut Store,
    formulas: FxHashMap<Formula, Formula>,
    terms: FxHashMap<Term, Term>,
    /// How many names for invented variables have been tried.
    tried: usize,
    /// The constants that were met, as the target has them.
    pub(super) constants: Vec<Name>,
}

impl<'a> StoreCopier<'a> {
    pub(crate) fn new(source: &'a Store, target: &'a mut Store) -> StoreCopier<'a> {
        StoreCopier {
            source,
            target,
            formulas: FxHashMap::default(),
            terms: FxHashMap::default(),
            tried: 0,
            constants: Vec::new(),
        }
    }

    pub(crate) fn sequent(&mut self, sequent: &Sequent) -> Sequent {
        let assumptions = sequent.context.formulas().iter().map(|&it| self.formula(it)).collect();
        let succedent = self.formula(sequent.succedent);
        Sequent { context: Context::new(self.target, assumptions), succedent }
    }

    pub(crate) fn formula(&mut self, formula: Formula) -> Formula {
        if let Some(&copy) = self.formulas.get(&formula) {
            return copy;
        }
        let node = with_stack(|| match self.source.node(formula) {
            constant @ (Node::False | Node::True) => constant,
            Node::Atom(predicate, list) => {
                let terms = self.terms(self.source.arguments(list));
                Node::Atom(self.name(predicate), self.target.list(&terms))
            }
            Node::Not(operand) => Node::Not(self.formula(operand)),
            Node::Binary(connective, left, right) => {
                Node::Binary(connective, self.formula(left), self.formula(right))
            }
            Node::Quantified(quantifier, variable, body) => {
                Node::Quantified(quantifier, self.name(variable), self.formula(body))
            }
        });
        let copy = self.target.add(node);
        self.formulas.insert(formula, copy);
        copy
    }

    fn terms(&mut self, terms: &[Term]) -> Vec<Term> {
        terms.iter().map(|&term| self.term(term)).collect()
    }

    fn term(&mut self, term: Term) -> Term {
        if let Some(&copy) = self.terms.get(&term) {
            return copy;
        }
        let node = match self.source.term(term) {
            TermNode::Variable(name) if is_invented(self.source, name) => {
                TermNode::Variable(self.unused_name())
            }
            TermNode::Variable(name) => TermNode::Variable(self.name(name)),
            TermNode::Constant(name) => {
                let name = self.name(name);
                self.constants.push(name);
                TermNode::Constant(name)
            }
            TermNode::Apply(function, list) => {
                let terms = with_stack(|| self.terms(self.source.arguments(list)));
                TermNode::Apply(self.name(function), self.target.list(&terms))
            }
        };
        let copy = self.target.add_term(node);
        self.terms.insert(term, copy);
        copy
    }

    pub(crate) fn name(&mut self, name: Name) -> Name {
        self.target.name(self.source.text(name))
    }

    fn unused_name(&mut self) -> Name {
        loop {
            let text = arbitrary_name(self.target.notation().syntax, self.tried);
            self.tried += 1;
            if self.target.find_name(&text).is_none() && self.source.find_name(&text).is_none() {
                return self.target.name(&text);
            }
        }
    }
}

/// The names that a book gives to arbitrary elements, in its order.
fn arbitrary_name(syntax: FormulaSyntax, index: usize) -> String {
    let (letters, stem) = match syntax {
        FormulaSyntax::Lap => ("yzuvw", 'y'),
        FormulaSyntax::Forallx => ("abcdeijklmno", 'a'),
        FormulaSyntax::Lpl => ("abcde", 'n'),
        FormulaSyntax::HuthRyan => return with_subscript(&format!("x{index}")),
    };
    match letters.chars().nth(index) {
        Some(letter) => letter.to_string(),
        None if syntax == FormulaSyntax::Lap => format!("{stem}{}", index + 1 - letters.len()),
        None => with_subscript(&format!("{stem}{}", index + 1 - letters.len())),
    }
}
