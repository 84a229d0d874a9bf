//! The stable names of the problems that files and books can have.

use super::problem::Code;

impl Code {
    pub(crate) const CONFIG: Code = Code("config");
    pub(crate) const SUMMARY: Code = Code("summary");
    pub(crate) const IO: Code = Code("io");
    pub(crate) const NO_FILES: Code = Code("no-files");
    pub(crate) const TEMPLATE: Code = Code("template");
    pub(crate) const OUTPUT_FOLDER: Code = Code("output-folder");
    pub(crate) const ENCODING: Code = Code("encoding");
    pub(crate) const OUTSIDE_BOOK: Code = Code("outside-book");
    pub(crate) const SYMLINK: Code = Code("symlink");
    pub(crate) const MISSING_CHAPTER: Code = Code("missing-chapter");
    pub(crate) const ORPHAN_CHAPTER: Code = Code("orphan-chapter");
    pub(crate) const OUTPUT_CLASH: Code = Code("output-clash");
    pub(crate) const UNCLOSED_FENCE: Code = Code("unclosed-fence");
    pub(crate) const SWALLOWED_BLOCK: Code = Code("swallowed-block");
    pub(crate) const DUPLICATE_ID: Code = Code("duplicate-id");
    pub(crate) const BROKEN_REFERENCE: Code = Code("broken-reference");
    pub(crate) const BROKEN_LINK: Code = Code("broken-link");
    pub(crate) const OUTSIDE_LINK: Code = Code("outside-link");
    pub(crate) const DROPPED_ENTRY: Code = Code("dropped-entry");
    pub(crate) const FOOTNOTE: Code = Code("footnote");
    pub(crate) const WIKI_LINK: Code = Code("wiki-link");
    pub(crate) const HTML: Code = Code("html");
    pub(crate) const CHECKER: Code = Code("checker");
    pub(crate) const MATH: Code = Code("math");
    pub(crate) const OTHER_PREPROCESSOR: Code = Code("other-preprocessor");
    pub(crate) const MISSING_ANSWER: Code = Code("missing-answer");
    pub(crate) const AMBIGUOUS_ANSWER: Code = Code("ambiguous-answer");
    pub(crate) const STRAY_ANSWER: Code = Code("stray-answer");
    pub(crate) const EXPOSED_SOLUTION: Code = Code("exposed-solution");

    /// Whether the job could not be done, as opposed to the content being wrong.
    pub(crate) fn stops_the_job(self) -> bool {
        [Code::CONFIG, Code::SUMMARY, Code::IO, Code::NO_FILES, Code::TEMPLATE, Code::OUTPUT_FOLDER]
            .contains(&self)
    }
}
