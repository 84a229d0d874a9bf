//! Goes through the lines of a Fitch proof, and judges each by what the lines that it cites state.

use super::checked::{CheckedFitch, LineVerdict};
use super::citations::{CitationResolver, CitationTarget};
use super::explain::MismatchExplainer;
use super::hint::{self, JustificationSearch};
use super::inference::{ConsequenceProver, RuleChecker};
use super::kernel_steps::{KernelSteps, ProvedStep, StepList};
use super::mismatch::{CitedStatement, RuleFormMismatch};
use crate::diagnostic::limits::{self, with_commas};
use crate::diagnostic::{Code, Problem};
use crate::logic::ast::{Context, Formula, FormulaSyntax, Sequent, Store};
use crate::logic::kernel::Rule;
use crate::logic::notation::{
    Citation, CitedRule, FitchProof, LineRole, Print, ProofLine, RuleForm,
};

/// How far back a hint looks for the line that was meant, and how many lines get such a hint. Both
/// keep a proof with many errors linear in time.
const SOURCES_TRIED: usize = 40;
const LINES_WITH_HINTS: usize = 50;

/// The state of the check at one line.
struct LineChecker<'a> {
    proof: &'a FitchProof,
    scopes: CitationResolver<'a>,
    rules: RuleChecker<'a>,
    /// For each line so far, the fact that states it, if it has a formula.
    facts: Vec<Option<ProvedStep>>,
    /// The context of the proof itself, and then that of each subproof that is open.
    contexts: Vec<Context>,
    hints_left: usize,
    is_past_limit: bool,
}

/// Checks every line, so that one wrong line hides no other.
pub(crate) fn check_fitch(
    store: &mut Store,
    proof: FitchProof,
    prover: ConsequenceProver,
) -> CheckedFitch {
    let premises = Context::new(store, proof.premises());
    let steps = KernelSteps { store, context: premises.clone(), list: StepList::default() };
    let mut checker = LineChecker {
        proof: &proof,
        scopes: CitationResolver::new(&proof),
        rules: RuleChecker { steps, system: &proof.system, prover },
        facts: Vec::new(),
        contexts: vec![premises.clone()],
        hints_left: LINES_WITH_HINTS,
        is_past_limit: false,
    };
    let verdicts: Vec<LineVerdict> =
        (0..proof.lines.len()).map(|index| checker.check_line(index)).collect();
    let unfinished = unfinished(&proof);
    let is_right = unfinished.is_none()
        && verdicts.iter().all(|verdict| matches!(verdict, LineVerdict::Right { .. }));
    let KernelSteps { store, list: steps, .. } = checker.rules.steps;
    // The verdict is the kernel's theorem, and only if that is about the premises and the last line.
    let claimed = proof.lines.last().and_then(|last| last.formula);
    let claimed = claimed.map(|succedent| Sequent { context: premises, succedent });
    let conclusion = checker.facts.pop().flatten().filter(|&fact| {
        let both = steps.theorem(fact).zip(claimed.as_ref());
        is_right && both.is_some_and(|(theorem, claimed)| theorem.sequent().same(store, claimed))
    });
    CheckedFitch { proof, verdicts, unfinished, steps, conclusion }
}

fn unfinished(proof: &FitchProof) -> Option<Problem> {
    let last = proof.lines.last().filter(|last| last.fault.is_none())?;
    let opening = &proof.lines[proof.subproofs[last.subproof?].first];
    let noun = proof.system.subproof_noun();
    let message =
        format!("the proof ends inside the {noun} that starts at line {}", opening.number);
    let problem =
        Problem::error(Code::RULE_VIOLATION, last.span.clone(), message).at_step(last.number);
    Some(problem.hint(format!(
        "its last line still rests on an assumption; end the {noun} with a rule that cites it"
    )))
}

impl LineChecker<'_> {
    fn check_line(&mut self, index: usize) -> LineVerdict {
        let line = &self.proof.lines[index];
        self.enter(index);
        let (verdict, fact) = match (&line.fault, line.formula) {
            (Some(fault), _) => (LineVerdict::Wrong(fault.clone()), None),
            _ if let Some(problem) = self.declared_twice(index) => {
                (LineVerdict::Wrong(problem), None)
            }
            (None, None) => (LineVerdict::Right { form: None, sources: Vec::new() }, None),
            (None, Some(formula)) => self.judge(index, formula),
        };
        let steps = &mut self.rules.steps;
        self.facts.push(fact.or_else(|| line.formula.map(|formula| steps.unproved(formula))));
        verdict
    }

    /// Sets the context: the premises, and the assumptions that are open at this line.
    fn enter(&mut self, index: usize) {
        let line = &self.proof.lines[index];
        let depth = self.proof.depth(line);
        let opens =
            line.subproof.is_some_and(|subproof| self.proof.subproofs[subproof].first == index);
        self.contexts.truncate(1 + depth - usize::from(opens));
        while self.contexts.len() <= depth {
            let outer = &self.contexts[self.contexts.len() - 1];
            let assumption = line.subproof.and_then(|subproof| self.assumption_of(subproof));
            self.contexts.push(match assumption {
                Some(formula) if self.contexts.len() == depth => {
                    outer.with(self.rules.steps.store, formula)
                }
                _ => outer.clone(),
            });
        }
        self.rules.steps.context = self.contexts[depth].clone();
    }

    /// A first line with no readable label is taken for an assumption. It has an error of its own.
    fn assumption_of(&self, subproof: usize) -> Option<Formula> {
        let first = &self.proof.lines[self.proof.subproofs[subproof].first];
        let is_assumed = matches!(
            first.role,
            LineRole::Assumption | LineRole::Unjustified | LineRole::Unreadable
        );
        first.formula.filter(|_| is_assumed || first.fault.is_some())
    }

    fn judge(&mut self, index: usize, formula: Formula) -> (LineVerdict, Option<ProvedStep>) {
        let line = &self.proof.lines[index];
        if let Some(problem) = self.free_variable(line, formula) {
            return (LineVerdict::Wrong(problem), None);
        }
        let store = &*self.rules.steps.store;
        let form = match &line.role {
            LineRole::Inference { rule, citations, .. } => {
                return self.infer(index, formula, rule, citations);
            }
            LineRole::Premise => RuleForm::Premise,
            LineRole::Assumption => RuleForm::Assumption,
            LineRole::Open => {
                let message = format!(
                    "line {} is an open goal: `{}` is not proved yet",
                    line.number,
                    formula.brief(store)
                );
                let problem = error(line, Code::OPEN_GOAL, message)
                    .hint(hint::ways_to(store, self.proof, formula));
                return (LineVerdict::Open(problem), None);
            }
            LineRole::Unjustified | LineRole::Unreadable | LineRole::Declaration => {
                return (LineVerdict::Wrong(self.unjustified(index)), None);
            }
        };
        match self.rules.steps.infer(Rule::Ax, formula, &[]) {
            Ok(fact) => (LineVerdict::Right { form: Some(form), sources: Vec::new() }, Some(fact)),
            Err(_) => (LineVerdict::Wrong(self.unjustified(index)), None),
        }
    }

    fn unjustified(&self, index: usize) -> Problem {
        let line = &self.proof.lines[index];
        let system = &self.proof.system;
        let opens =
            line.subproof.is_some_and(|subproof| self.proof.subproofs[subproof].first == index);
        let label = system.rule_with(if opens { RuleForm::Assumption } else { RuleForm::Premise });
        let mut earlier = self.proof.lines[..index].iter();
        let may_be_assumed =
            opens || !earlier.any(|line| matches!(line.role, LineRole::Inference { .. }));
        let hint = match label.filter(|_| may_be_assumed) {
            Some(_) if system.unlabelled_assumptions => "name a rule and the lines that it cites; premises and assumptions stand above a bar such as `|---`".to_owned(),
            Some(label) => format!("write `{}` after it, or a rule and the lines that it cites", label.name),
            None => "name a rule and the lines that it cites, or write `?` to leave it open".to_owned(),
        };
        error(line, Code::SYNTAX, format!("line {} has no justification", line.number)).hint(hint)
    }

    /// The error for a line that declares a name which a subproof around it has declared.
    fn declared_twice(&self, index: usize) -> Option<Problem> {
        let line = &self.proof.lines[index];
        let subproof = &self.proof.subproofs[line.subproof?];
        let name = subproof.fresh_name.filter(|_| subproof.first == index)?;
        let mut outer = &self.proof.subproofs[subproof.parent?];
        while outer.fresh_name != Some(name) {
            outer = &self.proof.subproofs[outer.parent?];
        }
        let name = self.rules.steps.store.text(name);
        let earlier = self.proof.lines[outer.first].number;
        let message = format!(
            "the name `{name}` on line {} must be fresh, but line {earlier} has declared it",
            line.number
        );
        Some(error(line, Code::RULE_VIOLATION, message).hint("choose another name"))
    }

    /// In forall x, the letters from `s` to `z` are variables, and every line is a sentence.
    fn free_variable(&self, line: &ProofLine, formula: Formula) -> Option<Problem> {
        if self.proof.system.notation.syntax != FormulaSyntax::Forallx {
            return None;
        }
        let store = &*self.rules.steps.store;
        let mut free = store.free_variables(formula).into_iter().map(|name| store.text(name));
        let variable =
            free.find(|name| name.starts_with(|letter| ('s'..='z').contains(&letter)))?;
        let message = format!(
            "line {} is not a sentence: the variable `{variable}` is free in it",
            line.number
        );
        Some(error(line, Code::RULE_VIOLATION, message).hint("use a name, from `a` to `r`, or put brackets around all that the quantifier should bind"))
    }

    fn infer(
        &mut self,
        index: usize,
        goal: Formula,
        rule: &CitedRule,
        citations: &[Citation],
    ) -> (LineVerdict, Option<ProvedStep>) {
        let line = &self.proof.lines[index];
        if self.rules.steps.list.len() > limits::KERNEL_STEPS {
            let message = format!(
                "in primitive steps, this proof is past the limit of {} steps",
                with_commas(limits::KERNEL_STEPS)
            );
            let is_first = !std::mem::replace(&mut self.is_past_limit, true);
            let verdict = if is_first {
                LineVerdict::Wrong(error(line, Code::LIMIT, message))
            } else {
                LineVerdict::Unjudged
            };
            return (verdict, None);
        }
        let mut cited = Vec::new();
        let mut first_unseen = None;
        let mut is_readable = true;
        for &citation in citations {
            match self.scopes.resolve(index, citation).map(|source| self.cited(source)) {
                Ok(Some(source)) => cited.push(source),
                Ok(None) => is_readable = false,
                Err(unseen) => first_unseen = first_unseen.or(Some(unseen)),
            }
        }
        if let Some(unseen) = first_unseen {
            let hint = self.repair(index, goal, rule, &cited).or(unseen.hint);
            return (
                LineVerdict::Wrong(self.violation(
                    line,
                    rule,
                    Code::RULE_VIOLATION,
                    &unseen.reason,
                    hint,
                )),
                None,
            );
        }
        if !is_readable {
            return (LineVerdict::Unjudged, None);
        }
        match self.rules.justify(rule, &cited, goal) {
            Ok(justified) => (
                LineVerdict::Right { form: justified.form, sources: justified.sources },
                Some(justified.fact),
            ),
            Err(mismatch) => {
                let explainer = MismatchExplainer {
                    store: self.rules.steps.store,
                    proof: self.proof,
                    index,
                    rule,
                    cited: &cited,
                };
                let reason = explainer.reason(&mismatch);
                let advice = explainer.advice(&mismatch);
                let hint = self.repair(index, goal, rule, &cited).or(advice);
                let code = if matches!(mismatch, RuleFormMismatch::Undecided(_)) {
                    Code::LIMIT
                } else {
                    Code::RULE_VIOLATION
                };
                (LineVerdict::Wrong(self.violation(line, rule, code, &reason, hint)), None)
            }
        }
    }

    /// What a line or a subproof states, unless it cannot be read.
    fn cited(&self, source: CitationTarget) -> Option<CitedStatement> {
        let lines = &self.proof.lines;
        let (last, subproof) = match source {
            CitationTarget::Line(line) => (line, None),
            CitationTarget::Subproof(subproof) => {
                (self.proof.subproofs[subproof].last, Some(subproof))
            }
        };
        let mut cited = CitedStatement {
            source,
            formula: lines[last].formula?,
            fact: self.facts[last]?,
            assumption: None,
            fresh_name: None,
        };
        if let Some(subproof) = subproof {
            let first = &lines[self.proof.subproofs[subproof].first];
            if first.formula.is_none() && first.fault.is_some() {
                return None;
            }
            cited.assumption = self.assumption_of(subproof);
            cited.fresh_name = self.proof.subproofs[subproof].fresh_name;
        }
        Some(cited)
    }

    fn repair(
        &mut self,
        index: usize,
        goal: Formula,
        rule: &CitedRule,
        cited: &[CitedStatement],
    ) -> Option<String> {
        self.hints_left = self.hints_left.checked_sub(1)?;
        let visible = self.scopes.visible(index).take(SOURCES_TRIED);
        let visible: Vec<CitedStatement> =
            visible.filter_map(|source| self.cited(source)).collect();
        JustificationSearch { proof: self.proof, goal, visible: &visible }.hint(
            &mut self.rules,
            rule,
            cited,
        )
    }

    fn violation(
        &self,
        line: &ProofLine,
        rule: &CitedRule,
        code: Code,
        reason: &str,
        hint: Option<String>,
    ) -> Problem {
        let system = &self.proof.system;
        let verb = if code == Code::LIMIT { "cannot be decided by" } else { "breaks" };
        let message = format!("line {} {verb} rule {}: {reason}", line.number, rule.name(system));
        let mut problem = error(line, code, message).note(system.describe(rule));
        problem.hints.extend(hint);
        problem
    }
}

fn error(line: &ProofLine, code: Code, message: String) -> Problem {
    Problem::error(code, line.span.clone(), message).at_step(line.number)
}
