//! To the kernel, `A↔B` is `(A→B)∧(B→A)`. A textbook has to prove the one from the other.

use super::error::{TranslationError, TranslationResult};
use super::writer::CitedLines::{self, Line};
use super::writer::FitchProofWriter;
use crate::diagnostic::limits::with_stack;
use crate::logic::ast::{Connective, Formula, Name, Node, Quantifier, TermNode};
use crate::logic::notation::RuleForm;

/// One of the two operands of a connective.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OperandSide {
    Left,
    Right,
}

impl OperandSide {
    pub(super) fn of<T>(self, left: T, right: T) -> T {
        if self == OperandSide::Left { left } else { right }
    }
}

impl FitchProofWriter<'_> {
    /// The sides of a biconditional, if it is one and the system has rules of its own for that.
    pub(super) fn biconditional(&self, formula: Formula) -> Option<(Formula, Formula)> {
        match self.store.node(formula) {
            Node::Binary(Connective::Iff, left, right) if !self.system.unfolds_abbreviations() => {
                Some((left, right))
            }
            _ => None,
        }
    }

    /// The operands of a binary connective, as the kernel sees them.
    pub(super) fn operands(&mut self, formula: Formula) -> TranslationResult<(Formula, Formula)> {
        match self.store.unfold(formula) {
            Node::Binary(_, left, right) => Ok((left, right)),
            _ => Err(TranslationError::misfit()),
        }
    }

    pub(super) fn negated(&mut self, formula: Formula) -> TranslationResult<Formula> {
        match self.store.unfold(formula) {
            Node::Not(operand) => Ok(operand),
            _ => Err(TranslationError::misfit()),
        }
    }

    /// One conjunct of a conjunction, or one direction of a biconditional.
    pub(super) fn conjunct(&mut self, line: usize, side: OperandSide) -> TranslationResult<usize> {
        let whole = self.formula(line)?;
        let (left, right) = self.operands(whole)?;
        let part = side.of(left, right);
        let Some((left, right)) = self.biconditional(whole) else {
            let form = side.of(RuleForm::AndElimLeft, RuleForm::AndElimRight);
            return self.infer(form, part, &[Line(line)]);
        };
        let assumed = self.assume(side.of(left, right))?;
        let result = self.apply_conjunct(line, side, assumed)?;
        let subproof = self.close(result)?;
        self.infer(RuleForm::ImpliesIntro, part, &[subproof])
    }

    /// The consequent of the conditional that is one conjunct of a line.
    pub(super) fn apply_conjunct(
        &mut self,
        line: usize,
        side: OperandSide,
        antecedent: usize,
    ) -> TranslationResult<usize> {
        let Some((left, right)) = self.biconditional(self.formula(line)?) else {
            let conditional = self.conjunct(line, side)?;
            return self.modus_ponens(conditional, antecedent);
        };
        let antecedent = self.restate(antecedent, side.of(left, right))?;
        let form = side.of(RuleForm::IffElimForwards, RuleForm::IffElimBackwards);
        self.infer(form, side.of(right, left), &[Line(line), Line(antecedent)])
    }

    pub(super) fn modus_ponens(
        &mut self,
        conditional: usize,
        antecedent: usize,
    ) -> TranslationResult<usize> {
        let (wanted, consequent) = self.operands(self.formula(conditional)?)?;
        let antecedent = self.restate(antecedent, wanted)?;
        self.infer(RuleForm::ImpliesElim, consequent, &[Line(conditional), Line(antecedent)])
    }

    /// A line that is exactly `wanted`, from one that means the same.
    pub(super) fn restate(&mut self, line: usize, wanted: Formula) -> TranslationResult<usize> {
        let given = self.formula(line)?;
        if !self.store.same(given, wanted) {
            return Err(TranslationError::misfit());
        }
        if given == wanted {
            return Ok(line);
        }
        if self.system.unfolds_abbreviations() {
            return self.infer(RuleForm::Reiteration, wanted, &[Line(line)]);
        }
        let (form, cited) = with_stack(|| self.take_apart(line, given, wanted))?;
        self.infer(form, wanted, &cited)
    }

    /// The last inference of [`Self::restate`], with all that it cites written.
    fn take_apart(
        &mut self,
        line: usize,
        given: Formula,
        wanted: Formula,
    ) -> TranslationResult<(RuleForm, Vec<CitedLines>)> {
        let mut cited = Vec::new();
        let form = match self.store.node(wanted) {
            Node::Binary(Connective::And, left, right) => {
                for side in [OperandSide::Left, OperandSide::Right] {
                    let part = self.conjunct(line, side)?;
                    cited.push(Line(self.restate(part, side.of(left, right))?));
                }
                RuleForm::AndIntro
            }
            Node::Binary(Connective::Iff, left, right) => {
                for side in [OperandSide::Left, OperandSide::Right] {
                    let assumed = self.assume(side.of(left, right))?;
                    let result = self.apply_conjunct(line, side, assumed)?;
                    cited.push(self.close_with(result, side.of(right, left))?);
                }
                RuleForm::IffIntro
            }
            Node::Binary(Connective::Implies, antecedent, consequent) => {
                let assumed = self.assume(antecedent)?;
                let result = self.modus_ponens(line, assumed)?;
                cited.push(self.close_with(result, consequent)?);
                RuleForm::ImpliesIntro
            }
            Node::Binary(Connective::Or, left, right) => {
                let (given_left, given_right) = self.operands(given)?;
                cited.push(Line(line));
                for side in [OperandSide::Left, OperandSide::Right] {
                    let assumed = self.assume(side.of(given_left, given_right))?;
                    let disjunct = self.restate(assumed, side.of(left, right))?;
                    let form = side.of(RuleForm::OrIntroLeft, RuleForm::OrIntroRight);
                    let result = self.infer(form, wanted, &[Line(disjunct)])?;
                    cited.push(self.close(result)?);
                }
                RuleForm::OrElim
            }
            Node::Not(operand) => {
                let assumed = self.assume(operand)?;
                let denied = self.negated(given)?;
                let denied = self.restate(assumed, denied)?;
                let falsum = self.store.add(Node::False);
                let result =
                    self.infer(RuleForm::Contradiction, falsum, &[Line(line), Line(denied)])?;
                cited.push(self.close(result)?);
                RuleForm::NotIntro
            }
            Node::Quantified(quantifier, ..) => return self.requantify(quantifier, line, wanted),
            Node::False | Node::True | Node::Atom(..) => return Err(TranslationError::misfit()),
        };
        Ok((form, cited))
    }

    fn requantify(
        &mut self,
        quantifier: Quantifier,
        line: usize,
        wanted: Formula,
    ) -> TranslationResult<(RuleForm, Vec<CitedLines>)> {
        let name = self.speller.take_fresh(self.store, None);
        self.speller.release();
        let given_instance = self.instance(self.formula(line)?, name)?;
        let wanted_instance = self.instance(wanted, name)?;
        if quantifier == Quantifier::Forall {
            let form = self.start_generalising(name)?;
            let instance = self.infer(RuleForm::ForallElim, given_instance, &[Line(line)])?;
            let result = self.restate(instance, wanted_instance)?;
            return Ok((form, vec![self.end_generalising(form, result)?]));
        }
        let (form, assumed) = self.assume_witness(given_instance, name)?;
        let instance = self.restate(assumed, wanted_instance)?;
        let result = self.infer(RuleForm::ExistsIntro, wanted, &[Line(instance)])?;
        Ok((form, vec![Line(line), self.close(result)?]))
    }

    fn instance(&mut self, quantified: Formula, name: Name) -> TranslationResult<Formula> {
        let Node::Quantified(_, variable, body) = self.store.node(quantified) else {
            return Err(TranslationError::misfit());
        };
        let term = self.store.add_term(TermNode::Variable(name));
        Ok(self.store.substitute(body, variable, term))
    }

    /// An instance of `quantified`, with `↔` just where the quantifier's body has it.
    pub(super) fn written_like_body(
        &mut self,
        quantified: Formula,
        instance: Formula,
    ) -> TranslationResult<Formula> {
        match self.store.node(quantified) {
            Node::Quantified(_, _, body) => self.written_like(body, instance),
            _ => Err(TranslationError::misfit()),
        }
    }

    /// `formula` with `↔` just where `model` has it, as a textbook's rule that replaces terms
    /// needs. To the kernel, the two differ only in their terms.
    pub(super) fn written_like(
        &mut self,
        model: Formula,
        formula: Formula,
    ) -> TranslationResult<Formula> {
        if model == formula || self.system.unfolds_abbreviations() {
            return Ok(formula);
        }
        let node = match self.store.node(model) {
            Node::Not(model_operand) => {
                let operand = self.negated(formula)?;
                Node::Not(with_stack(|| self.written_like(model_operand, operand))?)
            }
            Node::Binary(connective, model_left, model_right) => {
                let mut sides = self.operands(formula)?;
                if connective == Connective::Iff {
                    // Those of a biconditional are the operands of its first implication.
                    sides = self.operands(sides.0)?;
                }
                let left = with_stack(|| self.written_like(model_left, sides.0))?;
                let right = with_stack(|| self.written_like(model_right, sides.1))?;
                Node::Binary(connective, left, right)
            }
            Node::Quantified(_, _, model_body) => {
                let Node::Quantified(quantifier, variable, body) = self.store.node(formula) else {
                    return Err(TranslationError::misfit());
                };
                let body = with_stack(|| self.written_like(model_body, body))?;
                Node::Quantified(quantifier, variable, body)
            }
            Node::False | Node::True | Node::Atom(..) => return Ok(formula),
        };
        Ok(self.store.add(node))
    }

    /// Ends the innermost subproof with `wanted`, which means what `result` does.
    pub(super) fn close_with(
        &mut self,
        result: usize,
        wanted: Formula,
    ) -> TranslationResult<CitedLines> {
        let result = self.restate(result, wanted)?;
        self.close(result)
    }
}
