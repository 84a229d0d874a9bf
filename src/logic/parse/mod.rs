//! From text to formulas and derivations, with explanations of near misses.

mod declarations;
pub(crate) mod dimacs;
mod formula;
mod grammar;
mod guard;
mod lookalike;
mod near_miss;
mod reader;
mod rule_name;
mod statement;
mod steps;

pub(crate) use self::declarations::starts_derivation;
pub(crate) use self::grammar::skip_blank;
pub(crate) use self::reader::LapReader;
