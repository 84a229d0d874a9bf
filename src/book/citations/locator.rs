//! The place in a work that a citation points to, such as `pp. 33-35` or `chap. 2`.

use hayagriva::citationberg::taxonomy::{Locator, Term};
use hayagriva::citationberg::{Locale, TermForm};

/// The kinds of place, each with the words that name it in a book of any language.
const LABELS: [(Locator, &str); 19] = [
    (Locator::Appendix, "appendix appendices app. apps."),
    (Locator::Book, "book books bk. bks."),
    (Locator::Chapter, "chapter chapters chap. chaps. ch. chs."),
    (Locator::Column, "column columns col. cols."),
    (Locator::Equation, "equation equations eq. eqs."),
    (Locator::Figure, "figure figures fig. figs."),
    (Locator::Folio, "folio folios fol. fols."),
    (Locator::Issue, "number numbers no. nos."),
    (Locator::Line, "line lines l. ll."),
    (Locator::Note, "note notes n. nn."),
    (Locator::Opus, "opus opera op. opp."),
    (Locator::Page, "page pages p. pp."),
    (Locator::Paragraph, "paragraph paragraphs para. paras. ¶ ¶¶"),
    (Locator::Part, "part parts pt. pts."),
    (Locator::Section, "section sections sec. secs. § §§"),
    (Locator::SubVerbo, "s.v. s.vv."),
    (Locator::Table, "table tables tbl. tbls."),
    (Locator::Verse, "verse verses v. vv."),
    (Locator::Volume, "volume volumes vol. vols."),
];

/// A place in a work.
pub(super) struct Place {
    pub(super) kind: Locator,
    pub(super) value: String,
}

/// The words that may start a locator, the longest first.
pub(super) struct LocatorLabels(Vec<(String, Locator)>);

impl LocatorLabels {
    pub(super) fn new(locale: Option<&Locale>) -> LocatorLabels {
        let mut labels = Vec::new();
        for (kind, english) in LABELS {
            for form in [TermForm::Long, TermForm::Short] {
                let term = locale.and_then(|locale| locale.term(Term::Locator(kind), form));
                let words = term.into_iter().flat_map(|term| [term.single(), term.multiple()]);
                labels.extend(words.flatten().map(|word| (word.to_owned(), kind)));
            }
            labels.extend(english.split(' ').map(|word| (word.to_owned(), kind)));
        }
        labels.push(("sub verbo".to_owned(), Locator::SubVerbo));
        labels.retain(|(word, _)| !word.is_empty());
        labels.sort_by_key(|(word, _)| std::cmp::Reverse(word.len()));
        LocatorLabels(labels)
    }

    /// The locator that starts the text after a key, and the rest of that text.
    pub(super) fn split<'t>(&self, suffix: &'t str) -> (Option<Place>, &'t str) {
        let text = suffix.strip_prefix(',').unwrap_or(suffix).trim_start();
        if let Some((inside, rest)) = text.strip_prefix('{').and_then(|t| t.split_once('}')) {
            let (kind, value) = self.labelled(inside.trim());
            return (place(kind, value), rest);
        }
        let (kind, text) = self.labelled(text);
        let (value, rest) = text.split_at(numbers_length(text, kind.is_some()));
        match place(kind, value) {
            Some(place) => (Some(place), rest),
            None => (None, suffix),
        }
    }

    fn labelled<'t>(&self, text: &'t str) -> (Option<Locator>, &'t str) {
        for (word, kind) in &self.0 {
            if let Some((start, rest)) = text.split_at_checked(word.len())
                && start.to_lowercase() == word.to_lowercase()
                && !(word.ends_with(char::is_alphabetic) && rest.starts_with(char::is_alphabetic))
            {
                return (Some(*kind), rest.trim_start());
            }
        }
        (None, text)
    }
}

/// A place with no label is a page.
fn place(kind: Option<Locator>, value: &str) -> Option<Place> {
    let kind = kind.unwrap_or(Locator::Page);
    let value = value.replace("--", "-").replace('–', "-");
    (!value.is_empty()).then_some(Place { kind, value })
}

/// The length of the list of numbers and ranges that a text starts with.
fn numbers_length(text: &str, is_labelled: bool) -> usize {
    let mut length = 0;
    let mut start = 0;
    loop {
        let rest = &text[start..];
        let end = rest.find(|c: char| !c.is_alphanumeric() && !".:-–".contains(c));
        let word = rest[..end.unwrap_or(rest.len())].trim_end_matches(['.', ':']);
        let has_digit = word.contains(|c: char| c.is_ascii_digit());
        let is_number = has_digit || (is_labelled && is_roman(word));
        if !is_number {
            return length;
        }
        length = start + word.len();
        let Some(next) = text[length..].strip_prefix(',') else { return length };
        start = text.len() - next.trim_start().len();
    }
}

fn is_roman(word: &str) -> bool {
    let is_lower_case = word.chars().all(|c| "ivxlc-–".contains(c));
    let is_upper_case = word.chars().all(|c| "IVXLC-–".contains(c));
    word.starts_with(char::is_alphabetic) && (is_lower_case || is_upper_case)
}
