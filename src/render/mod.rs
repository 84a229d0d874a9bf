//! Draws what the logic and the commands found. `layout` decides once what goes where, and `text`
//! and `html` only write it out.

pub(crate) mod html;
mod latex;
mod layout;
pub(crate) mod search_words;
pub(crate) mod text;
pub(crate) mod words;
