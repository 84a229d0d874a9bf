//! What a command found, before it is put into words.

use super::arguments::Invocation;
use super::vocabulary::{CommandName, HelpTopic, View};
use crate::diagnostic::Problem;
use crate::logic::ast::{Formula, Name, Store};
use crate::logic::herbrand::{Grounding, HerbrandRun};
use crate::logic::normal::Conversion;
use crate::logic::normal::tseytin::Tseytin;
use crate::logic::proof::{CheckedDerivation, CheckedFitch};
use crate::logic::prove::Decision;
use crate::logic::sat::SolverTrace;
use crate::logic::sat::brute::TruthTable;
use crate::logic::semantics::{Explanation, Structure, Valuation};
use crate::logic::translate::Translation;

/// A command that has run, with all that is needed to show it.
#[derive(Clone, Debug)]
pub(crate) struct CommandOutcome {
    pub(crate) invocation: Invocation,
    pub(crate) store: Store,
    /// The constants that the inputs declare.
    pub(crate) constants: Vec<Name>,
    /// Its traces are empty unless the invocation is verbose.
    pub(crate) answer: CommandAnswer,
    /// Each with the position of the input that it is about.
    pub(crate) warnings: Vec<(usize, Problem)>,
}

/// What each command gives.
#[derive(Clone, Debug)]
pub(crate) enum CommandAnswer {
    Help(HelpTopic),
    /// `nnf`, `cnf`, `dnf`, `prenex`, `skolem` and `herbrand`.
    Conversion(Conversion),
    /// `ground`.
    Grounding(Box<Grounding>),
    /// `sat`, `valid` and `equiv`, with `-alg herbrand`.
    HerbrandSearch(Box<HerbrandRun>),
    Tseytin(Tseytin),
    /// `dpll`, `sat`, `valid` and `equiv`.
    Search(Box<ModelSearch>),
    /// `sat`, `valid` and `equiv` on first-order input, and a structure that `prove` has found.
    Verdict(Box<FirstOrderVerdict>),
    /// `eval`.
    Evaluation(Box<EvaluatedStructure>),
    Table(TruthTable),
    Check(CheckedDerivation),
    /// `check`, in a system with Fitch proofs.
    FitchCheck(Box<CheckedFitch>),
    /// The derivation that `prove` has found, or else a countermodel.
    Proof(Decision),
    /// The proof that `prove` has found, in a system with Fitch proofs.
    FitchProof(Box<Translation>),
    /// `fmt`.
    Formatted(String),
}

/// A search for a model, and what it found.
#[derive(Clone, Debug)]
pub(crate) struct ModelSearch {
    /// The input; for `equiv`, the two inputs joined by `↔`.
    pub(crate) formula: Formula,
    /// A model that makes the formula true for `dpll` and `sat`, and false for the others.
    pub(crate) model: Option<Valuation>,
    pub(crate) work: SolverTrace,
}

/// How a search for a first-order model has ended.
#[derive(Clone, Debug)]
pub(crate) enum FirstOrderVerdict {
    /// It makes the input true for `sat`, and false for the others.
    Model(EvaluatedStructure),
    /// The kernel has accepted a proof that there is none. It is kept for `-v`.
    NoModel(Option<ProofInSystem>),
}

/// A proof that was found, in the form that the command's system has.
#[derive(Clone, Debug)]
pub(crate) enum ProofInSystem {
    Derivation(Box<CheckedDerivation>),
    Fitch(Box<Translation>),
}

/// A structure, with the value in it of each formula of the input.
#[derive(Clone, Debug)]
pub(crate) struct EvaluatedStructure {
    pub(crate) structure: Structure,
    /// The formulas of the input. A sequent gives its premises and then its conclusion.
    pub(crate) formulas: Vec<Formula>,
    pub(crate) is_sequent: bool,
    /// One for each formula. They have no rows unless the reasons may be shown.
    pub(crate) explanations: Vec<Explanation>,
}

impl EvaluatedStructure {
    pub(crate) fn all_true(&self) -> bool {
        self.explanations.iter().all(|explanation| explanation.value)
    }
}

impl ModelSearch {
    /// The last line that the command prints.
    pub(crate) fn verdict(&self, store: &Store, invocation: &Invocation) -> String {
        match &self.model {
            Some(model) if invocation.shows_model() => model.show(store),
            model => invocation.verdict(model.is_some()).to_owned(),
        }
    }
}

impl Invocation {
    /// Whether a model that is found is the answer, in place of `true` or `false`.
    pub(crate) fn shows_model(&self) -> bool {
        self.model || self.verb == CommandName::Prove
    }

    /// The answer of a search for a model, where that is one word.
    pub(crate) fn verdict(&self, has_model: bool) -> &'static str {
        let asks_for_model = matches!(self.verb, CommandName::Dpll | CommandName::Sat);
        match self.verb {
            _ if !self.model && has_model == asks_for_model => "true",
            _ if !self.model => "false",
            CommandName::Valid => "valid",
            CommandName::Equiv => "equivalent",
            _ => "unsat",
        }
    }

    /// The views that are shown of a right derivation.
    pub(crate) fn shown_views(&self) -> Vec<View> {
        if let Some(views) = &self.views {
            views.clone()
        } else if self.latex {
            vec![View::Tree]
        } else if self.verbose {
            View::ALL.into()
        } else if self.expand || self.verb == CommandName::Prove {
            vec![View::Linear]
        } else {
            Vec::new()
        }
    }

    /// The views that are shown of a right Fitch proof. The linear one has the kernel's steps.
    pub(crate) fn shown_fitch_views(&self) -> Vec<View> {
        if let Some(views) = &self.views {
            let mut views = views.clone();
            // Both names mean the same tree.
            if views.contains(&View::Tree) {
                views.retain(|&view| view != View::Gentzen);
            }
            views
        } else if self.expand {
            vec![View::Linear]
        } else if self.verbose {
            vec![View::Fitch, View::Tree]
        } else if self.latex || self.verb == CommandName::Prove {
            vec![View::Fitch]
        } else {
            Vec::new()
        }
    }

    /// Whether every view shows the numbers of the steps.
    pub(crate) fn numbered(&self) -> bool {
        self.number || self.verbose
    }
}
