//! The table of the names that Tseytin's transformation makes.

use super::clip::{SPELT_OUT, clipped_text};
use crate::logic::ast::{Sign, Store};
use crate::logic::normal::tseytin::TseytinDefinition;
use crate::logic::notation::Print;
use crate::render::words::Phrase;

/// The heads of its columns.
pub(crate) const HEADS: [Phrase; 4] =
    [Phrase::NameColumn, Phrase::StandsForColumn, Phrase::DefinitionColumn, Phrase::ClausesColumn];

/// A new name, what it stands for, its definition, and the clauses that say the same.
pub(crate) fn row(store: &Store, definition: &TseytinDefinition) -> [String; 4] {
    let name = store.text(definition.name);
    let is_small = store.size(definition.subformula) <= SPELT_OUT;
    let meaning = if is_small { definition.subformula.show(store) } else { "…".to_owned() };
    let iff = store.notation().symbol(Sign::Iff);
    let gate = format!("{name}{iff}({})", definition.gate.show(store));
    let mut clauses = Vec::new();
    for clause in &definition.clauses {
        clauses.push(format!("({})", clause.show(store)));
    }
    let clauses = clauses.join(store.notation().symbol(Sign::And));
    [name.to_owned(), meaning, gate, clauses].map(clipped_text)
}
