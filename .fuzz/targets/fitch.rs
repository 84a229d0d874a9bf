//! An accepted Fitch proof is valid and is still accepted after `fmt`, and errors lie within it.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &str| {
    let Some((system, proof)) = input.split_once('\n') else { return };
    if !["fitch", "forallx", "lpl", "huth-ryan"].contains(&system) {
        return;
    }
    let attributes = format!("system={system} fitch");
    let formatted = lap_doc::run(&["fmt", "-system", system, "-f", proof]);
    if let Err(errors) = &formatted {
        assert!(errors.iter().all(|error| proof.get(error.span()).is_some()));
    }
    let rendered = lap_doc::render(&attributes, proof);
    // A block of bare formulas is no proof, although `fmt` can take them for premises.
    if rendered.as_ref().is_err_and(|errors| errors[0].code() == "attribute") {
        return;
    }
    let is_accepted = rendered.is_ok();
    let Ok(formatted) = formatted else { return };
    assert_eq!(lap_doc::render(&attributes, &formatted).is_ok(), is_accepted, "{formatted}");
    let Ok(steps) = lap_doc::run(&["fmt", "-system", system, "-to", "lap", "-f", proof]) else {
        return;
    };
    let checked = lap_doc::check(&steps).unwrap();
    let sequent = checked.conclusion();
    let verdict = lap_doc::run(&["valid", "-lang", "fol", "-budget", "20000", "-f", sequent]);
    assert!(!verdict.is_ok_and(|verdict| verdict.starts_with("false")));
});
