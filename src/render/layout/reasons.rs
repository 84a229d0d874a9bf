//! Why a formula has its value in a structure, in words.

use std::borrow::Cow;

use crate::command::EvaluatedStructure;
use crate::figure::{ExplainedFormula, FormulaRole};
use crate::logic::ast::{Node, Store};
use crate::logic::notation::Print;
use crate::logic::semantics::{Element, Explanation, ExplanationRow, Structure, TruthReason};
use crate::render::words::{self, Blanks, Phrase, Words};

/// Puts explanations into words.
pub(crate) struct ReasonWriter<'a> {
    pub(crate) store: &'a Store,
    pub(crate) structure: &'a Structure,
    pub(crate) words: &'a Words,
    /// Escapes text for the output.
    pub(crate) text: fn(&str) -> Cow<'_, str>,
    /// Sets a piece of mathematics for the output.
    pub(crate) math: fn(&str) -> String,
    /// Sets a truth value, given the word for it.
    pub(crate) truth: fn(bool, &str) -> String,
}

/// One sentence of an explanation. Those that it rests on follow it, one level deeper.
pub(crate) struct ReasonSentence {
    pub(crate) depth: usize,
    pub(crate) sentence: String,
}

impl ReasonWriter<'_> {
    /// A sentence for each of the first `most` rows.
    pub(crate) fn reasons(&self, explanation: &Explanation, most: usize) -> Vec<ReasonSentence> {
        let mut reasons = Vec::new();
        let mut rows_above: Vec<&ExplanationRow> = Vec::new();
        for row in explanation.rows.iter().take(most) {
            rows_above.truncate(row.depth);
            let mut sentence = self.sentence(row);
            if let Some(parent) = rows_above.last()
                && parent.ground == TruthReason::EveryElement
                && let Some(&(variable, element)) = row.assignment.last()
            {
                let case = self.equation(self.store.text(variable), element);
                sentence = self.fill(Phrase::InCase, &[("case", &case), ("sentence", &sentence)]);
            }
            reasons.push(ReasonSentence { depth: row.depth, sentence });
            rows_above.push(row);
        }
        reasons
    }

    fn sentence(&self, row: &ExplanationRow) -> String {
        let formula = (self.math)(&row.formula.brief(self.store));
        let value = (self.truth)(row.value, self.words.text(words::truth_value(row.value)));
        let why = self.why(row);
        let phrase = match row.ground {
            TruthReason::Operands => Phrase::HasValueBecause,
            _ if why.is_empty() => Phrase::HasValue,
            _ => Phrase::HasValueSince,
        };
        self.fill(phrase, &[("formula", &formula), ("value", &value), ("why", &why)])
    }

    /// It is empty for a connective, for an atom without terms, and where the reasons are untold.
    fn why(&self, row: &ExplanationRow) -> String {
        match (self.store.node(row.formula), &row.ground) {
            (_, TruthReason::Untold) => String::new(),
            (Node::Quantified(_, variable, _), _) => self.choice(self.store.text(variable), row),
            (Node::Atom(name, _), TruthReason::Atom(elements)) if !elements.is_empty() => {
                self.fact(self.store.text(name), elements, row.value)
            }
            _ => String::new(),
        }
    }

    /// The element that decides a quantifier, or that none does.
    fn choice(&self, variable: &str, row: &ExplanationRow) -> String {
        let (phrase, case) = match row.ground {
            TruthReason::Witness(element) => (Phrase::Witness, self.equation(variable, element)),
            TruthReason::Counterexample(element) => {
                (Phrase::Counterexample, self.equation(variable, element))
            }
            _ if row.value => (Phrase::EveryElementWorks, (self.math)(variable)),
            _ => (Phrase::NoElementWorks, (self.math)(variable)),
        };
        self.fill(phrase, &[("case", &case)])
    }

    /// What the structure says of the values of an atom's terms.
    fn fact(&self, predicate: &str, elements: &[Element], holds: bool) -> String {
        if let ("=", &[left, right]) = (predicate, elements) {
            let left = (self.math)(self.structure.element_name(left));
            let right = (self.math)(self.structure.element_name(right));
            let phrase = if holds { Phrase::SidesAgree } else { Phrase::SidesDiffer };
            return self.fill(phrase, &[("left", &left), ("right", &right)]);
        }
        let tuple = (self.math)(&self.structure.show_tuple(elements));
        let relation = (self.math)(predicate);
        let phrase = if holds { Phrase::IsIn } else { Phrase::IsNotIn };
        self.fill(phrase, &[("tuple", &tuple), ("relation", &relation)])
    }

    fn fill(&self, phrase: Phrase, values: Blanks) -> String {
        self.words.fill_markup(phrase, values, self.text)
    }

    fn equation(&self, variable: &str, element: Element) -> String {
        (self.math)(&format!("{variable} = {}", self.structure.element_name(element)))
    }
}

/// The formulas of an evaluation, as far as they have explanations.
pub(crate) fn explained_formulas(evaluated: &EvaluatedStructure) -> Vec<ExplainedFormula> {
    let mut explained = Vec::new();
    for explanation in &evaluated.explanations {
        if explanation.rows.is_empty() {
            break;
        }
        let role = if !evaluated.is_sequent {
            FormulaRole::Line
        } else if explained.len() + 1 < evaluated.formulas.len() {
            FormulaRole::Premise
        } else {
            FormulaRole::Conclusion
        };
        explained.push(ExplainedFormula { role, explanation: explanation.clone() });
    }
    explained
}

/// What a formula is called, such as "premise 2". Premises come first, so `index` counts them.
pub(crate) fn role_name(words: &Words, formula: &ExplainedFormula, index: usize) -> Option<String> {
    match formula.role {
        FormulaRole::Premise => Some(words.fill(Phrase::Premise, &[("number", &(index + 1))])),
        FormulaRole::Conclusion => Some(words.text(Phrase::Conclusion).to_owned()),
        FormulaRole::Axiom => Some(words.text(Phrase::Axiom).to_owned()),
        FormulaRole::Line => None,
    }
}
