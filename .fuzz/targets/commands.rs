//! Command lines, as a block has them and as words.
#![no_main]

libfuzzer_sys::fuzz_target!(|line: &str| {
    // Under the default budget, one input could take seconds.
    if !line.contains("budget") {
        let _ = lap_doc::render("", &format!("> lap -budget 20000 {line}"));
        let words = ["-budget", "20000"].into_iter().chain(line.split('\''));
        let _ = lap_doc::run(&words.map(str::trim).collect::<Vec<_>>());
    }
});
