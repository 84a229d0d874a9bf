//! A Fitch proof as its author wrote it, right or wrong.

use std::fmt;
use std::sync::Arc;

use super::lemma::Lemma;
use super::system::System;
use crate::diagnostic::{Problem, Span};
use crate::logic::ast::{Formula, Name};

/// One or more lines with distinct numbers. The last is the conclusion.
#[derive(Clone, Debug)]
pub(crate) struct FitchProof {
    pub(crate) system: Arc<System>,
    /// The names that `const` declared, which only LAP's formulas have.
    pub(crate) constants: Vec<Name>,
    pub(crate) lines: Vec<ProofLine>,
    /// In the order in which they open.
    pub(crate) subproofs: Vec<Subproof>,
}

/// One numbered line of a Fitch proof.
#[derive(Clone, Debug)]
pub(crate) struct ProofLine {
    /// As typed, or else as counted.
    pub(crate) number: u64,
    /// From the formula to the end of the justification.
    pub(crate) span: Span,
    /// The position of the innermost subproof that it is in.
    pub(crate) subproof: Option<usize>,
    /// `None` if the line only declares a name, or if its formula cannot be read.
    pub(crate) formula: Option<Formula>,
    /// The formula with the author's brackets, and a symbol for each sign that was typed in ASCII.
    pub(crate) written: String,
    pub(crate) role: LineRole,
    /// What is wrong with the way in which the line is written.
    pub(crate) fault: Option<Problem>,
}

/// Why a line is there.
#[derive(Clone, Debug)]
pub(crate) enum LineRole {
    Premise,
    Assumption,
    /// It opens a subproof with a fresh name and nothing else.
    Declaration,
    Inference {
        rule: CitedRule,
        citations: Vec<Citation>,
        /// The rule's name with the variable that the author put in it, as in `∀x e`.
        name_with_variable: Option<String>,
    },
    /// `?`: it is still to be proved.
    Open,
    /// Nothing justifies it. In an editor, that is an open goal too.
    Unjustified,
    /// Its justification cannot be read.
    Unreadable,
}

/// The rule that a line names.
#[derive(Clone, Debug)]
pub(crate) enum CitedRule {
    /// Its position in the system's table.
    OfSystem(usize),
    Lemma(Arc<Lemma>),
}

/// A line or a range of lines, by the author's numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Citation {
    Line(u64),
    Range(u64, u64),
}

/// The lines from an assumption or a fresh name to where it ends.
#[derive(Clone, Debug)]
pub(crate) struct Subproof {
    /// The positions of its first and last lines.
    pub(crate) first: usize,
    pub(crate) last: usize,
    pub(crate) parent: Option<usize>,
    /// 1 for a subproof that is inside no other.
    pub(crate) depth: usize,
    pub(crate) fresh_name: Option<Name>,
}

impl FitchProof {
    /// How many subproofs a line is in.
    pub(crate) fn depth(&self, line: &ProofLine) -> usize {
        line.subproof.map_or(0, |subproof| self.subproofs[subproof].depth)
    }

    /// The fault of a premise that is written inside a subproof, and is read as if it were not.
    /// To write the proof out again would mend it unasked.
    pub(crate) fn moved_premise(&self) -> Option<&Problem> {
        let premises = self.lines.iter().filter(|line| matches!(line.role, LineRole::Premise));
        premises.filter(|line| line.subproof.is_none()).find_map(|line| line.fault.as_ref())
    }

    /// Whether a line is inside a subproof. Every line is inside the proof itself, which is `None`.
    pub(crate) fn is_inside(&self, line: usize, subproof: Option<usize>) -> bool {
        subproof
            .map(|index| &self.subproofs[index])
            .is_none_or(|s| (s.first..=s.last).contains(&line))
    }

    /// How a subproof is cited.
    pub(crate) fn range(&self, subproof: usize) -> Citation {
        let Subproof { first, last, .. } = self.subproofs[subproof];
        Citation::Range(self.lines[first].number, self.lines[last].number)
    }

    /// The formulas of the lines that are premises.
    pub(crate) fn premises(&self) -> Vec<Formula> {
        let premises = self.lines.iter().filter(|line| matches!(line.role, LineRole::Premise));
        premises.filter_map(|line| line.formula).collect()
    }
}

impl ProofLine {
    /// The name of the rule that it cites, as it is shown.
    pub(crate) fn rule_name<'a>(&'a self, system: &'a System) -> Option<&'a str> {
        let LineRole::Inference { rule, name_with_variable, .. } = &self.role else { return None };
        Some(name_with_variable.as_deref().unwrap_or(rule.name(system)))
    }
}

impl CitedRule {
    pub(crate) fn name<'a>(&'a self, system: &'a System) -> &'a str {
        match self {
            CitedRule::OfSystem(index) => &system.rules[*index].name,
            CitedRule::Lemma(lemma) => &lemma.name,
        }
    }

    pub(crate) fn is_derived(&self, system: &System) -> bool {
        match self {
            CitedRule::OfSystem(index) => system.rules[*index].is_derived,
            CitedRule::Lemma(_) => true,
        }
    }
}

impl fmt::Display for Citation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Citation::Line(number) => write!(formatter, "{number}"),
            Citation::Range(first, last) => write!(formatter, "{first}–{last}"),
        }
    }
}

/// Such as `∨E 1, 2–3, 4–5`.
pub(crate) fn justification_text(rule: &str, citations: &[Citation]) -> String {
    let citations: Vec<String> = citations.iter().map(Citation::to_string).collect();
    format!("{rule} {}", citations.join(", ")).trim_end().to_owned()
}
