//! What every task provides.

use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::FinishedSearch;
use crate::exercise::model_notes::reason_for_unknown;
use crate::exercise::question::Exercise;
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::verdict::Verdict;
use crate::logic::ast::{Sequent, Statement, Store};
use crate::logic::budget::Budget;
use crate::logic::notation::System;
use crate::logic::parse::skip_blank;

/// The rules of one task. It reads the answer itself, so an answer may be in any syntax.
pub(crate) trait TaskJudge {
    /// The goal in the form that the task needs, or `None` for a sequent where it needs a formula.
    fn goal(&self, store: &mut Store, written: Statement) -> Option<Statement>;

    /// Fails, at `span`, if the goal has no right answer. A warning says that this is unknown.
    fn check_solvable(
        &self,
        store: &mut Store,
        goal: &Statement,
        budget: &mut Budget,
        span: &Span,
    ) -> Result<(), Problem>;

    /// The keys of the editor's palette, with spaces between them.
    fn keys(&self, system: &System, spec: &ExerciseSpec, first_order: bool) -> String;

    /// The verdict on an answer that is not blank, or why it cannot be read.
    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>>;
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
