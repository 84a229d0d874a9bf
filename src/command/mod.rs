//! A `lap` command line, from its words to a typed outcome. The `lap` program and command blocks
//! both come through here, so a terminal and a page cannot disagree.

mod arguments;
mod context;
mod format;
mod input;
mod meaning;
mod other_systems;
mod outcome;
mod run;
mod vocabulary;

pub(crate) use self::arguments::{CommandInput, Invocation};
pub(crate) use self::context::CommandContext;
pub(crate) use self::input::split_at_end;
pub(crate) use self::other_systems::reads_proof;
pub(crate) use self::outcome::{
    CommandAnswer, CommandOutcome, EvaluatedStructure, FirstOrderVerdict, ModelSearch,
    ProofInSystem,
};
pub(crate) use self::run::run;
pub(crate) use self::vocabulary::{Colour, CommandName, HelpTopic, OPTIONS, View};
