//! A `lap` command line, from its words to a typed outcome. The `lap` program and command blocks
//! both come through here, so a terminal and a page cannot disagree.

mod arguments;
mod outcome;
mod run;
mod vocabulary;

pub(crate) use arguments::{Input, Invocation};
pub(crate) use outcome::{Answer, Outcome, Search};
pub(crate) use run::{Surroundings, run, split_at_end};
pub(crate) use vocabulary::View;
pub(crate) use vocabulary::{Colour, OPTIONS, Topic, Verb};
