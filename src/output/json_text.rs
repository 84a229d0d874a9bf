//! Our own data as JSON text.

use serde::Serialize;

/// Writing JSON to a string fails only for a map whose keys are not text.
const KEYS_ARE_TEXT: &str = "every key of ours is a string";

/// On one line, with no spaces.
pub(super) fn compact(data: &(impl Serialize + ?Sized)) -> String {
    serde_json::to_string(data).expect(KEYS_ARE_TEXT)
}

/// Indented, and ending with a line end.
pub(super) fn pretty(data: &impl Serialize) -> String {
    serde_json::to_string_pretty(data).expect(KEYS_ARE_TEXT) + "\n"
}
