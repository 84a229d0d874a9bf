//! `task=model` and `task=countermodel` for a first-order goal: the answer is a structure.

use super::task_judge::first_line;
use crate::diagnostic::{Code, Problem};
use crate::exercise::evidence::Evidence;
use crate::exercise::model_notes::reason_for_value;
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::ast::{Formula, Statement, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::notation::Print;
use crate::logic::semantics::{EvaluationError, Structure, evaluate, read_structure};

/// The answer is right if it gives the goal the value `wanted`. A goal that is a formula is the
/// conjunction of its `demands`.
pub(super) fn judge(
    exercise: &Exercise,
    mut store: Store,
    goal: &Statement,
    demands: &[Formula],
    wanted: bool,
    answer: &str,
) -> Result<Verdict, Vec<Problem>> {
    let formula = goal.formula(&mut store);
    let written = read_structure(answer, store.notation()).map_err(|problem| vec![problem])?;
    let mut budget = Budget::new(exercise.budget, TraceDetail::Off);
    let mut problems = written.check_symbols(&store, &[formula], &mut budget);
    let structure = written.structure;
    if budget.remaining().is_err() {
        return Ok(Verdict::undecided(ParsedAnswer::Structure(structure), problems));
    }
    if !problems.is_empty() {
        return Err(problems);
    }
    let evidence = match Evidence::of_structure(&store, formula, &structure, wanted, &mut budget) {
        Ok(evidence) => evidence,
        Err(EvaluationError::Search(error)) => {
            problems.push(error.problem(first_line(answer)));
            return Ok(Verdict::undecided(ParsedAnswer::Structure(structure), problems));
        }
        Err(error) => return Err(vec![error.problem(first_line(answer))]),
    };
    if evidence.is_none() {
        let mut budget = Budget::new(exercise.budget, TraceDetail::Off);
        let (role, culprit, value) =
            culprit(&store, &structure, goal, demands, wanted, &mut budget);
        let message = format!(
            "this is not a {}: it makes {role}`{}` {value}",
            exercise.spec.task.name(),
            culprit.brief(&store),
        );
        let mut problem = Problem::error(Code::WRONG_ANSWER, first_line(answer), message);
        problem.notes.extend(reason_for_value(&store, &structure, "", culprit));
        problems.push(problem);
    }
    Ok(Verdict::new(ParsedAnswer::Structure(structure), evidence, problems))
}

/// The part of the goal that is at fault: the words that introduce it, the part, and its value.
fn culprit(
    store: &Store,
    structure: &Structure,
    goal: &Statement,
    demands: &[Formula],
    wanted: bool,
    budget: &mut Budget,
) -> (&'static str, Formula, bool) {
    match goal {
        Statement::Formula(formula) => {
            let false_conjunct = first_false(store, structure, demands, budget);
            ("", false_conjunct.unwrap_or(*formula), !wanted)
        }
        Statement::Sequent(sequent) => {
            match first_false(store, structure, sequent.context.formulas(), budget) {
                Some(premise) => ("the premise ", premise, false),
                None => ("the conclusion ", sequent.succedent, true),
            }
        }
    }
}

fn first_false(
    store: &Store,
    structure: &Structure,
    formulas: &[Formula],
    budget: &mut Budget,
) -> Option<Formula> {
    let mut formulas = formulas.iter().copied();
    formulas.find(|&formula| evaluate(store, structure, formula, budget) == Ok(false))
}
