//! `lap fmt`: a proof written out again, tidily or in another system.

use std::sync::Arc;

use super::input::CommandError;
use super::outcome::CommandAnswer;
use super::run::CommandRunner;
use crate::logic::notation::System;
use crate::logic::proof;
use crate::logic::translate::{self, TranslationError};

impl CommandRunner<'_> {
    pub(super) fn format(&mut self) -> Result<CommandAnswer, CommandError> {
        let text = match (&self.invocation.target, self.system.has_fitch_proofs()) {
            (None, true) => {
                let checked = self.checked_fitch_proof()?;
                if let Some(fault) = checked.proof.moved_premise() {
                    return Err(CommandError::new(0, fault.clone()));
                }
                translate::tidy_fitch(&self.store, &checked.proof, self.input.text(0))
            }
            (None, false) => {
                let derivation = self.input.derivation(&mut self.store, true)?;
                translate::tidy_derivation(&self.store, &derivation, self.input.text(0))
            }
            (Some(target), true) => self.translate_fitch(target)?,
            (Some(target), false) => self.translate_derivation(target)?,
        };
        Ok(CommandAnswer::Formatted(text))
    }

    fn translate_fitch(&mut self, target: &Arc<System>) -> Result<String, CommandError> {
        let checked = self.checked_fitch_proof()?;
        let Some(expanded) = checked.expanded(&mut self.store) else {
            return Err(CommandError { input: 0, problems: checked.errors() });
        };
        if !target.has_fitch_proofs() {
            return self.written_in(target, translate::to_sequents(&self.store, &expanded));
        }
        let written = translate::fitch_to_fitch(&self.store, &checked, target, self.budget_steps());
        Ok(self.written_in(target, written)?.text)
    }

    fn translate_derivation(&mut self, target: &Arc<System>) -> Result<String, CommandError> {
        let derivation = self.input.derivation(&mut self.store, true)?;
        let checked = proof::check(&mut self.store, derivation);
        if checked.theorem().is_none() {
            return Err(CommandError { input: 0, problems: checked.errors(&self.store) });
        }
        let expanded = checked.expanded();
        if !target.has_fitch_proofs() {
            return self.written_in(target, translate::to_sequents(&self.store, &expanded));
        }
        let written =
            translate::derivation_to_fitch(&self.store, &expanded, target, self.budget_steps());
        Ok(self.written_in(target, written)?.text)
    }

    /// Points the error of a translation at the input.
    pub(super) fn written_in<T>(
        &self,
        system: &System,
        written: Result<T, TranslationError>,
    ) -> Result<T, CommandError> {
        written
            .map_err(|error| CommandError::new(0, error.problem(system, self.input.first_line())))
    }
}
