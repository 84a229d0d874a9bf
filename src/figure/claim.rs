//! What a block may claim of its formulas.

use strum::{IntoStaticStr, VariantArray};

/// A property of each line of a block, or for `Equiv` of all its lines together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Claim {
    Valid,
    Invalid,
    Sat,
    Unsat,
    Equiv,
}

impl Claim {
    /// The claim as an attribute spells it.
    pub(crate) fn name(self) -> &'static str {
        self.into()
    }
}
