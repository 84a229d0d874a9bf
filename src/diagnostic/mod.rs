//! Messages with codes and spans, the table of codes, and the limits on input.

mod codes;
pub(crate) mod limits;
pub(crate) mod problem;

pub(crate) use self::codes::Code;
pub(crate) use self::problem::{Problem, Severity, Span};
