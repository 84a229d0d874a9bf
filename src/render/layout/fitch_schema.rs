//! Each form of a Fitch rule as a small proof, whose lines have letters for numbers.

use crate::logic::notation::{CitationSchema, CitedRule, RuleForm, System};
use crate::render::words::{Phrase, Words};

const LINE_LETTERS: [&str; 4] = ["m", "n", "o", "p"];
const SUBPROOF_LETTERS: [(&str, &str); 2] = [("i", "j"), ("k", "l")];

/// One line of a schema.
#[derive(Default)]
pub(crate) struct SchemaLine {
    pub(crate) letter: &'static str,
    pub(crate) formula: String,
    /// 1 in a subproof, which has two lines unless it is only assumed.
    pub(crate) depth: usize,
    pub(crate) opens: bool,
    pub(crate) declares: bool,
}

/// The lines of one form of a rule, and how the last of them cites the others.
#[derive(Default)]
pub(crate) struct FitchSchema {
    pub(crate) lines: Vec<SchemaLine>,
    pub(crate) cited: Vec<String>,
    lines_cited: usize,
    subproofs_cited: usize,
}

/// A schema for each form of the rule.
pub(crate) fn forms(system: &System, rule: &CitedRule) -> Vec<FitchSchema> {
    match rule {
        CitedRule::OfSystem(index) => {
            system.rules[*index].forms.iter().map(|&form| FitchSchema::of_form(form)).collect()
        }
        CitedRule::Lemma(lemma) => {
            let (premises, conclusion) = lemma.statement_in(system.notation.syntax);
            let mut schema = FitchSchema::default();
            for premise in &premises {
                schema.cite_line(premise);
            }
            schema.lines.push(SchemaLine { formula: conclusion, ..SchemaLine::default() });
            vec![schema]
        }
    }
}

/// What the rule says, with mathematics between backticks.
pub(crate) fn sentence(words: &Words, system: &System, rule: &CitedRule) -> String {
    let sentence = match rule {
        CitedRule::OfSystem(index) => system.rules[*index]
            .forms
            .first()
            .map_or("", |form| words.of_rule(form.schema().sentence)),
        CitedRule::Lemma(_) => words.text(Phrase::AnyFormulas),
    };
    system.schema_text(sentence).replace("subproof", system.subproof_noun())
}

impl FitchSchema {
    fn of_form(form: RuleForm) -> FitchSchema {
        let stated = form.schema();
        let mut schema = FitchSchema::default();
        for &citation in stated.citations {
            match citation {
                CitationSchema::Line(formula) => schema.cite_line(formula),
                CitationSchema::Subproof(assumption, result) => {
                    schema.cite_subproof(assumption, result, false);
                }
                CitationSchema::Boxed(assumption, result) => {
                    schema.cite_subproof(assumption.unwrap_or_default(), result, true);
                }
            }
        }
        let opens = form == RuleForm::Assumption;
        let depth = usize::from(opens);
        let formula = stated.conclusion.to_owned();
        schema.lines.push(SchemaLine { formula, depth, opens, ..SchemaLine::default() });
        schema
    }

    fn cite_line(&mut self, formula: &str) {
        if formula == "…" {
            self.lines.push(SchemaLine { formula: "⋮".to_owned(), ..SchemaLine::default() });
            self.cited.push("…".to_owned());
            return;
        }
        let letter = LINE_LETTERS.get(self.lines_cited).copied().unwrap_or("…");
        self.lines_cited += 1;
        self.lines.push(SchemaLine {
            letter,
            formula: formula.to_owned(),
            ..SchemaLine::default()
        });
        self.cited.push(letter.to_owned());
    }

    fn cite_subproof(&mut self, assumption: &str, result: &str, declares: bool) {
        let (first, last) = SUBPROOF_LETTERS[self.subproofs_cited % SUBPROOF_LETTERS.len()];
        self.subproofs_cited += 1;
        self.lines.push(SchemaLine {
            letter: first,
            formula: assumption.to_owned(),
            opens: true,
            declares,
            depth: 1,
        });
        self.lines.push(SchemaLine {
            letter: last,
            formula: result.to_owned(),
            depth: 1,
            ..SchemaLine::default()
        });
        self.cited.push(format!("{first}–{last}"));
    }
}
