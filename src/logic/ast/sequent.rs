//! Sequents, and the sets of assumptions in them.

use std::sync::Arc;

use super::connective::Connective;
use super::formula::{Formula, Store};

/// A set of assumptions that remembers the order in which it was written.
#[derive(Clone, Debug)]
pub(crate) struct Context(Arc<ContextMembers>);

#[derive(Debug)]
struct ContextMembers {
    written: Vec<Formula>,
    /// The meanings of `written`, sorted.
    set: Vec<Formula>,
}

impl Context {
    pub(crate) fn new(store: &Store, mut written: Vec<Formula>) -> Context {
        let mut set: Vec<Formula> = written.iter().map(|&f| store.meaning(f)).collect();
        set.sort_unstable();
        set.dedup();
        if set.len() < written.len() {
            let mut seen = rustc_hash::FxHashSet::default();
            written.retain(|&formula| seen.insert(store.meaning(formula)));
        }
        Context(Arc::new(ContextMembers { written, set }))
    }

    /// The assumptions in the author's order, each once.
    pub(crate) fn formulas(&self) -> &[Formula] {
        &self.0.written
    }

    pub(crate) fn contains(&self, store: &Store, formula: Formula) -> bool {
        self.0.set.binary_search(&store.meaning(formula)).is_ok()
    }

    /// The assumptions that `other` lacks.
    pub(crate) fn without(&self, store: &Store, other: &Context) -> Vec<Formula> {
        self.formulas().iter().copied().filter(|&f| !other.contains(store, f)).collect()
    }

    /// Whether `other` has every one of these assumptions.
    pub(crate) fn is_subset(&self, other: &Context) -> bool {
        // Both are sorted, so one pass through the other finds them all.
        let mut others = other.0.set.iter();
        self.0.set.iter().all(|formula| others.any(|other| other == formula))
    }

    /// The union `Γ,A`.
    pub(crate) fn with(&self, store: &Store, formula: Formula) -> Context {
        let meaning = store.meaning(formula);
        let Err(position) = self.0.set.binary_search(&meaning) else { return self.clone() };
        let written = [self.formulas(), &[formula]].concat();
        let set = [&self.0.set[..position], &[meaning], &self.0.set[position..]].concat();
        Context(Arc::new(ContextMembers { written, set }))
    }
}

impl PartialEq for Context {
    fn eq(&self, other: &Context) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.set == other.0.set
    }
}

impl Eq for Context {}

impl std::hash::Hash for Context {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.set.hash(state);
    }
}

/// `Γ ⊢ A`.
#[derive(Clone, Debug)]
pub(crate) struct Sequent {
    pub(crate) context: Context,
    pub(crate) succedent: Formula,
}

impl Sequent {
    /// The assumptions, and then the succedent.
    pub(crate) fn formulas(&self) -> impl Iterator<Item = Formula> {
        self.context.formulas().iter().copied().chain([self.succedent])
    }

    /// Whether the two have the same set of assumptions and the same succedent.
    pub(crate) fn same(&self, store: &Store, other: &Sequent) -> bool {
        self.context == other.context && store.same(self.succedent, other.succedent)
    }
}

/// A line that is a formula or a sequent.
#[derive(Clone, Debug)]
pub(crate) enum Statement {
    Formula(Formula),
    Sequent(Sequent),
}

impl Statement {
    /// The sequent that says the same: a formula is one without assumptions.
    pub(crate) fn sequent(self, store: &Store) -> Sequent {
        match self {
            Statement::Formula(succedent) => {
                Sequent { context: Context::new(store, Vec::new()), succedent }
            }
            Statement::Sequent(sequent) => sequent,
        }
    }

    /// The formula that says the same: `A, B ⊢ C` says `A∧B→C`.
    pub(crate) fn formula(&self, store: &mut Store) -> Formula {
        match self {
            Statement::Formula(formula) => *formula,
            Statement::Sequent(sequent) if sequent.context.formulas().is_empty() => {
                sequent.succedent
            }
            Statement::Sequent(sequent) => {
                let assumed = store.chain(Connective::And, sequent.context.formulas());
                store.binary(Connective::Implies, assumed, sequent.succedent)
            }
        }
    }
}
