//! `task=prove`: the answer is a derivation of the goal.

use super::task_judge::{TaskJudge, search_for_countermodel};
use super::{fitch_answer, premises};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::Evidence;
use crate::exercise::model_notes::{model_notes, model_phrase};
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::task::TaskOption;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::ast::{Name, Sequent, Statement, Store};
use crate::logic::budget::Budget;
use crate::logic::kernel::{Rule, occurs_free};
use crate::logic::notation::{Derivation, Print, System};
use crate::logic::parse::skip_blank;
use crate::logic::proof::{self, listed};

/// Asks for a derivation.
pub(super) struct ProveTask;

impl TaskJudge for ProveTask {
    fn options(&self) -> &'static [TaskOption] {
        &[TaskOption::Rules, TaskOption::Trusted]
    }

    fn goal(&self, store: &mut Store, written: Statement) -> Option<Statement> {
        Some(Statement::Sequent(written.sequent(store)))
    }

    fn check_solvable(
        &self,
        store: &mut Store,
        goal: &Statement,
        budget: &mut Budget,
        span: &Span,
    ) -> Result<(), Problem> {
        let sequent = goal.clone().sequent(store);
        let Err(model) = search_for_countermodel(store, &sequent, budget, span)?.none_exists()
        else {
            return Ok(());
        };
        let message =
            format!("this goal cannot be proved: it is false in {}", model_phrase(store, &model));
        let mut problem = Problem::error(Code::IMPOSSIBLE_EXERCISE, span.clone(), message);
        problem.notes = model_notes(store, &model, &sequent);
        Err(problem)
    }

    fn keys(&self, system: &System, spec: &ExerciseSpec, first_order: bool) -> String {
        if system.has_fitch_proofs() {
            return fitch_answer::keys(system, spec, first_order);
        }
        let mut keys = String::from("¬ ∧ ∨ → ↔ ⊥ ⊢");
        if first_order {
            keys += " ∀ ∃ ≠";
        }
        for rule in Rule::all() {
            if (first_order || !rule.is_first_order()) && !spec.bars(rule.name(), false) {
                keys += &format!(" ({})", rule.name());
            }
        }
        for rule in &spec.allow {
            keys += &format!(" ({rule})");
        }
        keys + " (?)"
    }

    fn start(&self, exercise: &Exercise) -> Option<String> {
        premises::written(exercise)
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        if exercise.system.has_fitch_proofs() {
            return fitch_answer::judge(exercise, answer);
        }
        let mut store = Store::default();
        // One reader takes both texts, so that the goal's constants are the answer's too.
        let (goal, mut reader) = exercise.read_goal(&mut store)?;
        let inherited = reader.constants().len();
        let (derivation, unread) = reader.readable_steps(answer)?;
        if !unread.is_empty() && !exercise.in_editor {
            return Err(unread);
        }
        let mut problems = reader.take_warnings();
        let goal = goal.sequent(&store);

        let own_constants = &derivation.constants[inherited..];
        match variable_declared_constant(&store, own_constants, &goal, answer) {
            Some(problem) => problems.push(problem),
            None => problems.extend(missed_goal(&store, &derivation, &goal)),
        }
        problems.extend(barred_steps(&exercise.spec, &derivation));
        let mut checked = proof::check(&mut store, derivation);
        if !unread.is_empty() {
            checked.excuse_missing_premises();
        }
        problems.extend(unread);
        problems.extend(checked.errors(&store));
        if !problems.iter().any(Problem::is_error) {
            problems.extend(checked.unused());
        }
        problems.sort_by_key(|problem| problem.span.start);

        let evidence =
            checked.theorem().and_then(|theorem| Evidence::of_proof(&store, theorem, &goal));
        Ok(Verdict::new(ParsedAnswer::Derivation(store, Box::new(checked)), evidence, problems))
    }
}

/// An error for each step whose rule the exercise does not allow.
fn barred_steps(spec: &ExerciseSpec, derivation: &Derivation) -> Vec<Problem> {
    let mut problems = Vec::new();
    for step in &derivation.steps {
        if !spec.bars(step.rule.name(), step.rule.is_derived()) {
            continue;
        }
        let why = ExerciseSpec::reason_to_bar(step.rule.is_derived());
        let message = format!("step {} uses {}, {why}", step.label, step.rule.name());
        let problem = Problem::error(Code::FORBIDDEN_RULE, step.span.clone(), message);
        problems.push(problem.at_step(step.label));
    }
    problems
}

/// The error for a variable of the goal that the answer has declared a constant.
fn variable_declared_constant(
    store: &Store,
    constants: &[Name],
    goal: &Sequent,
    answer: &str,
) -> Option<Problem> {
    let constant = constants
        .iter()
        .find(|&&name| goal.formulas().any(|formula| occurs_free(store, name, formula)))?;
    let name = store.text(*constant);
    let start = skip_blank(answer, 0);
    let message =
        format!("`{name}` is a variable of the goal, but the answer declares it a constant");
    let problem = Problem::error(Code::GOAL_MISMATCH, start..start + "const".len(), message);
    let goal = goal.brief(store);
    Some(
        problem
            .note(format!(
                "Goal   : {goal}, for any {name}\nProved : at most for the one constant {name}"
            ))
            .hint(format!("take `{name}` out of `const`")),
    )
}

/// The error for a derivation whose last step is not the goal.
pub(crate) fn missed_goal(
    store: &Store,
    derivation: &Derivation,
    goal: &Sequent,
) -> Option<Problem> {
    let last = derivation.conclusion();
    if last.sequent.same(store, goal) {
        return None;
    }
    let wanted = goal.brief(store);
    let proved = last.sequent.brief(store);
    let message = format!("the goal is `{wanted}`, but the last step concludes `{proved}`");
    let problem = Problem::error(Code::GOAL_MISMATCH, last.span.clone(), message)
        .at_step(last.label)
        .note(format!("Goal   : {wanted}\nProved : {proved}"));
    let extra = last.sequent.context.without(store, &goal.context);
    let missing = goal.context.without(store, &last.sequent.context);
    let hint = if let Some(step) = derivation.steps.iter().find(|s| s.sequent.same(store, goal)) {
        format!("step {} is the goal, but only the last step is the conclusion", step.label)
    } else if !store.same(goal.succedent, last.sequent.succedent) {
        "the formula after `⊢` must be the goal's own, with the same names in the same order".into()
    } else if extra.iter().any(|&assumed| store.same(assumed, goal.succedent)) {
        "the derivation assumes what it has to prove".into()
    } else if !extra.is_empty() {
        format!("the goal does not assume {}", listed(store, &extra))
    } else {
        format!("keep {} among the assumptions of every step", listed(store, &missing))
    };
    Some(problem.hint(hint))
}
