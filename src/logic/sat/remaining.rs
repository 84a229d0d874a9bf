//! The clauses that DPLL has left. A step changes only the clauses that mention its proposition,
//! and is undone in place, so the set is never copied.

use std::collections::BTreeSet;

use super::clauses::{Clause, Literal, canonical, position};

/// What is left of one clause that is not satisfied yet.
#[derive(Clone, Copy)]
struct RemainingClause {
    length: u32,
    /// The index of its first literal that is not struck out.
    first: u32,
}

/// Where the log stood before a step.
pub(crate) struct ClauseChanges(usize);

pub(crate) struct RemainingClauses {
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
    pub(crate) fn new(propositions: usize, clauses: Vec<Clause>) -> RemainingClauses {
        let clauses = canonical(clauses);
        let mut occurrences = vec![Vec::new(); propositions];
        for (index, clause) in clauses.iter().enumerate() {
            clause.iter().for_each(|&l| occurrences[position(l)].push((index as u32, l)));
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
    pub(crate) fn first(&self) -> Option<(u32, Literal)> {
        self.order.first().map(|&(length, literal, _)| (length, literal))
    }

    /// Makes a literal true: its clauses go, and its negation is struck from the others.
    pub(crate) fn assume(&mut self, literal: Literal) -> ClauseChanges {
        let (changes, proposition) = (ClauseChanges(self.log.len()), position(literal));
        self.assigned[proposition] = true;
        for at in 0..self.occurrences[proposition].len() {
            let (index, sign) = self.occurrences[proposition][at];
            let Some(rest) = self.rests[index as usize] else { continue };
            self.log.push((index, rest));
            let shorter = (sign != literal).then(|| {
                let tail = &self.clauses[index as usize][rest.first as usize..];
                let struck = tail.iter().take_while(|&&l| self.assigned[position(l)]).count();
                RemainingClause { length: rest.length - 1, first: rest.first + struck as u32 }
            });
            self.set(index, shorter);
        }
        changes
    }

    /// Takes back the latest `assume`.
    pub(crate) fn undo(&mut self, literal: Literal, changes: ClauseChanges) {
        self.assigned[position(literal)] = false;
        for (index, rest) in self.log.split_off(changes.0) {
            self.set(index, Some(rest));
        }
    }

    /// The steps of the budget that assuming a literal and taking it back are worth.
    pub(crate) fn cost(&self, literal: Literal) -> u64 {
        4 * (1 + self.occurrences[position(literal)].len() as u64)
    }

    /// The clauses as a trace shows them.
    pub(crate) fn list(&self) -> Vec<Clause> {
        let open = self.order.iter().map(|&(_, _, index)| &self.clauses[index as usize]);
        let unassigned = |&literal: &Literal| !self.assigned[position(literal)];
        canonical(open.map(|clause| clause.iter().copied().filter(unassigned).collect()).collect())
    }

    fn set(&mut self, index: u32, new: Option<RemainingClause>) {
        let clause = &self.clauses[index as usize];
        let key = |rest: RemainingClause| {
            (rest.length, clause.get(rest.first as usize).copied().unwrap_or(0), index)
        };
        if let Some(old) = std::mem::replace(&mut self.rests[index as usize], new) {
            self.order.remove(&key(old));
        }
        self.order.extend(new.map(key));
    }
}
