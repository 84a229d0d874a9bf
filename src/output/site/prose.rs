//! A chapter's Markdown as HTML, and as the text that a search reads.

use indexmap::IndexMap;
use pulldown_cmark::{BlockQuoteKind, CodeBlockKind, Event, Tag, TagEnd, html};

use super::highlight;
use crate::book::{Chapter, Config, Replacement};
use crate::diagnostic::Span;
use crate::markdown::raw_html::{self, nesting};
use crate::markdown::{Dialect, Heading, alert_title, dialect};
use crate::render::RenderedFigure;
use crate::render::html::escape;
use crate::render::words::Phrase;

/// Stands for a figure. No source file can have this character.
const FIGURE: &str = "<!--\0-->";

/// The text of a chapter, as its page and the search need it.
pub(super) struct Prose {
    /// With the links as they were written, and without the figures.
    pub(super) html: String,
    figures: Vec<RenderedFigure>,
    /// The attributes in `html` that name a place or lead to one.
    pub(super) attributes: Vec<(&'static str, Span)>,
    /// The words before the first heading, and then those under each.
    pub(super) sections: Vec<String>,
    /// Whether it has a table, in Markdown or in the author's HTML.
    pub(super) has_table: bool,
}

/// A stretch of a chapter's page.
pub(super) enum PagePart<'a> {
    Prose(&'a str),
    Figure(&'a RenderedFigure),
}

impl Prose {
    pub(super) fn new(chapter: &Chapter, config: &Config) -> Prose {
        let text = edited(chapter);
        let mut writer = ProseWriter {
            chapter,
            config,
            cited: 0,
            headings: chapter.parsed.landmarks.headings.iter(),
            sections: vec![String::new()],
            events: Vec::new(),
            notes: IndexMap::new(),
            outside: Vec::new(),
            heading: None,
            figures: 0,
            has_table: false,
        };
        let dialect = Dialect { smart_punctuation: config.html.smart_punctuation };
        let mut events = dialect::events(&text, dialect).map(|(event, _)| event);
        while let Some(event) = events.next() {
            writer.convert(event, &mut events);
        }
        writer.add_footnotes();
        let mut page = String::with_capacity(text.len() * 3 / 2);
        html::push_html(&mut page, writer.events.into_iter());
        if chapter.parsed.landmarks.needs_repair {
            page = nesting::repaired(page);
        }
        Prose {
            attributes: raw_html::attributes(&page),
            html: page,
            figures: chapter.figures().map(|(_, drawn)| drawn.figure.restored()).collect(),
            sections: writer.sections,
            has_table: writer.has_table,
        }
    }

    /// The pieces of `html` with the figures between them. It is this prose, with a page's links.
    pub(super) fn with_figures<'a>(&'a self, html: &'a str) -> Vec<PagePart<'a>> {
        let mut parts = html.split("<!--\0");
        let mut pieces = vec![PagePart::Prose(parts.next().unwrap_or_default())];
        for part in parts {
            let (index, rest) = part.split_once("-->").unwrap_or(("", part));
            if let Ok(index) = index.parse::<usize>()
                && let Some(figure) = self.figures.get(index)
            {
                pieces.push(PagePart::Figure(figure));
            }
            pieces.push(PagePart::Prose(rest));
        }
        pieces
    }

    /// About as many bytes as the chapter takes on a page.
    pub(super) fn length(&self) -> usize {
        self.html.len() + self.figures.iter().map(|figure| figure.markup.len()).sum::<usize>()
    }
}

fn starts_table(event: &Event) -> bool {
    match event {
        Event::Start(Tag::Table(_)) => true,
        Event::Html(written) | Event::InlineHtml(written) => written.contains("<table"),
        _ => false,
    }
}

/// The chapter with its edits made.
fn edited(chapter: &Chapter) -> String {
    let source = chapter.document.text.as_str();
    let mut from = 0;
    let mut text = String::with_capacity(source.len());
    for edit in &chapter.edits {
        text.push_str(&source[from..edit.span.start]);
        from = dialect::fence_end(source, &edit.span);
        text.push_str(match &edit.insert {
            Replacement::Markdown(markdown) => markdown,
            Replacement::Figure(..) => FIGURE,
        });
    }
    text + &source[from..]
}

/// One footnote, which waits for the end of the page.
#[derive(Default)]
struct FootnoteHtml<'a> {
    /// Its number, from the first reference to it.
    number: Option<usize>,
    events: Vec<Event<'a>>,
}

/// Turns the events of a chapter's Markdown into those of its page.
struct ProseWriter<'a> {
    chapter: &'a Chapter,
    config: &'a Config,
    /// How many footnotes have a number.
    cited: usize,
    headings: std::slice::Iter<'a, Heading>,
    heading: Option<&'a Heading>,
    sections: Vec<String>,
    events: Vec<Event<'a>>,
    /// The footnotes by their ids. They go to the end of the page.
    notes: IndexMap<String, FootnoteHtml<'a>>,
    /// For each footnote that is open, its id and the events before it.
    outside: Vec<(String, Vec<Event<'a>>)>,
    figures: usize,
    has_table: bool,
}

impl<'a> ProseWriter<'a> {
    fn convert(&mut self, mut event: Event<'a>, rest: &mut impl Iterator<Item = Event<'a>>) {
        self.note_words(&event);
        self.has_table |= starts_table(&event);
        match &mut event {
            Event::Start(Tag::CodeBlock(kind)) => {
                let mut source = String::new();
                while let Some(Event::Text(line)) = rest.next() {
                    source.push_str(&line);
                }
                let info = if let CodeBlockKind::Fenced(info) = kind { info } else { "" };
                let (code, shown) = highlight::code(info, &source, &self.config.html.hidelines);
                self.note_words(&Event::Text(shown.as_ref().into()));
                event = Event::Html(
                    format!("<pre class=\"code\" tabindex=\"0\"><code>{code}</code></pre>\n")
                        .into(),
                );
            }
            Event::Start(Tag::Heading { id, .. }) => {
                self.heading = self.headings.next();
                self.sections.push(String::new());
                *id = self.heading.map(|heading| heading.id.as_str().into());
            }
            Event::End(TagEnd::Heading(_)) => {
                if let Some(heading) = self.heading.take().filter(|heading| heading.level > 1) {
                    let id = heading.id.replace('&', "&amp;").replace('"', "&quot;");
                    let name = escape(self.config.settings.words.text(Phrase::LinkToSection));
                    self.raw(format!(
                        "<a class=\"anchor\" href=\"#{id}\" aria-label=\"{name}\"></a>"
                    ));
                }
            }
            Event::Html(line) if line.contains(FIGURE) => {
                *line = format!("<!--\0{}-->\n", self.figures).into();
                self.figures += 1;
            }
            Event::FootnoteReference(name) => return self.cite(self.footnote_id(name)),
            Event::Start(Tag::FootnoteDefinition(name)) => {
                let id = self.footnote_id(name);
                self.outside.push((id, std::mem::take(&mut self.events)));
                return;
            }
            Event::End(TagEnd::FootnoteDefinition) => {
                let (id, before) = self.outside.pop().unwrap_or_default();
                let inside = std::mem::replace(&mut self.events, before);
                self.notes.entry(id).or_default().events.extend(inside);
                return;
            }
            Event::Start(Tag::BlockQuote(Some(kind))) => {
                if let Some(opening) = self.translated_alert(*kind) {
                    event = Event::Html(opening.into());
                }
            }
            Event::TaskListMarker(done) => {
                let (state, name) =
                    if *done { (" checked", Phrase::Done) } else { ("", Phrase::ToDo) };
                let name = escape(self.config.settings.words.text(name));
                return self.raw(format!(
                    "<input type=\"checkbox\" disabled{state} aria-label=\"{name}\"> "
                ));
            }
            Event::Start(Tag::Table(_)) => self.raw("<div class=\"table\" tabindex=\"0\">".into()),
            Event::End(TagEnd::Table) => {
                self.events.push(Event::End(TagEnd::Table));
                event = Event::Html("</div>\n".into());
            }
            _ => {}
        }
        self.events.push(event);
    }

    /// The opening tag of a quotation such as `> [!NOTE]`, if its title is not the stylesheet's.
    fn translated_alert(&self, kind: BlockQuoteKind) -> Option<String> {
        let phrase = alert_title(kind);
        let class = match kind {
            BlockQuoteKind::Note => "note",
            BlockQuoteKind::Tip => "tip",
            BlockQuoteKind::Important => "important",
            BlockQuoteKind::Warning => "warning",
            BlockQuoteKind::Caution => "caution",
        };
        let title = escape(self.config.settings.words.text(phrase));
        (title != phrase.english()).then(|| {
            format!("<blockquote class=\"markdown-alert-{class}\" data-title=\"{title}\">\n")
        })
    }

    fn raw(&mut self, html: String) {
        self.events.push(Event::InlineHtml(html.into()));
    }

    fn note_words(&mut self, event: &Event) {
        let Some(words) = self.sections.last_mut().filter(|_| self.heading.is_none()) else {
            return;
        };
        match event {
            Event::Text(text) | Event::Code(text) => words.push_str(text),
            Event::End(
                TagEnd::Paragraph | TagEnd::Item | TagEnd::TableCell | TagEnd::DefinitionListTitle,
            )
            | Event::Start(Tag::Paragraph | Tag::List(_))
            | Event::SoftBreak
            | Event::HardBreak
                if !words.ends_with(' ') =>
            {
                words.push(' ')
            }
            _ => {}
        }
    }

    fn footnote_id(&self, name: &str) -> String {
        self.chapter.parsed.landmarks.footnotes.id(name)
    }

    fn cite(&mut self, id: String) {
        let note = self.notes.entry(id.clone()).or_default();
        let is_first = note.number.is_none();
        if is_first {
            self.cited += 1;
        }
        let number = *note.number.get_or_insert(self.cited);
        let id = escape(&id);
        let back = if is_first { format!(" id=\"to-{id}\"") } else { String::new() };
        self.raw(format!(
            "<sup class=\"footnote-reference\"{back}><a href=\"#{id}\">{number}</a></sup>"
        ));
    }

    fn add_footnotes(&mut self) {
        let mut notes: Vec<_> = std::mem::take(&mut self.notes).into_iter().collect();
        if notes.is_empty() {
            return;
        }
        notes.sort_by_key(|(_, note)| note.number.unwrap_or(usize::MAX));
        self.raw("<ol class=\"footnotes\">".into());
        for (id, mut note) in notes {
            let id = escape(&id);
            self.raw(format!("<li id=\"{id}\">"));
            let last = note.events.pop_if(|last| *last == Event::End(TagEnd::Paragraph));
            self.events.append(&mut note.events);
            if note.number.is_some() {
                let name = escape(self.config.settings.words.text(Phrase::BackToText));
                self.raw(format!(
                    " <a class=\"back\" href=\"#to-{id}\" aria-label=\"{name}\">↩\u{fe0e}</a>"
                ));
            }
            self.events.extend(last);
            self.raw("</li>\n".into());
        }
        self.raw("</ol>\n".into());
    }
}
