//! Where each chapter's page is, and where the links in a chapter lead.

mod redirects;

use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

use super::chapter::Chapter;
use super::config::Config;
use super::outline::{OutlineEntry, Section};
use crate::diagnostic::{Code, Problem, Span};
use crate::source::{FileProblem, paths};

/// The site's first page.
pub(crate) const INDEX: &str = "index.html";
/// The page that has the whole book.
pub(crate) const PRINT: &str = "print.html";
/// The list of derivations and exercises.
pub(crate) const FIGURES: &str = "lap-index.html";
pub(crate) const NOT_FOUND: &str = "404.html";

/// What is at each address of the built site.
#[derive(Default)]
pub(crate) struct SiteMap {
    /// Each chapter's page, from the top of the site.
    pub(crate) pages: Vec<PathBuf>,
    /// Every path that a link may name, and what is there.
    places: FxHashMap<String, SiteEntry>,
    /// Each page with an anchor that a redirect leads away from.
    moved_anchors: FxHashSet<(PathBuf, String)>,
    /// The path of the site's top on its server, without the first `/`.
    top: String,
}

/// What an address of the site holds.
#[derive(Clone)]
pub(crate) enum SiteEntry {
    Chapter(usize),
    File(PathBuf),
}

/// Where a link leads.
pub(crate) enum LinkTarget<'u> {
    /// To another site.
    Away,
    /// With the link's query and fragment.
    To(SiteEntry, &'u str),
    /// Out of the book, to the same server.
    Out,
    Nowhere(PathBuf),
}

/// Some file systems take the accents of a name apart, and people type them whole.
fn key(path: &Path) -> String {
    let text = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    if text.is_ascii() { text } else { text.nfc().collect() }
}

impl SiteMap {
    /// The id that a link's query and fragment name. A `:~:text=` after it is the browser's.
    pub(crate) fn anchor(tail: &str) -> String {
        let fragment = tail.split_once('#').map_or("", |(_, fragment)| fragment);
        let id = fragment.split_once(":~:").map_or(fragment, |(id, _)| id);
        percent_decode_str(id).decode_utf8_lossy().into_owned()
    }

    pub(crate) fn new(config: &Config, chapters: &[Chapter], assets: &[PathBuf]) -> SiteMap {
        let html = &config.html;
        let redirects = html.redirects.keys();
        let own = [INDEX, PRINT, FIGURES, NOT_FOUND].map(PathBuf::from);
        let files = own
            .iter()
            .chain(redirects)
            .chain(html.styles.iter())
            .chain(&html.scripts)
            .chain(assets);
        let mut places: FxHashMap<_, _> =
            files.map(|path| (key(path), SiteEntry::File(path.clone()))).collect();
        for (index, chapter) in chapters.iter().enumerate() {
            places.insert(key(&chapter.document.address), SiteEntry::Chapter(index));
        }
        let pages: Vec<PathBuf> =
            chapters.iter().map(|chapter| page_of(&chapter.document.address, &places)).collect();
        for (index, page) in pages.iter().enumerate() {
            places.insert(key(page), SiteEntry::Chapter(index));
            places.entry(key(&page.with_extension("md"))).or_insert(SiteEntry::Chapter(index));
        }
        let mut moved_anchors = FxHashSet::default();
        for redirect in html.redirects.values().flatten() {
            let old_source = key(&redirect.page.with_extension("md"));
            places.entry(old_source).or_insert(SiteEntry::File(redirect.page.clone()));
            moved_anchors.insert((redirect.page.clone(), SiteMap::anchor(&redirect.fragment)));
        }
        SiteMap { pages, places, moved_anchors, top: html.top().trim_start_matches('/').to_owned() }
    }

    pub(crate) fn follow<'u>(&self, from: usize, url: &'u str) -> LinkTarget<'u> {
        if url.is_empty() || url.starts_with(['#', '?']) {
            return LinkTarget::To(SiteEntry::Chapter(from), url);
        }
        self.follow_from(&self.pages[from], url)
    }

    /// The chapter that has this file of the source folder.
    pub(crate) fn chapter(&self, source: &Path) -> Option<usize> {
        match self.places.get(&key(source))? {
            SiteEntry::Chapter(index) => Some(*index),
            SiteEntry::File(_) => None,
        }
    }

    fn follow_from<'u>(&self, page: &Path, url: &'u str) -> LinkTarget<'u> {
        let (target, tail) = url.split_at(url.find(['#', '?']).unwrap_or(url.len()));
        if target.starts_with("//")
            || target.split('/').next().is_some_and(|first| first.contains(':'))
        {
            return LinkTarget::Away;
        }
        if target.is_empty() {
            let own = self.places.get(&key(page)).cloned();
            return own.map_or(LinkTarget::Out, |place| LinkTarget::To(place, tail));
        }
        // The `?` or the `#` may be part of the name.
        let last = url.rfind('#').filter(|&at| at > target.len()).unwrap_or(url.len());
        let readings = [(target, tail), url.split_at(last), (url, "")];
        for (target, tail) in readings {
            if let Some(entry) = self.entry_at(&self.linked_path(page, target)) {
                return LinkTarget::To(entry.clone(), tail);
            }
        }
        let path = self.linked_path(page, target);
        if target.starts_with('/') || path.starts_with("..") {
            return LinkTarget::Out;
        }
        LinkTarget::Nowhere(path)
    }

    /// The path, from the top of the site, that a link on `page` names.
    fn linked_path(&self, page: &Path, target: &str) -> PathBuf {
        let target = percent_decode_str(target).decode_utf8_lossy();
        paths::tidy(&match target.strip_prefix('/') {
            Some(rest) => rest.strip_prefix(&self.top).unwrap_or(rest).into(),
            None => paths::folder_of(page).join(&*target),
        })
    }

    /// What is at this path, or else at the index of this folder.
    fn entry_at(&self, path: &Path) -> Option<&SiteEntry> {
        self.places.get(&key(path)).or_else(|| self.places.get(&key(&path.join(INDEX))))
    }

    /// A diagnostic for each link of a chapter, and all else in its prose, that would not work
    /// on the site.
    pub(crate) fn check(
        &self,
        from: usize,
        chapters: &[Chapter],
        config: &Config,
    ) -> Vec<FileProblem> {
        let Chapter { document, parsed, .. } = &chapters[from];
        let mut problems = parsed.landmarks.warnings.clone();
        for (span, url) in &parsed.landmarks.links {
            problems.extend(self.fault(self.follow(from, url), url, span, chapters, config));
        }
        problems.sort_by_key(|problem| problem.span.start);
        problems.into_iter().map(|problem| document.text.locate(problem)).collect()
    }

    /// An error for each link in the table of contents to a section that does not exist.
    pub(crate) fn check_contents(
        &self,
        entries: &[OutlineEntry],
        chapters: &[Chapter],
    ) -> Vec<FileProblem> {
        let mut diagnostics = Vec::new();
        for entry in entries {
            if let OutlineEntry::Section(Section { link: Some(link), .. }) = entry
                && let Some(to) = self.chapter(&link.source)
                && let Some(problem) = self.missing_anchor(to, &link.fragment, &link.span, chapters)
            {
                diagnostics.push(link.summary.locate(problem));
            }
        }
        diagnostics
    }

    /// What is wrong with the link `url`, which is written at `span`.
    fn fault(
        &self,
        target: LinkTarget,
        url: &str,
        span: &Span,
        chapters: &[Chapter],
        config: &Config,
    ) -> Option<Problem> {
        match target {
            LinkTarget::Away | LinkTarget::To(SiteEntry::File(_), _) => None,
            LinkTarget::Out => {
                let message = format!("`{url}` leaves the book, so it cannot be checked");
                Some(Problem::warning(Code::OUTSIDE_LINK, span.clone(), message))
            }
            LinkTarget::Nowhere(path) => Some(self.missing_page(&path, span, config)),
            LinkTarget::To(SiteEntry::Chapter(to), tail) => {
                self.missing_anchor(to, tail, span, chapters)
            }
        }
    }

    fn missing_page(&self, path: &Path, span: &Span, config: &Config) -> Problem {
        let name = key(path);
        let message = format!("the book has no `{name}`");
        let problem = Problem::error(Code::BROKEN_LINK, span.clone(), message);
        match self.places.keys().filter(|known| known.eq_ignore_ascii_case(&name)).min() {
            Some(near) => problem.hint(format!("letter case counts: it has `{near}`")),
            None if config.source.join(path).is_file() => {
                problem.hint("the file exists, but only chapters and plain assets are published")
            }
            None => problem,
        }
    }

    fn missing_anchor(
        &self,
        to: usize,
        tail: &str,
        span: &Span,
        chapters: &[Chapter],
    ) -> Option<Problem> {
        let chapter = &chapters[to];
        let anchor = SiteMap::anchor(tail);
        if chapter.has_anchor(&anchor)
            || self.moved_anchors.contains(&(self.pages[to].clone(), anchor.clone()))
        {
            return None;
        }
        let mut ids: Vec<_> = chapter.parsed.landmarks.ids().take(1_000).collect();
        ids.sort_unstable();
        let message = format!("`{}` has no anchor `{anchor}`", key(&chapter.document.address));
        Some(Problem::error(Code::BROKEN_LINK, span.clone(), message).suggest(&anchor, ids))
    }
}

/// The page of a chapter. A README is its folder's index, unless there is an `index.md`.
fn page_of(source: &Path, places: &FxHashMap<String, SiteEntry>) -> PathBuf {
    let is_index = paths::has_stem(source, "readme")
        && !places.contains_key(&key(&source.with_file_name("index.md")));
    if is_index { source.with_file_name(INDEX) } else { source.with_extension("html") }
}
