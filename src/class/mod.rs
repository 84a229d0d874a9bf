//! A teacher's two jobs: handing the exercises out, and grading what comes back.

pub(crate) mod grade;
pub(crate) mod handout;
pub(crate) mod sheet;
