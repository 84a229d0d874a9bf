//! Whatever the kernel accepts is true. Steps are made backwards from their conclusions, with no
//! regard for side conditions, and many are then damaged.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::random::Formula::{self, Binary, Equal, Not, Quantified, Truth};
use crate::random::{Structure, Term, variable};

const RULES: [&str; 18] = [
    "Ax", "I∧", "E∧1", "E∧2", "I∨1", "I∨2", "E∨", "I→", "E→", "I¬", "E¬", "RAA", "I∀", "E∀", "I∃",
    "E∃", "I=", "E=",
];

#[derive(Clone)]
struct Step {
    context: Vec<Formula>,
    goal: Formula,
    rule: &'static str,
    /// Positions in the derivation, which are also the labels.
    cites: Vec<usize>,
}

struct Maker {
    rng: Rng,
    first_order: bool,
    steps: Vec<Step>,
    /// What the leaves of the derivation need, which every step will assume.
    needed: Vec<Formula>,
}

fn binary(op: char, a: &Formula, b: &Formula) -> Formula {
    Binary(op, a.clone().into(), b.clone().into())
}

impl Maker {
    fn new(seed: u64, first_order: bool) -> Maker {
        Maker { rng: Rng::with_seed(seed), first_order, steps: Vec::new(), needed: Vec::new() }
    }

    fn formula(&mut self) -> Formula {
        let depth = self.rng.u32(..3);
        Formula::random(&mut self.rng, depth, self.first_order)
    }

    /// For each premise that would give `goal` by the rule, what it assumes and what it proves.
    fn premises(&mut self, rule: &str, goal: &Formula) -> Option<Vec<(Option<Formula>, Formula)>> {
        let (a, b, c) = (self.formula(), self.formula(), goal.clone());
        let rng = &mut self.rng;
        let (x, term) = (variable(rng), Term::random(rng));
        Some(match (rule, c.clone()) {
            ("I∧", Binary('∧', a, b)) => vec![(None, *a), (None, *b)],
            ("I∧", Binary('↔', a, b)) => {
                vec![(None, binary('→', &a, &b)), (None, binary('→', &b, &a))]
            }
            ("E∧1", _) => vec![(None, binary('∧', &c, &a))],
            ("E∧2", _) => vec![(None, binary('∧', &a, &c))],
            ("I∨1", Binary('∨', a, _)) | ("I∨2", Binary('∨', _, a)) => vec![(None, *a)],
            ("E∨", _) => vec![(None, binary('∨', &a, &b)), (Some(a), c.clone()), (Some(b), c)],
            ("I→", Binary('→', a, b)) => vec![(Some(*a), *b)],
            ("E→", _) => vec![(None, a.clone()), (None, binary('→', &a, &c))],
            ("I¬", Not(a)) => vec![(Some(*a), Truth(false))],
            ("E¬", _) => vec![(None, a.clone()), (None, Not(a.into()))],
            ("RAA", _) => vec![(Some(Not(c.into())), Truth(false))],
            ("I∀", Quantified('∀', x, body)) | ("I∃", Quantified('∃', x, body)) => {
                vec![(None, body.replace(&Term::Variable(x), &term, rng))]
            }
            ("E∀", _) if self.first_order => {
                vec![(None, Quantified('∀', x, c.replace(&term, &Term::Variable(x), rng).into()))]
            }
            ("E∃", _) if self.first_order => {
                let instance = a.replace(&Term::Variable(x), &term, rng);
                vec![(None, Quantified('∃', x, a.into())), (Some(instance), c)]
            }
            ("I=", Equal(..)) => Vec::new(),
            ("E=", _) if self.first_order => {
                // Both terms may be in the goal already, so that only some places change.
                let other = Term::random(rng);
                vec![
                    (None, Equal(other.clone(), term.clone())),
                    (None, c.replace(&term, &other, rng)),
                ]
            }
            _ => return None,
        })
    }

    fn push(
        &mut self,
        context: &[Formula],
        goal: Formula,
        rule: &'static str,
        cites: Vec<usize>,
    ) -> usize {
        self.steps.push(Step { context: context.to_vec(), goal, rule, cites });
        self.steps.len() - 1
    }

    /// One step by the rule, after steps that only state its premises.
    fn one_step(&mut self, rule: &'static str) {
        let mut context: Vec<_> = (0..self.rng.u8(..2)).map(|_| self.formula()).collect();
        let (goal, premises) = loop {
            let goal = self.formula();
            if rule == "Ax" {
                context.push(goal.clone());
                break (goal, Vec::new());
            } else if rule == "E∀" && self.rng.bool() {
                // Made forwards too, because going backwards seldom gives a capture.
                let (x, y) = (variable(&mut self.rng), variable(&mut self.rng));
                let body = Quantified('∃', y, goal.into());
                let instance =
                    body.replace(&Term::Variable(x), &Term::random(&mut self.rng), &mut self.rng);
                break (instance, vec![(None, Quantified('∀', x, body.into()))]);
            } else if let Some(premises) = self.premises(rule, &goal) {
                break (goal, premises);
            }
        };
        let cites = premises.into_iter().map(|(assumed, proved)| {
            self.push(&[&context, assumed.as_slice()].concat(), proved, "Ax", Vec::new())
        });
        let cites = cites.collect();
        self.push(&context, goal, rule, cites);
    }

    fn derive(&mut self, context: &[Formula], goal: Formula, depth: u32) -> usize {
        if matches!(&goal, Equal(s, t) if s == t) {
            return self.push(context, goal, "I=", Vec::new());
        } else if depth == 0 {
            return self.leaf(context, goal);
        }
        let (rule, premises) = loop {
            let rule = RULES[self.rng.usize(..RULES.len())];
            // A rule that suits any goal is mostly passed over, or it would crowd out the others.
            let wanted = rule.starts_with('I') || self.rng.u8(..5) == 0;
            if wanted && let Some(premises) = self.premises(rule, &goal) {
                break (rule, premises);
            }
        };
        let cites = premises.into_iter().map(|(assumed, proved)| {
            self.derive(&[context, assumed.as_slice()].concat(), proved, depth - 1)
        });
        let cites = cites.collect();
        self.push(context, goal, rule, cites)
    }

    /// Assumes the goal, or only that it follows from the latest assumption.
    fn leaf(&mut self, context: &[Formula], goal: Formula) -> usize {
        let Some(latest) = context.last() else {
            self.needed.push(goal.clone());
            return self.push(context, goal, "Ax", Vec::new());
        };
        let link = binary('→', latest, &goal);
        self.needed.push(link.clone());
        let cites = [latest.clone(), link].map(|f| self.push(context, f, "Ax", Vec::new()));
        self.push(context, goal, "E→", cites.into())
    }

    fn damage(&mut self) {
        let (other, rng) = (self.formula(), &mut self.rng);
        let at = rng.usize(..self.steps.len());
        let step = &mut self.steps[at];
        match (rng.u8(..8), step.goal.clone()) {
            (0, _) => step.context.push(other),
            (1, _) => drop(step.context.pop()),
            (2, _) => step.rule = RULES[rng.usize(..RULES.len())],
            (3, _) => rng.shuffle(&mut step.cites),
            (4, goal) => step.goal = goal.replace(&Term::random(rng), &Term::random(rng), rng),
            (5, Binary(_, a, b)) => step.goal = Binary(['∧', '∨', '→'][rng.usize(..3)], a, b),
            (5, Quantified(q, x, a)) => {
                step.goal = Quantified(if q == '∀' { '∃' } else { '∀' }, x, a)
            }
            _ => step.goal = other,
        }
    }

    fn text(&self) -> String {
        let lines = self.steps.iter().enumerate().map(|(label, step)| {
            let context: Vec<_> = step.context.iter().map(Formula::to_string).collect();
            let cites: Vec<_> = step.cites.iter().map(usize::to_string).collect();
            format!(
                "{label}. {} ⊢ {} ({}) {}.\n",
                context.join(","),
                step.goal,
                step.rule,
                cites.join(",")
            )
        });
        format!("const c;\n{}", lines.collect::<String>())
    }

    /// The positions of the steps that the kernel refuses.
    fn refused(&self) -> Vec<usize> {
        let errors = lap_doc::check(&self.text()).err().unwrap_or_default();
        assert!(errors.iter().all(|error| error.code() == "rule-violation"), "{errors:?}");
        errors.iter().map(|error| error.step().unwrap() as usize).collect()
    }

    /// In each structure where the steps at `given` are true, so is the last step.
    fn assert_follows(&mut self, given: &[usize]) {
        let mut structures: Vec<_> = Structure::rows().collect();
        if self.first_order {
            structures.extend((0..24).map(|_| Structure::random(&mut self.rng)));
        }
        for structure in structures {
            let holds =
                |at: usize| structure.satisfies(&self.steps[at].context, &self.steps[at].goal);
            let sound = holds(self.steps.len() - 1) || !given.iter().all(|&at| holds(at));
            assert!(sound, "{}is accepted, but fails in {structure:?}", self.text());
        }
    }
}

/// How often each rule was accepted and how often refused, so that a test cannot pass idly.
#[derive(Default)]
struct Tally(BTreeMap<(&'static str, bool), u32>);

impl Tally {
    fn add(&mut self, rule: &'static str, accepted: bool) {
        *self.0.entry((rule, accepted)).or_default() += 1;
    }

    fn assert_at_least(&self, times: u32) {
        for key in RULES.into_iter().flat_map(|rule| [(rule, true), (rule, false)]) {
            assert!(self.0.get(&key).is_some_and(|&n| n >= times), "{key:?} is rare: {:?}", self.0);
        }
    }
}

#[test]
fn an_accepted_step_keeps_the_truth_of_its_premises() {
    let mut tally = Tally::default();
    for rule in RULES {
        let first_order = rule.ends_with(['∀', '∃', '=']);
        for seed in 0..if first_order { 1500 } else { 250 } {
            let mut maker = Maker::new(seed, first_order || seed % 3 == 0);
            maker.one_step(rule);
            if maker.rng.u8(..3) < if first_order { 1 } else { 2 } {
                maker.damage();
            }
            let last = maker.steps.len() - 1;
            let accepted = !maker.refused().contains(&last);
            tally.add(maker.steps[last].rule, accepted);
            if accepted {
                maker.assert_follows(&maker.steps[last].cites.clone());
            }
        }
    }
    tally.assert_at_least(50);
}

#[test]
fn an_accepted_derivation_is_true() {
    let mut tally = Tally::default();
    for seed in 0..2000 {
        let mut maker = Maker::new(seed, seed % 2 == 0);
        let depth = if seed % 8 == 0 { 0 } else { 2 };
        let goal = Formula::random(&mut maker.rng, depth, maker.first_order);
        maker.derive(&[], goal, 1 + seed as u32 / 2 % 2);
        for step in &mut maker.steps {
            step.context.splice(..0, maker.needed.clone());
        }
        if maker.rng.bool() {
            maker.damage();
        }
        let refused = maker.refused();
        refused.iter().for_each(|&at| tally.add(maker.steps[at].rule, false));
        if refused.is_empty() {
            maker.steps.iter().for_each(|step| tally.add(step.rule, true));
            maker.assert_follows(&[]);
        }
    }
    tally.assert_at_least(10);
}
