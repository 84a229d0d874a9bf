//! The search against brute force, and on arguments whose countermodels are known.

use fastrand::Rng;

use super::find_structure;
use crate::logic::ast::{Formula, Notation, Store};
use crate::logic::budget::{Budget, SearchError, TraceDetail};
use crate::logic::parse::LapReader;
use crate::logic::semantics::{Structure, evaluate, read_structure};

fn budget() -> Budget {
    Budget::new(1_000_000, TraceDetail::Off)
}

fn read(store: &mut Store, text: &str) -> Formula {
    LapReader::new(store, None).formula(text).expect(text)
}

fn search(text: &str, size: usize) -> Result<Option<String>, SearchError> {
    let mut store = Store::default();
    let formula = read(&mut store, text);
    let found = find_structure(&store, &[formula], size, &mut budget())?;
    Ok(found.map(|structure| structure.show_on_one_line()))
}

fn random_term(rng: &mut Rng) -> String {
    match rng.u8(..4) {
        0 => format!("f({})", random_term(rng)),
        1 => "y".to_owned(),
        _ => "x".to_owned(),
    }
}

fn random_formula(rng: &mut Rng, depth: usize) -> String {
    if depth == 0 {
        return match rng.u8(..5) {
            0 => "q".to_owned(),
            1 | 2 => format!("R({},{})", random_term(rng), random_term(rng)),
            _ => format!("({} = {})", random_term(rng), random_term(rng)),
        };
    }
    let first = random_formula(rng, depth - 1);
    if rng.bool() {
        return format!("({}{first})", ["¬", "∀x.", "∀y.", "∃x.", "¬∃y."][rng.usize(..5)]);
    }
    let connective = ["∧", "∧ ¬", "∨", "→", "↔"][rng.usize(..5)];
    format!("({first} {connective} {})", random_formula(rng, depth - 1))
}

/// Every structure of one or two elements for the symbols of the random formulas.
fn all_structures(size: usize) -> Vec<Structure> {
    let mut texts = Vec::new();
    if size == 1 {
        for relation in ["", "(0,0)"] {
            texts.push(format!("domain = {{0}}; x = 0; y = 0; f = {{0->0}}; R = {{{relation}}}"));
        }
    } else {
        for number in 0..256 {
            let [x, y, f0, f1] = [4, 5, 6, 7].map(|place| number >> place & 1);
            let places = (0..4).filter(|place| number >> place & 1 == 1);
            let pairs: String =
                places.map(|place| format!("({},{}),", place / 2, place % 2)).collect();
            texts.push(format!(
                "domain={{0,1}}; x={x}; y={y}; f={{0->{f0},1->{f1}}}; R={{{pairs}}}"
            ));
        }
    }
    let mut structures = Vec::new();
    for text in texts {
        for truth in [false, true] {
            let text = format!("{text}; q = {truth}");
            structures.push(read_structure(&text, &Notation::default()).expect(&text).structure);
        }
    }
    structures
}

#[test]
fn the_search_agrees_with_brute_force_and_its_structures_read_back() {
    let mut rng = Rng::with_seed(15);
    for size in [1, 2] {
        let structures = all_structures(size);
        let mut satisfiable = 0;
        for _ in 0..100 {
            let text =
                format!("{} ∧ ¬{}", random_formula(&mut rng, 3), random_formula(&mut rng, 2));
            let mut store = Store::default();
            let formula = read(&mut store, &text);
            let has_model = structures
                .iter()
                .any(|structure| evaluate(&store, structure, formula, &mut budget()).unwrap());
            let found = find_structure(&store, &[formula], size, &mut budget()).expect(&text);
            assert_eq!(found.is_some(), has_model, "{text}");
            let Some(found) = found else { continue };
            satisfiable += 1;
            for printed in [found.show(), found.show_on_one_line()] {
                let again = read_structure(&printed, store.notation()).expect(&printed).structure;
                assert_eq!(again.show(), found.show());
                assert_eq!(evaluate(&store, &again, formula, &mut budget()), Ok(true));
            }
        }
        assert!((10..100).contains(&satisfiable), "{satisfiable}");
    }
}

#[test]
fn relations_are_as_small_as_they_can_be() {
    let text = "(∀x.∃y.L(x,y)) ∧ ¬(∃y.∀x.L(x,y))";
    assert_eq!(search(text, 1), Ok(None));
    assert_eq!(search(text, 2).unwrap().unwrap(), "domain = {0, 1}; L = {(0, 1), (1, 0)}");
}

#[test]
fn constants_take_the_first_elements() {
    let found = search("a ≠ b ∧ b ≠ c ∧ a ≠ c", 3).unwrap().unwrap();
    assert_eq!(found, "domain = {0, 1, 2}; a = 0; b = 1; c = 2");
}

#[test]
fn nested_terms_are_cheap_and_large_tables_are_paid_for() {
    let nested = format!("∀x.{}x{} ≠ x", "f(".repeat(50), ")".repeat(50));
    assert!(search(&nested, 3).unwrap().is_some());
    let wide = format!("P({}a)", "a,".repeat(60));
    assert_eq!(search(&wide, 2), Err(SearchError::OutOfBudget(1_000_000)));
}

#[test]
fn a_long_chain_does_not_overflow_the_stack() {
    let mut store = Store::default();
    let formula = read(&mut store, &format!("∀x.({}P(x))", "P(x) ∧ ".repeat(30_000)));
    let mut budget = Budget::new(100_000_000, TraceDetail::Off);
    let found = find_structure(&store, &[formula], 1, &mut budget).unwrap().unwrap();
    assert_eq!(found.show_on_one_line(), "domain = {0}; P = {0}");
}
