//! Sets a translation, and reads it again to judge an answer.

use super::comparison::Comparison;
use super::formulas::{read_readings, read_translation, symbols_in_solution};
use super::sample_tests::SampleTests;
use crate::diagnostic::{Code, Problem};
use crate::exercise::keyed_sentence::KeyedSentence;
use crate::exercise::posed_exercise::{Exercise, unplaced};
use crate::exercise::question::{PosedQuestion, Question, WrittenQuestion};
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::task::TaskOption;
use crate::exercise::tasks::task_judge::{TaskJudge, first_line};
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::ast::Store;
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::notation::System;

/// Asks for a sentence in symbols.
pub(crate) struct TranslateTask;

impl TaskJudge for TranslateTask {
    fn options(&self) -> &'static [TaskOption] {
        &[TaskOption::Exact]
    }

    fn read_question(
        &self,
        store: &mut Store,
        written: &WrittenQuestion,
    ) -> Result<Option<PosedQuestion>, Vec<Problem>> {
        if written.theory.is_some() {
            let message = "a translation takes its symbols from its key, and cannot use a theory";
            return Err(vec![Problem::error(Code::ATTRIBUTE, written.span(), message)]);
        }
        let (mut key, tests) = read_key(written.text, written.system)?;
        let tests = match written.solution {
            Some((solution, at)) => tests_of_solution(store, &mut key, written, solution)
                .map_err(|problems| Vec::from_iter(problems.into_iter().map(|p| p.shifted(at))))?,
            None => tests.ok_or_else(|| vec![needs_a_solution(written)])?,
        };
        Ok(Some(PosedQuestion {
            public_text: key.source() + &tests.source(),
            first_order: key.is_first_order(),
            question: Question::Sentence(key),
            solution: None,
            warnings: Vec::new(),
        }))
    }

    fn keys(&self, system: &System, _: &ExerciseSpec, first_order: bool) -> String {
        let keys = if first_order {
            "¬ ∧ ∨ → ↔ ∀ ∃ = ≠ ( )"
        } else {
            "¬ ∧ ∨ → ↔ ( )"
        };
        system.notation.respell(keys)
    }

    fn question_lines(&self, exercise: &Exercise) -> Vec<String> {
        let Ok((key, _)) = read_key(&exercise.goal, &exercise.system) else { return Vec::new() };
        [vec![key.sentence.clone(), String::new()], key.key_lines()].concat()
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let (key, tests) = read_key(&exercise.goal, &exercise.system).map_err(unplaced)?;
        let given = read_translation(&mut store, &key, answer)?;
        let readings = match &exercise.solution {
            Some(solution) => read_readings(&mut store, &key, solution).map_err(unplaced)?,
            None => Vec::new(),
        };
        let comparison = Comparison { exercise, store, key, given, span: first_line(answer) };
        match tests {
            Some(tests) if readings.is_empty() => comparison.with_tests(&tests),
            _ => Ok(comparison.with_readings(&readings)),
        }
    }

    /// The readings are what is right, so they only have to be read.
    fn judge_solution(&self, exercise: &Exercise, solution: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let (key, _) = read_key(&exercise.goal, &exercise.system).map_err(unplaced)?;
        let readings = read_readings(&mut store, &key, solution)?;
        Ok(Verdict::new(ParsedAnswer::Readings(store, readings), None, Vec::new()))
    }
}

/// The sentence with its key, and the tests that a page or a handout has below them.
fn read_key(
    text: &str,
    system: &System,
) -> Result<(KeyedSentence, Option<SampleTests>), Vec<Problem>> {
    let (question, tests) = SampleTests::split_off(text).map_err(|problem| vec![problem])?;
    let mut key = KeyedSentence::read(question, system).map_err(|problem| vec![problem])?;
    if let Some(tests) = &tests {
        tests.settle_kinds(&mut key);
    }
    Ok((key, tests))
}

/// Holds the solution to the key, and makes the tests that stand in for it. Spans are in it.
fn tests_of_solution(
    store: &mut Store,
    key: &mut KeyedSentence,
    written: &WrittenQuestion,
    solution: &str,
) -> Result<SampleTests, Vec<Problem>> {
    for symbol in symbols_in_solution(written.system.store(), solution) {
        key.set_kind(&symbol.name, symbol.kind);
    }
    let readings = read_readings(store, key, solution)?;
    if readings.is_empty() {
        return Err(vec![Problem::error(Code::EMPTY_BLOCK, 0..0, "this solution is empty")]);
    }
    let mut budget = Budget::new(written.budget, TraceDetail::Off);
    SampleTests::of_readings(store, key, &readings, written.spec.exact, &mut budget)
        .map_err(|error| vec![error.problem(first_line(solution))])
}

fn needs_a_solution(written: &WrittenQuestion) -> Problem {
    let message = "`task=translate` needs a solution, since nothing else says what is right";
    Problem::error(Code::IMPOSSIBLE_EXERCISE, written.span(), message)
        .hint("write each reading on a line of its own, under a line `solution:`")
}
