//! Says in words why a step is not a use of its derived rule.

use super::explain::{context_reason, premise_name};
use super::hint::{orders, written};
use super::mistake::{Mistake, listed};
use crate::logic::ast::Store;
use crate::logic::derived::{RuleExpander, RuleMismatch};
use crate::logic::kernel::SequentRef;
use crate::logic::notation::{Print, Step};

pub(crate) fn explain(
    store: &mut Store,
    expander: &mut RuleExpander,
    steps: &[Step],
    index: usize,
    mismatch: RuleMismatch,
) -> Mistake {
    let step = &steps[index];
    let reason = match mismatch {
        RuleMismatch::PremiseCount(count) => super::explain::count_reason(count, step),
        RuleMismatch::Context(premise, added) => context_reason(store, steps, step, premise, added),
        RuleMismatch::Form(site, form) | RuleMismatch::Formula(site, form) => {
            let kind = if matches!(mismatch, RuleMismatch::Form(..)) {
                "a formula of the form "
            } else {
                ""
            };
            let (subject, stated) = match site {
                SequentRef::Conclusion => ("it must conclude".to_owned(), step),
                SequentRef::Premise(at) => {
                    (format!("{} must prove", premise_name(step, at)), &steps[step.premises[at]])
                }
            };
            format!(
                "{subject} {kind}`{}`, not `{}`",
                form.brief(store),
                stated.sequent.succedent.brief(store)
            )
        }
        RuleMismatch::Lost => {
            let lost =
                steps[step.premises[0]].sequent.context.without(store, &step.sequent.context);
            format!(
                "weakening may only add assumptions, but this step drops {}",
                listed(store, &lost)
            )
        }
        RuleMismatch::Template(_) => "the proof of that rule is itself wrong".to_owned(),
    };
    let mut others = orders(&step.premises).into_iter().skip(1);
    let order = others.find(|order| expander.fit(store, steps, index, order).is_ok());
    let hints = order.map(|order| {
        format!("cite the premises in another order: {}", written(steps, step.rule.name(), &order))
    });
    Mistake { index, reason, hints: hints.into_iter().collect() }
}
