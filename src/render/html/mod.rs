//! HTML views. A figure is one line of markup that reads the same in our pages and inside
//! mdBook's Markdown, and is complete without scripts.

mod assets;
mod command;
mod context;
mod derivation;
mod dpll;
mod editor;
mod exercise;
mod explain;
mod figure;
mod fitch;
mod formulas;
mod lines;
mod markup;
mod math;
mod measure;
mod pack;
mod source;
mod steps;
mod syntax_tree;
mod tree;
mod truth_table;
mod widths;

pub(crate) use self::assets::{SCRIPT, STYLE, compact};
pub(crate) use self::context::HtmlContext;
pub(crate) use self::editor::problems;
pub(crate) use self::figure::figure;
pub(crate) use self::formulas::inline;
pub(crate) use self::markup::{escape, inert};
pub(crate) use self::steps::step_anchor;
