//! What a checked block or formula is turned into.

use super::evaluate::EvaluatedBlock;
use super::inline::InlineFormula;
use crate::logic::notation::Print;
use crate::render::html::HtmlContext;
use crate::render::latex::LatexContext;
use crate::render::search_words::{self, FigureWords};
use crate::render::words::Words;
use crate::render::{RenderedFigure, html, latex, text};

/// Where the result of a run will be read.
#[derive(Clone, Copy)]
pub(crate) enum OutputFormat {
    /// Nowhere: the book is only checked.
    Nothing,
    Html {
        highlight: fn(&str) -> String,
        /// Whether the page is mdBook's.
        hosted: bool,
    },
    Text,
    Latex,
}

/// Where a figure goes.
#[derive(Clone, Copy)]
pub(crate) struct FigurePosition<'a> {
    pub(crate) anchor: &'a str,
    pub(crate) label: Option<&'a str>,
    /// The way from its page up to the top of the book.
    pub(crate) top: &'a str,
}

impl EvaluatedBlock {
    /// The figure as HTML, text or LaTeX. It is empty for a hidden block.
    pub(crate) fn draw(
        &self,
        format: OutputFormat,
        words: &Words,
        FigurePosition { anchor, label, top }: FigurePosition,
    ) -> RenderedFigure {
        match (&self.figure, format) {
            (None, _) | (_, OutputFormat::Nothing) => RenderedFigure::default(),
            (Some(figure), OutputFormat::Text) => {
                RenderedFigure::plain(text::figure(words, figure))
            }
            (Some(figure), OutputFormat::Latex) => {
                latex::figure(figure, &LatexContext { anchor, label, words })
            }
            (Some(figure), OutputFormat::Html { highlight, hosted }) => {
                html::figure(figure, &HtmlContext { anchor, label, highlight, hosted, top, words })
            }
        }
    }

    /// What our own site's search finds the figure by.
    pub(crate) fn words(&self, format: OutputFormat, words: &Words) -> FigureWords {
        match (&self.figure, format) {
            (Some(figure), OutputFormat::Html { hosted: false, .. }) => {
                search_words::words(figure, words)
            }
            _ => FigureWords::default(),
        }
    }
}

impl InlineFormula {
    /// The formula for a line of Markdown. `bare` is for a place that can hold no markup.
    pub(crate) fn markdown(&self, format: OutputFormat, bare: bool) -> String {
        match format {
            OutputFormat::Nothing => String::new(),
            OutputFormat::Html { .. } if !bare => html::inline(&self.store, &self.statement),
            OutputFormat::Latex if !bare => latex::inline(&self.store, &self.statement),
            OutputFormat::Latex => latex::escape(&self.text()),
            _ => html::escape(&self.text()).into_owned(),
        }
    }

    pub(crate) fn text(&self) -> String {
        self.statement.show(&self.store)
    }
}
