//! What an exercise asks for.

use std::sync::Arc;

use super::points::Points;
use super::task::Task;
use crate::logic::kernel::Rule;
use crate::logic::notation::{Justification, Lemma};

/// The conditions that an answer is held to.
#[derive(Clone, Debug)]
pub(crate) struct ExerciseSpec {
    pub(crate) task: Task,
    pub(crate) points: Points,
    pub(crate) forbid: Vec<Rule>,
    /// The only derived rules that may be used.
    pub(crate) allow: Vec<Justification>,
    /// The author's rules so far, allowed or not, so that a refusal can say why.
    pub(crate) known: Vec<Arc<Lemma>>,
}

impl Default for ExerciseSpec {
    fn default() -> ExerciseSpec {
        ExerciseSpec {
            task: Task::Prove,
            points: Points(100),
            forbid: Vec::new(),
            allow: Vec::new(),
            known: Vec::new(),
        }
    }
}

impl ExerciseSpec {
    pub(crate) fn bars(&self, rule: &Justification) -> bool {
        match rule.primitive() {
            Some(rule) => self.forbid.contains(&rule),
            None => {
                rule.is_derived() && self.allow.iter().all(|allowed| allowed.name() != rule.name())
            }
        }
    }

    /// The author's own rules among those allowed.
    pub(crate) fn lemmas(&self) -> Vec<Arc<Lemma>> {
        let mut lemmas = Vec::new();
        for rule in &self.allow {
            if let Justification::Lemma(lemma) = rule {
                lemmas.push(lemma.clone());
            }
        }
        lemmas
    }
}
