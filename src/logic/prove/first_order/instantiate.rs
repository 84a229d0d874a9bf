//! Finds the instances that make some formulas propositionally contradictory.
//!
//! Each round asks the SAT solver for a model of the steps so far, and adds steps that the model
//! overlooks: a replacement of equals, a witness for an `∃`, or an instance of a `∀` that fails in
//! it. Cheap instances come first, and every one has its turn, so by Herbrand's theorem formulas
//! without a model run out of propositional models too.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::candidate::{CandidateElement, CandidateStructure, CounterexampleTerms};
use super::congruence::Congruence;
use super::ground::{GroundReason, GroundStep};
use super::solver::{GroundSolver, needed_steps};
use super::terms::{KnownTerms, arguments, collect_ground_terms, fresh_variable, instance};
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Node, Quantifier, Store, Term, TermNode};
use crate::logic::budget::{Budget, SearchError};
use crate::logic::kernel::Rule;

/// The failures that an early round mends. Later rounds cost more, and so mend more.
const FAILURES_PER_ROUND: usize = 16;

/// How a round has ended.
pub(super) enum InstantiationOutcome {
    /// These steps, in the order in which they were found, contradict the formulas.
    Contradiction(Vec<GroundStep>),
    /// No instance fails, so there is no contradiction to find.
    Saturated,
    Unfinished,
}

/// The parts of the formulas whose values make them true in a propositional model.
#[derive(Default)]
struct SupportingSubformulas {
    true_atoms: Vec<Formula>,
    false_atoms: Vec<Formula>,
    /// Each true `∀` and false `∃`.
    universal: Vec<Formula>,
    /// Each true `∃` and false `∀` that has no witness yet.
    unwitnessed: Vec<Formula>,
    terms: KnownTerms,
}

/// A search for instances, in progress.
pub(super) struct Instantiation {
    formulas: Vec<Formula>,
    solver: GroundSolver,
    steps: IndexSet<GroundStep, FxBuildHasher>,
    /// The instances so far of each quantified formula, by its meaning.
    instances: FxHashMap<Formula, Vec<Formula>>,
    /// The witness or counterexample of a quantified formula, and the instance for it.
    witnesses: FxHashMap<Formula, (Term, Formula)>,
    /// Each `∃x.x=y` that gives another name to a free variable `y`.
    aliases: Vec<Formula>,
    levels: FxHashMap<Term, usize>,
    /// The level that the witness of a quantified formula gets, by its meaning.
    generations: FxHashMap<Formula, usize>,
    /// Stands for some element when the formulas name none.
    anything: Term,
    max_cost: usize,
}

impl Instantiation {
    pub(super) fn new(store: &mut Store, formulas: Vec<Formula>) -> Instantiation {
        let mut terms = KnownTerms::default();
        for &formula in &formulas {
            collect_ground_terms(store, formula, &mut terms);
        }
        let mut search = Instantiation {
            solver: GroundSolver::new(store, &formulas),
            formulas: formulas.clone(),
            generations: FxHashMap::default(),
            steps: IndexSet::default(),
            instances: FxHashMap::default(),
            witnesses: FxHashMap::default(),
            aliases: Vec::new(),
            levels: terms.into_iter().map(|term| (term, 0)).collect(),
            anything: fresh_variable(store),
            max_cost: 0,
        };
        for formula in formulas {
            search.note_generation(store, formula, 0);
        }
        search
    }

    pub(super) fn round(
        &mut self,
        store: &mut Store,
        budget: &mut Budget,
    ) -> Result<InstantiationOutcome, SearchError> {
        if !self.solver.solve(&[], budget)? {
            let steps = self.steps.iter().cloned().collect();
            let needed = needed_steps(store, &self.formulas, steps, budget)?;
            return Ok(InstantiationOutcome::Contradiction(needed));
        }
        let before = self.steps.len();
        let mut support = self.support(store, budget)?;
        if !support.unwitnessed.is_empty() {
            for formula in support.unwitnessed {
                self.witness(store, formula, budget)?;
            }
            return Ok(InstantiationOutcome::Unfinished);
        }
        if support.terms.is_empty() {
            support.terms.insert(self.anything);
        }
        let terms = std::mem::take(&mut support.terms);
        let congruence = Congruence::new(store, terms, &support.true_atoms, budget)?;
        self.mend_equalities(store, &support, &congruence, budget)?;
        while self.steps.len() == before {
            let cut_short = self.mend_instances(store, &support, &congruence, budget)?;
            if self.steps.len() == before {
                if !cut_short {
                    return Ok(InstantiationOutcome::Saturated);
                }
                self.max_cost += 1;
            }
        }
        Ok(InstantiationOutcome::Unfinished)
    }

    /// Says whether the step is new.
    fn add(
        &mut self,
        store: &mut Store,
        step: GroundStep,
        budget: &mut Budget,
    ) -> Result<bool, SearchError> {
        let size = store.size(step.conclusion);
        if self.steps.contains(&step) {
            budget.spend(10 * size)?;
            return Ok(false);
        }
        budget.spend(100 + 100 * size)?;
        self.solver.add(store, &step, None);
        Ok(self.steps.insert(step))
    }

    /// Follows the model down from the formulas.
    fn support(
        &mut self,
        store: &mut Store,
        budget: &mut Budget,
    ) -> Result<SupportingSubformulas, SearchError> {
        let mut support = SupportingSubformulas::default();
        let mut seen = FxHashSet::default();
        let mut pending = [&self.formulas[..], &self.aliases[..]].concat();
        while let Some(formula) = pending.pop() {
            budget.spend(8)?;
            let meaning = store.meaning(formula);
            if !seen.insert(meaning) {
                continue;
            }
            let value = self.solver.value(store, formula);
            match store.unfold(formula) {
                Node::False | Node::True => {}
                Node::Not(operand) => pending.push(operand),
                Node::Atom(..) => {
                    collect_ground_terms(store, formula, &mut support.terms);
                    let atoms =
                        if value { &mut support.true_atoms } else { &mut support.false_atoms };
                    atoms.push(formula);
                }
                Node::Binary(connective, a, b) if value == (connective == Connective::And) => {
                    pending.extend([b, a]);
                }
                Node::Binary(connective, a, b) => {
                    let a_decides = self.solver.value(store, a) == (connective == Connective::Or);
                    let b_decides = self.solver.value(store, b) == value;
                    let b_is_simpler = !seen.contains(&store.meaning(a))
                        && (seen.contains(&store.meaning(b)) || store.size(b) < store.size(a));
                    pending.push(if !a_decides || b_decides && b_is_simpler { b } else { a });
                }
                Node::Quantified(quantifier, ..) if value == (quantifier == Quantifier::Forall) => {
                    budget.spend(4 * store.size(formula))?;
                    collect_ground_terms(store, formula, &mut support.terms);
                    support.universal.push(formula);
                    pending.extend(self.instances.get(&meaning).into_iter().flatten().rev());
                }
                Node::Quantified(..) => match self.witnesses.get(&meaning) {
                    Some(&(_, witnessed)) => pending.push(witnessed),
                    None => support.unwitnessed.push(formula),
                },
            }
        }
        Ok(support)
    }

    /// The witness of an `∃`, or the counterexample to a `∀`.
    fn witness(
        &mut self,
        store: &mut Store,
        quantified: Formula,
        budget: &mut Budget,
    ) -> Result<Term, SearchError> {
        if let Some(&(witness, _)) = self.witnesses.get(&store.meaning(quantified)) {
            return Ok(witness);
        }
        let witness = fresh_variable(store);
        let witnessed = instance(store, quantified, witness).ok_or(SearchError::NoProof)?;
        let level = self.generations.get(&store.meaning(quantified)).copied().unwrap_or(0);
        let mut terms = KnownTerms::default();
        collect_ground_terms(store, witnessed, &mut terms);
        for term in terms {
            self.levels.entry(term).or_insert(level);
        }
        self.note_generation(store, witnessed, level);
        self.witnesses.insert(store.meaning(quantified), (witness, witnessed));
        let step = match store.node(quantified) {
            Node::Quantified(Quantifier::Exists, ..) => {
                GroundStep::new(GroundReason::Witness, &[quantified], witnessed)
            }
            _ => GroundStep::new(GroundReason::Counterexample, &[witnessed], quantified),
        };
        self.add(store, step, budget)?;
        Ok(witness)
    }

    /// Gives a level to the outermost quantified parts of a formula, unless they have one.
    fn note_generation(&mut self, store: &Store, formula: Formula, level: usize) {
        let mut pending = vec![formula];
        while let Some(part) = pending.pop() {
            match store.node(part) {
                Node::Not(operand) => pending.push(operand),
                Node::Binary(_, left, right) => pending.extend([left, right]),
                Node::Quantified(..) => {
                    self.generations.entry(store.meaning(part)).or_insert(level);
                }
                Node::False | Node::True | Node::Atom(..) => {}
            }
        }
    }

    /// How far a term is from those of the problem. Only finitely many have each level.
    fn level(&mut self, store: &Store, term: Term) -> usize {
        if let Some(&level) = self.levels.get(&term) {
            return level;
        }
        let mut level: usize = 1;
        for &argument in arguments(store, term) {
            level = level.saturating_add(with_stack(|| self.level(store, argument)));
        }
        self.levels.insert(term, level);
        level
    }

    /// Adds the replacements that make true an atom which the model has as false.
    fn mend_equalities(
        &mut self,
        store: &mut Store,
        support: &SupportingSubformulas,
        congruence: &Congruence,
        budget: &mut Budget,
    ) -> Result<(), SearchError> {
        let mut true_atoms = FxHashMap::default();
        for &atom in &support.true_atoms {
            if let Node::Atom(predicate, list) = store.node(atom) {
                let signature = (predicate, congruence.classes(store.arguments(list)));
                true_atoms.entry(signature).or_insert(atom);
            }
        }
        for &atom in &support.false_atoms {
            let Node::Atom(predicate, list) = store.node(atom) else { continue };
            let classes = congruence.classes(store.arguments(list));
            let source = match store.sides(atom) {
                Some((left, _)) if classes[0] == classes[1] => {
                    let reflexive = store.equation(left, left);
                    self.add(store, GroundStep::by(Rule::EqualIntro, &[], reflexive), budget)?;
                    Some(reflexive)
                }
                _ => true_atoms.get(&(predicate, classes)).copied(),
            };
            if let Some(source) = source {
                for step in congruence.explain(store, source, atom, budget)? {
                    self.add(store, step, budget)?;
                }
            }
        }
        Ok(())
    }

    /// Adds the cheapest instances that fail. Says whether dearer ones were left untried.
    fn mend_instances(
        &mut self,
        store: &mut Store,
        support: &SupportingSubformulas,
        congruence: &Congruence,
        budget: &mut Budget,
    ) -> Result<bool, SearchError> {
        budget.spend(20 * congruence.terms.len() as u64)?;
        let elements = self.elements(store, congruence);
        let atoms = &support.true_atoms;
        let mut candidate =
            CandidateStructure::new(store, congruence, elements, atoms, self.max_cost, budget);
        let mut failures = Vec::new();
        for &quantified in &support.universal {
            failures.extend(candidate.failures(quantified)?);
        }
        let cut_short = candidate.cut_short;
        failures.sort_by_key(|failure| failure.cost);
        let enough = self.steps.len() + FAILURES_PER_ROUND + self.steps.len() / 8;
        for failure in failures {
            if self.steps.len() < enough {
                self.instantiate(store, &failure, budget)?;
            }
        }
        Ok(cut_short)
    }

    /// One term of each class, by rising level.
    fn elements(&mut self, store: &Store, congruence: &Congruence) -> Vec<CandidateElement> {
        let mut elements = Vec::new();
        for &term in &congruence.terms {
            if let Some(class) = congruence.class(term) {
                elements.push(CandidateElement { class, term, level: self.level(store, term) });
            }
        }
        elements.sort_by_key(|element| element.level);
        let mut seen = FxHashSet::default();
        elements.retain(|element| seen.insert(element.class));
        elements
    }

    fn instantiate(
        &mut self,
        store: &mut Store,
        failure: &CounterexampleTerms,
        budget: &mut Budget,
    ) -> Result<(), SearchError> {
        let mut quantified = failure.quantified;
        for &term in &failure.terms {
            let result = match instance(store, quantified, term) {
                Some(result) => result,
                None => {
                    let alias = self.alias(store, term, budget)?;
                    instance(store, quantified, alias).ok_or(SearchError::NoProof)?
                }
            };
            let step = match store.node(quantified) {
                Node::Quantified(Quantifier::Forall, ..) => {
                    GroundStep::by(Rule::ForallElim, &[quantified], result)
                }
                _ => GroundStep::by(Rule::ExistsIntro, &[result], quantified),
            };
            if self.add(store, step, budget)? {
                self.instances.entry(store.meaning(quantified)).or_default().push(result);
            }
            let mut terms = KnownTerms::default();
            collect_ground_terms(store, quantified, &mut terms);
            terms.insert(term);
            let level = terms.iter().map(|&term| self.level(store, term)).max().unwrap_or(0);
            self.note_generation(store, result, level.saturating_add(1));
            quantified = result;
        }
        Ok(())
    }

    /// A variable that equals the term, and that no quantifier captures: a witness of `∃x.x=t`.
    fn alias(
        &mut self,
        store: &mut Store,
        term: Term,
        budget: &mut Budget,
    ) -> Result<Term, SearchError> {
        let reflexive = store.equation(term, term);
        let taken = store.free_variables(reflexive);
        let mut variable = store.name("x");
        let mut number = 0;
        while taken.contains(&variable) {
            number += 1;
            variable = store.name(&format!("x{number}"));
        }
        let place = store.add_term(TermNode::Variable(variable));
        let body = store.equation(place, term);
        let exists = store.add(Node::Quantified(Quantifier::Exists, variable, body));
        self.add(store, GroundStep::by(Rule::EqualIntro, &[], reflexive), budget)?;
        self.add(store, GroundStep::by(Rule::ExistsIntro, &[reflexive], exists), budget)?;
        if !self.aliases.contains(&exists) {
            self.aliases.push(exists);
        }
        self.witness(store, exists, budget)
    }
}
