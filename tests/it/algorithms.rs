//! The exact output of the algorithms, and what must hold of them on any formula.

use fastrand::Rng;

use crate::cases;
use crate::random::{Formula, PROPOSITIONS, Structure};

fn lap(words: &str, formulas: &[&str]) -> String {
    let inputs = formulas.iter().flat_map(|formula| ["-f", formula]);
    let arguments: Vec<&str> = words.split(' ').chain(inputs).collect();
    lap_doc::run(&arguments).unwrap_or_else(|e| panic!("{arguments:?}: {e:?}")).trim_end().into()
}

fn formulas(seed: u64) -> impl Iterator<Item = Formula> {
    let mut rng = Rng::with_seed(seed);
    (0..200).map(move |_| Formula::random(&mut rng, 3, false))
}

fn truth_table(formula: &Formula) -> Vec<bool> {
    Structure::rows().map(|row| row.satisfies(&[], formula)).collect()
}

/// The row of the truth table that a printed model stands for.
fn row(model: &str) -> usize {
    let names = model.trim_matches(['{', '}']).split(", ").filter(|name| !name.is_empty());
    names.map(|name| 1 << PROPOSITIONS.iter().position(|&known| known == name).unwrap()).sum()
}

fn is_literal(text: &str) -> bool {
    let atom = text.strip_prefix('¬').unwrap_or(text);
    ["⊤", "⊥"].contains(&atom) || !atom.is_empty() && atom.chars().all(char::is_alphanumeric)
}

/// Whether a printed formula is a chain of `outer` whose operands are chains of `inner`.
fn has_two_levels(text: &str, outer: char, inner: char) -> bool {
    let whole = !text.contains(outer);
    text.split(outer).all(|group| match group.strip_prefix('(').and_then(|g| g.strip_suffix(')')) {
        Some(bracketed) => bracketed.split(inner).all(is_literal),
        None => is_literal(group) || whole && group.split(inner).all(is_literal),
    })
}

#[test]
fn commands_print_exactly_this() {
    cases::run("commands", |line| {
        let parts = line.strip_prefix("lap ").unwrap().split('\'').enumerate();
        let words = parts.flat_map(|(index, part)| match index % 2 {
            0 => part.split_whitespace().collect(),
            _ => vec![part],
        });
        let first_input = line.split('\'').nth(1).unwrap();
        lap_doc::run(&words.collect::<Vec<_>>()).map_err(|e| cases::describe(first_input, &e))
    });
}

#[test]
fn normal_forms_are_equivalent_and_in_form() {
    for formula in formulas(1) {
        let text = formula.to_string();
        let forms = ["nnf", "cnf", "dnf"].map(|form| (form, lap(form, &[&text])));
        let [(_, nnf), (_, cnf), (_, dnf)] = &forms;
        let mut leaves = nnf.split(['∧', '∨']).map(|leaf| leaf.trim_matches(['(', ')']));
        assert!(leaves.all(is_literal), "{nnf}");
        assert!(has_two_levels(cnf, '∧', '∨'), "{cnf}");
        assert!(has_two_levels(dnf, '∨', '∧'), "{dnf}");
        for (form, result) in &forms {
            // The test of the solvers holds brute force to the truth table.
            assert_eq!(lap("equiv -alg brute", &[&text, result]), "true", "{form} of {text}");
        }
        assert_eq!(lap("nnf -v", &[&text]).lines().last(), Some(nnf.as_str()));
    }
}

#[test]
fn tseytin_gives_a_small_cnf_with_the_same_models() {
    for formula in formulas(2) {
        let text = formula.to_string();
        let cnf = lap("tseytin", &[&text]);
        assert!(has_two_levels(&cnf, '∧', '∨'), "{cnf}");
        assert!(cnf.matches('∧').count() <= 4 * 8, "{cnf}");
        assert_eq!(lap("dpll", &[&cnf]), truth_table(&formula).contains(&true).to_string());
        assert_eq!(lap("valid", &[&format!("({cnf}) -> {text}")]), "true", "{text}");
    }
}

#[test]
fn every_solver_agrees_with_the_truth_table() {
    for (a, b) in formulas(3).zip(formulas(4)) {
        let same = Formula::Binary('↔', a.clone().into(), b.clone().into());
        let texts = [a.to_string(), b.to_string()];
        let texts = texts.each_ref().map(String::as_str);
        let questions = [
            ("sat", &texts[..1], truth_table(&a), true, "unsat"),
            ("valid", &texts[..1], truth_table(&a), false, "valid"),
            ("equiv", &texts[..], truth_table(&same), false, "equivalent"),
        ];
        for (verb, inputs, table, sought, none) in questions {
            let exists = table.contains(&sought);
            assert_eq!(lap(verb, inputs), (exists == sought).to_string(), "{verb} {inputs:?}");
            let models = ["", " -alg brute", " -alg dpll", " -alg cdcl", " -alg cdcl -v"]
                .map(|options| lap(&format!("{verb} -model{options}"), inputs));
            assert_eq!(models[0], models[1], "{verb} {inputs:?}");
            for model in models.iter().map(|output| output.lines().last().unwrap()) {
                let right = if model == none { !exists } else { table[row(model)] == sought };
                assert!(right, "{verb} {inputs:?} gives {model}");
            }
        }
    }
}

/// Clauses this dense make DPLL back up and CDCL learn, which small formulas seldom do.
#[test]
fn the_solvers_agree_on_hard_clauses() {
    let (mut rng, mut satisfiable) = (Rng::with_seed(5), 0);
    for _ in 0..60 {
        let mut literal = || format!("{}v{}", if rng.bool() { "!" } else { "" }, rng.u8(..9));
        let clauses = (0..44).map(|_| format!("({}|{}|{})", literal(), literal(), literal()));
        let cnf = clauses.collect::<Vec<_>>().join("&");
        let first = lap("sat -model -alg brute", &[&cnf]);
        assert_eq!(lap("sat -model", &[&cnf]), first, "{cnf}");
        for solver in ["dpll", "sat -alg dpll", "sat -alg cdcl"] {
            assert_eq!(lap(solver, &[&cnf]), (first != "unsat").to_string(), "{solver} {cnf}");
        }
        satisfiable += usize::from(first != "unsat");
    }
    assert!((10..50).contains(&satisfiable));
}

#[test]
fn two_hundred_propositions_get_the_model_of_brute_force() {
    let pairs: Vec<_> = (0..100).map(|n| format!("(a{n} <-> !b{n})")).collect();
    let model: Vec<_> = (0..100).map(|n| format!("a{n}")).collect();
    assert_eq!(lap("sat -model", &[&pairs.join("&")]), format!("{{{}}}", model.join(", ")));
}
