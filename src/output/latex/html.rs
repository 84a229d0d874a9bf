//! What each HTML tag is in print.

use super::node::ElementKind;
use crate::markdown::raw_html::StartTag;

/// A browser takes no more.
const MOST_COLUMNS: usize = 1_000;

/// What becomes of an element.
pub(super) struct PrintedTag {
    pub(super) kind: ElementKind,
    /// What is lost, to be told to the author.
    pub(super) loss: Option<String>,
}

pub(super) fn translate(tag: &StartTag) -> PrintedTag {
    let name = tag.name.as_str();
    let style = style_of(tag);
    if tag.attribute("hidden").is_some() || style.contains("display:none") || name == "template" {
        return PrintedTag { kind: ElementKind::Hidden, loss: None };
    }
    if is_for_screens(name) {
        let loss = format!("`<{name}>` cannot be printed, and is left out");
        return PrintedTag { kind: ElementKind::Hidden, loss: Some(loss) };
    }
    let Some(kind) = kind_of(tag) else {
        let loss = format!("`<{name}>` means nothing in print, so only the text in it is kept");
        return PrintedTag { kind: ElementKind::Group, loss: Some(loss) };
    };
    let keeps_style = name == "img" && width_in_style(&style).is_some();
    let mut unread = unprinted_attributes(name).iter().filter(|_| !keeps_style);
    let lost = unread.find(|attribute| tag.attribute(attribute).is_some());
    let loss = lost.map(|attribute| format!("the `{attribute}` of this `<{name}>` is not printed"));
    PrintedTag { kind, loss }
}

/// Those that change what a reader sees of an element on a site, and not in print.
fn unprinted_attributes(name: &str) -> &'static [&'static str] {
    match name {
        "ol" => &["style", "type", "reversed"],
        "li" => &["style", "value"],
        "td" | "th" => &["style", "rowspan"],
        _ => &["style"],
    }
}

fn is_for_screens(name: &str) -> bool {
    let names = "script style link iframe video audio canvas svg object embed input button \
                 select textarea";
    names.split(' ').any(|known| known == name)
}

fn kind_of(tag: &StartTag) -> Option<ElementKind> {
    let is_centred = tag.attribute("align") == Some("center");
    Some(match tag.name.as_str() {
        "p" | "div" if is_centred => ElementKind::Environment("lapcentred"),
        "center" | "figure" => ElementKind::Environment("lapcentred"),
        "figcaption" | "caption" => ElementKind::Environment("laplegend"),
        "dd" => ElementKind::Environment("lapindented"),
        "p" | "div" | "section" | "article" | "header" | "footer" | "main" | "nav" | "details"
        | "dl" => ElementKind::Paragraph,
        "span" | "abbr" | "time" | "label" | "picture" | "source" | "noscript" | "wbr"
        | "thead" | "tbody" | "tfoot" | "colgroup" | "col" => ElementKind::Group,
        "em" | "i" | "cite" | "dfn" | "var" => ElementKind::Styled("emph"),
        "strong" | "b" | "mark" => ElementKind::Styled("textbf"),
        "s" | "del" | "strike" => ElementKind::Styled("lapdeleted"),
        "u" | "ins" => ElementKind::Styled("lapunderlined"),
        "sub" => ElementKind::Styled("textsubscript"),
        "sup" => ElementKind::Styled("textsuperscript"),
        "small" => ElementKind::Styled("lapsmall"),
        "q" => ElementKind::Styled("lapquoted"),
        "kbd" => ElementKind::Styled("lapkeycap"),
        "code" | "tt" | "samp" => ElementKind::Code,
        "a" => tag.attribute("href").map_or(ElementKind::Group, |to| ElementKind::Link(to.into())),
        "img" => ElementKind::Image {
            address: tag.attribute("src").unwrap_or_default().to_owned(),
            width: tag.attribute("width").and_then(percentage).or(width_in_style(&style_of(tag))),
        },
        "br" => ElementKind::LineBreak,
        "hr" => ElementKind::Rule,
        "pre" => ElementKind::CodeBlock(String::new()),
        "blockquote" | "aside" => ElementKind::Quotation(None),
        "ul" => ElementKind::List(None),
        "ol" => ElementKind::List(Some(number(tag, "start") as u64)),
        "li" => ElementKind::Item,
        "dt" | "summary" => ElementKind::Title,
        "table" => ElementKind::Table(Vec::new()),
        "tr" => ElementKind::Row,
        name @ ("td" | "th") => ElementKind::Cell {
            is_head: name == "th",
            columns: number(tag, "colspan").clamp(1, MOST_COLUMNS),
        },
        name @ ("h1" | "h2" | "h3" | "h4" | "h5" | "h6") => {
            ElementKind::Heading { level: name[1..].parse().ok()?, position: None }
        }
        _ => return None,
    })
}

fn number(tag: &StartTag, attribute: &str) -> usize {
    tag.attribute(attribute).and_then(|value| value.trim().parse().ok()).unwrap_or(1)
}

fn style_of(tag: &StartTag) -> String {
    tag.attribute("style").unwrap_or_default().replace(' ', "")
}

/// The width, if that is all that a style sets.
fn width_in_style(style: &str) -> Option<u8> {
    percentage(style.strip_prefix("width:")?.trim_end_matches(';'))
}

fn percentage(width: &str) -> Option<u8> {
    width.strip_suffix('%')?.parse().ok().filter(|percent| (1..=100).contains(percent))
}

/// Whether an element has no end tag.
pub(super) fn is_void(name: &str) -> bool {
    let names = "area base br col embed hr img input link meta source track wbr";
    names.split(' ').any(|known| known == name)
}

/// Whether the start of the element `next` ends the element `open`, as one item ends another.
pub(super) fn ends(next: &str, open: &str) -> bool {
    match open {
        "p" => matches!(next, "p" | "li" | "dt" | "dd" | "td" | "th" | "tr" | "tbody" | "tfoot"),
        "li" => next == "li",
        "dt" | "dd" => matches!(next, "dt" | "dd"),
        "td" | "th" => matches!(next, "td" | "th" | "tr" | "tbody" | "tfoot"),
        "tr" => matches!(next, "tr" | "tbody" | "tfoot"),
        _ => false,
    }
}
