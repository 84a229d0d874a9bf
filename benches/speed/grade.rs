//! `lap-doc grade` on a class of 500, with 20 answers each.

use std::path::Path;

use crate::course::derivation;
use crate::measure::{LAP_DOC, median, once, succeeding, write};

pub fn run(folder: &Path) {
    let mut rng = fastrand::Rng::with_seed(5);
    let solutions: Vec<String> = (0..20).map(|_| derivation(&mut rng)).collect();
    let exercise = |(n, text)| format!("```lap exercise id=ex{n}\n{text}```\n\n");
    write(
        &folder.join("content/a.md"),
        solutions.iter().enumerate().map(exercise).collect::<String>(),
    );
    let mut right = 0;
    for student in 0..500 {
        for (n, solution) in solutions.iter().enumerate() {
            // One answer in five has a wrong rule, and so needs an explanation.
            let slips = rng.usize(..5) == 0;
            right += usize::from(!slips);
            let answer =
                if slips { solution.replacen("(Ax)", "(RAA)", 1) } else { solution.clone() };
            write(&folder.join(format!("class/s{student}/answers/ex{n}.lap")), answer);
        }
    }
    let line = [LAP_DOC, "grade", "class", "--format", "json"];
    let report = String::from_utf8(once(folder, &line).1.stdout).unwrap();
    assert_eq!(report.matches("\"status\": \"correct\"").count(), right);
    println!("500 students, 20 answers each: {:.0} ms", median(9, || succeeding(folder, &line)));
}
