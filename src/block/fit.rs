//! Which attributes go together, and with which kind of block.

use super::BlockKind;
use super::attributes::{Attributes, ExpectedFailure, VIEWS, wrong};
use super::commands::finds_proof;
use super::info::Located;
use crate::diagnostic::Problem;
use crate::exercise::Task;

impl Attributes {
    fn expects_a_syntax_error(&self) -> bool {
        self.fails.as_ref().is_some_and(|fails| fails.value == ExpectedFailure::Syntax)
    }

    /// An error for each attribute that another would leave without effect.
    pub(crate) fn conflicts(&self) -> Vec<Problem> {
        let exercise = self.find("exercise").is_some();
        let conflict = |given: &Located<&str>| {
            let reason = match given.value {
                "goal" | "claim" | "fails" | "partial" | "editable" | "expand" if self.ignore => {
                    "an `ignore` block is not checked"
                }
                "rule"
                    if ["ignore", "hidden", "fails", "partial", "exercise"]
                        .iter()
                        .any(|other| self.find(other).is_some()) =>
                {
                    "a rule needs a whole, right proof that readers can see"
                }
                "expand"
                    if ["fails", "partial", "exercise"]
                        .iter()
                        .any(|other| self.find(other).is_some()) =>
                {
                    "only a right derivation that is shown can be expanded"
                }
                "editable" if self.hidden => "a `hidden` block is not on the page",
                "hidden" if self.ignore => "with `ignore` the block is neither checked nor shown",
                "goal" | "claim" | "partial" if self.expects_a_syntax_error() => {
                    "a `fails=syntax` block cannot be read"
                }
                "hidden" | "ignore" | "fails" | "claim" | "table" | "rules" | "partial"
                    if exercise =>
                {
                    "an exercise is always shown, and its solution must be right"
                }
                "editable" if exercise => "an exercise has its own text box",
                "goal" if exercise => "the goal of an exercise is its body",
                "task" | "points" | "forbid" | "allow" | "trusted" if !exercise => {
                    "the block is not marked `exercise`"
                }
                "forbid" | "allow" | "trusted" if self.terms.task != Task::Prove => {
                    "the task is not to prove"
                }
                "exercise" if self.find("id").is_none() => {
                    let problem = wrong(
                        &given.span,
                        "an exercise needs an id, which names its answer's file",
                    );
                    return Some(problem.hint("add one, as in `id=or-comm`"));
                }
                _ => return None,
            };
            Some(wrong(&given.span, format!("`{}` makes no sense here: {reason}", given.value)))
        };
        self.given.iter().filter_map(conflict).collect()
    }

    /// Drops the views that a block of this kind does not have.
    pub(crate) fn keep_views_for(&mut self, kind: BlockKind, body: &str) {
        let misfits = self.misfits(kind, body);
        self.given.retain(|given| {
            !VIEWS.contains(&given.value) || misfits.iter().all(|m| m.span != given.span)
        });
    }

    /// An error for each attribute that belongs to another kind of block.
    pub(crate) fn misfits(&self, kind: BlockKind, body: &str) -> Vec<Problem> {
        let holds = match kind {
            BlockKind::Derivation => "a derivation",
            BlockKind::Commands => "commands",
            BlockKind::Formulas => "formulas",
            BlockKind::Exercise => "an exercise",
            BlockKind::Rules => "a table of rules",
        };
        let misfit = |given: &Located<&str>| {
            let hint = match (given.value, kind) {
                ("id" | "title" | "lang" | "file" | "rules", BlockKind::Rules) => return None,
                (_, BlockKind::Rules) => "such a block only names the rules to print",
                ("fails", BlockKind::Commands) => {
                    "write the expected output under the command instead"
                }
                ("fails", BlockKind::Formulas) if !self.expects_a_syntax_error() => {
                    "use `fails=syntax` for a syntax error, or a claim such as `claim=invalid`"
                }
                (name, BlockKind::Commands)
                    if VIEWS.contains(&name) && (name == "table" || !finds_proof(body)) =>
                {
                    "give `-view` to `lap check` instead"
                }
                (name, BlockKind::Exercise)
                    if VIEWS.contains(&name) && self.terms.task != Task::Prove =>
                {
                    "views are for the solution of `task=prove`"
                }
                ("claim" | "table", BlockKind::Derivation | BlockKind::Commands) => {
                    "it is for a block with a formula or a sequent on each line"
                }
                ("goal" | "partial" | "rule" | "expand", BlockKind::Commands)
                | (
                    "goal" | "partial" | "rule" | "expand" | "fitch" | "linear" | "hierarchy"
                    | "tuple" | "all",
                    BlockKind::Formulas,
                ) => "it is for a derivation, which starts with a numbered step",
                _ => return None,
            };
            let message =
                format!("`{}` makes no sense for a block that holds {holds}", given.value);
            Some(wrong(&given.span, message).hint(hint))
        };
        self.given.iter().filter_map(misfit).collect()
    }
}
