//! Numbered equations: `\tag`, `\label` and `\eqref`.
//!
//! KaTeX has no labels, and its MathML has no numbers. So each of these commands becomes a link
//! with a scheme of ours, which marks its place in the tree.

use katex::macros::{MacroContextInterface, MacroDefinition, MacroExpansionResult};
use katex::{ParseError, TrustContext};

use super::macros::text_of;
use super::mathml::MathElement;
use super::tables::NUMBER_CELL;

const LABEL: &str = "lap-label:";
const EQREF: &str = "lap-eqref:";
const TAG: &str = "lap-tag:";

/// A name that `\label` has given to an equation.
pub(crate) struct EquationLabel {
    pub(crate) name: String,
    /// Such as `(3)`. An equation that has no number has none here either.
    pub(crate) number: Option<String>,
}

pub(super) fn commands() -> impl Iterator<Item = (String, MacroDefinition)> {
    let commands = [
        (r"\label", MacroDefinition::StaticFunction(|input| mark(input, LABEL))),
        (r"\eqref", MacroDefinition::StaticFunction(|input| mark(input, EQREF))),
        (r"\tag@literal", MacroDefinition::StaticStr(r"\notag\href{lap-tag:}{{}\text{#1}}")),
    ];
    commands.into_iter().map(|(name, definition)| (name.to_owned(), definition))
}

/// The label is written as the numbers of its characters, which mean nothing to TeX.
fn mark(
    input: &mut dyn MacroContextInterface,
    scheme: &str,
) -> Result<MacroExpansionResult, ParseError> {
    let label = text_of(&input.consume_arg(None)?.tokens);
    let codes: Vec<_> = label.trim().chars().map(|c| u32::from(c).to_string()).collect();
    Ok(MacroExpansionResult::String(format!("\\href{{{scheme}{}}}{{}}", codes.join("."))))
}

fn marked_label(element: &MathElement, scheme: &str) -> Option<String> {
    let codes = element.get("href")?.strip_prefix(scheme)?;
    Some(codes.split('.').filter_map(|code| char::from_u32(code.parse().ok()?)).collect())
}

pub(super) fn cited_label(element: &MathElement) -> Option<String> {
    marked_label(element, EQREF)
}

/// KaTeX may make our links, and no others.
pub(super) fn is_mark(link: &mut TrustContext) -> Option<bool> {
    let url = link.url.as_deref().filter(|_| link.command == r"\href")?;
    Some([LABEL, EQREF, TAG].iter().any(|scheme| url.starts_with(scheme)))
}

/// The tag and the labels that were written in one equation.
#[derive(Default)]
struct EquationMarks {
    tag: Option<MathElement>,
    labels: Vec<String>,
}

impl EquationMarks {
    /// Takes the marks out of an element.
    fn take_from(&mut self, element: &mut MathElement) {
        if let Some(label) = marked_label(element, LABEL) {
            self.labels.push(label);
            *element = MathElement::new("mspace", Vec::new());
        } else if element.get("href") == Some(TAG) {
            element.attributes.remove("href");
            self.tag = Some(std::mem::replace(element, MathElement::new("mspace", Vec::new())));
        }
        for child in &mut element.children {
            self.take_from(child);
        }
    }
}

/// Counts the equations of a chapter.
#[derive(Default)]
pub(super) struct EquationCounter {
    pub(super) count: usize,
}

impl EquationCounter {
    /// Writes the number beside each equation that has one.
    pub(super) fn number(&mut self, math: &mut MathElement) -> Vec<EquationLabel> {
        let mut labels = Vec::new();
        match &mut math.children[..] {
            [table] if table.name == "mtable" => self.number_rows(table, &mut labels),
            _ => self.number_inner_tables(math, &mut labels),
        }
        let mut marks = EquationMarks::default();
        marks.take_from(math);
        if marks.tag.is_some() || !marks.labels.is_empty() {
            let cell = MathElement::new("mtd", std::mem::take(&mut math.children));
            let mut row = MathElement::new("mtr", vec![cell]);
            add_number(&mut row, marks, &mut labels);
            let mut table = MathElement::new("mtable", vec![row]);
            table.set("displaystyle", "true");
            table.style("width:100%");
            math.children.push(table);
        }
        labels
    }

    fn number_inner_tables(&mut self, element: &mut MathElement, labels: &mut Vec<EquationLabel>) {
        if element.name == "mtable" && element.children.iter().any(is_numbered) {
            return self.number_rows(element, labels);
        }
        for child in &mut element.children {
            self.number_inner_tables(child, labels);
        }
    }

    fn number_rows(&mut self, table: &mut MathElement, labels: &mut Vec<EquationLabel>) {
        let mut marks_of_rows = Vec::new();
        for row in &mut table.children {
            self.number_inner_tables(row, labels);
            let mut marks = EquationMarks::default();
            marks.take_from(row);
            if is_numbered(row) {
                row.children.pop();
                self.count += 1;
                marks.tag = Some(MathElement::token("mtext", &format!("({})", self.count)));
            }
            marks_of_rows.push(marks);
        }
        if marks_of_rows.iter().all(|marks| marks.tag.is_none() && marks.labels.is_empty()) {
            return;
        }
        table.style("width:100%");
        for (row, marks) in table.children.iter_mut().zip(marks_of_rows) {
            add_number(row, marks, labels);
        }
    }
}

fn is_numbered(row: &MathElement) -> bool {
    row.children.last().is_some_and(|cell| cell.get("class") == Some(NUMBER_CELL))
}

/// Centres the row between two wide cells, the second of which holds the number.
fn add_number(row: &mut MathElement, marks: EquationMarks, labels: &mut Vec<EquationLabel>) {
    let mut margin = MathElement::new("mtd", Vec::new());
    margin.set("class", "lap-right");
    margin.style("width:50%");
    row.children.insert(0, margin.clone());
    let number = marks.tag.as_ref().map(MathElement::all_text);
    for name in marks.labels {
        let mut anchor = MathElement::new("mspace", Vec::new());
        anchor.set("id", &name);
        margin.children.push(anchor);
        labels.push(EquationLabel { name, number: number.clone() });
    }
    margin.children.push(MathElement::space(1.0));
    margin.children.extend(marks.tag);
    row.children.push(margin);
}
