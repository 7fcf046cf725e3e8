//! The sheets and keys of a course.

use crate::courses::COURSES;
use crate::layouts::rows;
use crate::support::*;

fn sheet(flags: &str) -> String {
    Desk::new().ok(&words(&format!("worksheet --seed 1 {flags}")))
}

fn own_sheet(problems: &str, flags: &str) -> String {
    let desk = Desk::new();
    desk.write("own.txt", problems);
    desk.ok(&words(&format!("worksheet -i own.txt --seed 1 {flags}")))
}

#[test]
fn the_tables_of_tasks_are_the_course_s_own() {
    let key = |task, course| {
        own_sheet(
            "x^3 - x^2 + x - 1",
            &format!("--task {task} --course {course} --key"),
        )
    };
    assert_has(
        &key("complete", "es").replace(['[', ']'], ""),
        "│ 1 −1 1 −1 1 │ 1 0 1",
    );
    assert_has(
        &key("mistake", "br").replace(['[', ']'], ""),
        "1 │ 1 0 1 │ 0",
    );
    assert_has(&key("complete", "uk"), "x − 1 │ x³ −x² +x −1");
    assert_has(&key("test", "uk"), "Substitute");
    let empty = rows(&own_sheet("2x^3 - 3x^2 - 11x + 6", "--course br --tables"));
    assert_eq!(
        empty,
        "│ ____ ____ ____ │ ____ / ─ / ____ │ ____ ____ ____ │ ____"
    );
}
