//! A chapter's Markdown as HTML, with its blocks, formulas and references put in place.

use std::collections::hash_map::Entry;

use pulldown_cmark::{CodeBlockKind, Event, LinkType, Tag, TagEnd, html};
use rustc_hash::FxHashMap;

use super::highlight;
use super::urls::{self, Sitemap};
use crate::book::{Chapter, markdown};
use crate::problem::Span;
use crate::view::html::Place;

/// The ids that the page template uses.
const TEMPLATE_IDS: [&str; 3] = ["sidebar", "contents", "main"];

pub(super) fn render(chapter: &Chapter, index: usize, sitemap: &Sitemap) -> String {
    let source: Vec<_> = markdown::events(chapter.text.as_str()).collect();
    let mut prose = Prose::new(chapter, index, sitemap, &source);
    let mut rest = &source[..];
    while !rest.is_empty() {
        rest = &rest[prose.convert(rest)..];
    }
    let mut page = String::new();
    html::push_html(&mut page, prose.events.into_iter());
    page
}

struct Prose<'a> {
    chapter: &'a Chapter,
    index: usize,
    sitemap: &'a Sitemap,
    /// The ids in use, each with the last number that was appended to it.
    ids: FxHashMap<String, usize>,
    /// How many images are open. The text of an image is an attribute, and can hold no markup.
    images: usize,
    events: Vec<Event<'a>>,
}

impl<'a> Prose<'a> {
    fn new(
        chapter: &'a Chapter,
        index: usize,
        sitemap: &'a Sitemap,
        source: &[(Event, Span)],
    ) -> Prose<'a> {
        let chosen = source.iter().filter_map(|(event, _)| match event {
            Event::Start(Tag::Heading { id, .. }) => id.as_deref(),
            _ => None,
        });
        let anchors = chapter.blocks.iter().map(|block| block.anchor.as_str());
        let ids = anchors.chain(chosen).chain(TEMPLATE_IDS).map(|id| (id.to_owned(), 0)).collect();
        Prose { chapter, index, sitemap, ids, images: 0, events: Vec::new() }
    }

    /// Converts what starts `source`, and says how many of its events that took.
    fn convert(&mut self, source: &[(Event<'a>, Span)]) -> usize {
        let (mut event, span) = source[0].clone();
        match &mut event {
            Event::Start(Tag::CodeBlock(kind)) => return self.code_block(kind, source),
            Event::Start(Tag::Link { dest_url, link_type, .. })
                if *link_type != LinkType::Email =>
            {
                if let Some(taken) = self.reference(source) {
                    return taken;
                }
                if let Some(url) = self.sitemap.rewrite(self.index, dest_url) {
                    *dest_url = url.into();
                }
            }
            Event::Start(Tag::Heading { id: id @ None, .. }) => {
                *id = Some(self.heading_id(source).into())
            }
            Event::Code(_) if self.images > 0 => {
                event = Event::Text(markdown::plain_text(&event).to_owned().into())
            }
            Event::Code(_) => {
                if let Some((_, formula)) =
                    starting_at(&self.chapter.formulas, |(span, _)| span, &span)
                {
                    event = Event::InlineHtml(formula.html().into());
                }
            }
            // A footnote's name must not take the id of a heading or a block.
            Event::FootnoteReference(name) | Event::Start(Tag::FootnoteDefinition(name)) => {
                *name = format!("footnote-{}", name.to_lowercase().replace(' ', "-")).into();
            }
            Event::TaskListMarker(done) => event = Event::InlineHtml(checkbox(*done).into()),
            Event::Start(Tag::Image { .. }) => self.images += 1,
            Event::End(TagEnd::Image) => self.images -= 1,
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
        let html = match starting_at(&self.chapter.blocks, |block| &block.span, &source[0].1) {
            Some(block) => {
                let (anchor, label) = (&block.anchor, block.label.as_deref());
                let place = Place { anchor, label, highlight: &highlight::lap };
                block.evaluated.iter().map(|evaluated| evaluated.html(&place)).collect()
            }
            None => {
                let info = if let CodeBlockKind::Fenced(info) = kind { info } else { "" };
                let code = highlight::code(info, &words(inside));
                format!("<pre class=\"code\" tabindex=\"0\"><code>{code}</code></pre>")
            }
        };
        self.events.push(Event::Html((html + "\n").into()));
        inside.len() + 2
    }

    fn reference(&mut self, source: &[(Event, Span)]) -> Option<usize> {
        let reference = starting_at(&self.chapter.references, |found| &found.span, &source[0].1)?;
        let page = match reference.chapter == self.index {
            true => String::new(),
            false => self.sitemap.between(self.index, reference.chapter),
        };
        let Event::Start(Tag::Link { title, .. }) = &source[0].0 else { return None };
        self.events.push(Event::Start(Tag::Link {
            link_type: LinkType::Inline,
            dest_url: format!("{page}#{}", urls::encode(reference.anchor.as_bytes())).into(),
            title: title.to_string().into(),
            id: "".into(),
        }));
        let Some(words) = &reference.words else { return Some(1) };
        self.events.push(Event::Text(words.as_str().into()));
        Some(1 + inside(source, |end| end == TagEnd::Link).len())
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

/// The item, of a list in the order of the text, that starts where `span` does.
fn starting_at<'a, T>(items: &'a [T], span_of: fn(&T) -> &Span, span: &Span) -> Option<&'a T> {
    let index = items.binary_search_by_key(&span.start, |item| span_of(item).start).ok()?;
    Some(&items[index])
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
