//! Text views: what `lap` prints, and what a block's expected output is compared with.

mod derivation;
mod explain;
mod figure;
mod fitch;
mod fitch_proof;
mod gentzen;
mod help;
mod line;
mod lines;
mod meaning;
mod outcome;
mod reasons;
mod steps;
mod tree;
mod truth_table;
mod work;

pub(crate) use self::figure::figure;
pub(crate) use self::outcome::outcome;
