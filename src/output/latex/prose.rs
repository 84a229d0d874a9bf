//! Writes the nodes of a chapter as LaTeX.

use std::collections::BTreeSet;

use pulldown_cmark::{Alignment, BlockQuoteKind};
use rustc_hash::FxHashSet;

use super::code;
use super::division::division;
use super::environment::environment;
use super::images::{self, Image};
use super::links::{self, Destination};
use super::list::ProseList;
use super::marked::Insertion;
use super::node::{ElementKind, ProseElement, ProseNode};
use super::notes::{NoteText, PrintedNotes};
use super::paragraphs::Paragraphs;
use super::table::{ProseCell, ProseTable};
use crate::book::Book;
use crate::diagnostic::Problem;
use crate::markdown::alert_title;
use crate::render::latex::escape;

/// LaTeX nests six lists, and a quotation is one. What lies deeper is not indented further.
const DEEPEST_LIST: usize = 5;

/// What the surroundings of a node allow.
#[derive(Clone, Copy, Default)]
pub(super) struct ProseContext {
    /// In a cell or a footnote, where no page ends and no section starts.
    is_boxed: bool,
    /// In a heading, which is one line and is repeated in the contents.
    is_heading: bool,
    /// Where LaTeX would lose the text of a footnote.
    defers_notes: bool,
    lists: usize,
}

pub(super) struct LatexProseWriter<'a> {
    book: &'a Book,
    chapter: usize,
    /// The division of the book that the chapter is: 0 if it is inside no other.
    depth: usize,
    /// The level of the heading that is the chapter's title.
    title_level: usize,
    notes: PrintedNotes<'a>,
    /// The ids that have their labels, and the addresses that have their footnotes.
    labelled: FxHashSet<&'a str>,
    spelt_out: FxHashSet<String>,
    pub(super) images: BTreeSet<Image>,
    pub(super) warnings: Vec<Problem>,
}

impl<'a> LatexProseWriter<'a> {
    pub(super) fn new(
        book: &'a Book,
        chapter: usize,
        nodes: &'a [ProseNode],
        depth: usize,
        title_level: usize,
    ) -> LatexProseWriter<'a> {
        LatexProseWriter {
            book,
            chapter,
            depth,
            title_level,
            notes: PrintedNotes::new(nodes, &book.chapters[chapter].parsed.landmarks),
            labelled: FxHashSet::from_iter([""]),
            spelt_out: FxHashSet::default(),
            images: BTreeSet::new(),
            warnings: Vec::new(),
        }
    }

    /// Paragraphs and the like. Running text among them is a paragraph too.
    pub(super) fn blocks(&mut self, nodes: &'a [ProseNode], around: ProseContext) -> String {
        let mut paragraphs = Paragraphs::default();
        self.add_blocks(nodes, around, &mut paragraphs);
        paragraphs.finish()
    }

    fn add_blocks(
        &mut self,
        nodes: &'a [ProseNode],
        around: ProseContext,
        paragraphs: &mut Paragraphs,
    ) {
        for run in nodes.chunk_by(|one, next| !one.is_block() && !next.is_block()) {
            match &run[0] {
                node if !node.is_block() => {
                    paragraphs.add_paragraph(run, &self.line(run, around), around.is_boxed);
                }
                ProseNode::Element(element) if element.kind == ElementKind::Paragraph => {
                    self.add_blocks(&element.children, around, paragraphs);
                }
                node => paragraphs.add_block(&self.node(node, around)),
            }
        }
    }

    /// Running text. It has no empty line, which would end the paragraph.
    fn line(&mut self, nodes: &'a [ProseNode], around: ProseContext) -> String {
        let mut latex = String::new();
        for node in nodes {
            latex += &self.node(node, around);
        }
        let mut joined = String::with_capacity(latex.len());
        for (index, line) in latex.split_inclusive('\n').enumerate() {
            if index == 0 || !line.trim_ascii().is_empty() {
                joined += line;
            }
        }
        joined
    }

    fn node(&mut self, node: &'a ProseNode, around: ProseContext) -> String {
        match node {
            ProseNode::Text(text) => code::text(text),
            ProseNode::Element(element) if around.is_heading && node.is_block() => {
                self.line(&element.children, around)
            }
            ProseNode::Element(element) => self.element(element, around),
            ProseNode::Inserted(insertion, _) => match insertion {
                Insertion::Inline(latex)
                | Insertion::Display(latex)
                | Insertion::Block(latex)
                | Insertion::TheoremStart { latex, .. }
                | Insertion::TheoremTitleEnd(latex) => latex.clone(),
                Insertion::Markdown(_) => String::new(),
            },
        }
    }

    fn element(&mut self, element: &'a ProseElement, around: ProseContext) -> String {
        let children = &element.children;
        match &element.kind {
            ElementKind::Hidden | ElementKind::FootnoteDefinition(_) => String::new(),
            ElementKind::Styled(_) | ElementKind::Link(_) | ElementKind::Code
                if element.holds_block() =>
            {
                self.blocks(children, around)
            }
            ElementKind::Styled(name) => format!("\\{name}{{{}}}", self.line(children, around)),
            ElementKind::Code => match &children[..] {
                [ProseNode::Text(text)] => code::span(text),
                _ => format!("\\lapinlinecode{{{}}}", self.line(children, around)),
            },
            ElementKind::Link(address) => self.link(address, element, around),
            ElementKind::Image { address, width } => self.image(address, *width, element, around),
            ElementKind::Anchor(id) => self.anchor(id),
            ElementKind::LineBreak if around.is_heading => " ".to_owned(),
            ElementKind::LineBreak => "\\lapnewline{}".to_owned(),
            ElementKind::Checkbox(true) => "\\lapdone{}".to_owned(),
            ElementKind::Checkbox(false) => "\\laptodo{}".to_owned(),
            ElementKind::FootnoteReference(name) => {
                self.notes.cite(name) + &self.waiting_notes(around)
            }
            ElementKind::Environment(name) => self.indented(name, "", children, around),
            ElementKind::Heading { level, position } => {
                self.heading(*level, *position, element, around)
            }
            ElementKind::Quotation(alert) => self.quotation(*alert, element, around),
            ElementKind::CodeBlock(info) => {
                code::block(info, &element.text(), &self.book.config.html.hidelines)
            }
            ElementKind::List(start) => self.list(*start, children, around),
            ElementKind::Title => {
                format!("\\laptitleline{{{}}}", self.blocks(children, around))
            }
            ElementKind::Rule => "\\lapornament{}".to_owned(),
            ElementKind::Table(alignments) => self.table(element, alignments, around),
            ElementKind::Group
            | ElementKind::Paragraph
            | ElementKind::Item
            | ElementKind::Row
            | ElementKind::Cell { .. } => self.blocks(children, around),
        }
    }

    fn anchor(&mut self, id: &'a str) -> String {
        if self.labelled.insert(id) { links::anchor(self.chapter, id) } else { String::new() }
    }

    /// Paper cannot be clicked, so a link gives its page, or its address in a footnote.
    fn link(&mut self, address: &str, link: &'a ProseElement, around: ProseContext) -> String {
        let words = self.line(&link.children, ProseContext { defers_notes: true, ..around });
        let text = link.text();
        let latex = match links::destination(self.book, self.chapter, address) {
            Destination::Unknown => words,
            Destination::Label { .. } if around.is_heading => words,
            Destination::Label { chapter, label } => {
                let has_number = text.contains(|character: char| character.is_ascii_digit());
                let is_found_by_eye = has_number || chapter == self.chapter;
                let command = if is_found_by_eye { "lapnear" } else { "lapfar" };
                format!("\\{command}{{{label}}}{{{words}}}")
            }
            Destination::Web(address) => {
                let shows_address =
                    !text.is_empty() && without_scheme(&address) == without_scheme(&text);
                let mut latex = links::to_web(&address, &words);
                if !shows_address && self.spelt_out.insert(address.clone()) {
                    let note = links::to_web(&address, &code::span(&address));
                    latex += &self.notes.add(NoteText::Latex(note));
                }
                latex
            }
        };
        latex + &self.waiting_notes(around)
    }

    fn image(
        &mut self,
        address: &str,
        width: Option<u8>,
        element: &'a ProseElement,
        around: ProseContext,
    ) -> String {
        match images::find(self.book, self.chapter, address, &element.span) {
            Ok(image) => {
                let share = f32::from(width.unwrap_or(100)) / 100.0;
                let latex = format!("\\lapimage{{{share}}}{{{}}}", image.name);
                self.images.insert(image);
                latex
            }
            Err(warning) => {
                self.warnings.push(warning);
                let mut description = self.line(&element.children, around);
                if description.trim().is_empty() {
                    description = code::span(address.rsplit('/').next().unwrap_or_default());
                }
                format!("\\lapnoimage{{{description}}}")
            }
        }
    }

    /// The texts of the notes whose marks have been written, if they can stand here.
    fn waiting_notes(&mut self, around: ProseContext) -> String {
        let mut latex = String::new();
        let inside = ProseContext { is_boxed: true, defers_notes: true, ..around };
        while !around.defers_notes
            && let Some((number, note)) = self.notes.waiting.pop_front()
        {
            let text = match note {
                NoteText::Latex(text) => text,
                NoteText::Written(definitions) => {
                    let texts = definitions.iter().map(|one| self.blocks(&one.children, inside));
                    texts.collect::<Vec<_>>().join("\n\n").replace("\n\n", "\\par\n")
                }
            };
            latex += &format!("\\lapnotetext{{{number}}}{{{text}}}");
        }
        latex
    }

    /// The notes that nothing has cited.
    pub(super) fn last_notes(&mut self) -> String {
        self.notes.add_uncited();
        self.waiting_notes(ProseContext::default())
    }

    fn heading(
        &mut self,
        level: usize,
        position: Option<usize>,
        element: &'a ProseElement,
        around: ProseContext,
    ) -> String {
        let headings = &self.book.chapters[self.chapter].parsed.landmarks.headings;
        let heading = position.and_then(|position| headings.get(position));
        if around.is_boxed || around.lists > 0 {
            let anchor = heading.map(|heading| self.anchor(&heading.id)).unwrap_or_default();
            return format!("\\laptitleline{{{anchor}{}}}", self.blocks(&element.children, around));
        }
        let depth = self.depth + level.saturating_sub(self.title_level).max(1);
        let number = heading.and_then(|heading| heading.number.as_deref());
        self.division(depth, number, element)
    }

    /// A heading that starts a chapter or a section, with its label.
    pub(super) fn division(
        &mut self,
        depth: usize,
        number: Option<&str>,
        element: &'a ProseElement,
    ) -> String {
        let mut heading = None;
        if let ElementKind::Heading { position: Some(position), .. } = element.kind {
            heading = self.book.chapters[self.chapter].parsed.landmarks.headings.get(position);
        }
        let inside = ProseContext { is_heading: true, defers_notes: true, ..Default::default() };
        let title = self.line(&element.children, inside).replace('\n', " ");
        let plain = heading.map_or_else(|| element.text(), |heading| heading.title.clone());
        let mut latex = division(depth, number, title.trim(), &plain);
        if let Some(heading) = heading.filter(|heading| self.labelled.insert(&heading.id)) {
            latex += &format!("\\label{{{}}}", links::label(self.chapter, &heading.id));
        }
        latex + &self.waiting_notes(ProseContext::default())
    }

    fn quotation(
        &mut self,
        alert: Option<BlockQuoteKind>,
        element: &'a ProseElement,
        around: ProseContext,
    ) -> String {
        let children = &element.children;
        let opening = children.first().and_then(|first| first.element()?.children.first());
        if let Some(ProseNode::Inserted(Insertion::TheoremStart { kind, .. }, _)) = opening {
            return self.indented("laptheorem", &format!("{{{kind}}}"), children, around);
        }
        let Some(alert) = alert else { return self.indented("lapquotation", "", children, around) };
        let title = escape(self.book.config.settings.words.text(alert_title(alert)));
        self.indented("lapalert", &format!("{{{title}}}"), children, around)
    }

    /// Blocks in an environment that LaTeX counts as a list.
    fn indented(
        &mut self,
        name: &str,
        arguments: &str,
        nodes: &'a [ProseNode],
        around: ProseContext,
    ) -> String {
        let inside = self.blocks(nodes, ProseContext { lists: around.lists + 1, ..around });
        if around.lists >= DEEPEST_LIST || inside.is_empty() {
            return inside;
        }
        environment(name, arguments, &inside)
    }

    fn list(&mut self, start: Option<u64>, nodes: &'a [ProseNode], around: ProseContext) -> String {
        let inside = ProseContext { lists: around.lists + 1, ..around };
        let mut list = ProseList::new(start, around.lists >= DEEPEST_LIST);
        for node in nodes {
            list.add(node, &self.node(node, inside));
        }
        list.finish()
    }

    fn table(
        &mut self,
        element: &'a ProseElement,
        alignments: &'a [Alignment],
        around: ProseContext,
    ) -> String {
        let table = ProseTable::new(element, alignments);
        let mut latex = String::new();
        for stray in &table.strays {
            latex += self.node(stray, around).trim();
        }
        if table.rows.is_empty() {
            return latex;
        }
        // Only the cells in the body of a table that can break across pages keep their footnotes.
        let is_one_box = around.is_boxed || table.is_short();
        let defers_notes = around.defers_notes || is_one_box;
        let in_body = ProseContext { is_boxed: true, defers_notes, ..around };
        let mut rows = table.rows.iter();
        let mut head = String::new();
        if table.has_head()
            && let Some(row) = rows.next()
        {
            head = self.row(&table, row, ProseContext { defers_notes: true, ..in_body });
        }
        let body: Vec<String> = rows.map(|row| self.row(&table, row, in_body)).collect();
        latex += &table.write(&head, &body, is_one_box);
        latex + &self.waiting_notes(around)
    }

    fn row(&mut self, table: &ProseTable, cells: &[ProseCell<'a>], around: ProseContext) -> String {
        let mut contents = Vec::new();
        for cell in cells {
            let latex = self.blocks(cell.nodes, around).replace("\n\n", "\\par\n");
            contents.push(latex + &self.waiting_notes(around));
        }
        table.write_row(cells, contents)
    }
}

fn without_scheme(address: &str) -> &str {
    address.split_once(':').map_or(address, |(_, rest)| rest).trim_matches('/')
}
