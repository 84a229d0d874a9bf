//! A proof system as a page carries it to the reader's browser, which has no `book.toml`.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::logic::ast::Sign;
use crate::logic::notation::{System, SystemRule};

/// How a book's own system differs from the built-in one that it extends.
#[derive(Deserialize, Serialize)]
struct PackedSystem {
    name: String,
    base: String,
    /// Each rule that is left: its position in the table of `base`, its name and its other names.
    rules: Vec<(usize, String, Vec<String>)>,
    /// The usual symbol of a sign, and the book's.
    symbols: Vec<(String, String)>,
}

const SIGNS: [Sign; 5] = [Sign::Not, Sign::And, Sign::Or, Sign::Implies, Sign::Iff];

/// Nothing for `lap`, the name of another built-in system, and JSON for a book's own.
pub(super) fn pack_system(system: &System) -> String {
    if !system.has_fitch_proofs() {
        return String::new();
    }
    if system.name == system.base {
        return system.name.clone();
    }
    let base = System::built_in_named(system.base).unwrap_or_else(System::lap);
    let mut rules = Vec::new();
    for rule in &system.rules {
        if let Some(position) = base.rules.iter().position(|other| other.forms == rule.forms) {
            rules.push((position, rule.name.clone(), rule.aliases.clone()));
        }
    }
    let mut symbols = Vec::new();
    for sign in SIGNS {
        if let Some(symbol) = system.notation.own_symbol(sign) {
            symbols.push((sign.usual().to_owned(), symbol.to_owned()));
        }
    }
    let packed =
        PackedSystem { name: system.name.clone(), base: base.name.clone(), rules, symbols };
    serde_json::to_string(&packed).unwrap_or_default()
}

/// Reads what `pack_system` writes.
pub(crate) fn unpack_system(text: &str) -> Option<Arc<System>> {
    if text.is_empty() {
        return Some(System::lap());
    }
    if let Some(system) = System::built_in_named(text) {
        return Some(system);
    }
    let packed: PackedSystem = serde_json::from_str(text).ok()?;
    let base = System::built_in_named(&packed.base)?;
    let mut system = System { name: packed.name, rules: Vec::new(), ..System::clone(&base) };
    for (position, name, aliases) in packed.rules {
        system.rules.push(SystemRule { name, aliases, ..base.rules.get(position)?.clone() });
    }
    let mut symbols = Vec::new();
    for (usual, symbol) in packed.symbols {
        symbols.push((SIGNS.into_iter().find(|sign| sign.usual() == usual)?, symbol));
    }
    if !symbols.is_empty() {
        system.notation.symbols = Some(symbols.into());
    }
    Some(Arc::new(system))
}
