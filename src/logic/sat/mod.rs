//! Satisfiability. Validity and equivalence are the same search, for a model that makes a formula
//! false.

pub(crate) mod brute;
pub(crate) mod cdcl;
pub(crate) mod dpll;
mod remaining;

use self::cdcl::CdclSolver;
use super::ast::{Formula, Store};
use super::budget::{Budget, SearchError, TraceDetail};
pub(crate) use super::normal::clauses;
use super::normal::clauses::Cnf;
use super::normal::tseytin::{self, Tseytin};
pub(crate) use super::semantics::Valuation;
use super::semantics::circuit::Circuit;

/// A way to look for a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SatAlgorithm {
    Brute,
    Dpll,
    Cdcl,
    /// CDCL, continued until it has the model that brute force would find. It keeps no work.
    FirstModel,
}

/// What a search did.
#[derive(Clone, Debug)]
pub(crate) enum SolverTrace {
    None,
    Brute(brute::TruthTable),
    /// DPLL, after Tseytin's transformation unless the command was `dpll` itself.
    Dpll(Option<Tseytin>, dpll::DpllRun),
    /// CDCL, after Tseytin's transformation unless the formula was a CNF already.
    Cdcl(Option<Tseytin>, cdcl::CdclRun),
}

/// Looks for a model in which the propositional formula has the given value. Whichever algorithm
/// finds one, it is checked by evaluation before it is returned.
pub(crate) fn search(
    store: &mut Store,
    formula: Formula,
    value: bool,
    algorithm: SatAlgorithm,
    budget: &mut Budget,
) -> Result<(Option<Valuation>, SolverTrace), SearchError> {
    let circuit = Circuit::new(store, &[formula])?;
    let goal = if value { formula } else { store.not(formula) };
    let (values, trace) = match algorithm {
        SatAlgorithm::Brute => {
            let (values, table) = brute::search(&circuit, |found| found == value, budget)?;
            (values, SolverTrace::Brute(table))
        }
        SatAlgorithm::Dpll => {
            let encoding = tseytin::transform(store, goal)?;
            let (model, run) = dpll::solve(store, encoding.result, budget)?;
            let values = model.map(|model| model.values(&circuit.inputs));
            (values, SolverTrace::Dpll(Some(encoding), run))
        }
        SatAlgorithm::Cdcl if budget.detail != TraceDetail::Off => {
            let (model, trace) = traced_cdcl(store, goal, budget)?;
            (model.map(|model| model.values(&circuit.inputs)), trace)
        }
        SatAlgorithm::Cdcl | SatAlgorithm::FirstModel => {
            let mut solver = match Cnf::new(store, goal) {
                Ok(cnf) => CdclSolver::of_cnf(&cnf, budget),
                Err(_) => CdclSolver::of_circuit(&circuit, value, budget),
            };
            let mut values = solver.solve(&[])?;
            if algorithm == SatAlgorithm::FirstModel
                && let Some(values) = &mut values
            {
                solver.minimize(values, 0..circuit.inputs.len())?;
            }
            (values, SolverTrace::None)
        }
    };
    let Some(values) = values else { return Ok((None, trace)) };
    if circuit.value(&values) != value {
        return Err(SearchError::BadModel);
    }
    Ok((Some(Valuation::new(&circuit.inputs, &values)), trace))
}

/// CDCL on clauses whose propositions all have names, so that a trace can show them.
fn traced_cdcl(
    store: &mut Store,
    mut goal: Formula,
    budget: &mut Budget,
) -> Result<(Option<Valuation>, SolverTrace), SearchError> {
    let mut encoding = None;
    if Cnf::new(store, goal).is_err() {
        let tseytin = tseytin::transform(store, goal)?;
        goal = tseytin.result;
        encoding = Some(tseytin);
    }
    let cnf = Cnf::new(store, goal)?;
    let mut solver = CdclSolver::of_cnf(&cnf, budget);
    let values = solver.solve(&[])?;
    let model = values.map(|values| Valuation::new(&cnf.propositions, &values));
    let run = solver.into_run(goal, cnf.propositions);
    Ok((model, SolverTrace::Cdcl(encoding, run)))
}
