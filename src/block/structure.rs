//! A block that holds a structure, and the claims that formulas are true or false in one.

use super::claim_line::ClaimLine;
use super::context::{Block, ProblemOrigin};
use crate::diagnostic::{Code, Problem, Span, limits};
use crate::exercise::{Evidence, reason_for_value};
use crate::figure::{
    Claim, ClaimModel, ExplainedFormula, ExplainedStructure, FigureContent, FigureLink,
    FormulaRole, SettledClaim,
};
use crate::logic::ast::{Formula, Store};
use crate::logic::budget::{Budget, TraceDetail};
use crate::logic::notation::Print;
use crate::logic::parse::LapReader;
use crate::logic::semantics::{EvaluationError, Explanation, Structure, explain, read_structure};

/// How many rows a figure gives to the reasons for one value.
const MOST_ROWS: usize = 40;

pub(super) fn evaluate(block: &mut Block) -> Option<FigureContent> {
    let mut store = block.system.store();
    let structure = match read_structure(block.body, store.notation()) {
        Ok(written) => written.structure,
        Err(problem) => return block.unreadable(vec![problem]),
    };
    block.read_theory(&mut LapReader::new(&mut store, block.lang()))?;
    require_model_of_theory(block, &store, &structure);
    Some(FigureContent::Structure(structure))
}

/// `claim=true` or `claim=false`, if every line has that value in the structure that `in=` names.
/// Otherwise reports why not.
pub(super) fn settle_truth(
    block: &mut Block,
    store: &Store,
    lines: &[ClaimLine],
    claim: Claim,
) -> Option<SettledClaim> {
    let wanted = claim == Claim::True;
    let id = block.attributes.structure.as_ref()?;
    let named = block.imports.structure.as_ref();
    let text = named.map_or("", |named| named.source.as_str());
    let structure = match read_structure(text, store.notation()) {
        Ok(written) => written.structure,
        Err(problem) => {
            let message = format!("the structure `{}` cannot be read here", id.value);
            let error = Problem::error(Code::ATTRIBUTE, id.span.clone(), message);
            block.report(ProblemOrigin::Info, [error.note(problem.message)]);
            return None;
        }
    };
    require_model_of_theory(block, store, &structure);

    let mut budget = Budget::new(block.settings.budget, TraceDetail::Off);
    let mut errors = Vec::new();
    let mut evidence = None;
    for line in lines {
        match Evidence::of_structure(store, line.formula, &structure, wanted, &mut budget) {
            Ok(Some(of_line)) => evidence = Some(of_line),
            Ok(None) => {
                let message = format!(
                    "this line is claimed to be {wanted}, but it is {} in `{}`",
                    !wanted, id.value
                );
                errors.push(wrong_value(store, &structure, line.formula, &line.span, message));
            }
            Err(error) => errors.push(no_value(&error, &line.span)),
        }
    }
    if !errors.is_empty() {
        block.report(ProblemOrigin::Body, errors);
        return None;
    }
    block.evidence = evidence;
    let mut models = Vec::new();
    for line in lines.iter().take(limits::ROWS) {
        let formulas = [(FormulaRole::Line, line.formula)];
        models.push(explained(store, structure.clone(), &formulas, block.settings.budget));
    }
    let structure_link =
        named.map(|named| FigureLink { name: id.value.clone(), address: named.link.clone() });
    Some(SettledClaim { claim, models, structure_link })
}

/// The structure with every formula's value, and the reasons as far as the budget gives them.
pub(super) fn explained(
    store: &Store,
    structure: Structure,
    formulas: &[(FormulaRole, Formula)],
    budget: u64,
) -> ClaimModel {
    let mut for_reasons = Budget::new(budget, TraceDetail::Off);
    let mut reasons = Vec::new();
    for (index, &(role, formula)) in formulas.iter().enumerate() {
        // Settling the claim evaluated the formula within the budget, so its value is affordable.
        let mut for_value = Budget::new(budget, TraceDetail::Off);
        let Ok(bare) = explain(store, &structure, formula, 0, &mut for_value) else { break };
        let mut explanation = Explanation::without_reasons(formula, bare.value);
        if index < limits::ROWS
            && let Ok(in_full) = explain(store, &structure, formula, MOST_ROWS, &mut for_reasons)
        {
            explanation = in_full;
        }
        reasons.push(ExplainedFormula { role, explanation });
    }
    ClaimModel::Structure(Box::new(ExplainedStructure { structure, formulas: reasons }))
}

/// Reports each axiom of the block's theory that is not true in the structure.
fn require_model_of_theory(block: &mut Block, store: &Store, structure: &Structure) {
    let Some(theory) = &block.attributes.using else { return };
    let mut budget = Budget::new(block.settings.budget, TraceDetail::Off);
    let mut errors = Vec::new();
    for &axiom in &block.axioms {
        match Evidence::of_structure(store, axiom, structure, true, &mut budget) {
            Ok(Some(_)) => {}
            Ok(None) => {
                let message = format!(
                    "the structure is not a model of `{}`: the axiom `{}` is false in it",
                    theory.value,
                    axiom.brief(store)
                );
                errors.push(wrong_value(store, structure, axiom, &theory.span, message));
            }
            Err(error) => {
                errors.push(no_value(&error, &theory.span));
                break;
            }
        }
    }
    block.report(ProblemOrigin::Info, errors);
}

fn wrong_value(
    store: &Store,
    structure: &Structure,
    formula: Formula,
    span: &Span,
    message: String,
) -> Problem {
    let mut problem = Problem::error(Code::FALSE_CLAIM, span.clone(), message);
    problem.notes.extend(reason_for_value(store, structure, "", formula));
    problem
}

/// The formula could be read, so a symbol without a meaning is no error of syntax.
fn no_value(error: &EvaluationError, span: &Span) -> Problem {
    let mut problem = error.problem(span.clone());
    if problem.code == Code::SYNTAX {
        problem.code = Code::UNDECIDED_CLAIM;
    }
    problem
}
