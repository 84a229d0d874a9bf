//! The rules of the Fitch systems: cases as data, and soundness on random proofs.

use fastrand::Rng;

use crate::cases::{self, Transcript};
use crate::random::{Formula, Structure, Term, variable};

const SYSTEMS: [&str; 4] = ["fitch", "forallx", "lpl", "huth-ryan"];

fn check(system: &str, proof: &str) -> Result<String, Vec<lap_doc::Diagnostic>> {
    lap_doc::render(&format!("system={system} hidden"), proof)
}

fn transcript(system: &str, proof: &str) -> Transcript {
    check(system, proof)
        .map(|_| "checked".to_owned())
        .map_err(|errors| cases::describe(proof, &errors))
}

#[test]
fn each_use_of_a_rule_gets_its_verdict() {
    for system in SYSTEMS {
        cases::run(system, |proof| transcript(system, proof));
    }
}

#[test]
fn a_row_of_two_dashes_counts_as_a_line() {
    let proof = "  A :AS\n--\n  B :AS\nA -> A :->I 1-1\nB -> B :->I 3-3\nB :R 3\n";
    let errors = check("forallx", proof).unwrap_err();
    assert_eq!(errors.iter().map(|error| error.step()).collect::<Vec<_>>(), [Some(6)]);
    assert!(errors[0].message().contains("has closed after line 3"), "{}", errors[0]);
}

#[test]
fn no_line_goes_unread_behind_an_end_mark() {
    assert!(check("forallx", "A :PR\nA :R 1\n<END>\n# a comment\n").is_ok());
    for proof in ["A :PR\n<END>\nB :R 1\n", "A :PR\n  <END> B :R 1\n"] {
        let errors = check("forallx", proof).unwrap_err();
        assert_eq!(errors[0].message(), "there is more text after `<END>`", "{proof}");
    }
}

/// The names that the four systems have for each move of the generator.
#[rustfmt::skip]
const NAMES: [[&str; 4]; 16] = [
    ["Reit", "R", "Reit", "copy"],
    ["I∧", "∧I", "∧ Intro", "∧i"],
    ["E∧1", "∧E", "∧ Elim", "∧e1"],
    ["I∨1", "∨I", "∨ Intro", "∨i1"],
    ["E∨", "∨E", "∨ Elim", "∨e"],
    ["I→", "→I", "→ Intro", "→i"],
    ["E→", "→E", "→ Elim", "→e"],
    ["I¬", "¬I", "¬ Intro", "¬i"],
    ["E¬", "¬E", "⊥ Intro", "¬e"],
    ["EFQ", "X", "⊥ Elim", "⊥e"],
    ["I∀", "∀I", "∀ Intro", "∀i"],
    ["E∀", "∀E", "∀ Elim", "∀e"],
    ["I∃", "∃I", "∃ Intro", "∃i"],
    ["E∃", "∃E", "∃ Elim", "∃e"],
    ["E=", "=E", "= Elim", "=e"],
    ["DS", "DS", "Taut Con", "MT"],
];

/// A proof that grows by lines which ignore every scope and side condition.
#[derive(Clone)]
struct Draft {
    system: usize,
    premises: Vec<Formula>,
    text: String,
    /// The depth and the formula of each line.
    lines: Vec<(usize, Formula)>,
    /// The first line of each subproof.
    starts: Vec<usize>,
}

impl Draft {
    fn new(system: usize, rng: &mut Rng) -> Draft {
        let premises: Vec<_> =
            (0..rng.usize(1..4)).map(|_| Formula::random(rng, 2, true)).collect();
        let mut draft = Draft {
            system,
            premises: premises.clone(),
            text: String::new(),
            lines: Vec::new(),
            starts: Vec::new(),
        };
        for premise in premises {
            draft.push(0, "", premise, "Premise");
        }
        draft
    }

    fn depth(&self) -> usize {
        self.lines.last().unwrap().0
    }

    fn push(&mut self, depth: usize, fresh: &str, formula: Formula, justification: &str) {
        let written = self.write(&formula, &mut Vec::new());
        let bars = "| ".repeat(depth + 1);
        self.text += &format!("{} {bars}{fresh}{written}  {justification}\n", self.lines.len() + 1);
        self.lines.push((depth, formula));
    }

    fn name(&self, term: &Term, bound: &[usize]) -> String {
        match term {
            Term::Variable(x) if self.system == 1 && !bound.contains(x) => {
                ["a", "b", "d"][*x].to_owned()
            }
            Term::Apply(inner) => format!("f({})", self.name(inner, bound)),
            _ => term.to_string(),
        }
    }

    fn write(&self, formula: &Formula, bound: &mut Vec<usize>) -> String {
        match formula {
            _ if self.system == 0 => formula.to_string(),
            Formula::Truth(value) => if *value { "¬⊥" } else { "⊥" }.to_owned(),
            Formula::Proposition(index) => ["A", "B", "C", "D"][*index].to_owned(),
            Formula::Predicate(terms) => {
                let names: Vec<_> = terms.iter().map(|term| self.name(term, bound)).collect();
                format!("{}({})", ["P", "R"][terms.len() - 1], names.join(","))
            }
            Formula::Equal(s, t) => format!("{}={}", self.name(s, bound), self.name(t, bound)),
            Formula::Not(a) => format!("¬{}", self.write(a, bound)),
            Formula::Binary(op, a, b) => {
                format!("({} {op} {})", self.write(a, bound), self.write(b, bound))
            }
            Formula::Quantified(q, x, body) => {
                bound.push(*x);
                let body = self.write(body, bound);
                bound.pop();
                format!("{q}{} {body}", Term::Variable(*x))
            }
        }
    }

    /// The number and the formula of an earlier line, most often a late one.
    fn any_line(&self, rng: &mut Rng) -> (usize, Formula) {
        let index = rng.usize(..self.lines.len()).max(rng.usize(..self.lines.len()));
        (index + 1, self.lines[index].1.clone())
    }

    /// The range, the assumption and the last formula of a subproof, most often the last one.
    fn any_subproof(&self, rng: &mut Rng) -> Option<(String, Formula, Formula)> {
        let first = *self.starts.iter().rev().nth(rng.usize(..3) / 2)?;
        let depth = self.lines[first].0;
        let ends = (first + 1..self.lines.len()).find(|&at| {
            self.lines[at].0 < depth || self.lines[at].0 == depth && self.starts.contains(&at)
        });
        let last = ends.unwrap_or(self.lines.len()) - 1;
        Some((
            format!("{}-{}", first + 1, last + 1),
            self.lines[first].1.clone(),
            self.lines[last].1.clone(),
        ))
    }

    fn assume(&mut self, rng: &mut Rng) {
        let name = Term::Variable(variable(rng));
        let mut fresh = String::new();
        let formula = match self.any_line(rng).1 {
            Formula::Quantified(_, x, body) => {
                fresh = if self.system >= 2 { format!("[{name}] ") } else { fresh };
                body.replace(&Term::Variable(x), &name, rng)
            }
            Formula::Binary(_, left, right) => *if rng.bool() { left } else { right },
            Formula::Not(formula) => *formula,
            _ => Formula::random(rng, 1, true),
        };
        self.starts.push(self.lines.len());
        self.push((self.depth() + rng.usize(..4).min(1)).max(1), &fresh, formula, "Assumption");
    }

    fn infer(&mut self, rng: &mut Rng) -> Option<()> {
        let rule = rng.usize(..NAMES.len());
        let (i, a) = self.any_line(rng);
        let (j, b) = self.any_line(rng);
        let subproof = self.any_subproof(rng);
        let x = variable(rng);
        let name = Term::Variable(variable(rng));
        let (formula, citations) = match (rule, a.clone()) {
            (0, _) => (a, format!("{i}")),
            (1, _) => (Formula::Binary('∧', a.into(), b.into()), format!("{i}, {j}")),
            (2, Formula::Binary(_, left, _)) => (*left, format!("{i}")),
            (3, _) => (Formula::Binary('∨', a.into(), b.into()), format!("{i}")),
            (4, _) => {
                let (other, _, _) = self.any_subproof(rng)?;
                subproof.map(|(range, _, last)| (last, format!("{i}, {other}, {range}")))?
            }
            (5, _) => subproof.map(|(range, first, last)| {
                (Formula::Binary('→', first.into(), last.into()), range)
            })?,
            (6 | 15, Formula::Binary(_, _, right)) => (*right, format!("{i}, {j}")),
            (7, _) => subproof.map(|(range, first, _)| (Formula::Not(first.into()), range))?,
            (8, _) => (Formula::Truth(false), format!("{i}, {j}")),
            (9, _) => (b, format!("{i}")),
            (10, _) if self.system >= 2 => {
                let (range, first, last) = subproof?;
                let body = Formula::Binary('→', first.into(), last.into()).replace(
                    &name,
                    &Term::Variable(x),
                    rng,
                );
                (Formula::Quantified('∀', x, body.into()), range)
            }
            (10 | 12, _) => {
                let body = a.replace(&name, &Term::Variable(x), rng);
                (
                    Formula::Quantified(if rule == 10 { '∀' } else { '∃' }, x, body.into()),
                    format!("{i}"),
                )
            }
            (11, Formula::Quantified(_, x, body)) => {
                (body.replace(&Term::Variable(x), &Term::random(rng), rng), format!("{i}"))
            }
            (13, _) => subproof.map(|(range, _, last)| (last, format!("{i}, {range}")))?,
            (14, Formula::Equal(s, t)) => (b.replace(&s, &t, rng), format!("{i}, {j}")),
            _ => return None,
        };
        let closes = citations.contains('-') != (rng.u8(..8) == 0);
        let rule = if rng.u8(..10) == 0 { rng.usize(..NAMES.len()) } else { rule };
        let justification = format!("{} {citations}", NAMES[rule][self.system]);
        self.push(self.depth().saturating_sub(usize::from(closes)), "", formula, &justification);
        Some(())
    }
}

#[test]
fn whatever_is_accepted_is_true_in_small_structures_and_survives_formatting() {
    for (index, system) in SYSTEMS.into_iter().enumerate() {
        let mut rng = Rng::with_seed(index as u64);
        let mut accepted = 0;
        let mut refused = 0;
        for _ in 0..12 {
            let mut draft = Draft::new(index, &mut rng);
            for _ in 0..70 {
                let mut longer = draft.clone();
                if rng.u8(..12) == 0 && draft.depth() < 2 {
                    longer.assume(&mut rng);
                } else if longer.infer(&mut rng).is_none() || longer.text.len() > 1_200 {
                    continue;
                }
                let verdict = check(system, &longer.text);
                if rng.u8(..10) == 0 {
                    let formatted = lap_doc::run(&["fmt", "-system", system, "-f", &longer.text]);
                    let again = formatted.map(|text| check(system, &text).is_ok());
                    assert_eq!(again.unwrap_or(false), verdict.is_ok(), "{}", longer.text);
                }
                match verdict {
                    Ok(_) => {
                        let conclusion = &longer.lines.last().unwrap().1;
                        let holds = (0..40).all(|_| {
                            Structure::random(&mut rng).satisfies(&longer.premises, conclusion)
                        });
                        assert!(holds, "{system} accepts an invalid proof:\n{}", longer.text);
                        accepted += 1;
                    }
                    Err(errors)
                        if errors
                            .iter()
                            .all(|error| error.message().contains("ends inside the")) => {}
                    Err(_) => {
                        refused += 1;
                        continue;
                    }
                }
                draft = longer;
            }
        }
        assert!(accepted > 25 && refused > 25, "{system}: {accepted} accepted, {refused} refused");
    }
}

#[test]
fn a_new_book_builds_in_each_system() {
    for system in SYSTEMS {
        let project = crate::harness::Project::new(&[]);
        assert_eq!(project.run(&["init", "--system", system]).status, 0);
        crate::harness::assert_has(&project.build().read("book/proofs.html"), "lap-fitch");
    }
}
