//! Leads the name of an author's rule in a figure to the rule's proof.
//!
//! A figure is drawn once, before the site is laid out, and goes into several pages.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::book::Book;
use crate::render::RenderedFigure;
use crate::render::html::escape;
use crate::source::paths;

/// The page and the anchor of each rule's proof, by the rule's name. All three are HTML.
pub(super) struct RuleLinks(FxHashMap<String, (String, String)>);

impl RuleLinks {
    pub(super) fn new(book: &Book) -> RuleLinks {
        let mut proofs = FxHashMap::default();
        for (chapter, page) in book.chapters.iter().zip(&book.site_map.pages) {
            for (block, drawn) in chapter.figures() {
                if let Some((name, _)) = block.rule() {
                    let page = escape(&paths::url(page)).into_owned();
                    let anchor = escape(&drawn.anchor).into_owned();
                    proofs.insert(escape(name).into_owned(), (page, anchor));
                }
            }
        }
        RuleLinks(proofs)
    }

    /// Adds a figure to a page. `top` is the address of the site's top.
    pub(super) fn write_for_screen(&self, out: &mut String, figure: &RenderedFigure, top: &str) {
        self.write(out, figure, 0..figure.markup.len(), Some(top));
    }

    /// Adds a figure to the print page, which has every proof.
    pub(super) fn write_for_paper(&self, out: &mut String, figure: &RenderedFigure) {
        for part in figure.on_paper() {
            self.write(out, figure, part, None);
        }
    }

    fn write(
        &self,
        out: &mut String,
        figure: &RenderedFigure,
        part: Range<usize>,
        top: Option<&str>,
    ) {
        let markup = &figure.markup;
        let mut written = part.start;
        for link in &figure.rule_links {
            if part.contains(&link.address.start)
                && let Some((page, anchor)) = self.0.get(&markup[link.name.clone()])
            {
                out.push_str(&markup[written..link.address.start]);
                if let Some(top) = top {
                    out.push_str(&escape(top));
                    out.push_str(page);
                }
                out.push('#');
                out.push_str(anchor);
                written = link.address.end;
            }
        }
        out.push_str(&markup[written..part.end]);
    }
}
