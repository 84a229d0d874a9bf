//! Parses a chapter's marked Markdown, and the raw HTML in it, into nodes.

use pulldown_cmark::{CodeBlockKind, Event, LinkType, Tag, TagEnd};

use super::html;
use super::marked::{MarkedText, Piece};
use super::node::{ElementKind, ProseElement, ProseNode};
use crate::diagnostic::{Code, Problem, Span};
use crate::markdown::raw_html::{self, HtmlToken, StartTag};
use crate::markdown::{Dialect, dialect};

/// What lies deeper keeps only its text, so that writing the tree needs little stack.
const DEEPEST: usize = 40;

/// The nodes of a chapter, and a warning for each piece of HTML that print loses.
pub(super) fn parse(marked: &MarkedText, dialect: Dialect) -> (Vec<ProseNode>, Vec<Problem>) {
    let mut builder = ProseTreeBuilder {
        marked,
        top: Vec::new(),
        open: Vec::new(),
        headings: 0,
        in_table_head: false,
        warnings: Vec::new(),
    };
    let mut events = dialect::events(&marked.text, dialect);
    while let Some((event, span)) = events.next() {
        if event == Event::Start(Tag::HtmlBlock) {
            let lines = events.by_ref().map_while(|(event, span)| match event {
                Event::Html(line) | Event::Text(line) => Some((line.into_string(), span.start)),
                _ => None,
            });
            builder.add_html(&lines.collect::<Vec<_>>());
        } else {
            builder.add_event(event, &span);
        }
    }
    builder.close_down_to(0);
    (builder.top, builder.warnings)
}

/// An element whose end has not come.
struct OpenElement {
    element: ProseElement,
    /// `None` if it is Markdown's.
    tag: Option<String>,
}

struct ProseTreeBuilder<'a> {
    marked: &'a MarkedText,
    top: Vec<ProseNode>,
    open: Vec<OpenElement>,
    /// How many Markdown headings there have been.
    headings: usize,
    in_table_head: bool,
    warnings: Vec<Problem>,
}

impl ProseTreeBuilder<'_> {
    fn add_event(&mut self, event: Event, marked_span: &Span) {
        let span = self.marked.origin(marked_span);
        match event {
            Event::Start(tag) => {
                let kind = self.kind_of(tag);
                self.start(kind, span, None);
            }
            Event::End(tag) => {
                self.in_table_head &= tag != TagEnd::TableHead;
                let own = self.open.iter().rposition(|open| open.tag.is_none());
                self.close_down_to(own.unwrap_or(0));
            }
            Event::Text(text) | Event::InlineMath(text) | Event::DisplayMath(text) => {
                self.add_text(&text)
            }
            Event::SoftBreak => self.add_text("\n"),
            Event::Code(code) => self.add_leaf(ElementKind::Code, &code, span),
            Event::Html(html) | Event::InlineHtml(html) => {
                self.add_html(&[(html.into_string(), marked_span.start)])
            }
            Event::FootnoteReference(name) => {
                self.add_leaf(ElementKind::FootnoteReference(name.into_string()), "", span)
            }
            Event::HardBreak => self.add_leaf(ElementKind::LineBreak, "", span),
            Event::Rule => self.add_leaf(ElementKind::Rule, "", span),
            Event::TaskListMarker(is_done) => {
                self.add_leaf(ElementKind::Checkbox(is_done), "", span)
            }
        }
    }

    fn kind_of(&mut self, tag: Tag) -> ElementKind {
        match tag {
            Tag::Paragraph | Tag::DefinitionList => ElementKind::Paragraph,
            Tag::Heading { level, .. } => {
                self.headings += 1;
                ElementKind::Heading { level: level as usize, position: Some(self.headings - 1) }
            }
            Tag::BlockQuote(alert) => ElementKind::Quotation(alert),
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) => ElementKind::CodeBlock(info.to_string()),
            Tag::CodeBlock(CodeBlockKind::Indented) => ElementKind::CodeBlock(String::new()),
            Tag::List(start) => ElementKind::List(start),
            Tag::Item => ElementKind::Item,
            Tag::FootnoteDefinition(name) => ElementKind::FootnoteDefinition(name.to_string()),
            Tag::DefinitionListTitle => ElementKind::Title,
            Tag::DefinitionListDefinition => ElementKind::Environment("lapindented"),
            Tag::Table(alignments) => ElementKind::Table(alignments),
            Tag::TableHead => {
                self.in_table_head = true;
                ElementKind::Row
            }
            Tag::TableRow => ElementKind::Row,
            Tag::TableCell => ElementKind::Cell { is_head: self.in_table_head, columns: 1 },
            Tag::Emphasis => ElementKind::Styled("emph"),
            Tag::Strong => ElementKind::Styled("textbf"),
            Tag::Strikethrough => ElementKind::Styled("lapdeleted"),
            Tag::Superscript => ElementKind::Styled("textsuperscript"),
            Tag::Subscript => ElementKind::Styled("textsubscript"),
            Tag::Link { link_type: LinkType::Email, dest_url, .. } => {
                ElementKind::Link(format!("mailto:{dest_url}"))
            }
            Tag::Link { dest_url, .. } => ElementKind::Link(dest_url.to_string()),
            Tag::Image { dest_url, .. } => {
                ElementKind::Image { address: dest_url.to_string(), width: None }
            }
            Tag::HtmlBlock | Tag::MetadataBlock(_) => ElementKind::Group,
        }
    }

    /// Each line comes with its offset in the marked text, since a quotation's `>` lie between.
    fn add_html(&mut self, lines: &[(String, usize)]) {
        let mut html = String::new();
        let mut starts = Vec::new();
        for (line, offset) in lines {
            starts.push((html.len(), *offset));
            html += line;
        }
        let marked = self.marked;
        for piece in marked.block_pieces(&html) {
            match piece {
                Piece::Mark(insertion, length) => {
                    self.siblings().push(ProseNode::Inserted(insertion.clone(), length))
                }
                Piece::Text(text) => {
                    for (token, span) in raw_html::tokens(text) {
                        let span =
                            marked_offset(&starts, span.start)..marked_offset(&starts, span.end);
                        self.add_token(token, marked.origin(&span));
                    }
                }
            }
        }
    }

    fn add_token(&mut self, token: HtmlToken, span: Span) {
        match token {
            // A browser drops the end of the line that has the tag.
            HtmlToken::Text(text) if self.is_at_start_of("pre") => {
                self.add_text(text.strip_prefix('\n').unwrap_or(&text))
            }
            HtmlToken::Text(text) => self.add_text(&text),
            HtmlToken::Start(tag) => self.start_tag(&tag, span),
            HtmlToken::End(name) => {
                // An end tag closes nothing outside the Markdown element that it is in.
                let tags = self.open.iter().rev().map_while(|open| open.tag.as_deref());
                let inside = tags.take(DEEPEST).position(|tag| tag == name);
                if let Some(inside) = inside {
                    self.close_down_to(self.open.len() - 1 - inside);
                }
            }
        }
    }

    /// Whether the innermost open element has this tag, and nothing in it yet.
    fn is_at_start_of(&self, tag: &str) -> bool {
        let Some(open) = self.open.last() else { return false };
        open.tag.as_deref() == Some(tag) && open.element.children.is_empty()
    }

    fn start_tag(&mut self, tag: &StartTag, span: Span) {
        while let Some(OpenElement { tag: Some(open), .. }) = self.open.last()
            && html::ends(&tag.name, open)
        {
            self.close_down_to(self.open.len() - 1);
        }
        let translation = html::translate(tag);
        let mut outer = self.open.iter().take(DEEPEST);
        let is_hidden = outer.any(|open| open.element.kind == ElementKind::Hidden);
        if let Some(loss) = translation.loss.filter(|_| !is_hidden) {
            self.warnings.push(Problem::warning(Code::UNPRINTABLE, span.clone(), loss));
        }
        if let Some(id) = tag.attribute("id").or(tag.attribute("name").filter(|_| tag.name == "a"))
        {
            self.add_leaf(ElementKind::Anchor(id.to_owned()), "", span.clone());
        }
        if tag.is_self_closing || html::is_void(&tag.name) {
            self.add_leaf(translation.kind, tag.attribute("alt").unwrap_or_default(), span);
        } else {
            self.start(translation.kind, span, Some(tag.name.clone()));
        }
    }

    fn siblings(&mut self) -> &mut Vec<ProseNode> {
        self.open.last_mut().map_or(&mut self.top, |open| &mut open.element.children)
    }

    fn add_text(&mut self, text: &str) {
        let marked = self.marked;
        let siblings = self.siblings();
        for piece in marked.pieces(text) {
            match (piece, siblings.last_mut()) {
                (Piece::Text(""), _) => {}
                (Piece::Text(words), Some(ProseNode::Text(earlier))) => *earlier += words,
                (Piece::Text(words), _) => siblings.push(ProseNode::Text(words.to_owned())),
                (Piece::Mark(insertion, length), _) => {
                    siblings.push(ProseNode::Inserted(insertion.clone(), length))
                }
            }
        }
    }

    fn add_leaf(&mut self, kind: ElementKind, text: &str, span: Span) {
        let mut children = Vec::new();
        if !text.is_empty() {
            children.push(ProseNode::Text(text.to_owned()));
        }
        self.siblings().push(ProseNode::Element(ProseElement { kind, children, span }));
    }

    fn start(&mut self, kind: ElementKind, span: Span, tag: Option<String>) {
        self.open
            .push(OpenElement { element: ProseElement { kind, children: Vec::new(), span }, tag });
    }

    /// Ends elements until only `depth` are open.
    fn close_down_to(&mut self, depth: usize) {
        while self.open.len() > depth
            && let Some(OpenElement { mut element, .. }) = self.open.pop()
        {
            if element.kind == ElementKind::Hidden {
                element.children.clear();
            }
            if self.open.len() < DEEPEST && element.kind != ElementKind::Group {
                self.siblings().push(ProseNode::Element(element));
            } else {
                self.siblings().append(&mut element.children);
            }
        }
    }
}

/// `starts` has where each line starts in a piece of HTML, and where in the marked text.
fn marked_offset(starts: &[(usize, usize)], offset: usize) -> usize {
    let later = starts.partition_point(|&(start, _)| start <= offset);
    let (start, marked_start) = starts[later - 1];
    marked_start + offset - start
}
