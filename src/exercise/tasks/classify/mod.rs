//! `task=classify`: the answer is one word, such as `contingent` or `invalid`.

mod class;
mod finding;
mod subject;

use self::class::Class;
use self::finding::Finding;
use self::subject::Subject;
use super::task_judge::{TaskJudge, first_line};
use crate::diagnostic::{Code, Problem};
use crate::exercise::model_notes::reason_for_unknown;
use crate::exercise::posed_exercise::{Exercise, unplaced};
use crate::exercise::question::{PosedQuestion, WrittenQuestion};
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::task::TaskOption;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::exercise::widget::Widget;
use crate::logic::ast::Store;
use crate::logic::notation::System;
use crate::logic::parse::LapReader;

/// Asks what a formula, a sequent or several formulas are.
pub(super) struct ClassifyTask;

impl TaskJudge for ClassifyTask {
    fn options(&self) -> &'static [TaskOption] {
        &[TaskOption::As]
    }

    fn read_question(
        &self,
        store: &mut Store,
        written: &WrittenQuestion,
    ) -> Result<Option<PosedQuestion>, Vec<Problem>> {
        let (mut reader, axioms) = written.reader(store)?;
        let (subject, warnings) = Subject::read(&mut reader, written.text, written.spec.property)?;
        let constants = reader.constants();
        let subject = subject.assuming(store, &axioms).ok_or_else(|| {
            let message = "`as=equivalent` does not take a theory";
            vec![Problem::error(Code::ATTRIBUTE, written.span(), message)]
        })?;
        let finding = Finding::of(store, &subject, written.budget).map_err(|error| {
            let message = "this cannot be classified, so no answer could be judged";
            let problem = Problem::error(Code::IMPOSSIBLE_EXERCISE, written.span(), message);
            let hint = "raise `budget`, or set `task=decide`, whose answers bring their own proof";
            vec![problem.note(reason_for_unknown(&error)).hint(hint)]
        })?;
        Ok(Some(PosedQuestion {
            public_text: subject.source(store, &constants),
            first_order: subject.is_first_order(store),
            question: subject.into_question(),
            solution: Some(finding.class.word().to_owned()),
            warnings,
        }))
    }

    fn keys(&self, _: &System, _: &ExerciseSpec, _: bool) -> String {
        String::new()
    }

    fn stub(&self, exercise: &Exercise) -> Vec<String> {
        let mut lines = Vec::new();
        for class in choices(exercise) {
            lines.push(format!("    {:<15}if {}", class.word(), class.meaning()));
        }
        lines
    }

    fn widget(&self, exercise: &Exercise) -> Option<Widget> {
        let choices = choices(exercise).iter().map(|class| class.word()).collect();
        Some(Widget::Choice { choices })
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let subject = read_subject(exercise, &mut store)?;
        let chosen = Class::read(answer, subject.choices()).map_err(|problem| vec![problem])?;
        let parsed = ParsedAnswer::Word(chosen.word().to_owned());
        let span = first_line(answer);
        let finding = match Finding::of(&mut store, &subject, exercise.budget) {
            Ok(finding) => finding,
            Err(error) => return Ok(Verdict::undecided(parsed, vec![error.problem(span)])),
        };
        if finding.class == chosen {
            return Ok(Verdict::new(parsed, Some(finding.evidence), Vec::new()));
        }
        Ok(Verdict::new(parsed, None, vec![finding.objection(&store, chosen, span)]))
    }
}

fn read_subject(exercise: &Exercise, store: &mut Store) -> Result<Subject, Vec<Problem>> {
    let mut reader = LapReader::new(store, exercise.lang);
    let (subject, _) =
        Subject::read(&mut reader, &exercise.goal, exercise.spec.property).map_err(unplaced)?;
    Ok(subject)
}

fn choices(exercise: &Exercise) -> &'static [Class] {
    read_subject(exercise, &mut exercise.system.store()).map_or(&[], |subject| subject.choices())
}
