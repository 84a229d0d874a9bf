//! Lines that look like the start of a block, where Markdown sees none.
//!
//! The author believes such a block to be checked, so none of them may pass in silence.

use crate::block;
use crate::block::BlockSettings;
use crate::diagnostic::{Code, Problem, Span};

/// A stretch of a chapter in which a fence does not open a block.
pub(super) enum RegionWithoutFences {
    Fence {
        fence: String,
        closed: bool,
    },
    IndentedCode,
    Html,
    /// An HTML comment or `<pre>`, where the author may mean a block to be inert.
    VerbatimHtml,
    FrontMatter,
    /// A code span within one line, which is how prose speaks of a fence.
    CodeSpan,
}

impl RegionWithoutFences {
    pub(super) fn html(source: &str) -> RegionWithoutFences {
        let verbatim = ["<!--", "<pre"].iter().any(|tag| source.trim_start().starts_with(tag));
        if verbatim { RegionWithoutFences::VerbatimHtml } else { RegionWithoutFences::Html }
    }
}

/// A run of three or more backticks or tildes, and the rest of its line.
pub(super) struct FenceOpening<'a> {
    pub(super) fence: &'a str,
    pub(super) info: Span,
    /// The fence and the info string.
    pub(super) span: Span,
}

impl<'a> FenceOpening<'a> {
    /// The first opening in a line that starts at `offset`.
    pub(super) fn in_line(line: &'a str, offset: usize) -> Option<FenceOpening<'a>> {
        let start = [line.find("```"), line.find("~~~")].into_iter().flatten().min()?;
        let rest = line[start..].trim_start_matches(char::from(line.as_bytes()[start]));
        Some(FenceOpening::new(line, offset, start, rest))
    }

    /// What a keyboard, a word processor or an export may have made of a fence.
    fn lookalike(line: &'a str, offset: usize) -> Option<FenceOpening<'a>> {
        const MARKS: [char; 9] = ['`', '~', '\\', '\'', '´', '‘', '’', '｀', '～'];
        let start = line.find(MARKS)?;
        let rest = line[start..].trim_start_matches(MARKS);
        let opening = FenceOpening::new(line, offset, start, rest);
        let marks = opening.fence.chars().filter(|&mark| mark != '\\').count();
        // Marks that close on the same line strike out or quote some words.
        (marks >= 2 && !rest.contains(opening.fence)).then_some(opening)
    }

    /// The fence runs from `start` in the line up to `rest`.
    fn new(line: &'a str, offset: usize, start: usize, rest: &str) -> FenceOpening<'a> {
        let info_start = offset + line.len() - rest.trim_start().len();
        let info = info_start..info_start + rest.trim().len();
        let fence = &line[start..line.len() - rest.len()];
        FenceOpening { fence, span: offset + start..info.end, info }
    }
}

/// `covers` are in the order of the text, and do not overlap.
pub(super) fn find(
    source: &str,
    covers: &[(Span, RegionWithoutFences)],
    settings: &BlockSettings,
) -> Vec<Problem> {
    let mut problems = Vec::new();
    for line in lines_that_mention_lap(source) {
        problems.extend(in_line(source, &source[line.clone()], line.start, covers, settings));
    }
    problems
}

/// In any letter case. Each has its line end.
fn lines_that_mention_lap(source: &str) -> Vec<Span> {
    let mut lines: Vec<Span> = Vec::new();
    for at in memchr::memmem::find_iter(source.to_ascii_lowercase().as_bytes(), "lap") {
        if lines.last().is_none_or(|line| line.end <= at) {
            let start = source[..at].rfind('\n').map_or(0, |before| before + 1);
            let end = source[at..].find('\n').map_or(source.len(), |length| at + length + 1);
            lines.push(start..end);
        }
    }
    lines
}

fn in_line(
    source: &str,
    line: &str,
    offset: usize,
    covers: &[(Span, RegionWithoutFences)],
    settings: &BlockSettings,
) -> Option<Problem> {
    let real = FenceOpening::in_line(line, offset).filter(|opening| is_lap(source, opening));
    let is_real = real.is_some();
    let opening = real.or_else(|| {
        FenceOpening::lookalike(line, offset).filter(|opening| is_lap(source, opening))
    })?;
    let at = opening.span.start;
    let cover = covers.get(covers.partition_point(|(span, _)| span.end <= at));
    let cover = cover.filter(|(span, _)| span.start <= at);
    let in_place = could_precede_a_fence(&source[offset..at]);
    let (reason, hint) = match cover {
        Some((span, RegionWithoutFences::Fence { .. })) if span.start >= offset => return None,
        Some((span, RegionWithoutFences::VerbatimHtml))
            if is_real && has_solution(source, &opening, span, settings) =>
        {
            let message =
                "this exercise is not checked, and its solution would be published with the page";
            let problem = Problem::error(Code::EXPOSED_SOLUTION, opening.span, message);
            return Some(problem.hint("take the solution out of the comment or <pre>"));
        }
        _ if is_real && in_place => return explain(&opening, cover.map(|(_, cover)| cover)),
        Some((
            _,
            RegionWithoutFences::Fence { .. }
            | RegionWithoutFences::IndentedCode
            | RegionWithoutFences::CodeSpan,
        )) => return None,
        _ if is_real => ("its fence does not start the line", "give the fence a line of its own"),
        _ if in_place => ("this is not a fence", "a fence is three or more of ` or of ~"),
        _ => return None,
    };
    Some(Problem::warning(Code::SWALLOWED_BLOCK, opening.span, message(reason)).hint(hint))
}

/// Whether an exercise with a secret solution opens here, in the stretch `cover`.
fn has_solution(
    source: &str,
    opening: &FenceOpening,
    cover: &Span,
    settings: &BlockSettings,
) -> bool {
    let rest = source.get(opening.span.end..cover.end).unwrap_or_default();
    let attributes = block::Attributes::parse(&source[opening.info.clone()]).0;
    let body = rest.split(opening.fence).next().unwrap_or(rest);
    attributes.exercise
        && !settings.is_practice(&attributes)
        && block::has_solution(body, &settings.likely_system_of(&attributes))
}

fn message(reason: &str) -> String {
    format!("this block is not checked, because {reason}")
}

/// Indentation and the marks of lists, quotes and footnotes; or an HTML tag.
fn could_precede_a_fence(before: &str) -> bool {
    let before = before.trim_end();
    before.chars().all(is_margin_mark)
        || [">", "<!--", "]:"].iter().any(|end| before.ends_with(end))
}

fn explain(opening: &FenceOpening, cover: Option<&RegionWithoutFences>) -> Option<Problem> {
    let span = opening.span.clone();
    Some(match cover {
        // A fence that shows another is closed, and is longer or of the other character.
        Some(RegionWithoutFences::Fence { fence, closed: true })
            if !opening.fence.starts_with(fence) =>
        {
            return None;
        }
        Some(RegionWithoutFences::Fence { .. }) => {
            warning(span, "the fence above it is still open")
                .hint("close that fence; to show a block as text, put a longer fence around it")
        }
        Some(RegionWithoutFences::IndentedCode) => {
            warning(span, "it is indented so far that Markdown shows it as code").hint(
                "line it up with the text above; to show it as text, put a longer fence around it",
            )
        }
        Some(RegionWithoutFences::VerbatimHtml) => {
            warning(span, "it is inside an HTML comment or <pre>")
                .hint("to keep a block off the page and still have it checked, mark it `hidden`")
        }
        Some(RegionWithoutFences::Html) => error(span, "Markdown takes it for raw HTML")
            .hint("put a blank line between the tag and the fence"),
        Some(RegionWithoutFences::FrontMatter) => error(span, "it is inside the front matter"),
        Some(RegionWithoutFences::CodeSpan) | None => {
            error(span, "Markdown takes it for ordinary text").hint(
                "start the fence on a line of its own, indented with plain spaces like the text \
             above; if an attribute holds a backtick, fence the block with ~~~",
            )
        }
    })
}

fn error(span: Span, reason: &str) -> Problem {
    Problem::error(Code::SWALLOWED_BLOCK, span, message(reason))
}

fn warning(span: Span, reason: &str) -> Problem {
    Problem::warning(Code::SWALLOWED_BLOCK, span, message(reason))
}

fn is_lap(source: &str, opening: &FenceOpening) -> bool {
    block::is_lap(&source[opening.info.clone()])
}

/// Whether a character is blank, or can be part of the marker of a list or quote.
fn is_margin_mark(c: char) -> bool {
    c.is_whitespace() || c.is_ascii_digit() || ">-+*.):\u{feff}\u{200b}".contains(c)
}
