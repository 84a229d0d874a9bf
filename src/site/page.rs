//! Filling the templates. Chapter text enters them only as a value, so it is never run.

use serde_json::json;
use tera::Context;

use super::contents::{self, Line};
use super::theme::Theme;
use super::urls::Sitemap;
use super::{SHARED, prose};
use crate::book::{Book, Diagnostic, paths};

/// Renders the pages of one book.
pub(super) struct Pages<'a> {
    book: &'a Book,
    theme: &'a Theme,
    pub(super) sitemap: Sitemap,
    contents: Vec<Line>,
    /// Each chapter's index in `contents`.
    lines: Vec<usize>,
}

impl<'a> Pages<'a> {
    pub(super) fn new(book: &'a Book, theme: &'a Theme) -> Pages<'a> {
        let sitemap = Sitemap::new(book);
        let contents = contents::lines(book, &sitemap);
        let lines = (0..contents.len()).filter(|&line| contents[line].url.is_some()).collect();
        Pages { book, theme, sitemap, contents, lines }
    }

    pub(super) fn chapter(&self, index: usize) -> Result<String, Diagnostic> {
        let chapter = &self.book.chapters[index];
        let has_blocks = chapter.needs_style();
        let mut context = self.context(&paths::url_of_top(&self.sitemap.pages[index]));
        context.insert("page", &self.line(index));
        context.insert("previous", &index.checked_sub(1).and_then(|index| self.line(index)));
        context.insert("next", &self.line(index + 1));
        context.insert("has_blocks", &has_blocks);
        context.insert("content", &prose::render(chapter, index, &self.sitemap));
        self.theme.render("page.html", &context)
    }

    /// The first page of a book that has no `README.md`: its first chapter.
    pub(super) fn index(&self) -> Result<String, Diagnostic> {
        if self
            .sitemap
            .pages
            .first()
            .is_some_and(|page| paths::folder_of(page).as_os_str().is_empty())
        {
            return self.chapter(0);
        }
        // A copy of a page from another folder would break its relative links.
        let Some(first) = self.line(0) else { return self.contents("contents-page.html", "") };
        let mut context = self.context("");
        context.insert("page", first);
        self.theme.render("redirect.html", &context)
    }

    /// The contents for readers without JavaScript.
    pub(super) fn contents_page(&self) -> Result<String, Diagnostic> {
        self.contents("contents-page.html", "../")
    }

    /// The contents as a script that all pages share, because `file://` pages cannot fetch.
    pub(super) fn contents_script(&self) -> Result<String, Diagnostic> {
        let html = json!(self.contents("contents.html", "")?);
        Ok(format!("document.getElementById(\"contents\").innerHTML = {html};\n"))
    }

    fn contents(&self, template: &str, root: &str) -> Result<String, Diagnostic> {
        let mut context = self.context(root);
        context.insert("contents", &self.contents);
        self.theme.render(template, &context)
    }

    fn line(&self, chapter: usize) -> Option<&Line> {
        self.lines.get(chapter).map(|&line| &self.contents[line])
    }

    /// What every template gets.
    fn context(&self, root: &str) -> Context {
        let config = &self.book.config;
        let title = config.title.as_ref().or(self.line(0).map(|first| &first.title));
        let book = json!({
            "title": title,
            "authors": config.authors,
            "description": config.description,
            "language": config.language,
            "text_direction": config.text_direction,
        });
        let mut context = Context::new();
        context.insert("book", &book);
        context.insert("root", root);
        context.insert("theme", &format!("{root}{SHARED}/"));
        context
    }
}
