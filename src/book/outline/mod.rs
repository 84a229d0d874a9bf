//! The order and numbers of the chapters: from `SUMMARY.md`, or else from file names.

mod links;

use std::ffi::OsStr;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use mdbook_summary::{Link, SummaryItem};
use rustc_hash::FxHashSet;

use self::links::WrittenLinks;
use super::config::Config;
use crate::diagnostic::{Code, Problem, Span};
use crate::markdown::dialect;
use crate::source::{FileProblem, MappedText, SourceFile, encoding_warning, paths};

pub(crate) const SUMMARY: &str = "SUMMARY.md";

/// One line of the table of contents.
pub(crate) enum OutlineEntry {
    Part(String),
    Separator,
    Section(Section),
}

/// A chapter's place in the table of contents.
pub(crate) struct Section {
    /// `None` leaves the title to the chapter's own heading.
    pub(crate) title: Option<String>,
    /// Such as `2.1`. Prefaces and appendices have none.
    pub(crate) number: Option<String>,
    /// 0 for a chapter that is inside no other.
    pub(crate) depth: usize,
    /// The chapter's index in `Outline::chapters`. A draft has none, and neither has a link into
    /// a chapter that another entry lists.
    pub(crate) chapter: Option<usize>,
    /// Set if the entry leads to a place inside a chapter.
    pub(crate) link: Option<SectionLink>,
}

/// An address such as `a.md#s` in `SUMMARY.md`.
pub(crate) struct SectionLink {
    /// The chapter's path in the source folder.
    pub(crate) source: PathBuf,
    /// With its `#`.
    pub(crate) fragment: String,
    pub(crate) summary: Arc<MappedText>,
    pub(crate) span: Span,
}

/// The table of contents.
#[derive(Default)]
pub(crate) struct Outline {
    pub(crate) entries: Vec<OutlineEntry>,
    /// Each chapter's path in the source folder, and its number, in reading order. A `404.md`
    /// comes last, and has no entry.
    pub(crate) chapters: Vec<(PathBuf, Option<String>)>,
    pub(crate) diagnostics: Vec<FileProblem>,
}

impl Outline {
    /// `files` are the source folder's, relative to it and in natural order.
    pub(crate) fn load(config: &Config, files: &[PathBuf]) -> Result<Outline, FileProblem> {
        let mut outline = Outline::default();
        let summary = config.source.join(SUMMARY);
        let not_found = PathBuf::from("404.md");
        if summary.symlink_metadata().is_ok() {
            outline.add_summary(config, config.reader.text(&summary)?, files)?;
        } else {
            let files: Vec<&Path> = files
                .iter()
                .filter(|path| {
                    paths::is_markdown(path) && !paths::is_hidden(path) && **path != not_found
                })
                .map(PathBuf::as_path)
                .collect();
            let (preface, rest) = split_off_index(&files, 0);
            if preface.is_some() {
                outline.add(None, None, 0, preface);
            }
            outline.add_folder(&rest, 0, "");
        }
        if files.contains(&not_found)
            && !outline.chapters.iter().any(|(path, _)| *path == not_found)
        {
            outline.chapters.push((not_found, None));
        }
        Ok(outline)
    }

    fn add(
        &mut self,
        title: Option<String>,
        number: Option<String>,
        depth: usize,
        path: Option<&Path>,
    ) {
        let chapter = path.map(|_| self.chapters.len());
        self.chapters.extend(path.map(|path| (path.to_owned(), number.clone())));
        self.entries.push(OutlineEntry::Section(Section {
            title,
            number,
            depth,
            chapter,
            link: None,
        }));
    }

    /// Adds files that share their first `depth` folders.
    fn add_folder(&mut self, files: &[&Path], depth: usize, prefix: &str) {
        let groups = files.chunk_by(|a, b| a.iter().nth(depth) == b.iter().nth(depth));
        for (index, group) in groups.enumerate() {
            let number = format!("{prefix}{}", index + 1);
            if group[0].iter().count() == depth + 1 {
                self.add(None, Some(number), depth, Some(group[0]));
                continue;
            }
            let (index, rest) = split_off_index(group, depth + 1);
            let name = group[0].iter().nth(depth).filter(|_| index.is_none());
            let title = name.map(|name| name.to_string_lossy().into_owned());
            self.add(title, Some(number.clone()), depth, index);
            self.add_folder(&rest, depth + 1, &format!("{number}."));
        }
    }

    fn add_summary(
        &mut self,
        config: &Config,
        file: Arc<SourceFile>,
        files: &[PathBuf],
    ) -> Result<(), FileProblem> {
        self.diagnostics.extend(encoding_warning(&file));
        let text = Arc::new(parsable(&file));
        let summary = mdbook_summary::parse_summary(text.as_str())
            .map_err(|error| unparsed(&file, &error.root_cause().to_string()))?;
        let parts = [summary.prefix_chapters, summary.numbered_chapters, summary.suffix_chapters];
        let items: Vec<SummaryItem> = parts.into_iter().flatten().collect();
        let mut reading = SummaryReader {
            config,
            files: files.iter().map(|path| path.as_os_str()).collect(),
            links: WrittenLinks::new(text.as_str()),
            text,
            addresses: FxHashSet::default(),
            listed: FxHashSet::default(),
        };
        reading.note_addresses(&items);
        self.add_items(&items, 0, &mut reading);
        for problem in reading.links.dropped() {
            self.diagnostics.push(reading.text.locate(problem));
        }
        Ok(())
    }

    fn add_items(&mut self, items: &[SummaryItem], depth: usize, reading: &mut SummaryReader) {
        for item in items {
            match item {
                SummaryItem::Link(link) => self.add_link(link, depth, reading),
                SummaryItem::PartTitle(title) => {
                    self.entries.push(OutlineEntry::Part(title.clone()))
                }
                _ => self.entries.push(OutlineEntry::Separator),
            }
        }
    }

    fn add_link(&mut self, link: &Link, depth: usize, reading: &mut SummaryReader) {
        let span = reading.links.take(link);
        let mut path = None;
        let mut section_link = None;
        if let Some(location) = &link.location {
            section_link = reading.section_link(location, &span);
            let source = section_link.as_ref().map_or(location, |link| &link.source);
            if section_link.is_none() || !reading.has_own_entry(source) {
                match reading.chapter(source, span) {
                    Ok(chapter) => path = Some(chapter),
                    Err(error) => self.diagnostics.push(error),
                }
            }
        }
        let number = link.number.as_ref().map(|n| n.to_string().trim_end_matches('.').to_owned());
        self.add(Some(link.name.clone()), number, depth, path.as_deref());
        if let Some(OutlineEntry::Section(section)) = self.entries.last_mut() {
            section.link = section_link;
        }
        self.add_items(&link.nested_items, depth + 1, reading);
    }
}

/// Separates the `README.md` or `index.md` that introduces a folder from its other files.
fn split_off_index<'a>(files: &[&'a Path], depth: usize) -> (Option<&'a Path>, Vec<&'a Path>) {
    let index = files.iter().copied().find(|path| {
        path.iter().count() == depth + 1
            && (paths::has_stem(path, "readme") || paths::has_stem(path, "index"))
    });
    (index, files.iter().copied().filter(|&path| Some(path) != index).collect())
}

/// `SUMMARY.md` as its parser needs it, line for line.
fn parsable(file: &Arc<SourceFile>) -> MappedText {
    let written = MappedText::whole(file.clone());
    let mut text = written.empty_at(0);
    let front = dialect::front_matter(&file.text);
    text.extend(&"\n".repeat(front.lines().count()));
    let mut offset = front.len();
    for line in file.text[offset..].split_inclusive('\n') {
        // A non-breaking space would hide the mark of a list item.
        let (marks, link) = line.split_at(line.find('[').unwrap_or(0));
        text.push(&marks.replace('\u{a0}', " "), &written, offset);
        text.push(link, &written, offset + marks.len());
        offset += line.len();
    }
    text
}

/// A pass through `SUMMARY.md`.
struct SummaryReader<'a> {
    config: &'a Config,
    /// Those of the source folder, which spare the disk a question for each chapter.
    files: FxHashSet<&'a OsStr>,
    text: Arc<MappedText>,
    links: WrittenLinks,
    /// Those of all its entries.
    addresses: FxHashSet<PathBuf>,
    /// The chapters so far.
    listed: FxHashSet<PathBuf>,
}

impl SummaryReader<'_> {
    fn note_addresses(&mut self, items: &[SummaryItem]) {
        for item in items {
            if let SummaryItem::Link(link) = item {
                self.addresses.extend(link.location.as_deref().map(paths::tidy));
                self.note_addresses(&link.nested_items);
            }
        }
    }

    fn has_own_entry(&self, source: &Path) -> bool {
        self.addresses.contains(source) || self.listed.contains(source)
    }

    /// `None` if the address has no `#`, or that is part of a file's name.
    fn section_link(&self, location: &Path, span: &Span) -> Option<SectionLink> {
        let (source, id) = location.to_str()?.rsplit_once('#')?;
        if !paths::is_markdown(Path::new(source)) || self.config.source.join(location).is_file() {
            return None;
        }
        Some(SectionLink {
            source: paths::tidy(Path::new(source)),
            fragment: format!("#{id}"),
            summary: self.text.clone(),
            span: span.clone(),
        })
    }

    fn chapter(&mut self, location: &Path, span: Span) -> Result<PathBuf, FileProblem> {
        let path = paths::tidy(location);
        let full = self.config.source.join(&path);
        let problem = if !path.components().all(|part| matches!(part, Component::Normal(_))) {
            Problem::error(Code::OUTSIDE_BOOK, span, "a chapter must lie in the source folder")
        } else if !self.files.contains(path.as_os_str()) && !full.is_file() && !full.is_symlink() {
            let message = format!("the chapter `{}` does not exist", paths::shown(&full));
            Problem::error(Code::MISSING_CHAPTER, span, message)
                .hint("create the file, or leave the parentheses empty to list a draft")
        } else if !self.listed.insert(path.clone()) {
            Problem::error(Code::SUMMARY, span, "this chapter is listed twice")
        } else {
            return Ok(path);
        };
        Err(self.text.locate(problem))
    }
}

/// Recovers the place from the parser's message, which is all that it gives.
fn unparsed(file: &Arc<SourceFile>, message: &str) -> FileProblem {
    let (start, reason) = named_line(file, message)
        .or_else(|| repeated_chapter(file, message))
        .unwrap_or((0, message));
    let end = start + file.text[start..].lines().next().map_or(0, str::len);
    let message = format!("cannot read the table of contents: {reason}");
    FileProblem::new(file.clone(), Problem::error(Code::SUMMARY, start..end, message))
}

/// The start of the line that the parser's message names, and the reason that it gives.
fn named_line<'a>(file: &SourceFile, message: &'a str) -> Option<(usize, &'a str)> {
    let (line, rest) = message.split_once("SUMMARY.md line ")?.1.split_once(',')?;
    Some((file.line_start(line.parse().ok()?), rest.split_once(": ")?.1))
}

/// The last mention of the chapter that the parser's message quotes, and that message.
fn repeated_chapter<'a>(file: &SourceFile, message: &'a str) -> Option<(usize, &'a str)> {
    let quoted = message.split('"').nth(1)?;
    Some((file.text.rfind(quoted)?, message))
}
