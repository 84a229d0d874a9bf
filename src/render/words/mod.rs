//! The words that pages show to readers. A `Phrase` is a key, and `Words` has the text of each in
//! one language. English is built in, and `book::config` reads the other languages.
//!
//! Diagnostics are not here. Nor is what `lap` prints, which a book's expected output is compared
//! with and so is the same in every language.

mod catalogue;
mod english;
mod phrase;
pub(crate) mod tutor;

pub(crate) use self::catalogue::{Blanks, Words, blank_names};
pub(crate) use self::phrase::Phrase;
use crate::command::{CommandName, Invocation, View};
use crate::exercise::{ExerciseSpec, Points, Task};
use crate::figure::{Claim, ExplainedStructure, FigureKind, FormulaRole};
use crate::logic::ast::FormulaSyntax;
use crate::logic::normal::RewriteLaw;
use crate::logic::notation::System;

impl Phrase {
    /// For diagnostics and reports, which are in English whatever the book's language.
    pub(crate) fn english(self) -> &'static str {
        english::text(self)
    }
}

/// The first word of a label such as "Derivation 2.1".
pub(crate) fn figure_noun(kind: FigureKind) -> Phrase {
    match kind {
        FigureKind::Derivation => Phrase::Derivation,
        FigureKind::Exercise => Phrase::Exercise,
        FigureKind::Structure => Phrase::Structure,
        FigureKind::Other => Phrase::Figure,
    }
}

/// What the tab of a view says.
pub(crate) fn view_name(view: View) -> Phrase {
    match view {
        View::Tree => Phrase::TreeView,
        View::Hierarchy => Phrase::HierarchyView,
        View::Tuple => Phrase::TupleView,
        View::Linear => Phrase::LinearView,
        View::Gentzen => Phrase::GentzenView,
        View::Fitch => Phrase::FitchView,
    }
}

/// What stands beside a step of a conversion.
pub(crate) fn law_name(law: RewriteLaw) -> Phrase {
    match law {
        RewriteLaw::Biconditional => Phrase::LawBiconditional,
        RewriteLaw::Implication => Phrase::LawImplication,
        RewriteLaw::NegatedImplication => Phrase::LawNegatedImplication,
        RewriteLaw::DoubleNegation => Phrase::LawDoubleNegation,
        RewriteLaw::DeMorgan => Phrase::LawDeMorgan,
        RewriteLaw::Identity => Phrase::LawIdentity,
        RewriteLaw::Domination => Phrase::LawDomination,
        RewriteLaw::Distribution => Phrase::LawDistribution,
        RewriteLaw::Associativity => Phrase::LawAssociativity,
        RewriteLaw::NegatedQuantifier => Phrase::LawNegatedQuantifier,
        RewriteLaw::Renaming => Phrase::LawRenaming,
        RewriteLaw::ScopeExtension => Phrase::LawScopeExtension,
        RewriteLaw::Skolemization => Phrase::LawSkolemization,
        RewriteLaw::Herbrandization => Phrase::LawHerbrandization,
    }
}

pub(crate) fn claim_adjective(claim: Claim) -> Phrase {
    match claim {
        Claim::Valid => Phrase::Valid,
        Claim::Invalid => Phrase::Invalid,
        Claim::Sat => Phrase::Satisfiable,
        Claim::Unsat => Phrase::Unsatisfiable,
        Claim::Equiv => Phrase::Equivalent,
        Claim::Consistent => Phrase::Consistent,
        Claim::Inconsistent => Phrase::Inconsistent,
        Claim::True => Phrase::True,
        Claim::False => Phrase::False,
    }
}

/// What is said of the model that shows a claim to hold. Its blank is `model`.
pub(crate) fn witness(claim: Claim) -> Phrase {
    match claim {
        Claim::Invalid | Claim::False => Phrase::FalseIn,
        _ => Phrase::TrueIn,
    }
}

pub(crate) fn truth_value(value: bool) -> Phrase {
    if value { Phrase::True } else { Phrase::False }
}

/// What a page says for the English word that answers an exercise in classifying.
pub(crate) fn class_name<'a>(words: &'a Words, answer: &'a str) -> &'a str {
    const CLASSES: [Phrase; 7] = [
        Phrase::Tautology,
        Phrase::Contradiction,
        Phrase::Contingent,
        Phrase::Valid,
        Phrase::Invalid,
        Phrase::Yes,
        Phrase::No,
    ];
    let class = CLASSES.into_iter().find(|class| class.english() == answer);
    class.map_or(answer, |class| words.text(class))
}

/// What a structure that was found shows, by the values that its formulas have in it.
pub(crate) fn structure_heading(found: &ExplainedStructure) -> Phrase {
    let Some((last, others)) = found.formulas.split_last() else {
        return Phrase::InThisStructure;
    };
    let others_hold = others.iter().all(|other| other.explanation.value);
    let is_conclusion = last.role == FormulaRole::Conclusion;
    match last.explanation.value {
        true if others.is_empty() => Phrase::MakesFormulaTrue,
        false if others.is_empty() => Phrase::MakesFormulaFalse,
        true if others_hold => Phrase::MakesAllTrue,
        false if others_hold && is_conclusion => Phrase::RefutesSequent,
        _ => Phrase::InThisStructure,
    }
}

/// A message, given its capital and its full stop.
pub(crate) fn as_sentence(message: &str) -> String {
    let mut letters = message.chars();
    let first: String = letters.next().into_iter().flat_map(char::to_uppercase).collect();
    [&first, letters.as_str(), full_stop(message)].concat()
}

/// What a message lacks at its end to be a sentence.
pub(crate) fn full_stop(message: &str) -> &'static str {
    if message.ends_with(['.', '?', '。']) { "" } else { "." }
}

/// What the last line of a search for a model means.
pub(crate) fn answer_meaning(invocation: &Invocation, has_model: bool) -> Phrase {
    let is_shown = has_model && invocation.shows_model();
    match (invocation.verb, has_model, is_shown) {
        (CommandName::Valid | CommandName::Prove, _, true) => Phrase::Countermodel,
        (CommandName::Valid, true, _) => Phrase::SomeModelFalsifies,
        (CommandName::Valid, false, _) => Phrase::EveryModelSatisfies,
        (CommandName::Equiv, _, true) => Phrase::DistinguishingModel,
        (CommandName::Equiv, true, _) => Phrase::SomeModelDistinguishes,
        (CommandName::Equiv, false, _) => Phrase::EveryModelAgrees,
        (_, _, true) => Phrase::SatisfyingModel,
        (_, true, _) => Phrase::SomeModelSatisfies,
        (_, false, _) => Phrase::NoModelSatisfies,
    }
}

/// The words that stand before the goal of an exercise.
pub(crate) fn instruction(task: Task) -> Phrase {
    match task {
        Task::Prove => Phrase::GiveDerivation,
        Task::Translate => Phrase::GiveTranslation,
        Task::Nnf => Phrase::GiveNnf,
        Task::Cnf => Phrase::GiveCnf,
        Task::Dnf => Phrase::GiveDnf,
        Task::Prenex => Phrase::GivePrenex,
        Task::Table => Phrase::GiveTable,
        Task::Evaluate => Phrase::GiveValues,
        Task::Model => Phrase::GiveModel,
        Task::Countermodel => Phrase::GiveCountermodel,
        Task::Justify => Phrase::JustifySteps,
        Task::Mistake => Phrase::FindMistakes,
        Task::Parse => Phrase::ParseFormula,
        Task::Classify => Phrase::Classify,
        Task::Decide => Phrase::ProveOrRefute,
    }
}

/// How an answer is written.
pub(crate) fn answer_format(task: Task, system: &System) -> Phrase {
    let syntax = system.notation.syntax;
    match task {
        Task::Prove if system.has_fitch_proofs() => Phrase::WriteLines,
        Task::Prove => Phrase::WriteSteps,
        Task::Prenex => Phrase::WritePrenex,
        Task::Table => Phrase::WriteTable,
        Task::Evaluate => Phrase::WriteValues,
        Task::Justify => Phrase::WriteJustifications,
        Task::Mistake => Phrase::WriteStepNumbers,
        Task::Parse => Phrase::WriteConnectives,
        Task::Translate => Phrase::WriteTranslation,
        Task::Classify => Phrase::WriteWord,
        Task::Decide => Phrase::WriteProofOrModel,
        Task::Nnf | Task::Cnf | Task::Dnf if syntax != FormulaSyntax::Lap => {
            Phrase::WriteTextbookFormula
        }
        Task::Model | Task::Countermodel if syntax == FormulaSyntax::Forallx => {
            Phrase::WriteModelInCapitals
        }
        Task::Nnf | Task::Cnf | Task::Dnf => Phrase::WriteFormula,
        Task::Model | Task::Countermodel => Phrase::WriteModel,
    }
}

/// "1 point", "2.5 points".
pub(crate) fn points(words: &Words, points: Points) -> String {
    let phrase = if points == Points(100) { Phrase::OnePoint } else { Phrase::Points };
    let number = points.to_string().replace('.', words.text(Phrase::DecimalSeparator));
    words.fill(phrase, &[("points", &number)])
}

/// The same for a report, which is in English.
pub(crate) fn english_points(count: Points) -> String {
    points(&Words::default(), count)
}

/// The sentences that say which rules an answer may use, with their names between backticks.
pub(crate) fn rule_conditions(words: &Words, spec: &ExerciseSpec) -> Vec<String> {
    let mut sentences = Vec::new();
    if spec.exact {
        sentences.push(words.text(Phrase::GiveExactTranslation).to_owned());
    }
    if !spec.forbid.is_empty() {
        let rules = rule_list(&spec.forbid, words.text(Phrase::Or));
        sentences.push(words.fill(Phrase::DoNotUse, &[("rules", &rules)]));
    }
    if !spec.allow.is_empty() {
        let rules = rule_list(&spec.allow, words.text(Phrase::And));
        sentences.push(words.fill(Phrase::MayUse, &[("rules", &rules)]));
    }
    sentences
}

fn rule_list(names: &[String], conjunction: &str) -> String {
    let quoted: Vec<String> = names.iter().map(|name| format!("`{name}`")).collect();
    quoted.join(&format!(" {conjunction} "))
}
