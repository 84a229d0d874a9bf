//! One pass from left to right, which pairs each opening delimiter with its closing one.

use super::delimiters::{Delimiters, OpeningDelimiter, without_markdown_escapes};
use super::running_text::{ProseStretch, RunningText};
use super::stretch::{MathForm, MathSpan};
use crate::diagnostic::{Code, Problem, Span};
use crate::source::MappedText;

/// Searches that fail may read the chapter this many times over, which keeps the pass linear.
const MOST_READINGS: usize = 200;

pub(super) struct MathSearch {
    pub(super) pieces: Vec<MathSpan>,
    pub(super) problems: Vec<Problem>,
    /// Whether Markdown took the end of some TeX for code or the like.
    pub(super) misled_the_parser: bool,
}

/// What a search for a closing delimiter looks for, and how far.
struct OpenDelimiter<'a> {
    /// Where the opening delimiter starts, and where the TeX does.
    opening: Span,
    closer: &'a str,
    form: MathForm,
    stretch: &'a ProseStretch,
}

struct MathSearcher<'a> {
    text: &'a MappedText,
    /// The text with the masks of earlier passes.
    source: &'a str,
    running_text: &'a RunningText,
    delimiters: &'a Delimiters,
    bytes_left: usize,
    problems: Vec<Problem>,
}

impl MathSearch {
    pub(super) fn run(
        text: &MappedText,
        source: &str,
        running_text: &RunningText,
        delimiters: &Delimiters,
    ) -> MathSearch {
        let bytes_left = source.len().saturating_mul(MOST_READINGS);
        let mut searcher = MathSearcher {
            text,
            source,
            running_text,
            delimiters,
            bytes_left,
            problems: Vec::new(),
        };
        let mut pieces = Vec::new();
        let mut misled_the_parser = false;
        let mut at = 0;
        while at < source.len() {
            let Some(math) = searcher.math_at(at) else {
                at += token_length(&source[at..]);
                at += delimiters.plain_length(&source[at..]);
                continue;
            };
            at = math.span.end;
            if running_text.stretch_at(at - 1).is_none() {
                misled_the_parser = true;
                at += source[at..].find("\n\n").unwrap_or(source.len() - at);
            }
            pieces.push(math);
        }
        MathSearch { pieces, problems: searcher.problems, misled_the_parser }
    }
}

/// The length of a character, of a backslash with what it escapes, or of `$$`.
fn token_length(text: &str) -> usize {
    let is_pair = text.starts_with('\\') && !text.starts_with("\\\n") || text.starts_with("$$");
    text.chars().take(if is_pair { 2 } else { 1 }).map(char::len_utf8).sum()
}

impl<'a> MathSearcher<'a> {
    fn math_at(&mut self, start: usize) -> Option<MathSpan> {
        let opener = self.delimiters.opener(&self.source[start..])?;
        // The backslash of an escape is no part of the text.
        let first_shown = start + usize::from(self.source[start..].starts_with('\\'));
        let stretch = self.running_text.stretch_at(first_shown)?;
        match opener {
            OpeningDelimiter::Dollar => {
                self.in_backticks(start).or_else(|| self.in_dollars(start, stretch))
            }
            OpeningDelimiter::TwoDollars => self.in_two_dollars(start, stretch),
            OpeningDelimiter::Chosen { pair, display } => {
                let opening = start..start + pair.left.len();
                let wanted =
                    OpenDelimiter { opening, closer: &pair.right, form: form(display), stretch };
                let end = self.closer(&wanted)?;
                Some(self.piece(&wanted, end, false))
            }
            OpeningDelimiter::MathJax { display } => {
                let closer = if display { r"\\]" } else { r"\\)" };
                let wanted = OpenDelimiter {
                    opening: start..start + 3,
                    closer,
                    form: form(display),
                    stretch,
                };
                let end = self.closer(&wanted)?;
                Some(self.piece(&wanted, end, true))
            }
            OpeningDelimiter::Environment(name) => self.environment(start, name, stretch),
            OpeningDelimiter::Reference => {
                let length = self.source[start..].find(['}', '\n'])?;
                let span = start..start + length + 1;
                self.source[span.clone()].ends_with('}').then(|| self.undelimited(span))
            }
            OpeningDelimiter::Definition => {
                let line = self.source[start..].lines().next()?.trim_end();
                let is_whole_line = self.starts_line(start) && line.ends_with('}');
                let is_plain = is_whole_line && !line.contains('`');
                is_plain.then(|| self.undelimited(start..start + line.len()))
            }
        }
    }

    /// GitHub's form, a code span between two dollars.
    fn in_backticks(&self, start: usize) -> Option<MathSpan> {
        let code = self.running_text.code_span_from(start + 1)?;
        let written = &self.source[code.clone()];
        let tex = written.trim_matches('`');
        if !self.source[code.end..].starts_with('$') || tex.trim_start().starts_with("lap:") {
            return None;
        }
        let tex_start = code.start + (written.len() - tex.len()) / 2;
        let stretch = self.running_text.stretch_at(start)?;
        let tex = self.tex(tex_start..tex_start + tex.len(), stretch, false);
        Some(MathSpan { span: start..code.end + 1, tex, form: MathForm::Inline, is_certain: false })
    }

    /// As in pandoc, no TeX starts before a space, or ends after one or just before a digit.
    fn in_dollars(&mut self, start: usize, stretch: &ProseStretch) -> Option<MathSpan> {
        let allows_spaces = self.delimiters.as_in_katex;
        if !allows_spaces && self.source[start + 1..].starts_with(char::is_whitespace) {
            return None;
        }
        let wanted = OpenDelimiter {
            opening: start..start + 1,
            closer: "$",
            form: MathForm::Inline,
            stretch,
        };
        let end = self.closer(&wanted)?;
        let tex = &self.source[start + 1..end];
        let has_spaces = tex.trim().len() < tex.len();
        let before_digit = starts_with_digit(&self.source[end + 1..]);
        let is_usual = !has_spaces && !before_digit;
        let is_price = before_digit && starts_with_digit(tex);
        if !is_usual && (!allows_spaces || is_price) {
            return None;
        }
        let is_certain = is_usual && self.is_in_one_paragraph(&wanted, end);
        Some(MathSpan { is_certain, ..self.piece(&wanted, end, false) })
    }

    fn in_two_dollars(&mut self, start: usize, stretch: &ProseStretch) -> Option<MathSpan> {
        let wanted = OpenDelimiter {
            opening: start..start + 2,
            closer: "$$",
            form: MathForm::Display,
            stretch,
        };
        let end = self.closer(&wanted)?;
        let is_certain = self.is_in_one_paragraph(&wanted, end);
        let is_escaped = self.is_escaped_for_mathjax(start..end);
        Some(MathSpan { is_certain, ..self.piece(&wanted, end, is_escaped) })
    }

    fn environment(
        &mut self,
        start: usize,
        name: &str,
        stretch: &ProseStretch,
    ) -> Option<MathSpan> {
        let closer = format!("\\end{{{name}}}");
        let wanted = OpenDelimiter {
            opening: start..start,
            closer: &closer,
            form: MathForm::Display,
            stretch,
        };
        let span = start..self.closer(&wanted)? + closer.len();
        let tex = self.tex(span.clone(), stretch, self.is_escaped_for_mathjax(span.clone()));
        Some(MathSpan { span, tex, form: MathForm::Display, is_certain: false })
    }

    fn undelimited(&self, span: Span) -> MathSpan {
        MathSpan {
            tex: self.text.slice(span.clone()),
            span,
            form: MathForm::Inline,
            is_certain: false,
        }
    }

    fn is_escaped_for_mathjax(&self, span: Span) -> bool {
        self.delimiters.mathjax && self.source[span].contains(r"\\\\")
    }

    fn is_in_one_paragraph(&self, wanted: &OpenDelimiter, end: usize) -> bool {
        !wanted.stretch.in_html && end < self.running_text.next_edge(wanted.opening.start)
    }

    /// Whether only indentation and the marks of quotes come before `offset` in its line.
    fn starts_line(&self, offset: usize) -> bool {
        let before = self.source[..offset].trim_end_matches([' ', '\t', '>']);
        before.is_empty() || before.ends_with('\n')
    }

    /// Where the closing delimiter starts. One inside braces does not count.
    fn closer(&mut self, wanted: &OpenDelimiter) -> Option<usize> {
        let limit = self.limit(wanted);
        let mut at = wanted.opening.end;
        let mut braces = 0_isize;
        let mut first_closer = None;
        while at < limit && self.bytes_left > 0 {
            let rest = &self.source[at..];
            if rest.starts_with(wanted.closer) {
                if braces == 0 {
                    return Some(at);
                }
                first_closer = first_closer.or(Some(at));
            }
            if self.interrupts(wanted, at, braces) {
                break;
            }
            let mut length = token_length(rest);
            match rest.as_bytes() {
                [b'{', ..] => braces += 1,
                [b'}', ..] => braces -= 1,
                [b'$', ..] => length = 1,
                // For MathJax, this is an escaped brace.
                [b'\\', b'\\', b'{' | b'}', ..] if wanted.closer.starts_with(r"\\") => length = 3,
                _ => {}
            }
            at += length;
            self.bytes_left -= 1;
        }
        let end = first_closer?;
        if !wanted.closer.starts_with('$') {
            // The typesetter will say what is wrong with the braces.
            return Some(end);
        }
        self.report_braces(wanted, end);
        None
    }

    /// The offset by which the TeX must end. Only a display may run over what looks like an edge.
    fn limit(&self, wanted: &OpenDelimiter) -> usize {
        let start = wanted.opening.start;
        let is_display = wanted.form == MathForm::Display && !wanted.stretch.in_table;
        let limit = if is_display || self.delimiters.as_in_katex {
            self.running_text.next_fence(start)
        } else {
            self.running_text.next_edge(start)
        };
        limit.min(self.source.len())
    }

    /// Whether the text at `at` shows that the opening delimiter was a plain sign.
    fn interrupts(&self, wanted: &OpenDelimiter, at: usize, braces: isize) -> bool {
        let rest = &self.source[at..];
        if let Some(code) = rest.strip_prefix('`') {
            // Within braces, backticks are TeX's opening quotes.
            let is_code = braces == 0 && self.running_text.code_span_from(at).is_some();
            return is_code || code.trim_start_matches(' ').starts_with("lap:");
        }
        if rest.starts_with("](lap:") {
            return true;
        }
        let Some(rest) = rest.strip_prefix('\n') else { return false };
        let line = rest.split('\n').next().unwrap_or_default();
        let content = without_quote_marks(line, wanted.stretch.quotes).trim_start();
        let is_heading =
            content.starts_with('#') && content.trim_start_matches('#').starts_with(' ');
        if is_heading || wanted.stretch.in_table {
            return true;
        }
        let is_display = wanted.form == MathForm::Display;
        let leaves_quote = wanted.stretch.quotes > 0 && line.trim().is_empty();
        if is_display && self.starts_line(wanted.opening.start) {
            return leaves_quote;
        }
        if content.is_empty() {
            let ends_line = self.source[wanted.opening.end..].starts_with('\n');
            return leaves_quote || !(is_display && ends_line);
        }
        let column = line.len() - content.len();
        let is_outdented = wanted.stretch.item_column.is_some_and(|item| column <= item);
        is_outdented && starts_item(content)
    }

    fn report_braces(&mut self, wanted: &OpenDelimiter, end: usize) {
        let tex = &self.source[wanted.opening.end..end];
        let is_tight = tex.trim().len() == tex.len() && !tex.contains(['`', '\n']);
        if wanted.form == MathForm::Inline && !is_tight {
            return;
        }
        let span = wanted.opening.start..end + wanted.closer.len();
        let message = "the braces of this TeX do not match";
        let problem = if self.is_in_one_paragraph(wanted, end) {
            Problem::error(Code::MATH, span, message)
        } else {
            Problem::warning(Code::MATH, span, message)
        };
        self.problems.push(problem.hint("for a plain dollar sign, write `\\$`"));
    }

    fn piece(&self, wanted: &OpenDelimiter, end: usize, is_escaped: bool) -> MathSpan {
        MathSpan {
            span: wanted.opening.start..end + wanted.closer.len(),
            tex: self.tex(wanted.opening.end..end, wanted.stretch, is_escaped),
            form: wanted.form,
            is_certain: false,
        }
    }

    /// The TeX at `span`, without the marks of the quotes that it stands in.
    fn tex(&self, span: Span, stretch: &ProseStretch, is_escaped: bool) -> MappedText {
        let mut tex = self.text.empty_at(span.start);
        let mut line_start = span.start;
        for line in self.text.as_str()[span.clone()].split_inclusive('\n') {
            let quotes = if line_start == span.start { 0 } else { stretch.quotes };
            let content = without_quote_marks(line, quotes);
            let offset = line_start + line.len() - content.len();
            if is_escaped {
                tex.push(&without_markdown_escapes(content), self.text, offset);
            } else if stretch.in_table && !self.delimiters.as_in_katex {
                tex.push(&content.replace(r"\|", "|"), self.text, offset);
            } else {
                tex.push(content, self.text, offset);
            }
            line_start += line.len();
        }
        tex
    }
}

fn form(display: bool) -> MathForm {
    if display { MathForm::Display } else { MathForm::Inline }
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

fn without_quote_marks(line: &str, quotes: usize) -> &str {
    let mut rest = line;
    for _ in 0..quotes {
        rest = rest.trim_start_matches([' ', '\t']).strip_prefix('>').unwrap_or(rest);
    }
    rest
}

fn starts_item(line: &str) -> bool {
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let marks: &[&str] = if starts_with_digit(line) { &[". ", ") "] } else { &["- ", "+ ", "* "] };
    marks.iter().any(|mark| after_number.starts_with(mark))
}
