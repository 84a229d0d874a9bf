//! `task=table`: the answer is the whole truth table of some formulas, or of those of a sequent.

mod columns;
mod header;
mod written;
mod wrong_rows;

use self::columns::TableColumns;
use self::written::WrittenTable;
use super::cells::{letter, unfinished};
use super::question_lines::QuestionLines;
use super::task_judge::TaskJudge;
use crate::diagnostic::Problem;
use crate::exercise::evidence::Evidence;
use crate::exercise::posed_exercise::Exercise;
use crate::exercise::question::{PosedQuestion, Question, WrittenQuestion};
use crate::exercise::spec::ExerciseSpec;
use crate::exercise::verdict::{ParsedAnswer, Verdict};
use crate::exercise::widget::Widget;
use crate::logic::ast::{Formula, Statement, Store};
use crate::logic::budget::Trace;
use crate::logic::notation::{Print, System};
use crate::logic::parse::LapReader;
use crate::logic::sat::brute::{TruthTable, TruthTableRow};

/// Asks for a truth table.
pub(super) struct TableTask;

impl TaskJudge for TableTask {
    fn read_question(
        &self,
        store: &mut Store,
        written: &WrittenQuestion,
    ) -> Result<Option<PosedQuestion>, Vec<Problem>> {
        let mut reader = LapReader::new(store, written.lang);
        let public_text;
        let formulas;
        let warnings;
        let question = if let Ok(statement) = reader.statement(written.text) {
            warnings = reader.take_warnings();
            public_text = statement.show(store);
            formulas = formulas_of(&statement);
            Question::Statement(statement)
        } else {
            let lines =
                QuestionLines::read(&mut LapReader::new(store, written.lang), written.text)?;
            public_text = lines.public_text(store);
            formulas = lines.formulas.clone();
            warnings = lines.warnings;
            Question::Formulas(lines.formulas)
        };
        let columns =
            TableColumns::new(store, formulas, &written.span()).map_err(|problem| vec![problem])?;
        let solution = Some(columns.text(store, true));
        Ok(Some(PosedQuestion { public_text, question, first_order: false, solution, warnings }))
    }

    fn keys(&self, system: &System, _: &ExerciseSpec, _: bool) -> String {
        format!("T F | {}", system.notation.respell("¬ ∧ ∨ → ↔"))
    }

    fn stub(&self, exercise: &Exercise) -> Vec<String> {
        self.start(exercise).unwrap_or_default().lines().map(str::to_owned).collect()
    }

    fn start(&self, exercise: &Exercise) -> Option<String> {
        let mut store = exercise.system.store();
        Some(columns_of(exercise, &mut store).ok()?.text(&store, false))
    }

    fn widget(&self, exercise: &Exercise) -> Option<Widget> {
        let mut store = exercise.system.store();
        let columns = columns_of(exercise, &mut store).ok()?;
        let mut rows = Vec::new();
        for assignment in columns.assignments() {
            rows.push(assignment.into_iter().map(letter).collect());
        }
        Some(Widget::Table {
            propositions: shown(&store, &columns.propositions),
            parts: shown(&store, &columns.parts),
            formulas: shown(&store, &columns.formulas),
            rows,
        })
    }

    fn judge(&self, exercise: &Exercise, answer: &str) -> Result<Verdict, Vec<Problem>> {
        let mut store = exercise.system.store();
        let columns = columns_of(exercise, &mut store)?;
        let written =
            WrittenTable::read(&mut store, &columns, answer).map_err(|problem| vec![problem])?;
        let mut faults = Vec::from_iter(written.repeated_row(&store, &columns));
        faults.extend(written.missing_rows(&store, &columns));
        faults.extend(unfinished(&written.open_cells(&columns)));
        // No value is judged before all are there, or each cell could be found by trying.
        if !faults.is_empty() {
            return Err(faults);
        }
        let problems = wrong_rows::explain(&store, &columns, &written);
        let table = truth_table(&columns, &written);
        let evidence = Evidence::of_table(&store, &columns.formulas, &table);
        Ok(Verdict::new(ParsedAnswer::Table(store, table), evidence, problems))
    }
}

fn columns_of(exercise: &Exercise, store: &mut Store) -> Result<TableColumns, Vec<Problem>> {
    let statement = exercise.read_goal(store).map(|(statement, _)| statement);
    let formulas = match statement {
        Ok(statement) => formulas_of(&statement),
        Err(_) => {
            QuestionLines::read_again(&mut LapReader::new(store, exercise.lang), exercise)?.formulas
        }
    };
    TableColumns::new(store, formulas, &(0..0)).map_err(|problem| vec![problem])
}

fn formulas_of(statement: &Statement) -> Vec<Formula> {
    match statement {
        Statement::Formula(formula) => vec![*formula],
        Statement::Sequent(sequent) => sequent.formulas().collect(),
    }
}

fn shown(store: &Store, formulas: &[Formula]) -> Vec<String> {
    formulas.iter().map(|formula| formula.show(store)).collect()
}

/// The values that the student gave to the formulas of the question.
fn truth_table(columns: &TableColumns, written: &WrittenTable) -> TruthTable {
    let mut rows = Trace::default();
    for row in &written.rows {
        let values = columns.formulas.iter().filter_map(|&formula| written.value(row, formula));
        rows.rows
            .push(TruthTableRow { assignment: row.assignment.clone(), values: values.collect() });
    }
    TruthTable { propositions: columns.names.clone(), columns: columns.formulas.clone(), rows }
}
