//! What users stored with a release must open in every later one. These fixtures never change.

use rootsheet::trace::read_traces;
use rootsheet::{Detail, Format};
use serde_json::{Value, json};

use crate::support::*;

fn stored(name: &str) -> String {
    project(&format!("tests/fixtures/0.1.0/{name}"))
        .to_str()
        .unwrap()
        .to_owned()
}

/// What a student is given.
fn questions(traces: &str) -> Vec<Value> {
    let question = |trace: &Value| {
        let mut question = json!([
            trace["version"],
            trace["number"],
            trace["coefficients"],
            trace["second"],
            trace["task"]["kind"],
            trace["task"]["hidden"],
            trace["task"]["wrong_value"],
            trace["task"]["rows"][0]["candidate"],
            trace["options"]["given_root"]
        ]);
        // An exercise of the chapter draws more than these, and its answer shows that.
        question
            .as_array_mut()
            .unwrap()
            .extend(trace.get("answer").cloned());
        question
    };
    json_lines(traces).iter().map(question).collect()
}

#[test]
fn stored_traces_open_whole_verify_and_render() {
    let traces = read_traces(&std::fs::read(stored("traces.jsonl")).unwrap()).unwrap();
    assert_eq!(
        traces.iter().map(as_json).collect::<Vec<_>>(),
        cases("0.1.0/traces")
    );
    traces.iter().for_each(|trace| {
        assert_has(
            &rendered(trace, Format::Text, &worded("en", Detail::Full)),
            "Answer",
        )
    });
}

#[test]
fn a_stored_sheet_file_and_its_seed_give_the_same_problems() {
    let drawn = Desk::new().ok(&["worksheet", &stored("sheet.toml"), "--format", "json"]);
    assert_eq!(questions(&drawn), cases("0.1.0/sheet"));
}

#[test]
fn the_seed_of_the_readme_gives_the_same_problems() {
    let drawn = Desk::new().ok(&words(
        "worksheet --count 8 --versions 30 --seed 7 --format json",
    ));
    assert_eq!(
        json_lines(&drawn)
            .iter()
            .map(|trace| trace["coefficients"].clone())
            .collect::<Vec<_>>(),
        cases("0.1.0/seed-7")
    );
}

/// Every task at every level by both methods, and the options that change the count of effort.
#[test]
fn generator_1_gives_the_problems_that_it_first_gave() {
    assert_drawn_as_stored("generator-1");
}

fn assert_drawn_as_stored(fixture: &str) {
    let desk = Desk::new();
    for case in cases(fixture) {
        let flags = case["flags"].as_str().unwrap();
        let drawn = desk.ok(&words(&format!("worksheet --format json {flags}")));
        assert_eq!(questions(&drawn), items(&case["questions"]), "{flags}");
    }
}

#[test]
fn stored_templates_still_fill() {
    let desk = Desk::new();
    for command in [
        &["render", &stored("traces.jsonl")][..],
        &["worksheet", &stored("sheet.toml"), "-o", "a.xml"],
    ] {
        desk.ok(&[
            command,
            &["--templates", &stored("templates")],
            &words("-o a.tex -o a.typ -o a.html"),
        ]
        .concat());
        assert!(
            ["a.tex", "a.typ", "a.html"]
                .iter()
                .all(|name| desk.read(name).contains("Find all the rational roots"))
        );
    }
}

#[test]
fn a_fragment_keeps_its_default_labels() {
    assert_has(
        &Desk::new().ok(&["solve", QUARTIC, "--fragment", "--format", "latex"]),
        "{rsce3abf50:exclusion}",
    );
}

#[test]
fn generator_2_gives_the_problems_that_it_first_gave() {
    assert_drawn_as_stored("generator-2");
}
