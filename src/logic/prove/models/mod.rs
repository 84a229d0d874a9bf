//! Finds finite structures, by asking the SAT solver to fill in the tables of the symbols.
//!
//! Nothing here is trusted: the evaluator confirms what is found.

mod gates;
mod ground;
mod search;
mod tables;
#[cfg(test)]
mod tests;

pub(crate) use self::search::find_structure;
