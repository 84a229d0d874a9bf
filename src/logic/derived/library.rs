//! The templates of the built-in rules. The premises are the conclusion's assumptions, in order.

use crate::logic::notation::DerivedRule;

/// Each form of the rule. Weakening has none.
pub(super) fn sources(rule: DerivedRule) -> &'static [&'static str] {
    match rule {
        DerivedRule::ModusTollens => &["let G = A→B, ¬B;
            1. G, A ⊢ A (Ax).  2. G, A ⊢ A→B (Ax).  3. G, A ⊢ B (E→) 1,2.
            4. G, A ⊢ ¬B (Ax).  5. G, A ⊢ ⊥ (E¬) 3,4.  6. G ⊢ ¬A (I¬) 5."],
        DerivedRule::DoubleNegationElim => &["
            1. ¬¬A, ¬A ⊢ ¬A (Ax).  2. ¬¬A, ¬A ⊢ ¬¬A (Ax).  3. ¬¬A, ¬A ⊢ ⊥ (E¬) 1,2.
            4. ¬¬A ⊢ A (RAA) 3."],
        DerivedRule::DoubleNegationIntro => &["
            1. A, ¬A ⊢ A (Ax).  2. A, ¬A ⊢ ¬A (Ax).  3. A, ¬A ⊢ ⊥ (E¬) 1,2.  4. A ⊢ ¬¬A (I¬) 3."],
        DerivedRule::ExcludedMiddle => &["let G = ¬(A∨¬A);
            1. G, A ⊢ A (Ax).  2. G, A ⊢ A∨¬A (I∨1) 1.  3. G, A ⊢ ¬(A∨¬A) (Ax).
            4. G, A ⊢ ⊥ (E¬) 2,3.  5. G ⊢ ¬A (I¬) 4.  6. G ⊢ A∨¬A (I∨2) 5.
            7. G ⊢ ¬(A∨¬A) (Ax).  8. G ⊢ ⊥ (E¬) 6,7.  9. ⊢ A∨¬A (RAA) 8."],
        DerivedRule::Explosion => &["1. ⊥ ⊢ ⊥ (Ax).  2. ⊥ ⊢ ¬⊥ (I¬) 1.  3. ⊥ ⊢ A (E¬) 1,2."],
        DerivedRule::Syllogism => &[
            "let G = A∨B, ¬A;
            1. G ⊢ A∨B (Ax).  2. G, A ⊢ A (Ax).  3. G, A ⊢ ¬A (Ax).  4. G, A ⊢ B (E¬) 2,3.
            5. G, B ⊢ B (Ax).  6. G ⊢ B (E∨) 1,4,5.",
            "let G = A∨B, ¬B;
            1. G ⊢ A∨B (Ax).  2. G, A ⊢ A (Ax).  3. G, B ⊢ B (Ax).  4. G, B ⊢ ¬B (Ax).
            5. G, B ⊢ A (E¬) 3,4.  6. G ⊢ A (E∨) 1,2,5.",
        ],
        DerivedRule::IffIntro => &["let G = A→B, B→A;
            1. G ⊢ A→B (Ax).  2. G ⊢ B→A (Ax).  3. G ⊢ A↔B (I∧) 1,2."],
        DerivedRule::IffElim => &[
            "let G = A, A↔B;
            1. G ⊢ A (Ax).  2. G ⊢ A↔B (Ax).  3. G ⊢ A→B (E∧1) 2.  4. G ⊢ B (E→) 1,3.",
            "let G = B, A↔B;
            1. G ⊢ B (Ax).  2. G ⊢ A↔B (Ax).  3. G ⊢ B→A (E∧2) 2.  4. G ⊢ A (E→) 1,3.",
            "let G = A↔B, A;
            1. G ⊢ A (Ax).  2. G ⊢ A↔B (Ax).  3. G ⊢ A→B (E∧1) 2.  4. G ⊢ B (E→) 1,3.",
            "let G = A↔B, B;
            1. G ⊢ B (Ax).  2. G ⊢ A↔B (Ax).  3. G ⊢ B→A (E∧2) 2.  4. G ⊢ A (E→) 1,3.",
            "1. A↔B ⊢ A↔B (Ax).  2. A↔B ⊢ A→B (E∧1) 1.",
            "1. A↔B ⊢ A↔B (Ax).  2. A↔B ⊢ B→A (E∧2) 1.",
        ],
        DerivedRule::Weakening => &[],
    }
}
