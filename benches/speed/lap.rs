//! The `lap` program: its start, its solver beside minisat, and DPLL on a long input.

use std::fs;
use std::path::Path;

use crate::measure::{LAP, installed, median, once, succeeding};

pub fn run(folder: &Path) {
    let pair = |n: usize| {
        format!("{}. p->q,r |- r&r (I&){n},{n}.\n{}. p->q,r |- r (E&1){0}.\n", n + 1, n + 2)
    };
    let steps: String = (0..7).map(|n| pair(2 * n + 1)).collect();
    fs::write(folder.join("proof.lap"), format!("1. p->q,r |- r (Ax).\n{steps}")).unwrap();
    assert_eq!(once(folder, &[LAP, "check", "proof.lap"]).1.stdout, b"true\n");
    let check = median(501, || succeeding(folder, &[LAP, "check", "proof.lap"]));
    println!("lap check, 15 steps: {check:.2} ms");

    let prove = |goal| succeeding(folder, &[LAP, "prove", "-f", goal]);
    let all = median(11, || include_str!("../../tests/pelletier.txt").lines().map(prove).sum());
    println!("lap prove, Pelletier's problems 1 to 17 together: {all:.0} ms");

    for count in [25_000, 50_000, 100_000] {
        let literals: Vec<_> = (0..count).map(|n| format!("{}x{n}", ["", "!"][n % 2])).collect();
        fs::write(folder.join("chain"), literals.join(" & ")).unwrap();
        let pipe = ["sh", "-c", "\"$0\" tseytin chain | \"$0\" dpll -in", LAP];
        let time = median(3, || succeeding(folder, &pipe));
        println!("lap tseytin | lap dpll -in, {count} literals: {time:.0} ms");
    }
    if installed("minisat") {
        solvers(folder);
    }
}

fn solvers(folder: &Path) {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut ours = 0.0;
    let mut theirs = 0.0;
    for _ in 0..30 {
        let clause = |_| {
            let variables = rng.choose_multiple(1..=200, 3);
            let signed = variables.iter().map(|v| format!("{}{v} ", ["", "-"][rng.usize(..2)]));
            signed.collect::<String>() + "0\n"
        };
        let clauses: String = (0..852).map(clause).collect();
        fs::write(folder.join("a.cnf"), format!("p cnf 200 852\n{clauses}")).unwrap();
        let lap = once(folder, &[LAP, "sat", "a.cnf"]);
        let minisat = once(folder, &["minisat", "a.cnf"]);
        let verdict = format!("{}\n", minisat.1.status.code() == Some(10));
        assert_eq!(lap.1.stdout, verdict.as_bytes());
        (ours, theirs) = (ours + lap.0, theirs + minisat.0);
    }
    let ratio = ours / theirs;
    println!(
        "30 random 3-SAT problems: lap {ours:.0} ms, minisat {theirs:.0} ms, ratio {ratio:.2}"
    );
}
