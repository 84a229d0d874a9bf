//! The search index, which is just the book's text, compressed.
//!
//! A browser reads megabytes of text faster than a person types. Unlike an index of words, plain
//! text finds formulas, parts of words, and languages that are written without spaces.

use std::io::{self, Write};

use base64::Engine;
use flate2::Compression;
use flate2::write::DeflateEncoder;
use rayon::prelude::*;
use serde_json::{Map, json};

use super::Site;
use crate::logic::notation::Justification;
use crate::source::paths;

/// Chapters that are compressed together. Each such part is made on a thread of its own.
const PART: usize = 40;

/// A script, because `file://` pages cannot fetch.
pub(super) fn script(site: &Site) -> io::Result<String> {
    let chapters: Vec<usize> = (0..site.contents.chapters()).collect();
    let parts = chapters.par_chunks(PART).map(|part| {
        let text: String = part.iter().map(|&chapter| entries(site, chapter)).collect();
        let mut encoder = DeflateEncoder::new(Vec::new(), Compression::new(2));
        encoder.write_all(text.as_bytes())?;
        Ok(base64::engine::general_purpose::STANDARD.encode(encoder.finish()?))
    });
    let parts: Vec<String> = parts.collect::<io::Result<_>>()?;
    let spellings = Justification::built_in().flat_map(|rule| {
        rule.spellings().iter().map(move |name| (name.to_lowercase(), json!(rule.name())))
    });
    let rules = json!(spellings.collect::<Map<_, _>>());
    let detail = format!("{{rules:{rules},parts:[\"{}\"]}}", parts.join("\",\n\""));
    Ok(format!(
        "document.dispatchEvent(new CustomEvent(\"lap-search-index\",{{detail:{detail}}}));\n"
    ))
}

/// A line for each section and figure: address, chapter, heading and words, parted by tabs.
fn entries(site: &Site, index: usize) -> String {
    let (chapter, url) = (&site.book.chapters[index], paths::url(&site.book.atlas.pages[index]));
    let title = site.contents.line(index).map_or("", |line| &line.title);
    let mut text = String::new();
    let mut add = |anchor: &str, heading: &str, words: &str| {
        let address = if anchor.is_empty() { url.clone() } else { format!("{url}#{anchor}") };
        for (field, end) in
            [(address.as_str(), '\t'), (title, '\t'), (heading, '\t'), (words.trim(), '\n')]
        {
            field.split(['\t', '\n']).for_each(|piece| text.extend([piece, " "]));
            text.pop();
            text.push(end);
        }
    };
    let (opening, sections) = site.prose(index).sections.split_at(1);
    if !opening[0].trim().is_empty() || sections.is_empty() {
        add("", title, &opening[0]);
    }
    for (heading, words) in chapter.found.landmarks.headings.iter().zip(sections) {
        add(&heading.id, &heading.title, words);
    }
    for (block, drawn) in chapter.figures().filter(|(_, drawn)| !drawn.words.is_empty()) {
        let caption = [&block.label, &block.attributes.title].into_iter().flatten();
        add(
            &drawn.anchor,
            &caption.map(String::as_str).collect::<Vec<_>>().join(" "),
            &drawn.words,
        );
    }
    text
}
