//! Our figures and styles as Markdown that mdBook passes on untouched.

use crate::block::OutputFormat;
use crate::book::{Chapter, ChapterEdit, Replacement, SourceBlock};
use crate::diagnostic::Span;
use crate::markdown::dialect;
use crate::output::site::checker;
use crate::render::html::{
    EDITOR_SCRIPT, EDITOR_STYLE, SCRIPT, STYLE, escape, style_words, with_words,
};
use crate::render::words::Words;

/// An HTML block that starts with a comment ends with its line. So a figure needs no blank line
/// after it, which would loosen a list, and no indentation on further lines.
const ONE_LINE: &str = "<!--lap-->";

/// What to put where in one chapter's expanded text, in order. Each chapter gets the script of
/// `progress`, unless that is empty, since each page has the contents.
pub(super) fn edits(
    chapters: &[Chapter],
    index: usize,
    format: OutputFormat,
    has_checker: bool,
    progress: &str,
    words: &Words,
) -> Vec<(Span, String)> {
    let chapter = &chapters[index];
    let text = chapter.document.text.as_str();
    let mut edits = Vec::new();
    let top = dialect::front_matter(text).len();
    if !progress.is_empty() {
        edits.push((top..top, script_element(progress) + "\n"));
    }
    if !matches!(format, OutputFormat::Text) && chapter.needs_style() {
        // Inlined, they cannot go stale, and nothing has to be written beside the sources.
        edits.push((top..top, assets(chapters, index, has_checker, words)));
    }
    for ChapterEdit { span, insert } in &chapter.edits {
        let markdown = match (insert, format) {
            (Replacement::Markdown(markdown), _) => markdown.to_string(),
            (Replacement::Figure(_, drawn), _) if drawn.figure.is_empty() => ONE_LINE.to_owned(),
            (Replacement::Figure(index, drawn), OutputFormat::Text) => {
                fenced(&chapter.parsed.blocks[*index], &drawn.figure.markup(), text)
            }
            (Replacement::Figure(_, drawn), _) => format!(
                r#"{ONE_LINE}<div class="tex2jax_ignore mathjax_ignore">{}</div>"#,
                drawn.figure.markup()
            ),
        };
        edits.push((span.start..dialect::fence_end(text, span), markdown));
    }
    edits
}

/// The styles and scripts that one chapter needs, with a blank line after them.
fn assets(chapters: &[Chapter], index: usize, has_checker: bool, words: &Words) -> String {
    let chapter = &chapters[index];
    let has_editor = has_checker && chapter.needs_editor();
    let editor_style = if has_editor { EDITOR_STYLE.as_str() } else { "" };
    let mut html = format!("<style>{}{editor_style}{}</style>\n", *STYLE, style_words(words));
    if has_checker && chapter.parsed.blocks.iter().any(SourceBlock::is_editable) {
        let rules = checker::rules_script(&chapters[..=index]);
        if !rules.is_empty() {
            html += &script_element(&rules);
        }
    }
    if chapter.needs_script() {
        html += &script_element(&with_words(&SCRIPT, words));
    }
    if has_editor {
        html += &script_element(&with_words(&EDITOR_SCRIPT, words));
    }
    html + "\n"
}

fn script_element(script: &str) -> String {
    format!("<script>{script}</script>\n")
}

/// A caption, if the block has one, and a `text` fence that stays in the block's list or quote.
fn fenced(block: &SourceBlock, figure: &str, text: &str) -> String {
    let mut lines = Vec::new();
    if let Some(label) = &block.label {
        let anchor = block.attributes.id.as_ref().map(|id| format!("<a id=\"{}\"></a>", id.value));
        let title = escape(block.attributes.title.as_deref().unwrap_or_default());
        let label = escape(label);
        lines.push(format!("{}**{label}** {title}", anchor.unwrap_or_default()).trim_end().into());
    }
    let longest = figure.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    lines.push(format!("{fence}text"));
    // A zero-width space keeps mdBook from carrying out a directive that a figure quotes.
    lines.extend(figure.lines().map(|line| line.replace("{{", "{\u{200b}{")));
    lines.push(fence);
    lines.join(&format!("\n{}", dialect::margin(text, &block.span)))
}
