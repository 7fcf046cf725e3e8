//! Any text is refused with a message, or read; a small problem then gives a trace that verifies.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    match rootsheet::parse(text) {
        Err(error) => {
            assert!(error.to_string().contains("hint: ") && !error.message().contains("error-"))
        }
        Ok(problem) if problem.polynomial().degree() <= 8 && format!("{problem:?}").len() < 200 => {
            rootsheet::verify(&rootsheet::solve(&problem, &Default::default())).unwrap();
        }
        Ok(_) => {}
    }
});
