//! The source of `lap` blocks.
//!
//! The lines of proofs are made of few different pieces, such as `12.`, `∧P(`, `x)` and `(Ax).`. The
//! colours of such a piece do not depend on what is around it, so syntect sees each just once.

use std::cell::RefCell;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use syntect::parsing::{SyntaxDefinition, SyntaxSet, SyntaxSetBuilder};

use super::colours::{self, Highlighter};
use crate::render::html::escape;

/// With more pieces than this, a thread forgets them all. A server may run for days.
const MOST_PIECES: usize = 20_000;

static LAP: LazyLock<SyntaxSet> = LazyLock::new(|| {
    let definition =
        SyntaxDefinition::load_from_str(include_str!("lap.sublime-syntax"), true, None);
    let mut builder = SyntaxSetBuilder::new();
    builder.add(definition.expect("the embedded syntax is valid, and a test loads it"));
    builder.build()
});

thread_local! {
    /// The HTML of each piece that this thread has coloured.
    static PIECES: RefCell<FxHashMap<Box<str>, Box<str>>> = RefCell::default();
}

/// The source of a `lap` block as HTML.
pub(crate) fn lap(source: &str) -> String {
    coloured(source).unwrap_or_else(|| escape(source).into_owned())
}

fn coloured(source: &str) -> Option<String> {
    if colours::is_too_long(source) {
        return None;
    }
    let mut html = String::with_capacity(2 * source.len());
    let mut highlighter = None;
    for line in source.split_inclusive('\n') {
        match NumberedLine::of(line) {
            Some(numbered) => numbered.add_to(&mut html)?,
            None if line.starts_with("const ") => {
                PIECES.with_borrow_mut(|known| add_piece(&mut html, line, known))?
            }
            None => add_line(&mut html, line, highlighter.get_or_insert_with(new_highlighter))?,
        }
    }
    Some(html)
}

fn new_highlighter() -> Highlighter<'static> {
    Highlighter::new(&LAP.syntaxes()[0], &LAP)
}

/// A proof has hundreds of connectives, numbers and rules, so their elements are short.
fn add_line(html: &mut String, line: &str, highlighter: &mut Highlighter) -> Option<()> {
    for (class, text) in highlighter.runs(line)? {
        match class {
            Some("keyword") => html.extend(["<b>", &escape(&text), "</b>"]),
            Some("constant") => html.extend(["<i>", &escape(&text), "</i>"]),
            Some("entity") => html.extend(["<cite>", &escape(&text), "</cite>"]),
            _ => colours::write_span(html, class, &text),
        }
    }
    if line.ends_with('\n') {
        html.push('\n');
    }
    Some(())
}

/// A step of a derivation, or a line of a Fitch proof.
struct NumberedLine<'a> {
    /// The number, and any scope lines.
    margin: &'a str,
    formulas: &'a str,
    /// With the blank space before it, and the end of the line.
    justification: &'a str,
}

impl<'a> NumberedLine<'a> {
    fn of(line: &'a str) -> Option<NumberedLine<'a>> {
        if !line.trim_start().starts_with(|c: char| c.is_ascii_digit()) || line.contains('#') {
            return None;
        }
        let (margin, rest) = line.split_at(margin_length(line));
        let justification_start = if rest.trim_end().ends_with('.') {
            rest.rfind('(')
        } else {
            [rest.find("  "), rest.find(" :")].into_iter().flatten().min()
        };
        let (formulas, justification) = rest.split_at(justification_start?);
        Some(NumberedLine { margin, formulas, justification })
    }

    fn add_to(&self, html: &mut String) -> Option<()> {
        PIECES.with_borrow_mut(|known| {
            add_piece(html, self.margin, known)?;
            for piece in self.formulas.split_inclusive([' ', '(', ')', '.']) {
                add_piece(html, piece, known)?;
            }
            add_piece(html, self.justification, known)
        })
    }
}

fn margin_length(line: &str) -> usize {
    let after_number = line.trim_start().trim_start_matches(|c: char| c.is_ascii_digit());
    let rest = after_number.trim_start_matches(['.', ' ', '\t', '|', '│']);
    let length = line.len() - rest.len();
    let ends_in_turnstile = line[..length].ends_with('|') && rest.starts_with(['-', '=']);
    if ends_in_turnstile { length - 1 } else { length }
}

fn add_piece(
    html: &mut String,
    piece: &str,
    known: &mut FxHashMap<Box<str>, Box<str>>,
) -> Option<()> {
    if let Some(coloured) = known.get(piece) {
        html.push_str(coloured);
        return Some(());
    }
    if known.len() == MOST_PIECES {
        known.clear();
    }
    let start = html.len();
    add_line(html, piece, &mut new_highlighter())?;
    known.insert(piece.into(), html[start..].into());
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_has_its_label_connectives_and_rule_coloured() {
        assert_eq!(
            lap("3. p<->q |- NOT r (E¬)1, 2.\n"),
            "<i>3.</i> p<b>&lt;-&gt;</b>q <b>&#124;-</b> NOT r <cite>(E¬)1, 2.</cite>\n"
        );
    }

    #[test]
    fn a_line_has_the_same_colours_in_pieces_as_whole() {
        for line in [
            "1. |- forall x. P(x)->P(x) (Ax).\n",
            " 12. p&&q, ¬r ⊢ (p) | q (I|1) 3.",
            "2 | | A ∧ B    ∧I 1, 2\n",
            "3 │ A → B :→I 1-2\n",
            "4. | ∀x F(x)   PR\n",
        ] {
            assert!(NumberedLine::of(line).is_some(), "{line}");
            let mut whole = String::new();
            add_line(&mut whole, line, &mut new_highlighter()).unwrap();
            assert_eq!(lap(line), whole);
        }
    }
}
