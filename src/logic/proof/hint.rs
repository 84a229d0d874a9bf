//! Looks for a right step close to a wrong one. Nothing here is trusted: the kernel judges each
//! guess, and a hint changes no verdict.

use super::mistake::listed;
use crate::logic::ast::{Connective, Node, Sequent, Store};
use crate::logic::kernel;
use crate::logic::kernel::{MainConnective, Rule, SequentRef, Violation};
use crate::logic::notation::{Print, Step};

/// How far back to look for the line that was meant, which keeps many errors linear in time.
const LINES_TRIED: usize = 40;

/// Another rule or other citations under which the step's own sequent is right.
pub(crate) fn repair(store: &mut Store, steps: &[Step], index: usize) -> Option<String> {
    let step = &steps[index];
    let own = step.rule.primitive()?;
    let orders = orders(&step.premises);
    if let Some(order) = orders.iter().skip(1).find(|order| fits(store, steps, index, own, order)) {
        return Some(format!(
            "cite the premises in another order: {}",
            written(steps, own.name(), order)
        ));
    }
    for rule in Rule::all().filter(|&rule| rule != own) {
        if let Some(order) = orders.iter().find(|order| fits(store, steps, index, rule, order)) {
            return Some(format!(
                "the step is right by rule {}: {}",
                rule.name(),
                written(steps, rule.name(), order)
            ));
        }
    }
    let others = neighbours(&step.premises, own.arity(), index);
    let other = others.iter().find(|premises| fits(store, steps, index, own, premises))?;
    let how = if other.is_empty() { "with no citation" } else { "with other citations" };
    Some(format!("the step is right {how}: {}", written(steps, own.name(), other)))
}

/// Whether the step at `index` would be right by this rule and these premises.
fn fits(store: &mut Store, steps: &[Step], index: usize, rule: Rule, premises: &[usize]) -> bool {
    premises.len() == rule.arity()
        && kernel::check_step(store, rule, &stated(steps, premises), &steps[index].sequent).is_ok()
}

/// The sequents that the premises state.
pub(super) fn stated<'d>(steps: &'d [Step], premises: &[usize]) -> Vec<&'d Sequent> {
    premises.iter().map(|&premise| &steps[premise].sequent).collect()
}

/// A justification, as a hint quotes it.
pub(crate) fn written(steps: &[Step], rule: &str, premises: &[usize]) -> String {
    let labels: Vec<_> = premises.iter().map(|&p| steps[p].label.to_string()).collect();
    format!("`({rule}){}`", labels.join(","))
}

/// The last resort, because it says nothing of the rule that the author is learning.
pub(crate) fn axiom(store: &mut Store, step: &Step) -> Option<String> {
    kernel::check_step(store, Rule::Ax, &[], &step.sequent).ok()?;
    Some("the formula is an assumption, so `(Ax)` gives it".to_owned())
}

/// The premises in every order, their own first.
pub(crate) fn orders(premises: &[usize]) -> Vec<Vec<usize>> {
    match *premises {
        [a, b] => vec![vec![a, b], vec![b, a]],
        [a, b, c] => {
            [[a, b, c], [a, c, b], [b, a, c], [b, c, a], [c, a, b], [c, b, a]].map(Vec::from).into()
        }
        _ => vec![premises.to_vec()],
    }
}

/// The lists of `arity` premises that differ from `premises` by one line changed, added or dropped.
fn neighbours(premises: &[usize], arity: usize, index: usize) -> Vec<Vec<usize>> {
    if premises.len() == arity + 1 {
        return (0..=arity).map(|at| [&premises[..at], &premises[at + 1..]].concat()).collect();
    }
    let Some(added @ (0 | 1)) = arity.checked_sub(premises.len()) else { return Vec::new() };
    let mut lists = Vec::new();
    for line in (0..index).rev().take(LINES_TRIED) {
        for at in 0..arity {
            lists.push([&premises[..at], &[line], &premises[at + 1 - added..]].concat());
        }
    }
    lists
}

/// What usually mends this kind of violation, when no change of rule or citation does.
pub(crate) fn advice(
    store: &Store,
    steps: &[Step],
    index: usize,
    violation: Violation,
) -> Option<String> {
    let step = &steps[index];
    match violation {
        Violation::NotAssumed => {
            let formula = listed(store, &[step.sequent.succedent]);
            Some(format!("add {formula} before `⊢`, or derive it by another rule"))
        }
        Violation::Shape(site, MainConnective::Binary(Connective::Implies)) => {
            let (at, way) = match site {
                SequentRef::Premise(at) => {
                    (&steps[step.premises[at]], "take one out by `E∧1` or `E∧2`")
                }
                SequentRef::Conclusion => (step, "prove each, and join them by `I∧`"),
            };
            let both =
                matches!(store.node(at.sequent.succedent), Node::Binary(Connective::Iff, ..));
            both.then(|| format!("`A↔B` is the two implications `(A→B)∧(B→A)`: {way}"))
        }
        Violation::Context { premise, added } => {
            let gamma = &step.sequent.context;
            let cited = &steps[step.premises[premise]];
            let expected =
                added.map_or_else(|| gamma.clone(), |formula| gamma.with(store, formula));
            let missing = expected.without(store, &cited.sequent.context);
            let extra = cited.sequent.context.without(store, &expected);
            Some(match (missing.is_empty(), extra.is_empty()) {
                (false, false) => format!(
                    "in step {}, assume {} in place of {}",
                    cited.label,
                    listed(store, &missing),
                    listed(store, &extra),
                ),
                (false, true) => format!(
                    "add {} to the assumptions of step {} and of the steps it rests on: there is no weakening",
                    listed(store, &missing),
                    cited.label,
                ),
                (true, _) => format!(
                    "keep {} among the assumptions of step {}: this rule does not discharge {}",
                    listed(store, &extra),
                    step.label,
                    if extra.len() == 1 { "it" } else { "them" },
                ),
            })
        }
        Violation::NotRewritten(s, t) => {
            let [before, after] =
                [&steps[step.premises[1]], step].map(|step| step.sequent.succedent);
            kernel::rewrites(store, (t, s), before, after).ok().map(|()| {
                let s = s.brief(store);
                let t = t.brief(store);
                format!("`E=` puts the right side for the left: first derive `{t}={s}`, from `{s}={s}` by `E=`")
            })
        }
        Violation::Captured { captor, .. } => Some(format!(
            "keep the two apart: use a variable such as `{}` in place of the free `{}`",
            unused_variable(store),
            store.text(captor),
        )),
        Violation::NotFresh { occurrence: kernel::FreeOccurrence::Succedent, variable, .. } => {
            Some(format!(
                "conclude something that does not mention `{}`, for example by `I∃` before this step",
                store.text(variable),
            ))
        }
        Violation::NotFresh { .. } | Violation::NotVariable(_) | Violation::NoWitness(_) => {
            let verb =
                if step.rule.primitive() == Some(Rule::ForallIntro) { "prove" } else { "assume" };
            Some(format!(
                "{verb} the instance for a fresh variable, such as `{}`",
                unused_variable(store)
            ))
        }
        _ => None,
    }
}

/// A variable that appears nowhere in the derivation.
fn unused_variable(store: &Store) -> String {
    let usual = ["y", "z", "w", "u"].into_iter().map(String::from);
    let mut names = usual.chain((1..1000).map(|number| format!("y{number}")));
    names.find(|name| store.find_name(name).is_none()).unwrap_or_else(|| "y_new".to_owned())
}
