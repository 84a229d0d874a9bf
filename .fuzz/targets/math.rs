//! TeX hides no block in silence, and its pieces overlap no block, no formula and no other piece.
#![no_main]

use lap_doc::inside::spans;

libfuzzer_sys::fuzz_target!(|chapter: &str| {
    // A file's line ends are made alike when it is read.
    let chapter = &chapter.replace('\r', "\n");
    let without_tex = spans(chapter, 0);
    let style = 1 + (chapter.len() % 3) as u8;
    let with_tex = spans(chapter, style);
    // There may be more with it: what looked like raw HTML around a block can be TeX.
    let keeps_all = without_tex.blocks.iter().all(|block| with_tex.blocks.contains(block));
    assert!(with_tex.has_problems || keeps_all);
    let mut all = [with_tex.blocks, with_tex.math, with_tex.formulas].concat();
    all.sort_by_key(|span| span.start);
    assert!(all.iter().all(|span| chapter.get(span.clone()).is_some()));
    assert!(all.is_sorted_by(|first, second| first.end <= second.start));
});
