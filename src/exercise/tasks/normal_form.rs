//! `task=nnf`, `cnf` and `dnf`: the answer is an equivalent formula in that form.

use super::task_judge::{TaskJudge, first_line};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::{Evidence, FinishedSearch};
use crate::exercise::question::Exercise;
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::ast::{Connective, Formula, Lang, Node, Statement, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::normal::{self, NormalForm};
use crate::logic::notation::{Print, System};
use crate::logic::parse::LapReader;
use crate::logic::semantics::circuit::Circuit;

/// Asks for a formula in this normal form.
pub(super) struct NormalFormTask(pub(super) NormalForm);

impl TaskJudge for NormalFormTask {
    fn goal(&self, _: &mut Store, written: Statement) -> Option<Statement> {
        matches!(written, Statement::Formula(_)).then_some(written)
    }

    /// Every formula has each normal form.
    fn check_solvable(
        &self,
        _: &mut Store,
        _: &Statement,
        _: &mut Budget,
        _: &Span,
    ) -> Result<(), Problem> {
        Ok(())
    }

    fn keys(&self, system: &System, _: &ExerciseSpec, _: bool) -> String {
        system.notation.respell("¬ ∧ ∨ ⊥ ⊤")
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let (goal, _) = exercise.read_goal(&mut store)?;
        let goal = goal.formula(&mut store);
        let circuit = Circuit::new(&store, &[goal])
            .map_err(|error| vec![error.problem(first_line(answer))])?;
        let mut reader = LapReader::new(&mut store, Some(Lang::Pl));
        let given = reader.formula(answer).map_err(|problem| vec![problem])?;
        let mut problems = reader.take_warnings();
        // The names of the goal are not the student's choice.
        let inputs = circuit.inputs;
        problems.retain(|warning| {
            !inputs.iter().any(|&name| store.text(name) == &answer[warning.span.clone()])
        });
        let evidence =
            match self.compare(&mut store, goal, given, &first_line(answer), exercise.budget) {
                Ok(evidence) => Some(evidence),
                Err(problem) => {
                    problems.push(problem);
                    None
                }
            };
        Ok(Verdict::new(ParsedAnswer::Formula(store, given), evidence, problems))
    }
}

impl NormalFormTask {
    /// The evidence that a formula in the right form is equivalent to the goal.
    fn compare(
        &self,
        store: &mut Store,
        goal: Formula,
        given: Formula,
        span: &Span,
        budget: u64,
    ) -> Result<Evidence, Problem> {
        let both = format!("Goal   : {}\nAnswer : {}", goal.brief(store), given.brief(store));
        let misfit =
            normal::offending_part(store, self.0, given).or_else(|| negated_constant(store, given));
        if let Some(part) = misfit {
            let (name, definition) = self.name_and_definition();
            let message = format!("this is not in {name}, because of `{}`", part.brief(store));
            return Err(Problem::error(Code::WRONG_ANSWER, span.clone(), message)
                .note(&both)
                .hint(definition));
        }
        let agreement = store.binary(Connective::Iff, goal, given);
        let mut budget = Budget::new(budget, TraceDetail::Off);
        let difference = FinishedSearch::run(store, agreement, false, &mut budget, span)?;
        difference.none_exists().map_err(|model| {
            let model = model.show(store);
            let message =
                format!("this is not equivalent to the goal: they differ in the model {model}");
            Problem::error(Code::WRONG_ANSWER, span.clone(), message).note(&both)
        })
    }

    fn name_and_definition(&self) -> (&'static str, &'static str) {
        match self.0 {
            NormalForm::Nnf => {
                ("NNF", "an NNF has only `∧`, `∨`, and `¬` directly before a proposition")
            }
            NormalForm::Cnf => (
                "CNF",
                "a CNF is a conjunction of clauses, and a clause is a disjunction of literals",
            ),
            NormalForm::Prenex => ("prenex form", "a prenex form has all its quantifiers in front"),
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
            Node::Not(negated) if matches!(store.node(negated), Node::True | Node::False) => {
                return Some(part);
            }
            _ => {}
        }
    }
    None
}
