//! Leads the name of an author's rule in a figure to the rule's proof.
//!
//! A figure is drawn once, before the site is laid out, and goes into several pages.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::book::Book;
use crate::render::html::escape;
use crate::source::paths;

/// What stands before the address of such a link.
const LINK: &str = "<a class=\"lap-rule\" href=\"";

/// The page and the anchor of each rule's proof, by the rule's name. All three are HTML.
pub(super) struct RuleLinks(FxHashMap<String, (String, String)>);

impl RuleLinks {
    pub(super) fn new(book: &Book) -> RuleLinks {
        let mut proofs = FxHashMap::default();
        for (chapter, page) in book.chapters.iter().zip(&book.atlas.pages) {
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

    /// `top` is the address of the site's top. It is `None` on the print page, which has every proof.
    pub(super) fn apply<'h>(&self, html: &'h str, top: Option<&str>) -> Cow<'h, str> {
        if self.0.is_empty() {
            return html.into();
        }
        let mut pieces = html.split(LINK);
        let mut linked = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            linked += LINK;
            linked += self.redirect(piece, top).as_deref().unwrap_or(piece);
        }
        linked.into()
    }

    /// `piece` starts with the address of a link.
    fn redirect(&self, piece: &str, top: Option<&str>) -> Option<String> {
        let (_, rest) = piece.split_once("\">")?;
        let (name, _) = rest.split_once('<')?;
        let (page, anchor) = self.0.get(name)?;
        Some(match top {
            Some(top) => format!("{}{page}#{anchor}\">{rest}", escape(top)),
            None => format!("#{anchor}\">{rest}"),
        })
    }
}
