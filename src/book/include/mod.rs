//! Expands `{{#include}}` and its kin, keeping the file and place of every byte.

mod directive;
mod margins;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use self::directive::{IncludeDirective, IncludedLines};
use self::margins::FenceMargins;
use super::config::warn::WarnSetting;
use super::findings::Findings;
use crate::diagnostic::limits::FILE_BYTES;
use crate::diagnostic::{Code, Problem, Severity, Span};
use crate::markdown::scan;
use crate::source::{FileProblem, FileReader, MappedText, SourceFile, encoding_warning, paths};

/// Includes inside one another. mdBook drops any that are deeper.
const DEPTH: usize = 10;
/// Bytes that the includes of one chapter may read.
const MOST_BYTES_READ: usize = 8 * FILE_BYTES;
/// The least that one include counts for.
const LEAST_BYTES_READ: usize = 4 << 10;

/// How an expanded text differs from the written one.
#[derive(Clone, Debug, Default)]
pub(crate) struct IncludeMap {
    /// Each directive of the written text, and what it became.
    pub(crate) directives: Vec<(Span, Span)>,
    /// Where in the expanded text an escape has lost its backslash.
    pub(crate) escapes: Vec<usize>,
    /// Where in the expanded text an include starts whose lines were given a margin.
    pub(crate) indented: Vec<usize>,
    /// What `{{#title}}` gives.
    pub(crate) title: Option<String>,
}

/// How much a failed include matters outside a block. Inside one it is always an error.
#[derive(Clone, Copy)]
pub(crate) enum MissingInclude<'a> {
    /// Unless the book excuses it.
    IsAnError(&'a WarnSetting),
    /// As mdBook has it.
    IsAWarning,
}

impl IncludeMap {
    /// Whether mdBook, which gives no margin, would expand this stretch in another way.
    pub(crate) fn is_indented(&self, expanded: &Span) -> bool {
        let next = self.indented.partition_point(|&start| start < expanded.start);
        self.indented.get(next).is_some_and(|start| expanded.contains(start))
    }
}

/// The state of expanding one chapter's includes.
struct IncludeExpander<'a> {
    reader: &'a FileReader,
    missing: MissingInclude<'a>,
    text: MappedText,
    includes: IncludeMap,
    /// Each with its offset in `text`.
    faults: Vec<(usize, FileProblem)>,
    files: Vec<Arc<SourceFile>>,
    /// The files that are being included, outermost first.
    open: Vec<PathBuf>,
    /// What keeps an included line inside the fence of a list or a quote.
    margin: String,
    bytes_read: usize,
    /// Whether a limit has been passed, so that no further directive is carried out.
    stopped: bool,
}

/// `written` with its directives carried out. `path` is the file that they are relative to.
pub(crate) fn expand(
    written: MappedText,
    path: &Path,
    reader: &FileReader,
    missing: MissingInclude,
) -> (MappedText, IncludeMap, Findings) {
    if directive::find(written.as_str()).next().is_none() {
        return (written, IncludeMap::default(), Findings::default());
    }
    let text = written.empty_at(0);
    let mut expander = IncludeExpander {
        reader,
        missing,
        text,
        includes: IncludeMap::default(),
        faults: Vec::new(),
        files: Vec::new(),
        open: Vec::new(),
        margin: String::new(),
        bytes_read: 0,
        stopped: false,
    };
    expander.append(&written, path);
    let IncludeExpander { text, includes, faults, files, .. } = expander;
    let mut diagnostics: Vec<_> = files.iter().filter_map(encoding_warning).collect();
    let fences = if faults.is_empty() { Vec::new() } else { scan::fences(&text) };
    for (offset, mut fault) in faults {
        let next = fences.get(fences.partition_point(|fence| fence.end < offset));
        if next.is_some_and(|fence| fence.start < offset) {
            fault.problem.severity = Severity::Error;
        } else if let MissingInclude::IsAnError(warn) = missing {
            warn.apply(&mut fault.problem);
        }
        diagnostics.push(fault);
    }
    let used = files.iter().map(|file| file.identity.clone()).collect();
    (text, includes, Findings { used, ..diagnostics.into() })
}

impl IncludeExpander<'_> {
    fn append(&mut self, source: &MappedText, path: &Path) {
        let mut from = 0;
        let outer_margin = self.margin.clone();
        let margins = FenceMargins::new(source.as_str());
        for (span, directive) in directive::find(source.as_str()) {
            self.copy(source, from..span.start);
            from = span.end;
            let start = self.text.as_str().len();
            if outer_margin.is_empty() {
                self.margin = margins.at(span.start).to_owned();
            }
            if let Err(problem) = self.carry_out(directive, source, span.clone(), path) {
                self.faults.push((start, source.locate(problem)));
                self.copy(source, span.clone());
            }
            if self.open.is_empty() {
                self.includes.directives.push((span, start..self.text.as_str().len()));
            }
        }
        self.margin = outer_margin;
        self.copy(source, from..source.as_str().len());
    }

    fn copy(&mut self, source: &MappedText, span: Span) {
        self.text.push(&source.as_str()[span.clone()], source, span.start);
    }

    fn carry_out(
        &mut self,
        directive: IncludeDirective,
        source: &MappedText,
        span: Span,
        path: &Path,
    ) -> Result<(), Problem> {
        let (name, part, hide_rest, fence) = match directive {
            _ if self.stopped => return Ok(()),
            IncludeDirective::Escape => {
                self.includes.escapes.push(self.text.as_str().len());
                self.copy(source, span.start + 1..span.end);
                return Ok(());
            }
            IncludeDirective::Title(title) => {
                self.includes.title = Some(title.trim().to_owned());
                return Ok(());
            }
            IncludeDirective::Include { path, part, hide_rest } => (path, part, hide_rest, None),
            IncludeDirective::Playground { path, attributes } => {
                let info = [&["rust"][..], &attributes].concat().join(",");
                (path, IncludedLines::Lines(0..usize::MAX), false, Some(format!("```{info}\n")))
            }
        };
        let target = paths::folder_of(path).join(name);
        let file = self.file(&target, &span)?;
        let lines = part.select(&file.text, hide_rest);
        if !file.text.is_empty() && !lines.iter().any(|(_, inside)| *inside) {
            let problem = no_lines_warning(name, &part, span.clone());
            self.faults.push((self.text.as_str().len(), source.locate(problem)));
        }
        let whole = MappedText::whole(file.clone());
        let mut taken = source.empty_at(span.start);
        taken.push(fence.as_deref().unwrap_or_default(), source, span.start);
        if !self.margin.is_empty() {
            self.includes.indented.push(self.text.as_str().len());
        }
        for (index, (line, inside)) in lines.into_iter().enumerate() {
            if index > 0 {
                taken.extend("\n");
                taken.extend(&self.margin);
            }
            taken.push(if inside { "" } else { "# " }, &whole, line.start);
            taken.push(&file.text[line.clone()], &whole, line.start);
        }
        taken.extend(if fence.is_some() { "\n```\n" } else { "" });
        self.open.push(file.identity.clone());
        self.append(&taken, &target);
        self.open.pop();
        Ok(())
    }

    fn file(&mut self, path: &Path, span: &Span) -> Result<Arc<SourceFile>, Problem> {
        let file = self.reader.text(path).map_err(|error| {
            let lenient = matches!(self.missing, MissingInclude::IsAWarning) && error.missing;
            let severity = if lenient { Severity::Warning } else { Severity::Error };
            Problem { severity, ..error.named_at(span.clone()) }
        })?;
        self.bytes_read += file.text.len().max(LEAST_BYTES_READ);
        let message = if self.open.len() == DEPTH && self.open.contains(&file.identity) {
            format!("`{}` includes itself, past the limit of {DEPTH} nested includes", file.name)
        } else if self.open.len() == DEPTH {
            format!("this is past the limit of {DEPTH} nested includes")
        } else if self.bytes_read > MOST_BYTES_READ || self.text.as_str().len() > FILE_BYTES {
            format!("includes take this chapter past the limit of {} MiB", FILE_BYTES >> 20)
        } else {
            if !self.files.iter().any(|known| known.identity == file.identity) {
                self.files.push(file.clone());
            }
            return Ok(file);
        };
        self.stopped = true;
        Err(Problem::error(Code::LIMIT, span.clone(), message))
    }
}

fn no_lines_warning(name: &str, part: &IncludedLines, span: Span) -> Problem {
    let message = match part {
        IncludedLines::Anchor(anchor) => {
            format!("`{name}` has no lines under the anchor `{anchor}`")
        }
        IncludedLines::Lines(_) => format!("`{name}` has no such lines"),
    };
    Problem::warning(Code::MISSING_INPUT, span, message)
}
