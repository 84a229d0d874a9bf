//! What a checked block or formula is turned into.

use super::{Evaluated, Inline};
use crate::logic::syntax::print::Print;
use crate::view::html::{self, Place};
use crate::view::text;

/// Where the result of a run will be read.
#[derive(Clone, Copy)]
pub(crate) enum Medium {
    /// Nowhere: the book is only checked.
    Nothing,
    Html {
        highlight: fn(&str) -> String,
        /// Whether the page is mdBook's.
        hosted: bool,
    },
    Text,
}

/// Where a figure goes.
#[derive(Clone, Copy)]
pub(crate) struct Spot<'a> {
    pub(crate) anchor: &'a str,
    pub(crate) label: Option<&'a str>,
    /// The way from its page up to the top of the book.
    pub(crate) top: &'a str,
}

impl Evaluated {
    /// The figure as HTML or as text. It is empty for a hidden block.
    pub(crate) fn draw(&self, medium: Medium, Spot { anchor, label, top }: Spot) -> String {
        match (&self.figure, medium) {
            (None, _) | (_, Medium::Nothing) => String::new(),
            (Some(figure), Medium::Text) => text::figure(figure),
            (Some(figure), Medium::Html { highlight, hosted }) => {
                html::figure(figure, &Place { anchor, label, highlight, hosted, top })
            }
        }
    }
    /// What our own site's search finds the figure by.
    pub(crate) fn words(&self, medium: Medium) -> String {
        let is_site = matches!(medium, Medium::Html { hosted: false, .. });
        self.figure.as_ref().filter(|_| is_site).map(crate::view::words).unwrap_or_default()
    }
}

impl Inline {
    /// The formula for a line of Markdown. `bare` is for a place that can hold no markup.
    pub(crate) fn markdown(&self, medium: Medium, bare: bool) -> String {
        match medium {
            Medium::Nothing => String::new(),
            Medium::Html { .. } if !bare => html::inline(&self.store, &self.statement),
            _ => html::escape(&self.text()).into_owned(),
        }
    }

    pub(crate) fn text(&self) -> String {
        self.statement.show(&self.store)
    }
}
