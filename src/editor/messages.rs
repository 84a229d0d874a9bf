//! What passes between a page and the checker, as JSON. `themes/editor/checker.js` is the other end.

use serde::{Deserialize, Serialize};

use crate::exercise::AnswerStatus;

/// A text to check, with what the page says of its block. All of it is in Unicode's form NFC.
#[derive(Debug, Deserialize)]
pub(super) struct EditorRequest {
    /// The attributes that the text is held to.
    pub(super) info: String,
    pub(super) budget: u64,
    /// The proof system, which is `lap` if there is none.
    #[serde(default)]
    pub(super) system: String,
    /// The proofs of the author's rules that the text may use.
    pub(super) lemmas: String,
    /// The theory and the structure that the attributes name.
    #[serde(default)]
    pub(super) imports: String,
    /// The goal, if the block is an exercise.
    pub(super) given: String,
    pub(super) typed: String,
}

/// What the page shows under the text box.
#[derive(Debug, Serialize)]
#[serde(untagged)]
pub(super) enum EditorReply {
    /// The HTML has the problems, and then the figure.
    Checked { status: AnswerStatus, html: String },
    /// Why nothing was checked.
    Failed { failure: String },
}
