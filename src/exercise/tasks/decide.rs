//! `task=decide`: the answer is a derivation of the goal, or a countermodel to it.
//!
//! Nothing that a student gets from here depends on which of the two exists.

use super::model::ModelTask;
use super::prove::ProveTask;
use super::task_judge::{TaskJudge, first_line, search_for_countermodel};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::task::{Task, TaskOption};
use crate::exercise::verdict::Verdict;
use crate::logic::ast::{Statement, Store};
use crate::logic::budget::Budget;
use crate::logic::notation::System;
use crate::logic::parse::valuation::is_valuation;
use crate::logic::semantics::is_structure;

/// Asks whether a sequent is valid, and for the grounds.
pub(super) struct DecideTask;

impl TaskJudge for DecideTask {
    fn options(&self) -> &'static [TaskOption] {
        ProveTask.options()
    }

    fn goal(&self, store: &mut Store, written: Statement) -> Option<Statement> {
        ProveTask.goal(store, written)
    }

    /// A first-order goal may have neither a proof nor a finite countermodel.
    fn check_solvable(
        &self,
        store: &mut Store,
        goal: &Statement,
        budget: &mut Budget,
        span: &Span,
    ) -> Result<(), Problem> {
        let sequent = goal.clone().sequent(store);
        search_for_countermodel(store, &sequent, budget, span).map(drop)
    }

    fn keys(&self, system: &System, spec: &ExerciseSpec, first_order: bool) -> String {
        let for_proofs = ProveTask.keys(system, spec, first_order);
        let for_models = ModelTask::Countermodel.keys(system, spec, first_order);
        format!("{for_proofs} {for_models}")
    }

    fn stub(&self, exercise: &Exercise) -> Vec<String> {
        let form = if exercise.first_order {
            "A structure is written like this: domain = {0, 1}; P = {0}"
        } else {
            "If no proposition is true, write: {}"
        };
        vec![form.to_owned()]
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let span = first_line(answer);
        let word = answer[span.clone()].trim_end_matches('.').to_lowercase();
        if matches!(word.as_str(), "valid" | "invalid" | "yes" | "no") {
            let message = "a word is not enough: write a derivation, or a countermodel";
            return Err(vec![Problem::error(Code::SYNTAX, span, message)]);
        }
        let mut chosen = exercise.clone();
        if is_valuation(answer) || is_structure(answer) {
            chosen.spec.task = Task::Countermodel;
            ModelTask::Countermodel.judge(&chosen, answer)
        } else {
            chosen.spec.task = Task::Prove;
            ProveTask.judge(&chosen, answer)
        }
    }
}
