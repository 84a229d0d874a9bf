//! The hint for a text that its own system cannot read, but another one can.

use std::sync::Arc;

use super::context::{Block, ProblemOrigin};
use super::exercise::split;
use super::kind::{BlockKind, is_proof};
use super::settings::BlockSettings;
use crate::command::reads_proof;
use crate::diagnostic::{Code, Problem};
use crate::logic::notation::{RuleScope, System};
use crate::logic::parse::{LapReader, skip_blank};

/// Adds the hint to the first syntax error in the body of a block.
pub(super) fn hint_in_block(block: &mut Block, kind: BlockKind) {
    // A reader cannot choose the system.
    if block.settings.in_editor
        || matches!(kind, BlockKind::Commands | BlockKind::Rules | BlockKind::Structure)
    {
        return;
    }
    let mut problems = block.problems.iter_mut();
    let Some((_, error)) = problems
        .find(|(origin, problem)| *origin == ProblemOrigin::Body && problem.code == Code::SYNTAX)
    else {
        return;
    };
    let candidates = block.settings.systems().filter(|other| other.name != block.system.name);
    for other in candidates {
        let reads = if is_proof(block.body, other) && kind != BlockKind::Exercise {
            reads_proof(block.body, other, block.scope)
        } else if block.system.has_fitch_proofs() {
            // A slip in one textbook's formula is seldom meant as another's.
            false
        } else if kind == BlockKind::Exercise {
            reads_exercise(block.body, other, block.scope)
        } else {
            reads_formulas(block.body, other)
        };
        if reads {
            let name = &other.name;
            error.hints.push(format!(
                "the system `{name}` reads this: write `system={name}` on the block, or `system = \"{name}\"` in book.toml"
            ));
            return;
        }
    }
}

/// Adds the hint to the error in an inline formula.
pub(super) fn hint_in_prose(problem: Problem, text: &str, settings: &BlockSettings) -> Problem {
    if problem.code != Code::SYNTAX || settings.system.has_fitch_proofs() {
        return problem;
    }
    let Some(other) = settings.systems().find(|other| reads_formulas(text, other)) else {
        return problem;
    };
    let name = &other.name;
    problem
        .hint(format!("the system `{name}` reads this: write `system = \"{name}\"` in book.toml"))
}

fn reads_exercise(body: &str, system: &Arc<System>, scope: RuleScope) -> bool {
    let (goal, solution_at) = split(body, system);
    let reads_goal = goal.is_none_or(|goal| reads_formulas(goal, system));
    reads_goal
        && solution_at.is_none_or(|at| {
            reads_formulas(&body[at..], system) || reads_proof(&body[at..], system, scope)
        })
}

/// Whether the text is some formulas or sequents of a textbook, one to a line.
fn reads_formulas(text: &str, system: &System) -> bool {
    let mut store = system.store();
    let mut reader = LapReader::new(&mut store, None);
    let mut lines = text.lines().filter(|line| skip_blank(line, 0) < line.len()).peekable();
    let is_textbook = !system.unfolds_abbreviations();
    is_textbook && lines.peek().is_some() && lines.all(|line| reader.statement(line).is_ok())
}
