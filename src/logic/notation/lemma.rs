//! The author's own rules, and lists of them in which a name is found at once.

use std::ops::Deref;
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use crate::diagnostic::limits::with_stack;
use crate::logic::kernel::ProvedRule;

/// A derivation that its author has made a rule.
#[derive(Debug, Default)]
pub(crate) struct Lemma {
    pub(crate) name: String,
    /// What all the spellings of the name in a Fitch proof have in common.
    pub(crate) plain_name: String,
    pub(crate) source: String,
    /// What its uses are checked against. Only a right, propositional derivation has it.
    pub(crate) proved: Option<ProvedRule>,
    /// The earlier lemmas that the source uses.
    pub(crate) uses: LemmaList,
    /// What it assumes and what it proves, as LAP prints them. Both are empty if it cannot be read.
    pub(crate) statement: (Vec<String>, String),
    /// The address of its proof from the top of the book, if it is in one.
    pub(crate) link: String,
}

/// Lemmas in order. Its clones and prefixes share one table, so each block can have its own list.
#[derive(Clone, Debug, Default)]
pub(crate) struct LemmaList {
    table: Arc<LemmaTable>,
    /// How many of the table's lemmas are in this list.
    length: usize,
}

/// Lemmas, and the positions of those that have each name.
#[derive(Clone, Debug, Default)]
struct LemmaTable {
    lemmas: Vec<Arc<Lemma>>,
    by_lower_case: FxHashMap<String, Vec<usize>>,
    by_plain_name: FxHashMap<String, Vec<usize>>,
}

impl LemmaList {
    pub(crate) fn empty() -> &'static LemmaList {
        static EMPTY: LazyLock<LemmaList> = LazyLock::new(LemmaList::default);
        &EMPTY
    }

    pub(crate) fn push(&mut self, lemma: Arc<Lemma>) {
        if self.length < self.table.lemmas.len() {
            // The rest of the table belongs to a longer list.
            *self = self.iter().cloned().collect();
        }
        let table = Arc::make_mut(&mut self.table);
        table.by_lower_case.entry(lemma.name.to_lowercase()).or_default().push(self.length);
        table.by_plain_name.entry(lemma.plain_name.clone()).or_default().push(self.length);
        table.lemmas.push(lemma);
        self.length += 1;
    }

    /// The list of the first so many.
    pub(crate) fn prefix(&self, length: usize) -> LemmaList {
        LemmaList { table: self.table.clone(), length: length.min(self.length) }
    }

    /// Those that have this name, in any letter case.
    pub(crate) fn named(&self, name: &str) -> impl Iterator<Item = &Arc<Lemma>> {
        self.at(self.table.by_lower_case.get(&name.to_lowercase()))
    }

    pub(crate) fn with_plain_name(&self, name: &str) -> impl Iterator<Item = &Arc<Lemma>> {
        self.at(self.table.by_plain_name.get(name))
    }

    /// The lemmas at those of the table's positions that are in this list.
    fn at(&self, positions: Option<&Vec<usize>>) -> impl Iterator<Item = &Arc<Lemma>> {
        positions.into_iter().flatten().filter_map(|&position| self.get(position))
    }
}

impl Deref for LemmaList {
    type Target = [Arc<Lemma>];

    fn deref(&self) -> &[Arc<Lemma>] {
        &self.table.lemmas[..self.length]
    }
}

impl FromIterator<Arc<Lemma>> for LemmaList {
    fn from_iter<I: IntoIterator<Item = Arc<Lemma>>>(lemmas: I) -> LemmaList {
        let mut list = LemmaList::default();
        for lemma in lemmas {
            list.push(lemma);
        }
        list
    }
}

/// Dropping the last rule of a chain drops all the others, each inside the one after it.
impl Drop for LemmaTable {
    fn drop(&mut self) {
        with_stack(|| self.lemmas.clear());
    }
}
