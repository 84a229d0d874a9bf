//! The hint for an input that its own system cannot read, but another one can.

use std::sync::Arc;

use super::vocabulary::CommandName;
use crate::diagnostic::{Code, Problem};
use crate::logic::notation::{LineRole, ProofLine, RuleScope, System};
use crate::logic::parse::{LapReader, is_fitch_proof};

/// Adds the hint to the first syntax error in `text`, an input of a command in `system`.
pub(super) fn hint_in_input(
    problems: &mut [Problem],
    text: &str,
    command: CommandName,
    system: &Arc<System>,
    own_systems: &[Arc<System>],
) {
    let Some(error) = problems.iter_mut().find(|problem| problem.code == Code::SYNTAX) else {
        return;
    };
    // A slip in one textbook's formula is seldom meant as another's.
    if system.has_fitch_proofs() && !takes_a_proof(command) {
        return;
    }
    // If its own system reads it, what is wrong is something else, such as its language.
    if reads_input(text, command, system) {
        return;
    }
    let mut systems = own_systems.iter().chain(System::built_in());
    if let Some(other) = systems.find(|other| reads_input(text, command, other)) {
        let name = &other.name;
        error.hints.push(format!("the system `{name}` reads this: write `-system {name}`"));
    }
}

fn takes_a_proof(command: CommandName) -> bool {
    matches!(command, CommandName::Check | CommandName::Fmt)
}

fn reads_input(text: &str, command: CommandName, system: &Arc<System>) -> bool {
    if takes_a_proof(command) {
        // Where a premise needs no label, any formula could be read as a proof.
        let is_meant_as_proof = !system.has_fitch_proofs() || is_fitch_proof(text, system);
        let scope = RuleScope { derived: true, ..RuleScope::default() };
        return is_meant_as_proof && reads_proof(text, system, scope);
    }
    let mut store = system.store();
    let mut reader = LapReader::new(&mut store, None);
    match command {
        CommandName::Valid | CommandName::Prove => reader.statement(text).is_ok(),
        _ => reader.formula(text).is_ok(),
    }
}

/// Whether the system can read every line of the text as part of a proof, right or wrong.
pub(crate) fn reads_proof(text: &str, system: &Arc<System>, scope: RuleScope) -> bool {
    let mut store = system.store();
    let mut reader = LapReader::new(&mut store, None).within(scope);
    if !system.has_fitch_proofs() {
        return reader.derivation(text).is_ok();
    }
    reader.fitch_proof(text, system).is_ok_and(|proof| proof.lines.iter().all(is_readable))
}

fn is_readable(line: &ProofLine) -> bool {
    line.fault.is_none() && !matches!(line.role, LineRole::Unreadable | LineRole::Unjustified)
}
