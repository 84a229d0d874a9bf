//! Has hayagriva write citations and references, and adds what pandoc's syntax asks beyond that:
//! prefixes, suffixes, and an author who is left out or named in the sentence.

use std::sync::LazyLock;

use hayagriva::citationberg::taxonomy::{OtherTerm, Term};
use hayagriva::citationberg::{IndependentStyle, Locale, LocaleCode, TermForm};
use hayagriva::{
    BibliographyDriver, BibliographyRequest, CitationItem, CitationRequest, CitePurpose, Elem,
    ElemChild, ElemChildren, ElemMeta, Entry, LocatorPayload, Rendered, SpecificLocator,
};
use indexmap::IndexMap;

use super::locator::{LocatorLabels, Place};
use super::punctuation;
use super::runs::{self, CitationRun, FormattedCitation, Reference};
use super::style::{self, CitationStyle};
use super::year_suffix::YearSuffixes;
use crate::diagnostic::Span;
use crate::markdown::AuthorMode;

static LOCALES: LazyLock<Vec<Locale>> = LazyLock::new(hayagriva::archive::locales);

/// A citation whose keys have been found.
pub(super) struct ResolvedCitation<'a> {
    /// The text of its chapter.
    pub(super) text: &'a str,
    pub(super) works: Vec<ResolvedWork<'a>>,
    pub(super) in_footnote: bool,
    /// The number of its note in its chapter, if the style uses notes.
    pub(super) note_number: usize,
}

pub(super) struct ResolvedWork<'a> {
    pub(super) entry: &'a Entry,
    pub(super) author: AuthorMode,
    pub(super) place: Option<Place>,
    pub(super) prefix: Span,
    /// What follows the locator.
    pub(super) suffix: Span,
}

impl ResolvedWork<'_> {
    /// Whether the style may move it within its citation, or merge it with its neighbour.
    fn is_movable(&self) -> bool {
        self.author == AuthorMode::Normal && self.prefix.is_empty() && self.suffix.is_empty()
    }

    fn item(&self) -> CitationItem<'_, Entry> {
        let place = self.place.as_ref();
        let locator = place.map(|p| SpecificLocator(p.kind, LocatorPayload::Str(&p.value)));
        CitationItem::with_locator(self.entry, locator)
    }
}

/// A style in a language.
pub(super) struct Formatter {
    style: IndependentStyle,
    unsorted_style: IndependentStyle,
    /// The style that names the authors of `@key`, where the book's own would not.
    naming_style: IndependentStyle,
    /// What parts the years of one author, if the style names the author only once.
    years_delimiter: Option<String>,
    adds_year_suffixes: bool,
    locale: Option<LocaleCode>,
    /// The position in `LOCALES` of the one that is used.
    used_locale: Option<usize>,
    pub(super) labels: LocatorLabels,
}

impl Formatter {
    pub(super) fn new(mut style: IndependentStyle, language: &str) -> Formatter {
        // A style for British English stays so in a book whose language is just `en`.
        let default = style.default_locale.as_ref().map(|default| default.0.as_str());
        let dialect = default.filter(|code| code.split('-').next() == Some(language));
        let used_locale = locale_of(dialect.unwrap_or(language), &LOCALES);
        let own = used_locale.map(|position| &LOCALES[position]);
        style::drop_volume_titles(&mut style);
        let years_delimiter = style::take_years_delimiter(&mut style);
        let adds_year_suffixes = std::mem::take(&mut style.citation.disambiguate_add_year_suffix);
        let by_surname = (!style::uses_notes(&style)).then(CitationStyle::default);
        Formatter {
            unsorted_style: style::in_written_order(&style),
            naming_style: by_surname.and_then(|one| one.decode()).unwrap_or_else(|| style.clone()),
            style,
            years_delimiter,
            adds_year_suffixes,
            locale: own.and_then(|own| own.lang.clone()),
            labels: LocatorLabels::new(own),
            used_locale,
        }
    }

    /// The citations of each chapter, and the references of the book, `uncited` among them.
    pub(super) fn format(
        &self,
        chapters: &[Vec<ResolvedCitation>],
        uncited: &[&Entry],
    ) -> (Vec<Vec<FormattedCitation>>, Vec<Reference>) {
        let cited = chapters.iter().flatten().flat_map(|citation| &citation.works);
        let entries = cited.map(|work| work.entry).chain(uncited.iter().copied());
        let entries: IndexMap<&str, &Entry> = entries.map(|entry| (entry.key(), entry)).collect();
        let mut book = self.render(chapters.iter().flatten(), entries.values().copied());
        let plain = book.citations.split_off(book.citations.len() - entries.len());
        let items = book.bibliography.map(|list| list.items).unwrap_or_default();

        let listed = items.iter().filter_map(|item| entries.get_full(item.key.as_str()));
        let listed = listed.map(|(index, key, _)| (*key, format!("{:#}", plain[index].citation)));
        let suffixes = if self.adds_year_suffixes {
            YearSuffixes::new(listed.collect(), self.no_date())
        } else {
            YearSuffixes::default()
        };

        let mut in_book = book.citations.into_iter();
        let mut formatted = Vec::new();
        for chapter in chapters {
            // Each chapter has its own notes, so none may say "ibid." of another chapter's.
            let rendered = if style::uses_notes(&self.style) {
                self.render(chapter.iter(), std::iter::empty()).citations
            } else {
                in_book.by_ref().take(chapter.len()).collect()
            };
            let pairs = chapter.iter().zip(rendered);
            let complete = pairs.map(|(own, one)| self.complete(own, one.citation, &suffixes));
            formatted.push(complete.collect());
        }
        let mut references = Vec::new();
        for item in items {
            let has_label = item.first_field.is_some();
            let mut children = Vec::from_iter(item.first_field.into_iter().chain(item.content.0));
            if let Some(entry) = entries.get(item.key.as_str()) {
                suffixes.add(entry, &mut children);
            }
            let (label, text) = children.split_at(usize::from(has_label));
            let mut text = runs::flattened(text);
            runs::trim_start(&mut text, &[' ']);
            self.mend(&mut text);
            references.push(Reference { key: item.key, label: runs::flattened(label), text });
        }
        (formatted, references)
    }

    /// Writes these citations, and after them one with nothing but each of `entries`.
    fn render<'c>(
        &self,
        citations: impl Iterator<Item = &'c ResolvedCitation<'c>>,
        entries: impl Iterator<Item = &'c Entry>,
    ) -> Rendered {
        let mut driver = BibliographyDriver::new();
        for citation in citations {
            let may_sort = citation.works.iter().all(ResolvedWork::is_movable);
            let style = if may_sort { &self.style } else { &self.unsorted_style };
            let items = citation.works.iter().map(ResolvedWork::item).collect();
            let note_number = style::uses_notes(style).then_some(citation.note_number);
            driver.citation(self.request(items, style, note_number));
        }
        for entry in entries {
            driver.citation(self.request(vec![CitationItem::with_entry(entry)], &self.style, None));
        }
        driver.finish(BibliographyRequest::new(&self.style, self.locale.clone(), &LOCALES))
    }

    fn request<'r>(
        &'r self,
        items: Vec<CitationItem<'r, Entry>>,
        style: &'r IndependentStyle,
        note_number: Option<usize>,
    ) -> CitationRequest<'r, Entry> {
        CitationRequest::new(items, style, self.locale.clone(), &LOCALES, note_number)
    }

    fn no_date(&self) -> &str {
        let locale = self.used_locale.map(|position| &LOCALES[position]);
        let term = locale.and_then(|one| one.term(Term::Other(OtherTerm::NoDate), TermForm::Short));
        term.and_then(|term| term.single()).unwrap_or("n.d.")
    }

    fn mend(&self, runs: &mut [CitationRun]) {
        let options = self.used_locale.and_then(|position| LOCALES[position].style_options);
        let goes_in_quotes = options.and_then(|options| options.punctuation_in_quote);
        punctuation::mend(runs, goes_in_quotes.unwrap_or(false));
    }

    /// The names of a work's authors, for a style whose citations do not start with them.
    fn authors(&self, entry: &Entry) -> Vec<CitationRun> {
        let item = CitationItem::with_entry(entry).kind(CitePurpose::Author);
        let request = self.request(vec![item], &self.naming_style, None);
        let citation = hayagriva::standalone_citation(request);
        let names = citation.find_names().map(|names| &names.children.0[..]);
        let mut names = runs::flattened(names.unwrap_or_default());
        if let Some(CitationRun::Text(last, _)) = names.last_mut() {
            last.truncate(last.trim_end_matches([',', ' ']).len());
        }
        names
    }

    fn complete(
        &self,
        citation: &ResolvedCitation,
        rendered: ElemChildren,
        suffixes: &YearSuffixes,
    ) -> FormattedCitation {
        let uses_notes = style::uses_notes(&self.style);
        let (mut text, mut body) = self.names_and_body(citation, rendered, suffixes);
        self.mend(&mut body);
        if uses_notes && !citation.in_footnote {
            runs::make_sentence(&mut body, citation.text);
            return FormattedCitation { text, note: body };
        }
        if uses_notes {
            runs::drop_full_stop(&mut body);
            if citation.works[0].author != AuthorMode::InText {
                body.insert(0, runs::plain("("));
                body.push(runs::plain(")"));
            }
        }
        if !text.is_empty() && !runs::is_raised(&body) {
            text.push(runs::plain(" "));
        }
        text.extend(body);
        FormattedCitation { text, note: Vec::new() }
    }

    /// The names that `@key` puts in the sentence, and the rest of the citation.
    fn names_and_body(
        &self,
        citation: &ResolvedCitation,
        rendered: ElemChildren,
        suffixes: &YearSuffixes,
    ) -> (Vec<CitationRun>, Vec<CitationRun>) {
        let uses_notes = style::uses_notes(&self.style);
        let mut names = Vec::new();
        let mut body = Vec::new();
        let mut previous: Option<&Entry> = None;
        for child in rendered.0 {
            let ElemChild::Elem(Elem { meta: Some(ElemMeta::Entry(index)), mut children, .. }) =
                child
            else {
                body.extend(runs::flattened(&[child]));
                continue;
            };
            let work = &citation.works[index];
            suffixes.add(work.entry, &mut children.0);
            if let Some(delimiter) = &self.years_delimiter
                && previous.is_some_and(|entry| entry.authors() == work.entry.authors())
                && children.find_names().is_none_or(|names| names.children.is_empty())
                && let Some(CitationRun::Text(last, _)) = body.last_mut()
            {
                last.clone_from(delimiter);
            }
            previous = Some(work.entry).filter(|_| work.place.is_none());
            match work.author {
                AuthorMode::Normal => {}
                AuthorMode::Suppressed => drop(take_leading_names(&mut children)),
                AuthorMode::InText if uses_notes && citation.in_footnote => {}
                AuthorMode::InText if uses_notes => names = self.authors(work.entry),
                AuthorMode::InText => {
                    let leading = take_leading_names(&mut children);
                    names = leading.unwrap_or_else(|| self.authors(work.entry));
                }
            }
            add_work(work, citation.text, &children, &mut body);
        }
        // hayagriva leaves out the closing bracket after a locator that ends with one.
        if let Some(closing) = &self.style.citation.layout.suffix
            && closing != "."
            && !matches!(body.last(), Some(CitationRun::Text(..)))
        {
            body.push(runs::plain(closing));
        }
        (names, body)
    }
}

fn locale_of(language: &str, locales: &[Locale]) -> Option<usize> {
    let code = LocaleCode(language.replace('_', "-"));
    let usual = code.fallback();
    let exact = locales.iter().position(|locale| locale.lang.as_ref() == Some(&code));
    exact.or_else(|| locales.iter().position(|locale| usual.is_some() && locale.lang == usual))
}

/// `text` is that of the chapter.
fn add_work(work: &ResolvedWork, text: &str, children: &ElemChildren, body: &mut Vec<CitationRun>) {
    let mut runs = runs::flattened(&children.0);
    if work.author != AuthorMode::Normal {
        runs::trim_start(&mut runs, &[',', '.', ':', ' ', '\u{a0}']);
    }
    if !work.prefix.is_empty() {
        if matches!(body.last(), Some(CitationRun::Text(last, _)) if last.ends_with([',', ';'])) {
            body.push(runs::plain(" "));
        }
        body.extend([CitationRun::Words(work.prefix.clone()), runs::plain(" ")]);
    }
    body.push(CitationRun::Work { key: work.entry.key().to_owned(), runs });
    let Some(first) = text[work.suffix.clone()].chars().next() else { return };
    // In `@key [words]`, nothing parts the words from what the style writes.
    if work.place.is_none() && !first.is_whitespace() && !",;:.".contains(first) {
        body.push(runs::plain(", "));
    }
    body.push(CitationRun::Words(work.suffix.clone()));
}

/// Takes out the names that the citation of a work starts with, if it does.
fn take_leading_names(children: &mut ElemChildren) -> Option<Vec<CitationRun>> {
    let first = children.0.iter().position(|child| !is_blank(child))?;
    let ElemChild::Elem(element) = &mut children.0[first] else { return None };
    if matches!(element.meta, Some(ElemMeta::Names(_))) {
        return Some(runs::flattened(&[children.0.remove(first)]));
    }
    take_leading_names(&mut element.children)
}

fn is_blank(child: &ElemChild) -> bool {
    runs::flattened(std::slice::from_ref(child)).is_empty()
}
