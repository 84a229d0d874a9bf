//! A block's use of a theory.

use super::context::{Block, ProblemOrigin};
use crate::diagnostic::{Code, Problem};
use crate::figure::{FigureLink, TheoryUse};
use crate::logic::ast::{Context, Sequent, Store};
use crate::logic::parse::LapReader;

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
