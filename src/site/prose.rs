//! A chapter's Markdown as HTML, with its blocks, formulas and references put in place.

use std::collections::hash_map::Entry;

use pulldown_cmark::{CodeBlockKind, Event, LinkType, Tag, TagEnd, html};
use rustc_hash::FxHashMap;

use super::highlight;
use super::urls::Sitemap;
use crate::book::{Chapter, Insert, markdown};
use crate::problem::Span;

/// Stands for a figure while the Markdown is parsed. No source file can have this character.
const FIGURE: &str = "<!--\0-->";

/// The ids that the page template uses.
const TEMPLATE_IDS: [&str; 3] = ["sidebar", "contents", "main"];

pub(super) fn render(chapter: &Chapter, index: usize, sitemap: &Sitemap) -> String {
    let (text, figures) = edited(chapter);
    let source: Vec<_> = markdown::events(&text).collect();
    let mut prose = Prose::new(chapter, index, sitemap, figures, &source);
    let mut rest = &source[..];
    while !rest.is_empty() {
        rest = &rest[prose.convert(rest)..];
    }
    let mut page = String::new();
    html::push_html(&mut page, prose.events.into_iter());
    page
}

/// The chapter with its edits made, and the figures that are still to be put in.
fn edited(chapter: &Chapter) -> (String, Vec<&str>) {
    let (source, mut from) = (chapter.document.text.as_str(), 0);
    let (mut text, mut figures) = (String::with_capacity(source.len()), Vec::new());
    for edit in &chapter.edits {
        text.push_str(&source[from..edit.span.start]);
        from = markdown::fence_end(source, &edit.span);
        match &edit.insert {
            Insert::Markdown(markdown) => text.push_str(markdown),
            Insert::Figure(_, drawn) => {
                text.push_str(FIGURE);
                figures.push(drawn.figure.as_str());
            }
        }
    }
    (text + &source[from..], figures)
}

struct Prose<'a> {
    figures: std::vec::IntoIter<&'a str>,
    index: usize,
    sitemap: &'a Sitemap,
    /// The ids in use, each with the last number that was appended to it.
    ids: FxHashMap<String, usize>,

    events: Vec<Event<'a>>,
}

impl<'a> Prose<'a> {
    fn new(
        chapter: &'a Chapter,
        index: usize,
        sitemap: &'a Sitemap,
        figures: Vec<&'a str>,
        source: &[(Event, Span)],
    ) -> Prose<'a> {
        let chosen = source.iter().filter_map(|(event, _)| match event {
            Event::Start(Tag::Heading { id, .. }) => id.as_deref(),
            _ => None,
        });
        let anchors = chapter
            .found
            .blocks
            .iter()
            .filter_map(|b| Some(b.attributes.id.as_ref()?.value.as_str()));
        let ids = anchors.chain(chosen).chain(TEMPLATE_IDS).map(|id| (id.to_owned(), 0)).collect();
        Prose { figures: figures.into_iter(), index, sitemap, ids, events: Vec::new() }
    }

    /// Converts what starts `source`, and says how many of its events that took.
    fn convert(&mut self, source: &[(Event<'a>, Span)]) -> usize {
        let mut event = source[0].0.clone();
        match &mut event {
            Event::Start(Tag::CodeBlock(kind)) => return self.code_block(kind, source),
            Event::Start(Tag::Link { dest_url, link_type, .. })
                if *link_type != LinkType::Email =>
            {
                if let Some(url) = self.sitemap.rewrite(self.index, dest_url) {
                    *dest_url = url.into();
                }
            }
            Event::Start(Tag::Heading { id: id @ None, .. }) => {
                *id = Some(self.heading_id(source).into())
            }
            Event::Html(line) if line.contains(FIGURE) => {
                self.events.extend(self.figures.next().map(|figure| Event::Html(figure.into())));
                *line = "\n".into();
            }
            // A footnote's name must not take the id of a heading or a block.
            Event::FootnoteReference(name) | Event::Start(Tag::FootnoteDefinition(name)) => {
                *name = format!("footnote-{}", name.to_lowercase().replace(' ', "-")).into();
            }
            Event::TaskListMarker(done) => event = Event::InlineHtml(checkbox(*done).into()),

            Event::Start(Tag::Table(_)) => {
                self.events.push(Event::Html("<div class=\"table\" tabindex=\"0\">".into()))
            }
            Event::End(TagEnd::Table) => {
                self.events.push(std::mem::replace(&mut event, Event::Html("</div>\n".into())));
            }
            _ => {}
        }
        self.events.push(event);
        1
    }

    fn code_block(&mut self, kind: &CodeBlockKind, source: &[(Event, Span)]) -> usize {
        let inside = inside(source, |end| end == TagEnd::CodeBlock);
        let info = if let CodeBlockKind::Fenced(info) = kind { info } else { "" };
        let code = highlight::code(info, &words(inside));
        let html = format!("<pre class=\"code\" tabindex=\"0\"><code>{code}</code></pre>\n");
        self.events.push(Event::Html(html.into()));
        inside.len() + 2
    }

    /// The id that mdBook would give, so that links to a heading work under both tools.
    fn heading_id(&mut self, source: &[(Event, Span)]) -> String {
        let title = words(inside(source, |end| matches!(end, TagEnd::Heading(_)))).to_lowercase();
        let kept = title.trim().chars().filter_map(|character| match character {
            _ if character.is_whitespace() => Some('-'),
            '_' | '-' => Some(character),
            _ => character.is_alphanumeric().then_some(character),
        });
        let stem = Some(kept.collect::<String>()).filter(|stem| !stem.is_empty());
        let stem = stem.unwrap_or_else(|| "section".to_owned());
        let mut id = stem.clone();
        loop {
            if let Entry::Vacant(free) = self.ids.entry(id.clone()) {
                free.insert(0);
                return id;
            }
            let count = self.ids.entry(stem.clone()).or_default();
            *count += 1;
            id = format!("{stem}-{count}");
        }
    }
}

/// The events between the start tag that opens `source` and its end tag.
fn inside<'s, 'e>(
    source: &'s [(Event<'e>, Span)],
    ends: fn(TagEnd) -> bool,
) -> &'s [(Event<'e>, Span)] {
    let end = source.iter().position(|(event, _)| matches!(event, Event::End(end) if ends(*end)));
    &source[1..end.unwrap_or(source.len())]
}

fn words(events: &[(Event, Span)]) -> String {
    events.iter().map(|(event, _)| markdown::plain_text(event)).collect()
}

fn checkbox(done: bool) -> String {
    let (state, name) = if done { (" checked", "Done") } else { ("", "To do") };
    format!("<input type=\"checkbox\" disabled{state} aria-label=\"{name}\"> ")
}
