//! Which way the pages of a book are read.

use std::borrow::Cow;

use crate::book::Config;

/// The languages whose usual script runs from right to left.
const LANGUAGES: [&str; 37] = [
    "ae", "ar", "ara", "arc", "ary", "arz", "ave", "azb", "ckb", "div", "dv", "egy", "fa", "fas",
    "he", "heb", "iw", "ks", "ku", "kur", "nqo", "pal", "per", "phn", "pnb", "prs", "ps", "pus",
    "sam", "sd", "syc", "syr", "ug", "ur", "urd", "yi", "yid",
];
const SCRIPTS: [&str; 7] = ["adlm", "arab", "hebr", "nkoo", "rohg", "syrc", "thaa"];

/// The `dir` of every page: what `text-direction` says, or else what the language needs.
pub(super) fn of(config: &Config) -> Option<&str> {
    let by_language = is_right_to_left(&config.language).then_some("rtl");
    config.text_direction.as_deref().or(by_language)
}

/// A script in the tag decides, as in `az-Arab` and `ku-Latn`.
fn is_right_to_left(tag: &str) -> bool {
    let tag = tag.to_ascii_lowercase();
    let mut subtags = tag.split(['-', '_']);
    let language = subtags.next().unwrap_or_default();
    match subtags.next() {
        Some(script) if script.len() == 4 => SCRIPTS.contains(&script),
        _ => LANGUAGES.contains(&language),
    }
}

/// Keeps the code in a chapter's HTML left to right, whichever stylesheets the theme has.
pub(super) fn protect_code<'h>(html: Cow<'h, str>, config: &Config) -> Cow<'h, str> {
    if of(config) != Some("rtl") {
        return html;
    }
    let mut html = html.replace("<pre class=\"code", "<pre dir=ltr class=\"code");
    for tag in ["pre", "code", "kbd", "samp"] {
        html = html.replace(&format!("<{tag}>"), &format!("<{tag} dir=ltr>"));
    }
    html.into()
}
