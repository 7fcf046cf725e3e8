//! A seed or a sheet file asks the same questions in every release. The fixtures hold each question
//! whole, as release 0.2.0 asked it, and nothing of its working. They never change.

use serde_json::Value;

use crate::support::*;

/// Where any trace holds a part of its question. A `*` stands for each entry of a list.
const ASKED: [&str; 17] = [
    "/version",
    "/number",
    "/part",
    "/label",
    "/variable",
    "/coefficients",
    "/second",
    "/typed",
    "/relation",
    "/options/given_root",
    "/options/more_given_roots",
    "/task/kind",
    "/task/wording",
    "/task/rows/*/candidate",
    "/task/hidden",
    "/task/wrong_value",
    "/task/choices",
];

/// Where the step of a method holds the rest of the question.
fn operands(topic: &str) -> &'static [&'static str] {
    match topic {
        "divide" => &["/scheme"],
        "value" | "multiplicity" => &["/at"],
        "sign-change" => &["/ends/*/at", "/middles/*/at"],
        "build" => &["/roots", "/condition"],
        "unknowns" => &["/typed", "/is_identity", "/conditions/*/condition"],
        "remainder" => &["/conditions/*/condition"],
        "symmetric" => &["/expression", "/numbered"],
        "related" => &["/polynomial", "/relation"],
        _ => &[],
    }
}

fn picked(value: &Value, path: &str) -> Option<Value> {
    let Some((list, within)) = path.split_once("/*") else {
        return value.pointer(path).cloned();
    };
    let entries = items(value.pointer(list)?).iter();
    entries.map(|entry| picked(entry, within)).collect()
}

fn whole_question(trace: &Value) -> Value {
    let in_trace = ASKED.iter().filter_map(|path| picked(trace, path));
    let in_step = operands(trace["topic"].as_str().unwrap_or_default())
        .iter()
        .filter_map(|path| picked(&trace["steps"][0], path));
    in_trace.chain(in_step).collect()
}

fn assert_asked_as_pinned(fixture: &str) {
    let desk = Desk::new();
    for case in cases(&format!("0.2.0/{fixture}")) {
        let flags = case["flags"].as_str().unwrap();
        let line = format!("worksheet --format json {flags}");
        let mut command = desk.command(BINARY, &words(&line));
        let outcome = finish(command.current_dir(project("tests/fixtures/0.2.0")), "");
        let asked: Vec<Value> = json_lines(&outcome.out)
            .iter()
            .map(whole_question)
            .collect();
        assert_eq!(asked, items(&case["questions"]), "{flags}\n{}", outcome.err);
    }
}

#[test]
fn each_task_draws_its_questions_and_options_at_each_level_with_both_generators() {
    assert_asked_as_pinned("drawn");
}

#[test]
fn each_task_draws_its_numbers_for_a_teacher_s_own_polynomials() {
    assert_asked_as_pinned("own");
}

/// These sheets have so many versions that questions come up twice, and are drawn again.
#[test]
fn a_question_that_comes_up_twice_gives_way_to_the_same_other_one() {
    assert_asked_as_pinned("redrawn");
}

#[test]
fn sheet_files_with_written_problems_edits_and_a_course_file_ask_what_they_asked() {
    assert_asked_as_pinned("sheets");
}
