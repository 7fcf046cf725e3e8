//! What a Rust program sees.

use rootsheet::{
    Error, ExplainOptions, Format, Level, Presence, RenderOptions, Sheet, Subject, Topic, explain,
    render,
};

use crate::support::*;

#[test]
fn errors_name_no_flag_and_no_command() {
    let explained =
        |topic, texts: &[&str]| explain(topic, texts, &ExplainOptions::default()).unwrap_err();
    let generated = |change: fn(&mut Sheet)| {
        let mut sheet = Sheet::default();
        sheet.seed = Some(1);
        change(&mut sheet);
        sheet.generate().unwrap_err()
    };
    let report = [solved("x - 1")];
    let written = |format, options: &RenderOptions| {
        render(Subject::Report(&report), format, options).unwrap_err()
    };
    let mut one_point = ExplainOptions::default();
    one_point.points = vec![1.into()];
    let errors: Vec<Error> = vec![
        explained(Topic::Add, &["x"]),
        explained(Topic::Vieta, &["x^13"]),
        explained(Topic::Combine, &["x^2 - 2"]),
        explained(Topic::Trinomial, &["x^3 + 1"]),
        explained(Topic::Rolle, &["x^2"]),
        explain(Topic::Newton, &["x^2 - 2"], &one_point).unwrap_err(),
        generated(|sheet| sheet.versions = 0),
        generated(|sheet| sheet.sections[0].count = Some(201)),
        generated(|sheet| {
            sheet.sections[0].level = Level::Easy;
            sheet.sections[0].fractions = Presence::Always;
        }),
        written(Format::Moodle, &RenderOptions::default()),
        written(Format::Text, &worded("xx", rootsheet::Detail::Full)),
        rootsheet::trace::read_traces(b"").unwrap_err().into(),
    ];
    for error in errors {
        let text = error.to_string();
        assert_has(&text, "hint:");
        for sign in ["--", " -o ", " -i ", "`rootsheet", "rootsheet explain"] {
            assert!(!text.contains(sign), "{text}");
        }
    }
}
