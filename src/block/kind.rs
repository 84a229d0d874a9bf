//! The kinds of block, and how one is told from another.

use super::attributes::Attributes;
use super::script;
use crate::diagnostic::Code;
use crate::figure::FigureKind;
use crate::logic::notation::System;
use crate::logic::parse::{dimacs, is_fitch_proof, skip_blank, starts_derivation};
use crate::logic::semantics::{is_structure, read_structure};

/// What a block holds, which decides how it is checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BlockKind {
    Derivation,
    Commands,
    Formulas,
    Exercise,
    Rules,
    Structure,
}

impl BlockKind {
    pub(crate) fn of(attributes: &Attributes, body: &str, system: &System) -> BlockKind {
        if attributes.exercise {
            BlockKind::Exercise
        } else if attributes.rules {
            BlockKind::Rules
        } else if holds_structure(attributes, body, system) {
            BlockKind::Structure
        } else if is_proof(body, system) {
            BlockKind::Derivation
        } else if script::starts_command(&body[skip_blank(body, 0)..]) {
            BlockKind::Commands
        } else {
            BlockKind::Formulas
        }
    }

    /// What such a block holds, in the words of a message.
    pub(super) fn contents(self) -> &'static str {
        match self {
            BlockKind::Derivation => "a derivation",
            BlockKind::Commands => "commands",
            BlockKind::Formulas => "formulas",
            BlockKind::Exercise => "an exercise",
            BlockKind::Rules => "a table of rules",
            BlockKind::Structure => "a structure",
        }
    }
}

/// Under `fails=syntax`, a structure without a syntax error is shown as a formula that has one.
fn holds_structure(attributes: &Attributes, body: &str, system: &System) -> bool {
    if !is_structure(body) {
        return false;
    }
    !attributes.expects_a_syntax_error()
        || read_structure(body, &system.notation).is_err_and(|error| error.code == Code::SYNTAX)
}

/// Whether a text is meant as a proof in this system.
pub(super) fn is_proof(text: &str, system: &System) -> bool {
    if !system.has_fitch_proofs() {
        return starts_derivation(text);
    }
    let is_script = script::starts_command(&text[skip_blank(text, 0)..]);
    !is_script && !dimacs::is_dimacs(text) && is_fitch_proof(text, system)
}

/// What a block is called in its label, if it gets one.
pub(crate) fn figure_kind(
    attributes: &Attributes,
    body: &str,
    system: &System,
) -> Option<FigureKind> {
    let is_named = attributes.rule.is_some() || attributes.theory.is_some();
    let numbered =
        !attributes.hidden && (attributes.id.is_some() || attributes.title.is_some() || is_named);
    numbered.then(|| match BlockKind::of(attributes, body, system) {
        BlockKind::Exercise => FigureKind::Exercise,
        BlockKind::Derivation => FigureKind::Derivation,
        BlockKind::Structure => FigureKind::Structure,
        BlockKind::Commands | BlockKind::Formulas | BlockKind::Rules => FigureKind::Other,
    })
}
