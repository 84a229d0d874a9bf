//! What a block may claim of its formulas.

use strum::{IntoStaticStr, VariantArray};

use super::link::FigureLink;
use super::structure::ExplainedStructure;
use crate::logic::semantics::Valuation;

/// A property of each line of a block, or of all its lines together: `Equiv`, `Consistent` and
/// `Inconsistent`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Claim {
    Valid,
    Invalid,
    Sat,
    Unsat,
    Equiv,
    Consistent,
    Inconsistent,
    /// In a structure that the block names.
    True,
    False,
}

impl Claim {
    /// The claim as an attribute spells it.
    pub(crate) fn name(self) -> &'static str {
        self.into()
    }
}

/// A claim that was found to hold.
#[derive(Clone, Debug)]
pub(crate) struct SettledClaim {
    pub(crate) claim: Claim,
    /// The models that show it. `Sat`, `Invalid`, `True` and `False` have one for each line, and
    /// `Consistent` has one for all the lines.
    pub(crate) models: Vec<ClaimModel>,
    /// The structure that `in=` names.
    pub(crate) structure_link: Option<FigureLink>,
}

impl SettledClaim {
    pub(crate) fn has_structures(&self) -> bool {
        self.models.iter().any(|model| matches!(model, ClaimModel::Structure(_)))
    }

    /// Whether it is said of all the lines together that they have a model, or none.
    pub(crate) fn is_joint(&self) -> bool {
        matches!(self.claim, Claim::Consistent | Claim::Inconsistent)
    }
}

/// A model that shows a claim to hold.
#[derive(Clone, Debug)]
pub(crate) enum ClaimModel {
    Valuation(Valuation),
    Structure(Box<ExplainedStructure>),
}
