//! What every task provides.

use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::FinishedSearch;
use crate::exercise::model_notes::reason_for_unknown;
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::question::{PosedQuestion, WrittenQuestion};
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::task::TaskOption;
use crate::exercise::verdict::Verdict;
use crate::exercise::widget::Widget;
use crate::logic::ast::{Sequent, Statement, Store};
use crate::logic::budget::Budget;
use crate::logic::notation::System;
use crate::logic::parse::skip_blank;

/// The rules of one task. It reads the answer itself, so an answer may be in any syntax.
pub(crate) trait TaskJudge {
    /// The attributes that it takes, besides those of every exercise.
    fn options(&self) -> &'static [TaskOption] {
        &[]
    }

    /// Reads and checks a question of the task's own form. Spans are in the body.
    ///
    /// `None` says that the question is one statement, for `goal` and `check_solvable`.
    fn read_question(
        &self,
        _store: &mut Store,
        _written: &WrittenQuestion,
    ) -> Result<Option<PosedQuestion>, Vec<Problem>> {
        Ok(None)
    }

    /// The goal in the form that the task needs, or `None` for a sequent where it needs a formula.
    fn goal(&self, _store: &mut Store, written: Statement) -> Option<Statement> {
        Some(written)
    }

    /// Fails, at `span`, if the goal has no right answer. A warning says that this is unknown.
    fn check_solvable(
        &self,
        _store: &mut Store,
        _goal: &Statement,
        _budget: &mut Budget,
        _span: &Span,
    ) -> Result<(), Problem> {
        Ok(())
    }

    /// The keys of the editor's palette, with spaces between them.
    fn keys(&self, system: &System, spec: &ExerciseSpec, first_order: bool) -> String;

    /// The question, as the handout's stub quotes it.
    fn question_lines(&self, exercise: &Exercise) -> Vec<String> {
        exercise.goal.lines().map(str::to_owned).collect()
    }

    /// Lines that show the form of an answer. The handout's stub has them as comments.
    fn stub(&self, _exercise: &Exercise) -> Vec<String> {
        Vec::new()
    }

    /// The text that the box in a page starts with.
    fn start(&self, _exercise: &Exercise) -> Option<String> {
        None
    }

    /// What a page offers in place of the box.
    fn widget(&self, _exercise: &Exercise) -> Option<Widget> {
        None
    }

    /// The verdict on an answer that is not blank, or why it cannot be read.
    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>>;

    /// The same for the teacher's solution.
    fn judge_solution(&self, exercise: &Exercise, solution: &str) -> Result<Verdict, Vec<Problem>> {
        self.judge(exercise, solution)
    }
}

/// The first line of an answer that is not blank or a comment.
pub(super) fn first_line(answer: &str) -> Span {
    let start = skip_blank(answer, 0);
    let line = answer[start..].lines().next().unwrap_or_default();
    start..start + line.trim_end().len()
}

/// Looks for a countermodel, to learn whether the exercise at `span` can be done.
pub(super) fn search_for_countermodel(
    store: &mut Store,
    sequent: &Sequent,
    budget: &mut Budget,
    span: &Span,
) -> Result<FinishedSearch, Problem> {
    let is_first_order = sequent.formulas().any(|formula| store.is_first_order(formula));
    FinishedSearch::for_countermodel(store, sequent, budget).map_err(|error| {
        if !is_first_order {
            return error.problem(span.clone());
        }
        let message = "this exercise is unverified: its goal is undecided, and it has no solution";
        Problem::warning(Code::UNVERIFIED_EXERCISE, span.clone(), message)
            .note(reason_for_unknown(&error))
            .hint("write a model solution under a line `solution:`; students will not see it")
    })
}
