//! Says what could prove a step that is still an open goal.

use crate::diagnostic::{Code, Problem};
use crate::logic::ast::{Connective, Node, Quantifier, Store};
use crate::logic::kernel::Rule;
use crate::logic::notation::{Print, Step};

/// A step that is justified by `(?)`.
#[derive(Clone, Debug)]
pub(crate) struct OpenGoal {
    /// The position of the step in its derivation.
    pub(crate) index: usize,
    /// The rules that could conclude it, as a hint.
    pub(crate) ways: String,
}

impl OpenGoal {
    pub(crate) fn new(store: &mut Store, step: &Step, index: usize) -> OpenGoal {
        let context = &step.sequent.context;
        let goal = step.sequent.succedent;
        let mut fitting = Vec::from_iter(context.contains(store, goal).then_some(Rule::Ax));
        fitting.extend_from_slice(match store.unfold(goal) {
            Node::Not(_) => &[Rule::NotIntro],
            Node::Binary(Connective::Or, ..) => &[Rule::OrIntro1, Rule::OrIntro2],
            Node::Binary(Connective::Implies, ..) => &[Rule::ImpliesIntro],
            Node::Binary(..) => &[Rule::AndIntro],
            Node::Quantified(Quantifier::Forall, ..) => &[Rule::ForallIntro],
            Node::Quantified(Quantifier::Exists, ..) => &[Rule::ExistsIntro],
            _ if store.sides(goal).is_some_and(|(s, t)| s == t) => &[Rule::EqualIntro],
            Node::True | Node::False | Node::Atom(..) => &[],
        });
        let mut general =
            vec![Rule::AndElim1, Rule::AndElim2, Rule::OrElim, Rule::ImpliesElim, Rule::NotElim];
        if step.sequent.formulas().any(|formula| store.is_first_order(formula)) {
            general.extend([Rule::ForallElim, Rule::ExistsElim, Rule::EqualElim]);
        }
        general.push(Rule::Raa);
        let by_form = if fitting.is_empty() {
            String::new()
        } else {
            format!("its form fits {}; ", list(&fitting, " or "))
        };
        OpenGoal {
            index,
            ways: format!("{by_form}a formula of any form can come from {}", list(&general, ", ")),
        }
    }

    pub(crate) fn problem(&self, store: &Store, step: &Step) -> Problem {
        let message = format!(
            "step {} is an open goal: `{}` is not proved yet",
            step.label,
            step.sequent.brief(store)
        );
        Problem::error(Code::OPEN_GOAL, step.span.clone(), message)
            .at_step(step.label)
            .hint(&self.ways)
    }
}

fn list(rules: &[Rule], gap: &str) -> String {
    Vec::from_iter(rules.iter().map(|rule| format!("`{}`", rule.name()))).join(gap)
}
