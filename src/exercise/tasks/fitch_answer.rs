//! `task=prove` in a system whose proofs are Fitch proofs.

use crate::diagnostic::{Code, Problem};
use crate::exercise::evidence::Evidence;
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::notation::{FitchProof, LineRole, System};
use crate::logic::prove;

pub(super) fn judge(exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
    let mut store = exercise.system.store();
    // One reader takes both texts, so that the goal's constants are the answer's too.
    let (goal, mut reader) = exercise.read_goal(&mut store)?;
    let mut proof =
        reader.fitch_proof(answer, &exercise.system).map_err(|problem| vec![problem])?;
    let mut problems = reader.take_warnings();
    let goal = goal.sequent(&store);
    if exercise.in_editor {
        open_unjustified_lines(&mut proof);
    }
    problems.extend(barred_lines(&exercise.spec, &proof));

    let checked = prove::check_fitch(&mut store, proof, exercise.budget);
    problems.extend(checked.errors());
    problems.extend(checked.missed_goal(&store, &goal));
    if !problems.iter().any(Problem::is_error) {
        problems.extend(checked.unused());
    }
    problems.sort_by_key(|problem| problem.span.start);

    let theorem = checked.theorem_for(&mut store, &goal);
    let evidence = theorem.and_then(|theorem| Evidence::of_proof(&store, &theorem, &goal));
    let parsed = ParsedAnswer::Fitch(store, Box::new(checked));
    if only_passes_limits(&problems) {
        return Ok(Verdict::undecided(parsed, problems));
    }
    Ok(Verdict::new(parsed, evidence, problems))
}

/// Whether there are errors, and each is a line that could not be judged within the limits.
fn only_passes_limits(problems: &[Problem]) -> bool {
    let mut errors = problems.iter().filter(|problem| problem.is_error()).peekable();
    errors.peek().is_some() && errors.all(|error| error.code == Code::LIMIT)
}

/// Makes an open goal of each line that has no justification yet. The first line of a subproof is
/// never a goal: what it lacks is its label.
pub(crate) fn open_unjustified_lines(proof: &mut FitchProof) {
    for (index, line) in proof.lines.iter_mut().enumerate() {
        let opens_subproof = line.subproof.is_some_and(|at| proof.subproofs[at].first == index);
        if matches!(line.role, LineRole::Unjustified) && line.fault.is_none() && !opens_subproof {
            line.role = LineRole::Open;
        }
    }
}

/// An error for each line whose rule the exercise does not allow.
fn barred_lines(spec: &ExerciseSpec, proof: &FitchProof) -> Vec<Problem> {
    let mut problems = Vec::new();
    for line in &proof.lines {
        let LineRole::Inference { rule, .. } = &line.role else { continue };
        let name = rule.name(&proof.system);
        let is_derived = rule.is_derived(&proof.system);
        if spec.bars(name, is_derived) {
            let why = ExerciseSpec::reason_to_bar(is_derived);
            let message = format!("line {} uses {name}, {why}", line.number);
            let problem = Problem::error(Code::FORBIDDEN_RULE, line.span.clone(), message);
            problems.push(problem.at_step(line.number));
        }
    }
    problems
}

/// The keys of the editor's palette. A rule's name needs no spaces, so its key has none.
pub(super) fn keys(system: &System, spec: &ExerciseSpec, first_order: bool) -> String {
    let mut keys = vec![system.notation.respell("¬ ∧ ∨ → ↔ ⊥")];
    if first_order {
        keys.push("∀ ∃ ≠".to_owned());
    }
    keys.push("│".to_owned());
    for rule in &system.rules {
        let is_never_written = rule.is_label() && system.unlabelled_assumptions;
        let is_in_language = first_order || !rule.is_first_order();
        if is_in_language && !is_never_written && !rule.is_derived && !spec.bars(&rule.name, false)
        {
            keys.push(rule.name.replace(' ', ""));
        }
    }
    keys.extend(spec.allow.iter().map(|name| name.replace(' ', "")));
    keys.push("?".to_owned());
    keys.join(" ")
}
