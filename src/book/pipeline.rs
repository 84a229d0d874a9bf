//! The pipeline: find the blocks, number them, evaluate them in parallel, resolve references.

use std::sync::Arc;

use rayon::prelude::*;

use super::blocks::{BlockContext, RenderedBlock};
use super::chapter::{Chapter, ChapterEdit, Replacement};
use super::check_options::CheckOptions;
use super::citations::formatted::BookCitations;
use super::citations::html_edits::HtmlEdits;
use super::document::ChapterSource;
use super::equations::EquationLabels;
use super::findings::Findings;
use super::index::BookTerms;
use super::lemmas::BookLemmas;
use super::parsed_chapter::ParsedChapter;
use super::references::IdTable;
use super::sections;
use super::theories::BookTheories;
use crate::block::OutputFormat;
use crate::diagnostic::{Code, Problem, Span};
use crate::source::{FileProblem, paths};

/// Checks chapters that share their ids. The result does not depend on the number of threads.
///
/// `earlier` are the chapters of a check with the same options. What cannot have changed is
/// taken from them.
pub(crate) fn check(
    mut documents: Vec<ChapterSource>,
    options: CheckOptions,
    earlier: &[Chapter],
) -> Vec<Chapter> {
    if options.numbers_sections {
        sections::choose_chapters(&mut documents);
    }
    let (parsed, same): (Vec<Arc<ParsedChapter>>, Vec<_>) = documents
        .par_iter()
        .enumerate()
        .map(|(index, document)| parse_or_reuse(document, earlier.get(index), options))
        .unzip();
    let ids = IdTable::new(&documents, &parsed);
    let lemmas = BookLemmas::new(&ids, options.settings.budget);
    let theories = BookTheories::new(&ids);
    let rendered: Vec<_> = (0..documents.len())
        .into_par_iter()
        .map(|chapter| evaluate(chapter, &ids, &lemmas, &theories, same[chapter], options))
        .collect();
    let terms = BookTerms::new(&ids, &rendered, options);
    let labels = EquationLabels::new(&documents, parsed.iter().map(|parsed| &parsed.equations[..]));
    // In the order of the book, so that the same links get suggestions in every run.
    let links: Vec<_> =
        (0..documents.len()).map(|chapter| resolve(chapter, &ids, &rendered, options)).collect();
    let tables = BookTables { ids: &ids, lemmas: &lemmas, labels: &labels, terms: &terms };
    let mut finished: Vec<_> = links
        .into_par_iter()
        .enumerate()
        .map(|(chapter, links)| finish(chapter, &tables, links, &rendered[chapter], options))
        .collect();
    let bibliography =
        options.bibliography.filter(|_| !matches!(options.format, OutputFormat::Nothing));
    let citations = bibliography.and_then(|works| BookCitations::new(&documents, &parsed, works));
    if let Some(citations) = &citations
        && !matches!(options.format, OutputFormat::Latex)
    {
        let html = HtmlEdits { documents: &documents, chapters: &parsed, citations, options };
        for (chapter, (edits, _)) in finished.iter_mut().enumerate() {
            html.add(chapter, edits);
        }
    }
    let index = Arc::new(terms.into_index());
    let citations = citations.map(Arc::new);
    let chapters = documents.into_iter().zip(parsed).zip(finished);
    chapters
        .map(|((document, parsed), (edits, findings))| {
            Chapter::new(document, parsed, index.clone(), citations.clone(), edits, findings)
        })
        .collect()
}

/// What is in a chapter, and its earlier self if that still holds.
fn parse_or_reuse<'a>(
    document: &ChapterSource,
    earlier: Option<&'a Chapter>,
    options: CheckOptions,
) -> (Arc<ParsedChapter>, Option<&'a Chapter>) {
    match earlier {
        Some(chapter) if chapter.is_still(document) => (chapter.parsed.clone(), earlier),
        _ => (Arc::new(ParsedChapter::new(document, options)), None),
    }
}

/// Evaluates the blocks of a chapter, except those whose result in `earlier` still holds.
fn evaluate(
    chapter: usize,
    ids: &IdTable,
    lemmas: &BookLemmas,
    theories: &BookTheories,
    earlier: Option<&Chapter>,
    options: CheckOptions,
) -> Vec<Arc<RenderedBlock>> {
    let edits = earlier.iter().flat_map(|earlier| &earlier.edits);
    let kept: Vec<_> = edits.filter_map(|edit| edit.insert.rendered()).collect();
    let document = &ids.documents[chapter];
    let top = &paths::url_of_top(&document.address);
    let blocks = ids.chapters[chapter].blocks.par_iter().enumerate();
    blocks
        .map(|(index, block)| {
            let context = BlockContext {
                anchor: ids.anchor(chapter, index),
                top,
                folder: document.folder(),
                scope: lemmas.scope(chapter, index),
                lemma_fingerprint: lemmas.fingerprint,
                imports: theories.imports((chapter, index)),
                named: &|id: &str| ids.content(id),
            };
            match kept.get(index).filter(|kept| kept.holds_in(&context)) {
                Some(&kept) => kept.clone(),
                None => block.draw(options.settings, options.format, context),
            }
        })
        .collect()
}

/// The part of a `lap:` link to replace, and the Markdown that makes it an ordinary link.
type ResolvedLink = Result<(Span, String), Problem>;

fn resolve(
    chapter: usize,
    ids: &IdTable,
    rendered: &[Vec<Arc<RenderedBlock>>],
    options: CheckOptions,
) -> Vec<ResolvedLink> {
    let words = &options.settings.words;
    let references = ids.chapters[chapter].references.iter();
    references.map(|link| ids.resolve(chapter, link, rendered, options.format, words)).collect()
}

/// What is known of the whole book once its blocks are evaluated.
struct BookTables<'t, 'a> {
    ids: &'t IdTable<'a>,
    lemmas: &'t BookLemmas,
    labels: &'t EquationLabels<'a>,
    terms: &'t BookTerms<'a>,
}

fn markdown(span: &Span, text: Arc<str>) -> ChapterEdit {
    ChapterEdit { span: span.clone(), insert: Replacement::Markdown(text) }
}

/// A problem, with the offset in its chapter by which it is sorted.
fn finding_at(offset: usize, problem: FileProblem) -> (usize, Findings) {
    (offset, vec![problem].into())
}

/// All the edits of a chapter and all that is to be said of it, in the order of its text.
fn finish(
    chapter: usize,
    tables: &BookTables,
    links: Vec<ResolvedLink>,
    rendered: &[Arc<RenderedBlock>],
    options: CheckOptions,
) -> (Vec<ChapterEdit>, Findings) {
    let BookTables { ids, lemmas, labels, terms } = tables;
    let format = options.format;
    let document = &ids.documents[chapter];
    let parsed = &ids.chapters[chapter];
    let mut edits: Vec<_> =
        parsed.inlines.iter().map(|(span, text)| markdown(span, text.clone())).collect();
    let mut told: Vec<(usize, Findings)> = Vec::new();
    for (offset, diagnostic) in &parsed.diagnostics {
        told.push(finding_at(*offset, diagnostic.clone()));
    }
    for (offset, diagnostic) in ids.duplicates(chapter) {
        told.push(finding_at(offset, diagnostic));
    }
    for (_, offset, diagnostic) in lemmas.duplicates.iter().filter(|(at, ..)| *at == chapter) {
        told.push(finding_at(*offset, diagnostic.clone()));
    }
    for problem in terms.problems(chapter) {
        told.push(finding_at(problem.span.start, document.text.locate(problem)));
    }
    let numbers = sections::edits(&parsed.landmarks.headings, document.text.as_str(), format);
    for (span, text) in numbers.into_iter().chain(terms.edits(chapter)) {
        edits.push(markdown(&span, text.into()));
    }
    for equation in &parsed.equations {
        let (html, diagnostics) = labels.finish(chapter, equation);
        // Other renderers know TeX better than they know MathML.
        if !matches!(format, OutputFormat::Text) {
            edits.push(markdown(&equation.math.span, html.into()));
        }
        for mut diagnostic in diagnostics {
            if diagnostic.problem.is_error() {
                options.warn.apply_as(Code::MATH, &mut diagnostic.problem);
            }
            told.push(finding_at(equation.math.span.start, diagnostic));
        }
    }
    for link in links {
        match link {
            Ok((span, link)) => edits.push(markdown(&span, link.into())),
            Err(problem) => {
                told.push(finding_at(problem.span.start, document.text.locate(problem)))
            }
        }
    }
    for (index, (block, rendered)) in parsed.blocks.iter().zip(rendered).enumerate() {
        told.push((block.span.start, rendered.findings.clone()));
        edits.push(ChapterEdit {
            span: block.span.clone(),
            insert: Replacement::Figure(index, rendered.clone()),
        });
    }
    edits.sort_by_key(|edit| (edit.span.start, edit.span.end));
    // The end of a theorem's title may lie inside a formula that goes on below.
    edits.dedup_by(|next, edit| next.span.start < edit.span.end);
    told.sort_by_key(|&(offset, _)| offset);
    let parts = told.into_iter().map(|(_, part)| part);
    (edits, [document.findings.clone()].into_iter().chain(parts).collect())
}
