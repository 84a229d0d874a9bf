//! The whole output of a command.

use super::line::push_escaped;
use super::steps::TextViews;
use super::work::herbrand;
use super::{fitch_proof, help, meaning, truth_table, work};
use crate::command::{
    Colour, CommandAnswer, CommandOutcome, FirstOrderVerdict, Invocation, ProofInSystem, View,
};
use crate::logic::ast::{Formula, FormulaSyntax, Lang, Name, Store};
use crate::logic::notation::Print;
use crate::logic::proof::{CheckedDerivation, CheckedFitch};
use crate::logic::prove::{Countermodel, Decision};
use crate::logic::sat::clauses::Cnf;
use crate::render::latex;
use crate::render::layout::numbering::StepNumbers;

/// What the command prints. `colour` holds unless the command line chose another.
pub(crate) fn outcome(outcome: &CommandOutcome, colour: Colour) -> String {
    let CommandOutcome { invocation, store, answer, .. } = outcome;
    if invocation.latex
        && let Some(latex) = latex::outcome(outcome)
    {
        return latex;
    }
    let colour = invocation.colour.unwrap_or(colour);
    let result = match answer {
        CommandAnswer::Check(checked) => return check(outcome, checked, colour),
        CommandAnswer::FitchCheck(checked) => return check_fitch(outcome, checked, colour),
        CommandAnswer::FitchProof(found) => {
            let views = fitch_views(&outcome.invocation, &found.store, &found.checked, colour);
            return format!("{}{}", found.remarks, views.join("\n"));
        }
        CommandAnswer::Formatted(text) => text.clone(),
        CommandAnswer::Proof(Decision::Proved(checked)) => {
            return views(outcome, checked, colour).join("\n");
        }
        CommandAnswer::Proof(Decision::Refuted(model)) => model.show(store) + "\n",
        CommandAnswer::Verdict(verdict) => return first_order_verdict(outcome, verdict, colour),
        CommandAnswer::Evaluation(evaluated) => format!("{}\n", evaluated.all_true()),
        CommandAnswer::Help(topic) => help::page(topic, invocation.lang.unwrap_or(Lang::Pl)),
        CommandAnswer::Table(table) => truth_table::draw(store, table),
        CommandAnswer::Conversion(conversion) => {
            let declaration = declaration(outcome, &conversion.new_constants);
            let gap = if declaration.is_empty() { "" } else { " " };
            format!("{declaration}{gap}{}", formula(outcome, conversion.result))
        }
        CommandAnswer::Grounding(grounding) => {
            herbrand::grounding(store, grounding, &declaration(outcome, &grounding.new_constants))
        }
        CommandAnswer::HerbrandSearch(run) => verdict(outcome, &run.decision) + "\n",
        CommandAnswer::Tseytin(tseytin) => formula(outcome, tseytin.result),
        CommandAnswer::Search(search) => search.verdict(store, invocation) + "\n",
    };
    let mut steps = if invocation.verbose { shown_work(store, answer) } else { String::new() };
    if invocation.dimacs {
        steps = steps.lines().map(|line| format!("c {line}\n")).collect();
    }
    let mut out = String::new();
    push_escaped(&mut out, &steps, colour);
    push_escaped(&mut out, &result, colour);
    out
}

/// The steps of an algorithm, which `-v` prints before its result.
fn shown_work(store: &Store, answer: &CommandAnswer) -> String {
    match answer {
        CommandAnswer::Conversion(conversion) => work::conversion(store, conversion),
        CommandAnswer::Grounding(grounding) => work::conversion(store, &grounding.skolem),
        CommandAnswer::HerbrandSearch(run) => herbrand::procedure(store, run),
        CommandAnswer::Tseytin(tseytin) => work::tseytin(store, tseytin),
        CommandAnswer::Search(search) => work::search(store, search),
        CommandAnswer::Evaluation(evaluated) => meaning::recursion(store, evaluated),
        _ => String::new(),
    }
}

/// Declares the constants of the input and these new ones. A textbook declares nothing.
fn declaration(outcome: &CommandOutcome, new_constants: &[Name]) -> String {
    let store = &outcome.store;
    let constants = outcome.constants.iter().chain(new_constants);
    let names: Vec<&str> = constants.map(|&name| store.text(name)).collect();
    if names.is_empty() || store.notation().syntax != FormulaSyntax::Lap {
        return String::new();
    }
    format!("const {};", names.join(", "))
}

fn verdict(outcome: &CommandOutcome, decision: &Decision) -> String {
    let invocation = &outcome.invocation;
    match decision {
        Decision::Proved(_) => invocation.verdict(false).to_owned(),
        Decision::Refuted(_) if !invocation.shows_model() => invocation.verdict(true).to_owned(),
        Decision::Refuted(Countermodel::Structure(structure)) => structure.show(),
        Decision::Refuted(valuation) => valuation.show(&outcome.store),
    }
}

/// The work is the proof, or else the structure with the value of each formula in it.
fn first_order_verdict(
    outcome: &CommandOutcome,
    verdict: &FirstOrderVerdict,
    colour: Colour,
) -> String {
    let invocation = &outcome.invocation;
    let mut out = String::new();
    let mut rest = String::new();
    match verdict {
        FirstOrderVerdict::NoModel(proof) => {
            match proof {
                Some(ProofInSystem::Derivation(checked)) => {
                    drawing(outcome, checked, colour).draw(View::Linear, &mut out);
                }
                Some(ProofInSystem::Fitch(found)) => {
                    out += &found.remarks;
                    out += &fitch_proof::draw(&found.store, &found.checked, View::Fitch, colour);
                }
                None => {}
            }
            rest += invocation.verdict(false);
        }
        FirstOrderVerdict::Model(evaluated) => {
            if invocation.verbose {
                rest += &format!("Structure: {}\n", evaluated.structure.show_on_one_line());
                rest += &meaning::recursion(&outcome.store, evaluated);
            }
            if invocation.shows_model() {
                rest += &evaluated.structure.show();
            } else {
                rest += invocation.verdict(true);
            }
        }
    }
    push_escaped(&mut out, &rest, colour);
    out + "\n"
}

/// A formula that a command found, in the format that was asked for.
fn formula(outcome: &CommandOutcome, formula: Formula) -> String {
    let store = &outcome.store;
    if outcome.invocation.dimacs
        && let Ok(cnf) = Cnf::new(store, formula)
    {
        return dimacs(store, &cnf);
    }
    formula.show(store) + "\n"
}

fn drawing<'a>(
    outcome: &'a CommandOutcome,
    checked: &'a CheckedDerivation,
    colour: Colour,
) -> TextViews<'a> {
    let store = &outcome.store;
    let numbered = outcome.invocation.numbered();
    TextViews {
        store,
        checked,
        numbering: StepNumbers::post_order(&checked.derivation),
        numbered,
        colour,
    }
}

/// Each view of a right derivation that the command shows.
fn views(outcome: &CommandOutcome, checked: &CheckedDerivation, colour: Colour) -> Vec<String> {
    let drawing = drawing(outcome, checked, colour);
    let mut views = Vec::new();
    for view in outcome.invocation.shown_views() {
        let mut out = String::new();
        drawing.draw(view, &mut out);
        views.push(out);
    }
    views
}

fn check(outcome: &CommandOutcome, checked: &CheckedDerivation, colour: Colour) -> String {
    if checked.theorem().is_some() {
        let mut parts = vec!["true\n".to_owned()];
        parts.extend(views(outcome, checked, colour));
        return parts.join("\n");
    }
    let mut out = "false\n".to_owned();
    if outcome.invocation.verbose {
        drawing(outcome, checked, colour).explain(&mut out);
    }
    out
}

fn fitch_views(
    invocation: &Invocation,
    store: &Store,
    checked: &CheckedFitch,
    colour: Colour,
) -> Vec<String> {
    let mut views = Vec::new();
    for view in invocation.shown_fitch_views() {
        views.push(fitch_proof::draw(store, checked, view, colour));
    }
    views
}

fn check_fitch(outcome: &CommandOutcome, checked: &CheckedFitch, colour: Colour) -> String {
    if checked.theorem().is_some() {
        let mut parts = vec!["true\n".to_owned()];
        parts.extend(fitch_views(&outcome.invocation, &outcome.store, checked, colour));
        return parts.join("\n");
    }
    let mut out = "false\n".to_owned();
    if outcome.invocation.verbose {
        out += &fitch_proof::explain(checked, colour);
    }
    out
}

/// DIMACS CNF, with a comment that gives the name of each variable.
fn dimacs(store: &Store, cnf: &Cnf) -> String {
    let names = cnf.propositions.iter().enumerate();
    let mut out: String =
        names.map(|(index, &p)| format!("c {} {}\n", index + 1, store.text(p))).collect();
    out.push_str(&format!("p cnf {} {}\n", cnf.propositions.len(), cnf.clauses.len()));
    for clause in &cnf.clauses {
        out.extend(clause.iter().map(|literal| format!("{literal} ")));
        out.push_str("0\n");
    }
    out
}
