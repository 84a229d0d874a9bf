//! The clauses that DPLL has left. A step changes only the clauses that mention its proposition,
//! and is undone in place, so the set is never copied.

use std::collections::BTreeSet;

use crate::logic::normal::clauses::{Clause, Literal, canonical, position};

/// What is left of one clause that is not satisfied yet.
#[derive(Clone, Copy)]
struct RemainingClause {
    length: u32,
    /// The index of its first literal that is not struck out.
    first: u32,
}

impl RemainingClause {
    /// Its entry in DPLL's order, if it is what is left of the clause at `index`.
    fn order_key(self, clause: &[Literal], index: u32) -> (u32, Literal, u32) {
        let first = clause.get(self.first as usize).copied().unwrap_or(0);
        (self.length, first, index)
    }
}

/// Where the log stood before a step.
pub(super) struct ClauseChanges(usize);

/// The clauses under a partial assignment, with a log for taking it back.
pub(super) struct RemainingClauses {
    clauses: Vec<Clause>,
    rests: Vec<Option<RemainingClause>>,
    /// For each proposition, the clauses that have it, with the sign that they give it.
    occurrences: Vec<Vec<(u32, Literal)>>,
    assigned: Vec<bool>,
    /// Length, first literal and index of each open clause. The least entry has the length and the
    /// first literal of the clause that comes first in DPLL's order.
    order: BTreeSet<(u32, Literal, u32)>,
    log: Vec<(u32, RemainingClause)>,
}

impl RemainingClauses {
    pub(super) fn new(propositions: usize, clauses: Vec<Clause>) -> RemainingClauses {
        let clauses = canonical(clauses);
        let mut occurrences = vec![Vec::new(); propositions];
        for (index, clause) in clauses.iter().enumerate() {
            for &literal in clause {
                occurrences[position(literal)].push((index as u32, literal));
            }
        }
        let mut remaining = RemainingClauses {
            rests: vec![None; clauses.len()],
            clauses,
            occurrences,
            assigned: vec![false; propositions],
            order: BTreeSet::new(),
            log: Vec::new(),
        };
        for index in 0..remaining.clauses.len() {
            let length = remaining.clauses[index].len() as u32;
            remaining.set(index as u32, Some(RemainingClause { length, first: 0 }));
        }
        remaining
    }

    /// The length and the first literal of the first clause. An empty clause has the literal 0.
    pub(super) fn first(&self) -> Option<(u32, Literal)> {
        self.order.first().map(|&(length, literal, _)| (length, literal))
    }

    /// Makes a literal true: its clauses go, and its negation is struck from the others.
    pub(super) fn assume(&mut self, literal: Literal) -> ClauseChanges {
        let changes = ClauseChanges(self.log.len());
        let proposition = position(literal);
        self.assigned[proposition] = true;
        for at in 0..self.occurrences[proposition].len() {
            let (index, sign) = self.occurrences[proposition][at];
            let Some(rest) = self.rests[index as usize] else { continue };
            self.log.push((index, rest));
            if sign == literal {
                self.set(index, None);
                continue;
            }
            let tail = &self.clauses[index as usize][rest.first as usize..];
            let struck = tail.iter().take_while(|&&l| self.assigned[position(l)]).count();
            let shorter =
                RemainingClause { length: rest.length - 1, first: rest.first + struck as u32 };
            self.set(index, Some(shorter));
        }
        changes
    }

    /// Takes back the latest `assume`.
    pub(super) fn undo(&mut self, literal: Literal, changes: ClauseChanges) {
        self.assigned[position(literal)] = false;
        for (index, rest) in self.log.split_off(changes.0) {
            self.set(index, Some(rest));
        }
    }

    /// The steps of the budget that assuming a literal and taking it back are worth.
    pub(super) fn cost(&self, literal: Literal) -> u64 {
        4 * (1 + self.occurrences[position(literal)].len() as u64)
    }

    /// The clauses as a trace shows them.
    pub(super) fn list(&self) -> Vec<Clause> {
        let mut open = Vec::with_capacity(self.order.len());
        for &(_, _, index) in &self.order {
            let literals = self.clauses[index as usize].iter().copied();
            open.push(literals.filter(|&literal| !self.assigned[position(literal)]).collect());
        }
        canonical(open)
    }

    fn set(&mut self, index: u32, new: Option<RemainingClause>) {
        let clause = &self.clauses[index as usize];
        if let Some(old) = std::mem::replace(&mut self.rests[index as usize], new) {
            self.order.remove(&old.order_key(clause, index));
        }
        if let Some(new) = new {
            self.order.insert(new.order_key(clause, index));
        }
    }
}
