//! A teacher's two jobs: handing the exercises out, and grading what comes back.

pub(crate) mod answers;
pub(crate) mod grade;
pub(crate) mod handout;
mod targets;

pub(crate) use self::answers::{BookExercise, Mark, Submission};
pub(crate) use self::targets::check;
