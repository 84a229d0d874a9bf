//! Whether an answer is right. The gate, the grader and the browser all ask here.

use super::short;
use super::spec::{ExerciseSpec, Task};
use crate::block::derivation::missed_goal;
use crate::command::View;
use crate::diagnostic::{Code, Problem};
use crate::figure::{DerivationFigure, FigureContent};
use crate::logic::ast::{Lang, Name, Sequent, Statement, Store};
use crate::logic::kernel::occurs_free;
use crate::logic::notation::{Derivation, Print, RuleScope};
use crate::logic::parse::{LapReader, skip_blank};
use crate::logic::proof;

/// All that a student may know of an exercise, which is all that judging needs.
#[derive(Clone, Debug)]
pub(crate) struct Exercise {
    /// The declarations and the goal, as text that parses.
    pub(crate) goal: String,
    pub(crate) terms: ExerciseSpec,
    pub(crate) lang: Option<Lang>,
    pub(crate) budget: u64,
    /// Whether the block holds a model solution.
    pub(crate) solved: bool,
    pub(crate) first_order: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AnswerStatus {
    Correct,
    Wrong,
    Missing,
}

impl AnswerStatus {
    pub(crate) fn name(self) -> &'static str {
        match self {
            AnswerStatus::Correct => "correct",
            AnswerStatus::Wrong => "wrong",
            AnswerStatus::Missing => "missing",
        }
    }
}

pub(crate) struct Verdict {
    pub(crate) status: AnswerStatus,
    /// Spans are in the answer. There is an error among them exactly when the answer is wrong.
    pub(crate) problems: Vec<Problem>,
    /// The answer for a page, if it could be read.
    pub(crate) shown: Option<FigureContent>,
}

impl Exercise {
    /// `views` are those in which a derivation is shown.
    pub(crate) fn judge(&self, answer: &str, views: Vec<View>) -> Verdict {
        if skip_blank(answer, 0) == answer.len() {
            return Verdict { status: AnswerStatus::Missing, problems: Vec::new(), shown: None };
        }
        let (shown, problems) = match self.read(answer, views) {
            Ok((shown, problems)) => (Some(shown), problems),
            Err(problems) => (None, problems),
        };
        let right = shown.is_some() && !problems.iter().any(Problem::is_error);
        Verdict {
            status: if right { AnswerStatus::Correct } else { AnswerStatus::Wrong },
            problems,
            shown,
        }
    }

    fn read(
        &self,
        answer: &str,
        views: Vec<View>,
    ) -> Result<(FigureContent, Vec<Problem>), Vec<Problem>> {
        let mut store = Store::default();
        // One reader takes both texts, so that the goal's constants are the answer's too.
        let scope = RuleScope { derived: true, lemmas: &self.terms.known, later: &[] };
        let mut reader = LapReader::new(&mut store, self.lang).within(scope);
        let goal = reader
            .statement(&self.goal)
            .map_err(|problem| vec![Problem { span: 0..0, ..problem }])?;
        let (declared, _) = (reader.constants().len(), reader.take_warnings());
        let (Task::Prove, Statement::Sequent(sequent)) = (self.terms.task, &goal) else {
            return short::judge(store, &goal, self.terms.task, answer, self.budget)
                .map_err(|p| vec![p]);
        };
        let derivation = reader.derivation(answer)?;
        let mut problems = reader.take_warnings();
        let seized = seized(&store, &derivation.constants[declared..], sequent, answer);
        problems.extend(seized.or_else(|| missed_goal(&store, &derivation, sequent)));
        problems.extend(self.barred(&derivation));
        let checked = proof::check(&mut store, derivation);
        problems.extend(checked.errors(&store));
        if problems.iter().all(|problem| !problem.is_error()) {
            problems.extend(checked.unused());
        }
        problems.sort_by_key(|problem| problem.span.start);
        let source = answer.trim_start_matches([' ', '\n']).to_owned();
        Ok((
            FigureContent::Derivation(Box::new(DerivationFigure {
                store,
                checked,
                views,
                source,
                command: None,
            })),
            problems,
        ))
    }

    fn barred(&self, derivation: &Derivation) -> impl Iterator<Item = Problem> {
        let steps = derivation.steps.iter().filter(|step| self.terms.bars(&step.rule));
        steps.map(|step| {
            let why = if step.rule.is_derived() {
                "a derived rule that this exercise does not allow"
            } else {
                "which this exercise bars"
            };
            let message = format!("step {} uses {}, {why}", step.label, step.rule.name());
            Problem::error(Code::FORBIDDEN_RULE, step.span.clone(), message).at_step(step.label)
        })
    }
}

/// The error for a variable of the goal that the answer has declared a constant.
fn seized(store: &Store, constants: &[Name], goal: &Sequent, answer: &str) -> Option<Problem> {
    let in_goal = |&&name: &&Name| goal.formulas().any(|formula| occurs_free(store, name, formula));
    let (name, start) = (store.text(*constants.iter().find(in_goal)?), skip_blank(answer, 0));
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
