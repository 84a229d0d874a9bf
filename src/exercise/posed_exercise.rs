//! An exercise as it is put to the student.

use std::sync::Arc;

use super::spec::ExerciseSpec;
use crate::diagnostic::Problem;
use crate::logic::ast::{Lang, Statement, Store};
use crate::logic::notation::{RuleScope, System};
use crate::logic::parse::LapReader;

/// All that judging needs. A student may know all of it but the solution.
#[derive(Clone, Debug)]
pub(crate) struct Exercise {
    /// The public text of the question, which the task reads again when it judges.
    pub(crate) goal: String,
    /// The teacher's answer. A page or a handout has it only under `practice`.
    pub(crate) solution: Option<String>,
    /// The source of the structure that `in=` names.
    pub(crate) structure: Option<String>,
    pub(crate) spec: ExerciseSpec,
    /// The system of the goal and of every answer.
    pub(crate) system: Arc<System>,
    /// Whether the answer is still being typed, so that a line may lack its justification.
    pub(crate) in_editor: bool,
    pub(crate) lang: Option<Lang>,
    pub(crate) budget: u64,
    /// Whether the block holds a model solution.
    pub(crate) solved: bool,
    pub(crate) first_order: bool,
}

impl Exercise {
    /// The goal, and the reader that has read it and so knows its constants.
    pub(crate) fn read_goal<'a>(
        &'a self,
        store: &'a mut Store,
    ) -> Result<(Statement, LapReader<'a>), Vec<Problem>> {
        let scope = RuleScope { derived: true, lemmas: &self.spec.known, later: &[] };
        let mut reader = LapReader::new(store, self.lang).within(scope);
        let goal = reader.statement(&self.goal).map_err(|problem| unplaced(vec![problem]))?;
        // Warnings about the goal are for its author.
        reader.take_warnings();
        Ok((goal, reader))
    }
}

/// Problems with the question, whose spans would mean nothing in an answer.
pub(super) fn unplaced(problems: Vec<Problem>) -> Vec<Problem> {
    problems.into_iter().map(|problem| Problem { span: 0..0, ..problem }).collect()
}
