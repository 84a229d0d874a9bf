//! The tables of the systems that every book has.

use std::sync::{Arc, LazyLock};

use super::rule_form::RuleForm::{self, *};
use super::table::{FreshNames, ProofStyle, System, SystemRule};
use crate::logic::ast::{FormulaSyntax, Notation};

/// A rule's name in print, its other names, and its forms.
type RuleRow = (&'static str, &'static [&'static str], &'static [RuleForm]);

#[rustfmt::skip]
const FITCH: &[RuleRow] = &[
    ("Premise", &["PR", "Prem"], &[Premise]),
    ("Assume", &["AS", "Assumption", "Hyp"], &[Assumption]),
    ("Reit", &["R", "Reiteration"], &[Reiteration]),
    ("I∧", &[], &[AndIntro]),
    ("E∧1", &[], &[AndElimLeft]),
    ("E∧2", &[], &[AndElimRight]),
    ("I∨1", &["I∨"], &[OrIntroLeft]),
    ("I∨2", &[], &[OrIntroRight]),
    ("E∨", &[], &[OrElim]),
    ("I→", &[], &[ImpliesIntro]),
    ("E→", &[], &[ImpliesElim]),
    ("I¬", &[], &[NotIntro]),
    ("E¬", &[], &[AnythingFromContradiction]),
    ("RAA", &[], &[IndirectProof]),
    ("I∀", &["IA"], &[ForallIntro]),
    ("E∀", &["EA"], &[ForallElim]),
    ("I∃", &["IE"], &[ExistsIntro]),
    ("E∃", &["EE"], &[ExistsElim, ExistsElimBoxed]),
    ("I=", &[], &[EqualIntro]),
    ("E=", &[], &[EqualElim]),
];

#[rustfmt::skip]
const FITCH_DERIVED: &[RuleRow] = &[
    ("MT", &[], &[ModusTollens]),
    ("DNE", &[], &[DoubleNegationElim]),
    ("DNI", &[], &[DoubleNegationIntro]),
    ("LEM", &[], &[ExcludedMiddle]),
    ("EFQ", &[], &[Explosion]),
    ("DS", &[], &[SyllogismLeft, SyllogismRight]),
    ("I↔", &[], &[IffIntro, IffFromConditionals]),
    ("E↔", &[], &[IffElimForwards, IffElimBackwards, IffToForwards, IffToBackwards]),
];

#[rustfmt::skip]
const FORALLX: &[RuleRow] = &[
    ("PR", &["Premise"], &[Premise]),
    ("AS", &["Assumption"], &[Assumption]),
    ("R", &["Reit"], &[Reiteration]),
    ("∧I", &[], &[AndIntro]),
    ("∧E", &[], &[AndElimLeft, AndElimRight]),
    ("∨I", &["vI"], &[OrIntroLeft, OrIntroRight]),
    ("∨E", &["vE"], &[OrElim]),
    ("→I", &[], &[ImpliesIntro]),
    ("→E", &[], &[ImpliesElim]),
    ("↔I", &[], &[IffIntro]),
    ("↔E", &[], &[IffElimForwards, IffElimBackwards]),
    ("¬I", &["-I"], &[NotIntro]),
    ("¬E", &["-E"], &[Contradiction]),
    ("X", &[], &[Explosion]),
    ("IP", &[], &[IndirectProof]),
    ("∀I", &["AI"], &[ForallIntro]),
    ("∀E", &["AE"], &[ForallElim]),
    ("∃I", &["EI", "3I"], &[ExistsIntro]),
    ("∃E", &["EE", "3E"], &[ExistsElim]),
    ("=I", &[], &[EqualIntro]),
    ("=E", &[], &[EqualElimForwards, EqualElimBackwards]),
];

#[rustfmt::skip]
const FORALLX_DERIVED: &[RuleRow] = &[
    ("DS", &[], &[SyllogismLeft, SyllogismRight]),
    ("MT", &[], &[ModusTollens]),
    ("DNE", &[], &[DoubleNegationElim]),
    ("LEM", &[], &[ExcludedMiddleCases]),
    ("DeM", &[], &[NotAndToOr, OrToNotAnd, NotOrToAnd, AndToNotOr]),
    ("CQ", &[], &[ForallToNotExists, NotExistsToForall, ExistsToNotForall, NotForallToExists]),
];

#[rustfmt::skip]
const LPL: &[RuleRow] = &[
    ("Premise", &[], &[Premise]),
    ("Assumption", &[], &[Assumption]),
    ("Reit", &[], &[Reiteration]),
    ("∧ Intro", &[], &[AndIntroMany]),
    ("∧ Elim", &[], &[AndElimMany]),
    ("∨ Intro", &["v Intro"], &[OrIntroMany]),
    ("∨ Elim", &["v Elim"], &[OrElimMany]),
    ("→ Intro", &[], &[ImpliesIntro]),
    ("→ Elim", &[], &[ImpliesElim]),
    ("↔ Intro", &[], &[IffIntro]),
    ("↔ Elim", &[], &[IffElimForwards, IffElimBackwards]),
    ("¬ Intro", &[], &[NotIntro]),
    ("¬ Elim", &[], &[DoubleNegationElim]),
    ("⊥ Intro", &[], &[Contradiction]),
    ("⊥ Elim", &[], &[Explosion]),
    ("∀ Intro", &[], &[ForallIntroBoxed, GeneralConditionalProof]),
    ("∀ Elim", &[], &[ForallElim]),
    ("∃ Intro", &[], &[ExistsIntro]),
    ("∃ Elim", &[], &[ExistsElimBoxed]),
    ("= Intro", &[], &[EqualIntro]),
    ("= Elim", &[], &[EqualElimForwards, EqualElimBackwards]),
];

#[rustfmt::skip]
const LPL_DERIVED: &[RuleRow] = &[
    ("Taut Con", &[], &[TautologicalConsequence]),
    ("FO Con", &[], &[FirstOrderConsequence]),
];

#[rustfmt::skip]
const HUTH_RYAN: &[RuleRow] = &[
    ("premise", &["prem", "premiss"], &[Premise]),
    ("assumption", &["assume", "ass"], &[Assumption]),
    ("copy", &[], &[Reiteration]),
    ("∧i", &[], &[AndIntro]),
    ("∧e1", &[], &[AndElimLeft]),
    ("∧e2", &[], &[AndElimRight]),
    ("∨i1", &["vi1"], &[OrIntroLeft]),
    ("∨i2", &["vi2"], &[OrIntroRight]),
    ("∨e", &["ve"], &[OrElim]),
    ("→i", &[], &[ImpliesIntro]),
    ("→e", &[], &[ImpliesElim]),
    ("¬i", &[], &[NotIntro]),
    ("¬e", &[], &[Contradiction]),
    ("⊥e", &[], &[Explosion]),
    ("¬¬e", &[], &[DoubleNegationElim]),
    ("∀i", &[], &[ForallIntroBoxed]),
    ("∀e", &[], &[ForallElim]),
    ("∃i", &[], &[ExistsIntro]),
    ("∃e", &[], &[ExistsElimBoxed]),
    ("=i", &[], &[EqualIntro]),
    ("=e", &[], &[EqualElim]),
];

#[rustfmt::skip]
const HUTH_RYAN_DERIVED: &[RuleRow] = &[
    ("MT", &[], &[ModusTollens]),
    ("¬¬i", &[], &[DoubleNegationIntro]),
    ("PBC", &["RAA"], &[IndirectProof]),
    ("LEM", &[], &[ExcludedMiddle]),
];

static BUILT_IN: LazyLock<[Arc<System>; 5]> = LazyLock::new(|| {
    let lap = System { style: ProofStyle::Sequents, ..system("lap", FormulaSyntax::Lap, &[], &[]) };
    let fitch = system("fitch", FormulaSyntax::Lap, FITCH, FITCH_DERIVED);
    let forallx = System {
        fresh_names: FreshNames::Never,
        ..system("forallx", FormulaSyntax::Forallx, FORALLX, FORALLX_DERIVED)
    };
    let lpl = System {
        unlabelled_assumptions: true,
        ..system("lpl", FormulaSyntax::Lpl, LPL, LPL_DERIVED)
    };
    let huth_ryan = System {
        style: ProofStyle::Boxes,
        fresh_names: FreshNames::Bare,
        premises_anywhere: true,
        ..system("huth-ryan", FormulaSyntax::HuthRyan, HUTH_RYAN, HUTH_RYAN_DERIVED)
    };
    [lap, fitch, forallx, lpl, huth_ryan].map(Arc::new)
});

fn system(
    name: &'static str,
    syntax: FormulaSyntax,
    basic: &[RuleRow],
    derived: &[RuleRow],
) -> System {
    let mut rules = Vec::new();
    for (rows, is_derived) in [(basic, false), (derived, true)] {
        for &(name, aliases, forms) in rows {
            let aliases = aliases.iter().map(|&alias| alias.to_owned()).collect();
            rules.push(SystemRule { name: name.to_owned(), aliases, forms, is_derived });
        }
    }
    System {
        name: name.to_owned(),
        base: name,
        notation: Notation { syntax, symbols: None },
        style: ProofStyle::ScopeLines,
        fresh_names: FreshNames::InBrackets,
        unlabelled_assumptions: false,
        premises_anywhere: false,
        rules,
    }
}

impl System {
    /// `lap` comes first.
    pub(crate) fn built_in() -> &'static [Arc<System>] {
        &*BUILT_IN
    }

    /// The system of every book that names no other.
    pub(crate) fn lap() -> Arc<System> {
        BUILT_IN[0].clone()
    }

    pub(crate) fn built_in_named(name: &str) -> Option<Arc<System>> {
        BUILT_IN.iter().find(|system| system.name.eq_ignore_ascii_case(name)).cloned()
    }
}
