//! All that can be known of a chapter without the others: its blocks, their numbers, its prose.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::blocks::SourceBlock;
use super::check_options::CheckOptions;
use super::citations::bibliography::reference_id;
use super::document::ChapterSource;
use super::equations::Equation;
use super::sections;
use crate::block;
use crate::diagnostic::Span;
use crate::diagnostic::limits::with_stack_of;
use crate::markdown::scan::{FormulaSpan, scan};
use crate::markdown::{
    AnchorsAndLinks, ChapterTerms, GeneratedList, IdLink, ListMarker, Macros, MarkedTerm, MathForm,
    MathSpan, TheoremHeading, Typesetter, WorkCitation, dialect,
};
use crate::render::words::{Phrase, Words};
use crate::source::FileProblem;

/// Enough for most pieces of TeX, each of which would otherwise get a new stack of its own.
const TYPESETTING_STACK: usize = 8 << 20;

/// Spans are in the document's text.
pub(crate) struct ParsedChapter {
    /// From the front matter or the first heading.
    pub(crate) title: Option<String>,
    pub(crate) blocks: Vec<SourceBlock>,
    pub(crate) theorems: Vec<TheoremHeading>,
    /// What is typeset within the prose, as Markdown.
    pub(crate) inlines: Vec<(Span, Arc<str>)>,
    pub(crate) citations: Vec<WorkCitation>,
    pub(crate) equations: Vec<Equation>,
    pub(crate) references: Vec<IdLink>,
    pub(crate) list_markers: Vec<ListMarker>,
    pub(crate) landmarks: AnchorsAndLinks,
    /// Read when they are first asked for.
    terms: OnceLock<ChapterTerms>,
    /// Whether a link in it marks a term.
    pub(crate) marks_terms: bool,
    /// Whether it has a comment or a `<pre>`, in which Markdown would see no block.
    pub(crate) may_hide_blocks: bool,
    /// Each with the offset that decides when it is told.
    pub(crate) diagnostics: Vec<(usize, FileProblem)>,
}

impl ParsedChapter {
    pub(crate) fn new(document: &ChapterSource, options: CheckOptions) -> ParsedChapter {
        let text = &document.text;
        let format = options.format;
        let mut scan = scan(text, options.scan, options.settings);
        if let Some(bibliography) = options.bibliography {
            scan.problems.extend(bibliography.check(&scan.citations));
            if scan.list_markers.iter().any(|marker| marker.list == GeneratedList::References) {
                bibliography.keys().for_each(|key| scan.landmarks.take(&reference_id(key)));
            }
        }
        for problem in &mut scan.problems {
            options.warn.apply(problem);
        }
        let mut diagnostics: Vec<_> =
            scan.problems.into_iter().map(|p| (p.span.start, text.locate(p))).collect();
        let mut inlines = typeset_formulas(scan.formulas, options, &mut diagnostics);
        let equations = typeset_all(scan.math, options.macros);

        let mut counters = FigureCounters {
            chapter: document.number.as_deref(),
            counts: FxHashMap::default(),
            words: &options.settings.words,
        };
        for theorem in &mut scan.theorems {
            if theorem.is_numbered() {
                theorem.label = counters.next(theorem.noun);
            }
            inlines.extend(theorem.edits(format).map(|(span, markdown)| (span, markdown.into())));
        }
        let mut blocks = Vec::with_capacity(scan.fences.len());
        for fence in scan.fences {
            let mut block = SourceBlock::from_fence(fence, document.folder(), options.settings);
            block.label = block.noun().map(|noun| counters.next(noun));
            blocks.push(block);
        }

        let mut landmarks = scan.landmarks;
        take_ids(&mut landmarks, &blocks, &scan.theorems, &equations);
        landmarks.finish();
        if let Some(number) = document.number.as_ref().filter(|_| document.numbers_sections) {
            sections::number(&mut landmarks.headings, number);
        }
        let marks_terms = landmarks.links.iter().any(|(_, url)| ChapterTerms::is_address(url));
        let title = dialect::front_matter_title(text.as_str())
            .or_else(|| Some(landmarks.headings.first()?.title.clone()));
        ParsedChapter {
            title,
            blocks,
            theorems: scan.theorems,
            inlines,
            citations: scan.citations,
            equations,
            references: scan.references,
            list_markers: scan.list_markers,
            landmarks,
            terms: OnceLock::new(),
            marks_terms,
            may_hide_blocks: text.as_str().contains("<!--") || text.as_str().contains("<pre"),
            diagnostics,
        }
    }

    /// Where the chapter asks for the list of references.
    pub(crate) fn reference_lists(&self) -> impl Iterator<Item = &Span> {
        let markers = self.list_markers.iter();
        markers.filter(|one| one.list == GeneratedList::References).map(|one| &one.span)
    }

    /// What it gives to the index. `document` is the one that it was parsed from.
    pub(super) fn terms(&self, document: &ChapterSource, options: CheckOptions) -> &ChapterTerms {
        self.terms.get_or_init(|| {
            if !self.marks_terms && !self.theorems.iter().any(TheoremHeading::is_definition) {
                return ChapterTerms::default();
            }
            ChapterTerms::read(
                &document.text,
                &self.theorems,
                &self.citations,
                options.scan,
                options.settings,
            )
        })
    }

    /// Its terms, if the book has marked or listed any.
    pub(crate) fn known_terms(&self) -> &[MarkedTerm] {
        self.terms.get().map_or(&[], |found| &found.terms)
    }
}

/// The Markdown for each formula in the prose that can be read.
fn typeset_formulas(
    formulas: Vec<FormulaSpan>,
    options: CheckOptions,
    diagnostics: &mut Vec<(usize, FileProblem)>,
) -> Vec<(Span, Arc<str>)> {
    let mut inlines = Vec::new();
    for FormulaSpan { span, text, bare } in formulas {
        match block::inline(text.as_str(), options.settings) {
            Ok(inline) => {
                for warning in &inline.warnings {
                    diagnostics.push((span.start, text.locate(warning.clone())));
                }
                inlines.push((span, inline.markdown(options.format, bare).into()));
            }
            Err(problem) => diagnostics.push((span.start, text.locate(problem))),
        }
    }
    inlines
}

/// Keeps the ids that the author has given from being given to a heading too.
fn take_ids(
    landmarks: &mut AnchorsAndLinks,
    blocks: &[SourceBlock],
    theorems: &[TheoremHeading],
    equations: &[Equation],
) {
    let shown = blocks.iter().filter(|block| !block.attributes.hidden);
    let of_blocks = shown.flat_map(|block| &block.attributes.id);
    let of_theorems = theorems.iter().flat_map(|theorem| &theorem.id);
    for id in of_blocks.chain(of_theorems) {
        landmarks.take(&id.value);
    }
    for typeset in equations.iter().flat_map(|equation| &equation.typeset) {
        for label in &typeset.labels {
            landmarks.take(&label.name);
        }
    }
}

fn typeset_all(pieces: Vec<MathSpan>, macros: &Macros) -> Vec<Equation> {
    let mut equations = Vec::new();
    if pieces.is_empty() {
        return equations;
    }
    let mut typesetter = Typesetter::new(macros);
    with_stack_of(TYPESETTING_STACK, || {
        for math in pieces {
            let typeset = typesetter.set(math.tex.as_str(), math.form != MathForm::Inline);
            equations.push(Equation { math, typeset });
        }
    });
    equations
}

/// Numbers each kind of thing within its chapter.
struct FigureCounters<'a> {
    chapter: Option<&'a str>,
    counts: FxHashMap<Phrase, usize>,
    words: &'a Words,
}

impl FigureCounters<'_> {
    /// Such as "Derivation 2.1".
    fn next(&mut self, noun: Phrase) -> String {
        let count = self.counts.entry(noun).or_default();
        *count += 1;
        let noun = self.words.text(noun);
        match self.chapter {
            Some(chapter) => format!("{noun} {chapter}.{count}"),
            None => format!("{noun} {count}"),
        }
    }
}
