//! `task=evaluate`: the answer is the value of each sentence in the structure that `in=` names.

mod values;

use self::values::read_values;
use super::cells::{Cell, letter, unfinished};
use super::question_lines::QuestionLines;
use super::task_judge::TaskJudge;
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::exercise::evidence::Evidence;
use crate::exercise::model_notes::reasons_in_words;
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::question::{PosedQuestion, Question, WrittenQuestion};
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::task::TaskOption;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::exercise::widget::Widget;
use crate::logic::ast::{Formula, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::notation::{Print, System};
use crate::logic::parse::LapReader;
use crate::logic::semantics::{Structure, evaluate, read_structure};

/// How many lines explain a wrong value.
const MOST_REASONS: usize = 6;

/// Asks which sentences are true in a structure.
pub(super) struct EvaluateTask;

impl TaskJudge for EvaluateTask {
    fn options(&self) -> &'static [TaskOption] {
        &[TaskOption::In]
    }

    fn read_question(
        &self,
        store: &mut Store,
        written: &WrittenQuestion,
    ) -> Result<Option<PosedQuestion>, Vec<Problem>> {
        let lines = QuestionLines::read(&mut LapReader::new(store, written.lang), written.text)?;
        let limit = limits::EXERCISE_FORMULAS;
        if let Some(span) = lines.spans.get(limit) {
            let message = format!("this sentence is past the limit of {limit} for an exercise");
            return Err(vec![Problem::error(Code::LIMIT, span.clone(), message)]);
        }
        let structure = named_structure(store, written.structure, written.span())?;
        let mut budget = Budget::new(written.budget, TraceDetail::Off);
        let mut solution = Vec::new();
        for (&sentence, span) in lines.formulas.iter().zip(&lines.spans) {
            let value = evaluate(store, &structure, sentence, &mut budget)
                .map_err(|error| vec![error.problem(span.clone())])?;
            solution.push(letter(value));
        }
        Ok(Some(PosedQuestion {
            public_text: lines.public_text(store),
            first_order: lines.formulas.iter().any(|&sentence| store.is_first_order(sentence)),
            question: Question::InStructure(structure, lines.formulas),
            solution: Some(solution.join("\n")),
            warnings: lines.warnings,
        }))
    }

    fn keys(&self, _: &System, _: &ExerciseSpec, _: bool) -> String {
        "T F".to_owned()
    }

    fn stub(&self, exercise: &Exercise) -> Vec<String> {
        shown_sentences(exercise).iter().map(|sentence| format!("{sentence} | ?")).collect()
    }

    fn start(&self, exercise: &Exercise) -> Option<String> {
        Some(self.stub(exercise).join("\n"))
    }

    fn widget(&self, exercise: &Exercise) -> Option<Widget> {
        Some(Widget::Values { sentences: shown_sentences(exercise) })
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let structure = named_structure(&store, exercise.structure.as_deref(), 0..0)?;
        let mut reader = LapReader::new(&mut store, exercise.lang);
        let sentences = QuestionLines::read_again(&mut reader, exercise)?.formulas;
        let cells = read_values(&mut reader, &sentences, answer).map_err(|error| vec![error])?;
        let open: Vec<&Cell> = cells.iter().filter(|cell| cell.value.is_none()).collect();
        if let Some(problem) = unfinished(&open) {
            return Err(vec![problem]);
        }

        let mut budget = Budget::new(exercise.budget, TraceDetail::Off);
        let mut grounds = Vec::new();
        let mut problems = Vec::new();
        let mut shown = Vec::new();
        for (index, (&sentence, cell)) in sentences.iter().zip(&cells).enumerate() {
            let given = cell.value == Some(true);
            let evidence = Evidence::of_structure(&store, sentence, &structure, given, &mut budget)
                .map_err(|error| vec![error.problem(cell.span.clone())])?;
            if evidence.is_none() {
                problems.push(wrong_value(&store, &structure, sentence, cell));
            }
            grounds.push(evidence);
            shown.push(format!("{}. {}", index + 1, letter(given)));
        }
        let for_all: Option<Vec<Evidence>> = grounds.into_iter().collect();
        let evidence = for_all.and_then(|mut grounds| grounds.pop());
        problems.sort_by_key(|problem| problem.span.start);
        Ok(Verdict::new(ParsedAnswer::Model(shown.join(", ")), evidence, problems))
    }
}

/// The structure with this source. An error is at `span`.
fn named_structure(
    store: &Store,
    source: Option<&str>,
    span: Span,
) -> Result<Structure, Vec<Problem>> {
    let Some(source) = source else {
        let message = "a sentence is true or false only in a structure, and none is named";
        let problem = Problem::error(Code::ATTRIBUTE, span, message);
        return Err(vec![problem.hint("add `in=ID`, with the id of a structure block")]);
    };
    match read_structure(source, store.notation()) {
        Ok(written) => Ok(written.structure),
        Err(problem) => {
            let message = "the structure that `in=` names cannot be read here";
            Err(vec![Problem::error(Code::ATTRIBUTE, span, message).note(problem.message)])
        }
    }
}

fn shown_sentences(exercise: &Exercise) -> Vec<String> {
    let mut store = exercise.system.store();
    let lines = QuestionLines::read_again(&mut LapReader::new(&mut store, exercise.lang), exercise);
    let sentences = lines.map(|lines| lines.formulas).unwrap_or_default();
    sentences.iter().map(|sentence| sentence.show(&store)).collect()
}

/// Gives the sentence's value, with its witness or counterexample, and then those of its parts.
fn wrong_value(store: &Store, structure: &Structure, sentence: Formula, cell: &Cell) -> Problem {
    let mut reasons = reasons_in_words(store, structure, sentence, MOST_REASONS).into_iter();
    let message = reasons
        .next()
        .unwrap_or_else(|| format!("`{}` has the other value", sentence.brief(store)));
    let mut problem = Problem::error(Code::WRONG_ANSWER, cell.span.clone(), message);
    problem.hints.extend(reasons);
    problem
}
