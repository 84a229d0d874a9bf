//! An exercise block: its goal, its model solution, and the mistakes that a teacher can make.

use super::context::{Block, ProblemOrigin};
use super::fitch;
use super::kind::is_proof;
use crate::command::View;
use crate::diagnostic::{Code, Problem, Span};
use crate::exercise::{
    AnswerStatus, Exercise, ExerciseSpec, ParsedAnswer, PosedQuestion, Question, SENTENCE_LABEL,
    Task, WrittenQuestion,
};
use crate::figure::{
    DerivationFigure, ExerciseFigure, FigureContent, FormulasFigure, InheritedNames,
};
use crate::logic::ast::{Connective, Context, Formula, Sequent, Statement, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::notation::{FitchProof, LineRole, Print, System};
use crate::logic::parse::{LapReader, skip_blank};
use crate::logic::prove;

/// The line that parts a goal from its solution.
const SOLUTION: &str = "solution:";

pub(super) fn evaluate(block: &mut Block) -> Option<FigureContent> {
    let mut spec = match block.attributes.spec_within(&block.system, block.scope) {
        Ok(spec) => spec,
        Err(problem) => {
            block.report(ProblemOrigin::Info, [problem]);
            return None;
        }
    };
    spec.practice = block.settings.is_practice(block.attributes);
    spec.feedback = block.settings.feedback_of(block.attributes);
    match pose(block, spec) {
        Ok(figure) => Some(FigureContent::Exercise(Box::new(figure))),
        Err(problems) => {
            block.report(ProblemOrigin::Body, problems);
            None
        }
    }
}

/// Lets the task read its question, or else reads it as one statement.
fn pose(block: &mut Block, spec: ExerciseSpec) -> Result<ExerciseFigure, Vec<Problem>> {
    let mut store = block.system.store();
    let parts = split_at_solution(block.body);
    let imports = block.imports;
    let written = WrittenQuestion {
        text: parts.map_or(block.body, |(text, _)| text),
        solution: parts.map(|(_, at)| (block.body[at..].trim_end(), at)),
        spec: &spec,
        system: &block.system,
        lang: block.lang(),
        scope: block.scope,
        budget: block.settings.budget,
        theory: imports.theory.as_ref().map(|theory| (&theory.name[..], &theory.sources[..])),
        structure: imports.structure.as_ref().map(|structure| &structure.source[..]),
    };
    let Some(posed) = spec.task.task_judge().read_question(&mut store, &written)? else {
        return pose_statement(block, spec);
    };
    let PosedQuestion { public_text, question, first_order, solution, mut warnings } = posed;
    if block.attributes.trusted {
        warnings.retain(|warning| warning.code != Code::UNVERIFIED_EXERCISE);
    }
    let is_its_own_solution = spec.task == Task::Justify && solution.is_some();
    let solution_at = parts.map(|(_, at)| at).or(is_its_own_solution.then_some(0));
    block.report(ProblemOrigin::Body, warnings);
    let mut exercise = new_exercise(block, spec.clone(), public_text, first_order);
    exercise.solution = solution;
    exercise.solved = solution_at.is_some();
    let solution = set_exercise(block, exercise, solution_at);
    let declarations = InheritedNames { constants: Vec::new(), contexts: Vec::new() };
    Ok(ExerciseFigure { store, question, declarations, spec, solution })
}

fn pose_statement(block: &mut Block, spec: ExerciseSpec) -> Result<ExerciseFigure, Vec<Problem>> {
    let mut store = block.system.store();
    let (goal_text, solution_at) = split(block.body, &block.system);
    let (goal, declarations) = read_goal(block, &mut store, goal_text)?;
    let formula = goal.formula(&mut store);
    let public_text = declarations.source(&store) + &goal.show(&store);
    let mut exercise =
        new_exercise(block, spec.clone(), public_text, store.is_first_order(formula));
    exercise.solved = solution_at.is_some();

    let start = skip_blank(block.body, 0);
    let span = start..goal_text.unwrap_or(block.body).trim_end().len().max(start);
    if let Err(problem) = can_be_done(block, &exercise, &mut store, &goal, &span) {
        exercise.solved &= !problem.is_error();
        block.report(ProblemOrigin::Body, [problem]);
    }
    let solution_at = solution_at.filter(|_| exercise.solved);
    let solution = set_exercise(block, exercise, solution_at);
    Ok(ExerciseFigure { store, question: Question::Statement(goal), declarations, spec, solution })
}

/// The block's exercise, as yet without a solution.
fn new_exercise(block: &Block, spec: ExerciseSpec, goal: String, first_order: bool) -> Exercise {
    Exercise {
        goal,
        solution: None,
        structure: block.imports.structure.as_ref().map(|structure| structure.source.clone()),
        spec,
        system: block.system.clone(),
        in_editor: false,
        lang: block.lang(),
        budget: block.settings.budget,
        solved: false,
        first_order,
    }
}

/// Gives the block its exercise, and checks the solution that starts at `solution_at`.
///
/// Returns the figure of the solution, if the reader may see it.
fn set_exercise(
    block: &mut Block,
    mut exercise: Exercise,
    solution_at: Option<usize>,
) -> Option<FigureContent> {
    let settings = block.settings;
    let is_shown =
        settings.solutions || !settings.on_paper && settings.shows_solution(block.attributes);
    let figure = match solution_at {
        Some(at) => {
            exercise.solution = Some(block.body[at..].trim_end().to_owned());
            solution(block, &exercise, at)
        }
        None if is_shown => worked_out_solution(block, &exercise),
        None => None,
    };
    block.exercise = Some(exercise);
    figure.filter(|_| is_shown)
}

/// The figure of the answer that the task has worked out, if it has one.
fn worked_out_solution(block: &Block, exercise: &Exercise) -> Option<FigureContent> {
    let text = exercise.solution.as_ref()?;
    Some(answer_figure(exercise.judge(text).answer?, text, block.views()))
}

/// Whether the body of an exercise has a solution in it.
pub(crate) fn has_solution(body: &str, system: &System) -> bool {
    split(body, system).1.is_some()
}

/// Whether the body of an exercise starts with its goal, as opposed to being only a derivation.
pub(crate) fn states_goal(body: &str, system: &System) -> bool {
    split(body, system).0.is_some()
}

/// Where the solution in the body of an exercise starts. The declarations above a derivation do not
/// count, since other blocks may share them.
pub(crate) fn solution_start(body: &str, system: &System) -> Option<usize> {
    let start = split(body, system).1?;
    let solution = &body[start..];
    if !is_proof(solution, system) {
        return Some(start);
    }
    let declared = LapReader::new(&mut system.store(), None).declarations(solution).unwrap_or(0);
    Some(start + if declared > skip_blank(solution, 0) { declared } else { 0 })
}

/// The goal, unless the body is only a derivation; and where the solution starts, if there is one.
pub(crate) fn split<'b>(body: &'b str, system: &System) -> (Option<&'b str>, Option<usize>) {
    match split_at_solution(body) {
        Some((goal, at)) => (Some(goal), Some(at)),
        // The lines of a key may look like those of a Fitch proof.
        None if body.starts_with(SENTENCE_LABEL) => (Some(body), None),
        None if is_proof(body, system) => (None, Some(0)),
        None => (Some(body), None),
    }
}

/// What stands above the line `solution:`, and where the solution starts.
fn split_at_solution(body: &str) -> Option<(&str, usize)> {
    let mut offset = 0;
    for line in body.split_inclusive('\n') {
        let words = line.trim_start();
        if words.get(..SOLUTION.len()).is_some_and(|word| word.eq_ignore_ascii_case(SOLUTION)) {
            return Some((&body[..offset], offset + line.len() - words.len() + SOLUTION.len()));
        }
        offset += line.len();
    }
    None
}

/// The goal, and the declarations that an answer inherits.
fn read_goal(
    block: &mut Block,
    store: &mut Store,
    text: Option<&str>,
) -> Result<(Statement, InheritedNames), Vec<Problem>> {
    let task = block.attributes.spec.task;
    let mut reader = LapReader::new(store, block.lang()).within(block.scope);
    block.read_theory(&mut reader).ok_or_else(Vec::new)?;
    let theory_contexts = reader.contexts();
    let goal = match text {
        Some(text) => reader.statement(text).map_err(|problem| vec![problem])?,
        None if task == Task::Prove && block.system.has_fitch_proofs() => {
            return goal_of_fitch_proof(block, store);
        }
        None if task == Task::Prove => {
            Statement::Sequent(reader.derivation(block.body)?.conclusion().sequent.clone())
        }
        None => {
            return Err(needs_a_formula(block, "a derivation"));
        }
    };
    // The names in a solution are part of it.
    let contexts = if text.is_some() { reader.contexts() } else { theory_contexts };
    let declarations = InheritedNames { constants: reader.constants(), contexts };
    let warnings = reader.take_warnings();
    let Some(goal) = task.task_judge().goal(store, goal) else {
        return Err(needs_a_formula(block, "a sequent"));
    };
    if text.is_some() {
        block.report(ProblemOrigin::Body, warnings);
    }
    Ok((goal_in_theory(block, store, goal), declarations))
}

/// The goal with the axioms of the block's theory: a model must satisfy them, and every other task
/// assumes them.
fn goal_in_theory(block: &Block, store: &mut Store, goal: Statement) -> Statement {
    if block.axioms.is_empty() {
        return goal;
    }
    if block.attributes.spec.task == Task::Model {
        let mut conjuncts = block.axioms.clone();
        conjuncts.push(goal.formula(store));
        return Statement::Formula(store.chain(Connective::And, &conjuncts));
    }
    Statement::Sequent(block.with_axioms(store, goal.sequent(store)))
}

/// That the last line follows from the premises, for a body that is only a Fitch proof.
fn goal_of_fitch_proof(
    block: &mut Block,
    store: &mut Store,
) -> Result<(Statement, InheritedNames), Vec<Problem>> {
    let mut reader = LapReader::new(store, block.lang()).within(block.scope);
    block.read_theory(&mut reader).ok_or_else(Vec::new)?;
    let proof = reader.fitch_proof(block.body, &block.system).map_err(|problem| vec![problem])?;
    let declarations = InheritedNames { constants: reader.constants(), contexts: Vec::new() };
    let Some(succedent) = readable_conclusion(&proof) else {
        return Err(prove::check_fitch(store, proof, block.settings.budget).errors());
    };
    let context = Context::new(store, proof.premises());
    let goal = block.with_axioms(store, Sequent { context, succedent });
    Ok((Statement::Sequent(goal), declarations))
}

/// The formula of the last line, if that and every premise can be read.
fn readable_conclusion(proof: &FitchProof) -> Option<Formula> {
    let mut premises = proof.lines.iter().filter(|line| matches!(line.role, LineRole::Premise));
    if premises.any(|line| line.formula.is_none()) {
        return None;
    }
    proof.lines.last()?.formula
}

fn needs_a_formula(block: &Block, written: &str) -> Vec<Problem> {
    let task = block.attributes.spec.task.name();
    let start = skip_blank(block.body, 0);
    let message = format!("`task={task}` needs a formula, not {written}");
    let first_character = start..block.body.ceil_char_boundary(start + 1);
    vec![Problem::error(Code::ATTRIBUTE, first_character, message)]
}

/// Whether the exercise has an answer, as far as that can be decided.
fn can_be_done(
    block: &Block,
    exercise: &Exercise,
    store: &mut Store,
    goal: &Statement,
    span: &Span,
) -> Result<(), Problem> {
    let task = exercise.spec.task;
    if exercise.first_order && matches!(task, Task::Cnf | Task::Dnf) {
        let message = format!("`task={}` needs a propositional goal", task.name());
        return Err(Problem::error(Code::IMPOSSIBLE_EXERCISE, span.clone(), message));
    }
    // A solution is checked in any case, and a first-order search may take long.
    if exercise.solved && (exercise.first_order || !states_goal(block.body, &block.system)) {
        return Ok(());
    }
    let mut budget = Budget::new(exercise.budget, TraceDetail::Off);
    match task.task_judge().check_solvable(store, goal, &mut budget, span) {
        Err(problem) if block.attributes.trusted && !problem.is_error() => Ok(()),
        outcome => outcome,
    }
}

/// Holds the model solution to the exercise's own terms.
fn solution(block: &mut Block, exercise: &Exercise, at: usize) -> Option<FigureContent> {
    let text = block.body[at..].trim_end();
    let verdict = exercise.judge_solution(text);
    if verdict.status() == AnswerStatus::Missing {
        let empty =
            Problem::error(Code::EMPTY_BLOCK, at - SOLUTION.len()..at, "this solution is empty");
        block.report(ProblemOrigin::Body, [empty]);
    }
    let problems = verdict.problems.into_iter().map(|problem| problem.shifted(at));
    block.report(ProblemOrigin::Body, problems);
    Some(answer_figure(verdict.answer?, text, block.views()))
}

fn formulas_figure(store: Store, formulas: Vec<Formula>) -> FigureContent {
    let lines = formulas.into_iter().map(Statement::Formula).collect();
    let figure = FormulasFigure { store, lines, claim: None, trees: false, table: None };
    FigureContent::Formulas(Box::new(figure))
}

/// The figure of the answer that was read from `text`. A derivation is drawn in `views`.
pub(crate) fn answer_figure(answer: ParsedAnswer, text: &str, views: Vec<View>) -> FigureContent {
    match answer {
        ParsedAnswer::Derivation(store, checked) => {
            let source = text.trim_start_matches([' ', '\n']).to_owned();
            let figure =
                DerivationFigure { store, checked: *checked, views, source, command: None };
            FigureContent::Derivation(Box::new(figure))
        }
        ParsedAnswer::Fitch(store, checked) => {
            fitch::figure(store, *checked, text.trim_start_matches('\n'), views)
        }
        ParsedAnswer::Formula(store, formula) => formulas_figure(store, vec![formula]),
        ParsedAnswer::Readings(store, readings) => formulas_figure(store, readings),
        ParsedAnswer::Word(word) => FigureContent::Word(word),
        ParsedAnswer::SyntaxTree(store, formula) => {
            let lines = vec![Statement::Formula(formula)];
            let figure = FormulasFigure { store, lines, claim: None, trees: true, table: None };
            FigureContent::Formulas(Box::new(figure))
        }
        ParsedAnswer::Table(store, table) => {
            let lines = table.columns.iter().copied().map(Statement::Formula).collect();
            let table = Some(table);
            let figure = FormulasFigure { store, lines, claim: None, trees: false, table };
            FigureContent::Formulas(Box::new(figure))
        }
        ParsedAnswer::Model(model) => FigureContent::Model(model),
        ParsedAnswer::Structure(structure) => FigureContent::Structure(structure),
    }
}
