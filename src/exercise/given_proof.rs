//! A proof that is itself the question of an exercise, in either kind of system.

use std::sync::Arc;

use unicode_width::UnicodeWidthStr;

use super::posed_exercise::{Exercise, unplaced};
use super::verdict::ParsedAnswer;
use crate::diagnostic::Problem;
use crate::logic::ast::{Context, Formula, Name, Sequent, Store};
use crate::logic::notation::{Derivation, FitchProof, Print, RuleScope, System};
use crate::logic::parse::LapReader;
use crate::logic::proof::{self, CheckedDerivation, CheckedFitch};
use crate::logic::prove;
use crate::logic::translate::{BarStyle, ProofListing};

/// A column is not widened past this for one long sequent.
const WIDEST_COLUMN: usize = 60;

/// A proof with the verdict on each of its steps, which a question never shows.
#[derive(Clone, Debug)]
pub(crate) enum GivenProof {
    Derivation(Box<CheckedDerivation>),
    Fitch(Box<CheckedFitch>),
}

/// A proof that has been read, and is not checked yet.
pub(super) enum UncheckedProof {
    Derivation(Derivation),
    Fitch(FitchProof),
}

impl UncheckedProof {
    pub(super) fn read(
        reader: &mut LapReader,
        text: &str,
        system: &Arc<System>,
    ) -> Result<UncheckedProof, Vec<Problem>> {
        if !system.has_fitch_proofs() {
            return reader.derivation(text).map(UncheckedProof::Derivation);
        }
        reader.fitch_proof(text, system).map(UncheckedProof::Fitch).map_err(|problem| vec![problem])
    }

    /// The proof that is the public text of an exercise.
    pub(super) fn of(exercise: &Exercise, store: &mut Store) -> Result<Self, Vec<Problem>> {
        let scope = RuleScope { derived: true, ..RuleScope::default() };
        let mut reader = LapReader::new(store, exercise.lang).within(scope);
        UncheckedProof::read(&mut reader, &exercise.goal, &exercise.system).map_err(unplaced)
    }

    pub(super) fn check(self, store: &mut Store, budget: u64) -> GivenProof {
        match self {
            UncheckedProof::Derivation(derivation) => {
                GivenProof::Derivation(Box::new(proof::check(store, derivation)))
            }
            UncheckedProof::Fitch(proof) => {
                GivenProof::Fitch(Box::new(prove::check_fitch(store, proof, budget)))
            }
        }
    }

    /// The declarations and the sequent that it concludes, as text that parses.
    pub(super) fn goal(&self, store: &Store) -> String {
        match self {
            UncheckedProof::Derivation(derivation) => {
                declarations(store, &derivation.constants, &derivation.contexts)
                    + &derivation.conclusion().sequent.show(store)
            }
            UncheckedProof::Fitch(proof) => {
                let conclusion = fitch_conclusion(store, proof);
                declarations(store, &proof.constants, &[])
                    + &conclusion.map(|sequent| sequent.show(store)).unwrap_or_default()
            }
        }
    }
}

impl GivenProof {
    /// As text that parses. It has none of the author's comments, which could tell the answer.
    pub(crate) fn source(&self, store: &Store) -> String {
        let text = match self {
            GivenProof::Derivation(checked) => derivation_source(store, &checked.derivation),
            GivenProof::Fitch(checked) => {
                ProofListing::of(store, &checked.proof).print(BarStyle::Typed)
            }
        };
        text.trim_end().to_owned()
    }

    /// What it claims to prove, unless its last line has no formula.
    pub(crate) fn conclusion(&self, store: &Store) -> Option<Sequent> {
        match self {
            GivenProof::Derivation(checked) => {
                Some(checked.derivation.conclusion().sequent.clone())
            }
            GivenProof::Fitch(checked) => fitch_conclusion(store, &checked.proof),
        }
    }

    pub(super) fn is_first_order(&self, store: &Store) -> bool {
        let formulas: Vec<Formula> = match self {
            GivenProof::Derivation(checked) => {
                checked.derivation.steps.iter().flat_map(|step| step.sequent.formulas()).collect()
            }
            GivenProof::Fitch(checked) => {
                checked.proof.lines.iter().filter_map(|line| line.formula).collect()
            }
        };
        formulas.into_iter().any(|formula| store.is_first_order(formula))
    }

    /// An error for each step that is wrong, open or unreadable.
    pub(super) fn errors(&self, store: &Store) -> Vec<Problem> {
        match self {
            GivenProof::Derivation(checked) => checked.errors(store),
            GivenProof::Fitch(checked) => checked.errors(),
        }
    }

    /// The number of each step, in order.
    pub(super) fn numbers(&self) -> Vec<u64> {
        match self {
            GivenProof::Derivation(checked) => {
                checked.derivation.steps.iter().map(|step| step.label).collect()
            }
            GivenProof::Fitch(checked) => {
                checked.proof.lines.iter().map(|line| line.number).collect()
            }
        }
    }

    /// What a message calls one of its steps.
    pub(super) fn step_noun(&self) -> &'static str {
        match self {
            GivenProof::Derivation(_) => "step",
            GivenProof::Fitch(_) => "line",
        }
    }

    /// The proof as something to draw with all its explanations.
    pub(super) fn explained(self, store: Store) -> ParsedAnswer {
        match self {
            GivenProof::Derivation(checked) => ParsedAnswer::Derivation(store, checked),
            GivenProof::Fitch(checked) => ParsedAnswer::Fitch(store, checked),
        }
    }
}

fn fitch_conclusion(store: &Store, proof: &FitchProof) -> Option<Sequent> {
    let succedent = proof.lines.last()?.formula?;
    Some(Sequent { context: Context::new(store, proof.premises()), succedent })
}

fn declarations(store: &Store, constants: &[Name], contexts: &[(Name, Vec<Formula>)]) -> String {
    let mut text = String::new();
    if !constants.is_empty() {
        let names: Vec<&str> = constants.iter().map(|&name| store.text(name)).collect();
        text += &format!("const {};\n", names.join(", "));
    }
    for (name, members) in contexts {
        text += &format!("let {} = {};\n", store.text(*name), members.show(store));
    }
    text
}

fn derivation_source(store: &Store, derivation: &Derivation) -> String {
    let steps = &derivation.steps;
    let claims: Vec<String> =
        steps.iter().map(|step| format!("{}. {}", step.label, step.show(store))).collect();
    let widths = claims.iter().map(|claim| claim.width());
    let column = widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0);
    let mut text = declarations(store, &derivation.constants, &derivation.contexts);
    for (step, claim) in steps.iter().zip(&claims) {
        let padding = " ".repeat(column.saturating_sub(claim.width()));
        let cites: Vec<String> = step.cites.iter().map(u64::to_string).collect();
        let justification = format!("({}) {}", step.rule.name(), cites.join(","));
        text += &format!("{claim}{padding}  {}.\n", justification.trim_end());
    }
    text
}
