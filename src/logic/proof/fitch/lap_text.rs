//! Text in LAP's notation, from formulas whose names only a textbook may be able to read.

use rustc_hash::FxHashMap;

use crate::logic::ast::{Node, Store};
use crate::logic::notation::{PrintedSymbol, SymbolSink};
use crate::logic::parse::LapReader;

/// Takes the symbols of formulas of one store. A name that LAP cannot read, such as `AND`, is
/// written as one that it can, such as `AND_`.
pub(super) struct LapText<'s> {
    pub(super) text: String,
    store: &'s Store,
    /// How each name so far has been written.
    spellings: FxHashMap<String, String>,
}

impl<'s> LapText<'s> {
    pub(super) fn new(store: &'s Store) -> LapText<'s> {
        LapText { text: String::new(), store, spellings: FxHashMap::default() }
    }

    /// No two names get the same spelling.
    fn new_spelling(&self, name: &str) -> String {
        if is_lap_name(name) {
            return name.to_owned();
        }
        // A textbook reads a subscript such as `_{1}` anywhere in a name.
        let mut spelling = name.replace(['{', '}'], "") + "_";
        while self.is_taken(&spelling) {
            spelling.push('_');
        }
        spelling
    }

    fn is_taken(&self, spelling: &str) -> bool {
        self.store.find_name(spelling).is_some()
            || self.spellings.values().any(|given| given == spelling)
    }
}

impl SymbolSink for LapText<'_> {
    fn put(&mut self, symbol: PrintedSymbol) {
        let PrintedSymbol::Name(name) = symbol else { return self.text.put(symbol) };
        if !self.spellings.contains_key(name) {
            let spelling = self.new_spelling(name);
            self.spellings.insert(name.to_owned(), spelling);
        }
        self.text += &self.spellings[name];
    }
}

fn is_lap_name(name: &str) -> bool {
    let mut store = Store::default();
    let read = LapReader::new(&mut store, None).formula(name);
    read.is_ok_and(|formula| matches!(store.node(formula), Node::Atom(..)))
}
