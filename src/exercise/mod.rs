//! What an exercise asks for, and the only judge of its answers.

mod evidence;
mod given_proof;
mod judge;
mod keyed_sentence;
mod model_notes;
mod points;
mod posed_exercise;
mod question;
mod spec;
mod task;
mod tasks;
mod verdict;
mod widget;

pub(crate) use self::evidence::{Evidence, FinishedSearch, inconsistency_of};
pub(crate) use self::given_proof::GivenProof;
pub(crate) use self::keyed_sentence::{GlossPart, KeyEntry, KeyedSentence, SENTENCE_LABEL};
pub(crate) use self::model_notes::{
    model_notes, model_phrase, reason_for_unknown, reason_for_value,
};
pub(crate) use self::points::Points;
pub(crate) use self::posed_exercise::Exercise;
pub(crate) use self::question::{PosedQuestion, Question, WrittenQuestion};
pub(crate) use self::spec::{ExerciseSpec, Feedback, JointProperty};
pub(crate) use self::task::{Task, TaskOption};
pub(crate) use self::tasks::{missed_goal, open_unjustified_lines};
pub(crate) use self::verdict::{AnswerStatus, Certainty, ParsedAnswer, Verdict};
