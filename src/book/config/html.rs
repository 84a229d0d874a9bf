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
            "additional-css" => self.styles = book_files(value, root, reader)?,
            "additional-js" => self.scripts = book_files(value, root, reader)?,
            "site-url" => {
                self.site_url = Some(string(value)?.trim_end_matches('/').to_owned() + "/")
            }
            "git-repository-url" => self.repository_url = Some(string(value)?),
            "edit-url-template" => self.edit_url_template = Some(string(value)?),
            "smart-punctuation" | "curly-quotes" => self.smart_punctuation = boolean(value)?,
            "search" => self.search = is_enabled(value)?,
            "print" => self.print = is_enabled(value)?,
            "code" => self.add_hidelines(value),
            "redirect" => {
                for (from, to) in table_of(value)? {
                    let redirect = redirect(from, to)?;
                    self.redirects.entry(redirect.page.clone()).or_default().push(redirect);
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// `code` is the table `[output.html.code]`.
    fn add_hidelines(&mut self, code: &TomlValue) {
        let prefixes = code.get_ref().get("hidelines").and_then(|value| value.get_ref().as_table());
        for (language, prefix) in prefixes.into_iter().flatten() {
            if let Some(prefix) = prefix.get_ref().as_str() {
                self.hidelines.insert(language.get_ref().to_string(), prefix.to_owned());
            }
        }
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

fn redirect(from: &TomlKey, to: &TomlValue) -> Result<Redirect, Problem> {
    let old = from.get_ref().trim_start_matches('/');
    let (page, fragment) = old.split_at(old.find('#').unwrap_or(old.len()));
    let is_folder = page.is_empty() || page.ends_with('/');
    let page = if is_folder { format!("{page}index.html") } else { page.to_owned() };
    let page = inside(&page).ok_or_else(|| wrong(to, "the old page must lie in the site"))?;
    Ok(Redirect { page, fragment: fragment.to_owned(), to: string(to)?, span: to.span() })
}

/// The path, if it goes only downwards.
fn inside(path: &str) -> Option<PathBuf> {
    let path = paths::tidy(Path::new(path));
    (path.file_name().is_some()
        && path.components().all(|part| matches!(part, Component::Normal(_))))
    .then_some(path)
}

fn book_files(list: &TomlValue, root: &Path, reader: &FileReader) -> Result<Vec<PathBuf>, Problem> {
    items(list).map(|item| book_file(item, root, reader)).collect()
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
