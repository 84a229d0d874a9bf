//! What every format of report is made from.

use crate::book::Findings;

/// The outcome of a run.
pub(crate) struct Report<'a> {
    pub(crate) findings: &'a Findings,
    pub(crate) ok: bool,
    /// What the run did besides checking, for people only.
    pub(crate) remark: Option<String>,
}
