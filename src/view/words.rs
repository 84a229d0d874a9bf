//! What a search should find in a figure: its formulas and rules, each once.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{Content, Figure};
use crate::command::Answer;
use crate::logic::Store;
use crate::logic::proof::Checked;
use crate::logic::syntax::print::Print;

/// Formulas and names that are kept of one figure.
const MOST: usize = 200;

pub(crate) fn words(figure: &Figure) -> String {
    let words: Vec<String> = match &figure.content {
        Content::Derivation(proof) => derivation(&proof.store, &proof.checked),
        Content::Formulas(shown) => {
            shown.lines.iter().take(MOST).map(|line| line.brief(&shown.store)).collect()
        }
        Content::Commands(runs) => {
            let parts = runs.iter().take(MOST).flat_map(|run| {
                let result = run.result.iter().filter_map(|outcome| match &outcome.answer {
                    Answer::Conversion(conversion) => Some(conversion.result.brief(&outcome.store)),
                    _ => None,
                });
                [run.line.chars().take(MOST).collect()].into_iter().chain(result)
            });
            parts.collect()
        }
        Content::Exercise(question) => vec![question.goal.brief(&question.store)],
        Content::Rules(rules) => {
            rules.iter().map(|rule| format!("{} {}", rule.name, rule.title)).collect()
        }
        Content::Model(source)
        | Content::Unreadable { source, .. }
        | Content::Unchecked { source } => source.lines().take(MOST).map(str::to_owned).collect(),
    };
    words.join(" · ")
}

fn derivation(store: &Store, checked: &Checked) -> Vec<String> {
    let (steps, conclusion) =
        (&checked.derivation.steps, checked.derivation.conclusion().sequent.brief(store));
    let rules: IndexSet<_, FxBuildHasher> = steps.iter().map(|step| step.rule.name()).collect();
    let formulas: IndexSet<_, FxBuildHasher> =
        steps.iter().map(|step| step.sequent.succedent).take(MOST).collect();
    let mut words = vec![conclusion, Vec::from_iter(rules).join(" ")];
    for formula in formulas.iter().rev().map(|formula| formula.brief(store)) {
        if !words.iter().any(|known| known.contains(&formula)) {
            words.push(formula);
        }
    }
    words
}
