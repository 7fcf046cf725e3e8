//! The tasks of the chapter on sheets: their levels, their points, Moodle, and the unit tests.

use rootsheet::{Rational, verify};
use serde_json::Value;

use crate::courses::COURSES;
use crate::documents::assert_well_written;
use crate::support::*;

const UNIT_TESTS: [&str; 4] = [
    "en/unit-test-us",
    "en/unit-test-uk",
    "pt/prova-br",
    "es/examen-es",
];

fn whole_chapter(course: &str, flags: &str) -> String {
    format!(
        "worksheet --course {course} --task {} --count {} --seed 1 {flags}",
        CHAPTER_TASKS.join(","),
        CHAPTER_TASKS.len()
    )
}

#[test]
fn every_task_verifies_at_every_level_and_differs_between_versions() {
    let desk = Desk::new();
    for (index, level) in ["easy", "medium", "hard", "easy"].into_iter().enumerate() {
        let line = whole_chapter(COURSES[index], &format!("--level {level} --versions 8"));
        let traces = json_lines(&desk.ok(&words(&format!("{line} --format json"))));
        for (place, trace) in traces.iter().enumerate() {
            verify(&serde_json::from_value(trace.clone()).unwrap())
                .unwrap_or_else(|error| panic!("{error}: {trace}"));
            let same_problem = traces[..place]
                .iter()
                .filter(|other| other["number"] == trace["number"]);
            for other in same_problem {
                assert_eq!(
                    items(&other["coefficients"]).len(),
                    items(&trace["coefficients"]).len(),
                    "{trace}"
                );
                assert!(
                    other["steps"] != trace["steps"] || other["relation"] != trace["relation"],
                    "{trace}"
                );
            }
        }
        assert_well_written(&desk.ok(&words(&format!("{line} --key"))));
    }
}

#[test]
fn easy_answers_are_small_whole_numbers() {
    for trace in json_lines(&Desk::new().ok(&words(&whole_chapter(
        "us",
        "--level easy --versions 12 --format json",
    )))) {
        let mut paths = Vec::new();
        crate::course_properties::numbers(&trace["answer"], "/answer".into(), &mut paths);
        for number in paths
            .iter()
            .map(|path| rational(trace.pointer(path).unwrap()))
        {
            assert!(
                number.denominator() == 1 && (Rational::from(-250)..=250.into()).contains(&number),
                "{}: {}",
                trace["task"]["kind"],
                trace["answer"]
            );
        }
    }
}

#[test]
fn the_key_s_shares_add_up_to_the_points() {
    let tasks = format!(
        "{ALL_TASKS},{},candidates+value+solve",
        CHAPTER_TASKS.join(",")
    );
    for (course, points) in [
        ("--course us", "2"),
        ("--course uk", "0.5"),
        ("--generator 2", "7"),
    ] {
        let key = Desk::new().ok(&words(&format!(
            "worksheet {course} --task {tasks} --count 31 --seed 2 --points {points} --key"
        )));
        let schemes = key
            .split("\n\n")
            .filter(|paragraph| paragraph.starts_with("Points:"));
        let amount = |share: &str| {
            rootsheet::Surd::parse(share.split(')').next().unwrap())
                .unwrap()
                .rational
        };
        let sums: Vec<Rational> = schemes
            .map(|scheme| scheme.split('(').skip(1).map(amount).sum())
            .collect();
        assert_eq!(sums.len(), 33);
        assert!(sums[..30].iter().all(|sum| *sum == amount(points)), "{key}");
        assert_eq!(sums[30..].iter().cloned().sum::<Rational>(), amount(points));
        assert!(!key.contains("(0);") && !key.contains("the answer (0)"));
    }
    let desk = Desk::new();
    desk.write("own.txt", "2x^3 - 3x^2 - 11x + 6");
    assert_has(
        &desk.ok(&words("worksheet -i own.txt --course us --points 6 --key")),
        "Points: finding a zero (1); dividing (2); the quadratic (2); the answer (1).",
    );
}

#[test]
fn moodle_takes_all_but_the_graphs_and_says_so() {
    let desk = Desk::new();
    let line = whole_chapter("us", "--level easy");
    let outcome = desk.run(&words(&format!("{line} --format moodle")));
    assert_has(
        &outcome.err,
        "the bank lacks these problems: 10 (`sketch`), 11 (`graph`)",
    );
    let questions: Vec<&str> = outcome
        .out
        .split("<question type=\"cloze\">")
        .skip(1)
        .collect();
    let mut traces = json_lines(&desk.ok(&words(&format!("{line} --format json"))));
    traces.drain(9..11);
    assert_eq!(questions.len(), traces.len());
    for (question, trace) in questions.iter().zip(&traces) {
        let first_spelling = |cloze: &str| cloze.split('~').next().unwrap().to_owned();
        let accepted: Vec<String> = question
            .split("SHORTANSWER:=")
            .skip(1)
            .map(first_spelling)
            .collect();
        let answer = if trace["answer"].is_null() {
            &trace["steps"][0]["result"]
        } else {
            &trace["answer"]
        };
        let mut paths = Vec::new();
        crate::course_properties::numbers(answer, String::new(), &mut paths);
        let wanted = paths
            .iter()
            .filter_map(|path| answer.pointer(path).and_then(Value::as_str));
        assert!(
            !accepted.is_empty()
                && wanted
                    .into_iter()
                    .all(|number| accepted.iter().any(|text| text == number)),
            "{accepted:?} for {answer}"
        );
    }
}

#[test]
#[ignore = "needs TeX"]
fn each_unit_test_is_made_without_a_note_and_fits_its_pages() {
    let desk = Desk::new();
    for name in UNIT_TESTS {
        let path = project(&format!("examples/{name}.toml"));
        let outcome = desk.run(&["worksheet", path.to_str().unwrap(), "-o", "a.tex"]);
        assert_eq!((outcome.status, &outcome.err[..]), (0, ""), "{name}");
        for file in ["a", "a-key"] {
            assert!(desk.compile("pdflatex", file).len() > 1000);
        }
    }
}

#[test]
#[ignore = "needs TeX"]
fn the_whole_chapter_compiles_with_options_and_points() {
    let desk = Desk::new();
    for (course, level) in [
        ("us", "hard"),
        ("uk", "hard"),
        ("br", "medium"),
        ("es", "easy"),
    ] {
        let line = whole_chapter(
            course,
            &format!("--level {level} --choices 5 --points 1.5 -o a.tex"),
        );
        desk.ok(&words(&line));
        assert_has(&desk.compile("pdflatex", "a"), "E)");
        assert_has(&desk.compile("pdflatex", "a-key"), "15");
        if cfg!(feature = "builtin-pdf") {
            desk.ok(&words(&line.replace("a.tex", "b.pdf --engine builtin")));
        }
    }
}
