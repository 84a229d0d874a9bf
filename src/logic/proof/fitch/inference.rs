//! Whether one line follows by its rule from what it cites, in any order of the citations.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::abbreviations::keeps_abbreviations;
use super::citations::CitationTarget;
use super::kernel_steps::{KernelSteps, ProvedStep};
use super::mismatch::{CitedStatement, RuleFormMismatch};
use super::patterns::{CitationPattern, PATTERNS, PatternMatcher, RankedMismatch, RulePattern};
use super::replay::PropositionSubstitution;
use crate::diagnostic::limits;
use crate::logic::ast::{Context, Formula, Sequent, Store};
use crate::logic::kernel::Violation;
use crate::logic::notation::{CitedRule, Derivation, Lemma, RuleForm, System};

/// What a prover says of a sequent.
pub(crate) enum ConsequenceVerdict {
    /// In primitive steps. It is not trusted: the kernel sees each step again.
    Derived(Derivation),
    /// A model in which the sequent has been evaluated as false, as it is printed.
    Refuted(String),
    /// Why there is no answer.
    Unknown(String),
}

/// Answers for the rules that ask a prover.
pub(crate) type ConsequenceProver<'a> =
    &'a mut dyn FnMut(&mut Store, &Sequent) -> ConsequenceVerdict;

/// How a line follows.
pub(super) struct LineJustification {
    pub(super) fact: ProvedStep,
    /// `None` for an author's rule.
    pub(super) form: Option<RuleForm>,
    /// In the order of the rule's schema.
    pub(super) sources: Vec<CitationTarget>,
}

/// Tries rules on lines.
pub(super) struct RuleChecker<'a> {
    pub(super) steps: KernelSteps<'a>,
    pub(super) system: &'a System,
    pub(super) prover: ConsequenceProver<'a>,
}

/// Of all the attempts at a line, the mismatch to explain.
struct ClosestMismatch(RankedMismatch);

impl ClosestMismatch {
    fn new() -> ClosestMismatch {
        ClosestMismatch(RankedMismatch { progress: 0, mismatch: RuleFormMismatch::Citations })
    }

    fn note(&mut self, other: RankedMismatch) {
        let progress = self.0.progress;
        match (&mut self.0.mismatch, other.mismatch) {
            (
                RuleFormMismatch::Formula { slot, wanted, .. },
                RuleFormMismatch::Formula { slot: same, wanted: more, .. },
            ) if other.progress == progress && *slot == same => {
                wanted.retain(|formula| !more.contains(formula));
                wanted.extend(more);
            }
            (_, mismatch) if other.progress > progress => {
                self.0 = RankedMismatch { progress: other.progress, mismatch }
            }
            _ => {}
        }
    }
}

impl RuleChecker<'_> {
    pub(super) fn justify(
        &mut self,
        rule: &CitedRule,
        cited: &[CitedStatement],
        goal: Formula,
    ) -> Result<LineJustification, RuleFormMismatch> {
        let forms = match rule {
            CitedRule::Lemma(lemma) => return self.by_lemma(lemma, cited, goal),
            CitedRule::OfSystem(index) => self.system.rules[*index].forms,
        };
        let mut nearest = ClosestMismatch::new();
        for &form in forms {
            for order in orders(form, cited) {
                let before = self.steps.list.len();
                match self.by_form(form, &order, goal) {
                    Ok(fact) => {
                        return Ok(LineJustification {
                            fact,
                            form: Some(form),
                            sources: sources(&order),
                        });
                    }
                    Err(near) => nearest.note(near),
                }
                self.steps.list.truncate(before);
            }
        }
        Err(nearest.0.mismatch)
    }

    fn by_form(
        &mut self,
        form: RuleForm,
        cited: &[CitedStatement],
        goal: Formula,
    ) -> Result<ProvedStep, RankedMismatch> {
        let (patterns, by_form) = &*PATTERNS;
        let unfolds = self.system.unfolds_abbreviations();
        if let Some(pattern) = by_form.get(&form) {
            PatternMatcher { patterns, store: self.steps.store, unfolds }
                .fit(pattern, cited, goal)?;
        }
        let expanded = if form.is_by_prover() {
            self.by_prover(form, cited, goal)
        } else if form.is_open_ended() {
            self.steps.expand_chain(form, cited, goal)
        } else if form.is_first_order() {
            self.steps.expand_first_order(form, cited, goal)
        } else {
            self.steps.expand(form, cited, goal).map_err(RuleFormMismatch::from)
        };
        let checked = expanded.and_then(|fact| {
            if !unfolds {
                keeps_abbreviations(self.steps.store, form, cited, goal)?;
            }
            Ok(fact)
        });
        checked.map_err(|mismatch| {
            // An equation that rewrites nothing is more likely cited as the other line.
            let is_vague =
                matches!(mismatch, RuleFormMismatch::Kernel(Violation::NotRewritten(..)));
            RankedMismatch { progress: usize::MAX - usize::from(is_vague), mismatch }
        })
    }

    fn by_prover(
        &mut self,
        form: RuleForm,
        cited: &[CitedStatement],
        goal: Formula,
    ) -> Result<ProvedStep, RuleFormMismatch> {
        if !cited.iter().all(CitedStatement::is_line) {
            return Err(RuleFormMismatch::Citations);
        }
        let store = &mut *self.steps.store;
        let mut formulas: Vec<Formula> =
            cited.iter().map(|line| line.formula).chain([goal]).collect();
        let mut replacements = PropositionSubstitution::default();
        if form == RuleForm::TautologicalConsequence {
            let mut known = FxHashMap::default();
            for formula in &mut formulas {
                *formula = replacements.abstraction(store, *formula, &mut known);
            }
        }
        let succedent = formulas.pop().unwrap_or(goal);
        let sequent = Sequent { context: Context::new(store, formulas), succedent };
        match (self.prover)(store, &sequent) {
            ConsequenceVerdict::Derived(derivation) => {
                Ok(self.steps.replay(&derivation, &mut replacements, &facts(cited))?)
            }
            ConsequenceVerdict::Refuted(model) => Err(RuleFormMismatch::Refuted(model)),
            ConsequenceVerdict::Unknown(reason) => Err(RuleFormMismatch::Undecided(reason)),
        }
    }

    fn by_lemma(
        &mut self,
        lemma: &Arc<Lemma>,
        cited: &[CitedStatement],
        goal: Formula,
    ) -> Result<LineJustification, RuleFormMismatch> {
        let rule = lemma.proved.as_ref().ok_or(RuleFormMismatch::Lemma)?;
        let premises = rule.sequent().context.formulas();
        if premises.len() != cited.len()
            || cited.len() > limits::PREMISES
            || !cited.iter().all(CitedStatement::is_line)
        {
            return Err(RuleFormMismatch::Citations);
        }
        let mut citations = Vec::new();
        for &result in premises {
            citations.push(CitationPattern {
                is_line: true,
                has_fresh_name: false,
                assumption: None,
                result,
            });
        }
        let pattern = RulePattern { citations, conclusion: rule.sequent().succedent };
        let unfolds = self.system.unfolds_abbreviations();
        let mut nearest = ClosestMismatch::new();
        for order in permutations(cited) {
            let mut matcher =
                PatternMatcher { patterns: rule.store(), store: self.steps.store, unfolds };
            match matcher.fit(&pattern, &order, goal) {
                Ok(()) => {
                    let fact = self.steps.infer_by_lemma(lemma, rule, goal, &facts(&order))?;
                    return Ok(LineJustification { fact, form: None, sources: sources(&order) });
                }
                Err(near) => nearest.note(near),
            }
        }
        Err(nearest.0.mismatch)
    }
}

fn sources(cited: &[CitedStatement]) -> Vec<CitationTarget> {
    cited.iter().map(|cited| cited.source).collect()
}

fn facts(cited: &[CitedStatement]) -> Vec<ProvedStep> {
    cited.iter().map(|cited| cited.fact).collect()
}

/// The orders of the citations that have a line wherever the form's schema has one.
fn orders(form: RuleForm, cited: &[CitedStatement]) -> Vec<Vec<CitedStatement>> {
    let Some(pattern) = PATTERNS.1.get(&form) else {
        let mut lines_first = cited.to_vec();
        lines_first.sort_by_key(|cited| !cited.is_line());
        return vec![lines_first];
    };
    if pattern.citations.len() != cited.len() {
        return Vec::new();
    }
    let mut orders = permutations(cited);
    orders.retain(|order| {
        pattern.citations.iter().zip(order).all(|(wanted, cited)| wanted.is_line == cited.is_line())
    });
    orders
}

/// Every order, the written one first.
fn permutations(cited: &[CitedStatement]) -> Vec<Vec<CitedStatement>> {
    if cited.len() <= 1 {
        return vec![cited.to_vec()];
    }
    let mut orders = Vec::new();
    for first in 0..cited.len() {
        for rest in permutations(&[&cited[..first], &cited[first + 1..]].concat()) {
            orders.push([&cited[first..=first], &rest].concat());
        }
    }
    orders
}
