//! Where Markdown sees running text, code and the edges of blocks, before any TeX is known.

use pulldown_cmark::{CodeBlockKind, Event, LinkType, Tag, TagEnd};

use crate::diagnostic::Span;
use crate::markdown::dialect::Dialect;

/// HTML whose content is not prose, by how it starts and ends.
const VERBATIM: [(&str, &str); 6] = [
    ("<!--", "-->"),
    ("<pre", "</pre"),
    ("<code", "</code"),
    ("<script", "</script"),
    ("<style", "</style"),
    ("<textarea", "</textarea"),
];

/// Every list is in the order of the text.
#[derive(Default)]
pub(super) struct RunningText {
    stretches: Vec<ProseStretch>,
    code_spans: Vec<Span>,
    fence_starts: Vec<usize>,
    /// Where a block, or a cell of a table, starts or ends.
    edges: Vec<usize>,
}

/// Text in which TeX may start, and what it is inside.
#[derive(Clone, Default)]
pub(super) struct ProseStretch {
    span: Span,
    pub(super) quotes: usize,
    /// The column of the mark of the innermost list item.
    pub(super) item_column: Option<usize>,
    pub(super) in_table: bool,
    pub(super) in_html: bool,
}

impl RunningText {
    pub(super) fn new(source: &str, with_html: bool) -> RunningText {
        let mut found = RunningText::default();
        let mut here = ProseStretch::default();
        let mut item_columns = Vec::new();
        let mut open_tags = Vec::new();
        // How many of the open tags hold something other than prose.
        let mut verbatim = 0;
        let mut in_code_tag = false;
        for (event, span) in crate::markdown::dialect::events(source, Dialect::default()) {
            match event {
                Event::Start(tag) => {
                    match &tag {
                        Tag::BlockQuote(_) => here.quotes += 1,
                        Tag::Item => item_columns.push(column(source, span.start)),
                        Tag::Table(_) => here.in_table = true,
                        Tag::CodeBlock(CodeBlockKind::Fenced(_)) => {
                            found.fence_starts.push(span.start);
                        }
                        Tag::HtmlBlock if with_html => found.add_html(source, &span, &here),
                        _ => {}
                    }
                    if is_block(tag.to_end()) {
                        found.edges.push(span.start);
                        in_code_tag = false;
                    }
                    verbatim += usize::from(is_verbatim(&tag));
                    open_tags.push(is_verbatim(&tag));
                }
                Event::End(tag) => {
                    match tag {
                        TagEnd::BlockQuote(_) => here.quotes -= 1,
                        TagEnd::Item => drop(item_columns.pop()),
                        TagEnd::Table => here.in_table = false,
                        _ => {}
                    }
                    if is_block(tag) {
                        found.edges.push(span.end);
                    }
                    verbatim -= usize::from(open_tags.pop() == Some(true));
                }
                Event::Code(_) => found.code_spans.push(span),
                Event::InlineHtml(tag) if tag.starts_with("<code") => in_code_tag = true,
                Event::InlineHtml(tag) if tag.starts_with("</code") => in_code_tag = false,
                Event::Text(_) if verbatim == 0 && !in_code_tag => {
                    let item_column = item_columns.last().copied();
                    found.stretches.push(ProseStretch { span, item_column, ..here });
                }
                _ => {}
            }
        }
        found.edges.sort_unstable();
        found
    }

    /// Adds the text between the tags of an HTML block.
    fn add_html(&mut self, source: &str, block: &Span, here: &ProseStretch) {
        let mut start = block.start;
        while start < block.end {
            let rest = &source[start..block.end];
            let text_length = rest.find('<').unwrap_or(rest.len());
            self.stretches.push(ProseStretch {
                span: start..start + text_length,
                in_html: true,
                ..*here
            });
            let markup = &rest[text_length..];
            let verbatim = VERBATIM.iter().find(|(opening, _)| markup.starts_with(opening));
            let is_tag = markup.chars().nth(1).is_some_and(|c| c.is_ascii_alphabetic() || c == '/');
            let markup_length = match verbatim {
                Some((_, closing)) => markup.find(closing).unwrap_or(markup.len()),
                None if is_tag => markup.find('>').unwrap_or(0),
                None => 0,
            };
            start += text_length + markup_length.max(1);
        }
    }

    pub(super) fn stretch_at(&self, offset: usize) -> Option<&ProseStretch> {
        let index = self.stretches.partition_point(|stretch| stretch.span.end <= offset);
        self.stretches.get(index).filter(|stretch| stretch.span.start <= offset)
    }

    pub(super) fn code_span_from(&self, offset: usize) -> Option<&Span> {
        let index = self.code_spans.binary_search_by_key(&offset, |span| span.start).ok()?;
        Some(&self.code_spans[index])
    }

    /// The start of the first fence after `offset`.
    pub(super) fn next_fence(&self, offset: usize) -> usize {
        first_after(&self.fence_starts, offset)
    }

    /// The end of the paragraph, heading or cell that `offset` is in.
    pub(super) fn next_edge(&self, offset: usize) -> usize {
        first_after(&self.edges, offset)
    }
}

fn first_after(offsets: &[usize], offset: usize) -> usize {
    let index = offsets.partition_point(|&other| other <= offset);
    offsets.get(index).copied().unwrap_or(usize::MAX)
}

fn column(source: &str, offset: usize) -> usize {
    let line_start = source[..offset].rfind('\n').map_or(0, |at| at + 1);
    let spaces = source[offset..].bytes().take_while(|&byte| byte == b' ').count();
    offset + spaces - line_start
}

fn is_block(tag: TagEnd) -> bool {
    !matches!(
        tag,
        TagEnd::Emphasis | TagEnd::Strong | TagEnd::Strikethrough | TagEnd::Link | TagEnd::Image
    )
}

fn is_verbatim(tag: &Tag) -> bool {
    matches!(
        tag,
        Tag::CodeBlock(_)
            | Tag::Image { .. }
            | Tag::Link { link_type: LinkType::Autolink | LinkType::Email, .. }
    )
}
