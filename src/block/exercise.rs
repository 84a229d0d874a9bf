//! An exercise block: its goal, its model solution, and the mistakes that a teacher can make.

use super::claim;
use super::context::{Block, ProblemOrigin};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::{AnswerStatus, Exercise, Task};
use crate::figure::{Declarations, ExerciseFigure, FigureContent};
use crate::logic::ast::{Statement, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::notation::Print;
use crate::logic::parse::{LapReader, skip_blank, starts_derivation};

/// The line that parts a goal from its solution.
const SOLUTION: &str = "solution:";

pub(crate) fn evaluate(block: &mut Block) -> Option<FigureContent> {
    let mut store = Store::default();
    let (goal_text, solution_at) = split(block.body);
    let read = read_goal(block, &mut store, goal_text);
    let (goal, declarations) =
        read.map_err(|problems| block.report(ProblemOrigin::Body, problems)).ok()?;
    let formula = goal.formula(&mut store);
    let terms = block.attributes.spec_within(block.scope);
    let terms = terms.map_err(|problem| block.report(ProblemOrigin::Info, [problem])).ok()?;

    let mut exercise = Exercise {
        goal: declarations.source(&store) + &goal.show(&store),
        terms,
        lang: block.lang(),
        budget: block.settings.budget,
        solved: solution_at.is_some(),
        first_order: store.is_first_order(formula),
    };
    let start = skip_blank(block.body, 0);
    let span = start..goal_text.map_or(block.body, |text| text).trim_end().len().max(start);
    if let Err(problem) = can_be_done(block, &exercise, &mut store, &goal, &span) {
        exercise.solved &= !problem.is_error();
        block.report(ProblemOrigin::Body, [problem]);
    }
    let solution =
        solution_at.filter(|_| exercise.solved).and_then(|at| solution(block, &exercise, at));
    let terms = exercise.terms.clone();
    block.exercise = Some(exercise);
    let solution = solution.filter(|_| block.settings.solutions);
    Some(FigureContent::Exercise(Box::new(ExerciseFigure {
        store,
        goal,
        declarations,
        terms,
        solution,
    })))
}

/// Whether the body of an exercise has a solution in it.
pub(crate) fn has_solution(body: &str) -> bool {
    split(body).1.is_some()
}

/// Whether the body of an exercise starts with its goal, as opposed to being only a derivation.
pub(crate) fn states_goal(body: &str) -> bool {
    split(body).0.is_some()
}

/// Where the solution in the body of an exercise starts. The declarations above a derivation do not
/// count, since other blocks may share them.
pub(crate) fn solution_start(body: &str) -> Option<usize> {
    let start = split(body).1?;
    let solution = &body[start..];
    if !starts_derivation(solution) {
        return Some(start);
    }
    let declared = LapReader::new(&mut Store::default(), None).declarations(solution).unwrap_or(0);
    Some(start + if declared > skip_blank(solution, 0) { declared } else { 0 })
}

/// The goal, unless the body is only a derivation; and where the solution starts, if there is one.
pub(super) fn split(body: &str) -> (Option<&str>, Option<usize>) {
    let mut offset = 0;
    for line in body.split_inclusive('\n') {
        let words = line.trim_start();
        if words.get(..SOLUTION.len()).is_some_and(|word| word.eq_ignore_ascii_case(SOLUTION)) {
            return (
                Some(&body[..offset]),
                Some(offset + line.len() - words.len() + SOLUTION.len()),
            );
        }
        offset += line.len();
    }
    if starts_derivation(body) { (None, Some(0)) } else { (Some(body), None) }
}

/// The goal, and the declarations that an answer inherits.
fn read_goal(
    block: &mut Block,
    store: &mut Store,
    text: Option<&str>,
) -> Result<(Statement, Declarations), Vec<Problem>> {
    let task = block.attributes.terms.task;
    let wrong = |message: String| {
        let start = skip_blank(block.body, 0);
        vec![Problem::error(Code::ATTRIBUTE, start..start + 1, message)]
    };
    let mut reader = LapReader::new(store, block.lang()).within(block.scope);
    let goal = match text {
        Some(text) => reader.statement(text).map_err(|problem| vec![problem])?,
        None if task == Task::Prove => {
            Statement::Sequent(reader.derivation(block.body)?.conclusion().sequent.clone())
        }
        None => {
            return Err(wrong(format!("`task={}` needs a formula, not a derivation", task.name())));
        }
    };
    // The names in a solution are part of it.
    let contexts = if text.is_some() { reader.contexts() } else { Vec::new() };
    let declarations = Declarations { constants: reader.constants(), contexts };
    let warnings = reader.take_warnings();
    let goal = match (goal, task) {
        (goal, Task::Prove) => Statement::Sequent(goal.sequent(store)),
        (Statement::Sequent(_), Task::Convert(_) | Task::Model) => {
            return Err(wrong(format!("`task={}` needs a formula, not a sequent", task.name())));
        }
        (goal, _) => goal,
    };
    block.report(ProblemOrigin::Body, warnings.into_iter().filter(|_| text.is_some()));
    Ok((goal, declarations))
}

/// Whether the exercise has an answer, as far as that can be decided.
fn can_be_done(
    block: &Block,
    exercise: &Exercise,
    store: &mut Store,
    goal: &Statement,
    span: &Span,
) -> Result<(), Problem> {
    let task = exercise.terms.task;
    let impossible =
        |message: String| Problem::error(Code::IMPOSSIBLE_EXERCISE, span.clone(), message);
    if exercise.first_order {
        let vouched = exercise.solved || block.attributes.trusted;
        let message =
            "this exercise is unverified: its goal is first-order, and it has no solution";
        return match task {
            Task::Prove if vouched => Ok(()),
            Task::Prove => Err(Problem::warning(Code::UNVERIFIED_EXERCISE, span.clone(), message)
                .hint("write a model solution in place of the goal; students will not see it")),
            _ => Err(impossible(format!("`task={}` needs a propositional goal", task.name()))),
        };
    }
    if matches!(task, Task::Convert(_)) || exercise.solved && starts_derivation(block.body) {
        return Ok(());
    }
    let (formula, mut effort) =
        (goal.formula(store), Budget::new(exercise.budget, TraceDetail::Off));
    match (task, claim::find(store, formula, task == Task::Model, &mut effort, span)?) {
        (Task::Prove, Some(model)) => {
            let model = model.show(store);
            Err(impossible(format!("this goal cannot be proved: it is false in the model {model}"))
                .note(claim::MODEL_NOTE))
        }
        (Task::Model, None) => Err(impossible("this formula has no model".into())),
        (Task::Countermodel, None) => {
            Err(impossible("this is valid, so it has no countermodel".into()))
        }
        _ => Ok(()),
    }
}

/// Holds the model solution to the exercise's own terms.
fn solution(block: &mut Block, exercise: &Exercise, at: usize) -> Option<FigureContent> {
    let views = block.attributes.views().unwrap_or_else(|| block.settings.views.clone());
    let verdict = exercise.judge(block.body[at..].trim_end(), views);
    if verdict.status == AnswerStatus::Missing {
        let empty =
            Problem::error(Code::EMPTY_BLOCK, at - SOLUTION.len()..at, "this solution is empty");
        block.report(ProblemOrigin::Body, [empty]);
    }
    block.report(
        ProblemOrigin::Body,
        verdict.problems.into_iter().map(|problem| problem.shifted(at)),
    );
    verdict.shown
}
