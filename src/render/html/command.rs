//! A command line, then its work and its answer typeset.

use super::markup::{Html, put};
use super::math::clipped;
use super::search::LiteralNames;
use super::steps::StepMarkup;
use super::{explain, search, source, table};
use crate::command::{
    Colour, CommandAnswer, CommandName, CommandOutcome, Invocation, ModelSearch, View,
};
use crate::diagnostic::limits;
use crate::diagnostic::limits::with_commas;
use crate::figure::CommandRun;
use crate::logic::ast::{Formula, Store};
use crate::logic::normal::Conversion;
use crate::logic::normal::tseytin::Tseytin;
use crate::logic::notation::Print;
use crate::logic::proof::CheckedDerivation;
use crate::logic::sat::{SolverTrace, cdcl};
use crate::render::text;

/// A subformula with more literals is not spelt out: along a chain that would take quadratic space.
const SPELT_OUT: u64 = 50;

pub(super) fn draw(html: &mut Html, run: &CommandRun) {
    html.raw(r#"<div class="lap-run"><pre class="lap-command">"#).text(&run.line).raw("</pre>");
    match &run.result {
        Ok(outcome) => answer(html, outcome),
        Err(message) => source::output(html, message),
    }
    html.raw("</div>");
}

fn answer(html: &mut Html, outcome: &CommandOutcome) {
    let CommandOutcome { invocation, store, answer, .. } = outcome;
    let typed = |html: &mut Html| source::output(html, &text::outcome(outcome, Colour::Plain));
    match answer {
        _ if invocation.dimacs || invocation.latex => typed(html),
        CommandAnswer::Help(_) => typed(html),
        CommandAnswer::Conversion(conversion) if invocation.verbose => {
            rewriting(html, store, conversion)
        }
        CommandAnswer::Conversion(conversion) => result(html, store, conversion.result),
        CommandAnswer::Tseytin(tseytin) => {
            if invocation.verbose {
                definitions(html, store, tseytin);
            }
            result(html, store, tseytin.result);
        }
        CommandAnswer::Search(found) => {
            if invocation.verbose {
                work(html, store, found);
            }
            verdict(html, store, invocation, found);
        }
        CommandAnswer::Table(truth) => table::draw(html, store, truth, &[]),
        CommandAnswer::Check(checked) => check(html, store, invocation, checked),
        CommandAnswer::Proof(Ok(checked)) => {
            let (steps, chosen) =
                (StepMarkup::new(store, checked, None), invocation.views.as_deref());
            chosen.unwrap_or(&[View::Fitch]).iter().for_each(|&view| steps.draw(html, view));
        }
        CommandAnswer::Proof(Err(model)) => {
            html.raw(r#"<p class="lap-says">"#)
                .model(store, model)
                .aside("a countermodel")
                .raw("</p>");
        }
    }
}

fn result(html: &mut Html, store: &Store, formula: Formula) {
    html.raw(r#"<p class="lap-says">"#).math(&formula.show(store)).raw("</p>");
}

/// A chain of equivalences, each with its law. The last line is the result.
fn rewriting(html: &mut Html, store: &Store, conversion: &Conversion) {
    let steps = &conversion.steps;
    html.scrolling(|html| {
        html.raw(r#"<ol class="lap-chain"><li>"#).sign("").math(&conversion.input.show(store));
        for step in &steps.rows {
            // A trace is kept only while its formulas are small in total, so none needs clipping.
            let whole = step.whole.show(store);
            html.raw("</li><li>").sign("≡").math(&whole).aside(step.law.name());
        }
        html.raw("</li></ol>");
    });
    html.omitted(steps.omitted, "Rewritings");
    if steps.rows.last().map_or(conversion.input, |step| step.whole) != conversion.result {
        result(html, store, conversion.result);
    }
}

/// Each new name, what it stands for, and the clauses that say so.
fn definitions(html: &mut Html, store: &Store, tseytin: &Tseytin) {
    let (shown, rest) = tseytin.definitions.split_at(tseytin.definitions.len().min(limits::ROWS));
    html.scrolling(|html| {
        html.raw(r#"<table class="lap-table lap-names"><thead><tr>"#);
        for head in ["name", "stands for", "definition", "clauses"] {
            html.raw(r#"<th scope="col">"#).aside(head).raw("</th>");
        }
        html.raw("</tr></thead><tbody>");
        for definition in shown {
            let name = store.text(definition.name);
            let small = store.size(definition.subformula) <= SPELT_OUT;
            let meaning =
                if small { clipped(store, &definition.subformula) } else { "…".to_owned() };
            let gate = format!("{name}↔({})", definition.gate.show(store));
            let clauses: Vec<_> =
                definition.clauses.iter().map(|c| format!("({})", c.show(store))).collect();
            let cells = [name, &meaning, &gate, &clauses.join("∧")];
            html.raw("<tr>");
            cells.iter().for_each(|cell| _ = html.raw("<td>").math(cell).raw("</td>"));
            html.raw("</tr>");
        }
        html.raw("</tbody></table>");
    });
    html.omitted(rest.len() as u64, "Names");
    html.raw(r#"<p class="lap-note">The whole formula is "#)
        .math(&tseytin.root.show(store))
        .raw(".</p>");
}

fn work(html: &mut Html, store: &Store, found: &ModelSearch) {
    if let SolverTrace::Dpll(Some(tseytin), _) | SolverTrace::Cdcl(Some(tseytin), _) = &found.work {
        definitions(html, store, tseytin);
    }
    match &found.work {
        SolverTrace::None => {}
        SolverTrace::Brute(tried) => table::draw(html, store, tried, found.model.as_slice()),
        SolverTrace::Dpll(_, run) => search::draw(html, store, run),
        SolverTrace::Cdcl(_, run) => learning(html, store, run),
    }
}

fn learning(html: &mut Html, store: &Store, run: &cdcl::CdclRun) {
    let names = LiteralNames { store, propositions: &run.propositions };
    if !run.learned.rows.is_empty() {
        html.scrolling(|html| {
            html.raw(r#"<ol class="lap-chain">"#);
            for clause in &run.learned.rows {
                html.raw("<li>").aside("learned").raw(r#" <span class="lap-m">"#);
                names.clause(html, clause, 0).raw("</span></li>");
            }
            html.raw("</ol>");
        });
    }
    html.omitted(run.learned.omitted, "Clauses");
    let (decisions, conflicts) = (with_commas(run.decisions), with_commas(run.conflicts));
    put!(html, r#"<p class="lap-note">Decisions: {decisions}. Conflicts: {conflicts}.</p>"#);
}

/// What the command printed last, and what that means.
fn verdict(html: &mut Html, store: &Store, invocation: &Invocation, found: &ModelSearch) {
    html.raw(r#"<p class="lap-says">"#);
    let shown = found.model.as_ref().filter(|_| invocation.model);
    match shown {
        Some(model) => html.model(store, model),
        None => html.raw("<b>").text(&found.verdict(store, invocation)).raw("</b>"),
    };
    html.aside(match (invocation.verb, found.model.is_some(), shown.is_some()) {
        (CommandName::Valid, _, true) => "a countermodel",
        (CommandName::Valid, true, _) => "some model makes it false",
        (CommandName::Valid, false, _) => "every model makes it true",
        (CommandName::Equiv, _, true) => "a model that tells them apart",
        (CommandName::Equiv, true, _) => "some model tells them apart",
        (CommandName::Equiv, false, _) => "they agree in every model",
        (_, _, true) => "a model that makes it true",
        (_, true, _) => "some model makes it true",
        (_, false, _) => "no model makes it true",
    });
    html.raw("</p>");
}

fn check(html: &mut Html, store: &Store, invocation: &Invocation, checked: &CheckedDerivation) {
    let right = checked.theorem().is_some();
    put!(html, r#"<p class="lap-says"><b>{right}</b>"#);
    html.aside(if right { "every step is right" } else { "this is not a proof" }).raw("</p>");
    if right {
        let steps = StepMarkup::new(store, checked, None);
        invocation.shown_views().into_iter().for_each(|view| steps.draw(html, view));
    } else if invocation.verbose {
        explain::mistakes(html, store, checked);
    }
}
