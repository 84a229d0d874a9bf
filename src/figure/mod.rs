//! What a block shows, as typed data.

mod claim;
mod content;
mod declarations;
mod kind;
mod link;
mod shown_rule;
mod structure;

pub(crate) use self::claim::{Claim, ClaimModel, SettledClaim};
pub(crate) use self::content::{
    CommandRun, DerivationFigure, EditorSetup, ExerciseFigure, Figure, FigureContent, FitchFigure,
    FormulasFigure,
};
pub(crate) use self::declarations::InheritedNames;
pub(crate) use self::kind::FigureKind;
pub(crate) use self::link::{FigureLink, TheoryUse};
pub(crate) use self::shown_rule::ShownRule;
pub(crate) use self::structure::{ExplainedFormula, ExplainedStructure, FormulaRole};
