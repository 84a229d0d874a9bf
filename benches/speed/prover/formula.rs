//! Formulas as the benchmark needs them: to disguise a problem, and to hand it to the E prover.

use fastrand::Rng;

/// The binary connectives from the loosest to the tightest, each with its spelling in TPTP.
const CONNECTIVES: [(&str, &str); 4] = [("↔", "<=>"), ("→", "=>"), ("∨", "|"), ("∧", "&")];

#[derive(Clone)]
pub struct Term {
    name: String,
    arguments: Vec<Term>,
}

#[derive(Clone)]
pub enum Formula {
    False,
    Atom(Term),
    Equal(Term, Term),
    Not(Box<Formula>),
    /// With an index into `CONNECTIVES`.
    Binary(usize, Box<Formula>, Box<Formula>),
    Quantified(char, String, Box<Formula>),
}

impl Term {
    fn random(rng: &mut Rng, names: &[String]) -> Term {
        if rng.u8(..8) == 0 {
            return Term { name: "f".to_owned(), arguments: vec![Term::random(rng, names)] };
        }
        let index = rng.usize(..names.len()).max(rng.usize(..names.len()));
        Term { name: names[index].clone(), arguments: Vec::new() }
    }

    fn renamed(&self) -> Term {
        Term {
            name: rename(&self.name),
            arguments: self.arguments.iter().map(Term::renamed).collect(),
        }
    }

    fn lap(&self) -> String {
        applied(self.name.clone(), self.arguments.iter().map(Term::lap).collect())
    }

    /// TPTP knows a variable by its capital, and wants one arity for each name.
    fn tptp(&self, kind: char, bound: &[&str]) -> String {
        if kind == 't' && self.arguments.is_empty() && bound.contains(&self.name.as_str()) {
            return format!("V{}", self.name);
        }
        let name = format!("{kind}{}{}", self.arguments.len(), self.name);
        applied(name, self.arguments.iter().map(|term| term.tptp('t', bound)).collect())
    }
}

fn applied(name: String, arguments: Vec<String>) -> String {
    if arguments.is_empty() { name } else { format!("{name}({})", arguments.join(",")) }
}

/// A name that sorts differently among the others.
fn rename(name: &str) -> String {
    let digits: String = name.bytes().rev().map(|byte| format!("{:03}", 255 - byte)).collect();
    format!("n{digits}")
}

impl Formula {
    /// `names` are the terms that it may use, of which there is at least one.
    pub fn random(rng: &mut Rng, depth: usize, names: &mut Vec<String>) -> Formula {
        if depth == 0 {
            let first = Term::random(rng, names);
            let second = Term::random(rng, names);
            return match rng.u8(..6) {
                0 => Formula::Equal(first, second),
                1 | 2 => {
                    Formula::Atom(Term { name: "R".to_owned(), arguments: vec![first, second] })
                }
                _ => Formula::Atom(Term { name: "P".to_owned(), arguments: vec![first] }),
            };
        }
        match rng.usize(..9) {
            0 => Formula::Not(Formula::random(rng, depth - 1, names).into()),
            choice @ 1..=4 => {
                let left = Formula::random(rng, depth - 1, names);
                let right = Formula::random(rng, depth - 1, names);
                Formula::Binary(choice - 1, left.into(), right.into())
            }
            choice => {
                let variable = format!("x{}", rng.u8(..3));
                names.push(variable.clone());
                let body = Formula::random(rng, depth - 1, names);
                names.pop();
                Formula::Quantified(['∀', '∃'][choice % 2], variable, body.into())
            }
        }
    }

    /// The same problem with other names, and with the operands of `∧`, `∨`, `↔` and `=` swapped.
    pub fn disguised(&self) -> Formula {
        match self {
            Formula::False => Formula::False,
            Formula::Atom(atom) => Formula::Atom(atom.renamed()),
            Formula::Equal(left, right) => Formula::Equal(right.renamed(), left.renamed()),
            Formula::Not(operand) => Formula::Not(operand.disguised().into()),
            Formula::Binary(1, left, right) => {
                Formula::Binary(1, left.disguised().into(), right.disguised().into())
            }
            Formula::Binary(connective, left, right) => {
                Formula::Binary(*connective, right.disguised().into(), left.disguised().into())
            }
            Formula::Quantified(quantifier, variable, body) => {
                Formula::Quantified(*quantifier, rename(variable), body.disguised().into())
            }
        }
    }

    pub fn lap(&self) -> String {
        match self {
            Formula::False => "false".to_owned(),
            Formula::Atom(atom) => atom.lap(),
            Formula::Equal(left, right) => format!("({} = {})", left.lap(), right.lap()),
            Formula::Not(operand) => format!("¬{}", operand.lap()),
            Formula::Binary(connective, left, right) => {
                format!("({} {} {})", left.lap(), CONNECTIVES[*connective].0, right.lap())
            }
            Formula::Quantified(quantifier, variable, body) => {
                format!("({quantifier}{variable}. {})", body.lap())
            }
        }
    }

    pub fn tptp(&self, bound: &[&str]) -> String {
        match self {
            Formula::False => "$false".to_owned(),
            Formula::Atom(atom) => atom.tptp('p', bound),
            Formula::Equal(left, right) => {
                format!("({} = {})", left.tptp('t', bound), right.tptp('t', bound))
            }
            Formula::Not(operand) => format!("(~ {})", operand.tptp(bound)),
            Formula::Binary(connective, left, right) => {
                format!(
                    "({} {} {})",
                    left.tptp(bound),
                    CONNECTIVES[*connective].1,
                    right.tptp(bound)
                )
            }
            Formula::Quantified(quantifier, variable, body) => {
                let sign = if *quantifier == '∀' { '!' } else { '?' };
                let bound = [bound, &[variable.as_str()]].concat();
                format!("({sign} [V{variable}] : {})", body.tptp(&bound))
            }
        }
    }

    /// Reads a formula or a sequent. Constants become free variables, which means the same.
    pub fn read(text: &str) -> Formula {
        let mut text = text.rsplit(';').next().unwrap().to_owned();
        #[rustfmt::skip]
        let spellings = [
            ("|-", "⊢"), ("<->", "↔"), ("->", "→"), ("&", "∧"), ("|", "∨"), ("!=", "≠"), ("!", "¬"),
            ("forall", "∀"), ("exists", "∃"),
        ];
        for (typed, sign) in spellings {
            text = text.replace(typed, sign);
        }
        let mut spaced = String::new();
        for character in text.chars() {
            if character.is_alphanumeric() || character == '_' {
                spaced.push(character);
            } else {
                spaced += &format!(" {character} ");
            }
        }
        let mut tokens = Tokens(spaced.split_whitespace().rev().collect());
        let formula = tokens.sequent();
        assert!(tokens.0.is_empty(), "cannot read {text}");
        formula
    }
}

/// What is left to read, backwards.
struct Tokens<'a>(Vec<&'a str>);

impl Tokens<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.0.pop_if(|next| *next == token).is_some()
    }

    fn sequent(&mut self) -> Formula {
        if self.take("⊢") {
            return self.binary(0);
        }
        let first = self.binary(0);
        if self.take(",") || !self.0.is_empty() {
            return Formula::Binary(1, first.into(), self.sequent().into());
        }
        first
    }

    fn binary(&mut self, level: usize) -> Formula {
        if level == CONNECTIVES.len() {
            return self.unary();
        }
        let left = self.binary(level + 1);
        if self.take(CONNECTIVES[level].0) {
            return Formula::Binary(level, left.into(), self.binary(level).into());
        }
        left
    }

    fn unary(&mut self) -> Formula {
        for quantifier in ['∀', '∃'] {
            if self.take(&quantifier.to_string()) {
                let variable = self.0.pop().unwrap().to_owned();
                assert!(self.take("."));
                return Formula::Quantified(quantifier, variable, self.binary(0).into());
            }
        }
        if self.take("¬") {
            return Formula::Not(self.unary().into());
        }
        if self.take("false") {
            return Formula::False;
        }
        if self.take("(") {
            let inner = self.binary(0);
            assert!(self.take(")"));
            return inner;
        }
        let term = self.term();
        if self.take("=") {
            return Formula::Equal(term, self.term());
        }
        if self.take("≠") {
            return Formula::Not(Formula::Equal(term, self.term()).into());
        }
        Formula::Atom(term)
    }

    fn term(&mut self) -> Term {
        let name = self.0.pop().unwrap().to_owned();
        let mut arguments = Vec::new();
        if self.take("(") {
            while !self.take(")") {
                arguments.push(self.term());
                self.take(",");
            }
        }
        Term { name, arguments }
    }
}
