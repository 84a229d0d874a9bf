//! What a block shows, as typed data.

mod content;

pub(crate) use self::content::{
    Claim, CommandRun, DerivationFigure, EditorSetup, ExerciseFigure, Figure, FigureContent,
    FormulasFigure,
};
