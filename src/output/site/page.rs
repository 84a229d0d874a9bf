//! Filling the templates. Chapter text enters them only as a value, so it is never run.

use std::borrow::Cow;
use std::io::Write;

use serde_json::json;
use tera::Context;

use super::links::Linker;
use super::plan::Routes;
use super::{SHARED, Site, SiteError, direction, plan};
use crate::book::{FIGURES, PRINT};
use crate::source::{FileProblem, paths};

/// Stands for the whole book while the print page's template is filled.
const WHOLE_BOOK: &str = "<!--\0-->";

impl Site {
    pub(super) fn chapter_page(&self, index: usize) -> Result<String, FileProblem> {
        let (chapter, path) = (&self.book.chapters[index], &self.book.atlas.pages[index]);
        let config = &self.book.config;
        let mut context = self.context(&paths::url_of_top(path));
        context.insert("page", &self.contents.line(index));
        context
            .insert("previous", &index.checked_sub(1).and_then(|index| self.contents.line(index)));
        context.insert("next", &self.contents.line(index + 1));
        context.insert("title", &chapter.document.includes.title);
        let headings = chapter.found.landmarks.headings.iter();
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
            &moved.then(|| json!(plan::redirects(&self.book)[path.as_path()]).to_string()),
        );
        self.insert_text(&mut context, index, Linker::Page);
        self.theme.render("page.html", &context)
    }

    fn insert_text(&self, context: &mut Context, index: usize, linker: Linker) {
        let chapter = &self.book.chapters[index];
        let html = self.linked_prose(index, linker);
        // The script of the blocks also fits tables to the paper.
        context.insert("has_blocks", &(chapter.needs_style() || html.contains("<table")));
        context.insert("has_editor", &chapter.needs_editor());
        let top = match linker {
            Linker::From(top) => top.to_owned(),
            _ => paths::url_of_top(&self.book.atlas.pages[index]),
        };
        let content: String = super::prose::with_figures(&html, chapter).collect();
        context.insert("content", &*self.rule_links.apply(&content, Some(&top)));
    }

    fn linked_prose(&self, index: usize, linker: Linker) -> Cow<'_, str> {
        let html = linker.apply(&self.book, index, &self.prose(index).html);
        direction::protect_code(html, &self.book.config)
    }

    /// The page is served for any address, so its links start at the server's top.
    pub(super) fn not_found_page(&self) -> Result<String, FileProblem> {
        let top = self.book.config.html.top();
        let (mut context, own) = (self.context(&top), self.contents.chapters());
        context.insert("content", "");
        if own < self.book.chapters.len() {
            self.insert_text(&mut context, own, Linker::From(&top));
        }
        self.theme.render("404.html", &context)
    }

    pub(super) fn print_page(&self, out: &mut impl Write) -> Result<(), SiteError> {
        let mut context = self.context("");
        context.insert("content", WHOLE_BOOK);
        context.insert("contents", &self.contents.lines);
        let frame = self.theme.render("print.html", &context)?;
        let (head, tail) = frame.split_once(WHOLE_BOOK).unwrap_or((&frame, ""));
        out.write_all(head.as_bytes())?;
        for (index, chapter) in self.book.chapters[..self.contents.chapters()].iter().enumerate() {
            write!(out, "<section class=\"chapter\" id=\"{index}/\">")?;
            if let Some(line) = self.contents.line(index).filter(|line| line.number.is_some()) {
                write!(out, "<p class=\"chapter-number\">{}</p>", line.caption())?;
            }
            let html = self.linked_prose(index, Linker::Print);
            let parts =
                super::prose::with_figures(&html, chapter).flat_map(crate::render::html::for_paper);
            for part in parts {
                out.write_all(self.rule_links.apply(part, None).as_bytes())?;
            }
            out.write_all(b"</section>\n")?;
        }
        Ok(out.write_all(tail.as_bytes())?)
    }

    pub(super) fn figures_page(&self) -> Result<String, FileProblem> {
        let mut context = self.context("");
        context.insert("groups", &super::contents::figures(&self.book));
        self.theme.render("index-of-figures.html", &context)
    }

    pub(super) fn redirect_page(&self, routes: &Routes) -> Result<String, FileProblem> {
        let mut context = self.context("");
        context.insert("url", &routes.values().next());
        context.insert("routes", &json!(routes).to_string());
        self.theme.render("redirect.html", &context)
    }

    /// The contents as a script that all pages share, because `file://` pages cannot fetch.
    pub(super) fn contents_script(&self) -> Result<String, FileProblem> {
        let html = json!(self.contents_as("contents.html", "")?);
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
        let (config, html) = (&self.book.config, &self.book.config.html);
        let title = config.title.as_ref().or(self.contents.line(0).map(|first| &first.title));
        let urls = |files: &[std::path::PathBuf]| {
            Vec::from_iter(files.iter().map(|path| paths::url(path)))
        };
        let book = json!({
            "title": title,
            "authors": config.authors,
            "description": config.description,
            "language": config.language,
            "text_direction": direction::of(config),
            "styles": urls(&html.styles),
            "scripts": urls(&html.scripts),
            "url": html.full_url(),
            "repository_url": html.repository_url,
            "print_url": html.print.then_some(PRINT),
            "index_url": self.contents.has_figures.then_some(FIGURES),
            "search": html.search,
        });
        let mut context = Context::new();
        context.insert("book", &book);
        context.insert("root", root);
        context.insert("theme", &format!("{root}{SHARED}/"));
        context
    }
}
