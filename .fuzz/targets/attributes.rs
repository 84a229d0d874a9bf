//! No attributes let a wrong step pass as checked.
#![no_main]

libfuzzer_sys::fuzz_target!(|info: &str| {
    if let Ok(html) = lap_doc::render(info, "1. p |- q (Ax).") {
        assert!(!html.contains("lap-figure lap-checked"));
    }
    let _ = lap_doc::render(info, "p | q");
});
