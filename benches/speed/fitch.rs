//! Fitch proofs that are very long, very deep, or have very many premises.

use std::fmt::Write;
use std::path::Path;

use crate::measure::{LAP, median, once, succeeding, write};

pub fn run(folder: &Path) {
    let proofs = [("10,000 lines", long()), ("500 deep", deep()), ("5,000 premises", wide())];
    for (name, proof) in proofs {
        write(&folder.join("proof.lap"), proof);
        let line = [LAP, "check", "-system", "forallx", "proof.lap"];
        assert_eq!(once(folder, &line).1.stdout, b"true\n");
        println!(
            "lap check -system forallx, {name}: {:.0} ms",
            median(5, || succeeding(folder, &line))
        );
    }
}

/// Each four lines open a subproof, close it, and use it.
fn long() -> String {
    let mut proof = String::from("1 | ∀x F(x)  PR\n");
    for last in (1..10_000).step_by(4) {
        let [assumed, instance, conditional, result] = [1, 2, 3, 4].map(|offset| last + offset);
        writeln!(proof, "{assumed} | | ∀x F(x)  AS\n{instance} | | F(a)  ∀E {assumed}").unwrap();
        writeln!(proof, "{conditional} | ∀x F(x) → F(a)  →I {assumed}–{instance}").unwrap();
        writeln!(proof, "{result} | F(a)  →E {conditional}, 1").unwrap();
    }
    proof
}

fn deep() -> String {
    let mut proof = String::new();
    for depth in 1..=500 {
        writeln!(proof, "{}A{depth} :AS", " ".repeat(depth)).unwrap();
    }
    let mut formula = String::from("A500");
    for depth in (1..=500).rev() {
        formula = format!("(A{depth} -> {formula})");
        writeln!(proof, "{}{formula} :->I {depth}-{}", " ".repeat(depth - 1), 1000 - depth)
            .unwrap();
    }
    proof
}

fn wide() -> String {
    let premises = (1..=5_000).map(|number| format!("A{number} & B :PR\n"));
    let lines = (1..=5_000).map(|number| format!("A{number} :&E {number}\n"));
    premises.chain(lines).collect()
}
