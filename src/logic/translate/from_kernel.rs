//! From the kernel's steps to Fitch lines, working back from the conclusion.
//!
//! A formula that can be seen is never derived again, and where a connective is introduced only to
//! be eliminated, neither step is written.

use super::abbreviations::OperandSide;
use super::error::{TranslationError, TranslationResult};
use super::writer::CitedLines::{self, Line};
use super::writer::FitchProofWriter;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Formula, Name, Node};
use crate::logic::kernel::Rule;
use crate::logic::notation::RuleForm;
use crate::logic::proof::CheckedDerivation;

/// One step of a right derivation that has only the kernel's rules.
#[derive(Clone, Copy)]
pub(super) struct KernelStep<'d> {
    checked: &'d CheckedDerivation,
    index: usize,
}

impl<'d> KernelStep<'d> {
    pub(super) fn conclusion(checked: &'d CheckedDerivation) -> KernelStep<'d> {
        KernelStep { checked, index: checked.derivation.root() }.without_weakening()
    }

    fn without_weakening(mut self) -> KernelStep<'d> {
        while self.rule() == Some(Rule::Weaken) {
            self.index = self.checked.derivation.steps[self.index].premises[0];
        }
        self
    }

    pub(super) fn rule(self) -> Option<Rule> {
        self.checked.derivation.steps[self.index].rule.primitive()
    }

    pub(super) fn formula(self) -> Formula {
        self.checked.derivation.steps[self.index].sequent.succedent
    }

    pub(super) fn premise(self, position: usize) -> KernelStep<'d> {
        let index = self.checked.derivation.steps[self.index].premises[position];
        KernelStep { index, ..self }.without_weakening()
    }

    /// The assumption that the step discharges from a premise.
    pub(super) fn discharged(self, position: usize) -> Option<Formula> {
        self.checked.inferences[self.index]?.discharged[position]
    }

    pub(super) fn fresh(self) -> Option<Name> {
        self.checked.inferences[self.index]?.fresh
    }
}

impl FitchProofWriter<'_> {
    /// A line that is exactly `wanted`, which means what the step concludes.
    pub(super) fn derive_as(
        &mut self,
        step: KernelStep,
        wanted: Formula,
    ) -> TranslationResult<usize> {
        let line = match self.find(wanted) {
            Some(line) => line,
            None => with_stack(|| self.write_step(step, wanted))?,
        };
        self.restate(line, wanted)
    }

    fn derive(&mut self, step: KernelStep) -> TranslationResult<usize> {
        let formula = self.respell(step.formula());
        self.derive_as(step, formula)
    }

    /// Whether the step is by this rule, and what it concludes cannot be seen yet.
    fn is_pending(&mut self, step: KernelStep, rule: Rule) -> bool {
        let formula = self.respell(step.formula());
        step.rule() == Some(rule) && self.find(formula).is_none()
    }

    fn subproof(
        &mut self,
        assumption: Formula,
        step: KernelStep,
        result: Formula,
    ) -> TranslationResult<CitedLines> {
        self.assume(assumption)?;
        let result = self.derive_as(step, result)?;
        self.close(result)
    }

    /// A line that means what `goal` does.
    fn write_step(&mut self, step: KernelStep, goal: Formula) -> TranslationResult<usize> {
        match step.rule().ok_or_else(TranslationError::misfit)? {
            Rule::Ax | Rule::Weaken => Err(TranslationError::misfit()),
            Rule::AndIntro => self.and_intro(step, goal),
            Rule::AndElim1 => self.and_elim(step.premise(0), OperandSide::Left, goal),
            Rule::AndElim2 => self.and_elim(step.premise(0), OperandSide::Right, goal),
            Rule::OrIntro1 => self.or_intro(step, OperandSide::Left, goal),
            Rule::OrIntro2 => self.or_intro(step, OperandSide::Right, goal),
            Rule::OrElim => self.or_elim(step, goal),
            Rule::ImpliesIntro => {
                let (antecedent, consequent) = self.operands(goal)?;
                let subproof = self.subproof(antecedent, step.premise(0), consequent)?;
                self.infer(RuleForm::ImpliesIntro, goal, &[subproof])
            }
            Rule::ImpliesElim => {
                let antecedent = self.derive(step.premise(0))?;
                self.apply(step.premise(1), antecedent, goal)
            }
            Rule::NotIntro => {
                let denied = self.negated(goal)?;
                let falsum = self.store.add(Node::False);
                let subproof = self.subproof(denied, step.premise(0), falsum)?;
                self.infer(RuleForm::NotIntro, goal, &[subproof])
            }
            Rule::NotElim => self.not_elim(step, goal),
            Rule::Raa => self.indirect_proof(step, goal),
            Rule::ForallIntro => self.forall_intro(step),
            Rule::ExistsElim => self.exists_elim(step, goal),
            Rule::ForallElim => self.forall_elim(step),
            Rule::ExistsIntro => self.exists_intro(step),
            Rule::EqualIntro => self.infer(RuleForm::EqualIntro, goal, &[]),
            Rule::EqualElim => self.equal_elim(step),
        }
    }

    fn and_intro(&mut self, step: KernelStep, goal: Formula) -> TranslationResult<usize> {
        let Some((left, right)) = self.biconditional(goal) else {
            let (left, right) = self.operands(goal)?;
            let left = self.derive_as(step.premise(0), left)?;
            let right = self.derive_as(step.premise(1), right)?;
            return self.infer(RuleForm::AndIntro, goal, &[Line(left), Line(right)]);
        };
        let mut subproofs = Vec::new();
        for (position, from, to) in [(0, left, right), (1, right, left)] {
            let assumed = self.assume(from)?;
            let result = self.apply(step.premise(position), assumed, to)?;
            subproofs.push(self.close_with(result, to)?);
        }
        self.infer(RuleForm::IffIntro, goal, &subproofs)
    }

    fn and_elim(
        &mut self,
        conjunction: KernelStep,
        side: OperandSide,
        goal: Formula,
    ) -> TranslationResult<usize> {
        if self.is_pending(conjunction, Rule::AndIntro) {
            return self.derive_as(conjunction.premise(side.of(0, 1)), goal);
        }
        let line = self.derive(conjunction)?;
        self.conjunct(line, side)
    }

    fn or_intro(
        &mut self,
        step: KernelStep,
        side: OperandSide,
        goal: Formula,
    ) -> TranslationResult<usize> {
        let (left, right) = self.operands(goal)?;
        let disjunct = self.derive_as(step.premise(0), side.of(left, right))?;
        self.infer(side.of(RuleForm::OrIntroLeft, RuleForm::OrIntroRight), goal, &[Line(disjunct)])
    }

    fn or_elim(&mut self, step: KernelStep, goal: Formula) -> TranslationResult<usize> {
        let disjunction = step.premise(0);
        for (rule, case) in [(Rule::OrIntro1, 1), (Rule::OrIntro2, 2)] {
            if self.is_pending(disjunction, rule) {
                self.derive(disjunction.premise(0))?;
                return self.derive_as(step.premise(case), goal);
            }
        }
        let line = self.derive(disjunction)?;
        let (left, right) = self.operands(self.formula(line)?)?;
        for (case, disjunct) in [(1, left), (2, right)] {
            if self.find(disjunct).is_some() {
                return self.derive_as(step.premise(case), goal);
            }
        }
        let mut cited = vec![Line(line)];
        for (case, disjunct) in [(1, left), (2, right)] {
            self.assume(disjunct)?;
            let result = self.derive_as(step.premise(case), goal)?;
            if self.dissolve(result) {
                return Ok(result);
            }
            cited.push(self.close(result)?);
        }
        self.infer(RuleForm::OrElim, goal, &cited)
    }

    /// The consequent of what the step concludes, given a line for its antecedent.
    fn apply(
        &mut self,
        conditional: KernelStep,
        antecedent: usize,
        consequent: Formula,
    ) -> TranslationResult<usize> {
        if let Some(line) = self.find(consequent) {
            return Ok(line);
        }
        if self.is_pending(conditional, Rule::ImpliesIntro) {
            return self.derive_as(conditional.premise(0), consequent);
        }
        for (rule, side) in
            [(Rule::AndElim1, OperandSide::Left), (Rule::AndElim2, OperandSide::Right)]
        {
            if !self.is_pending(conditional, rule) {
                continue;
            }
            let conjunction = conditional.premise(0);
            if self.is_pending(conjunction, Rule::AndIntro) {
                let conjunct = conjunction.premise(side.of(0, 1));
                return with_stack(|| self.apply(conjunct, antecedent, consequent));
            }
            let line = self.derive(conjunction)?;
            return self.apply_conjunct(line, side, antecedent);
        }
        let line = self.derive(conditional)?;
        self.modus_ponens(line, antecedent)
    }

    fn not_elim(&mut self, step: KernelStep, goal: Formula) -> TranslationResult<usize> {
        let negation = step.premise(1);
        let negation_formula = self.respell(negation.formula());
        let denied = self.negated(negation_formula)?;
        let affirmed = self.derive_as(step.premise(0), denied)?;
        let explodes = self.has(RuleForm::Explosion) || self.store.node(goal) == Node::False;
        if explodes && self.store.node(denied) == Node::False {
            return self.explode(affirmed, goal);
        }
        if explodes && self.is_pending(negation, Rule::NotIntro) {
            let falsum = self.derive(negation.premise(0))?;
            return self.explode(falsum, goal);
        }
        let negation = self.derive(negation)?;
        self.infer(RuleForm::AnythingFromContradiction, goal, &[Line(negation), Line(affirmed)])
    }

    fn indirect_proof(&mut self, step: KernelStep, goal: Formula) -> TranslationResult<usize> {
        let denial = self.store.not(goal);
        self.assume(denial)?;
        let falsum = self.derive(step.premise(0))?;
        if self.has(RuleForm::Explosion) && self.dissolve(falsum) {
            return self.explode(falsum, goal);
        }
        let subproof = self.close(falsum)?;
        self.infer(RuleForm::IndirectProof, goal, &[subproof])
    }

    /// A line may see assumptions that the kernel's step has not, so its name is always a new one.
    fn forall_intro(&mut self, step: KernelStep) -> TranslationResult<usize> {
        let name = self.speller.take_fresh(self.store, step.fresh());
        let form = self.start_generalising(name)?;
        let result = self.derive(step.premise(0))?;
        self.speller.release();
        let formula = self.respell(step.formula());
        let instance = self.written_like_body(formula, self.formula(result)?)?;
        let result = self.restate(result, instance)?;
        let cited = self.end_generalising(form, result)?;
        self.infer(form, formula, &[cited])
    }

    fn forall_elim(&mut self, step: KernelStep) -> TranslationResult<usize> {
        let universal = self.derive(step.premise(0))?;
        let formula = self.respell(step.formula());
        if let Some(line) = self.find(formula) {
            return Ok(line);
        }
        let instance = self.written_like_body(self.formula(universal)?, formula)?;
        self.infer(RuleForm::ForallElim, instance, &[Line(universal)])
    }

    fn exists_intro(&mut self, step: KernelStep) -> TranslationResult<usize> {
        let given = self.derive(step.premise(0))?;
        let formula = self.respell(step.formula());
        if let Some(line) = self.find(formula) {
            return Ok(line);
        }
        let instance = self.written_like_body(formula, self.formula(given)?)?;
        let given = self.restate(given, instance)?;
        self.infer(RuleForm::ExistsIntro, formula, &[Line(given)])
    }

    fn exists_elim(&mut self, step: KernelStep, goal: Formula) -> TranslationResult<usize> {
        let existential = self.derive(step.premise(0))?;
        let name = self.speller.take_fresh(self.store, step.fresh());
        let instance = self.respell(step.discharged(1).ok_or_else(TranslationError::misfit)?);
        let instance = self.written_like_body(self.formula(existential)?, instance)?;
        let (form, _) = self.assume_witness(instance, name)?;
        let result = self.derive_as(step.premise(1), goal)?;
        self.speller.release();
        let subproof = self.close(result)?;
        self.infer(form, goal, &[Line(existential), subproof])
    }

    fn equal_elim(&mut self, step: KernelStep) -> TranslationResult<usize> {
        let equation = self.derive(step.premise(0))?;
        let given = self.derive(step.premise(1))?;
        let formula = self.respell(step.formula());
        if let Some(line) = self.find(formula) {
            return Ok(line);
        }
        let before = self.written_like(formula, self.formula(given)?)?;
        let given = self.restate(given, before)?;
        self.infer(RuleForm::EqualElim, formula, &[Line(equation), Line(given)])
    }
}
