//! `task=model` and `task=countermodel`: the answer lists the propositions that are true, or for
//! a first-order goal it is a structure.

use rustc_hash::FxHashSet;

use super::question_lines::QuestionLines;
use super::structure_answer;
use super::task_judge::{TaskJudge, first_line, search_for_countermodel};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::{Evidence, FinishedSearch, inconsistency_of};
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::question::{PosedQuestion, Question, WrittenQuestion};
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::ast::{Connective, Formula, Name, Statement, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::notation::{Print, System};
use crate::logic::parse::valuation::read_valuation;
use crate::logic::parse::{LapReader, starts_derivation};
use crate::logic::sat::Valuation;
use crate::logic::semantics::circuit::Circuit;

/// Asks for a valuation that makes the goal true, or for one that makes it false.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ModelTask {
    Model,
    Countermodel,
}

impl ModelTask {
    fn wanted_value(self) -> bool {
        self == ModelTask::Model
    }
}

impl TaskJudge for ModelTask {
    fn read_question(
        &self,
        store: &mut Store,
        written: &WrittenQuestion,
    ) -> Result<Option<PosedQuestion>, Vec<Problem>> {
        // One formula may run over several lines.
        let is_one_statement = written.reader(store)?.0.statement(written.text).is_ok();
        if *self == ModelTask::Countermodel || is_one_statement || starts_derivation(written.text) {
            return Ok(None);
        }
        pose_several(store, written).map(Some)
    }

    fn goal(&self, _: &mut Store, written: Statement) -> Option<Statement> {
        let is_formula = matches!(written, Statement::Formula(_));
        (is_formula || *self == ModelTask::Countermodel).then_some(written)
    }

    fn check_solvable(
        &self,
        store: &mut Store,
        goal: &Statement,
        budget: &mut Budget,
        span: &Span,
    ) -> Result<(), Problem> {
        let sequent = match self {
            ModelTask::Model => {
                let formula = goal.formula(store);
                inconsistency_of(store, vec![formula])
            }
            ModelTask::Countermodel => goal.clone().sequent(store),
        };
        if search_for_countermodel(store, &sequent, budget, span)?.found().is_some() {
            return Ok(());
        }
        let message = match self {
            ModelTask::Model => "this formula has no model",
            ModelTask::Countermodel => "this is valid, so it has no countermodel",
        };
        Err(Problem::error(Code::IMPOSSIBLE_EXERCISE, span.clone(), message))
    }

    fn keys(&self, _: &System, _: &ExerciseSpec, first_order: bool) -> String {
        if first_order { "domain = { , } ( ) ->" } else { "{ , }" }.to_owned()
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let (goal, mut demands) = read_goal(exercise, &mut store)?;
        let formula = goal.formula(&mut store);
        if store.is_first_order(formula) {
            if demands.is_empty() {
                demands = store.operands(Connective::And, formula);
            }
            let wanted = self.wanted_value();
            return structure_answer::judge(exercise, store, &goal, &demands, wanted, answer);
        }
        let circuit = Circuit::new(&store, &[formula])
            .map_err(|error| vec![error.problem(first_line(answer))])?;
        let model =
            read_model(&mut store, &circuit.inputs, answer).map_err(|problem| vec![problem])?;
        let shown = model.show(&store);

        let evidence = Evidence::of_model(&store, formula, &model, self.wanted_value());
        let mut problems = Vec::new();
        if evidence.is_none() {
            let true_parts = circuit.true_subformulas(&model);
            let (role, culprit) = culprit(&goal, &demands, &true_parts);
            let message = format!(
                "this is not a {}: {shown} makes {role}`{}` {}",
                exercise.spec.task.name(),
                culprit.brief(&store),
                true_parts.contains(&culprit)
            );
            let problem = Problem::error(Code::WRONG_ANSWER, first_line(answer), message);
            problems.push(problem.note(format!("Goal   : {}", goal.brief(&store))));
        }
        Ok(Verdict::new(ParsedAnswer::Model(shown), evidence, problems))
    }
}

/// Reads formulas that one model is to make true, with the axioms of the block's theory.
fn pose_several(
    store: &mut Store,
    written: &WrittenQuestion,
) -> Result<PosedQuestion, Vec<Problem>> {
    let (mut reader, mut axioms) = written.reader(store)?;
    let mut lines = QuestionLines::read(&mut reader, written.text)?;
    axioms.retain(|axiom| !lines.formulas.contains(axiom));
    lines.formulas.splice(0..0, axioms);
    let first_order = lines.formulas.iter().any(|&formula| store.is_first_order(formula));
    // A solution is checked in any case, and a first-order search may take long.
    if !first_order || written.solution.is_none() {
        let sequent = inconsistency_of(store, lines.formulas.clone());
        let mut budget = Budget::new(written.budget, TraceDetail::Off);
        match search_for_countermodel(store, &sequent, &mut budget, &written.span())
            .map(FinishedSearch::found)
        {
            Ok(Some(_)) => {}
            Ok(None) => {
                let message = "no model makes all these formulas true";
                return Err(vec![Problem::error(
                    Code::IMPOSSIBLE_EXERCISE,
                    written.span(),
                    message,
                )]);
            }
            Err(problem) if problem.is_error() => return Err(vec![problem]),
            Err(warning) => lines.warnings.push(warning),
        }
    }
    Ok(PosedQuestion {
        public_text: lines.public_text(store),
        question: Question::Formulas(lines.formulas),
        first_order,
        solution: None,
        warnings: lines.warnings,
    })
}

/// The goal; and, if the question has several formulas, those whose conjunction it is.
fn read_goal(
    exercise: &Exercise,
    store: &mut Store,
) -> Result<(Statement, Vec<Formula>), Vec<Problem>> {
    if let Ok((goal, _)) = exercise.read_goal(store) {
        return Ok((goal, Vec::new()));
    }
    let lines = QuestionLines::read_again(&mut LapReader::new(store, exercise.lang), exercise)?;
    Ok((Statement::Formula(store.chain(Connective::And, &lines.formulas)), lines.formulas))
}

/// The part of the goal that has the wrong value in the model, after the words that introduce it.
fn culprit(
    goal: &Statement,
    demands: &[Formula],
    true_parts: &FxHashSet<Formula>,
) -> (&'static str, Formula) {
    match goal {
        Statement::Formula(formula) => {
            let unmet = demands.iter().find(|demand| !true_parts.contains(demand));
            ("", *unmet.unwrap_or(formula))
        }
        Statement::Sequent(sequent) => {
            for &assumption in sequent.context.formulas() {
                if !true_parts.contains(&assumption) {
                    return ("the assumption ", assumption);
                }
            }
            ("the conclusion ", sequent.succedent)
        }
    }
}

/// Reads `{p, q}`. `known` are the propositions that it may name.
fn read_model(store: &mut Store, known: &[Name], text: &str) -> Result<Valuation, Problem> {
    let known_set: FxHashSet<Name> = known.iter().copied().collect();
    let mut names = Vec::new();
    for (name, span) in read_valuation(store, text)? {
        if !known_set.contains(&name) {
            let word = &text[span.clone()];
            let message = format!("`{word}` is not a proposition of the goal");
            let problem = Problem::error(Code::WRONG_ANSWER, span, message);
            return Err(problem.suggest(word, known.iter().map(|&name| store.text(name))));
        }
        names.push(name);
    }
    Ok(Valuation::new(known, &Valuation(names).values(known)))
}
