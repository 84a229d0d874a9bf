//! Each rule as a textbook states it. Explanations, help and pages all print from here.

use unicode_width::UnicodeWidthStr;

use crate::logic::Rule;

/// A rule's figure and its meaning. In the sentences, mathematics stands between backticks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schema {
    /// The name in words.
    pub(crate) title: &'static str,
    pub(crate) premises: &'static [&'static str],
    pub(crate) conclusion: &'static str,
    pub(crate) conditions: &'static [&'static str],
    pub(crate) sentence: &'static str,
}

const T_IS_FREE: &str = "`t` is free for `x` in `φ`";
const Y_IS_FREE: &str = "`y` is a variable that is free for `x` in `φ`";

impl Rule {
    #[rustfmt::skip]
    pub(crate) fn schema(self) -> Schema {
        let (title, premises, conclusion, sentence): (_, &[_], _, _) = match self {
            Rule::Ax => ("axiom", &[], "Γ,A ⊢ A",
                "Whatever is assumed may be concluded."),
            Rule::AndIntro => ("and introduction", &["Γ ⊢ A", "Γ ⊢ B"], "Γ ⊢ A∧B",
                "To prove a conjunction, prove its left side and its right side."),
            Rule::AndElim1 => ("and elimination, left", &["Γ ⊢ A∧B"], "Γ ⊢ A",
                "A conjunction gives its left side."),
            Rule::AndElim2 => ("and elimination, right", &["Γ ⊢ A∧B"], "Γ ⊢ B",
                "A conjunction gives its right side."),
            Rule::OrIntro1 => ("or introduction, left", &["Γ ⊢ A"], "Γ ⊢ A∨B",
                "A disjunction follows from its left side; the right side may be anything."),
            Rule::OrIntro2 => ("or introduction, right", &["Γ ⊢ B"], "Γ ⊢ A∨B",
                "A disjunction follows from its right side; the left side may be anything."),
            Rule::OrElim => ("or elimination", &["Γ ⊢ A∨B", "Γ,A ⊢ C", "Γ,B ⊢ C"], "Γ ⊢ C",
                "What follows in both cases of a disjunction follows from the disjunction."),
            Rule::ImpliesIntro => ("implication introduction", &["Γ,A ⊢ B"], "Γ ⊢ A→B",
                "To prove an implication, assume its left side and prove its right side."),
            Rule::ImpliesElim => ("implication elimination", &["Γ ⊢ A", "Γ ⊢ A→B"], "Γ ⊢ B",
                "An implication whose left side is proved gives its right side."),
            Rule::NotIntro => ("negation introduction", &["Γ,A ⊢ ⊥"], "Γ ⊢ ¬A",
                "To refute a formula, assume it and reach `⊥`."),
            Rule::NotElim => ("negation elimination", &["Γ ⊢ A", "Γ ⊢ ¬A"], "Γ ⊢ B",
                "A formula and its negation together give anything."),
            Rule::Raa => ("proof by contradiction", &["Γ,¬A ⊢ ⊥"], "Γ ⊢ A",
                "To prove a formula, assume its negation and reach `⊥`."),
            Rule::ForallIntro => ("for-all introduction", &["Γ ⊢ φ[y/x]"], "Γ ⊢ ∀x.φ",
                "What holds of a variable about which nothing is assumed holds of everything."),
            Rule::ForallElim => ("for-all elimination", &["Γ ⊢ ∀x.φ"], "Γ ⊢ φ[t/x]",
                "What holds of everything holds of any term."),
            Rule::ExistsIntro => ("exists introduction", &["Γ ⊢ φ[t/x]"], "Γ ⊢ ∃x.φ",
                "What holds of a term holds of something."),
            Rule::ExistsElim => ("exists elimination", &["Γ ⊢ ∃x.φ", "Γ,φ[y/x] ⊢ θ"], "Γ ⊢ θ",
                "Give the thing that exists a new name, and prove something that does not use it."),
        };
        let conditions: &[_] = match self {
            Rule::ForallIntro => &[Y_IS_FREE, "`y` is not free in `Γ` or `∀x.φ`"],
            Rule::ForallElim | Rule::ExistsIntro => &[T_IS_FREE],
            Rule::ExistsElim => &[Y_IS_FREE, "`y` is not free in `Γ`, `φ` or `θ`"],
            _ => &[],
        };
        Schema { title, premises, conclusion, conditions, sentence }
    }

    /// The schema as lines of plain text, with its conditions and its sentence.
    pub(crate) fn describe(self) -> String {
        let schema = self.schema();
        let premises = schema.premises.join("    ");
        let width = premises.width().max(schema.conclusion.width());
        let centred = |line: &str| format!("    {}{line}", " ".repeat((width - line.width()) / 2));
        let mut lines = vec![format!("Rule {} ({}):", self.name(), schema.title)];
        lines.extend((!premises.is_empty()).then(|| centred(&premises)));
        lines.push(centred(&"─".repeat(width)));
        lines.push(centred(schema.conclusion));
        lines.extend(
            schema.conditions.iter().map(|condition| format!("Side condition: {condition}.")),
        );
        lines.push(schema.sentence.to_owned());
        lines.join("\n").replace('`', "")
    }
}
