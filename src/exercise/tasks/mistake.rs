//! `task=mistake`: the question is a wrong proof, and the answer the numbers of its wrong steps.

use std::collections::{BTreeMap, BTreeSet};

use super::listed_words::listed_words;
use super::task_judge::{TaskJudge, first_line};
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::evidence::Evidence;
use crate::exercise::given_proof::{GivenProof, UncheckedProof};
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::question::{PosedQuestion, Question, WrittenQuestion};
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::exercise::widget::Widget;
use crate::logic::ast::Store;
use crate::logic::notation::{CitedRule, Justification, LineRole, Step, System};
use crate::logic::proof::{CheckedFitch, LineVerdict};

/// Words that people put around the numbers.
const FILLERS: [&str; 6] = ["and", "&", "line", "lines", "step", "steps"];

/// Asks which steps of a proof are wrong.
pub(super) struct MistakeTask;

impl TaskJudge for MistakeTask {
    fn read_question(
        &self,
        store: &mut Store,
        written: &WrittenQuestion,
    ) -> Result<Option<PosedQuestion>, Vec<Problem>> {
        let (mut reader, _) = written.reader(store)?;
        let proof = UncheckedProof::read(&mut reader, written.text, written.system)?;
        let warnings = reader.take_warnings();
        if let Some(span) = use_of_a_lemma(&proof) {
            let message = "a proof with mistakes to find may cite only the rules of its system";
            return Err(vec![Problem::error(Code::FORBIDDEN_RULE, span, message)]);
        }
        let proof = proof.check(store, written.budget);
        let wrong = wrong_steps(store, &proof)?;
        if wrong.is_empty() {
            let message = "this proof is right, so there is no mistake to find";
            return Err(vec![Problem::error(Code::IMPOSSIBLE_EXERCISE, written.span(), message)]);
        }
        Ok(Some(PosedQuestion {
            public_text: proof.source(store),
            first_order: proof.is_first_order(store),
            question: Question::Proof(proof),
            solution: Some(number_list(&wrong)),
            warnings,
        }))
    }

    fn keys(&self, _system: &System, _spec: &ExerciseSpec, _first_order: bool) -> String {
        ",".to_owned()
    }

    fn widget(&self, exercise: &Exercise) -> Option<Widget> {
        let mut store = exercise.system.store();
        let proof = UncheckedProof::of(exercise, &mut store).ok()?;
        let numbers = proof.check(&mut store, exercise.budget).numbers();
        Some(Widget::Steps { numbers: numbers.iter().map(u64::to_string).collect() })
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let proof = UncheckedProof::of(exercise, &mut store)?.check(&mut store, exercise.budget);
        let wrong = wrong_steps(&store, &proof).map_err(|_| {
            vec![Problem::error(Code::LIMIT, 0..0, "the proof in the question cannot be checked")]
        })?;
        let places = read_numbers(answer, &proof)?;
        let chosen: BTreeSet<u64> = places.keys().copied().collect();
        if let Some(evidence) = Evidence::of_wrong_steps(&wrong, &chosen) {
            return Ok(Verdict::new(proof.explained(store), Some(evidence), Vec::new()));
        }

        let mut problems = Vec::new();
        for (index, number) in proof.numbers().into_iter().enumerate() {
            if let Some(span) = places.get(&number).filter(|_| !wrong.contains(&number)) {
                problems.push(why_right(&proof, index, span.clone()));
            }
        }
        if !wrong.is_subset(&chosen) {
            let message = format!("at least one wrong {} is still to be found", proof.step_noun());
            problems.push(Problem::error(Code::OPEN_GOAL, first_line(answer), message));
        }
        Ok(Verdict::new(ParsedAnswer::Word(number_list(&chosen)), None, problems))
    }
}

/// The numbers of the steps that break a rule. The error is for a proof with any other fault.
fn wrong_steps(store: &Store, proof: &GivenProof) -> Result<BTreeSet<u64>, Vec<Problem>> {
    let (violations, others): (Vec<_>, Vec<_>) =
        proof.errors(store).into_iter().partition(|error| error.code == Code::RULE_VIOLATION);
    if !others.is_empty() {
        return Err(others);
    }
    Ok(violations.iter().filter_map(|violation| violation.step).collect())
}

/// The first step that cites a rule of the author's, whose proof a page would not have.
fn use_of_a_lemma(proof: &UncheckedProof) -> Option<Span> {
    match proof {
        UncheckedProof::Derivation(derivation) => derivation
            .steps
            .iter()
            .find(|step| matches!(step.rule, Justification::Lemma(_)))
            .map(|step| step.span.clone()),
        UncheckedProof::Fitch(proof) => proof
            .lines
            .iter()
            .find(|line| matches!(line.role, LineRole::Inference { rule: CitedRule::Lemma(_), .. }))
            .map(|line| line.span.clone()),
    }
}

/// Each number of the answer, with the place where it first stands.
fn read_numbers(answer: &str, proof: &GivenProof) -> Result<BTreeMap<u64, Span>, Vec<Problem>> {
    let noun = proof.step_noun();
    let numbers: BTreeSet<u64> = proof.numbers().into_iter().collect();
    let mut places = BTreeMap::new();
    for (word, span) in listed_words(answer) {
        let message = match word.parse() {
            Ok(number) if numbers.contains(&number) => {
                places.entry(number).or_insert(span);
                continue;
            }
            Ok(number) => format!("the proof has no {noun} {number}"),
            Err(_) if FILLERS.contains(&word.to_lowercase().as_str()) => continue,
            Err(_) => format!("expected the number of a {noun}, found `{word}`"),
        };
        let problem = Problem::error(Code::SYNTAX, span, message);
        return Err(vec![problem.hint("write the numbers with commas between them")]);
    }
    if places.is_empty() {
        let message = format!("expected the number of a {noun}");
        return Err(vec![Problem::error(Code::SYNTAX, first_line(answer), message)]);
    }
    Ok(places)
}

/// The error, at `span`, for choosing the step at `index`, which is right.
fn why_right(proof: &GivenProof, index: usize, span: Span) -> Problem {
    match proof {
        GivenProof::Derivation(checked) => {
            why_step_is_right(&checked.derivation.steps[index], span)
        }
        GivenProof::Fitch(checked) => why_line_is_right(checked, index, span),
    }
}

fn why_step_is_right(step: &Step, span: Span) -> Problem {
    let cited: Vec<String> = step.cites.iter().map(u64::to_string).collect();
    let subject = format!("step {}", step.label);
    follows(&subject, step.rule.name(), &cited, step.rule.schema().sentence, span)
}

fn why_line_is_right(checked: &CheckedFitch, index: usize, span: Span) -> Problem {
    let system = &checked.proof.system;
    let line = &checked.proof.lines[index];
    let subject = format!("line {}", line.number);
    let reason = match (&line.role, &checked.verdicts[index]) {
        (LineRole::Inference { rule, citations, .. }, LineVerdict::Right { form, .. }) => {
            let cited: Vec<String> = citations.iter().map(ToString::to_string).collect();
            let sentence = system.schema_text(form.map_or("", |form| form.schema().sentence));
            return follows(&subject, rule.name(system), &cited, &sentence, span);
        }
        (LineRole::Premise, _) => "it is a premise, which needs no proof".to_owned(),
        _ => format!("it opens a {}, where anything may be supposed", system.subproof_noun()),
    };
    Problem::error(Code::WRONG_ANSWER, span, format!("{subject} is right: {reason}"))
}

/// `sentence` says what the rule means.
fn follows(subject: &str, rule: &str, cited: &[String], sentence: &str, span: Span) -> Problem {
    let source =
        if cited.is_empty() { String::new() } else { format!(" from {}", cited.join(", ")) };
    let message = format!("{subject} is right: it follows{source} by rule {rule}");
    let mut problem = Problem::error(Code::WRONG_ANSWER, span, message);
    if let Some((first, rest)) = sentence.trim_end_matches('.').split_at_checked(1) {
        problem = problem.hint(first.to_lowercase() + rest);
    }
    if !cited.is_empty() {
        problem = problem.hint("what it cites is taken as it stands, whether that is right or not");
    }
    problem
}

fn number_list(numbers: &BTreeSet<u64>) -> String {
    Vec::from_iter(numbers.iter().map(u64::to_string)).join(", ")
}
