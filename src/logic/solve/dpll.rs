//! DPLL: make a literal true, simplify the clauses, and back up on an empty clause.

use super::Model;
use super::clauses::{Clause, Cnf, Literal, position};
use super::remaining::Remaining;
use crate::limits::deeper;
use crate::logic::effort::{Effort, Refusal, Trace};
use crate::logic::syntax::{Formula, Name, Store};

/// One line of a DPLL trace.
#[derive(Clone, Debug)]
pub(crate) enum Event {
    /// The search enters a node that has these clauses left.
    Push { clauses: Vec<Clause>, model: Model },
    /// The literal is made true; the next event pushes the result.
    Set { literal: Literal, unit: bool },
    /// The current node has an empty clause.
    Conflict,
    /// The current node has no clause left.
    Satisfied,
    /// The search leaves the current node.
    Pop,
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub(crate) formula: Formula,
    /// Literal `k` is about `propositions[k - 1]`.
    pub(crate) propositions: Vec<Name>,
    pub(crate) events: Trace<Event>,
}

/// Decides a formula that is in CNF.
pub(crate) fn solve(
    store: &Store,
    formula: Formula,
    effort: &mut Effort,
) -> Result<(Option<Model>, Run), Refusal> {
    let Cnf { propositions, clauses } = Cnf::new(store, formula)?;
    let mut search = Search {
        clauses: Remaining::new(propositions.len(), clauses),
        values: vec![false; propositions.len()],
        run: Run { formula, propositions, events: Trace::default() },
        effort,
    };
    let found = search.node()?;
    Ok((found.then(|| Model::new(&search.run.propositions, &search.values)), search.run))
}

struct Search<'e> {
    clauses: Remaining,
    values: Vec<bool>,
    run: Run,
    effort: &'e mut Effort,
}

impl Search<'_> {
    /// Whether the remaining clauses can be satisfied. If so, `values` satisfies them.
    fn node(&mut self) -> Result<bool, Refusal> {
        self.run.events.record(self.effort, || {
            let clauses = self.clauses.list();
            let size = clauses.iter().map(Vec::len).sum::<usize>() + self.values.len();
            let model = Model::new(&self.run.propositions, &self.values);
            (Event::Push { clauses, model }, size as u64)
        })?;
        let found = match self.clauses.first() {
            None => self.note(Event::Satisfied).map(|()| true)?,
            Some((0, _)) => self.note(Event::Conflict).map(|()| false)?,
            Some((1, literal)) => self.branch(literal, true)?,
            Some((_, literal)) => self.branch(literal, false)? || self.branch(-literal, false)?,
        };
        self.note(Event::Pop)?;
        Ok(found)
    }

    fn branch(&mut self, literal: Literal, unit: bool) -> Result<bool, Refusal> {
        self.note(Event::Set { literal, unit })?;
        self.values[position(literal)] = literal > 0;
        let changes = self.clauses.assume(literal);
        self.effort.spend(self.clauses.cost(literal))?;
        let found = deeper(|| self.node())?;
        if !found {
            self.clauses.undo(literal, changes);
            self.values[position(literal)] = false;
        }
        Ok(found)
    }

    fn note(&mut self, event: Event) -> Result<(), Refusal> {
        self.run.events.record(self.effort, || (event, 0))
    }
}
