//! Text views: what `lap` prints, and what a block's expected output is compared with.

mod derivation;
mod figure;
mod help;
mod line;
mod outcome;
mod tree;
mod work;

pub(crate) use self::figure::figure;
pub(crate) use self::outcome::outcome;
