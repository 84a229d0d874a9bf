//! The lines that a proof starts with.

use crate::exercise::posed_exercise::Exercise;
use crate::logic::ast::Sequent;
use crate::logic::kernel::Rule;
use crate::logic::notation::{Print, RuleForm};
use crate::logic::translate::{BarStyle, ListedLine, ProofListing, label, spaced};

/// Each step of a derivation repeats every premise, so more would swamp the page.
const MOST_PREMISES: usize = 20;

/// A line for each premise, unless there are none or too many, or they might be a whole proof already.
pub(super) fn written(exercise: &Exercise) -> Option<String> {
    let system = &exercise.system;
    let mut store = system.store();
    let (goal, _) = exercise.read_goal(&mut store).ok()?;
    let Sequent { context, succedent } = goal.sequent(&store);
    if !(1..=MOST_PREMISES).contains(&context.formulas().len())
        || context.contains(&store, succedent)
    {
        return None;
    }
    let premises = (1..).zip(context.formulas().iter().copied());
    if !system.has_fitch_proofs() {
        let mut steps = String::new();
        for (number, succedent) in premises {
            let sequent = Sequent { context: context.clone(), succedent }.show(&store);
            steps += &format!("{number}. {sequent} ({}).\n", Rule::Ax.name());
        }
        return Some(steps);
    }
    let mut lines = Vec::new();
    for (number, premise) in premises {
        let formula = spaced(&store, premise);
        let rule = label(system, RuleForm::Premise, true);
        lines.push(ListedLine { number, formula, rule, ..ListedLine::default() });
    }
    lines.last_mut()?.is_underlined = true;
    Some(ProofListing { lines, needs_bars: system.unlabelled_assumptions }.print(BarStyle::Typed))
}
