//! A checked book as `book.tex` and its images, for LuaLaTeX or XeLaTeX.
//!
//! For each chapter, `insertions` lists the LaTeX that takes the place of figures, mathematics and
//! the like. `marked` puts a mark for each in the Markdown, `tree` parses that, and `prose` writes
//! it. The commands that it is written in are defined in `preamble.tex`.

mod chapter;
mod citations;
mod code;
mod division;
mod environment;
mod files;
mod html;
mod images;
mod index;
mod insertions;
mod links;
mod list;
mod marked;
mod math;
mod node;
mod notes;
mod outline;
mod paragraphs;
mod prose;
mod table;
mod template;
mod tree;

pub(crate) use self::files::{LatexBook, TEX_FILE};
