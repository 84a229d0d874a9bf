//! A system's rules in its own symbols, for explanations and tables.

use super::rule_form::CitationSchema;
use super::table::System;
use crate::logic::ast::FormulaSyntax;
use crate::logic::notation::fitch_proof::CitedRule;

impl System {
    /// A formula of a schema, or a sentence about one, as this book would write it.
    pub(crate) fn schema_text(&self, text: &str) -> String {
        let mut text = self.notation.respell(text);
        if self.notation.syntax != FormulaSyntax::Lap {
            text = text.replace("x.A", "x A").replace("x.¬", "x¬").replace("x.(", "x(");
        }
        text
    }

    /// A rule's forms and what it says, as lines of plain text.
    pub(crate) fn describe(&self, rule: &CitedRule) -> String {
        let mut lines = vec![format!("Rule {}:", rule.name(self))];
        match rule {
            CitedRule::OfSystem(index) => {
                let forms = self.rules[*index].forms;
                for form in forms {
                    let schema = form.schema();
                    let cited: Vec<String> = schema
                        .citations
                        .iter()
                        .map(|&cited| self.describe_citation(cited))
                        .collect();
                    lines.push(inference(&cited, schema.conclusion));
                }
                lines.extend(forms.first().map(|form| form.schema().sentence.to_owned()));
            }
            CitedRule::Lemma(lemma) => {
                let (premises, conclusion) = lemma.statement_in(self.notation.syntax);
                lines.push(inference(&premises, &conclusion));
                lines.push("Any formulas may be put for its propositions.".to_owned());
            }
        }
        self.schema_text(&lines.join("\n")).replace('`', "")
    }

    fn describe_citation(&self, citation: CitationSchema) -> String {
        let noun = self.subproof_noun();
        match citation {
            CitationSchema::Line(formula) => formula.to_owned(),
            CitationSchema::Subproof(assumption, result) => {
                format!("a {noun} from {assumption} to {result}")
            }
            CitationSchema::Boxed(Some(assumption), result) => {
                format!("a {noun} from [c] {assumption} to {result}")
            }
            CitationSchema::Boxed(None, result) => format!("a {noun} from [c] to {result}"),
        }
    }
}

fn inference(cited: &[String], conclusion: &str) -> String {
    match cited {
        [] => format!("    {conclusion}, citing nothing"),
        _ => format!("    {conclusion}, citing {}", cited.join(" and ")),
    }
}
