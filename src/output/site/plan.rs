//! Which files a site has.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::contents::Contents;
use super::{SHARED, checker, theme};
use crate::book::{Book, FIGURES, INDEX, NOT_FOUND, PRINT};
use crate::diagnostic::Code;
use crate::source::{FileProblem, paths};

/// Where the bytes of one file come from.
pub(super) enum SiteFile {
    Bytes(Cow<'static, [u8]>),
    Copy(PathBuf),
    Chapter(usize),
    Redirect(Routes),
    Print,
    NotFound,
    Figures,
    ContentsPage { root: &'static str },
    ContentsScript,
    Search,
}

/// The address to go to for each `#fragment` of an old page, and under `""` for the page itself.
pub(super) type Routes = BTreeMap<String, String>;

/// Every file. Pages come last, so that none is in place before what it needs.
pub(super) fn files(
    book: &Book,
    contents: &Contents,
) -> Result<Vec<(PathBuf, SiteFile)>, FileProblem> {
    let (config, shared) = (&book.config, Path::new(SHARED));
    let html = &config.html;
    let mut files: Vec<_> =
        theme::files(config)?.into_iter().map(|(name, c)| (shared.join(name), c)).collect();
    files.push((shared.join("contents.js"), SiteFile::ContentsScript));
    files.push((shared.join("contents.html"), SiteFile::ContentsPage { root: "../" }));
    files.extend(html.search.then(|| (shared.join("search-index.js"), SiteFile::Search)));
    if book.chapters.iter().any(|chapter| chapter.needs_editor()) {
        let parts = [("editor.js", checker::EDITOR.as_str()), (checker::NAME, checker::MODULE)];
        files.extend(
            parts.map(|(name, text)| (shared.join(name), SiteFile::Bytes(text.as_bytes().into()))),
        );
    }
    // The source folder's copy of the checker is for mdBook.
    let assets = book.assets.iter().filter(|path| *path != checker::NAME);
    files.extend(assets.map(|path| (path.clone(), SiteFile::Copy(config.source.join(path)))));
    let pages = book.atlas.pages.iter().take(contents.chapters());
    files.extend(pages.cloned().zip((0..).map(SiteFile::Chapter)));

    let mut taken = FxHashSet::default();
    if let Some((path, _)) = files.iter().find(|(path, _)| !taken.insert(path.clone())) {
        let message = format!("two files would become `{}` in the site", paths::shown(path));
        return Err(FileProblem::about(&config.source.join(path), Code::OUTPUT_CLASH, message)
            .hint("rename one of them"));
    }
    // A file of the book's own takes the place of any of these.
    let mut add = |path: &Path, content| {
        if taken.insert(path.to_owned()) {
            files.insert(
                if matches!(content, SiteFile::Print) { 0 } else { files.len() },
                (path.to_owned(), content),
            );
        }
    };
    html.styles
        .iter()
        .chain(&html.scripts)
        .for_each(|path| add(path, SiteFile::Copy(config.root.join(path))));
    redirects(book).into_iter().for_each(|(path, routes)| add(path, SiteFile::Redirect(routes)));
    add(Path::new(INDEX), index(book, contents));
    add(Path::new(NOT_FOUND), SiteFile::NotFound);
    add(Path::new(FIGURES), SiteFile::Figures);
    if html.print {
        // It is the largest file, and is started first.
        add(Path::new(PRINT), SiteFile::Print);
    }
    if let Some(site) = html.full_url() {
        add(
            Path::new("sitemap.xml"),
            SiteFile::Bytes(sitemap(site, &book.atlas.pages[..contents.chapters()])),
        );
    }
    Ok(files)
}

/// The first page of a book that has no `README.md`: its first chapter.
fn index(book: &Book, contents: &Contents) -> SiteFile {
    match book.atlas.pages.first().filter(|_| contents.chapters() > 0) {
        None => SiteFile::ContentsPage { root: "" },
        Some(page) if paths::folder_of(page).as_os_str().is_empty() => SiteFile::Chapter(0),
        // A copy of a page from another folder would break its relative links.
        Some(page) => SiteFile::Redirect([(String::new(), paths::url(page))].into()),
    }
}

pub(super) fn redirects(book: &Book) -> BTreeMap<&Path, Routes> {
    let mut pages = BTreeMap::<&Path, Routes>::new();
    for redirect in book.config.html.redirects.values().flatten() {
        let routes = pages.entry(&redirect.page).or_default();
        routes.insert(redirect.fragment.clone(), book.atlas.destination(redirect));
    }
    pages
}

fn sitemap(site: &str, pages: &[PathBuf]) -> Cow<'static, [u8]> {
    let site = site.replace('&', "&amp;").replace('<', "&lt;");
    let urls: String = pages
        .iter()
        .map(|page| format!("<url><loc>{site}{}</loc></url>\n", paths::url(page)))
        .collect();
    let head = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">";
    format!("{head}\n{urls}</urlset>\n").into_bytes().into()
}
