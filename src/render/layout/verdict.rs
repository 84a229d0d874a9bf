//! What is shown of a command's answer: a word, a model, or a structure with its reasons.

use crate::command::{EvaluatedStructure, Invocation};
use crate::logic::prove::Countermodel;
use crate::logic::semantics::{Structure, Valuation};
use crate::render::words::{Phrase, answer_meaning};

/// One of the things that an answer shows, from the top down.
pub(crate) enum VerdictPart<'a> {
    Word(VerdictWord),
    /// With what it means.
    Valuation(&'a Valuation, Phrase),
    /// What the structure below it means.
    Caption(Phrase),
    Structure(&'a Structure),
    /// Why each formula has its value.
    Reasons(&'a EvaluatedStructure),
}

/// The word that a command prints last.
pub(crate) struct VerdictWord {
    pub(crate) text: &'static str,
    pub(crate) meaning: Option<Phrase>,
}

impl VerdictWord {
    pub(crate) fn of_search(invocation: &Invocation, has_model: bool) -> VerdictWord {
        let meaning = Some(answer_meaning(invocation, has_model));
        VerdictWord { text: invocation.verdict(has_model), meaning }
    }
}

/// The end of a search for a valuation.
pub(crate) fn propositional<'a>(
    invocation: &Invocation,
    model: Option<&'a Valuation>,
) -> Vec<VerdictPart<'a>> {
    match model {
        Some(model) if invocation.shows_model() => {
            vec![VerdictPart::Valuation(model, answer_meaning(invocation, true))]
        }
        _ => vec![VerdictPart::Word(VerdictWord::of_search(invocation, model.is_some()))],
    }
}

/// A model of either kind, without the reasons.
pub(crate) fn model<'a>(invocation: &Invocation, model: &'a Countermodel) -> Vec<VerdictPart<'a>> {
    match model {
        Countermodel::Valuation(valuation) => propositional(invocation, Some(valuation)),
        Countermodel::Structure(structure) if invocation.shows_model() => {
            captioned(invocation, structure)
        }
        Countermodel::Structure(_) => {
            vec![VerdictPart::Word(VerdictWord::of_search(invocation, true))]
        }
    }
}

/// A structure that was found, and why it is a model, if either is asked for.
pub(crate) fn found_structure<'a>(
    invocation: &Invocation,
    evaluated: &'a EvaluatedStructure,
) -> Vec<VerdictPart<'a>> {
    if invocation.shows_model() {
        let mut parts = captioned(invocation, &evaluated.structure);
        parts.push(VerdictPart::Reasons(evaluated));
        return parts;
    }
    after_work(invocation, evaluated, VerdictWord::of_search(invocation, true))
}

/// Whether the formulas are all true in a structure that was given.
pub(crate) fn evaluation<'a>(
    invocation: &Invocation,
    evaluated: &'a EvaluatedStructure,
) -> Vec<VerdictPart<'a>> {
    let text = if evaluated.all_true() { "true" } else { "false" };
    after_work(invocation, evaluated, VerdictWord { text, meaning: None })
}

fn captioned<'a>(invocation: &Invocation, structure: &'a Structure) -> Vec<VerdictPart<'a>> {
    vec![VerdictPart::Caption(answer_meaning(invocation, true)), VerdictPart::Structure(structure)]
}

/// The word, after the structure and the reasons if the command is verbose.
fn after_work<'a>(
    invocation: &Invocation,
    evaluated: &'a EvaluatedStructure,
    word: VerdictWord,
) -> Vec<VerdictPart<'a>> {
    let mut parts = Vec::new();
    if invocation.verbose {
        parts.push(VerdictPart::Structure(&evaluated.structure));
        parts.push(VerdictPart::Reasons(evaluated));
    }
    parts.push(VerdictPart::Word(word));
    parts
}
