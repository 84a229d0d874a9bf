//! Text that knows its width on a screen, whatever colour codes are in it.

use unicode_width::UnicodeWidthStr;

use crate::command::Colour;

/// A column is not widened past this for one long entry, which would pad every other row.
const WIDEST_COLUMN: usize = 240;

/// The colours of a derivation in a terminal.
#[derive(Clone, Copy)]
pub(super) enum TextColour {
    /// Numbers and scope lines.
    Blue,
    /// Rules.
    Red,
}

/// One line of output, as it is being written.
#[derive(Clone)]
pub(super) struct TextLine {
    colour: Colour,
    text: String,
    pub(super) width: usize,
}

impl TextLine {
    pub(super) fn new(colour: Colour) -> TextLine {
        TextLine { colour, text: String::new(), width: 0 }
    }

    pub(super) fn plain(&mut self, text: &str) -> &mut TextLine {
        self.width += text.width();
        push_escaped(&mut self.text, text, self.colour);
        self
    }

    pub(super) fn coloured(&mut self, ink: TextColour, text: &str) -> &mut TextLine {
        let (open, close) = match (self.colour, ink) {
            (Colour::Tex, TextColour::Blue) => ("\\textcolor{blue}{", "}"),
            (Colour::Tex, TextColour::Red) => ("\\textcolor{red}{", "}"),
            (Colour::Ansi, TextColour::Blue) if !text.is_empty() => ("\x1b[34m", "\x1b[0m"),
            (Colour::Ansi, TextColour::Red) if !text.is_empty() => ("\x1b[31m", "\x1b[0m"),
            _ => ("", ""),
        };
        self.text.push_str(open);
        self.plain(text).text.push_str(close);
        self
    }

    pub(super) fn append(&mut self, other: &TextLine) -> &mut TextLine {
        self.text.push_str(&other.text);
        self.width += other.width;
        self
    }

    /// Adds spaces up to a column.
    pub(super) fn pad_to(&mut self, column: usize) -> &mut TextLine {
        self.text.extend(std::iter::repeat_n(' ', column.saturating_sub(self.width)));
        self.width = self.width.max(column);
        self
    }

    /// Writes the line out, without trailing spaces.
    pub(super) fn end(&self, out: &mut String) {
        out.push_str(self.text.trim_end());
        out.push('\n');
    }
}

/// Adds text that has no colour of its own. In `fancyvrb` with `commandchars=\\\{\}`, those
/// three characters are the only special ones.
pub(super) fn push_escaped(out: &mut String, text: &str, colour: Colour) {
    if colour != Colour::Tex {
        return out.push_str(text);
    }
    for c in text.chars() {
        match c {
            '\\' => out.push_str("\\textbackslash{}"),
            '{' | '}' => out.extend(['\\', c]),
            _ => out.push(c),
        }
    }
}

/// The width of a column that has entries of these widths.
pub(super) fn column(widths: impl IntoIterator<Item = usize>) -> usize {
    widths.into_iter().filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0)
}
