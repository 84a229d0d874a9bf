//! Each way into the propositional algorithms refuses a first-order formula.

use crate::logic::ast::{Formula, Store};
use crate::logic::budget::{Budget, SearchError, TraceDetail};
use crate::logic::normal::clauses::Cnf;
use crate::logic::normal::tseytin;
use crate::logic::parse::LapReader;
use crate::logic::sat::brute::TruthTable;
use crate::logic::sat::{self, SatAlgorithm, dpll};
use crate::logic::semantics::circuit::Circuit;

/// The first two would be valid if a predicate or a quantified formula were an atom by its name.
const FORMULAS: [&str; 4] = ["P(a) ∨ ¬P(b)", "(∀x.P(x)) → (∀x.Q(x))", "p ∧ ¬(∃x.P(x))", "a = b"];

fn read(store: &mut Store, text: &str) -> Formula {
    LapReader::new(store, None).formula(text).expect(text)
}

fn assert_refuses<T>(entry: impl Fn(&mut Store, Formula, &mut Budget) -> Result<T, SearchError>) {
    for text in FORMULAS {
        for detail in [TraceDetail::Off, TraceDetail::Full] {
            let mut store = Store::default();
            let formula = read(&mut store, text);
            let result = entry(&mut store, formula, &mut Budget::new(1_000_000, detail));
            assert_eq!(result.err(), Some(SearchError::FirstOrder), "{text}");
        }
    }
}

#[test]
fn a_circuit_refuses() {
    assert_refuses(|store, formula, _| {
        let propositional = read(store, "q");
        Circuit::new(store, &[propositional, formula])
    });
}

#[test]
fn a_truth_table_refuses() {
    assert_refuses(|store, formula, budget| TruthTable::of(store, &[formula], budget));
}

#[test]
fn clauses_refuse() {
    assert_refuses(|store, formula, _| Cnf::new(store, formula));
}

#[test]
fn tseytin_refuses() {
    assert_refuses(|store, formula, _| tseytin::transform(store, formula));
}

#[test]
fn dpll_refuses() {
    assert_refuses(|store, formula, budget| dpll::solve(store, formula, budget));
}

#[test]
fn every_search_refuses() {
    use SatAlgorithm::{Brute, Cdcl, Dpll, FirstModel};
    for algorithm in [Brute, Dpll, Cdcl, FirstModel] {
        for value in [false, true] {
            assert_refuses(|store, formula, budget| {
                sat::search(store, formula, value, algorithm, budget)
            });
        }
    }
}
