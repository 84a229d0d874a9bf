//! Turns the steps by derived rules into primitive steps.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::builder::{AtomCount, BuildError, DerivationBuilder};
use super::matching::{self, RuleInstance, RuleMismatch};
use super::template::RuleTemplate;
use super::{library, weaken};
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Sequent, Store};
use crate::logic::kernel::Rule;
use crate::logic::notation::{Derivation, DerivedRule, Justification, LemmaList, RuleScope, Step};
use crate::logic::parse::LapReader;

/// The templates that one derivation has needed, read into its store.
#[derive(Default)]
pub(crate) struct RuleExpander {
    /// By their sources.
    templates: FxHashMap<String, Result<Rc<RuleTemplate>, BuildError>>,
    allowance: AtomCount,
    /// Whether an author's rule is expanded too, with all the rules that it rests on.
    expands_lemmas: bool,
}

impl RuleExpander {
    /// One that leaves only primitive steps.
    pub(crate) fn expanding_lemmas() -> RuleExpander {
        RuleExpander { expands_lemmas: true, ..RuleExpander::default() }
    }

    /// The same derivation in the kernel's steps. `uses` has how each derived step is right.
    /// A failure comes with the position of the step that it is due to.
    pub(crate) fn expand(
        &mut self,
        store: &mut Store,
        derivation: &Derivation,
        uses: &[Option<RuleInstance>],
    ) -> Result<Derivation, (usize, BuildError)> {
        let mut builder = DerivationBuilder::new(store, &mut self.allowance);
        let mut places = Vec::new();
        for (index, (step, found)) in derivation.steps.iter().zip(uses).enumerate() {
            let premises: Vec<usize> =
                step.premises.iter().map(|&premise| places[premise]).collect();
            let sequent = &step.sequent;
            let context = &sequent.context;
            let before = builder.steps.len();
            let place = match found {
                Some(RuleInstance::Template(template, formulas)) => {
                    template.apply(&mut builder, formulas, sequent, &premises)
                }
                Some(RuleInstance::Weakening) => weaken::weaken(&mut builder, premises[0], context),
                &Some(RuleInstance::BothWays(a, b)) => {
                    both_ways(&mut builder, [a, b], &premises, sequent)
                }
                Some(RuleInstance::Lemma) | None => {
                    builder.push_step(step.rule.clone(), sequent.clone(), &premises)
                }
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
        lemmas: &LemmaList,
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
                uses.push(found.transpose().map_err(|mismatch| mismatch.failure())?);
            }
            let expanded =
                self.expand(store, &derivation, &uses).map_err(|(_, failure)| failure)?;
            let statement = derivation.conclusion().sequent.clone();
            Ok(Rc::new(RuleTemplate { statement, derivation: expanded }))
        });
        self.templates.insert(source.to_owned(), made.clone());
        made
    }

    /// Matches the step at `index`, with these premises, against its rule.
    pub(crate) fn fit(
        &mut self,
        store: &mut Store,
        steps: &[Step],
        index: usize,
        premises: &[usize],
    ) -> Result<RuleInstance, RuleMismatch> {
        let step = &steps[index];
        let premises: Vec<_> = premises.iter().map(|&premise| &steps[premise].sequent).collect();
        let templates = match &step.rule {
            Justification::Derived(DerivedRule::Weakening) => {
                return matching::weakening(store, &premises, &step.sequent);
            }
            Justification::Derived(DerivedRule::IffIntro)
                if let Some(found) = matching::both_ways(store, &premises, &step.sequent) =>
            {
                return found;
            }
            Justification::Derived(rule) => library::sources(*rule)
                .iter()
                .map(|source| self.template(store, source, LemmaList::empty()))
                .collect(),
            Justification::Lemma(lemma) if !self.expands_lemmas => {
                let proved =
                    lemma.proved.as_ref().ok_or(RuleMismatch::Template(BuildError::Wrong))?;
                let statement = store.copy_sequent(proved.store(), proved.sequent());
                matching::instance(store, &statement, &premises, &step.sequent)?;
                return Ok(RuleInstance::Lemma);
            }
            Justification::Lemma(lemma) => vec![self.template(store, &lemma.source, &lemma.uses)],
            Justification::Primitive(_) | Justification::Open => Vec::new(),
        };
        let mut nearest: Option<RuleMismatch> = None;
        for template in templates {
            let template = template.map_err(RuleMismatch::Template)?;
            match matching::instance(store, &template.statement, &premises, &step.sequent) {
                Ok(formulas) => return Ok(RuleInstance::Template(template, formulas)),
                Err(mismatch)
                    if nearest.is_none_or(|known| known.progress() < mismatch.progress()) =>
                {
                    nearest = Some(mismatch)
                }
                Err(_) => {}
            }
        }
        Err(nearest.unwrap_or(RuleMismatch::Template(BuildError::Wrong)))
    }
}

/// Concludes `A↔B` from a proof of each side under the other.
fn both_ways(
    builder: &mut DerivationBuilder,
    sides: [Formula; 2],
    premises: &[usize],
    goal: &Sequent,
) -> Result<usize, BuildError> {
    let [left, right] = sides;
    let forwards = builder.store.binary(Connective::Implies, left, right);
    let forwards = builder.push(Rule::ImpliesIntro, &goal.context, forwards, &premises[..1])?;
    let backwards = builder.store.binary(Connective::Implies, right, left);
    let backwards = builder.push(Rule::ImpliesIntro, &goal.context, backwards, &premises[1..])?;
    builder.push(Rule::AndIntro, &goal.context, goal.succedent, &[forwards, backwards])
}
