//! Random formulas and what they mean. It shares no code with the crate, so it can judge it.

use std::fmt;

use fastrand::Rng;

/// So few variables that clashes between them are common.
const VARIABLES: [&str; 3] = ["x", "y", "z"];
pub const PROPOSITIONS: [&str; 4] = ["p", "q", "r", "s"];

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Variable(usize),
    /// The constant `c`.
    Constant,
    /// The function `f`.
    Apply(Box<Term>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    Truth(bool),
    Proposition(usize),
    /// `P` of one term, or `R` of two.
    Predicate(Vec<Term>),
    Equal(Term, Term),
    Not(Box<Formula>),
    Binary(char, Box<Formula>, Box<Formula>),
    Quantified(char, usize, Box<Formula>),
}

use Formula::{Binary, Equal, Not, Predicate, Proposition, Quantified, Truth};

pub fn variable(rng: &mut Rng) -> usize {
    if rng.u8(..8) == 0 { 2 } else { rng.usize(..2) }
}

impl Term {
    pub fn random(rng: &mut Rng) -> Term {
        match rng.u8(..10) {
            0 => Term::Constant,
            1 => Term::Apply(Term::random(rng).into()),
            _ => Term::Variable(variable(rng)),
        }
    }

    fn replace(&self, old: &Term, new: &Term) -> Term {
        match self {
            _ if self == old => new.clone(),
            Term::Apply(inner) => Term::Apply(inner.replace(old, new).into()),
            _ => self.clone(),
        }
    }
}

impl Formula {
    pub fn random(rng: &mut Rng, depth: u32, first_order: bool) -> Formula {
        let part = |rng: &mut Rng| Box::new(Formula::random(rng, depth - 1, first_order));
        match if depth == 0 { 0 } else { rng.u8(..if first_order { 10 } else { 6 }) } {
            0 if rng.u8(..10) == 0 => Truth(rng.bool()),
            0 if first_order && rng.u8(..5) == 0 => {
                let s = Term::random(rng);
                Equal(s.clone(), if rng.u8(..4) == 0 { s } else { Term::random(rng) })
            }
            0 if first_order && rng.u8(..6) > 0 => {
                Predicate((0..rng.u8(1..3)).map(|_| Term::random(rng)).collect())
            }
            0 => Proposition(rng.usize(..PROPOSITIONS.len())),
            1 => Not(part(rng)),
            n @ 2..6 => Binary(['∧', '∨', '→', '↔'][n as usize - 2], part(rng), part(rng)),
            n => Quantified(['∀', '∃'][n as usize % 2], variable(rng), part(rng)),
        }
    }

    /// Replaces a term with no care for capture. Under a quantifier on `old` it mostly stops.
    pub fn replace(&self, old: &Term, new: &Term, rng: &mut Rng) -> Formula {
        let mut inside = |part: &Formula| Box::new(part.replace(old, new, &mut rng.fork()));
        match self {
            Predicate(terms) => Predicate(terms.iter().map(|t| t.replace(old, new)).collect()),
            Equal(s, t) => Equal(s.replace(old, new), t.replace(old, new)),
            Not(a) => Not(inside(a)),
            Binary(op, a, b) => Binary(*op, inside(a), inside(b)),
            Quantified(q, x, body) => {
                let replaced = Quantified(*q, *x, inside(body));
                if *old == Term::Variable(*x) && rng.u8(..4) > 0 { self.clone() } else { replaced }
            }
            _ => self.clone(),
        }
    }
}

/// An interpretation over the domain `0..size`, which has at most three things.
#[derive(Debug, Default)]
pub struct Structure {
    size: usize,
    /// A bit for each proposition.
    propositions: u32,
    /// A bit for each list of one or two things.
    predicates: u32,
    constant: usize,
    function: [usize; 3],
}

impl Structure {
    pub fn random(rng: &mut Rng) -> Structure {
        let size = if rng.u8(..4) == 0 { 3 } else { 2 };
        let (constant, function) = (rng.usize(..size), [(); 3].map(|()| rng.usize(..size)));
        Structure { size, propositions: rng.u32(..), predicates: rng.u32(..), constant, function }
    }

    /// Each row of the truth table.
    pub fn rows() -> impl Iterator<Item = Structure> {
        let rows = 0..1 << PROPOSITIONS.len();
        rows.map(|propositions| Structure { size: 1, propositions, ..Structure::default() })
    }

    /// Whether `Γ ⊢ A` is true for all values of its variables.
    pub fn satisfies(&self, context: &[Formula], goal: &Formula) -> bool {
        let n = self.size;
        let mut all = (0..n * n * n).map(|k| [k % n, k / n % n, k / n / n]);
        all.all(|values| !context.iter().all(|f| self.value(f, values)) || self.value(goal, values))
    }

    fn value(&self, formula: &Formula, values: [usize; 3]) -> bool {
        match formula {
            Truth(value) => *value,
            Proposition(index) => self.propositions >> index & 1 == 1,
            Predicate(terms) => {
                let bit = terms.iter().fold(1, |bit, term| bit * 3 + self.thing(term, values));
                self.predicates >> bit & 1 == 1
            }
            Equal(s, t) => self.thing(s, values) == self.thing(t, values),
            Not(a) => !self.value(a, values),
            Binary(op, a, b) => match (op, self.value(a, values), self.value(b, values)) {
                ('∧', a, b) => a && b,
                ('∨', a, b) => a || b,
                ('→', a, b) => !a || b,
                (_, a, b) => a == b,
            },
            Quantified(q, x, body) => {
                let holds = |thing| {
                    let mut values = values;
                    values[*x] = thing;
                    self.value(body, values)
                };
                if *q == '∀' { (0..self.size).all(holds) } else { (0..self.size).any(holds) }
            }
        }
    }

    fn thing(&self, term: &Term, values: [usize; 3]) -> usize {
        match term {
            Term::Variable(x) => values[*x],
            Term::Constant => self.constant,
            Term::Apply(inner) => self.function[self.thing(inner, values)],
        }
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Term::Variable(x) => f.write_str(VARIABLES[*x]),
            Term::Constant => f.write_str("c"),
            Term::Apply(inner) => write!(f, "f({inner})"),
        }
    }
}

/// With every parenthesis, so that precedence plays no part.
impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Truth(value) => write!(f, "{value}"),
            Proposition(index) => f.write_str(PROPOSITIONS[*index]),
            Predicate(terms) if terms.len() == 1 => write!(f, "P({})", terms[0]),
            Predicate(terms) => write!(f, "R({},{})", terms[0], terms[1]),
            Equal(s, t) => write!(f, "({s}={t})"),
            Not(a) => write!(f, "(¬{a})"),
            Binary(op, a, b) => write!(f, "({a}{op}{b})"),
            Quantified(q, x, body) => write!(f, "({q}{}.{body})", VARIABLES[*x]),
        }
    }
}
