//! The keys of the catalogue.

/// A word or a sentence that a page shows, in no language yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Phrase {
    // Numbered things
    Derivation,
    Exercise,
    Figure,
    Theorem,
    Definition,
    Lemma,
    Corollary,
    Proposition,
    Example,
    Remark,
    Proof,
    Chapter,
    Section,

    // Around the prose of a site
    Derivations,
    Exercises,
    LinkToSection,
    BackToText,
    Done,
    ToDo,

    // How far a figure can be trusted
    Checked,
    SyntaxChecked,
    NotChecked,
    NotAProof,
    Unfinished,
    SyntaxError,

    // The tabs of a derivation
    TreeView,
    HierarchyView,
    TupleView,
    LinearView,
    FitchView,
    GentzenView,
    SourceView,

    // Inside a derivation
    Given,
    Assumed,
    Arbitrary,
    FreshVariable,
    BoxOpens,
    BoxCloses,
    Depth,
    ShownElsewhere,
    StandsFor,
    VariableClash,

    // Explanations
    BreaksRule,
    OpenGoal,
    Premise,
    Conclusion,
    Hint,
    Unreadable,
    Line,
    SideConditions,
    BetweenSideConditions,

    // Exercises
    GiveDerivation,
    GiveNnf,
    GiveCnf,
    GiveDnf,
    GiveModel,
    GiveCountermodel,
    WriteSteps,
    WriteFormula,
    WriteModel,
    Constants,
    MayAbbreviate,
    DoNotUse,
    MayUse,
    And,
    Or,
    OnePoint,
    Points,
    Solution,

    // Claims about formulas
    Valid,
    Invalid,
    Satisfiable,
    Unsatisfiable,
    Equivalent,
    TrueIn,
    FalseIn,

    // What the answer of a command means
    Countermodel,
    SomeModelFalsifies,
    EveryModelSatisfies,
    DistinguishingModel,
    SomeModelDistinguishes,
    EveryModelAgrees,
    SatisfyingModel,
    SomeModelSatisfies,
    NoModelSatisfies,
    EveryStepRight,
    ThisIsNotAProof,

    // The work of an algorithm
    NameColumn,
    StandsForColumn,
    DefinitionColumn,
    ClausesColumn,
    WholeFormula,
    Learned,
    SolverCounts,
    Unit,
    Decide,
    Backtrack,
    ClausesLeft,
    Conflict,
    Model,
    More,

    // What is too long for a page
    TooLong,
    DiagramStops,
    TreeStops,
    ClausesOmitted,
    ExplanationsOmitted,
    LinesOmitted,
    NamesOmitted,
    RewritingsOmitted,
    RowsOmitted,
    StepsOmitted,
    TraceOmitted,
}
