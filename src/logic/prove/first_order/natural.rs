//! Looks for the proof that a person would write.
//!
//! The goal is taken apart by introduction rules, and each `∃` is opened early. What is left is
//! tried with more and more guesses in a row, first without `RAA` and then with it. A goal that is
//! too hard for that is refuted by instantiation.

use super::branch::{Branch, BranchFact};
use super::refutation::prove_by_refutation;
use super::terms::{KnownTerms, collect_ground_terms};
use super::writer::SketchWriter;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Node, Quantifier, Sequent, Store, Term, TermNode};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::kernel::Rule;
use crate::logic::prove::prover::SketchResult;
use crate::logic::prove::sketch::SketchId;

/// The steps that guessing may take on one goal, without `RAA` and again with it.
const GUESSING_STEPS: u64 = 400_000;

/// How the goals that no safe rule fits are to be proved.
#[derive(Clone, Copy)]
enum HardGoalStrategy {
    /// With at most so many guesses in a row.
    Guesses(u32),
    /// In whatever way it takes, since the goal is known to follow.
    Whatever,
}

/// A proof, unless this way does not lead to one.
type ProofAttempt = SketchResult<Option<SketchId>>;

/// Proves a sequent that is known to be valid.
pub(super) fn prove_naturally(
    writer: &mut SketchWriter,
    sequent: &Sequent,
    budget: &mut Budget,
) -> ProofAttempt {
    let mut branch = Branch::new(writer, budget.clone());
    let found = branch.prove_sequent(sequent);
    *budget = branch.budget;
    found
}

impl Branch<'_, '_> {
    fn prove_sequent(&mut self, sequent: &Sequent) -> ProofAttempt {
        for &assumption in sequent.context.formulas() {
            self.assume(assumption)?;
        }
        self.prove(sequent.succedent, HardGoalStrategy::Whatever)
    }

    fn prove(&mut self, goal: Formula, strategy: HardGoalStrategy) -> ProofAttempt {
        self.prove_under(None, goal, strategy)
    }

    /// Proves a goal, perhaps with one more assumption, and forgets what was learned on the way.
    fn prove_under(
        &mut self,
        assumed: Option<Formula>,
        goal: Formula,
        strategy: HardGoalStrategy,
    ) -> ProofAttempt {
        let mark = self.mark();
        if let Some(assumed) = assumed {
            self.assume(assumed)?;
        }
        self.note_terms(goal);
        let found = with_stack(|| self.apply_safe_rule(goal, strategy));
        self.go_back(mark);
        found
    }

    /// Applies a rule that loses nothing, if there is one.
    fn apply_safe_rule(&mut self, goal: Formula, strategy: HardGoalStrategy) -> ProofAttempt {
        self.budget.spend(10 + self.facts.len() as u64)?;
        self.writer.pay(&mut self.budget)?;
        if let Some(found) = self.at_once(goal) {
            return Ok(Some(found));
        }
        let falsum = self.writer.falsum();
        let (rule, parts) = match self.writer.store.unfold(goal) {
            Node::Binary(Connective::And, a, b) => (Rule::AndIntro, vec![(None, a), (None, b)]),
            Node::Binary(Connective::Implies, a, b) => (Rule::ImpliesIntro, vec![(Some(a), b)]),
            Node::Not(a) => (Rule::NotIntro, vec![(Some(a), falsum)]),
            Node::Quantified(Quantifier::Forall, ..) => {
                (Rule::ForallIntro, vec![(None, self.fresh_instance(goal))])
            }
            _ => {
                return match (self.unopened_existential(), strategy) {
                    (Some(fact), _) => self.open(fact, goal, strategy),
                    (None, HardGoalStrategy::Guesses(guesses)) => self.guess(goal, guesses),
                    (None, HardGoalStrategy::Whatever) => self.prove_somehow(goal),
                };
            }
        };
        if let HardGoalStrategy::Whatever = strategy
            && let Some(found) = self.by_elimination(goal)
        {
            return Ok(Some(found));
        }
        // Both halves of a conjunction can use one witness.
        if rule == Rule::AndIntro
            && let Some(fact) = self.unopened_existential()
        {
            return self.open(fact, goal, strategy);
        }
        let mut premises = Vec::new();
        for (assumed, part) in parts {
            let Some(proof) = self.prove_under(assumed, part, strategy)? else { return Ok(None) };
            premises.push((assumed, proof));
        }
        Ok(Some(self.writer.sketches.add(self.writer.store, rule, goal, &premises)))
    }

    /// The goal as it stands, if eliminations give it, which is shorter than taking it apart.
    fn by_elimination(&mut self, goal: Formula) -> Option<SketchId> {
        if self.terms.is_empty() {
            return None;
        }
        self.within(GUESSING_STEPS / 20, |branch| {
            branch.instantiate_all()?;
            Ok(branch.known(goal))
        })
    }

    /// Runs a search that gives up after some steps, and restores the branch.
    fn within(
        &mut self,
        steps: u64,
        search: impl FnOnce(&mut Self) -> ProofAttempt,
    ) -> Option<SketchId> {
        let mark = self.mark();
        let steps = steps.min(self.budget.remaining().ok()?);
        let whole = std::mem::replace(&mut self.budget, Budget::new(steps, TraceDetail::Off));
        let found = search(self);
        let spent = steps - self.budget.remaining().unwrap_or(0);
        self.budget = whole;
        self.budget.spend(spent).ok()?;
        self.go_back(mark);
        self.path.clear();
        found.ok()?
    }

    fn unopened_existential(&mut self) -> Option<BranchFact> {
        for index in 0..self.facts.len() {
            let fact = self.facts[index];
            if matches!(fact.node, Node::Quantified(..))
                && !fact.speculative
                && self.is_unopened(fact)
            {
                return Some(fact);
            }
        }
        None
    }

    /// `E∨` or `E∃` on a fact, unless a case does without its assumption.
    fn open(
        &mut self,
        fact: BranchFact,
        goal: Formula,
        strategy: HardGoalStrategy,
    ) -> ProofAttempt {
        let (rule, assumptions) = match fact.node {
            Node::Binary(_, left, right) => (Rule::OrElim, vec![left, right]),
            _ => (Rule::ExistsElim, vec![self.fresh_instance(self.writer.formula(fact.proof))]),
        };
        let mut cases = Vec::new();
        for assumed in assumptions {
            match self.prove_under(Some(assumed), goal, strategy)? {
                Some(case) if self.writer.needs(case, assumed) => cases.push((assumed, case)),
                other => return Ok(other),
            }
        }
        Ok(Some(self.writer.by_cases(rule, goal, fact.proof, &cases)))
    }

    fn prove_somehow(&mut self, goal: Formula) -> ProofAttempt {
        for classical in [false, true] {
            self.classical = classical;
            if let Some(found) = self.within(GUESSING_STEPS, |branch| branch.deepen(goal)) {
                return Ok(Some(found));
            }
        }
        for index in 0..self.facts.len() {
            let fact = self.facts[index];
            if self.is_unopened(fact) {
                return self.open(fact, goal, HardGoalStrategy::Whatever);
            }
        }
        prove_by_refutation(self.writer, &self.assumptions, goal, &mut self.budget)
    }

    fn deepen(&mut self, goal: Formula) -> ProofAttempt {
        let mut guesses = 0;
        loop {
            self.cut_short = false;
            let found = self.prove(goal, HardGoalStrategy::Guesses(guesses))?;
            if found.is_some() || !self.cut_short {
                return Ok(found);
            }
            guesses += 1;
        }
    }

    /// Proves a goal that cannot be taken apart without a choice.
    fn guess(&mut self, goal: Formula, guesses: u32) -> ProofAttempt {
        self.instantiate_all()?;
        if let Some(found) = self.at_once(goal) {
            return Ok(Some(found));
        }
        let here = (self.writer.store.meaning(goal), self.facts.len());
        if self.path.contains(&here) {
            return Ok(None);
        }
        if guesses == 0 {
            self.cut_short = true;
            return Ok(None);
        }
        self.path.push(here);
        let found = self.try_each_guess(goal, HardGoalStrategy::Guesses(guesses - 1));
        self.path.pop();
        found
    }

    fn try_each_guess(&mut self, goal: Formula, strategy: HardGoalStrategy) -> ProofAttempt {
        for (rule, premise) in self.introductions(goal)? {
            if let Some(proof) = self.prove(premise, strategy)? {
                return Ok(Some(self.writer.infer(rule, goal, &[proof])));
            }
        }
        // An equation is tried as it stands before any is turned round.
        for index in 0..self.facts.len() {
            if let Some(found) = self.use_equation(self.facts[index], false, goal, strategy)? {
                return Ok(Some(found));
            }
        }
        for index in 0..self.facts.len() {
            if let Some(found) = self.use_fact(self.facts[index], goal, strategy)? {
                return Ok(Some(found));
            }
        }
        let denial = self.writer.store.not(goal);
        let falsum = self.writer.falsum();
        if self.classical
            && goal != falsum
            && self.known(denial).is_none()
            && let Some(absurd) = self.prove_under(Some(denial), falsum, strategy)?
        {
            return Ok(Some(self.writer.by_contradiction(goal, absurd)));
        }
        Ok(None)
    }

    /// The premises from which `I∨` or `I∃` gives the goal, those that are known first.
    fn introductions(&mut self, goal: Formula) -> SketchResult<Vec<(Rule, Formula)>> {
        let mut options = Vec::new();
        match self.writer.store.node(goal) {
            Node::Binary(Connective::Or, left, right) => {
                options.extend([(Rule::OrIntro1, left), (Rule::OrIntro2, right)]);
            }
            Node::Quantified(Quantifier::Exists, ..) => {
                self.budget.spend(self.facts.len() as u64)?;
                let mut terms: KnownTerms = self.terms.clone();
                for (&formula, fact) in &self.facts {
                    if let Node::Atom(..) = fact.node {
                        collect_ground_terms(self.writer.store, formula, &mut terms);
                    }
                }
                for term in terms {
                    options.extend(self.instance(goal, term).map(|it| (Rule::ExistsIntro, it)));
                }
            }
            _ => {}
        }
        options.sort_by_key(|&(_, premise)| self.known(premise).is_none());
        Ok(options)
    }

    /// Tries the elimination rule of a fact.
    fn use_fact(
        &mut self,
        fact: BranchFact,
        goal: Formula,
        strategy: HardGoalStrategy,
    ) -> ProofAttempt {
        match fact.node {
            Node::Not(operand) if self.is_worth_contradicting() => {
                let Some(proof) = self.prove(operand, strategy)? else { return Ok(None) };
                Ok(Some(self.writer.infer(Rule::NotElim, goal, &[proof, fact.proof])))
            }
            Node::Binary(Connective::Implies, antecedent, consequent)
                if self.may_help(consequent, goal) =>
            {
                let Some(minor) = self.prove(antecedent, strategy)? else { return Ok(None) };
                let proof = self.writer.infer(Rule::ImpliesElim, consequent, &[minor, fact.proof]);
                let mark = self.mark();
                self.learn(proof, false)?;
                let found = self.prove(goal, strategy);
                self.go_back(mark);
                found
            }
            Node::Atom(..) => self.use_equation(fact, true, goal, strategy),
            _ if self.is_unopened(fact) => self.open(fact, goal, strategy),
            _ => Ok(None),
        }
    }

    /// Whether to look for a contradiction. One that needs nothing assumed since an earlier goal
    /// on the path would have done for that goal.
    fn is_worth_contradicting(&self) -> bool {
        match self.path[..] {
            [.., (_, earlier), (_, latest)] => earlier < latest,
            _ => true,
        }
    }

    /// Whether eliminations could lead from a new fact to the goal, to cases or to a contradiction.
    fn may_help(&mut self, formula: Formula, goal: Formula) -> bool {
        // The next charge notices a budget that this overspends.
        if self.budget.spend(2).is_err() || self.known(formula).is_some() {
            return false;
        }
        with_stack(|| match self.writer.store.unfold(formula) {
            Node::Binary(Connective::And, a, b) => self.may_help(a, goal) || self.may_help(b, goal),
            Node::Binary(Connective::Implies, _, consequent) => self.may_help(consequent, goal),
            Node::Atom(..) => match self.writer.store.sides(formula) {
                Some((left, right)) => left != right,
                None => formula == goal || self.has_equation(),
            },
            _ => true,
        })
    }

    fn has_equation(&mut self) -> bool {
        self.writer.sketches.work += self.facts.len() as u64;
        self.facts.keys().any(|&fact| self.writer.store.sides(fact).is_some_and(|(s, t)| s != t))
    }

    /// `E=`, if the fact is an equation and the goal is an atom with one of its sides.
    fn use_equation(
        &mut self,
        fact: BranchFact,
        reversed: bool,
        goal: Formula,
        strategy: HardGoalStrategy,
    ) -> ProofAttempt {
        let store = &*self.writer.store;
        let Node::Atom(predicate, list) = store.node(goal) else { return Ok(None) };
        let (old, new) = match store.sides(self.writer.formula(fact.proof)) {
            Some((left, right)) if left == right => return Ok(None),
            Some((left, right)) if reversed => (left, right),
            Some((left, right)) => (right, left),
            None => return Ok(None),
        };
        let terms = store.arguments(list).to_vec();
        for replaced in replace_once(self.writer.store, &terms, old, new, &mut self.budget)? {
            let list = self.writer.store.list(&replaced);
            let premise = self.writer.store.add(Node::Atom(predicate, list));
            if let Some(proof) = self.prove(premise, strategy)? {
                let equation = if reversed { self.writer.symmetry(fact.proof) } else { fact.proof };
                return Ok(Some(self.writer.infer(Rule::EqualElim, goal, &[equation, proof])));
            }
        }
        Ok(None)
    }
}

/// Each way to put `new` for one occurrence of `old` in the terms.
fn replace_once(
    store: &mut Store,
    terms: &[Term],
    old: Term,
    new: Term,
    budget: &mut Budget,
) -> SketchResult<Vec<Vec<Term>>> {
    budget.spend(terms.len() as u64)?;
    let mut results = Vec::new();
    for (place, &term) in terms.iter().enumerate() {
        let mut variants = Vec::new();
        if term == old {
            variants.push(new);
        } else if let TermNode::Apply(function, list) = store.term(term) {
            let inner = store.arguments(list).to_vec();
            for replaced in with_stack(|| replace_once(store, &inner, old, new, budget))? {
                let list = store.list(&replaced);
                variants.push(store.add_term(TermNode::Apply(function, list)));
            }
        }
        for variant in variants {
            let mut result = terms.to_vec();
            result[place] = variant;
            budget.spend(4 + terms.len() as u64)?;
            results.push(result);
        }
    }
    Ok(results)
}
