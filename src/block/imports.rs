//! What a block takes from other blocks of its book: a theory, and a structure.

use serde::{Deserialize, Serialize};

use super::context::{Block, ProblemOrigin};
use crate::diagnostic::{Code, Problem};
use crate::figure::{FigureLink, TheoryUse};
use crate::logic::ast::{Context, Sequent, Store};
use crate::logic::parse::LapReader;

/// What `using=` and `in=` name. It is all text, so a page can carry it to the browser.
#[derive(Clone, Debug, Default, Deserialize, Serialize)]
pub(crate) struct BlockImports {
    pub(crate) theory: Option<Theory>,
    pub(crate) structure: Option<NamedStructure>,
}

/// The structure block that `in=` names.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub(crate) struct NamedStructure {
    pub(crate) source: String,
    /// Its address from the top of the book. It is empty for a hidden block.
    #[serde(skip)]
    pub(crate) link: String,
}

/// The constants and axioms that a block marked `theory=` names.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub(crate) struct Theory {
    pub(crate) name: String,
    /// The bodies of the theories that it extends, and then its own.
    pub(crate) sources: Vec<String>,
    /// Its address from the top of the book. It is empty for a hidden theory.
    #[serde(skip)]
    pub(crate) link: String,
}

impl BlockImports {
    /// JSON, or nothing if the block takes nothing.
    pub(super) fn pack(&self) -> String {
        if self.theory.is_none() && self.structure.is_none() {
            return String::new();
        }
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Reads what `pack` writes.
    pub(crate) fn unpack(text: &str) -> Option<BlockImports> {
        if text.is_empty() {
            Some(BlockImports::default())
        } else {
            serde_json::from_str(text).ok()
        }
    }
}

impl Block<'_> {
    /// Tells the reader the block's theory, and keeps its axioms. Reports one that cannot be read.
    pub(super) fn read_theory(&mut self, reader: &mut LapReader) -> Option<()> {
        let Some(theory) = &self.imports.theory else { return Some(()) };
        match reader.theory(&theory.name, &theory.sources) {
            Ok(axioms) => {
                self.axioms = axioms;
                Some(())
            }
            Err(problem) => {
                let span = self.attributes.using.as_ref().map_or(0..0, |name| name.span.clone());
                let message = format!("the theory `{}` cannot be read here", theory.name);
                let error = Problem::error(Code::ATTRIBUTE, span, message).note(problem.message);
                self.report(ProblemOrigin::Info, [error]);
                None
            }
        }
    }

    /// The theory that the block states, and the one that it uses.
    pub(super) fn theories(&self) -> Vec<TheoryUse> {
        let mut theories = Vec::new();
        if let Some(name) = &self.attributes.theory {
            theories.push(TheoryUse::Defines(name.value.clone()));
        }
        if let Some(theory) = &self.imports.theory {
            let link = FigureLink { name: theory.name.clone(), address: theory.link.clone() };
            theories.push(TheoryUse::Uses(link));
        }
        theories
    }

    /// The sequent with the axioms of the block's theory among its assumptions.
    pub(super) fn with_axioms(&self, store: &Store, sequent: Sequent) -> Sequent {
        let assumptions = [&self.axioms, sequent.context.formulas()].concat();
        Sequent { context: Context::new(store, assumptions), ..sequent }
    }
}
