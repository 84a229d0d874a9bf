//! The checker that runs in the browser, and the editor that uses it.

use std::sync::LazyLock;

use crate::view::html::compact;

/// The file's name, in `lap-theme` or in an mdBook's source folder.
pub(crate) const NAME: &str = "lap-checker.js";
/// The WebAssembly module inside a script, as `scripts/build-checker` wrote it.
pub(crate) const MODULE: &str = include_str!("../../themes/blocks/lap-checker.js");

pub(crate) static EDITOR: LazyLock<String> = LazyLock::new(|| {
    let parts = [
        include_str!("../../themes/editor/checker.js"),
        include_str!("../../themes/editor/drafts.js"),
        include_str!("../../themes/editor/redraw.js"),
        include_str!("../../themes/editor/editor.js"),
    ];
    // The parts share their names with each other, and with nothing else on the page.
    format!("(() => {{\n\"use strict\";\n{}}})();\n", parts.map(compact).concat())
});
