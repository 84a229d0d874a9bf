//! A block as plain text, for books that are not HTML.

use super::fitch_proof;
use super::outcome::outcome;
use super::steps::TextViews;
use super::truth_table;
use crate::command::Colour;
use crate::figure::{
    Claim, ClaimModel, CommandRun, DerivationFigure, ExerciseFigure, Figure, FigureContent,
    FitchFigure, FormulasFigure, SettledClaim,
};
use crate::logic::notation::Print;
use crate::logic::proof::LineVerdict;
use crate::render::conditions;
use crate::render::layout::numbering::StepNumbers;
use crate::render::words::{self, Phrase};

/// The figure without its caption. Its last line is ended.
pub(crate) fn figure(figure: &Figure) -> String {
    content(&figure.content)
}

fn content(shown: &FigureContent) -> String {
    match shown {
        FigureContent::Exercise(question) => exercise(question),
        FigureContent::Rules(rules) => {
            let described: Vec<String> = rules.iter().map(|rule| rule.describe() + "\n").collect();
            described.join("\n")
        }
        FigureContent::FitchRules { system, rules } => {
            let described: Vec<String> =
                rules.iter().map(|rule| system.describe(rule) + "\n").collect();
            described.join("\n")
        }
        FigureContent::Model(model) => format!("{model}\n"),
        FigureContent::Derivation(proof) => derivation(proof),
        FigureContent::Fitch(proof) => fitch(proof),
        FigureContent::Formulas(shown) => formulas(shown),
        FigureContent::Structure(structure) => structure.show() + "\n",
        FigureContent::Commands(runs) => runs.iter().map(command).collect(),
        FigureContent::Unreadable { source, problems } => {
            let mut out = format!("{}\n\n", source.trim_end());
            for problem in problems {
                out += &format!("{}: {}.\n", Phrase::SyntaxError, problem.message);
            }
            out
        }
        FigureContent::Unchecked { source } => {
            format!("{}:\n\n{}\n", Phrase::NotChecked, source.trim_end())
        }
    }
}

fn derivation(proof: &DerivationFigure) -> String {
    let DerivationFigure { store, checked, views, command, .. } = proof;
    let numbering = StepNumbers::as_written(&checked.derivation);
    let drawing = TextViews { store, checked, numbering, numbered: true, colour: Colour::Plain };
    let right = checked.theorem().is_some();
    let mut out = String::new();
    if !right {
        let status =
            if checked.mistakes.is_empty() { Phrase::Unfinished } else { Phrase::NotAProof };
        out += &format!("{status}:\n");
    }
    if let Some(line) = command {
        out += &format!("> {line}\n");
    }
    for &view in views {
        if !out.is_empty() {
            out.push('\n');
        }
        drawing.draw(view, &mut out);
    }
    if !right {
        out.push('\n');
        drawing.explain(&mut out);
    }
    out
}

fn fitch(proof: &FitchFigure) -> String {
    let FitchFigure { store, checked, views, command, .. } = proof;
    let right = checked.theorem().is_some();
    let mut parts = Vec::new();
    if !right {
        let is_wrong =
            checked.verdicts.iter().any(|verdict| matches!(verdict, LineVerdict::Wrong(_)));
        let status = if is_wrong { Phrase::NotAProof } else { Phrase::Unfinished };
        parts.push(format!("{status}:\n"));
    }
    if let Some(line) = command {
        parts.push(format!("> {line}\n"));
    }
    for &view in views {
        parts.push(fitch_proof::draw(store, checked, view, Colour::Plain));
    }
    if !right {
        parts.push(fitch_proof::explain(checked, Colour::Plain));
    }
    parts.retain(|part| !part.is_empty());
    parts.join("\n")
}

fn formulas(shown: &FormulasFigure) -> String {
    let FormulasFigure { store, lines, claim, table, .. } = shown;
    let mut out = String::new();
    for (index, line) in lines.iter().enumerate() {
        let line = line.show(store);
        match claim {
            None => out += &line,
            Some(SettledClaim { claim: Claim::Equiv, .. }) => {
                let sign = if index > 0 { '≡' } else { ' ' };
                out += &format!("{sign} {line}");
            }
            Some(SettledClaim { claim, models, .. }) => {
                out += &format!("{line}    [{}", words::claim_adjective(*claim));
                if let Some(model) = models.get(index) {
                    let model = match model {
                        ClaimModel::Valuation(valuation) => valuation.show(store),
                        ClaimModel::Structure(explained) => explained.structure.show_on_one_line(),
                    };
                    out += &format!(": {}", words::witness(*claim).fill(&[("model", &model)]));
                }
                out.push(']');
            }
        }
        out.push('\n');
    }
    if let Some(table) = table {
        out.push('\n');
        out += &truth_table::draw(store, table);
    }
    out
}

fn exercise(question: &ExerciseFigure) -> String {
    let instruction = words::instruction(question.terms.task);
    let goal = question.goal.show(&question.store);
    let mut out = format!("{instruction}\n\n    {goal}\n\n");
    for sentence in conditions::sentences(question) {
        out += &sentence.replace('`', "");
        out.push(' ');
    }
    out += &format!("({})\n", words::points(question.terms.points));
    if let Some(solution) = &question.solution {
        out += &format!("\n{}:\n\n{}", Phrase::Solution, content(solution));
    }
    out
}

fn command(CommandRun { line, result }: &CommandRun) -> String {
    match result {
        Ok(found) => format!("> {line}\n{}", outcome(found, Colour::Plain)),
        Err(message) => format!("> {line}\nerror: {message}\n"),
    }
}
