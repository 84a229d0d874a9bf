//! DPLL: make a literal true, simplify the clauses, and back up on an empty clause.

use super::remaining::RemainingClauses;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Formula, Name, Store};
use crate::logic::budget::{Budget, SearchError, Trace};
use crate::logic::normal::clauses::{Clause, Cnf, Literal, position};
use crate::logic::semantics::Valuation;

/// One line of a DPLL trace.
#[derive(Clone, Debug)]
pub(crate) enum DpllEvent {
    /// The search enters a node that has these clauses left.
    Push { clauses: Vec<Clause>, model: Valuation },
    /// The literal is made true; the next event pushes the result.
    Set { literal: Literal, unit: bool },
    /// The current node has an empty clause.
    Conflict,
    /// The current node has no clause left.
    Satisfied,
    /// The search leaves the current node.
    Pop,
}

/// What a run of DPLL did.
#[derive(Clone, Debug)]
pub(crate) struct DpllRun {
    pub(crate) formula: Formula,
    /// Literal `k` is about `propositions[k - 1]`.
    pub(crate) propositions: Vec<Name>,
    pub(crate) events: Trace<DpllEvent>,
}

/// Decides a formula that is in CNF.
pub(crate) fn solve(
    store: &Store,
    formula: Formula,
    budget: &mut Budget,
) -> Result<(Option<Valuation>, DpllRun), SearchError> {
    let Cnf { propositions, clauses } = Cnf::new(store, formula)?;
    let mut search = DpllSearch {
        clauses: RemainingClauses::new(propositions.len(), clauses),
        values: vec![false; propositions.len()],
        run: DpllRun { formula, propositions, events: Trace::default() },
        budget,
    };
    let found = search.node()?;
    let model = found.then(|| Valuation::new(&search.run.propositions, &search.values));
    Ok((model, search.run))
}

/// A run of DPLL in progress.
struct DpllSearch<'a> {
    clauses: RemainingClauses,
    values: Vec<bool>,
    run: DpllRun,
    budget: &'a mut Budget,
}

impl DpllSearch<'_> {
    /// Whether the remaining clauses can be satisfied. If so, `values` satisfies them.
    fn node(&mut self) -> Result<bool, SearchError> {
        self.run.events.record(self.budget, || {
            let clauses = self.clauses.list();
            let size = clauses.iter().map(Vec::len).sum::<usize>() + self.values.len();
            let model = Valuation::new(&self.run.propositions, &self.values);
            (DpllEvent::Push { clauses, model }, size as u64)
        })?;
        let found = match self.clauses.first() {
            None => {
                self.note(DpllEvent::Satisfied)?;
                true
            }
            Some((0, _)) => {
                self.note(DpllEvent::Conflict)?;
                false
            }
            Some((1, literal)) => self.branch(literal, true)?,
            Some((_, literal)) => self.branch(literal, false)? || self.branch(-literal, false)?,
        };
        self.note(DpllEvent::Pop)?;
        Ok(found)
    }

    fn branch(&mut self, literal: Literal, unit: bool) -> Result<bool, SearchError> {
        self.note(DpllEvent::Set { literal, unit })?;
        self.values[position(literal)] = literal > 0;
        let changes = self.clauses.assume(literal);
        self.budget.spend(self.clauses.cost(literal))?;
        let found = with_stack(|| self.node())?;
        if !found {
            self.clauses.undo(literal, changes);
            self.values[position(literal)] = false;
        }
        Ok(found)
    }

    fn note(&mut self, event: DpllEvent) -> Result<(), SearchError> {
        self.run.events.record(self.budget, || (event, 0))
    }
}
