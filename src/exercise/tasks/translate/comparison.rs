//! Compares an answer with the readings of a sentence, or with the tests that stand in for them.

use super::formulas::{shape, symbols_of};
use super::sample_tests::{SampleTests, TestOutcome};
use super::samples::{as_structure, completed};
use super::situation::Situation;
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::FinishedSearch;
use crate::exercise::keyed_sentence::{KeyEntry, KeyedSentence};
use crate::exercise::model_notes::reason_for_unknown;
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::ast::{Connective, Formula, Statement, Store};
use crate::logic::budget::{Budget, SearchError, TraceDetail};
use crate::logic::semantics::{Structure, evaluate};

/// An answer that is a sentence in the symbols of the key.
pub(super) struct Comparison<'a> {
    pub(super) exercise: &'a Exercise,
    pub(super) store: Store,
    pub(super) key: KeyedSentence,
    pub(super) given: Formula,
    /// Where the answer starts.
    pub(super) span: Span,
}

impl Comparison<'_> {
    /// Right if it is proved equivalent to a reading, and wrong if it is told from every one.
    pub(super) fn with_readings(mut self, readings: &[Formula]) -> Verdict {
        let given_shape = shape(&mut self.store, self.given);
        let mut readings = readings.to_vec();
        // A reading that the answer repeats is the quickest to decide.
        readings.sort_by_cached_key(|&reading| shape(&mut self.store, reading) != given_shape);
        let mut unknown = None;
        let mut differences = Vec::new();
        for &reading in &readings {
            match self.search_for_difference(reading).map(FinishedSearch::none_exists) {
                Ok(Ok(evidence)) => {
                    let is_reworded =
                        self.exercise.spec.exact && shape(&mut self.store, reading) != given_shape;
                    let problems = Vec::from_iter(is_reworded.then(|| self.not_exact()));
                    return Verdict::new(self.into_answer(), Some(evidence), problems);
                }
                Ok(Err(model)) => differences.push(as_structure(&self.store, model)),
                Err(error) => unknown = Some(error),
            }
        }
        if let Some(error) = unknown {
            return self.undecided(&error, &readings);
        }
        let symbols = symbols_of(&self.store, &[&readings[..], &[self.given]].concat());
        let differences: Vec<Structure> =
            differences.into_iter().map(|structure| completed(structure, &symbols)).collect();
        let entries = self.entries(|name| symbols.iter().any(|symbol| symbol.name == name));
        let problem = self.difference(&differences, &entries, readings.len() > 1);
        self.wrong(problem)
    }

    /// Wrong if a test tells it from every reading. No test can show it to be right.
    pub(super) fn with_tests(mut self, tests: &SampleTests) -> Result<Verdict, Vec<Problem>> {
        let outcome = tests.run(&self.store, &self.key, self.given, &mut self.budget(), &self.span);
        let problem = match outcome {
            Err(problem) if problem.code == Code::LIMIT => {
                if !self.exercise.spec.exact || tests.has_shape_of(&mut self.store, self.given) {
                    return Ok(Verdict::undecided(self.into_answer(), vec![problem]));
                }
                self.not_exact()
            }
            Err(problem) => return Err(vec![problem]),
            Ok(TestOutcome::Differs(samples)) => {
                let entries = self.entries(|name| tests.readings_use(name));
                self.difference(&samples, &entries, tests.has_several_readings())
            }
            Ok(TestOutcome::Agrees) => {
                if !self.exercise.spec.exact || tests.has_shape_of(&mut self.store, self.given) {
                    return Ok(Verdict::provisional(self.into_answer()));
                }
                self.not_exact()
            }
        };
        Ok(self.wrong(problem))
    }

    fn budget(&self) -> Budget {
        Budget::new(self.exercise.budget, TraceDetail::Off)
    }

    fn into_answer(self) -> ParsedAnswer {
        ParsedAnswer::Formula(self.store, self.given)
    }

    fn wrong(self, problem: Problem) -> Verdict {
        Verdict::new(self.into_answer(), None, vec![problem])
    }

    fn search_for_difference(&mut self, reading: Formula) -> Result<FinishedSearch, SearchError> {
        let agreement = self.store.binary(Connective::Iff, reading, self.given);
        let sequent = Statement::Formula(agreement).sequent(&self.store);
        let mut budget = self.budget();
        FinishedSearch::for_countermodel(&mut self.store, &sequent, &mut budget)
    }

    /// Under `exact`, an answer of another shape is wrong whatever it means.
    fn undecided(mut self, error: &SearchError, readings: &[Formula]) -> Verdict {
        let given_shape = shape(&mut self.store, self.given);
        if self.exercise.spec.exact
            && readings.iter().all(|&reading| shape(&mut self.store, reading) != given_shape)
        {
            let problem = self.not_exact();
            return self.wrong(problem);
        }
        let message = "it could not be decided whether this says what the sentence says";
        let problem = Problem::error(Code::UNDECIDED_ANSWER, self.span.clone(), message)
            .note(reason_for_unknown(error))
            .hint("a formula that stays closer to the sentence is easier to decide");
        Verdict::undecided(self.into_answer(), vec![problem])
    }

    fn not_exact(&self) -> Problem {
        let message = "this exercise asks for one formula exactly, and an equivalent will not do";
        Problem::error(Code::WRONG_ANSWER, self.span.clone(), message)
            .hint("follow the sentence word by word, and keep its order")
    }

    /// The entries of the key that the answer uses, or a reading does.
    fn entries(&self, is_in_reading: impl Fn(&str) -> bool) -> Vec<&KeyEntry> {
        let given = symbols_of(&self.store, &[self.given]);
        let entries = self.key.entries.iter();
        entries
            .filter(|entry| given.contains(&entry.symbol) || is_in_reading(&entry.symbol.name))
            .collect()
    }

    /// Of the structures that tell the answer from a reading, shows the one that is quickest told.
    fn difference(
        &self,
        structures: &[Structure],
        entries: &[&KeyEntry],
        has_several_readings: bool,
    ) -> Problem {
        let message = "this does not say what the sentence says";
        let problem = Problem::error(Code::WRONG_ANSWER, self.span.clone(), message);
        let has_domain = self.key.is_first_order() || self.store.is_first_order(self.given);
        let told = structures
            .iter()
            .map(|structure| (structure, Situation { structure, entries, has_domain }.in_words()));
        let Some((structure, words)) = told.min_by_key(|(_, words)| words.len()) else {
            return problem;
        };
        let Ok(value) = evaluate(&self.store, structure, self.given, &mut self.budget()) else {
            return problem;
        };
        let reading = if has_several_readings { ", on one of its readings," } else { "" };
        problem.hint(format!(
            "{words}. Then the sentence{reading} is {}, but your formula is {value}",
            !value
        ))
    }
}
