//! The first-order prover beside the E prover, whose verdicts must agree with ours.
//!
//! `PROBLEMS` names files of further problems, with `:` between them. Each line that does not start
//! with `#` has a name, a tab, and a formula or a sequent.

mod formula;

use std::path::Path;

use fastrand::Rng;

use self::formula::Formula;
use crate::measure::{LAP, installed, once, write};

/// Each has models, but no finite one.
const INFINITE: [&str; 3] = [
    "(∀x.∃y.L(x,y)) ∧ (∀x.¬L(x,x)) ∧ (∀x.∀y.∀z.L(x,y) ∧ L(y,z) → L(x,z))",
    "(∀x.¬s(x) = o) ∧ (∀x.∀y.s(x) = s(y) → x = y)",
    "(∀x.∀y.∀z.∀w.p(x,y) = p(z,w) → x = z ∧ y = w) ∧ ¬a = b",
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Answer {
    Proved,
    Refuted,
    Unknown,
}

/// The answers of one prover to a set of problems.
#[derive(Default)]
struct Tally {
    proved: usize,
    refuted: usize,
    unknown: Vec<String>,
    /// The milliseconds of the slowest problem that was settled.
    slowest: f64,
}

impl Tally {
    fn add(&mut self, name: &str, answer: Answer, time: f64) {
        match answer {
            Answer::Proved => self.proved += 1,
            Answer::Refuted => self.refuted += 1,
            Answer::Unknown => return self.unknown.push(name.to_owned()),
        }
        self.slowest = self.slowest.max(time);
    }

    fn print(&self, prover: &str) {
        let Tally { proved, refuted, unknown, slowest } = self;
        println!(
            "  {prover}: {proved} proved, {refuted} refuted, slowest {slowest:.0} ms, unknown {unknown:?}"
        );
    }
}

pub fn run(folder: &Path) {
    for formula in INFINITE {
        let limited = "ulimit -v 1048576; \"$0\" sat -lang fol -f \"$1\"";
        let (time, output) = once(folder, &["sh", "-c", limited, LAP, formula]);
        assert_eq!(output.status.code(), Some(5), "{formula}");
        println!("lap sat under 1 GiB, only infinite models: Unknown in {time:.0} ms");
    }
    compare(folder, "random sequents", &random_problems());
    for file in std::env::var("PROBLEMS").unwrap_or_default().split_terminator(':') {
        let mut problems = Vec::new();
        for line in std::fs::read_to_string(file).unwrap().lines() {
            if let Some((name, text)) = line.split_once('\t').filter(|_| !line.starts_with('#')) {
                problems.push((name.to_owned(), text.to_owned()));
            }
        }
        compare(folder, file, &problems);
    }
}

fn random_problems() -> Vec<(String, String)> {
    let mut rng = Rng::with_seed(1);
    let mut names = vec!["a".to_owned()];
    let mut problems = Vec::new();
    for number in 0..500 {
        let [first, second, third, last] =
            [3, 3, 2, 2].map(|depth| Formula::random(&mut rng, depth, &mut names).lap());
        problems.push((number.to_string(), format!("{first}, {second}, {third} ⊢ {last}")));
    }
    problems
}

fn compare(folder: &Path, title: &str, problems: &[(String, String)]) {
    let has_peer = installed("eprover");
    let mut tallies: [Tally; 3] = Default::default();
    for (name, text) in problems {
        let formula = Formula::read(text);
        let mut results = vec![ours(folder, text), ours(folder, &formula.disguised().lap())];
        if has_peer {
            results.push(peer(folder, &formula));
        }
        let is_proved = results.iter().any(|(answer, _)| *answer == Answer::Proved);
        let is_refuted = results.iter().any(|(answer, _)| *answer == Answer::Refuted);
        assert!(!(is_proved && is_refuted), "{text}: {results:?}");
        for (tally, (answer, time)) in tallies.iter_mut().zip(results) {
            tally.add(name, answer, time);
        }
    }
    println!("{title}, {} problems", problems.len());
    tallies[0].print("lap valid");
    tallies[1].print("lap valid, renamed and swapped");
    if has_peer {
        tallies[2].print("eprover --auto, 10 s");
    }
}

fn ours(folder: &Path, text: &str) -> (Answer, f64) {
    let (time, output) = once(folder, &[LAP, "valid", "-lang", "fol", "-f", text]);
    match &output.stdout[..] {
        b"true\n" => (Answer::Proved, time),
        b"false\n" => (Answer::Refuted, time),
        _ => {
            assert_eq!(output.status.code(), Some(5), "{text}: {output:?}");
            (Answer::Unknown, time)
        }
    }
}

fn peer(folder: &Path, formula: &Formula) -> (Answer, f64) {
    write(&folder.join("problem.p"), format!("fof(goal, conjecture, {}).\n", formula.tptp(&[])));
    let (time, output) = once(folder, &["eprover", "--auto", "-s", "--cpu-limit=10", "problem.p"]);
    let report = String::from_utf8_lossy(&output.stdout);
    if report.contains("status Theorem") || report.contains("status ContradictoryAxioms") {
        (Answer::Proved, time)
    } else if report.contains("status CounterSatisfiable") {
        (Answer::Refuted, time)
    } else {
        assert!(report.contains("ResourceOut") || report.contains("GaveUp"), "{output:?}");
        (Answer::Unknown, time)
    }
}
