//! The surroundings in which a command runs.

use std::sync::Arc;

use crate::diagnostic::limits;
use crate::logic::ast::Lang;
use crate::logic::budget::TraceDetail;
use crate::logic::notation::System;

/// What differs between a terminal and a page.
#[derive(Clone, Debug)]
pub(crate) struct CommandContext {
    /// The language when there is no `-lang`. `None` allows both.
    pub(crate) lang: Option<Lang>,
    /// The budget when there is no `-budget`.
    pub(crate) budget: u64,
    /// How much of the work `-v` keeps.
    pub(crate) detail: TraceDetail,
    /// The system when there is no `-system`.
    pub(crate) system: Arc<System>,
    /// The systems that `-system` and `-to` may name, besides those built in.
    pub(crate) own_systems: Vec<Arc<System>>,
}

impl CommandContext {
    pub(crate) fn terminal() -> CommandContext {
        CommandContext {
            lang: Some(Lang::Pl),
            budget: limits::BUDGET,
            detail: TraceDetail::Full,
            system: System::lap(),
            own_systems: Vec::new(),
        }
    }
}
