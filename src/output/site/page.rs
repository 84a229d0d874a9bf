//! Filling the templates. Chapter text enters them only as a value, so it is never run.

use std::borrow::Cow;
use std::path::PathBuf;

use serde::Serialize;
use tera::Context;

use super::file::{RedirectRoutes, SHARED};
use super::layout::Site;
use super::links::HostPage;
use super::prose::{PagePart, Prose};
use super::{contents, direction, plan};
use crate::book::{FIGURES, PRINT};
use crate::output::json_text;
use crate::render::html::escape;
use crate::source::{FileProblem, paths};

/// Stands for the whole book while the print page's template is filled.
const WHOLE_BOOK: &str = "<!--\0-->";

/// What every template knows as `book`.
#[derive(Serialize)]
struct BookVariables<'a> {
    title: Option<&'a String>,
    authors: &'a [String],
    description: Option<&'a str>,
    language: &'a str,
    text_direction: Option<&'a str>,
    styles: Vec<String>,
    scripts: Vec<String>,
    url: Option<&'a str>,
    repository_url: Option<&'a str>,
    print_url: Option<&'a str>,
    index_url: Option<&'a str>,
    search: bool,
}

impl Site {
    pub(super) fn chapter_page(&self, index: usize, prose: &Prose) -> Result<String, FileProblem> {
        let chapter = &self.book.chapters[index];
        let path = &self.book.site_map.pages[index];
        let config = &self.book.config;
        let mut context = self.context(&paths::url_of_top(path));
        context.insert("page", &self.contents.line(index));
        context
            .insert("previous", &index.checked_sub(1).and_then(|index| self.contents.line(index)));
        context.insert("next", &self.contents.line(index + 1));
        context.insert("title", &chapter.document.includes.title);
        let headings = chapter.parsed.landmarks.headings.iter();
        context.insert("headings", &Vec::from_iter(headings.filter(|h| matches!(h.level, 2 | 3))));
        let source =
            chapter.document.path.strip_prefix(&config.root).unwrap_or(&chapter.document.path);
        let edit = config.html.edit_url_template.as_ref();
        context.insert(
            "edit_url",
            &edit.map(|url| url.replace("{path}", &paths::url(&paths::tidy(source)))),
        );
        let moved = config.html.redirects.iter().any(|(page, _)| page == path);
        context.insert(
            "routes",
            &moved.then(|| json_text::compact(&plan::redirects(&self.book)[path.as_path()])),
        );
        self.insert_text(&mut context, index, prose, HostPage::Own);
        self.theme.render("page.html", &context)
    }

    fn insert_text(&self, context: &mut Context, index: usize, prose: &Prose, host: HostPage) {
        let chapter = &self.book.chapters[index];
        let html = self.linked_prose(index, prose, host);
        // The script of the blocks also fits tables to the paper.
        context.insert("has_blocks", &(chapter.needs_style() || prose.has_table));
        context.insert("has_editor", &chapter.needs_editor());
        let top = match host {
            HostPage::From(top) => top.to_owned(),
            _ => paths::url_of_top(&self.book.site_map.pages[index]),
        };
        let mut content = String::with_capacity(prose.length());
        for part in prose.with_figures(&html) {
            match part {
                PagePart::Prose(prose) => content.push_str(prose),
                PagePart::Figure(figure) => {
                    self.rule_links.write_for_screen(&mut content, figure, &top)
                }
            }
        }
        context.insert("content", &content);
    }

    fn linked_prose<'p>(&self, index: usize, prose: &'p Prose, host: HostPage) -> Cow<'p, str> {
        let html = host.rewrite_links(&self.book, index, prose);
        direction::protect_code(html, &self.book.config)
    }

    /// The page is served for any address, so its links start at the server's top.
    pub(super) fn not_found_page(&self) -> Result<String, FileProblem> {
        let top = self.book.config.html.top();
        let mut context = self.context(&top);
        // The book's own `404.md` comes after its chapters.
        let own = self.contents.chapters();
        context.insert("content", "");
        if own < self.book.chapters.len() {
            self.insert_text(&mut context, own, &self.prose(own), HostPage::From(&top));
        }
        self.theme.render("404.html", &context)
    }

    /// What the print page has before its chapters, and after them.
    pub(super) fn print_frame(&self) -> Result<(String, String), FileProblem> {
        let mut context = self.context("");
        context.insert("content", WHOLE_BOOK);
        context.insert("contents", &self.contents.lines);
        let frame = self.theme.render("print.html", &context)?;
        let (head, tail) = frame.split_once(WHOLE_BOOK).unwrap_or((&frame, ""));
        Ok((head.to_owned(), tail.to_owned()))
    }

    /// A chapter as the print page has it.
    pub(super) fn print_section(&self, index: usize, prose: &Prose) -> String {
        let mut section = format!("<section class=\"chapter\" id=\"{index}/\">");
        if let Some(line) = self.contents.line(index).filter(|line| line.number.is_some()) {
            let caption = line.caption(&self.book.config.settings.words);
            section += &format!("<p class=\"chapter-number\">{}</p>", escape(&caption));
        }
        let html = self.linked_prose(index, prose, HostPage::Print);
        for part in prose.with_figures(&html) {
            match part {
                PagePart::Prose(prose) => section.push_str(prose),
                PagePart::Figure(figure) => self.rule_links.write_for_paper(&mut section, figure),
            }
        }
        section + "</section>\n"
    }

    pub(super) fn figures_page(&self) -> Result<String, FileProblem> {
        let mut context = self.context("");
        context.insert("groups", &contents::figures(&self.book));
        self.theme.render("index-of-figures.html", &context)
    }

    pub(super) fn redirect_page(&self, routes: &RedirectRoutes) -> Result<String, FileProblem> {
        let mut context = self.context("");
        context.insert("url", &routes.values().next());
        context.insert("routes", &json_text::compact(routes));
        self.theme.render("redirect.html", &context)
    }

    /// The contents as a script that all pages share, because `file://` pages cannot fetch.
    pub(super) fn contents_script(&self) -> Result<String, FileProblem> {
        let html = json_text::compact(&self.contents_as("contents.html", "")?);
        let id = self.frame_ids.apply("lap-contents");
        Ok(format!("document.getElementById(\"{id}\").innerHTML = {html};\n"))
    }

    pub(super) fn contents_as(&self, template: &str, root: &str) -> Result<String, FileProblem> {
        let mut context = self.context(root);
        context.insert("contents", &self.contents.lines);
        self.theme.render(template, &context)
    }

    /// What every template gets.
    fn context(&self, root: &str) -> Context {
        let config = &self.book.config;
        let html = &config.html;
        let title = config.title.as_ref().or(self.contents.line(0).map(|first| &first.title));
        let book = BookVariables {
            title,
            authors: &config.authors,
            description: config.description.as_deref(),
            language: &config.language,
            text_direction: direction::of(config),
            styles: urls(&html.styles),
            scripts: urls(&html.scripts),
            url: html.full_url(),
            repository_url: html.repository_url.as_deref(),
            print_url: html.print.then_some(PRINT),
            index_url: self.contents.has_figures.then_some(FIGURES),
            search: html.search,
        };
        let mut context = Context::new();
        context.insert("book", &book);
        context.insert("root", root);
        context.insert("theme", &format!("{root}{SHARED}/"));
        context
    }
}

fn urls(files: &[PathBuf]) -> Vec<String> {
    files.iter().map(|path| paths::url(path)).collect()
}
