//! Finds the chapters in mdBook's JSON.

use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use crate::book::MdbookChapter;
use crate::source::paths;

/// The text of a chapter in the JSON, and what the JSON says of it.
pub(super) struct JsonChapter<'a> {
    pub(super) content: &'a mut String,
    source: PathBuf,
    address: PathBuf,
    number: Option<String>,
}

impl JsonChapter<'_> {
    pub(super) fn received(&self) -> MdbookChapter<'_> {
        MdbookChapter {
            content: self.content,
            source: self.source.clone(),
            address: self.address.clone(),
            number: self.number.clone(),
        }
    }
}

/// Adds the chapters of a list of items in reading order. A draft has no path, and no page.
pub(super) fn gather<'a>(
    items: &'a mut Value,
    readme_is_index: bool,
    found: &mut Vec<JsonChapter<'a>>,
) {
    let items = items.as_array_mut().into_iter().flatten();
    for chapter in items.filter_map(|item| item.get_mut("Chapter")?.as_object_mut()) {
        let place = place(chapter, readme_is_index);
        let number = number(chapter);
        let mut content = None;
        let mut inner = None;
        for (key, value) in chapter {
            match (key.as_str(), value) {
                ("content", Value::String(text)) => content = Some(text),
                ("sub_items", value) => inner = Some(value),
                _ => {}
            }
        }
        if let Some((content, (source, address))) = content.zip(place) {
            found.push(JsonChapter { content, source, address, number });
        }
        if let Some(items) = inner {
            gather(items, readme_is_index, found);
        }
    }
}

/// A chapter's file, and the path by which links reach its page.
fn place(chapter: &Map<String, Value>, readme_is_index: bool) -> Option<(PathBuf, PathBuf)> {
    let mut address = path(chapter, "path")?;
    let source = path(chapter, "source_path").unwrap_or_else(|| address.clone());
    if readme_is_index && paths::has_stem(&address, "readme") {
        address.set_file_name("index.md");
    }
    Some((source, address))
}

fn path(chapter: &Map<String, Value>, key: &str) -> Option<PathBuf> {
    let written = chapter.get(key)?.as_str()?;
    Some(paths::tidy(Path::new(written)))
}

fn number(chapter: &Map<String, Value>) -> Option<String> {
    let parts = chapter.get("number")?.as_array()?.iter().map(Value::to_string);
    Some(parts.collect::<Vec<_>>().join("."))
}
