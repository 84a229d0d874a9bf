//! Answers that are not derivations: a normal form, or a model.

use super::spec::Task;
use crate::block::claim;
use crate::diagnostic::{Code, Problem, Span};
use crate::figure::{FigureContent, FormulasFigure};
use crate::logic::ast::{Connective, Formula, Lang, Name, Node, Statement, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::normal;
use crate::logic::normal::NormalForm;
use crate::logic::notation::Print;
use crate::logic::parse::{LapReader, skip_blank};
use crate::logic::sat::Valuation;
use crate::logic::semantics::circuit::Circuit;

/// The answer for a page, and what is wrong with it; or why it cannot be read.
pub(crate) fn judge(
    mut store: Store,
    goal: &Statement,
    task: Task,
    answer: &str,
    budget: u64,
) -> Result<(FigureContent, Vec<Problem>), Problem> {
    let start = skip_blank(answer, 0);
    let span =
        start..start + answer[start..].lines().next().map_or(0, |line| line.trim_end().len());
    let formula = goal.formula(&mut store);
    let circuit = Circuit::new(&store, &[formula]).map_err(|error| error.problem(span.clone()))?;
    if let Task::Convert(form) = task {
        let mut reader = LapReader::new(&mut store, Some(Lang::Pl));
        let given = reader.formula(answer)?;
        let mut problems = reader.take_warnings();
        // The names of the goal are not the student's choice.
        problems.retain(|warning| {
            !circuit.inputs.iter().any(|&name| store.text(name) == &answer[warning.span.clone()])
        });
        problems.extend(conversion(&mut store, formula, given, form, &span, budget).err());
        let lines = vec![Statement::Formula(given)];
        let shown = FormulasFigure { store, lines, claim: None, trees: false, table: None };
        return Ok((FigureContent::Formulas(Box::new(shown)), problems));
    }
    let model = read_model(&mut store, &circuit.inputs, answer)?;
    let true_parts = circuit.true_subformulas(&model);
    let is_true = |formula| true_parts.contains(&formula);
    let wanted = task == Task::Model;
    let fault = (is_true(formula) != wanted).then(|| {
        let (role, culprit) = match goal {
            Statement::Formula(_) => ("", formula),
            Statement::Sequent(sequent) => {
                match sequent.context.formulas().iter().find(|&&f| !is_true(f)) {
                    Some(&assumption) => ("the assumption ", assumption),
                    None => ("the conclusion ", sequent.succedent),
                }
            }
        };
        let (given, value) = (model.show(&store), is_true(culprit));
        let message = format!("{given} makes {role}`{}` {value}", culprit.brief(&store));
        Problem::error(
            Code::WRONG_ANSWER,
            span,
            format!("this is not a {}: {message}", task.name()),
        )
        .note(format!("Goal   : {}", goal.brief(&store)))
    });
    Ok((FigureContent::Model(model.show(&store)), Vec::from_iter(fault)))
}

fn conversion(
    store: &mut Store,
    goal: Formula,
    given: Formula,
    form: NormalForm,
    span: &Span,
    budget: u64,
) -> Result<(), Problem> {
    let beside = format!("Goal   : {}\nAnswer : {}", goal.brief(store), given.brief(store));
    let wrong = |message| Problem::error(Code::WRONG_ANSWER, span.clone(), message).note(&beside);
    if let Some(part) =
        normal::offending_part(store, form, given).or_else(|| negated_constant(store, given))
    {
        let (name, part) = (Task::Convert(form).name().to_uppercase(), part.brief(store));
        return Err(wrong(format!("this is not in {name}, because of `{part}`")).hint(
            match form {
                NormalForm::Nnf => {
                    "an NNF has only `∧`, `∨`, and `¬` directly before a proposition"
                }
                NormalForm::Cnf => {
                    "a CNF is a conjunction of clauses, and a clause is a disjunction of literals"
                }
                NormalForm::Dnf => "a DNF is a disjunction of conjunctions of literals",
            },
        ));
    }
    let agree = store.binary(Connective::Iff, goal, given);
    match claim::find(store, agree, false, &mut Budget::new(budget, TraceDetail::Off), span)? {
        None => Ok(()),
        Some(model) => Err(wrong(format!(
            "this is not equivalent to the goal: they differ in the model {}",
            model.show(store)
        ))),
    }
}

/// A `¬⊤` or `¬⊥` among the operands, which is no literal.
fn negated_constant(store: &Store, formula: Formula) -> Option<Formula> {
    let mut parts = vec![formula];
    while let Some(part) = parts.pop() {
        match store.node(part) {
            Node::Binary(_, left, right) => parts.extend([right, left]),
            Node::Not(negated) if matches!(store.node(negated), Node::True | Node::False) => {
                return Some(part);
            }
            _ => {}
        }
    }
    None
}

/// Reads `{p, q}`. `known` are the propositions that it may name.
fn read_model(store: &mut Store, known: &[Name], text: &str) -> Result<Valuation, Problem> {
    let expected = |what: &str, at: usize| {
        Problem::error(
            Code::SYNTAX,
            at..text.ceil_char_boundary(at + 1),
            format!("expected {what}"),
        )
        .hint("list the true propositions between braces, as in `{p, q}`, or write `{}` for none")
    };
    let after = |at: usize, sign: char| {
        text[at..].starts_with(sign).then(|| skip_blank(text, at + sign.len_utf8()))
    };
    let (start, mut names) = (skip_blank(text, 0), Vec::new());
    let known_set: rustc_hash::FxHashSet<Name> = known.iter().copied().collect();
    let mut end = after(start, '∅');
    let mut at = end.or_else(|| after(start, '{')).ok_or_else(|| expected("`{`", start))?;
    end = end.or_else(|| after(at, '}'));
    at = end.unwrap_or(at);
    while end.is_none() {
        let word = text[at..].split(|c: char| c.is_whitespace() || ",}#".contains(c)).next();
        let word = word.unwrap_or_default();
        let read = LapReader::new(store, Some(Lang::Pl)).formula(word).map(|atom| store.node(atom));
        let Ok(Node::Atom(name, _)) = read else { return Err(expected("a proposition", at)) };
        if !known_set.contains(&name) {
            let message = format!("`{word}` is not a proposition of the goal");
            let problem = Problem::error(Code::WRONG_ANSWER, at..at + word.len(), message);
            return Err(problem.suggest(word, known.iter().map(|&name| store.text(name))));
        }
        names.push(name);
        at = skip_blank(text, at + word.len());
        end = after(at, '}');
        at = end.or_else(|| after(at, ',')).ok_or_else(|| expected("a comma or `}`", at))?;
    }
    match at == text.len() {
        true => Ok(Valuation::new(known, &Valuation(names).values(known))),
        false => Err(expected("nothing after the model", at)),
    }
}
