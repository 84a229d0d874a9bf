//! `task=justify`: the question is a proof without its justifications, and the answer supplies them.

use super::prove::ProveTask;
use super::task_judge::{TaskJudge, first_line};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::given_proof::UncheckedProof;
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::question::{PosedQuestion, Question, WrittenQuestion};
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::task::TaskOption;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::logic::ast::Store;
use crate::logic::notation::{
    Derivation, FitchProof, Justification, LineRole, Print, ProofLine, System,
};

/// Asks for the rule and the citations of each step.
pub(super) struct JustifyTask;

impl TaskJudge for JustifyTask {
    fn options(&self) -> &'static [TaskOption] {
        &[TaskOption::Rules, TaskOption::Trusted]
    }

    /// The body is a proof, which is its own solution; or else its bare lines, as in a handout.
    fn read_question(
        &self,
        store: &mut Store,
        written: &WrittenQuestion,
    ) -> Result<Option<PosedQuestion>, Vec<Problem>> {
        let (mut reader, _) = written.reader(store)?;
        let mut proof = UncheckedProof::read(&mut reader, written.text, written.system)?;
        let is_solution = has_justifications(&proof);
        // A solution's warnings are given when it is judged.
        let mut warnings = if is_solution { Vec::new() } else { reader.take_warnings() };
        remove_justifications(&mut proof);

        let proof = proof.check(store, written.budget);
        let (open, errors): (Vec<_>, Vec<_>) =
            proof.errors(store).into_iter().partition(|error| error.code == Code::OPEN_GOAL);
        if !errors.is_empty() {
            return Err(errors);
        }
        if open.is_empty() {
            let message = "this proof has only premises, so there is nothing to justify";
            return Err(vec![Problem::error(Code::IMPOSSIBLE_EXERCISE, written.span(), message)]);
        }
        if !is_solution && written.solution.is_none() {
            let message =
                "this exercise is unverified: nothing shows that its lines can be justified";
            let warning = Problem::warning(Code::UNVERIFIED_EXERCISE, written.span(), message);
            warnings.push(warning.hint("write the whole proof; students see only its bare lines"));
        }
        Ok(Some(PosedQuestion {
            public_text: proof.source(store),
            first_order: proof.is_first_order(store),
            question: Question::Proof(proof),
            solution: is_solution.then(|| written.text.to_owned()),
            warnings,
        }))
    }

    fn keys(&self, system: &System, spec: &ExerciseSpec, first_order: bool) -> String {
        ProveTask.keys(system, spec, first_order)
    }

    /// The stub has the lines as the start of the answer, and need not quote them too.
    fn question_lines(&self, _exercise: &Exercise) -> Vec<String> {
        Vec::new()
    }

    fn start(&self, exercise: &Exercise) -> Option<String> {
        Some(format!("{}\n", exercise.goal))
    }

    /// The answer must prove the conclusion, as for `task=prove`, and by the lines of the question.
    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let goal = UncheckedProof::of(exercise, &mut store)?.goal(&store);
        let mut verdict = ProveTask.judge(&Exercise { goal, ..exercise.clone() }, answer)?;
        // The student has not chosen the lines, and so is not to blame for one that goes unused.
        verdict.problems.retain(|problem| problem.code != Code::UNUSED_STEP);
        if verdict.problems.iter().any(|problem| problem.code == Code::SYNTAX && problem.is_error())
        {
            return Ok(verdict);
        }
        let Some(parsed) = &mut verdict.answer else { return Ok(verdict) };
        let Some(change) = first_change(exercise, parsed, answer)? else { return Ok(verdict) };
        verdict.problems.retain(|problem| problem.code != Code::GOAL_MISMATCH);
        Ok(verdict.refused(change))
    }
}

/// The error for the first line of the answer that is not the question's.
fn first_change(
    exercise: &Exercise,
    parsed: &mut ParsedAnswer,
    answer: &str,
) -> Result<Option<Problem>, Vec<Problem>> {
    if let ParsedAnswer::Derivation(store, checked) = parsed
        && let UncheckedProof::Derivation(given) = UncheckedProof::of(exercise, store)?
    {
        return Ok(changed_step(store, &given, &checked.derivation));
    }
    if let ParsedAnswer::Fitch(store, checked) = parsed
        && let UncheckedProof::Fitch(given) = UncheckedProof::of(exercise, store)?
    {
        return Ok(changed_line(store, &given, &checked.proof));
    }
    Ok(Some(changed(first_line(answer), "expected the lines of the question")))
}

fn changed_step(store: &Store, given: &Derivation, answer: &Derivation) -> Option<Problem> {
    for (wanted, step) in given.steps.iter().zip(&answer.steps) {
        if !wanted.sequent.same(store, &step.sequent) {
            let wanted = wanted.brief(store);
            let message = format!("step {} must be `{wanted}`, as in the question", step.label);
            return Some(changed(step.span.clone(), message).at_step(step.label));
        }
    }
    changed_length("steps", given.steps.len(), answer.steps.len(), &answer.conclusion().span)
}

fn changed_line(store: &Store, given: &FitchProof, answer: &FitchProof) -> Option<Problem> {
    for (wanted, line) in given.lines.iter().zip(&answer.lines) {
        let demand = if wanted.formula != line.formula {
            match wanted.formula {
                Some(formula) => format!("be `{}`", formula.brief(store)),
                None => "only declare a name".to_owned(),
            }
        } else if is_inferred(wanted) && !is_inferred(line) {
            "follow by a rule".to_owned()
        } else if is_premise(wanted) && !is_premise(line) {
            "be a premise".to_owned()
        } else if !is_inferred(wanted) && is_inferred(line) {
            "be an assumption".to_owned()
        } else if !has_same_subproof(given, wanted, answer, line) {
            format!("stand in the same {}", given.system.subproof_noun())
        } else {
            continue;
        };
        let message = format!("line {} must {demand}, as in the question", line.number);
        return Some(changed(line.span.clone(), message).at_step(line.number));
    }
    changed_length("lines", given.lines.len(), answer.lines.len(), &answer.lines.last()?.span)
}

/// Whether both lines are in subproofs that start at the same place with the same fresh name.
fn has_same_subproof(
    given: &FitchProof,
    wanted: &ProofLine,
    answer: &FitchProof,
    line: &ProofLine,
) -> bool {
    match (wanted.subproof, line.subproof) {
        (Some(one), Some(other)) => {
            let one = &given.subproofs[one];
            let other = &answer.subproofs[other];
            one.first == other.first
                && one.depth == other.depth
                && one.fresh_name == other.fresh_name
        }
        (one, other) => one == other,
    }
}

fn changed_length(noun: &str, wanted: usize, found: usize, last: &Span) -> Option<Problem> {
    let message = format!("the question has {wanted} {noun}, but the answer has {found}");
    (wanted != found).then(|| changed(last.clone(), message))
}

fn changed(span: Span, message: impl Into<String>) -> Problem {
    Problem::error(Code::WRONG_ANSWER, span, message)
        .hint("keep the lines as they are given, and replace each `?` with a justification")
}

fn is_premise(line: &ProofLine) -> bool {
    matches!(line.role, LineRole::Premise)
}

/// Whether the line is one that a rule has to justify.
fn is_inferred(line: &ProofLine) -> bool {
    !matches!(line.role, LineRole::Premise | LineRole::Assumption | LineRole::Declaration)
}

fn has_justifications(proof: &UncheckedProof) -> bool {
    match proof {
        UncheckedProof::Derivation(derivation) => {
            derivation.steps.iter().any(|step| !matches!(step.rule, Justification::Open))
        }
        UncheckedProof::Fitch(proof) => {
            proof.lines.iter().any(|line| matches!(line.role, LineRole::Inference { .. }))
        }
    }
}

/// Makes each inference an open goal. Premises and assumptions stay: they are the proof's shape.
fn remove_justifications(proof: &mut UncheckedProof) {
    match proof {
        UncheckedProof::Derivation(derivation) => {
            for step in &mut derivation.steps {
                step.rule = Justification::Open;
                step.cites.clear();
                step.premises.clear();
            }
        }
        UncheckedProof::Fitch(proof) => {
            for line in &mut proof.lines {
                if matches!(line.role, LineRole::Inference { .. }) {
                    line.role = LineRole::Open;
                }
            }
        }
    }
}
