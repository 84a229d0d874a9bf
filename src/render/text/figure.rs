//! A block as plain text, for books that are not HTML.

use super::fitch_proof;
use super::outcome::outcome;
use super::reasons;
use super::steps::TextViews;
use super::truth_table;
use crate::command::Colour;
use crate::exercise::Question;
use crate::figure::{
    Claim, ClaimModel, CommandRun, DerivationFigure, ExerciseFigure, Figure, FigureContent,
    FitchFigure, FormulasFigure, SettledClaim, TheoryUse,
};
use crate::logic::ast::Store;
use crate::logic::notation::Print;
use crate::logic::proof::LineVerdict;
use crate::render::conditions;
use crate::render::layout::numbering::StepNumbers;
use crate::render::words::{self, Phrase, Words};

/// The figure without its caption. Its last line is ended.
pub(crate) fn figure(words: &Words, figure: &Figure) -> String {
    let mut out = content(words, &figure.content);
    for theory in &figure.theories {
        let (phrase, name) = match theory {
            TheoryUse::Defines(name) => (Phrase::DefinesTheory, name),
            TheoryUse::Uses(link) => (Phrase::UsesTheory, &link.name),
        };
        out += &format!("\n{}\n", words.fill(phrase, &[("name", name)]));
    }
    out
}

fn content(words: &Words, shown: &FigureContent) -> String {
    match shown {
        FigureContent::Exercise(question) => exercise(words, question),
        FigureContent::Rules(rules) => {
            let described: Vec<String> = rules.iter().map(|rule| rule.describe() + "\n").collect();
            described.join("\n")
        }
        FigureContent::FitchRules { system, rules } => {
            let described: Vec<String> =
                rules.iter().map(|rule| system.describe(rule) + "\n").collect();
            described.join("\n")
        }
        FigureContent::Word(word) => format!("{}\n", words::class_name(words, word)),
        FigureContent::Model(model) => format!("{model}\n"),
        FigureContent::Derivation(proof) => derivation(words, proof),
        FigureContent::Fitch(proof) => fitch(words, proof),
        FigureContent::Formulas(shown) => formulas(words, shown),
        FigureContent::Structure(structure) => structure.show() + "\n",
        FigureContent::Commands(runs) => runs.iter().map(command).collect(),
        FigureContent::Unreadable { source, problems } => {
            let mut out = format!("{}\n\n", source.trim_end());
            for problem in problems {
                out += &format!("{}: {}.\n", words.text(Phrase::SyntaxError), problem.message);
            }
            out
        }
        FigureContent::Unchecked { source } => {
            format!("{}:\n\n{}\n", words.text(Phrase::NotChecked), source.trim_end())
        }
    }
}

fn derivation(words: &Words, proof: &DerivationFigure) -> String {
    let DerivationFigure { store, checked, views, command, .. } = proof;
    let numbering = StepNumbers::as_written(&checked.derivation);
    let drawing = TextViews { store, checked, numbering, numbered: true, colour: Colour::Plain };
    let right = checked.theorem().is_some();
    let mut out = String::new();
    if !right {
        let status =
            if checked.mistakes.is_empty() { Phrase::Unfinished } else { Phrase::NotAProof };
        out += &format!("{}:\n", words.text(status));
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

fn fitch(words: &Words, proof: &FitchFigure) -> String {
    let FitchFigure { store, checked, views, command, .. } = proof;
    let right = checked.theorem().is_some();
    let mut parts = Vec::new();
    if !right {
        let is_wrong =
            checked.verdicts.iter().any(|verdict| matches!(verdict, LineVerdict::Wrong(_)));
        let status = if is_wrong { Phrase::NotAProof } else { Phrase::Unfinished };
        parts.push(format!("{}:\n", words.text(status)));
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

fn formulas(words: &Words, shown: &FormulasFigure) -> String {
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
            Some(settled) if settled.is_joint() => out += &line,
            Some(settled) => out += &format!("{line}    {}", verdict(words, store, settled, index)),
        }
        out.push('\n');
        if let Some(settled) = claim
            && !settled.is_joint()
        {
            out += &evidence(words, store, settled, index);
        }
    }
    if let Some(settled) = claim {
        if settled.is_joint() {
            out += &verdict(words, store, settled, 0);
            out.push('\n');
            out += &evidence(words, store, settled, 0);
        }
        if let Some(link) = &settled.structure_link {
            out += &format!("{}\n", words.fill(Phrase::InNamedStructure, &[("name", &link.name)]));
        }
    }
    if let Some(table) = table {
        out.push('\n');
        out += &truth_table::draw(store, table);
    }
    out
}

/// The claim between brackets, with the valuation at `index` if there is one.
fn verdict(words: &Words, store: &Store, settled: &SettledClaim, index: usize) -> String {
    let adjective = words.text(words::claim_adjective(settled.claim));
    let Some(ClaimModel::Valuation(model)) = settled.models.get(index) else {
        return format!("[{adjective}]");
    };
    let witness = words::witness(settled.claim);
    format!("[{adjective}: {}]", words.fill(witness, &[("model", &model.show(store))]))
}

/// The structure at `index` and its explanations, if there is one.
fn evidence(words: &Words, store: &Store, settled: &SettledClaim, index: usize) -> String {
    let Some(ClaimModel::Structure(model)) = settled.models.get(index) else {
        return String::new();
    };
    let mut out = String::new();
    if settled.structure_link.is_none() {
        out += &reasons::structure(words, model);
    }
    out + &reasons::explanations(words, store, model) + "\n"
}

fn exercise(words: &Words, question: &ExerciseFigure) -> String {
    let instruction = words.text(conditions::instruction(question));
    let store = &question.store;
    let lines = match &question.question {
        Question::Statement(goal) => vec![goal.show(store)],
        Question::Sentence(key) => [vec![format!("“{}”", key.sentence)], key.key_lines()].concat(),
        Question::Proof(proof) => proof.source(store).lines().map(str::to_owned).collect(),
        Question::AsWritten(formula) => vec![formula.clone()],
        Question::InStructure(structure, sentences) => {
            let mut lines: Vec<String> = structure.show().lines().map(str::to_owned).collect();
            lines.push(String::new());
            lines.extend(sentences.iter().map(|sentence| sentence.show(store)));
            lines
        }
        Question::Formulas(formulas) => {
            formulas.iter().map(|formula| formula.show(store)).collect()
        }
    };
    let mut out = format!("{instruction}\n\n    {}\n\n", lines.join("\n    "));
    for sentence in conditions::sentences(words, question) {
        out += &sentence.replace('`', "");
        out.push(' ');
    }
    out += &format!("({})\n", words::points(words, question.spec.points));
    if let Some(solution) = &question.solution {
        out += &format!("\n{}:\n\n{}", words.text(Phrase::Solution), content(words, solution));
    }
    out
}

fn command(CommandRun { line, result }: &CommandRun) -> String {
    match result {
        Ok(found) => format!("> {line}\n{}", outcome(found, Colour::Plain)),
        Err(message) => format!("> {line}\nerror: {message}\n"),
    }
}
