//! Brute force: try every assignment, counting in binary with the first proposition fastest.

use crate::logic::ast::{Formula, Name, Store};
use crate::logic::budget::{Budget, SearchError, Trace};
use crate::logic::semantics::Valuation;
use crate::logic::semantics::circuit::Circuit;

/// One assignment, and the value of each formula under it.
#[derive(Clone, Debug)]
pub(crate) struct TruthTableRow {
    pub(crate) assignment: Vec<bool>,
    pub(crate) values: Vec<bool>,
}

/// A truth table, or as much of one as a search needed.
#[derive(Clone, Debug)]
pub(crate) struct TruthTable {
    pub(crate) propositions: Vec<Name>,
    /// The formula at the head of each column of values.
    pub(crate) columns: Vec<Formula>,
    pub(crate) rows: Trace<TruthTableRow>,
}

/// Evaluates the circuit under one assignment after another, until `stop` accepts the value of
/// its first formula. Returns that assignment, and the rows so far.
pub(super) fn search(
    circuit: &Circuit,
    stop: impl Fn(bool) -> bool,
    budget: &mut Budget,
) -> Result<(Option<Vec<bool>>, TruthTable), SearchError> {
    let mut table = TruthTable {
        propositions: circuit.inputs.clone(),
        columns: circuit.outputs.iter().map(|&gate| circuit.formulas[gate as usize]).collect(),
        rows: Trace::default(),
    };
    let mut assignment = vec![false; circuit.inputs.len()];
    loop {
        // Eight gates take about as long as one step of the other algorithms.
        budget.spend(1 + circuit.gates.len() as u64 / 8)?;
        let values = circuit.evaluate(&assignment);
        table.rows.record(budget, || {
            let row = TruthTableRow {
                assignment: assignment.clone(),
                values: circuit.outputs.iter().map(|&gate| values[gate as usize]).collect(),
            };
            (row, (assignment.len() + circuit.outputs.len()) as u64)
        })?;
        if circuit.outputs.first().is_some_and(|&gate| stop(values[gate as usize])) {
            return Ok((Some(assignment), table));
        }
        let Some(first_false) = assignment.iter().position(|&value| !value) else {
            return Ok((None, table));
        };
        assignment[..first_false].fill(false);
        assignment[first_false] = true;
    }
}

impl TruthTable {
    /// The whole truth table of some formulas.
    pub(crate) fn of(
        store: &Store,
        formulas: &[Formula],
        budget: &mut Budget,
    ) -> Result<TruthTable, SearchError> {
        let circuit = Circuit::new(store, formulas)?;
        let (_, table) = search(&circuit, |_| false, budget)?;
        Ok(table)
    }

    pub(crate) fn model(&self, row: &TruthTableRow) -> Valuation {
        Valuation::new(&self.propositions, &row.assignment)
    }
}
