//! Fenced code, and which of it is ours.

use pulldown_cmark::CowStr;

use super::swallowed::{FenceOpening, RegionWithoutFences};
use crate::block;
use crate::diagnostic::{Code, Problem, Span};
use crate::source::MappedText;

/// A `lap` fence.
pub(crate) struct Fence {
    /// From the opening fence to the end of the closing one.
    pub(crate) span: Span,
    /// As written: Markdown would take the `\/` in a goal for an escaped `/`.
    pub(crate) info: MappedText,
    pub(crate) body: MappedText,
}

/// Says what a fenced code block of any language covers. One of ours is added to `fences`.
pub(super) fn read(
    text: &MappedText,
    span: Span,
    lines: &[(CowStr, Span)],
    fences: &mut Vec<Fence>,
    problems: &mut Vec<Problem>,
) -> Option<(Span, RegionWithoutFences)> {
    let source = text.as_str();
    let opening = FenceOpening::in_line(source[span.clone()].lines().next()?, span.start)?;
    let body_end = lines.last().map_or(opening.info.end, |(_, line)| line.end);
    let closed = source.get(body_end..span.end).is_some_and(|end| end.contains(opening.fence));
    if block::is_lap(&source[opening.info.clone()]) {
        let mut body = text.empty_at(opening.span.start);
        for (line, place) in lines {
            body.push(line, text, place.start);
        }
        if !closed {
            let ends_in_own_file = text.is_one_file(&span)
                || text.origin(span.start).0.identity == text.origin(span.end).0.identity;
            problems.push(unclosed(&opening, ends_in_own_file));
        }
        fences.push(Fence { span: span.clone(), info: text.slice(opening.info), body });
    }
    // If a like fence opens inside this one, the closing line was written for that one.
    let with_marks = lines.iter().filter(|(text, _)| text.contains(opening.fence));
    let mut inner = with_marks.flat_map(|(text, _)| text.lines());
    let closed = closed && !inner.any(|line| line.starts_with(opening.fence));
    Some((span, RegionWithoutFences::Fence { fence: opening.fence.to_owned(), closed }))
}

fn unclosed(opening: &FenceOpening, ends_in_own_file: bool) -> Problem {
    let span = opening.span.clone();
    if ends_in_own_file {
        return Problem::warning(Code::UNCLOSED_FENCE, span, "this block is never closed")
            .hint(format!("end it with a line of {}, indented like this one", opening.fence));
    }
    Problem::error(Code::UNCLOSED_FENCE, span, "this block ends inside the file that it includes")
        .note("when mdBook carries out an include, its lines leave a list or quote")
        .hint("leave the block empty, and name the file with `file=`")
}
