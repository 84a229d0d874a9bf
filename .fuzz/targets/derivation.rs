//! What is proved is valid, its linear view proves it too, and errors lie within the text.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    match lap_doc::check(text) {
        Ok(proof) => {
            if let Err(errors) = lap_doc::render("claim=valid", proof.conclusion()) {
                assert!(errors.iter().all(|error| error.code() != "false-claim"));
            }
            let view = lap_doc::run(&["check", "-lang", "fol", "-view", "linear", "-f", text]);
            if let Some(linear) = view.iter().find_map(|view| view.strip_prefix("true\n")) {
                assert_eq!(lap_doc::check(linear).unwrap().conclusion(), proof.conclusion());
            }
        }
        Err(errors) => assert!(errors.iter().all(|error| text.get(error.span()).is_some())),
    }
    // Derived rules stand for steps that are right without them.
    let expanded = lap_doc::run(&["check", "-lang", "fol", "-expand", "-view", "linear", "-f", text]);
    if let Some(linear) = expanded.iter().find_map(|view| view.strip_prefix("true\n")) {
        lap_doc::check(linear).unwrap();
    }
});
