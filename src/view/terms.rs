//! What an exercise asks for, and how it is put to the student.

use std::fmt;

use crate::logic::Rule;
use crate::logic::normal::Form;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Task {
    #[default]
    Prove,
    Convert(Form),
    Model,
    Countermodel,
}

impl Task {
    pub(crate) const NAMED: [(&str, Task); 6] = [
        ("prove", Task::Prove),
        ("nnf", Task::Convert(Form::Nnf)),
        ("cnf", Task::Convert(Form::Cnf)),
        ("dnf", Task::Convert(Form::Dnf)),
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
            Task::Convert(Form::Nnf) => "Give an equivalent formula in negation normal form for",
            Task::Convert(Form::Cnf) => "Give an equivalent formula in conjunctive normal form for",
            Task::Convert(Form::Dnf) => "Give an equivalent formula in disjunctive normal form for",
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
pub(crate) struct Terms {
    pub(crate) task: Task,
    pub(crate) points: Points,
    pub(crate) forbid: Vec<Rule>,
}

impl Default for Terms {
    fn default() -> Terms {
        Terms { task: Task::Prove, points: Points(100), forbid: Vec::new() }
    }
}

impl Terms {
    /// A sentence for each condition, with the names of rules between backticks.
    pub(crate) fn conditions(&self) -> Vec<String> {
        let names: Vec<_> = self.forbid.iter().map(|rule| format!("`{}`", rule.name())).collect();
        Vec::from_iter((!names.is_empty()).then(|| format!("Do not use {}.", names.join(" or "))))
    }
}
