//! A formula prints as text that parses back to it, and an error lies within its text.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    match lap_doc::parse(text).map(|formula| formula.to_string()) {
        // Printing adds parentheses, which may pass the limit on nesting.
        Ok(printed) => match lap_doc::parse(&printed) {
            Ok(again) => assert_eq!(again.to_string(), printed),
            Err(error) => assert_eq!(error.code(), "limit"),
        },
        Err(error) => assert!(text.get(error.span()).is_some()),
    }
});
