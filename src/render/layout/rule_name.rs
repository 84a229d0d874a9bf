//! How the name of a rule is typeset.

/// Parts `I∨1`, `∧e2` and their like into a stem and an index to lower. Other names have an empty
/// index.
pub(crate) fn split_index(name: &str) -> (&str, &str) {
    match name.strip_suffix(['1', '2']) {
        Some(stem) if stem.ends_with(['∧', '∨']) => name.split_at(stem.len()),
        Some(stem @ ("∧e" | "∨i")) => name.split_at(stem.len()),
        _ => (name, ""),
    }
}
