//! What an exercise asks for, and the only judge of its answers.

mod judge;
mod short;
mod spec;

pub(crate) use self::judge::{AnswerStatus, Exercise};
pub(crate) use self::spec::{ExerciseSpec, Points, Task};
