//! The things that an exercise can ask for.

use strum::{EnumString, IntoStaticStr, VariantNames};

/// The value of the attribute `task`. Each is judged by a module of `tasks`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantNames)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(crate) enum Task {
    #[default]
    Prove,
    Nnf,
    Cnf,
    Dnf,
    Model,
    Countermodel,
}

impl Task {
    pub(crate) fn name(self) -> &'static str {
        self.into()
    }

    /// The words that stand before the goal.
    pub(crate) fn instruction(self) -> &'static str {
        match self {
            Task::Prove => "Give a derivation of",
            Task::Nnf => "Give an equivalent formula in negation normal form for",
            Task::Cnf => "Give an equivalent formula in conjunctive normal form for",
            Task::Dnf => "Give an equivalent formula in disjunctive normal form for",
            Task::Model => "Give a model of",
            Task::Countermodel => "Give a countermodel to",
        }
    }

    /// How an answer is written.
    pub(crate) fn format(self) -> &'static str {
        match self {
            Task::Prove => "Write numbered steps, such as: 1. p, q |- p (Ax).",
            Task::Nnf | Task::Cnf | Task::Dnf => "Write one formula, with ! & | for not, and, or.",
            Task::Model | Task::Countermodel => "Write the true propositions, such as: {p, q}",
        }
    }
}
