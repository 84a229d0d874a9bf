//! `lap fmt`, `lap prove -system`, and the views of a Fitch proof.

use fastrand::Rng;

use crate::random::Formula;

const SYSTEMS: [&str; 5] = ["lap", "fitch", "forallx", "lpl", "huth-ryan"];

fn lap(arguments: &[&str]) -> String {
    lap_doc::run(arguments).unwrap_or_else(|errors| panic!("{arguments:?}: {errors:?}"))
}

fn translate(from: &str, to: &str, proof: &str) -> String {
    let written = lap(&["fmt", "-system", from, "-to", to, "-f", proof]);
    assert_eq!(
        lap(&["check", "-lang", "fol", "-system", to, "-f", &written]),
        "true\n",
        "{written}"
    );
    written
}

fn through_every_system(from: &str, proof: &str) {
    for to in SYSTEMS {
        let tidy = lap(&["fmt", "-system", to, "-f", &translate(from, to, proof)]);
        assert_eq!(lap(&["fmt", "-system", to, "-f", &tidy]), tidy);
        assert_eq!(lap(&["check", "-lang", "fol", "-system", to, "-f", &tidy]), "true\n");
    }
}

#[test]
fn random_valid_sequents_are_proved_in_every_system() {
    let mut rng = Rng::with_seed(14);
    let mut proved = 0;
    while proved < 15 {
        let premise = Formula::random(&mut rng, 2, false);
        let conclusion = Formula::random(&mut rng, 2, false);
        let proof = lap(&["prove", "-f", &format!("{premise} |- {conclusion}")]);
        if proof.starts_with('{') {
            continue;
        }
        proved += 1;
        let sequent = format!("({premise}) |- ({conclusion})");
        for system in &SYSTEMS[1..] {
            let sequent = if *system == "forallx" {
                sequent.to_uppercase().replace("TRUE", "⊤").replace("FALSE", "⊥")
            } else {
                sequent.clone()
            };
            through_every_system(system, &lap(&["prove", "-system", system, "-f", &sequent]));
        }
    }
}

#[test]
fn quantifiers_get_each_book_s_boxes_and_names() {
    let proof = "const c;
        1. ∃x.∀y.Likes(x,y), ∀y.Likes(z,y) ⊢ ∀y.Likes(z,y) (Ax).
        2. ∃x.∀y.Likes(x,y), ∀y.Likes(z,y) ⊢ Likes(z,w) (E∀)1.
        3. ∃x.∀y.Likes(x,y), ∀y.Likes(z,y) ⊢ ∃x.Likes(x,w) (I∃)2.
        4. ∃x.∀y.Likes(x,y) ⊢ ∃x.∀y.Likes(x,y) (Ax).
        5. ∃x.∀y.Likes(x,y) ⊢ ∃x.Likes(x,w) (E∃)4,3.
        6. ∃x.∀y.Likes(x,y) ⊢ ∀y.∃x.Likes(x,y) (I∀)5.
        7. ∃x.∀y.Likes(x,y) ⊢ c=c (I=).
        8. ∃x.∀y.Likes(x,y) ⊢ c=c ∧ ∀y.∃x.Likes(x,y) (I∧)7,6.";
    for system in SYSTEMS {
        through_every_system(system, &translate("lap", system, proof));
    }
    assert!(translate("lap", "forallx", proof).starts_with("# Here Likes is written L.\n"));
    assert!(translate("lap", "huth-ryan", proof).contains("[x₁] ∀y Likes(x₁,y)"));
}

#[test]
fn a_biconditional_is_no_conjunction() {
    let proof = lap(&["prove", "-system", "forallx", "-f", "A <-> B |- B <-> A"]);
    assert!(proof.contains("↔I") && proof.contains("↔E") && !proof.contains(['∧', '→']), "{proof}");
    for sequent in ["(A<->B) | C |- ((A->B)&(B->A)) | C", "~((A->B)&(B->A)) -> C |- ~(A<->B) -> C"]
    {
        through_every_system("forallx", &lap(&["prove", "-system", "forallx", "-f", sequent]));
    }
}

#[test]
fn a_step_that_replaces_terms_and_unfolds_a_biconditional_becomes_several_lines() {
    let folded = "(F(x)↔G(x))";
    let unfolded = "((F(x)→G(x))∧(G(x)→F(x)))";
    for (from, to) in [(folded, unfolded), (unfolded, folded)] {
        let from_a = from.replace('x', "a");
        let from_y = from.replace('x', "y");
        let to_a = to.replace('x', "a");
        let to_b = to.replace('x', "b");
        let proofs = [
            format!("1. ∀x.{from} ⊢ ∀x.{from} (Ax). 2. ∀x.{from} ⊢ {to_a} (E∀)1."),
            format!("1. {from_a} ⊢ {from_a} (Ax). 2. {from_a} ⊢ ∃x.{to} (I∃)1."),
            format!(
                "let Γ = ∀y.P(y)∧{from_y};
                1. Γ ⊢ ∀y.P(y)∧{from_y} (Ax). 2. Γ ⊢ P(a)∧{from_a} (E∀)1.
                3. Γ ⊢ {from_a} (E∧2)2. 4. Γ ⊢ ∀x.{to} (I∀)3."
            ),
            format!(
                "let Γ = ∃x.{from};
                1. Γ ⊢ ∃x.{from} (Ax). 2. Γ, {to_a} ⊢ {to_a} (Ax).
                3. Γ, {to_a} ⊢ F(a)→G(a) (E∧1)2. 4. Γ, {to_a} ⊢ ∃y.F(y)→G(y) (I∃)3.
                5. Γ ⊢ ∃y.F(y)→G(y) (E∃)1,4."
            ),
            format!(
                "let Γ = a=b, {from_a};
                1. Γ ⊢ a=b (Ax). 2. Γ ⊢ {from_a} (Ax). 3. Γ ⊢ {to_b} (E=)1,2."
            ),
        ];
        for proof in proofs {
            // Each translation is read back and checked.
            translate("lap", "forallx", &proof);
            translate("lap", "lpl", &proof);
        }
    }
}

#[test]
fn an_indirect_proof_uses_only_basic_rules() {
    let proof = lap(&["prove", "-system", "huth-ryan", "-f", "q |- p | ~p"]);
    assert!(proof.starts_with(" 1 │ q") && proof.contains("¬¬e"), "{proof}");
    assert!(!proof.contains("PBC") && !proof.contains("LEM"), "{proof}");
}

#[test]
fn a_shared_rule_keeps_the_author_s_line() {
    let written = translate("forallx", "huth-ryan", "A -> B :PR\n~B :PR\n~A :MT 1, 2");
    assert_eq!(written, "1 | A → B   premise\n2 | ¬B      premise\n3 | ¬A      MT 1, 2\n");
}

#[test]
fn a_wrong_proof_is_tidied_but_not_translated() {
    let proof =
        "# Wrong.\n10 | A :PR # given\n20 | | B :AS\n30 | | B :R 10\n40 | B -> B :->I 20-30\n";
    let tidy = lap(&["fmt", "-system", "forallx", "-f", proof]);
    assert_eq!(
        tidy,
        "# Wrong.\n1 | A       PR  # given\n2 | | B     AS\n3 | | B     R 1\n4 | B → B   →I 2–3\n"
    );
    let verdict = lap(&["check", "-v", "-system", "forallx", "-f", &tidy]);
    assert!(verdict.starts_with("false\nMistake on line 3"), "{verdict}");
    let errors =
        lap_doc::run(&["fmt", "-system", "forallx", "-to", "lpl", "-f", proof]).unwrap_err();
    assert_eq!(errors[0].step(), Some(30));
}

#[test]
fn formatting_does_not_mend_a_premise_in_a_subproof() {
    let proof = "1 | A PR\n2 | | B PR\n3 | A R 1";
    let errors = lap_doc::run(&["fmt", "-system", "forallx", "-f", proof]).unwrap_err();
    assert_eq!(errors[0].message(), "the premise on line 2 is inside a subproof");
}

#[test]
fn renumbering_gives_no_line_to_a_citation_that_has_none() {
    let tidy = lap(&["fmt", "-system", "forallx", "-f", "5 | A PR\n6 | A R 1"]);
    assert_eq!(tidy, "5 | A   PR\n6 | A   R 1\n");
}

#[test]
fn boxes_and_trees_come_out_as_latex() {
    let boxes = lap(&["prove", "-latex", "-system", "huth-ryan", "-f", "p12 -> p12"]);
    assert!(boxes.starts_with("\\begin{logicproof}{1}\n\\begin{subproof}\np_{12} &"), "{boxes}");
    let tree = lap(&["prove", "-latex", "-view", "tree", "-system", "lpl", "-f", "P -> P"]);
    assert!(tree.contains("\\AxiomC{$[P]^{1}$}"), "{tree}");
}

#[test]
fn a_block_fails_when_its_check_of_a_fitch_proof_answers_false() {
    let command = "> lap check -system forallx -f 'A =I'";
    let errors = lap_doc::render("", command).unwrap_err();
    assert!(format!("{errors:?}").contains("`lap check` answers `false`"), "{errors:?}");
    assert!(lap_doc::render("", &format!("{command}\nfalse")).is_ok());
}

#[test]
fn citations_count_the_empty_row_where_two_boxes_end_together() {
    let proof = "p premise\n  q assumption\n    r assumption\np copy 1\np & p &i 4, 4";
    let boxes = lap(&["check", "-latex", "-system", "huth-ryan", "-f", proof]);
    assert!(boxes.contains("\\end{subproof}\n&\n\\end{subproof}\n"), "{boxes}");
    assert!(boxes.contains("i}$ 5, 5"), "{boxes}");
}
