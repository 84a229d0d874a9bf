//! LaTeX for a printed book: what `lap` prints under `-latex`.

mod derivation;
mod fitch;
mod fitch_proof;
mod gentzen;
mod math;
mod outcome;
mod steps;
mod tree;
mod truth_table;

pub(crate) use self::outcome::outcome;
