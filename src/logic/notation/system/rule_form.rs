//! The forms of inference that the rules of Fitch systems are made of, each with its schema.

/// One form of inference. A rule has one or several: `∧E` has a left and a right one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::EnumIter)]
pub(crate) enum RuleForm {
    Premise,
    Assumption,
    Reiteration,
    AndIntro,
    AndElimLeft,
    AndElimRight,
    OrIntroLeft,
    OrIntroRight,
    OrElim,
    AndIntroMany,
    AndElimMany,
    OrIntroMany,
    OrElimMany,
    ImpliesIntro,
    ImpliesElim,
    IffIntro,
    IffFromConditionals,
    IffElimForwards,
    IffElimBackwards,
    IffToForwards,
    IffToBackwards,
    NotIntro,
    Contradiction,
    AnythingFromContradiction,
    Explosion,
    IndirectProof,
    DoubleNegationElim,
    DoubleNegationIntro,
    ModusTollens,
    SyllogismLeft,
    SyllogismRight,
    ExcludedMiddle,
    ExcludedMiddleCases,
    NotAndToOr,
    OrToNotAnd,
    NotOrToAnd,
    AndToNotOr,
    TautologicalConsequence,
    ForallIntro,
    ForallIntroBoxed,
    GeneralConditionalProof,
    ForallElim,
    ExistsIntro,
    ExistsElim,
    ExistsElimBoxed,
    EqualIntro,
    /// As the kernel has it: from left to right, in any number of places.
    EqualElim,
    /// In one place or more.
    EqualElimForwards,
    EqualElimBackwards,
    ForallToNotExists,
    NotExistsToForall,
    ExistsToNotForall,
    NotForallToExists,
    FirstOrderConsequence,
}

/// What a form of inference cites. The formulas are in LAP's notation.
#[derive(Clone, Copy, Debug)]
pub(crate) enum CitationSchema {
    Line(&'static str),
    /// From its assumption to its last line.
    Subproof(&'static str, &'static str),
    /// A subproof that declares the fresh name `c`, and may have an assumption too.
    Boxed(Option<&'static str>, &'static str),
}

/// A form of inference as a textbook states it. In its formulas each atom stands for any formula.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FormSchema {
    pub(crate) citations: &'static [CitationSchema],
    pub(crate) conclusion: &'static str,
    /// What the form says, with mathematics between backticks.
    pub(crate) sentence: &'static str,
}

impl RuleForm {
    #[rustfmt::skip]
    pub(crate) fn schema(self) -> FormSchema {
        use CitationSchema::{Boxed, Line, Subproof};
        use RuleForm::*;
        let (citations, conclusion): (&[CitationSchema], _) = match self {
            Premise | Assumption => (&[], "A"),
            Reiteration => (&[Line("A")], "A"),
            AndIntro => (&[Line("A"), Line("B")], "A∧B"),
            AndElimLeft => (&[Line("A∧B")], "A"),
            AndElimRight => (&[Line("A∧B")], "B"),
            OrIntroLeft => (&[Line("A")], "A∨B"),
            OrIntroRight => (&[Line("B")], "A∨B"),
            OrElim => (&[Line("A∨B"), Subproof("A", "C"), Subproof("B", "C")], "C"),
            AndIntroMany => (&[Line("A"), Line("…"), Line("B")], "A∧…∧B"),
            AndElimMany => (&[Line("…∧A∧…")], "A"),
            OrIntroMany => (&[Line("A")], "…∨A∨…"),
            OrElimMany => (&[Line("A∨…∨B"), Subproof("A", "C"), Line("…"), Subproof("B", "C")], "C"),
            ImpliesIntro => (&[Subproof("A", "B")], "A→B"),
            ImpliesElim => (&[Line("A→B"), Line("A")], "B"),
            IffIntro => (&[Subproof("A", "B"), Subproof("B", "A")], "A↔B"),
            IffFromConditionals => (&[Line("A→B"), Line("B→A")], "A↔B"),
            IffElimForwards => (&[Line("A↔B"), Line("A")], "B"),
            IffElimBackwards => (&[Line("A↔B"), Line("B")], "A"),
            IffToForwards => (&[Line("A↔B")], "A→B"),
            IffToBackwards => (&[Line("A↔B")], "B→A"),
            NotIntro => (&[Subproof("A", "⊥")], "¬A"),
            Contradiction => (&[Line("¬A"), Line("A")], "⊥"),
            AnythingFromContradiction => (&[Line("¬A"), Line("A")], "B"),
            Explosion => (&[Line("⊥")], "A"),
            IndirectProof => (&[Subproof("¬A", "⊥")], "A"),
            DoubleNegationElim => (&[Line("¬¬A")], "A"),
            DoubleNegationIntro => (&[Line("A")], "¬¬A"),
            ModusTollens => (&[Line("A→B"), Line("¬B")], "¬A"),
            SyllogismLeft => (&[Line("A∨B"), Line("¬A")], "B"),
            SyllogismRight => (&[Line("A∨B"), Line("¬B")], "A"),
            ExcludedMiddle => (&[], "A∨¬A"),
            ExcludedMiddleCases => (&[Subproof("A", "B"), Subproof("¬A", "B")], "B"),
            NotAndToOr => (&[Line("¬(A∧B)")], "¬A∨¬B"),
            OrToNotAnd => (&[Line("¬A∨¬B")], "¬(A∧B)"),
            NotOrToAnd => (&[Line("¬(A∨B)")], "¬A∧¬B"),
            AndToNotOr => (&[Line("¬A∧¬B")], "¬(A∨B)"),
            TautologicalConsequence | FirstOrderConsequence => (&[Line("A"), Line("…"), Line("B")], "C"),
            ForallIntro => (&[Line("A(c)")], "∀x.A(x)"),
            ForallIntroBoxed => (&[Boxed(None, "A(c)")], "∀x.A(x)"),
            GeneralConditionalProof => (&[Boxed(Some("A(c)"), "B(c)")], "∀x.(A(x)→B(x))"),
            ForallElim => (&[Line("∀x.A(x)")], "A(c)"),
            ExistsIntro => (&[Line("A(c)")], "∃x.A(x)"),
            ExistsElim => (&[Line("∃x.A(x)"), Subproof("A(c)", "B")], "B"),
            ExistsElimBoxed => (&[Line("∃x.A(x)"), Boxed(Some("A(c)"), "B")], "B"),
            EqualIntro => (&[], "c=c"),
            EqualElim | EqualElimForwards => (&[Line("a=b"), Line("A(a)")], "A(b)"),
            EqualElimBackwards => (&[Line("a=b"), Line("A(b)")], "A(a)"),
            ForallToNotExists => (&[Line("∀x.¬A(x)")], "¬∃x.A(x)"),
            NotExistsToForall => (&[Line("¬∃x.A(x)")], "∀x.¬A(x)"),
            ExistsToNotForall => (&[Line("∃x.¬A(x)")], "¬∀x.A(x)"),
            NotForallToExists => (&[Line("¬∀x.A(x)")], "∃x.¬A(x)"),
        };
        FormSchema { citations, conclusion, sentence: self.sentence() }
    }

    /// The forms of one rule share their sentence.
    #[rustfmt::skip]
    fn sentence(self) -> &'static str {
        use RuleForm::*;
        match self {
            Premise => "A premise is given, and holds throughout the proof.",
            Assumption => "Anything may be assumed. It holds until its subproof ends.",
            Reiteration => "A line that can be seen may be repeated.",
            AndIntro | AndIntroMany => "To prove a conjunction, prove each of its conjuncts.",
            AndElimLeft | AndElimRight | AndElimMany => "A conjunction gives each of its conjuncts.",
            OrIntroLeft | OrIntroRight | OrIntroMany => "A disjunction follows from any one of its disjuncts.",
            OrElim | OrElimMany => "What follows in every case of a disjunction follows from the disjunction.",
            ImpliesIntro => "To prove a conditional, assume its antecedent and reach its consequent.",
            ImpliesElim => "A conditional and its antecedent give its consequent.",
            IffIntro | IffFromConditionals => "To prove a biconditional, prove each side from the other.",
            IffElimForwards | IffElimBackwards | IffToForwards | IffToBackwards =>
                "Each side of a biconditional gives the other.",
            NotIntro => "To refute a formula, assume it and reach `⊥`.",
            Contradiction => "A formula and its negation contradict each other.",
            AnythingFromContradiction => "A formula and its negation together give anything.",
            Explosion => "Anything follows from `⊥`.",
            IndirectProof => "To prove a formula, assume its negation and reach `⊥`.",
            DoubleNegationElim => "What is not false is true.",
            DoubleNegationIntro => "What is true is not false.",
            ModusTollens => "What implies something false is false.",
            SyllogismLeft | SyllogismRight => "If one side of a disjunction is false, the other is true.",
            ExcludedMiddle => "Every formula is true or false.",
            ExcludedMiddleCases => "What follows both from a formula and from its negation is true.",
            NotAndToOr | OrToNotAnd | NotOrToAnd | AndToNotOr =>
                "A negation passes through a whole line's `∧` or `∨`, and turns it into the other.",
            TautologicalConsequence => "The line follows from those cited by the connectives alone.",
            FirstOrderConsequence => "The line follows from those cited by the connectives, the quantifiers and `=`.",
            ForallIntro | ForallIntroBoxed | GeneralConditionalProof =>
                "What holds of an arbitrary `c` holds of everything. No premise or open assumption may mention `c`, nor may the conclusion.",
            ForallElim => "What holds of everything holds of any one thing.",
            ExistsIntro => "What holds of one thing holds of something.",
            ExistsElim | ExistsElimBoxed =>
                "Call the thing that exists `c`. No premise or other open assumption may mention `c`, nor may `∃x.A(x)` or `B`.",
            EqualIntro => "Everything is identical to itself.",
            EqualElim => "The right side of an equation may replace its left side, in any of its places.",
            EqualElimForwards | EqualElimBackwards =>
                "One side of an equation may replace the other, in one or more of its places.",
            ForallToNotExists | NotExistsToForall | ExistsToNotForall | NotForallToExists =>
                "A negation passes through a whole line's quantifier, and turns it into the other.",
        }
    }

    pub(crate) fn is_first_order(self) -> bool {
        self as u8 >= RuleForm::ForallIntro as u8
    }

    /// Whether it cites any number of lines, or has a chain of any length, so that its schema is
    /// only for show.
    pub(crate) fn is_open_ended(self) -> bool {
        use RuleForm::*;
        matches!(self, AndIntroMany | AndElimMany | OrIntroMany | OrElimMany) || self.is_by_prover()
    }

    pub(crate) fn is_by_prover(self) -> bool {
        matches!(self, RuleForm::TautologicalConsequence | RuleForm::FirstOrderConsequence)
    }
}
