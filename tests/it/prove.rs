//! `lap prove` finds a proof exactly when there is one, and `lap check` accepts what it prints.

use fastrand::Rng;

use crate::harness::{Project, assert_has, block};
use crate::random::{Formula, PROPOSITIONS, Structure};

/// The number of steps in the proof, which must be of the goal and have none to spare.
fn steps(goal: &str) -> usize {
    let found = lap_doc::run(&["prove", "-f", goal]).unwrap_or_else(|e| panic!("{goal}: {e:?}"));
    let proof = lap_doc::check(&found).unwrap_or_else(|e| panic!("{goal}\n{found}{e:?}"));
    assert_eq!(proof.warnings(), [], "{found}");
    lap_doc::render("exercise id=goal", &format!("{goal}\nsolution:\n{found}")).unwrap();
    found.lines().count()
}

#[test]
fn a_random_sequent_gets_a_proof_or_a_countermodel() {
    let (mut rng, mut proved) = (Rng::with_seed(9), 0);
    for _ in 0..600 {
        let context: Vec<_> =
            (0..rng.u8(..4)).map(|_| Formula::random(&mut rng, 3, false)).collect();
        let goal = Formula::random(&mut rng, 3, false);
        let written: Vec<_> = context.iter().map(Formula::to_string).collect();
        let sequent = format!("{} ⊢ {goal}", written.join(","));
        let rows: Vec<_> = Structure::rows().map(|row| row.satisfies(&context, &goal)).collect();
        if rows.contains(&false) {
            let model = lap_doc::run(&["prove", "-f", &sequent]).unwrap();
            assert!(model.starts_with('{'), "{sequent}: {model}");
            let bits = PROPOSITIONS.iter().enumerate().filter(|(_, name)| model.contains(*name));
            assert!(!rows[bits.map(|(bit, _)| 1 << bit).sum::<usize>()], "{sequent}: {model}");
        } else {
            proved += usize::from(steps(&sequent) > 1);
        }
    }
    assert!(proved > 150, "{proved}");
}

#[test]
fn the_first_seventeen_problems_of_pelletier_have_proofs_of_a_readable_length() {
    let lengths: Vec<_> = include_str!("../pelletier.txt").lines().map(steps).collect();
    assert_eq!(lengths.len(), 17);
    assert!(lengths.iter().all(|&length| length <= 200), "{lengths:?}");
}

#[test]
fn the_output_goes_through_a_pipe_and_is_drawn_in_a_block() {
    let project = Project::book(&[("a.md", &block("", "lap prove -f 'p|q |- q|p'\n"))]);
    assert_eq!(project.shell("lap prove -f '|- p|!p' | lap check -in").stdout, "true\n");
    assert_has(&project.build().read("book/a.html"), "lap-tree");
}
