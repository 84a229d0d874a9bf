//! What the table of a proof system holds.

use super::rule_form::RuleForm;
use crate::logic::ast::{FormulaSyntax, Notation, Store};

/// How a system lays its proofs out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ProofStyle {
    /// Numbered sequents. Their rules are the kernel's own, so the table has none.
    Sequents,
    /// Fitch lines, with a scope line beside each subproof.
    ScopeLines,
    /// Fitch lines, with a box around each subproof.
    Boxes,
}

/// Whether the first line of a subproof declares a fresh name, as in `[c]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FreshNames {
    Never,
    InBrackets,
    /// With or without the brackets.
    Bare,
}

/// One textbook's notation and rules.
#[derive(Clone, Debug)]
pub(crate) struct System {
    pub(crate) name: String,
    /// The built-in system that it is, or that it extends.
    pub(crate) base: &'static str,
    pub(crate) notation: Notation,
    pub(crate) style: ProofStyle,
    pub(crate) fresh_names: FreshNames,
    /// Whether the book writes nothing beside a premise or an assumption.
    pub(crate) unlabelled_assumptions: bool,
    /// Whether a premise may stand inside a subproof.
    pub(crate) premises_anywhere: bool,
    pub(crate) rules: Vec<SystemRule>,
}

/// A rule as a book names it.
#[derive(Clone, Debug)]
pub(crate) struct SystemRule {
    pub(crate) name: String,
    /// Other names that people type. Letter case, spaces and the spelling of a connective are free.
    pub(crate) aliases: Vec<String>,
    /// A line is right by the rule if it has one of these forms.
    pub(crate) forms: &'static [RuleForm],
    /// An exercise allows a derived rule only by name.
    pub(crate) is_derived: bool,
}

impl System {
    /// An empty store that reads and prints formulas in this system's way.
    pub(crate) fn store(&self) -> Store {
        Store::in_notation(self.notation.clone())
    }

    pub(crate) fn has_fitch_proofs(&self) -> bool {
        self.style != ProofStyle::Sequents
    }

    /// Whether `A↔B` is `(A→B)∧(B→A)` and `⊤` is `¬⊥`, as for the kernel.
    pub(crate) fn unfolds_abbreviations(&self) -> bool {
        self.notation.syntax == FormulaSyntax::Lap
    }

    /// The rule that has this form, if the system has one.
    pub(crate) fn rule_with(&self, form: RuleForm) -> Option<&SystemRule> {
        self.rules.iter().find(|rule| rule.forms.contains(&form))
    }

    /// What the book calls a subproof.
    pub(crate) fn subproof_noun(&self) -> &'static str {
        if self.style == ProofStyle::Boxes { "box" } else { "subproof" }
    }
}

impl SystemRule {
    pub(crate) fn is_first_order(&self) -> bool {
        self.forms.iter().any(|form| form.is_first_order())
    }

    /// Whether it is only the label of a premise or an assumption.
    pub(crate) fn is_label(&self) -> bool {
        matches!(self.forms, [RuleForm::Premise | RuleForm::Assumption])
    }
}
