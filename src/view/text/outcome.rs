//! The whole output of a command.

use super::line::push_escaped;
use super::{Drawing, help, work};
use crate::command::{Answer, Colour, Outcome};
use crate::logic::proof::Checked;
use crate::logic::solve::clauses::Cnf;
use crate::logic::syntax::print::Print;
use crate::logic::{Formula, Lang, Store};
use crate::view::layout::Numbering;

/// What the command prints. `colour` holds unless the command line chose another.
pub(crate) fn outcome(outcome: &Outcome, colour: Colour) -> String {
    let Outcome { invocation, store, answer, .. } = outcome;
    if let Some(latex) = invocation.latex.then(|| crate::view::latex::outcome(outcome)).flatten() {
        return latex;
    }
    let colour = invocation.colour.unwrap_or(colour);
    let (mut steps, verbose) = (String::new(), invocation.verbose);
    let formula = |result: Formula| match invocation.dimacs.then(|| Cnf::new(store, result)) {
        Some(Ok(cnf)) => dimacs(store, &cnf),
        _ => result.show(store) + "\n",
    };
    let result = match answer {
        Answer::Check(checked) => return check(outcome, checked, colour),
        Answer::Proof(Ok(checked)) => return views(outcome, checked, colour).join("\n"),
        Answer::Proof(Err(model)) => model.show(store) + "\n",
        Answer::Help(topic) => help::page(topic, invocation.lang.unwrap_or(Lang::Pl)),
        Answer::Table(table) => work::table(store, table),
        Answer::Conversion(conversion) => {
            steps.extend(verbose.then(|| work::conversion(store, conversion)));
            formula(conversion.result)
        }
        Answer::Tseytin(tseytin) => {
            steps.extend(verbose.then(|| work::tseytin(store, tseytin)));
            formula(tseytin.result)
        }
        Answer::Search(search) => {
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

fn drawing<'a>(outcome: &'a Outcome, checked: &'a Checked, colour: Colour) -> Drawing<'a> {
    let (store, numbered) = (&outcome.store, outcome.invocation.numbered());
    Drawing {
        store,
        checked,
        numbering: Numbering::post_order(&checked.derivation),
        numbered,
        colour,
    }
}

/// Each view of a right derivation that the command shows.
fn views(outcome: &Outcome, checked: &Checked, colour: Colour) -> Vec<String> {
    let drawing = drawing(outcome, checked, colour);
    let draw = |view| {
        let mut out = String::new();
        drawing.draw(view, &mut out);
        out
    };
    outcome.invocation.shown_views().into_iter().map(draw).collect()
}

fn check(outcome: &Outcome, checked: &Checked, colour: Colour) -> String {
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
