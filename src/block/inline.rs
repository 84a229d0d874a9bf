//! Mathematics in a line of prose.

use super::other_systems;
use super::settings::BlockSettings;
use crate::diagnostic::Problem;
use crate::logic::ast::{Statement, Store};
use crate::logic::parse::LapReader;

/// A formula or a sequent in prose.
#[derive(Debug)]
pub(crate) struct InlineFormula {
    pub(super) store: Store,
    pub(super) statement: Statement,
    pub(crate) warnings: Vec<Problem>,
}

pub(crate) fn inline(text: &str, settings: &BlockSettings) -> Result<InlineFormula, Problem> {
    let mut store = settings.system.store();
    let mut reader = LapReader::new(&mut store, settings.lang);
    let statement = reader
        .statement(text)
        .map_err(|problem| other_systems::hint_in_prose(problem, text, settings))?;
    let warnings = reader.take_warnings();
    Ok(InlineFormula { store, statement, warnings })
}
