//! Says in words why a step is not a use of its derived rule.

use super::explain::{context_reason, premise_name};
use super::hint::{orders, written};
use super::{Mistake, listed};
use crate::logic::Store;
use crate::logic::derived::{Expander, Misfit};
use crate::logic::kernel::Site;
use crate::logic::syntax::Step;
use crate::logic::syntax::print::Print;

pub(super) fn explain(
    store: &mut Store,
    expander: &mut Expander,
    steps: &[Step],
    index: usize,
    misfit: Misfit,
) -> Mistake {
    let step = &steps[index];
    let reason = match misfit {
        Misfit::PremiseCount(count) => super::explain::count_reason(count, step),
        Misfit::Context(premise, added) => context_reason(store, steps, step, premise, added),
        Misfit::Form(site, form) | Misfit::Formula(site, form) => {
            let kind =
                if matches!(misfit, Misfit::Form(..)) { "a formula of the form " } else { "" };
            let (subject, stated) = match site {
                Site::Conclusion => ("it must conclude".to_owned(), step),
                Site::Premise(at) => {
                    (format!("{} must prove", premise_name(step, at)), &steps[step.premises[at]])
                }
            };
            format!(
                "{subject} {kind}`{}`, not `{}`",
                form.brief(store),
                stated.sequent.succedent.brief(store)
            )
        }
        Misfit::Lost => {
            let lost =
                steps[step.premises[0]].sequent.context.without(store, &step.sequent.context);
            format!(
                "weakening may only add assumptions, but this step drops {}",
                listed(store, &lost)
            )
        }
        Misfit::Template(_) => "the proof of that rule is itself wrong".to_owned(),
    };
    let mut others = orders(&step.premises).into_iter().skip(1);
    let order = others.find(|order| expander.fit(store, steps, index, order).is_ok());
    let hints = order.map(|order| {
        format!("cite the premises in another order: {}", written(steps, step.rule.name(), &order))
    });
    Mistake { index, reason, hints: hints.into_iter().collect() }
}
