//! The whole output of a command.

use super::derivation::TextViews;
use super::line::push_escaped;
use super::{help, work};
use crate::command::{Colour, CommandAnswer, CommandOutcome};
use crate::logic::ast::{Formula, Lang, Store};
use crate::logic::notation::Print;
use crate::logic::proof::CheckedDerivation;
use crate::logic::prove::{Countermodel, Decision};
use crate::logic::sat::clauses::Cnf;
use crate::render::layout::numbering::StepNumbers;

/// What the command prints. `colour` holds unless the command line chose another.
pub(crate) fn outcome(outcome: &CommandOutcome, colour: Colour) -> String {
    let CommandOutcome { invocation, store, answer, .. } = outcome;
    if let Some(latex) = invocation.latex.then(|| crate::render::latex::outcome(outcome)).flatten()
    {
        return latex;
    }
    let colour = invocation.colour.unwrap_or(colour);
    let (mut steps, verbose) = (String::new(), invocation.verbose);
    let formula = |result: Formula| match invocation.dimacs.then(|| Cnf::new(store, result)) {
        Some(Ok(cnf)) => dimacs(store, &cnf),
        _ => result.show(store) + "\n",
    };
    let result = match answer {
        CommandAnswer::Check(checked) => return check(outcome, checked, colour),
        CommandAnswer::Proof(Decision::Proved(checked)) => {
            return views(outcome, checked, colour).join("\n");
        }
        CommandAnswer::Proof(Decision::Refuted(Countermodel::Valuation(model))) => {
            model.show(store) + "\n"
        }
        CommandAnswer::Help(topic) => help::page(topic, invocation.lang.unwrap_or(Lang::Pl)),
        CommandAnswer::Table(table) => work::table(store, table),
        CommandAnswer::Conversion(conversion) => {
            steps.extend(verbose.then(|| work::conversion(store, conversion)));
            formula(conversion.result)
        }
        CommandAnswer::Tseytin(tseytin) => {
            steps.extend(verbose.then(|| work::tseytin(store, tseytin)));
            formula(tseytin.result)
        }
        CommandAnswer::Search(search) => {
            steps.extend(verbose.then(|| work::search(store, search)));
            search.verdict(store, invocation) + "\n"
        }
    };
    if invocation.dimacs {
        steps = steps.lines().map(|line| format!("c {line}\n")).collect();
    }
    let mut out = String::new();
    push_escaped(&mut out, &steps, colour);
    push_escaped(&mut out, &result, colour);
    out
}

fn drawing<'a>(
    outcome: &'a CommandOutcome,
    checked: &'a CheckedDerivation,
    colour: Colour,
) -> TextViews<'a> {
    let (store, numbered) = (&outcome.store, outcome.invocation.numbered());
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
    let draw = |view| {
        let mut out = String::new();
        drawing.draw(view, &mut out);
        out
    };
    outcome.invocation.shown_views().into_iter().map(draw).collect()
}

fn check(outcome: &CommandOutcome, checked: &CheckedDerivation, colour: Colour) -> String {
    if checked.theorem().is_some() {
        return [vec!["true\n".to_owned()], views(outcome, checked, colour)].concat().join("\n");
    }
    let mut out = "false\n".to_owned();
    if outcome.invocation.verbose {
        drawing(outcome, checked, colour).explain(&mut out);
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
