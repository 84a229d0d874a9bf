//! A chapter's text before it is checked: read from its file, or received from mdBook.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::blocks::Folder;
use super::config::Excuses;
use super::decode::unix_lines;
use super::include::{self, Includes, Missing};
use super::reader::{Reader, encoding_warning};
use super::{File, Findings, Text, paths};
use crate::problem::Span;

pub(crate) struct Document {
    /// Files that its blocks name are looked for beside this one.
    pub(crate) path: PathBuf,
    /// Where links find it, from the top of the book.
    pub(crate) address: PathBuf,
    pub(crate) number: Option<String>,
    /// With its includes expanded.
    pub(crate) text: Text,
    pub(crate) includes: Includes,
    pub(super) reader: Reader,
    /// What came up while it was read.
    pub(super) findings: Findings,
}

/// A chapter as mdBook hands it to a preprocessor.
pub(crate) struct Received<'a> {
    pub(crate) content: &'a str,
    /// Its file in the source folder, which a generated chapter does not have.
    pub(crate) source: PathBuf,
    pub(crate) address: PathBuf,
    pub(crate) number: Option<String>,
}

/// When mdBook carries out `{{#include}}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Links {
    BeforeUs,
    AfterUs,
    Never,
}

impl Document {
    /// A file that cannot be read gives an empty chapter with an error, and the run goes on.
    pub(super) fn read(
        path: &Path,
        address: &Path,
        number: Option<String>,
        reader: &Reader,
        excuses: &Excuses,
    ) -> Document {
        let (file, diagnostics) = match reader.text(path) {
            Ok(file) => (file.clone(), Vec::from_iter(encoding_warning(&file))),
            Err(error) => (Arc::new(File::new(path, String::new())), vec![error.into()]),
        };
        let own = Findings { diagnostics, ..counted(&file) };
        let (text, includes, found) =
            include::expand(Text::whole(file), path, reader, Missing::IsAnError(excuses));
        let (path, address, reader) = (path.to_owned(), address.to_owned(), reader.clone());
        let findings = [own, found].into_iter().collect();
        Document { path, address, number, text, includes, reader, findings }
    }

    /// It is mdBook's text that is checked. The file only tells where each line came from.
    pub(super) fn received(
        chapter: Received,
        folder: &Path,
        links: Links,
        reader: &Reader,
    ) -> Document {
        let Received { content, source, address, number } = chapter;
        let (path, content) = (folder.join(source), unix_lines(content.to_owned()));
        let file =
            reader.text(&path).unwrap_or_else(|_| Arc::new(File::new(&path, content.clone())));
        let (own, written) = (counted(&file), Text::whole(file));
        let expand = |text| include::expand(text, &path, reader, Missing::IsAWarning);
        let (text, includes, found) = match links {
            Links::Never => (written.edited(&content), Includes::default(), Findings::default()),
            Links::AfterUs => expand(written.edited(&content)),
            Links::BeforeUs => {
                let (expanded, _, found) = expand(written);
                (expanded.edited(&content), Includes::default(), found)
            }
        };
        let findings = [own, found].into_iter().collect();
        Document { path, address, number, text, includes, reader: reader.clone(), findings }
    }

    /// A stretch of the text that can be expanded again without a change.
    pub(crate) fn escaped(&self, span: Span) -> String {
        let (text, escapes) = (self.text.as_str(), &self.includes.escapes);
        let inside = escapes[escapes.partition_point(|&at| at < span.start)..].iter();
        let (mut out, mut from) = (String::new(), span.start);
        for &at in inside.take_while(|&&at| at < span.end) {
            out.extend([&text[from..at], "\\"]);
            from = at;
        }
        out + &text[from..span.end.max(from)]
    }

    pub(crate) fn includes_file(&self, identity: &Path) -> bool {
        self.findings.used.contains(identity)
    }

    pub(super) fn folder(&self) -> Folder<'_> {
        Folder { beside: &self.path, reader: &self.reader }
    }

    /// The address of a place in another chapter, for a link in this one.
    pub(super) fn link_to(&self, other: &Document, anchor: &str) -> String {
        match self.address == other.address {
            true => format!("#{anchor}"),
            false => format!("{}#{anchor}", paths::url_between(&self.address, &other.address)),
        }
    }
}

fn counted(file: &File) -> Findings {
    Findings {
        files: 1,
        used: [file.identity.clone()].into_iter().collect(),
        ..Findings::default()
    }
}
