//! Weakening: a derivation is copied with more assumptions in every step.
//!
//! A new assumption may mention the variable of an `I∀` or `E∃`, which has to be fresh. Above such
//! a step, the copy has a new variable in its place.

use rustc_hash::FxHashMap;

use super::builder::{BuildError, DerivationBuilder};
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Context, Formula, Name, Sequent, Store, TermNode};
use crate::logic::kernel::occurs_free;

/// Each variable that is renamed, with its new name.
type VariableRenaming = Vec<(Name, Name)>;

/// Adds steps that prove what `step` does from `context`, which has all of its assumptions.
pub(super) fn weaken(
    builder: &mut DerivationBuilder,
    step: usize,
    context: &Context,
) -> Result<usize, BuildError> {
    let own = builder.steps[step].sequent.context.clone();
    let added = context.without(builder.store, &own);
    if added.is_empty() {
        return Ok(step);
    }
    Weakener { builder, own, context, added, copies: FxHashMap::default() }.copy(step, &Vec::new())
}

/// Copies the steps above one step, with more assumptions.
struct Weakener<'a, 'b> {
    builder: &'a mut DerivationBuilder<'b>,
    /// The assumptions that every step has before, and after.
    own: Context,
    context: &'a Context,
    added: Vec<Formula>,
    copies: FxHashMap<(usize, VariableRenaming), usize>,
}

impl Weakener<'_, '_> {
    /// Whether a new assumption mentions the variable, which has not been renamed yet.
    fn clashes(&self, variable: Name, renaming: &VariableRenaming) -> bool {
        let store = &*self.builder.store;
        let is_free = self.added.iter().any(|&formula| occurs_free(store, variable, formula));
        is_free && !renaming.iter().any(|&(old, _)| old == variable)
    }

    fn copy(&mut self, index: usize, renaming: &VariableRenaming) -> Result<usize, BuildError> {
        let key = (index, renaming.clone());
        if let Some(&copy) = self.copies.get(&key) {
            return Ok(copy);
        }
        let step = self.builder.steps[index].clone();
        let fresh = self.builder.inferences[index].fresh;
        // The variable matters only in the last premise.
        let mut last = renaming.clone();
        if let Some(variable) = fresh
            && self.clashes(variable, renaming)
        {
            last.push((variable, self.builder.store.new_name(variable)));
        }
        let mut premises = Vec::new();
        for (position, &premise) in step.premises.iter().enumerate() {
            let renaming = if position + 1 == step.premises.len() { &last } else { renaming };
            premises.push(with_stack(|| self.copy(premise, renaming))?);
        }
        let store = &mut *self.builder.store;
        let inner = step.sequent.context.without(store, &self.own);
        let inner: Vec<_> =
            inner.into_iter().map(|formula| rename(store, renaming, formula)).collect();
        let context = Context::new(store, [self.context.formulas(), &inner].concat());
        let succedent = rename(store, renaming, step.sequent.succedent);
        let copy = self.builder.push_step(step.rule, Sequent { context, succedent }, &premises)?;
        self.copies.insert(key, copy);
        Ok(copy)
    }
}

/// The new names occur nowhere, so no quantifier can capture one.
fn rename(store: &mut Store, renaming: &VariableRenaming, mut formula: Formula) -> Formula {
    for &(old, new) in renaming {
        let new = store.add_term(TermNode::Variable(new));
        formula = store.substitute(formula, old, new);
    }
    formula
}
