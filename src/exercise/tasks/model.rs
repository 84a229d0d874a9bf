//! `task=model` and `task=countermodel`: the answer lists the propositions that are true, or for
//! a first-order goal it is a structure.

use rustc_hash::FxHashSet;

use super::structure_answer;
use super::task_judge::{TaskJudge, first_line, search_for_countermodel};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::{Evidence, inconsistency_of};
use crate::exercise::question::Exercise;
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::ast::{Formula, Lang, Name, Node, Statement, Store};
use crate::logic::budget::Budget;
use crate::logic::notation::{Print, System};
use crate::logic::parse::{LapReader, skip_blank};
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
        let (goal, _) = exercise.read_goal(&mut store)?;
        let formula = goal.formula(&mut store);
        if store.is_first_order(formula) {
            return structure_answer::judge(exercise, store, &goal, self.wanted_value(), answer);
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
            let (role, culprit) = culprit(&goal, &true_parts);
            let message = format!(
                "this is not a {}: {shown} makes {role}`{}` {}",
                exercise.terms.task.name(),
                culprit.brief(&store),
                true_parts.contains(&culprit)
            );
            let problem = Problem::error(Code::WRONG_ANSWER, first_line(answer), message);
            problems.push(problem.note(format!("Goal   : {}", goal.brief(&store))));
        }
        Ok(Verdict::new(ParsedAnswer::Model(shown), evidence, problems))
    }
}

/// The part of the goal that has the wrong value in the model, after the words that introduce it.
fn culprit(goal: &Statement, true_parts: &FxHashSet<Formula>) -> (&'static str, Formula) {
    match goal {
        Statement::Formula(formula) => ("", *formula),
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
    let mut cursor = ModelCursor { text, at: skip_blank(text, 0) };
    let mut names = Vec::new();
    if cursor.take('{') {
        if !cursor.take('}') {
            names = read_members(store, known, &mut cursor)?;
        }
    } else if !cursor.take('∅') {
        return Err(cursor.expected("`{`"));
    }
    if cursor.at < text.len() {
        return Err(cursor.expected("nothing after the model"));
    }
    Ok(Valuation::new(known, &Valuation(names).values(known)))
}

/// Reads one or more propositions with commas between them, and the closing brace.
fn read_members(
    store: &mut Store,
    known: &[Name],
    cursor: &mut ModelCursor,
) -> Result<Vec<Name>, Problem> {
    let known_set: FxHashSet<Name> = known.iter().copied().collect();
    let mut names = Vec::new();
    loop {
        let word = cursor.word();
        let span = cursor.at..cursor.at + word.len();
        let formula = LapReader::new(store, Some(Lang::Pl)).formula(word);
        let Ok(Node::Atom(name, _)) = formula.map(|atom| store.node(atom)) else {
            return Err(cursor.expected("a proposition"));
        };
        if !known_set.contains(&name) {
            let message = format!("`{word}` is not a proposition of the goal");
            let problem = Problem::error(Code::WRONG_ANSWER, span, message);
            return Err(problem.suggest(word, known.iter().map(|&name| store.text(name))));
        }
        names.push(name);
        cursor.at = skip_blank(cursor.text, span.end);
        if cursor.take('}') {
            return Ok(names);
        }
        if !cursor.take(',') {
            return Err(cursor.expected("a comma or `}`"));
        }
    }
}

/// A place in the text of a model. It is never at a blank or a comment.
struct ModelCursor<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> ModelCursor<'a> {
    /// Steps over the sign if it comes next.
    fn take(&mut self, sign: char) -> bool {
        let is_next = self.text[self.at..].starts_with(sign);
        if is_next {
            self.at = skip_blank(self.text, self.at + sign.len_utf8());
        }
        is_next
    }

    fn word(&self) -> &'a str {
        let mut words =
            self.text[self.at..].split(|c: char| c.is_whitespace() || ",}#".contains(c));
        words.next().unwrap_or_default()
    }

    fn expected(&self, what: &str) -> Problem {
        let span = self.at..self.text.ceil_char_boundary(self.at + 1);
        Problem::error(Code::SYNTAX, span, format!("expected {what}")).hint(
            "list the true propositions between braces, as in `{p, q}`, or write `{}` for none",
        )
    }
}
