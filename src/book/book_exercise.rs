//! An exercise as a book sets it.

use std::path::PathBuf;

use unicode_normalization::UnicodeNormalization;

use crate::exercise::Exercise;
use crate::source::MappedText;

/// An exercise, and its place in a book.
#[derive(Debug)]
pub(crate) struct BookExercise {
    pub(crate) id: String,
    /// Such as "Exercise 2.1".
    pub(crate) label: String,
    pub(crate) title: Option<String>,
    pub(crate) exercise: Exercise,
    pub(crate) chapter: PathBuf,
    pub(crate) info: MappedText,
}

/// An id in the form in which file systems may blur it.
pub(crate) fn folded(id: &str) -> String {
    id.to_lowercase().nfc().collect()
}
