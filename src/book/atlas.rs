//! Where each chapter's page is, and where the links in a chapter lead.

use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use super::{Chapter, Config, Diagnostic, paths};
use crate::problem::{Code, Problem, Span};

/// The site's first page.
pub(crate) const INDEX: &str = "index.html";
/// The page that has the whole book.
pub(crate) const PRINT: &str = "print.html";
/// The list of derivations and exercises.
pub(crate) const FIGURES: &str = "lap-index.html";
pub(crate) const NOT_FOUND: &str = "404.html";

#[derive(Default)]
pub(crate) struct Atlas {
    /// Each chapter's page, from the top of the site.
    pub(crate) pages: Vec<PathBuf>,
    /// Every path that a link may name, and what is there.
    places: FxHashMap<String, Place>,
    /// The path of the site's top on its server, without the first `/`.
    top: String,
}

#[derive(Clone)]
pub(crate) enum Place {
    Chapter(usize),
    File(PathBuf),
}

/// Where a link leads.
pub(crate) enum Lead<'u> {
    /// To another site.
    Away,
    /// With the link's query and fragment.
    To(Place, &'u str),
    /// Out of the book, to the same server.
    Out,
    Nowhere(PathBuf),
}

/// Some file systems take the accents of a name apart, and people type them whole.
fn key(path: &Path) -> String {
    let text = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    if text.is_ascii() { text } else { text.nfc().collect() }
}

impl Atlas {
    pub(super) fn new(config: &Config, chapters: &[Chapter], assets: &[PathBuf]) -> Atlas {
        let sources = || chapters.iter().map(|chapter| &chapter.document.address);
        let html = &config.html;
        let redirects = html.redirects.iter().map(|(from, _)| from);
        let own = [INDEX, PRINT, FIGURES, NOT_FOUND].map(PathBuf::from);
        let files = own
            .iter()
            .chain(redirects)
            .chain(html.styles.iter())
            .chain(&html.scripts)
            .chain(assets);
        let mut places: FxHashMap<_, _> =
            files.map(|path| (key(path), Place::File(path.clone()))).collect();
        places.extend(sources().zip(0..).map(|(path, index)| (key(path), Place::Chapter(index))));
        let page = |source: &PathBuf| {
            let is_index = paths::has_stem(source, "readme")
                && !places.contains_key(&key(&source.with_file_name("index.md")));
            if is_index { source.with_file_name(INDEX) } else { source.with_extension("html") }
        };
        let pages: Vec<PathBuf> = sources().map(page).collect();
        for (index, page) in pages.iter().enumerate() {
            places.insert(key(page), Place::Chapter(index));
            places.entry(key(&page.with_extension("md"))).or_insert(Place::Chapter(index));
        }
        Atlas { pages, places, top: html.top().trim_start_matches('/').to_owned() }
    }

    pub(crate) fn follow<'u>(&self, from: usize, url: &'u str) -> Lead<'u> {
        let (target, tail) = url.split_at(url.find(['#', '?']).unwrap_or(url.len()));
        if target.starts_with("//")
            || target.split('/').next().is_some_and(|first| first.contains(':'))
        {
            return Lead::Away;
        }
        if target.is_empty() {
            return Lead::To(Place::Chapter(from), tail);
        }
        let path = |target: &str| {
            let target = percent_decode_str(target).decode_utf8_lossy();
            paths::tidy(&match target.strip_prefix('/') {
                Some(rest) => rest.strip_prefix(&self.top).unwrap_or(rest).into(),
                None => paths::folder_of(&self.pages[from]).join(&*target),
            })
        };
        let find = |path: &Path| {
            self.places.get(&key(path)).or_else(|| self.places.get(&key(&path.join(INDEX))))
        };
        // The `?` or the `#` may be part of the name.
        let last = url.rfind('#').filter(|&at| at > target.len()).unwrap_or(url.len());
        let readings = [(target, tail), url.split_at(last), (url, "")];
        match readings.into_iter().find_map(|(target, tail)| Some((find(&path(target))?, tail))) {
            Some((place, tail)) => Lead::To(place.clone(), tail),
            None if target.starts_with('/') || path(target).starts_with("..") => Lead::Out,
            None => Lead::Nowhere(path(target)),
        }
    }

    /// A diagnostic for each link of a chapter that would not work on the site.
    pub(super) fn check(
        &self,
        from: usize,
        chapters: &[Chapter],
        config: &Config,
    ) -> Vec<Diagnostic> {
        let fault = |(span, url): &(Span, String)| {
            let broken = |message| Problem::error(Code::BROKEN_LINK, span.clone(), message);
            match self.follow(from, url) {
                Lead::Away | Lead::To(Place::File(_), _) => None,
                Lead::Out => {
                    let message = format!("`{url}` leaves the book, so it cannot be checked");
                    Some(Problem::warning(Code::OUTSIDE_LINK, span.clone(), message))
                }
                Lead::Nowhere(path) => {
                    let name = key(&path);
                    let mut near: Vec<_> =
                        self.places.keys().filter(|k| k.eq_ignore_ascii_case(&name)).collect();
                    near.sort();
                    let problem = broken(format!("the book has no `{name}`"));
                    Some(match near.first() {
                        Some(near) => problem.hint(format!("letter case counts: it has `{near}`")),
                        None if config.source.join(&path).is_file() => problem.hint(
                            "the file exists, but only chapters and plain assets are published",
                        ),
                        None => problem,
                    })
                }
                Lead::To(Place::Chapter(to), tail) => {
                    let anchor = percent_decode_str(tail.split_once('#')?.1).decode_utf8_lossy();
                    let (chapter, name) = (&chapters[to], key(&chapters[to].document.address));
                    (!chapter.has_anchor(&anchor)).then(|| {
                        let mut ids: Vec<_> = chapter.found.landmarks.ids().take(1_000).collect();
                        ids.sort_unstable();
                        broken(format!("`{name}` has no anchor `{anchor}`")).suggest(&anchor, ids)
                    })
                }
            }
        };
        let Chapter { document, found, .. } = &chapters[from];
        found.landmarks.links.iter().filter_map(fault).map(|p| document.text.locate(p)).collect()
    }
}
