//! What is made of a checked book: a site, chapters for mdBook, or a report.

mod json_text;
pub(crate) mod mdbook;
pub(crate) mod report;
pub(crate) mod site;
