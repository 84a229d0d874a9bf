//! Conflict-driven clause learning, by the batsat crate, held to our budget.

use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};

use crate::logic::ast::{Formula, Name};
use crate::logic::budget::{Budget, SearchError, Trace};
use crate::logic::normal::clauses::{Clause, Cnf, Literal, position};
use crate::logic::normal::tseytin;
use crate::logic::semantics::circuit::Circuit;

/// What a run of CDCL did.
#[derive(Clone, Debug)]
pub(crate) struct CdclRun {
    pub(crate) formula: Formula,
    /// Literal `k` is about `propositions[k - 1]`.
    pub(crate) propositions: Vec<Name>,
    /// The clause learned from each conflict.
    pub(crate) learned: Trace<Clause>,
    pub(crate) decisions: u64,
    pub(crate) conflicts: u64,
}

/// Charges the budget for each conflict, and stops the solver when it is spent.
struct BudgetMeter<'a> {
    budget: &'a mut Budget,
    learned: Trace<Clause>,
    variables: u64,
    conflicts: u64,
}

impl Callbacks for BudgetMeter<'_> {
    fn on_new_clause(&mut self, clause: &[Lit], kind: ClauseKind) {
        if kind != ClauseKind::Learnt {
            return;
        }
        // A conflict takes longer with more variables to propagate, and more and longer clauses.
        self.conflicts += 1;
        let cost = 100 + self.variables / 2 + self.conflicts.isqrt() / 2 + 12 * clause.len() as u64;
        // `stop` sees an overspent budget, and `CdclSolver::solve` reports it.
        let recorded = self.learned.record(self.budget, || {
            (clause.iter().map(from_batsat).collect(), clause.len() as u64)
        });
        if recorded.is_ok() {
            let _ = self.budget.spend(cost);
        }
    }

    fn stop(&self) -> bool {
        self.budget.remaining().is_err()
    }
}

fn from_batsat(lit: &Lit) -> Literal {
    let number = lit.var().idx() as Literal + 1;
    if lit.sign() { number } else { -number }
}

/// A batsat solver that takes our clauses and pays from our budget.
pub(crate) struct CdclSolver<'a> {
    inner: batsat::Solver<BudgetMeter<'a>>,
    /// The first `inputs` variables are the formula's own propositions.
    inputs: usize,
}

impl<'a> CdclSolver<'a> {
    fn new(inputs: usize, budget: &'a mut Budget) -> CdclSolver<'a> {
        let meter = BudgetMeter { budget, learned: Trace::default(), variables: 0, conflicts: 0 };
        let mut inner = batsat::Solver::new(SolverOpts::default(), meter);
        for _ in 0..inputs {
            inner.new_var_default();
        }
        CdclSolver { inner, inputs }
    }

    pub(super) fn of_cnf(cnf: &Cnf, budget: &'a mut Budget) -> CdclSolver<'a> {
        let mut solver = CdclSolver::new(cnf.propositions.len(), budget);
        for clause in &cnf.clauses {
            solver.add(clause);
        }
        solver
    }

    /// A solver whose answers give the values of the first `inputs` variables.
    pub(crate) fn of_clauses(
        inputs: usize,
        clauses: Vec<Vec<Literal>>,
        budget: &'a mut Budget,
    ) -> CdclSolver<'a> {
        let mut solver = CdclSolver::new(inputs, budget);
        for clause in clauses {
            solver.add(&clause);
        }
        solver
    }

    /// A solver for "the circuit's first formula has this value".
    pub(super) fn of_circuit(
        circuit: &Circuit,
        value: bool,
        budget: &'a mut Budget,
    ) -> CdclSolver<'a> {
        let mut solver = CdclSolver::new(circuit.inputs.len(), budget);
        let literals = tseytin::encode(circuit, |_, clause| solver.add(clause));
        let root = literals[circuit.outputs[0] as usize];
        solver.add(&[if value { root } else { -root }]);
        solver
    }

    fn batsat_literal(&mut self, literal: Literal) -> Lit {
        Lit::new(self.inner.var_of_int(position(literal) as u32), literal > 0)
    }

    fn is_forced(&mut self, literal: Literal) -> bool {
        let lit = self.batsat_literal(literal);
        self.inner.value_lvl_0(lit) != lbool::UNDEF
    }

    fn add(&mut self, clause: &[Literal]) {
        let mut lits = clause.iter().map(|&literal| self.batsat_literal(literal)).collect();
        self.inner.add_clause_reuse(&mut lits);
    }

    /// Values for the inputs that satisfy the clauses and the assumed literals.
    pub(crate) fn solve(&mut self, assumed: &[Literal]) -> Result<Option<Vec<bool>>, SearchError> {
        let assumed: Vec<Lit> =
            assumed.iter().map(|&literal| self.batsat_literal(literal)).collect();
        let variables = u64::from(self.inner.num_vars());
        self.inner.cb_mut().variables = variables;
        let answer = self.inner.solve_limited(&assumed);
        let work = if answer == lbool::TRUE { variables } else { assumed.len() as u64 };
        self.inner.cb_mut().budget.spend(work)?;
        if answer == lbool::FALSE {
            return Ok(None);
        }
        if answer != lbool::TRUE {
            return Err(SearchError::BadModel);
        }
        let inputs = self.inner.get_model().iter().take(self.inputs);
        Ok(Some(inputs.map(|&value| value == lbool::TRUE).collect()))
    }

    /// Turns a model into the one that brute force would meet first: the least when read as a
    /// binary number with the last proposition highest. It fixes `range` from the top down,
    /// asking for a whole stretch of `false` at once.
    pub(crate) fn minimize(
        &mut self,
        values: &mut Vec<bool>,
        range: std::ops::Range<usize>,
    ) -> Result<(), SearchError> {
        // What the clauses force cannot be made smaller, and asking for each would be quadratic.
        let all_false = range.clone().map(|index| -(index as Literal + 1));
        let all_false: Vec<Literal> =
            all_false.filter(|&literal| !self.is_forced(literal)).collect();
        if all_false.iter().any(|&literal| values[position(literal)]) {
            match self.solve(&all_false)? {
                Some(smaller) => *values = smaller,
                None if range.len() == 1 => {
                    self.add(&[-all_false[0]]);
                    return Ok(());
                }
                None => {
                    let middle = range.start + range.len() / 2;
                    self.minimize(values, middle..range.end)?;
                    return self.minimize(values, range.start..middle);
                }
            }
        }
        for literal in all_false {
            self.add(&[literal]);
        }
        Ok(())
    }

    pub(super) fn into_run(mut self, formula: Formula, propositions: Vec<Name>) -> CdclRun {
        let learned = std::mem::take(&mut self.inner.cb_mut().learned);
        let decisions = self.inner.num_decisions();
        let conflicts = self.inner.num_conflicts();
        CdclRun { formula, propositions, learned, decisions, conflicts }
    }
}
