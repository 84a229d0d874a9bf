//! What a block shows, as typed data.

mod claim;
mod content;
mod declarations;
mod kind;

pub(crate) use self::claim::Claim;
pub(crate) use self::content::FitchFigure;
pub(crate) use self::content::{
    CommandRun, DerivationFigure, EditorSetup, ExerciseFigure, Figure, FigureContent,
    FormulasFigure,
};
pub(crate) use self::declarations::Declarations;
pub(crate) use self::kind::FigureKind;
