//! What an exercise asks for, and how it is put to the student.

use std::fmt;
use std::sync::Arc;

use crate::logic::kernel::Rule;
use crate::logic::normal::NormalForm;
use crate::logic::notation::{Justification, Lemma};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Task {
    #[default]
    Prove,
    Convert(NormalForm),
    Model,
    Countermodel,
}

impl Task {
    pub(crate) const NAMED: [(&str, Task); 6] = [
        ("prove", Task::Prove),
        ("nnf", Task::Convert(NormalForm::Nnf)),
        ("cnf", Task::Convert(NormalForm::Cnf)),
        ("dnf", Task::Convert(NormalForm::Dnf)),
        ("model", Task::Model),
        ("countermodel", Task::Countermodel),
    ];

    pub(crate) fn name(self) -> &'static str {
        Task::NAMED.iter().find(|(_, task)| *task == self).map_or("", |(name, _)| name)
    }

    /// The words that stand before the goal.
    pub(crate) fn instruction(self) -> &'static str {
        match self {
            Task::Prove => "Give a derivation of",
            Task::Convert(NormalForm::Nnf) => {
                "Give an equivalent formula in negation normal form for"
            }
            Task::Convert(NormalForm::Cnf) => {
                "Give an equivalent formula in conjunctive normal form for"
            }
            Task::Convert(NormalForm::Dnf) => {
                "Give an equivalent formula in disjunctive normal form for"
            }
            Task::Model => "Give a model of",
            Task::Countermodel => "Give a countermodel to",
        }
    }

    /// How an answer is written.
    pub(crate) fn format(self) -> &'static str {
        match self {
            Task::Prove => "Write numbered steps, such as: 1. p, q |- p (Ax).",
            Task::Convert(_) => "Write one formula, with ! & | for not, and, or.",
            Task::Model | Task::Countermodel => "Write the true propositions, such as: {p, q}",
        }
    }
}

/// Points in hundredths, so that sums are exact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Points(pub(crate) u64);

impl Points {
    /// Such as `2` or `0.25`.
    pub(crate) fn parse(text: &str) -> Option<Points> {
        let (whole, part) = text.split_once('.').unwrap_or((text, ""));
        let digits = format!("{whole}{part:0<2}");
        let plain = digits.bytes().all(|byte| byte.is_ascii_digit()) && text != ".";
        digits.parse().ok().filter(|_| plain && whole.len() <= 6 && part.len() <= 2).map(Points)
    }

    /// "1 point", "2.5 points".
    pub(crate) fn in_words(self) -> String {
        format!("{self} point{}", if self == Points(100) { "" } else { "s" })
    }
}

impl fmt::Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let exact = format!("{}.{:02}", self.0 / 100, self.0 % 100);
        f.pad(exact.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl std::iter::Sum for Points {
    fn sum<I: Iterator<Item = Points>>(parts: I) -> Points {
        Points(parts.map(|points| points.0).sum())
    }
}

/// The conditions that an answer is held to.
#[derive(Clone, Debug)]
pub(crate) struct ExerciseSpec {
    pub(crate) task: Task,
    pub(crate) points: Points,
    pub(crate) forbid: Vec<Rule>,
    /// The only derived rules that may be used.
    pub(crate) allow: Vec<Justification>,
    /// The author's rules so far, allowed or not, so that a refusal can say why.
    pub(crate) known: Vec<Arc<Lemma>>,
}

impl Default for ExerciseSpec {
    fn default() -> ExerciseSpec {
        let (forbid, allow, known) = Default::default();
        ExerciseSpec { task: Task::Prove, points: Points(100), forbid, allow, known }
    }
}

impl ExerciseSpec {
    /// A sentence for each condition, with the names of rules between backticks.
    pub(crate) fn conditions(&self) -> Vec<String> {
        let sentence = |start: &str, names: Vec<&str>, gap: &str| {
            (!names.is_empty()).then(|| format!("{start} `{}`.", names.join(&format!("` {gap} `"))))
        };
        let barred =
            sentence("Do not use", self.forbid.iter().map(|rule| rule.name()).collect(), "or");
        let allowed =
            sentence("You may use", self.allow.iter().map(Justification::name).collect(), "and");
        barred.into_iter().chain(allowed).collect()
    }

    pub(crate) fn bars(&self, rule: &Justification) -> bool {
        match rule.primitive() {
            Some(rule) => self.forbid.contains(&rule),
            None => {
                rule.is_derived() && self.allow.iter().all(|allowed| allowed.name() != rule.name())
            }
        }
    }

    /// The author's own rules among those allowed.
    pub(crate) fn lemmas(&self) -> Vec<Arc<Lemma>> {
        let lemma = |rule: &Justification| {
            if let Justification::Lemma(lemma) = rule { Some(lemma.clone()) } else { None }
        };
        self.allow.iter().filter_map(lemma).collect()
    }
}
