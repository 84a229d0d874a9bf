//! A question as the teacher wrote it, and as its task has read it.

use std::sync::Arc;

use super::given_proof::GivenProof;
use super::keyed_sentence::KeyedSentence;
use super::spec::ExerciseSpec;
use crate::diagnostic::{Problem, Span};
use crate::logic::ast::{Formula, Lang, Statement, Store};
use crate::logic::notation::{RuleScope, System};
use crate::logic::parse::{LapReader, skip_blank};
use crate::logic::semantics::Structure;

/// What an exercise shows after its instruction. Every renderer has an arm for each variant.
#[derive(Clone, Debug)]
pub(crate) enum Question {
    Statement(Statement),
    Sentence(KeyedSentence),
    /// One to a line.
    Formulas(Vec<Formula>),
    /// Sentences, and the structure in which they have their values.
    InStructure(Structure, Vec<Formula>),
    /// To be shown without the verdicts on its steps.
    Proof(GivenProof),
    /// A formula with its author's own brackets.
    AsWritten(String),
}

/// The body of an exercise block, and all that is needed to read it.
pub(crate) struct WrittenQuestion<'a> {
    /// The body, down to the line `solution:` if it has one.
    pub(crate) text: &'a str,
    /// What follows `solution:`, and where in the body that starts.
    pub(crate) solution: Option<(&'a str, usize)>,
    pub(crate) spec: &'a ExerciseSpec,
    pub(crate) system: &'a Arc<System>,
    pub(crate) lang: Option<Lang>,
    pub(crate) scope: RuleScope<'a>,
    pub(crate) budget: u64,
    /// The name and the sources of the theory that `using=` names.
    pub(crate) theory: Option<(&'a str, &'a [String])>,
    /// The source of the structure that `in=` names.
    pub(crate) structure: Option<&'a str>,
}

impl<'a> WrittenQuestion<'a> {
    /// The question without the blanks around it.
    pub(crate) fn span(&self) -> Span {
        let start = skip_blank(self.text, 0);
        start..self.text.trim_end().len().max(start)
    }

    /// A reader that knows the block's theory, and the axioms of that theory.
    pub(crate) fn reader(
        &self,
        store: &'a mut Store,
    ) -> Result<(LapReader<'a>, Vec<Formula>), Vec<Problem>> {
        let mut reader = LapReader::new(store, self.lang).within(self.scope);
        let Some((name, sources)) = self.theory else { return Ok((reader, Vec::new())) };
        match reader.theory(name, sources) {
            Ok(axioms) => Ok((reader, axioms)),
            Err(problem) => Err(vec![Problem { span: self.span(), ..problem }]),
        }
    }
}

/// A question that its task has read, and has found to have a right answer.
pub(crate) struct PosedQuestion {
    /// It becomes `Exercise::goal`, and the body of the block in a handout.
    pub(crate) public_text: String,
    pub(crate) question: Question,
    pub(crate) first_order: bool,
    /// A right answer that the task has worked out. It stands in for a missing `solution:`.
    pub(crate) solution: Option<String>,
    /// Spans are in the body.
    pub(crate) warnings: Vec<Problem>,
}
