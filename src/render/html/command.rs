//! A command line, then its work and its answer typeset.

use super::dpll::LiteralNames;
use super::fitch_lines::LineMarkup;
use super::markup::Html;
use super::math::math_markup;
use super::steps::StepMarkup;
use super::{
    derivation, dpll, explain, fitch_cards, fitch_proof, herbrand, source, truth_table, verdict,
};
use crate::command::{
    Colour, CommandAnswer, CommandOutcome, FirstOrderVerdict, Invocation, ModelSearch,
    ProofInSystem, View,
};
use crate::diagnostic::limits;
use crate::diagnostic::limits::with_commas;
use crate::figure::CommandRun;
use crate::logic::ast::{Formula, Store};
use crate::logic::herbrand::HerbrandRun;
use crate::logic::normal::Conversion;
use crate::logic::normal::tseytin::Tseytin;
use crate::logic::notation::Print;
use crate::logic::proof::{CheckedDerivation, CheckedFitch};
use crate::logic::prove::Decision;
use crate::logic::sat::{SolverTrace, cdcl};
use crate::render::layout::verdict::VerdictWord;
use crate::render::layout::views::drawable;
use crate::render::words::{Phrase, law_name};
use crate::render::{layout, text};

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
    match answer {
        _ if invocation.dimacs || invocation.latex => as_printed(html, outcome),
        CommandAnswer::Help(_) | CommandAnswer::Formatted(_) => as_printed(html, outcome),
        CommandAnswer::FitchProof(found) if !found.remarks.is_empty() => as_printed(html, outcome),
        CommandAnswer::FitchProof(found) => {
            fitch_views(html, &found.store, invocation, &found.checked)
        }
        CommandAnswer::FitchCheck(checked) => fitch_check(html, store, invocation, checked),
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
            verdict::draw(
                html,
                store,
                layout::verdict::propositional(invocation, found.model.as_ref()),
            );
        }
        CommandAnswer::Verdict(found) => first_order_verdict(html, outcome, found),
        CommandAnswer::Evaluation(evaluated) => {
            verdict::draw(html, store, layout::verdict::evaluation(invocation, evaluated));
        }
        CommandAnswer::Grounding(grounding) => {
            if invocation.verbose {
                rewriting(html, store, &grounding.skolem);
            }
            herbrand::grounding(html, store, grounding);
        }
        CommandAnswer::HerbrandSearch(run) => herbrand_search(html, store, invocation, run),
        CommandAnswer::Table(truth) => truth_table::draw(html, store, truth, &[]),
        CommandAnswer::Check(checked) => check(html, store, invocation, checked),
        CommandAnswer::Proof(Decision::Proved(checked)) => {
            views(html, store, checked, invocation.views.as_deref().unwrap_or(&[View::Fitch]));
        }
        CommandAnswer::Proof(Decision::Refuted(model)) => {
            verdict::draw(html, store, layout::verdict::model(invocation, model));
        }
    }
}

/// The output as a terminal shows it.
fn as_printed(html: &mut Html, outcome: &CommandOutcome) {
    source::output(html, &text::outcome(outcome, Colour::Plain));
}

fn views(html: &mut Html, store: &Store, checked: &CheckedDerivation, views: &[View]) {
    let steps = StepMarkup::new(store, checked, None);
    for &view in views {
        derivation::draw_view(html, &steps, view);
    }
}

fn result(html: &mut Html, store: &Store, formula: Formula) {
    html.raw(r#"<p class="lap-says">"#).math(&formula.show(store)).raw("</p>");
}

/// A chain of rewritings, each with its law. The last line is the result.
fn rewriting(html: &mut Html, store: &Store, conversion: &Conversion) {
    let steps = &conversion.steps;
    html.scrolling(|html| {
        html.raw(r#"<ol class="lap-chain"><li>"#).sign("").math(&conversion.input.show(store));
        for step in &steps.rows {
            // A trace is kept only while its formulas are small in total, so none needs clipping.
            let whole = step.whole.show(store);
            let sign = if step.law.is_equivalence() { "≡" } else { "⇝" };
            html.raw("</li><li>").sign(sign).math(&whole).remark(law_name(step.law));
        }
        html.raw("</li></ol>");
    });
    html.omitted(steps.omitted, Phrase::RewritingsOmitted);
    if steps.rows.last().map_or(conversion.input, |step| step.whole) != conversion.result {
        result(html, store, conversion.result);
    }
}

/// Each new name, what it stands for, and the clauses that say so.
fn definitions(html: &mut Html, store: &Store, tseytin: &Tseytin) {
    let (shown, rest) = tseytin.definitions.split_at(tseytin.definitions.len().min(limits::ROWS));
    html.scrolling(|html| {
        html.raw(r#"<table class="lap-table lap-names"><thead><tr>"#);
        for head in layout::tseytin::HEADS {
            html.raw(r#"<th scope="col">"#).remark(head).raw("</th>");
        }
        html.raw("</tr></thead><tbody>");
        for definition in shown {
            html.raw("<tr>");
            for cell in layout::tseytin::row(store, definition) {
                html.raw("<td>").math(&cell).raw("</td>");
            }
            html.raw("</tr>");
        }
        html.raw("</tbody></table>");
    });
    html.omitted(rest.len() as u64, Phrase::NamesOmitted);
    let root = math_markup(&tseytin.root.show(store));
    html.raw(r#"<p class="lap-note">"#)
        .fill(Phrase::WholeFormula, &[("formula", &root)])
        .raw("</p>");
}

fn work(html: &mut Html, store: &Store, found: &ModelSearch) {
    if let SolverTrace::Dpll(Some(tseytin), _) | SolverTrace::Cdcl(Some(tseytin), _) = &found.work {
        definitions(html, store, tseytin);
    }
    match &found.work {
        SolverTrace::None => {}
        SolverTrace::Brute(tried) => truth_table::draw(html, store, tried, found.model.as_slice()),
        SolverTrace::Dpll(_, run) => dpll::draw(html, store, run),
        SolverTrace::Cdcl(_, run) => learning(html, store, run),
    }
}

fn learning(html: &mut Html, store: &Store, run: &cdcl::CdclRun) {
    let names = LiteralNames { store, propositions: &run.propositions };
    if !run.learned.rows.is_empty() {
        html.scrolling(|html| {
            html.raw(r#"<ol class="lap-chain">"#);
            for clause in &run.learned.rows {
                html.raw("<li>").remark(Phrase::Learned).raw(r#" <span class="lap-m">"#);
                names.clause(html, clause, 0).raw("</span></li>");
            }
            html.raw("</ol>");
        });
    }
    html.omitted(run.learned.omitted, Phrase::ClausesOmitted);
    let decisions = with_commas(run.decisions);
    let conflicts = with_commas(run.conflicts);
    html.raw(r#"<p class="lap-note">"#);
    html.fill(Phrase::SolverCounts, &[("decisions", &decisions), ("conflicts", &conflicts)]);
    html.raw("</p>");
}

fn first_order_verdict(html: &mut Html, outcome: &CommandOutcome, found: &FirstOrderVerdict) {
    let CommandOutcome { invocation, store, .. } = outcome;
    match found {
        FirstOrderVerdict::Model(evaluated) => {
            return verdict::draw(
                html,
                store,
                layout::verdict::found_structure(invocation, evaluated),
            );
        }
        FirstOrderVerdict::NoModel(None) => {}
        FirstOrderVerdict::NoModel(Some(ProofInSystem::Derivation(checked))) => {
            views(html, store, checked, &[View::Fitch]);
        }
        FirstOrderVerdict::NoModel(Some(ProofInSystem::Fitch(proof))) => {
            if !proof.remarks.is_empty() {
                source::output(html, &proof.remarks);
            }
            let lines = LineMarkup::new(&proof.checked, None, "");
            fitch_proof::draw_view(html, &proof.store, &lines, View::Fitch);
            fitch_cards::write(html, &proof.checked.proof);
        }
    }
    verdict::draw_word(html, VerdictWord::of_search(invocation, false));
}

fn herbrand_search(html: &mut Html, store: &Store, invocation: &Invocation, run: &HerbrandRun) {
    if invocation.verbose {
        html.note(Phrase::NegationAndSkolemForm);
        rewriting(html, store, &run.skolem);
        herbrand::procedure(html, store, run);
    }
    match &run.decision {
        Decision::Proved(_) => verdict::draw_word(html, VerdictWord::of_search(invocation, false)),
        Decision::Refuted(model) => {
            verdict::draw(html, store, layout::verdict::model(invocation, model))
        }
    }
}

fn fitch_views(html: &mut Html, store: &Store, invocation: &Invocation, checked: &CheckedFitch) {
    let lines = LineMarkup::new(checked, None, "");
    let views = drawable(checked, &invocation.shown_fitch_views());
    for &view in &views {
        fitch_proof::draw_view(html, store, &lines, view);
    }
    if !views.is_empty() {
        fitch_cards::write(html, &checked.proof);
    }
}

fn fitch_check(html: &mut Html, store: &Store, invocation: &Invocation, checked: &CheckedFitch) {
    let right = checked.theorem().is_some();
    verdict::check(html, right);
    if right {
        fitch_views(html, store, invocation, checked);
    } else if invocation.verbose {
        fitch_proof::mistakes(html, checked);
    }
}

fn check(html: &mut Html, store: &Store, invocation: &Invocation, checked: &CheckedDerivation) {
    let right = checked.theorem().is_some();
    verdict::check(html, right);
    if right {
        views(html, store, checked, &invocation.shown_views());
    } else if invocation.verbose {
        explain::mistakes(html, store, checked);
    }
}
