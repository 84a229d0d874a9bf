//! Satisfiability. Validity and equivalence are the same search, for a model that makes a formula
//! false.

pub(crate) mod brute;
pub(crate) mod cdcl;
pub(crate) mod clauses;
pub(crate) mod dpll;
mod remaining;

use rustc_hash::FxHashSet;

use self::clauses::Cnf;
use super::ast::{Formula, Name, Store};
use super::budget::{Budget, SearchError, TraceDetail};
use super::normal::tseytin;
use super::normal::tseytin::Tseytin;
use super::semantics::circuit::Circuit;

/// The true propositions of an assignment, in order of first appearance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Valuation(pub(crate) Vec<Name>);

impl Valuation {
    pub(crate) fn new(propositions: &[Name], values: &[bool]) -> Valuation {
        Valuation(
            propositions.iter().zip(values).filter(|(_, value)| **value).map(|(&p, _)| p).collect(),
        )
    }

    /// The value of each of these propositions.
    pub(crate) fn values(&self, propositions: &[Name]) -> Vec<bool> {
        let true_ones: FxHashSet<Name> = self.0.iter().copied().collect();
        propositions.iter().map(|name| true_ones.contains(name)).collect()
    }

    /// `{p, q}`.
    pub(crate) fn show(&self, store: &Store) -> String {
        let names: Vec<&str> = self.0.iter().map(|&name| store.text(name)).collect();
        format!("{{{}}}", names.join(", "))
    }
}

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
    effort: &mut Budget,
) -> Result<(Option<Valuation>, SolverTrace), SearchError> {
    let circuit = Circuit::new(store, &[formula]);
    let goal = if value { formula } else { store.not(formula) };
    let (values, work) = match algorithm {
        SatAlgorithm::Brute => {
            let (values, table) = brute::search(&circuit, |found| found == value, effort)?;
            (values, SolverTrace::Brute(table))
        }
        SatAlgorithm::Dpll => {
            let encoding = tseytin::transform(store, goal);
            let (model, run) = dpll::solve(store, encoding.result, effort)?;
            (
                model.map(|model| model.values(&circuit.inputs)),
                SolverTrace::Dpll(Some(encoding), run),
            )
        }
        SatAlgorithm::Cdcl if effort.detail != TraceDetail::Off => {
            let encoding = Cnf::new(store, goal).is_err().then(|| tseytin::transform(store, goal));
            let goal = encoding.as_ref().map_or(goal, |encoding| encoding.result);
            let cnf = Cnf::new(store, goal)?;
            let mut solver = cdcl::CdclSolver::of_cnf(&cnf, effort);
            let model = solver.solve(&[])?.map(|values| Valuation::new(&cnf.propositions, &values));
            let work = SolverTrace::Cdcl(encoding, solver.into_run(goal, cnf.propositions));
            (model.map(|model| model.values(&circuit.inputs)), work)
        }
        SatAlgorithm::Cdcl | SatAlgorithm::FirstModel => {
            let mut solver = match Cnf::new(store, goal) {
                Ok(cnf) => cdcl::CdclSolver::of_cnf(&cnf, effort),
                Err(_) => cdcl::CdclSolver::of_circuit(&circuit, value, effort),
            };
            let mut values = solver.solve(&[])?;
            if let (Some(values), SatAlgorithm::FirstModel) = (&mut values, algorithm) {
                solver.minimize(values, 0..circuit.inputs.len())?;
            }
            (values, SolverTrace::None)
        }
    };
    match values {
        Some(values) if circuit.value(&values) != value => Err(SearchError::BadModel),
        _ => Ok((values.map(|values| Valuation::new(&circuit.inputs, &values)), work)),
    }
}
