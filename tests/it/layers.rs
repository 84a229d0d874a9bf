//! The direction of the arrows between modules.

use std::path::Path;

/// Each may use only those before it.
const LAYERS: [&str; 14] = [
    "limits", "problem", "logic", "command", "view", "block", "api", "wasm", "book", "report",
    "site", "mdbook", "class", "programs",
];
/// The layers that also run where there are no files, threads or clocks.
const PURE: usize = 8;

#[test]
fn a_module_uses_only_those_before_it_and_the_core_is_pure() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut uses = 0;
    for entry in walkdir::WalkDir::new(&source).into_iter().map(Result::unwrap) {
        let path = entry.path().strip_prefix(&source).unwrap();
        let top = path.iter().next().map_or("", |name| name.to_str().unwrap());
        if path.extension().is_none_or(|e| e != "rs") || ["lib.rs", "bin"].contains(&top) {
            continue;
        }
        let rank = |name: &str| LAYERS.iter().position(|layer| *layer == name);
        let own = rank(top.trim_end_matches(".rs")).unwrap_or_else(|| panic!("{top} has no layer"));
        let text = std::fs::read_to_string(entry.path()).unwrap();
        for after in text.split("crate::").skip(1) {
            let name = after.split(|c: char| !c.is_alphanumeric()).next().unwrap();
            assert!(rank(name).is_some_and(|used| used <= own), "{path:?} uses crate::{name}");
            uses += 1;
        }
        for impure in ["std::fs", "std::thread", "std::time", "std::env", "std::process", "rayon"] {
            assert!(own >= PURE || !text.contains(impure), "{path:?} uses {impure}");
        }
    }
    assert!(uses > 100);
}
