//! How much an algorithm may do, and how much of its work it keeps.

use crate::diagnostic::limits::with_commas;
use crate::diagnostic::{Code, Problem, Span, limits};

/// Why an algorithm gave no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum SearchError {
    /// The input is first-order, and the algorithm is for propositions.
    FirstOrder,
    /// The normal form would be past the limit on literals.
    TooManyLiterals,
    /// The budget, which is spent.
    OutOfBudget(u64),
    /// The part of the input that is not a literal.
    NotCnf(String),
    /// A solver's model did not survive evaluation. It is never shown.
    BadModel,
    /// The kernel did not accept what the prover found. It is never shown.
    NoProof,
    /// The limit that the prover's derivation would pass.
    TooLong(String),
    /// The limit that a first-order form, or a Herbrand universe, would pass.
    TooLarge(String),
}

impl SearchError {
    pub(crate) fn problem(&self, span: Span) -> Problem {
        match self {
            SearchError::FirstOrder => {
                let message = "this needs a propositional formula, and this one is first-order";
                Problem::error(Code::UNDECIDED_CLAIM, span, message)
            }
            SearchError::TooManyLiterals => {
                let limit = with_commas(limits::LITERALS);
                let message = format!("the normal form is past the limit of {limit} literals");
                Problem::error(Code::LIMIT, span, message)
                    .hint("`lap tseytin` gives an equisatisfiable CNF of linear size")
            }
            SearchError::OutOfBudget(steps) => {
                let message = format!(
                    "the work is past the limit of its budget, {} steps",
                    with_commas(steps)
                );
                Problem::error(Code::LIMIT, span, message)
                    .hint("raise it with `-budget N` on a command, or `budget` in book.toml")
            }
            SearchError::NotCnf(part) => {
                let message = format!("the formula is not in CNF: `{part}` is not a literal");
                Problem::error(Code::NOT_CNF, span, message).hint(
                    "convert it first, as in `lap tseytin … | lap dpll -in`, or use `lap sat`",
                )
            }
            SearchError::TooLong(limit) => Problem::error(
                Code::LIMIT,
                span,
                format!("the derivation that was found is past {limit}"),
            ),
            SearchError::TooLarge(limit) => Problem::error(
                Code::LIMIT,
                span,
                format!("the result is past the limit of {limit}"),
            ),
            SearchError::NoProof => Problem::error(
                Code::UNDECIDED_CLAIM,
                span,
                "the prover has failed on a valid sequent",
            )
            .note("this is a bug in lap-doc"),
            SearchError::BadModel => {
                let message = "the solver gave a model that does not satisfy the formula";
                Problem::error(Code::UNDECIDED_CLAIM, span, message)
                    .note("this is a bug in lap-doc")
            }
        }
    }
}

/// How much of an algorithm's work to keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TraceDetail {
    Off,
    /// As much as a page shows; the rest is only counted.
    Page,
    /// All of it, paid for from the budget.
    Full,
}

/// The allowance of one command. It counts steps, not seconds, so that every machine agrees.
#[derive(Clone, Debug)]
pub(crate) struct Budget {
    pub(crate) detail: TraceDetail,
    limit: u64,
    spent: u64,
}

impl Budget {
    pub(crate) fn new(limit: u64, detail: TraceDetail) -> Budget {
        Budget { detail, limit, spent: 0 }
    }

    pub(crate) fn spend(&mut self, steps: u64) -> Result<(), SearchError> {
        self.spent = self.spent.saturating_add(steps);
        self.remaining()?;
        Ok(())
    }

    /// Pays for literals that will be printed. The price keeps the output of the default budget
    /// within a few hundred megabytes.
    pub(crate) fn print(&mut self, literals: u64) -> Result<(), SearchError> {
        self.spend(literals.saturating_add(4).saturating_mul(12))
    }

    /// The steps that are left, unless the budget is overspent.
    pub(crate) fn remaining(&self) -> Result<u64, SearchError> {
        self.limit.checked_sub(self.spent).ok_or(SearchError::OutOfBudget(self.limit))
    }
}

/// The steps of an algorithm, as data. The views turn them into text or HTML.
#[derive(Clone, Debug)]
pub(crate) struct Trace<T> {
    /// The first steps, without gaps.
    pub(crate) rows: Vec<T>,
    /// How many steps came after `rows`.
    pub(crate) omitted: u64,
    literals: u64,
}

/// Literals in all the rows of a trace on a page.
const PAGE_LITERALS: u64 = 100 * limits::ROWS as u64;

impl<T> Default for Trace<T> {
    fn default() -> Trace<T> {
        Trace { rows: Vec::new(), omitted: 0, literals: 0 }
    }
}

impl<T> Trace<T> {
    /// Whether the next row would be kept.
    pub(crate) fn is_open(&self, budget: &Budget) -> bool {
        match budget.detail {
            TraceDetail::Off => false,
            TraceDetail::Page => self.rows.len() < limits::ROWS && self.literals < PAGE_LITERALS,
            TraceDetail::Full => true,
        }
    }

    /// Notes a step. `row` runs only if the step is kept, and gives it with its size in literals.
    pub(crate) fn record(
        &mut self,
        budget: &mut Budget,
        row: impl FnOnce() -> (T, u64),
    ) -> Result<(), SearchError> {
        if !self.is_open(budget) {
            self.omitted += 1;
            return Ok(());
        }
        let (row, literals) = row();
        self.rows.push(row);
        self.literals += literals;
        if budget.detail == TraceDetail::Full {
            budget.print(literals)?;
        }
        Ok(())
    }
}
