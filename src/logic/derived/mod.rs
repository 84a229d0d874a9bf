//! Derived rules. Nothing here is trusted: a use is turned into primitive steps, and a derivation
//! is right only if the kernel accepts those.
//!
//! Every derived rule but weakening is a propositional derivation, its *template*, with formulas
//! put for its propositions. The built-in rules and an author's own differ only in who wrote it.

mod builder;
mod library;
mod matching;
mod template;
mod weaken;

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

pub(crate) use self::builder::{AtomCount, BuildError, DerivationBuilder};
pub(crate) use self::matching::RuleMismatch;
use self::template::{RuleTemplate, Substitution};
use super::ast::{Connective, Formula, Node, Store};
use super::kernel::{Inference, Rule};
use super::notation::{Derivation, Justification, Lemma, Print, RuleScope};
use super::parse::LapReader;
use crate::diagnostic::limits::with_stack;

/// How a step by a derived rule is right.
#[derive(Clone)]
pub(super) enum RuleInstance {
    Template(Rc<RuleTemplate>, Substitution),
    /// `I↔` from a proof of each side under the other.
    BothWays(Formula, Formula),
    Weakening,
}

impl RuleInstance {
    pub(super) fn inference(&self) -> Inference {
        match *self {
            RuleInstance::BothWays(a, b) => {
                Inference { discharged: [Some(a), Some(b), None], fresh: None }
            }
            _ => Inference::default(),
        }
    }
}

/// The templates that one derivation has needed, read into its store.
#[derive(Default)]
pub(super) struct RuleExpander {
    /// By their sources.
    templates: FxHashMap<String, Result<Rc<RuleTemplate>, BuildError>>,
    allowance: AtomCount,
}

impl RuleExpander {
    /// The same derivation in primitive steps. `uses` has how each derived step is right.
    /// A failure comes with the position of the step that it is due to.
    pub(super) fn expand(
        &mut self,
        store: &mut Store,
        derivation: &Derivation,
        uses: &[Option<RuleInstance>],
    ) -> Result<Derivation, (usize, BuildError)> {
        let (mut builder, mut places) =
            (DerivationBuilder::new(store, &mut self.allowance), Vec::new());
        for (index, (step, found)) in derivation.steps.iter().zip(uses).enumerate() {
            let (premises, sequent): (Vec<usize>, _) =
                (step.premises.iter().map(|&p| places[p]).collect(), &step.sequent);
            let (context, goal) = (&sequent.context, sequent.succedent);
            let before = builder.steps.len();
            let place = match (found, step.rule.primitive()) {
                (Some(RuleInstance::Template(template, formulas)), _) => {
                    template.apply(&mut builder, formulas, sequent, &premises)
                }
                (Some(RuleInstance::Weakening), _) => {
                    weaken::weaken(&mut builder, premises[0], context)
                }
                (&Some(RuleInstance::BothWays(a, b)), _) => (|| {
                    let mut way = |from, to, premise| {
                        let implication =
                            builder.store.add(Node::Binary(Connective::Implies, from, to));
                        builder.push(Rule::ImpliesIntro, context, implication, &[premise])
                    };
                    let ways = [way(a, b, premises[0])?, way(b, a, premises[1])?];
                    builder.push(Rule::AndIntro, context, goal, &ways)
                })(),
                (None, rule) => rule.map_or(Err(BuildError::Wrong), |rule| {
                    builder.push(rule, context, goal, &premises)
                }),
            };
            places.push(place.map_err(|failure| (index, failure))?);
            // The new steps assume all that this one does, so they can show the same names.
            for (new, named) in builder.steps[before..].iter_mut().zip(step.named.iter().cycle()) {
                let own = new.sequent.context.without(builder.store, context);
                new.named = Some([named, &own[..]].concat().into());
            }
        }
        let mut expanded = builder.finish(places[derivation.root()]);
        expanded.constants.clone_from(&derivation.constants);
        expanded.contexts.clone_from(&derivation.contexts);
        Ok(expanded)
    }

    /// Reads a template, and expands the derived rules that it uses in turn.
    fn template(
        &mut self,
        store: &mut Store,
        source: &str,
        lemmas: &[Arc<Lemma>],
    ) -> Result<Rc<RuleTemplate>, BuildError> {
        if let Some(known) = self.templates.get(source) {
            return known.clone();
        }
        let made = with_stack(|| {
            let scope = RuleScope { derived: true, lemmas, later: &[] };
            let derivation = LapReader::new(store, None)
                .within(scope)
                .derivation(source)
                .map_err(|_| BuildError::Wrong)?;
            let mut uses = Vec::new();
            for (index, step) in derivation.steps.iter().enumerate() {
                let found = step
                    .rule
                    .is_derived()
                    .then(|| self.fit(store, &derivation.steps, index, &step.premises));
                uses.push(found.transpose().map_err(|misfit| misfit.failure())?);
            }
            let expanded =
                self.expand(store, &derivation, &uses).map_err(|(_, failure)| failure)?;
            Ok(Rc::new(RuleTemplate::new(derivation.conclusion().sequent.clone(), expanded)))
        });
        self.templates.insert(source.to_owned(), made.clone());
        made
    }
}

impl Lemma {
    /// `earlier` are the lemmas that its source may use.
    pub(crate) fn new(name: &str, source: &str, link: String, earlier: &[Arc<Lemma>]) -> Lemma {
        let (mut store, scope) =
            (Store::default(), RuleScope { derived: true, lemmas: earlier, later: &[] });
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
