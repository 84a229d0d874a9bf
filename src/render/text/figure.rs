//! A block as plain text, for books that are not HTML.

use super::derivation::TextViews;
use super::outcome::outcome;
use super::work;
use crate::command::Colour;
use crate::figure::{
    Claim, CommandRun, DerivationFigure, ExerciseFigure, Figure, FigureContent, FormulasFigure,
};
use crate::logic::notation::Print;
use crate::render::layout::numbering::StepNumbers;

/// The figure without its caption. Its last line is ended.
pub(crate) fn figure(figure: &Figure) -> String {
    content(&figure.content)
}

fn content(shown: &FigureContent) -> String {
    match shown {
        FigureContent::Exercise(question) => exercise(question),
        FigureContent::Rules(rules) => {
            Vec::from_iter(rules.iter().map(|rule| rule.describe() + "\n")).join("\n")
        }
        FigureContent::Model(model) => format!("{model}\n"),
        FigureContent::Derivation(proof) => derivation(proof),
        FigureContent::Formulas(shown) => formulas(shown),
        FigureContent::Commands(runs) => runs.iter().map(command).collect(),
        FigureContent::Unreadable { source, problems } => {
            let errors = problems.iter().map(|p| format!("Syntax error: {}.\n", p.message));
            format!("{}\n\n{}", source.trim_end(), errors.collect::<String>())
        }
        FigureContent::Unchecked { source } => format!("Not checked:\n\n{}\n", source.trim_end()),
    }
}

fn derivation(
    DerivationFigure { store, checked, views, command, .. }: &DerivationFigure,
) -> String {
    let numbering = StepNumbers::as_written(&checked.derivation);
    let drawing = TextViews { store, checked, numbering, numbered: true, colour: Colour::Plain };
    let right = checked.theorem().is_some();
    let mut out = String::from(match right {
        true => "",
        false if checked.mistakes.is_empty() => "Unfinished:\n",
        false => "Not a proof:\n",
    });
    out.extend(command.iter().map(|line| format!("> {line}\n")));
    for &view in views {
        out.push_str(if out.is_empty() { "" } else { "\n" });
        drawing.draw(view, &mut out);
    }
    if !right {
        out.push('\n');
        drawing.explain(&mut out);
    }
    out
}

fn formulas(FormulasFigure { store, lines, claim, table, .. }: &FormulasFigure) -> String {
    let mut out = String::new();
    for (index, line) in lines.iter().enumerate() {
        let line = line.show(store);
        out += &match claim {
            None => format!("{line}\n"),
            Some((Claim::Equiv, _)) => format!("{} {line}\n", if index > 0 { '≡' } else { ' ' }),
            Some((claim, models)) => {
                let value = *claim == Claim::Sat;
                let model = models.get(index).map(|m| format!(": {value} in {}", m.show(store)));
                format!("{line}    [{}{}]\n", claim.adjective(), model.unwrap_or_default())
            }
        };
    }
    out.extend(table.iter().map(|table| format!("\n{}", work::table(store, table))));
    out
}

fn exercise(question: &ExerciseFigure) -> String {
    let ExerciseFigure { store, goal, terms, solution, .. } = question;
    let (instruction, points) = (terms.task.instruction(), terms.points.in_words());
    let mut out = format!("{instruction}\n\n    {}\n\n", goal.show(store));
    out.extend(question.conditions().iter().map(|sentence| sentence.replace('`', "") + " "));
    out += &format!("({points})\n");
    out.extend(solution.iter().map(|solution| format!("\nSolution:\n\n{}", content(solution))));
    out
}

fn command(CommandRun { line, result }: &CommandRun) -> String {
    match result {
        Ok(found) => format!("> {line}\n{}", outcome(found, Colour::Plain)),
        Err(message) => format!("> {line}\nerror: {message}\n"),
    }
}
