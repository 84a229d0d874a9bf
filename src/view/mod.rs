//! Draws what the logic and the commands found. `layout` decides once what goes where, and `text`
//! and `html` only write it out.

mod figure;
pub(crate) mod html;
mod latex;
pub(crate) mod layout;
mod terms;
pub(crate) mod text;
mod words;

pub(crate) use crate::command::View;
pub(crate) use figure::{Claim, Content, Figure, Formulas, Live, Proof, Question, Run};
pub(crate) use terms::{Points, Task, Terms};
pub(crate) use words::words;
