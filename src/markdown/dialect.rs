//! The Markdown dialect. Finding blocks and rendering pages share it, so they see the same blocks.

use std::borrow::Cow;

use pulldown_cmark::{Event, Options, Parser};

use crate::block;
use crate::block::BlockSettings;
use crate::diagnostic::Span;

/// mdBook's extensions.
const OPTIONS: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_TASKLISTS)
    .union(Options::ENABLE_HEADING_ATTRIBUTES)
    .union(Options::ENABLE_DEFINITION_LIST)
    .union(Options::ENABLE_GFM);

/// The choices that a book has. None changes where a block is.
#[derive(Clone, Copy, Default)]
pub(crate) struct Dialect {
    pub(crate) smart_punctuation: bool,
}

/// The events of a chapter after its front matter, each with its place in `text`.
pub(crate) fn events(text: &str, dialect: Dialect) -> impl Iterator<Item = (Event<'_>, Span)> {
    let mut options = OPTIONS;
    options.set(Options::ENABLE_SMART_PUNCTUATION, dialect.smart_punctuation);
    let skipped = front_matter(text).len();
    Parser::new_ext(&text[skipped..], options)
        .into_offset_iter()
        .map(move |(event, span)| (event, span.start + skipped..span.end + skipped))
}

/// The YAML or TOML at the start of a text, with its two marker lines; empty if there is none.
///
/// The parser's own extension would also take the text between any two rules for metadata.
pub(crate) fn front_matter(text: &str) -> &str {
    let mut lines = text.split_inclusive('\n');
    let opening = lines.next().unwrap_or_default();
    let (closers, separator): (&[&str], _) = match opening.trim_end() {
        "---" => (&["---", "..."], ':'),
        "+++" => (&["+++"], '='),
        _ => return "",
    };
    let mut length = opening.len();
    let mut has_key = false;
    for line in lines {
        length += line.len();
        if closers.contains(&line.trim_end()) {
            return if has_key || length == opening.len() + line.len() {
                &text[..length]
            } else {
                ""
            };
        }
        if !has_key && !line.trim().is_empty() && !line.starts_with(['#', '[']) {
            has_key = line.split_once(separator).is_some_and(|(key, _)| !key.trim().contains(' '));
            if !has_key {
                break;
            }
        }
    }
    ""
}

/// The `title` that a text's front matter gives.
pub(crate) fn front_matter_title(text: &str) -> Option<String> {
    front_matter(text).lines().find_map(|line| {
        let value = line.strip_prefix("title")?.trim_start().strip_prefix([':', '='])?;
        Some(value.trim().trim_matches(['"', '\'']).to_owned())
    })
}

/// The words that an event adds to a title.
pub(crate) fn plain_text<'a>(event: &'a Event, settings: &BlockSettings) -> Cow<'a, str> {
    match event {
        Event::Text(text) => Cow::Borrowed(text),
        Event::Code(code) => inline_formula(code)
            .and_then(|formula| block::inline(formula, settings).ok())
            .map_or(Cow::Borrowed(code), |formula| formula.text().into()),
        Event::SoftBreak | Event::HardBreak => " ".into(),
        _ => "".into(),
    }
}

/// A footnote's name must not take the id of a heading or a block.
pub(crate) fn footnote_id(name: &str) -> String {
    format!("footnote-{}", name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "-"))
}

/// Where the fence at `span` ends. One that is never closed has taken the end of its last line.
pub(crate) fn fence_end(text: &str, span: &Span) -> usize {
    span.end - usize::from(text[span.clone()].ends_with('\n'))
}

/// What a further line of the fence at `span` starts with, to stay in its list or quote.
pub(crate) fn margin(text: &str, span: &Span) -> String {
    let closing = text[line_start(text, span.end)..span.end].trim_end();
    let margin = closing.trim_end_matches(['`', '~']);
    if margin.len() < closing.len() && margin.chars().all(|c| c == '>' || c.is_whitespace()) {
        return margin.to_owned();
    }
    let opening = text[line_start(text, span.start)..span.start].chars();
    opening.map(|c| if c == '>' || c == '\t' { c } else { ' ' }).collect()
}

fn line_start(text: &str, offset: usize) -> usize {
    text[..offset].rfind('\n').map_or(0, |at| at + 1)
}

/// The formula in a code span. A bare `lap:` is how prose speaks of the prefix itself.
pub(crate) fn inline_formula(code: &str) -> Option<&str> {
    code.strip_prefix("lap:").filter(|formula| !formula.trim().is_empty())
}
