//! An author's own rule, made from the text of its derivation.

use std::sync::Arc;

use crate::logic::ast::Store;
use crate::logic::notation::{Derivation, Justification, Lemma, Print, RuleScope};
use crate::logic::parse::LapReader;

impl Lemma {
    /// `earlier` are the lemmas that its source may use.
    pub(crate) fn new(name: &str, source: &str, link: String, earlier: &[Arc<Lemma>]) -> Lemma {
        let mut store = Store::default();
        let scope = RuleScope { derived: true, lemmas: earlier, later: &[] };
        let lemma =
            Lemma { name: name.to_owned(), source: source.to_owned(), link, ..Lemma::default() };
        let Ok(derivation) = LapReader::new(&mut store, None).within(scope).derivation(source)
        else {
            return lemma;
        };
        let sequent = &derivation.conclusion().sequent;
        let premises = sequent.context.formulas().iter().map(|formula| formula.brief(&store));
        Lemma {
            uses: derivation.lemmas(),
            statement: (premises.collect(), sequent.succedent.brief(&store)),
            ..lemma
        }
    }
}

impl Derivation {
    /// The author's rules that it uses, each once.
    fn lemmas(&self) -> Vec<Arc<Lemma>> {
        let mut lemmas: Vec<Arc<Lemma>> = Vec::new();
        for step in &self.steps {
            if let Justification::Lemma(lemma) = &step.rule
                && !lemmas.iter().any(|known| Arc::ptr_eq(known, lemma))
            {
                lemmas.push(lemma.clone());
            }
        }
        lemmas
    }
}
