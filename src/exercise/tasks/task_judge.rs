//! What every task provides.

use crate::diagnostic::{Problem, Span};
use crate::exercise::question::Exercise;
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::verdict::Verdict;
use crate::logic::ast::{Statement, Store};
use crate::logic::budget::Budget;
use crate::logic::notation::System;
use crate::logic::parse::skip_blank;

/// The rules of one task. It reads the answer itself, so an answer may be in any syntax.
pub(crate) trait TaskJudge {
    /// The goal in the form that the task needs, or `None` for a sequent where it needs a formula.
    fn goal(&self, store: &mut Store, written: Statement) -> Option<Statement>;

    /// Fails, at `span`, if a propositional goal has no right answer.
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
