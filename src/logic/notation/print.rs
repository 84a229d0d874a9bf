//! Writes formulas so that they parse back. Text and HTML differ only in their [`SymbolSink`].

use super::derivation::Step;
use super::lemma::Lemma;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{
    Connective, Formula, FormulaSyntax, Node, Notation, Quantifier, Sequent, Sign, Statement,
    Store, Term, TermNode,
};

/// One symbol of a printed formula or sequent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PrintedSymbol<'a> {
    Name(&'a str),
    Truth(bool),
    Not,
    Connective(Connective),
    Quantifier(Quantifier),
    /// `=`, or else `≠`.
    Equals(bool),
    /// A sign for which the book has a symbol of its own.
    Own(Sign, &'a str),
    /// Between the variable of a quantifier without a dot, and a name.
    Space,
    /// The dot after a quantifier's variable.
    Dot,
    Open,
    Close,
    /// Between the arguments of a predicate or function.
    Comma,
    /// Between the assumptions of a sequent.
    Separator,
    /// `⊢`, and whether there are assumptions before it.
    Turnstile(bool),
}

impl<'a> PrintedSymbol<'a> {
    pub(crate) fn text(self) -> &'a str {
        match self {
            PrintedSymbol::Name(name) => name,
            PrintedSymbol::Truth(true) => "⊤",
            PrintedSymbol::Truth(false) => "⊥",
            PrintedSymbol::Not => "¬",
            PrintedSymbol::Connective(Connective::And) => "∧",
            PrintedSymbol::Connective(Connective::Or) => "∨",
            PrintedSymbol::Connective(Connective::Implies) => "→",
            PrintedSymbol::Connective(Connective::Iff) => "↔",
            PrintedSymbol::Quantifier(Quantifier::Forall) => "∀",
            PrintedSymbol::Quantifier(Quantifier::Exists) => "∃",
            PrintedSymbol::Equals(true) => "=",
            PrintedSymbol::Equals(false) => "≠",
            PrintedSymbol::Own(_, symbol) => symbol,
            PrintedSymbol::Space => " ",
            PrintedSymbol::Dot => ".",
            PrintedSymbol::Open => "(",
            PrintedSymbol::Close => ")",
            PrintedSymbol::Comma | PrintedSymbol::Separator => ",",
            PrintedSymbol::Turnstile(true) => " ⊢ ",
            PrintedSymbol::Turnstile(false) => "⊢ ",
        }
    }
}

/// Takes the symbols of a formula from left to right.
pub(crate) trait SymbolSink {
    fn put(&mut self, symbol: PrintedSymbol);
}

impl SymbolSink for String {
    fn put(&mut self, symbol: PrintedSymbol) {
        self.push_str(symbol.text());
    }
}

/// Something that can be written as symbols.
pub(crate) trait Print {
    fn print(&self, store: &Store, sink: &mut impl SymbolSink);

    /// As plain text.
    fn show(&self, store: &Store) -> String {
        let mut text = String::new();
        self.print(store, &mut text);
        text
    }

    /// As plain text that fits in a sentence: a very long one is cut short.
    fn brief(&self, store: &Store) -> String {
        let mut brief = BriefText { text: String::new(), room: 240 };
        self.print(store, &mut brief);
        brief.text
    }
}

/// A propositional formula as `brief` gives it, but with the brackets of another syntax than its
/// store's, which may group `A∧B∧C` the other way. The signs are the usual ones.
pub(crate) fn brief_in_syntax(store: &Store, formula: Formula, syntax: FormulaSyntax) -> String {
    let mut other = Store::in_notation(Notation { syntax, symbols: None });
    let copy = other.copy_formula(store, formula);
    copy.brief(&other)
}

impl Lemma {
    /// What it assumes and what it proves, with the brackets that this syntax needs.
    pub(crate) fn statement_in(&self, syntax: FormulaSyntax) -> (Vec<String>, String) {
        let Some(rule) = &self.proved else { return self.statement.clone() };
        let sequent = rule.sequent();
        let mut premises = Vec::new();
        for &premise in sequent.context.formulas() {
            premises.push(brief_in_syntax(rule.store(), premise, syntax));
        }
        (premises, brief_in_syntax(rule.store(), sequent.succedent, syntax))
    }
}

/// Text that is cut short once it has no room left.
struct BriefText {
    text: String,
    room: usize,
}

impl SymbolSink for BriefText {
    fn put(&mut self, symbol: PrintedSymbol) {
        for c in symbol.text().chars().take(self.room) {
            self.room -= 1;
            self.text.push(if self.room == 0 { '…' } else { c });
        }
    }
}

impl Print for Formula {
    fn print(&self, store: &Store, sink: &mut impl SymbolSink) {
        if store.notation().syntax != FormulaSyntax::Lap {
            return print_as_textbook(store, sink, *self);
        }
        let mut rest = *self;
        // The loop walks along a chain, so that only real nesting recurses.
        while let Node::Binary(op, left, right) = store.node(rest) {
            operand(store, sink, left, is_binary(store, left) || reaches_right(store, left));
            sink.put(sign(store, op.into(), PrintedSymbol::Connective(op)));
            if !matches!(store.node(right), Node::Binary(same, ..) if same == op) {
                return operand(store, sink, right, is_binary(store, right));
            }
            rest = right;
        }
        match store.node(rest) {
            _ if let Some((left, holds, right)) = equation(store, rest) => {
                left.print(store, sink);
                sink.put(PrintedSymbol::Equals(holds));
                right.print(store, sink);
            }
            Node::Atom(name, arguments) => {
                applied(store, sink, store.text(name), store.arguments(arguments));
            }
            Node::Not(inner) => {
                sink.put(sign(store, Sign::Not, PrintedSymbol::Not));
                operand(
                    store,
                    sink,
                    inner,
                    is_binary(store, inner) || equation(store, inner).is_some(),
                );
            }
            Node::Quantified(quantifier, variable, body) => {
                sink.put(PrintedSymbol::Quantifier(quantifier));
                sink.put(PrintedSymbol::Name(store.text(variable)));
                sink.put(PrintedSymbol::Dot);
                operand(store, sink, body, is_binary(store, body));
            }
            constant => sink.put(PrintedSymbol::Truth(constant == Node::True)),
        }
    }
}

/// A quantifier has no dot there, and binds as tightly as `¬`.
fn print_as_textbook(store: &Store, sink: &mut impl SymbolSink, formula: Formula) {
    let syntax = store.notation().syntax;
    match store.node(formula) {
        _ if let Some((left, holds, right)) = equation(store, formula)
            && (holds || syntax != FormulaSyntax::Forallx) =>
        {
            left.print(store, sink);
            sink.put(PrintedSymbol::Equals(holds));
            right.print(store, sink);
        }
        Node::Atom(name, arguments) => {
            applied(store, sink, store.text(name), store.arguments(arguments))
        }
        Node::Not(inner) => {
            sink.put(sign(store, Sign::Not, PrintedSymbol::Not));
            operand(store, sink, inner, is_binary(store, inner));
        }
        Node::Binary(op, left, right) => {
            operand(store, sink, left, needs_brackets(store, op, left, false));
            sink.put(sign(store, op.into(), PrintedSymbol::Connective(op)));
            operand(store, sink, right, needs_brackets(store, op, right, true));
        }
        Node::Quantified(quantifier, variable, body) => {
            sink.put(PrintedSymbol::Quantifier(quantifier));
            sink.put(PrintedSymbol::Name(store.text(variable)));
            if matches!(store.node(body), Node::Atom(..)) || equation(store, body).is_some() {
                sink.put(PrintedSymbol::Space);
            }
            operand(store, sink, body, is_binary(store, body));
        }
        constant => sink.put(PrintedSymbol::Truth(constant == Node::True)),
    }
}

/// Whether a textbook puts brackets around this operand of `outer`.
fn needs_brackets(store: &Store, outer: Connective, operand: Formula, is_right: bool) -> bool {
    let Node::Binary(inner, ..) = store.node(operand) else { return false };
    let chains = matches!(inner, Connective::And | Connective::Or);
    match store.notation().syntax {
        FormulaSyntax::Lpl => !(chains && inner == outer && is_right),
        FormulaSyntax::HuthRyan => !(chains && outer == Connective::Implies),
        FormulaSyntax::Forallx | FormulaSyntax::Lap => true,
    }
}

/// The book's own symbol for a sign, or else the usual one.
fn sign<'a>(store: &'a Store, sign: Sign, usual: PrintedSymbol<'a>) -> PrintedSymbol<'a> {
    store.notation().own_symbol(sign).map_or(usual, |symbol| PrintedSymbol::Own(sign, symbol))
}

/// The sides of `s=t` or of its negation, with `true` between them for the first.
fn equation(store: &Store, formula: Formula) -> Option<(Term, bool, Term)> {
    let atom = if let Node::Not(inner) = store.node(formula) { inner } else { formula };
    store.sides(atom).map(|(left, right)| (left, atom == formula, right))
}

fn is_binary(store: &Store, formula: Formula) -> bool {
    matches!(store.node(formula), Node::Binary(..))
}

/// Whether the formula has a quantifier that would swallow whatever is written after it.
fn reaches_right(store: &Store, mut formula: Formula) -> bool {
    while let Node::Not(inner) = store.node(formula) {
        formula = inner;
    }
    matches!(store.node(formula), Node::Quantified(..))
}

fn operand(store: &Store, sink: &mut impl SymbolSink, formula: Formula, parenthesised: bool) {
    if parenthesised {
        sink.put(PrintedSymbol::Open);
    }
    with_stack(|| formula.print(store, sink));
    if parenthesised {
        sink.put(PrintedSymbol::Close);
    }
}

fn applied(store: &Store, sink: &mut impl SymbolSink, name: &str, arguments: &[Term]) {
    sink.put(PrintedSymbol::Name(name));
    for (index, argument) in arguments.iter().enumerate() {
        sink.put(if index == 0 { PrintedSymbol::Open } else { PrintedSymbol::Comma });
        with_stack(|| argument.print(store, sink));
    }
    if !arguments.is_empty() {
        sink.put(PrintedSymbol::Close);
    }
}

impl Print for Term {
    fn print(&self, store: &Store, sink: &mut impl SymbolSink) {
        match store.term(*self) {
            TermNode::Variable(name) | TermNode::Constant(name) => {
                sink.put(PrintedSymbol::Name(store.text(name)));
            }
            TermNode::Apply(name, arguments) => {
                applied(store, sink, store.text(name), store.arguments(arguments));
            }
        }
    }
}

impl Print for [Formula] {
    fn print(&self, store: &Store, sink: &mut impl SymbolSink) {
        for (index, formula) in self.iter().enumerate() {
            if index > 0 {
                sink.put(PrintedSymbol::Separator);
            }
            formula.print(store, sink);
        }
    }
}

impl Print for Sequent {
    fn print(&self, store: &Store, sink: &mut impl SymbolSink) {
        self.context.formulas().print(store, sink);
        sink.put(PrintedSymbol::Turnstile(!self.context.formulas().is_empty()));
        self.succedent.print(store, sink);
    }
}

/// The step's sequent, with the names of its contexts.
impl Print for Step {
    fn print(&self, store: &Store, sink: &mut impl SymbolSink) {
        self.assumptions().print(store, sink);
        sink.put(PrintedSymbol::Turnstile(!self.assumptions().is_empty()));
        self.sequent.succedent.print(store, sink);
    }
}

impl Print for Statement {
    fn print(&self, store: &Store, sink: &mut impl SymbolSink) {
        match self {
            Statement::Formula(formula) => formula.print(store, sink),
            Statement::Sequent(sequent) => sequent.print(store, sink),
        }
    }
}
