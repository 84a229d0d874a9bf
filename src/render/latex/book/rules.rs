//! Rules: the picture of each, beside what it says.

use super::derivation::fresh_name;
use super::markup::Latex;
use super::proof_lines::ScopedLine;
use super::{fitch_proof, typeset};
use crate::logic::notation::{CitedRule, RuleSchema, System};
use crate::render::layout::fitch_schema::{self, FitchSchema};
use crate::render::words::Phrase;

/// A rule about sequents.
pub(super) fn sequent_rule(latex: &mut Latex, schema: &RuleSchema) {
    let mut picture = String::new();
    for premise in &schema.premises {
        picture += &format!("\\hypo{{{}}}", typeset::bare_formula(premise));
    }
    picture += &format!(
        "\\infer{{{}}}[{{{}}}]{{{}}}",
        schema.premises.len(),
        typeset::rule(&schema.name),
        typeset::bare_formula(&schema.conclusion)
    );
    let title = latex.sentence(latex.words.of_rule(schema.title));
    let sentence = latex.prose(latex.words.of_rule(schema.sentence));
    let mut meaning = format!("\\textit{{{title}}} {sentence}");
    if let Some(conditions) = latex.words.side_conditions(schema) {
        meaning += &format!(" {}", latex.prose(&conditions));
    }
    let picture = format!("\\lapfit{{\\begin{{prooftree}}{picture}\\end{{prooftree}}}}");
    latex.line(&format!("\\laprule{{{picture}}}{{{meaning}}}"));
}

/// A rule of a Fitch system, with a small proof for each of its forms.
pub(super) fn fitch_rule(latex: &mut Latex, system: &System, rule: &CitedRule) {
    latex.within("\\laprule", |latex| {
        for (index, schema) in fitch_schema::forms(system, rule).iter().enumerate() {
            if index > 0 {
                latex.line("\\lapand");
            }
            latex.within("\\lapboxed", |latex| form(latex, system, rule, schema));
        }
    });
    let mut meaning = typeset::rule(rule.name(system));
    if rule.is_derived(system) {
        meaning += &format!(" {}", latex.remark(Phrase::DerivedRule));
    }
    let sentence = latex.prose(&fitch_schema::sentence(latex.words, system, rule));
    latex.line(&format!("{{{meaning}\\newline {sentence}}}"));
}

fn form(latex: &mut Latex, system: &System, rule: &CitedRule, schema: &FitchSchema) {
    let mut lines = Vec::new();
    for line in &schema.lines {
        let name = if line.declares { fresh_name("c") } else { String::new() };
        lines.push(ScopedLine {
            number: typeset::formula(line.letter),
            depth: line.depth,
            opens: line.opens,
            is_barred: line.opens,
            formula: name + &typeset::formula(&system.schema_text(&line.formula)),
            reason: String::new(),
        });
    }
    if let Some(last) = lines.last_mut() {
        let mut cited = schema.cited.join(", ");
        if !cited.is_empty() {
            cited = format!("\\textit{{{cited}}}");
        }
        last.reason = fitch_proof::justification(system, rule.name(system), &cited);
    }
    fitch_proof::write_lines(latex, system, lines);
}
