//! Where the links of `SUMMARY.md` are written. Its parser gives no places, and skips some links.

use std::collections::VecDeque;

use mdbook_summary::Link;
use pulldown_cmark::{Event, Parser, Tag, TagEnd};
use rustc_hash::FxHashMap;

use crate::diagnostic::{Code, Problem, Span};

const FORM: &str = "give each chapter a line of its own, as in `- [Title](file.md)`";

/// The links of the table of contents, as their author wrote them.
#[derive(Default)]
pub(super) struct WrittenLinks {
    /// The places of the addresses that no entry has taken, by each link's title and address.
    places: FxHashMap<(String, String), VecDeque<Span>>,
    /// Text that looks like a link and is none.
    malformed: Vec<Span>,
}

impl WrittenLinks {
    pub(super) fn new(text: &str) -> WrittenLinks {
        let mut links = WrittenLinks::default();
        let mut events = Parser::new(text).into_offset_iter();
        while let Some((event, span)) = events.next() {
            match event {
                Event::Start(Tag::Link { dest_url, .. }) => {
                    let key = (title(&mut events), dest_url.replace("%20", " "));
                    links.places.entry(key).or_default().push_back(address(text, span));
                }
                Event::Text(_) => {
                    for (distance, _) in text[span.clone()].match_indices(']') {
                        let start = span.start + distance;
                        if starts_with_address(&text[start + 1..]) {
                            links.malformed.push(start..start + 1);
                        }
                    }
                }
                _ => {}
            }
        }
        links
    }

    /// The place of the address of a link that the parser has read.
    pub(super) fn take(&mut self, link: &Link) -> Span {
        let location = link.location.clone().unwrap_or_default();
        let key = (link.name.clone(), location.to_string_lossy().into_owned());
        self.places.get_mut(&key).and_then(VecDeque::pop_front).unwrap_or(0..0)
    }

    /// A warning for each link that was not taken.
    pub(super) fn dropped(self) -> Vec<Problem> {
        let mut problems = Vec::new();
        for ((title, _), spans) in self.places {
            for span in spans {
                let message = format!("the link `{title}` is left out of the table of contents");
                let hint = format!("{FORM}, with a space after the `-`, and one mark for a list");
                problems.push(Problem::warning(Code::DROPPED_ENTRY, span, message).hint(hint));
            }
        }
        for span in self.malformed {
            let message = "this is not read as a link, so it is left out of the table of contents";
            let hint = format!("{FORM}, lined up with its list; write a space in a name as `%20`");
            problems.push(Problem::warning(Code::DROPPED_ENTRY, span, message).hint(hint));
        }
        problems.sort_by_key(|problem| problem.span.start);
        problems
    }
}

/// Reads to the end of a link.
fn title<'a>(events: &mut impl Iterator<Item = (Event<'a>, Span)>) -> String {
    let mut title = String::new();
    for (event, _) in events {
        match event {
            Event::Text(text) | Event::Code(text) => title += &text,
            Event::SoftBreak => title.push(' '),
            Event::End(TagEnd::Link) => break,
            _ => {}
        }
    }
    title
}

/// The part of a link that is in parentheses, or else all of it.
fn address(text: &str, link: Span) -> Span {
    let Some((_, rest)) = text[link.clone()].rsplit_once("](") else { return link };
    let rest = rest.trim_start_matches('<');
    let start = link.end - rest.len();
    start..start + rest.trim_end_matches([')', '>']).len()
}

/// Whether what follows a `]` was meant as the address of a chapter.
fn starts_with_address(rest: &str) -> bool {
    let line = rest.split(['\n', ']']).next().unwrap_or_default();
    line.starts_with('(') || (line.trim_start().starts_with(['(', '（']) && line.contains(".md"))
}
