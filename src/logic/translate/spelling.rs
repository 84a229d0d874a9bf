//! Respells formulas so that another system can read them.

use rustc_hash::FxHashMap;

use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{
    Connective, Context, Formula, FormulaSyntax, Name, Node, Sequent, Store, Term, TermNode,
};

/// What a name stands for. Some books have other letters for each.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum NameRole {
    Predicate,
    Function,
    /// A constant, or a variable that is free.
    Individual,
    BoundVariable,
}

/// The target's name for each name of the source.
pub(super) struct NameTranslator {
    syntax: FormulaSyntax,
    names: FxHashMap<(Name, NameRole), Name>,
    /// The fresh variables of the quantifier steps that are under way, each with its new name.
    fresh: Vec<(Name, Name)>,
    bound: Vec<Name>,
    /// These do not depend on `fresh` or `bound`, so each is respelt once.
    propositional: FxHashMap<Formula, Formula>,
    /// Each change so far, in words.
    pub(super) changes: Vec<String>,
    /// What the target has to declare.
    pub(super) constants: Vec<Name>,
}

impl NameTranslator {
    pub(super) fn new(syntax: FormulaSyntax) -> NameTranslator {
        NameTranslator {
            syntax,
            names: FxHashMap::default(),
            fresh: Vec::new(),
            bound: Vec::new(),
            propositional: FxHashMap::default(),
            changes: Vec::new(),
            constants: Vec::new(),
        }
    }

    pub(super) fn sequent(&mut self, store: &mut Store, sequent: &Sequent) -> Sequent {
        let mut assumptions = Vec::new();
        for &assumption in sequent.context.formulas() {
            assumptions.push(self.formula(store, assumption));
        }
        let succedent = self.formula(store, sequent.succedent);
        Sequent { context: Context::new(store, assumptions), succedent }
    }

    pub(super) fn formula(&mut self, store: &mut Store, formula: Formula) -> Formula {
        if let Some(&known) = self.propositional.get(&formula) {
            return known;
        }
        let node = with_stack(|| self.node(store, formula));
        let respelt = store.add(node);
        if !store.is_first_order(formula) {
            self.propositional.insert(formula, respelt);
        }
        respelt
    }

    fn node(&mut self, store: &mut Store, formula: Formula) -> Node {
        match store.node(formula) {
            Node::True if self.syntax != FormulaSyntax::Lap => {
                self.note("⊤ is written ¬⊥".to_owned());
                store.unfold(formula)
            }
            Node::Binary(Connective::Iff, ..) if self.syntax == FormulaSyntax::HuthRyan => {
                self.note("↔ is written as two implications".to_owned());
                let unfolded = store.unfold(formula);
                let unfolded = store.add(unfolded);
                self.node(store, unfolded)
            }
            constant @ (Node::True | Node::False) => constant,
            Node::Atom(mut name, arguments) => {
                if store.sides(formula).is_none() {
                    name = self.name(store, name, NameRole::Predicate);
                }
                let terms = self.terms(store, store.arguments(arguments).to_vec());
                Node::Atom(name, store.list(&terms))
            }
            Node::Not(operand) => Node::Not(self.formula(store, operand)),
            Node::Binary(connective, left, right) => {
                Node::Binary(connective, self.formula(store, left), self.formula(store, right))
            }
            Node::Quantified(quantifier, variable, body) => {
                let new_variable = self.name(store, variable, NameRole::BoundVariable);
                self.bound.push(variable);
                let body = self.formula(store, body);
                self.bound.pop();
                Node::Quantified(quantifier, new_variable, body)
            }
        }
    }

    fn terms(&mut self, store: &mut Store, mut terms: Vec<Term>) -> Vec<Term> {
        for term in &mut terms {
            let node = match store.term(*term) {
                TermNode::Variable(name) if self.bound.contains(&name) => {
                    TermNode::Variable(self.name(store, name, NameRole::BoundVariable))
                }
                TermNode::Constant(name) if self.syntax == FormulaSyntax::Lap => {
                    if !self.constants.contains(&name) {
                        self.constants.push(name);
                    }
                    TermNode::Constant(name)
                }
                TermNode::Variable(name) | TermNode::Constant(name) => {
                    TermNode::Variable(self.individual(store, name))
                }
                TermNode::Apply(function, inner) => {
                    let function = self.name(store, function, NameRole::Function);
                    let inner = store.arguments(inner).to_vec();
                    let inner = with_stack(|| self.terms(store, inner));
                    TermNode::Apply(function, store.list(&inner))
                }
            };
            *term = store.add_term(node);
        }
        terms
    }

    pub(super) fn individual(&mut self, store: &mut Store, name: Name) -> Name {
        match self.fresh.iter().rfind(|(old, _)| *old == name) {
            Some(&(_, new)) => new,
            None => self.name(store, name, NameRole::Individual),
        }
    }

    /// Gives a name that occurs nowhere. Until [`Self::release`], it replaces `variable`.
    pub(super) fn take_fresh(&mut self, store: &mut Store, variable: Option<Name>) -> Name {
        let new = match self.syntax {
            FormulaSyntax::HuthRyan => unused_with_subscript(store, "x", 0),
            FormulaSyntax::Lap => unused(store, "yzuvw"),
            FormulaSyntax::Forallx | FormulaSyntax::Lpl => {
                unused(store, letters(NameRole::Individual))
            }
        };
        self.fresh.push((variable.unwrap_or(new), new));
        new
    }

    pub(super) fn release(&mut self) {
        self.fresh.pop();
    }

    fn name(&mut self, store: &mut Store, name: Name, role: NameRole) -> Name {
        if let Some(&known) = self.names.get(&(name, role)) {
            return known;
        }
        let old = store.text(name).to_owned();
        let mut new = name;
        if !self.can_read(&old, role) {
            new = similar(store, &old, role).unwrap_or_else(|| unused(store, letters(role)));
            self.note(format!("{old} is written {}", store.text(new)));
        }
        self.names.insert((name, role), new);
        new
    }

    fn can_read(&self, name: &str, role: NameRole) -> bool {
        match self.syntax {
            FormulaSyntax::Lap => !["NOT", "AND", "OR", "IMPLIES", "IFF", "const"].contains(&name),
            FormulaSyntax::Forallx => {
                let mut characters = name.chars();
                characters.next().is_some_and(|first| letters(role).contains(first))
                    && characters.all(is_subscript)
            }
            FormulaSyntax::Lpl | FormulaSyntax::HuthRyan => {
                let has_capital = name.contains(char::is_uppercase);
                !(name.starts_with('_') || role == NameRole::BoundVariable && has_capital)
            }
        }
    }

    fn note(&mut self, change: String) {
        if !self.changes.contains(&change) {
            self.changes.push(change);
        }
    }
}

/// The letters that *forall x* has for a role, in the order in which new ones are taken.
fn letters(role: NameRole) -> &'static str {
    match role {
        NameRole::Predicate => "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
        NameRole::Function => "fghijklmnopqrabcde",
        NameRole::Individual => "abcdefghijklmnopqr",
        NameRole::BoundVariable => "xyzwutsv",
    }
}

fn is_subscript(character: char) -> bool {
    ('₀'..='₉').contains(&character)
}

fn subscript(character: char) -> Option<char> {
    match character.to_digit(10) {
        Some(digit) => char::from_u32('₀' as u32 + digit),
        None => is_subscript(character).then_some(character),
    }
}

/// The name's first letter and its digits, as `P₁` is for `p1`, if that suits the role and is free.
fn similar(store: &mut Store, name: &str, role: NameRole) -> Option<Name> {
    let first = name.chars().next()?;
    let letter = letters(role).chars().find(|letter| letter.eq_ignore_ascii_case(&first))?;
    let mut text = letter.to_string();
    text.extend(name.chars().filter_map(subscript));
    store.find_name(&text).is_none().then(|| store.name(&text))
}

/// A name that the store does not have yet.
fn unused(store: &mut Store, letters: &str) -> Name {
    for letter in letters.chars() {
        if store.find_name(&letter.to_string()).is_none() {
            return store.name(&letter.to_string());
        }
    }
    unused_with_subscript(store, &letters[..1], 1)
}

fn unused_with_subscript(store: &mut Store, stem: &str, mut number: usize) -> Name {
    loop {
        let digits = number.to_string();
        let lowered: String = digits.chars().filter_map(subscript).collect();
        let text = format!("{stem}{lowered}");
        // A textbook reads `x0` as `x₀`.
        if store.find_name(&text).is_none() && store.find_name(&format!("{stem}{digits}")).is_none()
        {
            return store.name(&text);
        }
        number += 1;
    }
}
