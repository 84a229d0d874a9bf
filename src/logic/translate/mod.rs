//! Writes proofs out: tidily in their own system, or in another. Nothing here is trusted, for what
//! is written is read back and checked.

mod listing;

pub(crate) use self::listing::{BarStyle, Listing};
