//! A Fitch proof as its author wrote it, with the look of its system's book.

use super::fitch_lines::LineMarkup;
use super::gentzen::GentzenSteps;
use super::markup::{Html, put};
use super::measure::{self, Em, Length};
use crate::diagnostic::limits;
use crate::logic::ast::Store;
use crate::logic::notation::{FitchProof, LineRole, ProofStyle, Subproof, System};
use crate::render::words::Phrase;

pub(super) fn draw(html: &mut Html, store: &Store, lines: &LineMarkup) {
    let proof = &lines.checked.proof;
    let shown = proof.lines.len().min(limits::ROWS);
    let subproofs =
        &proof.subproofs[..proof.subproofs.partition_point(|inner| inner.first < shown)];
    let deepest = subproofs.iter().map(|inner| inner.depth).max().unwrap_or(0);
    let has_fresh_names = subproofs.iter().any(|inner| inner.fresh_name.is_some());
    let writer = LineWriter { store, lines, proof, premises: leading_premises(proof) };
    html.scrolling(|html| {
        let columns = html.in_editor.then(|| writer.column_widths(shown));
        open_list(html, &proof.system, deepest, has_fresh_names, columns);
        if proof.system.style != ProofStyle::Boxes {
            html.scope(1, shown, 0);
        }
        let mut waiting = subproofs.iter().peekable();
        for index in 0..shown {
            while let Some(inner) = waiting.next_if(|inner| inner.first == index) {
                html.scope(index + 1, shown.min(inner.last + 1), inner.depth);
            }
            writer.line(html, index);
        }
        html.raw("</ol>");
    });
    html.omitted((proof.lines.len() - shown) as u64, Phrase::LinesOmitted);
}

/// The widths of the columns beside the formulas, each in its own em. With them, a browser lays
/// out only the rows that have changed. Without, it measures every row again.
pub(super) struct ColumnWidths {
    numbers: Length,
    justifications: Length,
}

/// Starts a list of Fitch lines. Boxes keep their formulas in one column, clear of the deepest box
/// and of the fresh names.
pub(super) fn open_list(
    html: &mut Html,
    system: &System,
    deepest: usize,
    has_fresh_names: bool,
    columns: Option<ColumnWidths>,
) {
    let mut classes = vec!["lap-lines lap-fitch lap-written"];
    let mut style = Vec::new();
    if system.style == ProofStyle::Boxes {
        classes.push(if has_fresh_names { "lap-boxes lap-declares" } else { "lap-boxes" });
        style.push(format!("--lap-deepest:{deepest}"));
    }
    if let Some(ColumnWidths { numbers, justifications }) = columns {
        classes.push("lap-measured");
        style.push(format!("--lap-numbers:{}", Em(numbers)));
        style.push(format!("--lap-justifications:{}", Em(justifications)));
    }
    html.raw("<ol").classes(&classes);
    if !style.is_empty() {
        put!(html, r#" style="{}""#, style.join(";"));
    }
    html.raw(">");
}

/// What parts a rule from its citations. *Language, Proof and Logic* has a colon there.
pub(super) fn before_citations(system: &System) -> &'static str {
    if system.base == "lpl" { ": " } else { " " }
}

/// How many lines stand above the proof's own bar.
fn leading_premises(proof: &FitchProof) -> usize {
    let mut count = 0;
    for line in &proof.lines {
        if line.subproof.is_some() || !matches!(line.role, LineRole::Premise) {
            break;
        }
        count += 1;
    }
    count
}

/// Writes the lines of one proof.
struct LineWriter<'a> {
    store: &'a Store,
    lines: &'a LineMarkup<'a>,
    proof: &'a FitchProof,
    premises: usize,
}

impl LineWriter<'_> {
    /// The widths that the first `count` lines need.
    fn column_widths(&self, count: usize) -> ColumnWidths {
        let numbers = self.proof.lines[..count].iter().map(|line| line.number);
        let longest_number = numbers.max().unwrap_or(0).to_string();
        let justifications = (0..count).map(|index| self.justification_width(index));
        ColumnWidths {
            numbers: measure::rule(&longest_number),
            justifications: justifications.max().unwrap_or(0),
        }
    }

    fn justification_width(&self, index: usize) -> Length {
        let mut text = Html::default();
        if !self.is_unlabelled(index) {
            text.raw(self.lines.rule_name(index));
        }
        self.citations(&mut text, index);
        measure::rule(&text.finish())
    }

    fn line(&self, html: &mut Html, index: usize) {
        let line = &self.proof.lines[index];
        let innermost = line.subproof.map(|subproof| &self.proof.subproofs[subproof]);
        let opened = innermost.filter(|inner| inner.first == index);
        let closes = innermost.is_some_and(|inner| inner.last == index);
        let depth = self.proof.depth(line);

        let class = match (opened.is_some(), closes) {
            (true, true) => "lap-opens lap-barred lap-closes",
            (true, false) => "lap-opens lap-barred",
            (false, true) => "lap-closes",
            (false, false) if index + 1 == self.premises => "lap-barred",
            (false, false) => "",
        };
        self.lines.identify(html.raw("<li"), index, class);
        let (opening, closing) = self.spoken_edges();
        html.place_line(depth, index + 1);
        html.say_depth(opened.and(Some(opening)), depth);
        html.line_number(line.number);
        self.formula(html, index, opened);
        self.justification(html, index);
        if closes {
            html.say_closing(closing);
        }
        html.raw("</li>");
    }

    /// What a screen reader says where a subproof opens, and where it closes.
    fn spoken_edges(&self) -> (Phrase, Phrase) {
        match self.proof.system.style {
            ProofStyle::Boxes => (Phrase::BoxOpens, Phrase::BoxCloses),
            _ => (Phrase::SubproofOpens, Phrase::SubproofCloses),
        }
    }

    fn formula(&self, html: &mut Html, index: usize, opened: Option<&Subproof>) {
        html.raw("<i>");
        if let Some(name) = opened.and_then(|inner| inner.fresh_name) {
            html.fresh_name(self.store.text(name));
        }
        let formula = self.lines.formula(index);
        if formula.text.is_empty() {
            html.raw("\u{A0}");
        }
        html.wrapping(&formula).raw("</i>");
    }

    fn justification(&self, html: &mut Html, index: usize) {
        html.raw(" <span>");
        if self.is_unlabelled(index) {
            html.raw("<u>").text(self.lines.rule_name(index)).raw("</u>");
        } else {
            self.lines.write_rule(html, index);
        }
        self.citations(html, index);
        html.raw("</span>");
    }

    fn citations(&self, html: &mut Html, index: usize) {
        if !self.lines.citations(index).is_empty() {
            self.lines.write_citations(html.raw(before_citations(&self.proof.system)), index);
        }
    }

    /// Whether the line is a premise or an assumption, in a book that writes nothing beside those.
    fn is_unlabelled(&self, index: usize) -> bool {
        let role = &self.proof.lines[index].role;
        self.proof.system.unlabelled_assumptions
            && matches!(role, LineRole::Premise | LineRole::Assumption)
    }
}
