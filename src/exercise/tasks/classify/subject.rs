//! What `task=classify` asks about.

use std::slice;

use super::class::Class;
use crate::diagnostic::{Code, Problem};
use crate::exercise::question::Question;
use crate::exercise::spec::JointProperty;
use crate::exercise::tasks::question_lines::{QuestionLines, declared_lines};
use crate::logic::ast::{Context, Formula, Name, Sequent, Statement, Store};
use crate::logic::parse::{LapReader, skip_blank};

/// The question in one of its forms.
pub(super) enum Subject {
    Formula(Formula),
    Sequent(Sequent),
    Several(JointProperty, Vec<Formula>),
}

impl Subject {
    /// Reads one statement, or with a property a formula on each line. The warnings come with it.
    pub(super) fn read(
        reader: &mut LapReader,
        text: &str,
        property: Option<JointProperty>,
    ) -> Result<(Subject, Vec<Problem>), Vec<Problem>> {
        let Some(property) = property else {
            let subject = read_statement(reader, text)?;
            return Ok((subject, reader.take_warnings()));
        };
        let QuestionLines { formulas, warnings, .. } = QuestionLines::read(reader, text)?;
        if property == JointProperty::Equivalent && formulas.len() < 2 {
            let start = skip_blank(text, 0);
            let message = "`as=equivalent` needs two formulas or more, one to a line";
            return Err(vec![Problem::error(Code::ATTRIBUTE, start..start, message)]);
        }
        Ok((Subject::Several(property, formulas), warnings))
    }

    /// The question within a theory, if it makes sense there.
    pub(super) fn assuming(self, store: &Store, axioms: &[Formula]) -> Option<Subject> {
        if axioms.is_empty() {
            return Some(self);
        }
        let (premises, succedent) = match self {
            Subject::Formula(formula) => (Vec::new(), formula),
            Subject::Sequent(sequent) => (sequent.context.formulas().to_vec(), sequent.succedent),
            Subject::Several(JointProperty::Equivalent, _) => return None,
            Subject::Several(property, mut formulas) => {
                formulas.retain(|formula| !axioms.contains(formula));
                return Some(Subject::Several(property, [axioms, &formulas].concat()));
            }
        };
        let context = Context::new(store, [axioms, &premises].concat());
        Some(Subject::Sequent(Sequent { context, succedent }))
    }

    pub(super) fn choices(&self) -> &'static [Class] {
        match self {
            Subject::Formula(_) => &[Class::Tautology, Class::Contradiction, Class::Contingent],
            Subject::Sequent(_) => &[Class::Valid, Class::Invalid],
            Subject::Several(JointProperty::Consistent, _) => {
                &[Class::Consistent, Class::Inconsistent]
            }
            Subject::Several(JointProperty::Equivalent, _) => {
                &[Class::Equivalent, Class::Inequivalent]
            }
        }
    }

    pub(super) fn is_first_order(&self, store: &Store) -> bool {
        match self {
            Subject::Formula(formula) => store.is_first_order(*formula),
            Subject::Sequent(sequent) => sequent.formulas().any(|one| store.is_first_order(one)),
            Subject::Several(_, formulas) => formulas.iter().any(|&one| store.is_first_order(one)),
        }
    }

    /// Text that `read` reads.
    pub(super) fn source(&self, store: &Store, constants: &[Name]) -> String {
        match self {
            Subject::Formula(formula) => declared_lines(store, constants, &[*formula]),
            Subject::Sequent(sequent) => declared_lines(store, constants, slice::from_ref(sequent)),
            Subject::Several(_, formulas) => declared_lines(store, constants, formulas),
        }
    }

    pub(super) fn into_question(self) -> Question {
        match self {
            Subject::Formula(formula) => Question::Statement(Statement::Formula(formula)),
            Subject::Sequent(sequent) => Question::Statement(Statement::Sequent(sequent)),
            Subject::Several(_, formulas) => Question::Formulas(formulas),
        }
    }
}

fn read_statement(reader: &mut LapReader, text: &str) -> Result<Subject, Vec<Problem>> {
    match reader.statement(text) {
        Ok(Statement::Formula(formula)) => Ok(Subject::Formula(formula)),
        Ok(Statement::Sequent(sequent)) => Ok(Subject::Sequent(sequent)),
        Err(problem)
            if QuestionLines::read(reader, text).is_ok_and(|read| read.formulas.len() > 1) =>
        {
            Err(vec![problem.hint("for several formulas, add `as=consistent` or `as=equivalent`")])
        }
        Err(problem) => Err(vec![problem]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_of_question_is_written_with_its_constants() {
        for (text, property) in [
            ("const c;\nP(c)", None),
            ("const c;\nP(c) ⊢ Q(c)", None),
            ("const c;\nP(c)\nQ(c)", Some(JointProperty::Consistent)),
        ] {
            let mut store = Store::default();
            let mut reader = LapReader::new(&mut store, None);
            let (subject, _) = Subject::read(&mut reader, text, property).unwrap();
            let constants = reader.constants();
            assert_eq!(subject.source(&store, &constants), text);
        }
    }
}
