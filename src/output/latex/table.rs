//! The rows of a table, how wide its columns need and want to be, and the LaTeX around its cells.
//!
//! Widths are estimates, in ems. The preamble shares out the line by them, as a browser does.

use pulldown_cmark::Alignment;

use super::code::{LONGEST_WHOLE_CODE, LONGEST_WHOLE_WORD};
use super::environment::environment;
use super::marked::Insertion;
use super::node::{ElementKind, ProseElement, ProseNode};

const LETTER: f32 = 0.53;
const CAPITAL: f32 = 0.78;
const IDEOGRAPH: f32 = 1.05;
const IMAGE: f32 = 8.0;
const PAGE_REFERENCE: f32 = 4.0;
/// A cell that is wider than a page asks for no more than one that is as wide.
const WIDEST: f32 = 45.0;
/// A table that is estimated at no more lines than this is kept on one page.
const MOST_LINES_KEPT: f32 = 12.0;
/// The line that the estimate takes, less what ragged columns waste.
const LINE: f32 = 28.0;

/// A cell, and the number of columns that it spans.
pub(super) struct ProseCell<'a> {
    pub(super) nodes: &'a [ProseNode],
    is_head: bool,
    columns: usize,
}

pub(super) struct ProseTable<'a> {
    pub(super) rows: Vec<Vec<ProseCell<'a>>>,
    /// What stands in the table and in no cell, such as a caption.
    pub(super) strays: Vec<&'a ProseNode>,
    alignments: &'a [Alignment],
    widths: Vec<Width>,
}

#[derive(Clone, Copy, Default)]
struct Width {
    /// That of the longest word.
    least: f32,
    /// That of the longest cell, on one line.
    most: f32,
}

impl<'a> ProseTable<'a> {
    pub(super) fn new(table: &'a ProseElement, alignments: &'a [Alignment]) -> ProseTable<'a> {
        let mut rows = Vec::new();
        let mut strays = Vec::new();
        for node in &table.children {
            let Some(row) = node.element().filter(|row| row.kind == ElementKind::Row) else {
                strays.push(node);
                continue;
            };
            let mut cells = Vec::new();
            for node in &row.children {
                match node {
                    ProseNode::Element(ProseElement {
                        kind: ElementKind::Cell { is_head, columns },
                        children,
                        ..
                    }) => cells.push(ProseCell {
                        nodes: children,
                        is_head: *is_head,
                        columns: *columns,
                    }),
                    _ => strays.push(node),
                }
            }
            rows.push(cells);
        }
        // Markdown has no table without a head, so an author leaves its cells empty.
        rows.retain(|row| !row.iter().all(|cell| cell.is_head && cell.is_blank()));
        let widths = column_widths(&rows);
        ProseTable { rows, strays, alignments, widths }
    }

    pub(super) fn has_head(&self) -> bool {
        self.rows.len() > 1 && self.rows[0].iter().all(|cell| cell.is_head)
    }

    pub(super) fn is_short(&self) -> bool {
        let mut lines = 0.0;
        for row in &self.rows {
            let widths = row.iter().map(|cell| width_of(cell.nodes, LONGEST_WHOLE_WORD).most);
            lines += (widths.sum::<f32>() / LINE).max(1.0);
        }
        lines <= MOST_LINES_KEPT && self.has_only_lines()
    }

    /// Whether each cell is running text in one column, and so may be set on one line.
    fn has_only_lines(&self) -> bool {
        let mut cells = self.rows.iter().flatten();
        cells.all(|cell| cell.columns == 1 && cell.nodes.iter().all(is_running_text))
    }

    /// The table around rows that have been written. Unless it is one box, a page may end in it.
    pub(super) fn write(&self, head: &str, body: &[String], is_one_box: bool) -> String {
        let mut rows = Vec::new();
        for (index, row) in body.iter().enumerate() {
            // A page ends neither after the first row nor before the last.
            let is_kept = index == 0 || index + 2 == body.len();
            let star = if is_kept && !is_one_box { "*" } else { "" };
            rows.push(format!("{row} \\\\{star}"));
        }
        let name = if is_one_box { "lapshorttable" } else { "laplongtable" };
        let arguments = format!("{}{{{head}}}", self.arguments());
        environment(name, &arguments, &rows.join("\n"))
    }

    /// A row, given the LaTeX that each of its cells holds.
    pub(super) fn write_row(&self, cells: &[ProseCell], contents: Vec<String>) -> String {
        let mut written = Vec::new();
        let mut column = 0;
        for (cell, mut latex) in cells.iter().zip(contents) {
            if cell.is_head {
                latex = format!("\\lapheadcell{{{latex}}}");
            } else if latex.starts_with('*') {
                // The `\\` before it would take the star.
                latex.insert_str(0, "{}");
            }
            if cell.columns > 1 {
                latex = self.spanning(column, cell.columns, &latex);
            }
            column += cell.columns;
            written.push(latex);
        }
        written.join(" & ")
    }

    /// The arguments of the environment: the number of columns, their widths together, whether the
    /// cells need paragraphs, and each column.
    fn arguments(&self) -> String {
        let mut columns = String::new();
        for (index, Width { least, most }) in self.widths.iter().enumerate() {
            let letter = match self.alignments.get(index) {
                Some(Alignment::Center) => 'C',
                Some(Alignment::Right) => 'R',
                _ => 'L',
            };
            columns += &format!("{letter}{{{least:.1}}}{{{most:.1}}}");
        }
        let least: f32 = self.widths.iter().map(|width| width.least).sum();
        let most: f32 = self.widths.iter().map(|width| width.most).sum();
        let cells = if self.has_only_lines() { "lines" } else { "paragraphs" };
        format!("{{{}}}{{{least:.1}}}{{{most:.1}}}{{{cells}}}{{{columns}}}", self.widths.len())
    }

    /// The LaTeX of a cell that starts in the column `first` and spans several.
    fn spanning(&self, first: usize, columns: usize, latex: &str) -> String {
        let spanned = &self.widths[first..first + columns];
        let least: f32 = spanned.iter().map(|width| width.least).sum();
        let most: f32 = spanned.iter().map(|width| width.most).sum();
        format!("\\multicolumn{{{columns}}}{{@{{}}L{{{least:.1}}}{{{most:.1}}}@{{}}}}{{{latex}}}")
    }
}

impl ProseCell<'_> {
    fn is_blank(&self) -> bool {
        self.nodes.iter().all(ProseNode::is_blank)
    }
}

fn is_running_text(node: &ProseNode) -> bool {
    match node {
        ProseNode::Text(_) => true,
        ProseNode::Inserted(insertion, _) => matches!(insertion, Insertion::Inline(_)),
        ProseNode::Element(element) => {
            let is_apart =
                matches!(element.kind, ElementKind::LineBreak | ElementKind::Image { .. });
            !is_apart && !node.is_block() && element.children.iter().all(is_running_text)
        }
    }
}

fn column_widths(rows: &[Vec<ProseCell>]) -> Vec<Width> {
    let mut widths: Vec<Width> = Vec::new();
    for row in rows {
        let mut column = 0;
        for cell in row {
            let width = width_of(cell.nodes, LONGEST_WHOLE_WORD);
            let end = column + cell.columns;
            widths.resize(end.max(widths.len()), Width { least: 1.0, most: 1.0 });
            for known in &mut widths[column..end] {
                let least = width.least / cell.columns as f32;
                let most = width.most.min(WIDEST) / cell.columns as f32;
                // Whole tenths, so that the sums are those of what is written.
                known.least = known.least.max((least * 10.0).ceil() / 10.0);
                known.most = known.most.max((most * 10.0).ceil() / 10.0).max(known.least);
            }
            column = end;
        }
    }
    widths
}

/// A word of more than `longest_word` characters can be broken.
fn width_of(nodes: &[ProseNode], longest_word: usize) -> Width {
    let mut total = Width::default();
    for node in nodes {
        let width = match node {
            ProseNode::Text(text) => {
                let words = text.split(|letter| letter == ' ' || letter == '\n' || is_wide(letter));
                let widths = words.map(|word| word.chars().take(longest_word).map(advance).sum());
                Width { least: widths.fold(0.0, f32::max), most: text.chars().map(advance).sum() }
            }
            ProseNode::Inserted(_, length) => {
                let most = LETTER * *length as f32;
                Width { least: most.min(LETTER * LONGEST_WHOLE_CODE as f32), most }
            }
            ProseNode::Element(element) => match element.kind {
                ElementKind::Image { .. } => Width { least: IMAGE / 2.0, most: IMAGE },
                ElementKind::Code => width_of(&element.children, LONGEST_WHOLE_CODE + 1),
                ElementKind::Link(_) => {
                    let words = width_of(&element.children, longest_word);
                    Width { most: words.most + PAGE_REFERENCE, ..words }
                }
                _ => width_of(&element.children, longest_word),
            },
        };
        // Punctuation may follow it.
        total.least = total.least.max(width.least + LETTER);
        total.most += width.most;
    }
    total
}

fn is_wide(character: char) -> bool {
    unicode_width::UnicodeWidthChar::width(character) == Some(2)
}

fn advance(character: char) -> f32 {
    match character {
        _ if is_wide(character) => IDEOGRAPH,
        'm' | 'w' => CAPITAL,
        _ if character.is_uppercase() || !character.is_ascii() && !character.is_alphabetic() => {
            CAPITAL
        }
        _ => LETTER,
    }
}
