//! Reads a whole Fitch proof.

use std::cell::LazyCell;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::justification::RuleNames;
use super::line::{DraftLine, LineReader};
use super::margin::{self, RowKind, TextRow};
use super::{depths, subproofs};
use crate::diagnostic::limits::{self, with_commas};
use crate::diagnostic::{Code, Problem};
use crate::logic::ast::FormulaSyntax;
use crate::logic::notation::{FitchProof, LemmaList, RuleScope, System};
use crate::logic::parse::grammar::skip_blank;
use crate::logic::parse::near_miss::{END_MARK, text_after_end};
use crate::logic::parse::reader::LapReader;

/// Whether a text is meant as a Fitch proof, and not as a list of formulas: it has the number of a
/// line, a bar, or a justification.
pub(crate) fn is_fitch_proof(text: &str, system: &System) -> bool {
    let names = LazyCell::new(|| RuleNames::new(system, LemmaList::empty()));
    let mut store = system.store();
    let mut reader = LapReader::new(&mut store, None).within(RuleScope::default());
    for row in margin::rows(text, 0) {
        let content = &text[row.content.clone()];
        // `|- A` is a sequent, and `|--` is a bar.
        let is_sequent = row.margin.bars == 1
            && row.kind == RowKind::Line
            && row.margin.indentation.is_empty()
            && content.starts_with(['-', '=', '−', '–']);
        if row.margin.number.is_some()
            || row.kind != RowKind::Line
            || row.margin.bars > 0 && !is_sequent
        {
            return true;
        }
        let is_justified =
            content.ends_with('?') || content.contains(" :") || !names.cuts(content).is_empty();
        if is_justified && !is_sequent && reader.statement(content).is_err() {
            return true;
        }
    }
    false
}

impl LapReader<'_> {
    /// Reads all of `text` as a proof. A line that cannot be read keeps its own fault, so that the
    /// others can be judged. An error means that there is no line, that one would go unread, or
    /// that a limit is passed.
    pub(crate) fn fitch_proof(
        &mut self,
        text: &str,
        system: &Arc<System>,
    ) -> Result<FitchProof, Problem> {
        let mut start = 0;
        if system.notation.syntax == FormulaSyntax::Lap {
            let end = self.declarations(text)?;
            if end > skip_blank(text, 0) {
                start = text[..end].rfind(['\n', ';']).map_or(0, |at| at + 1);
            }
        }
        if let Some(mark) = margin::end_mark(text, start)
            && skip_blank(text, mark + END_MARK.len()) < text.len()
        {
            return Err(text_after_end(mark));
        }
        let mut drafts = number_lines(margin::rows(text, start).collect(), text);
        if drafts.is_empty() {
            return Err(Problem::error(
                Code::SYNTAX,
                start..start,
                "expected a line of a proof, found nothing",
            ));
        }
        if let Some(line) = drafts.get(limits::STEPS) {
            let message =
                format!("this proof is past the limit of {} steps", with_commas(limits::STEPS));
            return Err(Problem::error(Code::LIMIT, line.span.clone(), message));
        }
        let names = RuleNames::for_proof(system, self.scope.lemmas);
        let mut line_reader = LineReader::new(self, system, names, text);
        for line in &mut drafts {
            line_reader.read(line);
        }
        depths::measure(&mut drafts, text);
        subproofs::label_by_bars(&mut drafts, system);
        let (lines, subproofs) = subproofs::nest(drafts, system)?;
        Ok(FitchProof { system: system.clone(), constants: self.constants(), lines, subproofs })
    }
}

/// The rows that are lines, each with its number as it is typed or counted.
fn number_lines(rows: Vec<TextRow>, text: &str) -> Vec<DraftLine> {
    let is_typed = rows.iter().any(|row| row.kind == RowKind::Line && row.margin.number.is_some());
    let mut lines: Vec<DraftLine> = Vec::new();
    let mut taken = FxHashSet::default();
    let mut count = 0_u64;
    let mut follows_gap = false;
    for TextRow { kind, margin, content } in rows {
        if kind != RowKind::Line {
            follows_gap = kind != RowKind::HorizontalBar;
            if let Some(line) = lines.last_mut() {
                line.is_underlined |= kind == RowKind::HorizontalBar;
                count = count.saturating_add(u64::from(kind == RowKind::Separator));
            }
            continue;
        }
        let typed = margin.number.clone().map(|digits| text[digits].parse::<u64>());
        count = typed.clone().and_then(Result::ok).unwrap_or(count.saturating_add(1));
        let mut line = DraftLine::new(count, margin, content);
        line.follows_gap = std::mem::take(&mut follows_gap);
        match typed {
            Some(Err(_)) => line.fail_at_margin("this number is too large"),
            None if is_typed => {
                line.fail_at_margin("this line has no number, although others have")
            }
            _ if !taken.insert(count) => {
                line.fail_at_margin(&format!("an earlier line is numbered {count} too"))
            }
            _ => {}
        }
        lines.push(line);
    }
    lines
}
