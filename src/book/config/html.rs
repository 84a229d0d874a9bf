//! The keys of `[output.html]` that mean something here.

use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

use super::values::{TomlKey, TomlValue, boolean, items, string, table_of, wrong};
use crate::diagnostic::{Problem, Span};
use crate::source::{FileReader, paths};

/// An old address of the site, and where its readers are sent.
pub(crate) struct Redirect {
    /// The old page, from the top of the site.
    pub(crate) page: PathBuf,
    /// With its `#`. Empty if the whole page has moved.
    pub(crate) fragment: String,
    pub(crate) to: String,
    /// Where `to` is in `book.toml`.
    pub(crate) span: Span,
}

/// Paths are from the book's folder, and the files keep them in the site.
pub(crate) struct HtmlSettings {
    pub(crate) styles: Vec<PathBuf>,
    pub(crate) scripts: Vec<PathBuf>,
    pub(crate) site_url: Option<String>,
    pub(crate) repository_url: Option<String>,
    pub(crate) edit_url_template: Option<String>,
    /// By the old page.
    pub(crate) redirects: BTreeMap<PathBuf, Vec<Redirect>>,
    /// For each language, the prefix that hides a line of its code.
    pub(crate) hidelines: BTreeMap<String, String>,
    pub(crate) smart_punctuation: bool,
    pub(crate) search: bool,
    pub(crate) print: bool,
}

impl Default for HtmlSettings {
    fn default() -> HtmlSettings {
        HtmlSettings {
            styles: Vec::new(),
            scripts: Vec::new(),
            site_url: None,
            repository_url: None,
            edit_url_template: None,
            redirects: BTreeMap::new(),
            hidelines: BTreeMap::new(),
            smart_punctuation: true,
            search: true,
            print: true,
        }
    }
}

impl HtmlSettings {
    pub(super) fn set(
        &mut self,
        key: &TomlKey,
        value: &TomlValue,
        root: &Path,
        reader: &FileReader,
    ) -> Result<(), Problem> {
        match key.get_ref().as_ref() {
            "additional-css" => {
                self.styles = items(value)
                    .map(|item| book_file(item, root, reader))
                    .collect::<Result<_, _>>()?
            }
            "additional-js" => {
                self.scripts = items(value)
                    .map(|item| book_file(item, root, reader))
                    .collect::<Result<_, _>>()?
            }
            "site-url" => {
                self.site_url = Some(string(value)?.trim_end_matches('/').to_owned() + "/")
            }
            "git-repository-url" => self.repository_url = Some(string(value)?),
            "edit-url-template" => self.edit_url_template = Some(string(value)?),
            "smart-punctuation" | "curly-quotes" => self.smart_punctuation = boolean(value)?,
            "search" => self.search = is_enabled(value)?,
            "print" => self.print = is_enabled(value)?,
            "code" => {
                let prefixes =
                    value.get_ref().get("hidelines").and_then(|v| v.get_ref().as_table());
                for (language, prefix) in prefixes.into_iter().flatten() {
                    if let Some(prefix) = prefix.get_ref().as_str() {
                        self.hidelines.insert(language.get_ref().to_string(), prefix.to_owned());
                    }
                }
            }
            "redirect" => {
                for (from, to) in table_of(value)? {
                    let old = from.get_ref().trim_start_matches('/');
                    let (page, fragment) = old.split_at(old.find('#').unwrap_or(old.len()));
                    let page = if page.is_empty() || page.ends_with('/') {
                        format!("{page}index.html")
                    } else {
                        page.to_owned()
                    };
                    let page = inside(&page)
                        .ok_or_else(|| wrong(to, "the old page must lie in the site"))?;
                    self.redirects.entry(page.clone()).or_default().push(Redirect {
                        page,
                        fragment: fragment.to_owned(),
                        to: string(to)?,
                        span: to.span(),
                    });
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// The site's address, if `site-url` has the host too.
    pub(crate) fn full_url(&self) -> Option<&str> {
        self.site_url
            .as_deref()
            .filter(|url| url.starts_with("http://") || url.starts_with("https://"))
    }

    /// The path of the site on its server, such as `/logic/`.
    pub(crate) fn top(&self) -> String {
        let path = match self.full_url() {
            Some(url) => url.splitn(4, '/').nth(3),
            None => self.site_url.as_deref(),
        };
        format!("/{}", path.unwrap_or_default().trim_start_matches('/'))
    }
}

/// The path, if it goes only downwards.
fn inside(path: &str) -> Option<PathBuf> {
    let path = paths::tidy(Path::new(path));
    (path.file_name().is_some()
        && path.components().all(|part| matches!(part, Component::Normal(_))))
    .then_some(path)
}

/// The file that a value names, which must lie in the book's folder.
fn book_file(value: &TomlValue, root: &Path, reader: &FileReader) -> Result<PathBuf, Problem> {
    let path = inside(&string(value)?)
        .ok_or_else(|| wrong(value, "this file must lie in the book's folder"))?;
    reader.admit(&root.join(&path)).map_err(|error| wrong(value, error.message))?;
    Ok(path)
}

fn is_enabled(table: &TomlValue) -> Result<bool, Problem> {
    table_of(table)?.get("enable").map_or(Ok(true), boolean)
}
