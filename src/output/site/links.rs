//! Makes the links of a chapter's HTML work on the page that it goes into.

use std::borrow::Cow;

use super::prose::Prose;
use crate::book::{Book, LinkTarget, SiteEntry, SiteMap};
use crate::markdown::raw_html;
use crate::source::paths;

/// The kind of page that a chapter's text goes into, which decides how its links are written.
#[derive(Clone, Copy)]
pub(super) enum HostPage<'a> {
    /// The chapter's own.
    Own,
    /// One from which the top of the site has this address.
    From(&'a str),
    /// The whole book. An id of the prose starts with its chapter's index, as in `3/summary`.
    Print,
}

/// The fragment that leads on the print page to where `tail` leads on a chapter's own.
pub(super) fn print_anchor(book: &Book, chapter: usize, tail: &str) -> String {
    let fragment = tail.split_once('#').map_or("", |(_, fragment)| fragment);
    // The ids of figures are unique in the book, and stay as they are.
    let anchor = SiteMap::anchor(tail);
    let target = &book.chapters[chapter];
    if target.has_figure(&anchor) || target.figure_at(&anchor).is_some() {
        fragment.to_owned()
    } else {
        format!("{chapter}/{fragment}")
    }
}

impl HostPage<'_> {
    pub(super) fn rewrite_links<'h>(
        self,
        book: &Book,
        chapter: usize,
        prose: &'h Prose,
    ) -> Cow<'h, str> {
        let html = prose.html.as_str();
        let mut out = String::new();
        let mut from = 0;
        for (name, place) in prose.attributes.iter().cloned() {
            let value = &html[place.clone()];
            let new = match (name, self) {
                ("id" | "name", HostPage::Print) => Some(format!("{chapter}/{value}")),
                ("id" | "name", _) => None,
                _ => self
                    .address(book, chapter, &raw_html::unescaped(value))
                    .map(|url| url.replace('&', "&amp;").replace('"', "%22").replace('\'', "%27")),
            };
            if let Some(new) = new {
                out.push_str(&html[from..place.start]);
                out.push_str(&new);
                from = place.end;
            }
        }
        if from == 0 { html.into() } else { (out + &html[from..]).into() }
    }

    /// `None` leaves the address as it is.
    fn address(self, book: &Book, from: usize, url: &str) -> Option<String> {
        let pages = &book.site_map.pages;
        let (path, tail) = match (book.site_map.follow(from, url), self) {
            (LinkTarget::To(SiteEntry::Chapter(to), tail), HostPage::Print) => {
                return Some(format!("#{}", print_anchor(book, to, tail)));
            }
            (LinkTarget::To(..), _) if url.starts_with(['#', '?']) => return None,
            (LinkTarget::To(SiteEntry::Chapter(to), tail), _) => (pages[to].clone(), tail),
            (LinkTarget::To(SiteEntry::File(path), tail), _) => (path, tail),
            (LinkTarget::Out, _) => {
                let (target, tail) = url.split_at(url.find(['#', '?']).unwrap_or(url.len()));
                let page = target
                    .strip_suffix(".md")
                    .map_or(target.to_owned(), |stem| format!("{stem}.html"));
                let up = if matches!(self, HostPage::Print) && !url.starts_with('/') {
                    paths::url_of_top(&pages[from])
                } else {
                    String::new()
                };
                return Some(page.strip_prefix(&up).unwrap_or(&page).to_owned() + tail);
            }
            (LinkTarget::Away | LinkTarget::Nowhere(_), _) => return None,
        };
        Some(match self {
            HostPage::Own => paths::url_between(&pages[from], &path) + tail,
            HostPage::From(top) => format!("{top}{}{tail}", paths::url(&path)),
            HostPage::Print => paths::url(&path) + tail,
        })
    }
}
