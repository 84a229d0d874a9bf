//! An author's rule that is proved in a Fitch system.

use std::sync::Arc;

use super::check_lines::check_fitch;
use super::inference::ConsequenceProver;
use super::lap_text::LapText;
use crate::logic::ast::Notation;
use crate::logic::notation::{
    Derivation, Justification, Lemma, LemmaList, Print, RuleScope, System,
};
use crate::logic::parse::LapReader;

impl Lemma {
    /// A rule that any system can use: its source becomes the kernel's steps, in LAP's notation.
    /// `earlier` are the rules that the proof may use.
    pub(crate) fn from_fitch(
        name: &str,
        text: &str,
        system: &Arc<System>,
        link: String,
        earlier: &LemmaList,
        prover: ConsequenceProver,
    ) -> Lemma {
        let source = kernel_text(text, system, earlier, prover).unwrap_or_default();
        Lemma::new(name, &source, link, earlier)
    }
}

fn kernel_text(
    text: &str,
    system: &Arc<System>,
    lemmas: &LemmaList,
    prover: ConsequenceProver,
) -> Option<String> {
    let mut store = system.store();
    let scope = RuleScope { derived: true, lemmas, later: &[] };
    let proof = LapReader::new(&mut store, None).within(scope).fitch_proof(text, system).ok()?;
    let checked = check_fitch(&mut store, proof, prover);
    let mut derivation = checked.derivation()?;
    if !names_read_back(&derivation, lemmas) {
        derivation = checked.expanded(&mut store)?.derivation;
    }
    store.set_notation(Notation::default());
    let mut source = LapText::new(&store);
    for step in &derivation.steps {
        let cites: Vec<String> = step.cites.iter().map(u64::to_string).collect();
        source.text += &format!("{}. ", step.label);
        step.sequent.print(&store, &mut source);
        source.text += &format!(" ({}) {}.\n", step.rule.name(), cites.join(","));
    }
    Some(source.text)
}

/// Whether the name of each of the author's rules in it means that rule in LAP's notation too. A
/// system that has no `MT` lets the author have that name, and LAP has a rule of its own by it.
fn names_read_back(derivation: &Derivation, lemmas: &LemmaList) -> bool {
    derivation.lemmas().iter().all(|used| match Justification::from_name(&used.name, lemmas) {
        Some(Justification::Lemma(found)) => Arc::ptr_eq(&found, used),
        _ => false,
    })
}
