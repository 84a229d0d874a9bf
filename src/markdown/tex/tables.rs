//! Arrays and broken lines. MathML Core leaves their alignment, gaps and rules to CSS.

use super::mathml::MathElement;

/// KaTeX's class for the cell that holds an equation's number, and for the cells that centre it.
pub(super) const NUMBER_CELL: &str = "mml-eqn-num";
const GLUE_CELL: &str = "mtr-glue";

/// An attribute that has a word for each row or column. The last word goes on to the end.
struct MathTableAttribute(Vec<String>);

impl MathTableAttribute {
    fn take(table: &mut MathElement, attribute: &str) -> MathTableAttribute {
        let words = table.attributes.remove(attribute).unwrap_or_default();
        MathTableAttribute(words.split_whitespace().map(str::to_owned).collect())
    }

    fn get(&self, index: usize) -> Option<&str> {
        self.0.get(index).or(self.0.last()).map(String::as_str)
    }

    fn rule(&self, index: usize) -> Option<&str> {
        self.0.get(index).map(String::as_str).filter(|&line| line != "none")
    }

    fn half_gap(&self, index: usize) -> f64 {
        let ems = self.get(index).and_then(|gap| gap.trim_end_matches("em").parse().ok());
        ems.unwrap_or(0.0) / 2.0
    }
}

pub(super) fn style_cells(table: &mut MathElement) {
    let alignments = MathTableAttribute::take(table, "columnalign");
    let column_gaps = MathTableAttribute::take(table, "columnspacing");
    let column_rules = MathTableAttribute::take(table, "columnlines");
    let row_gaps = MathTableAttribute::take(table, "rowspacing");
    let row_rules = MathTableAttribute::take(table, "rowlines");
    for row in &mut table.children {
        row.children.retain(|cell| cell.get("class") != Some(GLUE_CELL));
    }
    let columns = table.children.iter().map(cell_count).max().unwrap_or(0);
    let rows = table.children.len();
    for (row_index, row) in table.children.iter_mut().enumerate() {
        // A short row is filled, so that rules run through it and numbers line up.
        for _ in cell_count(row)..columns {
            row.children.insert(cell_count(row), MathElement::new("mtd", Vec::new()));
        }
        for (column, cell) in row.children.iter_mut().take(columns).enumerate() {
            let left = if column == 0 { 0.0 } else { column_gaps.half_gap(column - 1) };
            let right = if column + 1 == columns { 0.0 } else { column_gaps.half_gap(column) };
            let vertical = (row_gaps.half_gap(row_index) + 0.15).max(0.0);
            cell.style(&format!("padding:{vertical:.2}em {right}em {vertical:.2}em {left}em"));
            if let Some(side @ ("left" | "right")) = alignments.get(column) {
                cell.set("class", &format!("lap-{side}"));
            }
            if let Some(line) = column_rules.rule(column).filter(|_| column + 1 < columns) {
                cell.style(&format!("border-right:1px {line}"));
            }
            if let Some(line) = row_rules.rule(row_index).filter(|_| row_index + 1 < rows) {
                cell.style(&format!("border-bottom:1px {line}"));
            }
        }
    }
}

fn cell_count(row: &MathElement) -> usize {
    row.children.iter().filter(|cell| cell.get("class") != Some(NUMBER_CELL)).count()
}

/// Gives the outer cells the room to a frame, so that the rules between rows touch it.
pub(super) fn reach_the_frame(table: &mut MathElement) {
    for row in &mut table.children {
        if let Some(first) = row.children.first_mut() {
            first.style("padding-left:.5em");
        }
        if let Some(last) = row.children.last_mut() {
            last.style("padding-right:.5em");
        }
    }
}

/// Turns a row with `\\` in it into a table of its lines.
pub(super) fn break_lines(row: &mut MathElement) {
    if !row.children.iter().any(is_line_break) {
        return;
    }
    let is_display = row.get("display").is_some();
    let mut table = MathElement::new("mtable", Vec::new());
    for line in row.children.split(is_line_break).filter(|line| !line.is_empty()) {
        let mut cell = MathElement::new("mtd", line.to_vec());
        cell.style("padding:.3em 0");
        if !is_display {
            cell.set("class", "lap-left");
        }
        table.children.push(MathElement::new("mtr", vec![cell]));
    }
    if is_display {
        table.set("displaystyle", "true");
    }
    row.children = vec![table];
}

fn is_line_break(element: &MathElement) -> bool {
    element.get("linebreak") == Some("newline")
}
