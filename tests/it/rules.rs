//! The kernel's rules: right uses, and each way of being wrong.

use crate::cases;

#[test]
fn each_use_of_a_rule_gets_its_verdict() {
    cases::run("rules", cases::derivation);
}

#[test]
fn an_explanation_has_the_sequents_the_schema_and_a_hint() {
    let errors = lap_doc::check("1. p |- p (Ax).\n2. p |- q|p (I|1)1.").unwrap_err();
    let expected = "\
step 2 breaks rule I∨1: the premise (step 1) must prove `q`, the left side of the disjunction, not `p`
Premise 1  : p ⊢ p
Conclusion : p ⊢ q∨p
Rule I∨1 (or introduction, left):
     Γ ⊢ A
    ───────
    Γ ⊢ A∨B
A disjunction follows from its left side; the right side may be anything.
hint: the step is right by rule I∨2: `(I∨2)1`";
    assert_eq!(errors[0].to_string(), expected);
}

/// Unfolded, these formulas have 2²⁰⁰ atoms, so a checker that unfolds them never ends.
#[test]
fn nested_biconditionals_are_not_unfolded() {
    let chain = |term: &str| vec![format!("P({term})"); 200].join("↔");
    let (all, one) = (format!("∀x.({})", chain("x")), chain("y"));
    let text = format!("1. {all} ⊢ {all} (Ax). 2. {all} ⊢ {one} (E∀)1. 3. {all} ⊢ ∀y.{one} (I∀)2.");
    assert_eq!(lap_doc::check(&text).unwrap().conclusion(), format!("{all} ⊢ ∀y.({one})"));
}
