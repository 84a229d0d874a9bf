//! The stylesheet and the script that figures need, small enough to be inlined in a page.

use std::sync::LazyLock;

use super::explain;
use super::markup::Html;
use crate::logic::notation::Justification;

/// The whole stylesheet, with the font inside it.
pub(crate) static STYLE: LazyLock<String> = LazyLock::new(|| {
    let sheets = [
        include_str!("../../../themes/blocks/lap.css"),
        include_str!("../../../themes/blocks/proofs.css"),
        include_str!("../../../themes/blocks/results.css"),
        include_str!("../../../themes/blocks/structures.css"),
        include_str!("../../../themes/blocks/prose.css"),
        include_str!("../../../themes/blocks/editor.css"),
    ];
    // The font's comment is its copyright notice, and stays.
    let mut style = include_str!("../../../themes/generated/font.css").to_owned();
    style.extend(sheets.map(compact));
    style
});

/// The whole script, with each rule's schema inside it.
pub(crate) static SCRIPT: LazyLock<String> = LazyLock::new(|| {
    let mut cards = Vec::new();
    for rule in Justification::built_in() {
        let schema = rule.schema();
        let mut card = Html::default();
        explain::schema(&mut card, &schema);
        explain::meaning(&mut card, &schema);
        cards.push(format!("'{}':'{}'", rule.name(), card.finish()));
    }
    let script = include_str!("../../../themes/blocks/lap.js");
    compact(&script.replace("/* rules */", &cards.join(",")))
        + &compact(include_str!("../../../themes/blocks/paper.js"))
});

/// Our own CSS or JavaScript without comments, indentation or blank lines.
/// Neither has a comment's opening inside a string.
pub(crate) fn compact(source: &str) -> String {
    let mut parts = source.split("/*");
    let mut code = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        if let Some((_comment, after)) = part.split_once("*/") {
            code.push_str(after);
        }
    }
    let mut compacted = String::new();
    for line in code.lines().map(str::trim) {
        if !line.is_empty() && !line.starts_with("//") {
            compacted.push_str(line);
            compacted.push('\n');
        }
    }
    compacted
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_can_be_inlined_in_a_markdown_page() {
        for asset in [&*STYLE, &*SCRIPT] {
            for unfit in ["\n\n", "{{", "</style", "</script", "<!--"] {
                assert!(!asset.contains(unfit), "{unfit:?}");
            }
        }
        assert!(STYLE.len() + SCRIPT.len() < 90_000);
    }
}
