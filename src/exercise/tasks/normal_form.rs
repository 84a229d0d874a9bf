//! `task=nnf`, `cnf`, `dnf` and `prenex`: the answer is an equivalent formula in that form.

use super::task_judge::{TaskJudge, first_line};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::FinishedSearch;
use crate::exercise::model_notes::{model_phrase, reason_for_unknown, reasons_in_words};
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::ast::{Connective, Formula, Lang, Node, Statement, Store};
use crate::logic::budget::{Budget, SearchError, TraceDetail};
use crate::logic::normal::{self, NormalForm};
use crate::logic::notation::{Print, System};
use crate::logic::parse::LapReader;
use crate::logic::prove::Countermodel;
use crate::logic::semantics::circuit::Circuit;

/// Asks for a formula in this normal form.
pub(super) struct NormalFormTask(pub(super) NormalForm);

impl TaskJudge for NormalFormTask {
    fn goal(&self, _: &mut Store, written: Statement) -> Option<Statement> {
        matches!(written, Statement::Formula(_)).then_some(written)
    }

    fn keys(&self, system: &System, _: &ExerciseSpec, first_order: bool) -> String {
        let mut keys = String::from("¬ ∧ ∨ ⊥ ⊤");
        if self.0 == NormalForm::Prenex {
            keys += " → ↔";
        }
        if first_order {
            keys += " ∀ ∃ ≠";
        }
        system.notation.respell(&keys)
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let (goal, _) = exercise.read_goal(&mut store)?;
        let goal = goal.formula(&mut store);
        let (given, mut problems) = read_answer(exercise, &mut store, goal, answer)?;
        let span = first_line(answer);
        let both = format!("Goal   : {}\nAnswer : {}", goal.brief(&store), given.brief(&store));
        if let Some(part) = self.misfit(&store, given) {
            let (name, definition) = self.name_and_definition();
            let message = format!("this is not in {name}, because of `{}`", part.brief(&store));
            let problem = Problem::error(Code::WRONG_ANSWER, span, message);
            problems.push(problem.note(both).hint(definition));
            return Ok(Verdict::new(ParsedAnswer::Formula(store, given), None, problems));
        }

        let agreement = store.binary(Connective::Iff, goal, given);
        let sequent = Statement::Formula(agreement).sequent(&store);
        let mut budget = Budget::new(exercise.budget, TraceDetail::Off);
        let search = FinishedSearch::for_countermodel(&mut store, &sequent, &mut budget);
        let mut evidence = None;
        match search.map(FinishedSearch::none_exists) {
            Ok(Ok(of_agreement)) => evidence = Some(of_agreement),
            Ok(Err(model)) => {
                problems.push(difference(&store, &model, goal, given, span).note(both));
            }
            Err(error) => {
                problems.push(no_decision(&error, store.is_first_order(goal), span));
                return Ok(Verdict::undecided(ParsedAnswer::Formula(store, given), problems));
            }
        }
        Ok(Verdict::new(ParsedAnswer::Formula(store, given), evidence, problems))
    }
}

/// The formula of an answer, in the language of the goal, and the warnings about it.
fn read_answer(
    exercise: &Exercise,
    store: &mut Store,
    goal: Formula,
    answer: &str,
) -> Result<(Formula, Vec<Problem>), Vec<Problem>> {
    let propositions = Circuit::new(store, &[goal]).map(|circuit| circuit.inputs);
    let mut reader = match propositions {
        Ok(_) => LapReader::new(store, Some(Lang::Pl)),
        // The reader that has read the goal knows its constants.
        Err(_) => exercise.read_goal(store)?.1,
    };
    let given = reader.formula(answer).map_err(|problem| vec![problem])?;
    let mut warnings = reader.take_warnings();
    // The names of the goal are not the student's choice.
    for name in propositions.unwrap_or_default() {
        warnings.retain(|warning| answer.get(warning.span.clone()) != Some(store.text(name)));
    }
    Ok((given, warnings))
}

/// The error for a search that has stopped. For propositions, a larger budget would decide.
fn no_decision(error: &SearchError, is_first_order: bool, span: Span) -> Problem {
    if !is_first_order {
        return error.problem(span);
    }
    let message = "this has the right form, but it is unknown whether it is equivalent";
    Problem::error(Code::UNDECIDED_ANSWER, span, message).note(reason_for_unknown(error))
}

/// The error for an answer that has another value than the goal in the model.
fn difference(
    store: &Store,
    model: &Countermodel,
    goal: Formula,
    given: Formula,
    span: Span,
) -> Problem {
    let place = model_phrase(store, model);
    let message = format!("this is not equivalent to the goal: they differ in {place}");
    let mut problem = Problem::error(Code::WRONG_ANSWER, span, message);
    if let Countermodel::Structure(structure) = model {
        problem.hints.push(format!("take {}", structure.show_on_one_line()));
        for (role, formula) in [("the goal", goal), ("the answer", given)] {
            let reasons = reasons_in_words(store, structure, formula, 1);
            problem.hints.extend(reasons.first().map(|reason| format!("there, {role} {reason}")));
        }
    }
    problem
}

impl NormalFormTask {
    /// A part that keeps the formula from being in this form.
    fn misfit(&self, store: &Store, given: Formula) -> Option<Formula> {
        let part = normal::offending_part(store, self.0, given);
        if self.0 == NormalForm::Prenex {
            return part;
        }
        part.or_else(|| negated_constant(store, given))
    }

    fn name_and_definition(&self) -> (&'static str, &'static str) {
        match self.0 {
            NormalForm::Nnf => {
                ("NNF", "an NNF has no `→` or `↔`, and has `¬` only directly before an atom")
            }
            NormalForm::Cnf => (
                "CNF",
                "a CNF is a conjunction of clauses, and a clause is a disjunction of literals",
            ),
            NormalForm::Prenex => (
                "prenex form",
                "a prenex form has all its quantifiers in front, each with the whole rest in its scope",
            ),
            NormalForm::Skolem => ("Skolem form", "a Skolem form is a prenex form without `∃`"),
            NormalForm::Herbrand => {
                ("Herbrand form", "a Herbrand form is a prenex form without `∀`")
            }
            NormalForm::Dnf => ("DNF", "a DNF is a disjunction of conjunctions of literals"),
        }
    }
}

/// A `¬⊤` or `¬⊥` among the operands, which is no literal.
fn negated_constant(store: &Store, formula: Formula) -> Option<Formula> {
    let mut parts = vec![formula];
    while let Some(part) = parts.pop() {
        match store.node(part) {
            Node::Binary(_, left, right) => parts.extend([right, left]),
            Node::Quantified(_, _, body) => parts.push(body),
            Node::Not(negated) if matches!(store.node(negated), Node::True | Node::False) => {
                return Some(part);
            }
            _ => {}
        }
    }
    None
}
