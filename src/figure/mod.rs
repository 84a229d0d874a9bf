//! What a block shows, as typed data.

mod content;
mod kind;

pub(crate) use self::content::{
    Claim, CommandRun, DerivationFigure, EditorSetup, ExerciseFigure, Figure, FigureContent,
    FormulasFigure,
};
pub(crate) use self::kind::FigureKind;
