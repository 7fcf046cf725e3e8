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

#[test]
fn problems_with_one_task_share_one_instruction() {
    let page = sheet("--course us --count 5 --task solve,candidates");
    assert_eq!(page.matches("Solve.").count(), 1);
    let second = page.find("List the possible rational zeros.").unwrap();
    assert!(
        page.find("\n3. ").unwrap() < second && second < page.find("\n4. ").unwrap(),
        "{page}"
    );
    assert_has(
        &own_sheet("x(x - 2) = 8\n(t - 1)(t + 4)", "--course es"),
        "1. x(x − 2) = 8 2. (t − 1)(t + 4) = 0",
    );
    assert_eq!(
        sheet("--count 3")
            .matches("Find all the rational roots of")
            .count(),
        3
    );
}

#[test]
fn the_room_follows_the_working_or_is_set_by_hand() {
    let lines = |problem, flags: &str| {
        own_sheet(problem, &format!("--space lined --format latex {flags}"))
            .matches("\\vskip7mm")
            .count()
    };
    let cubic = "2x^3 - 3x^2 - 11x + 6";
    assert_eq!(
        ["us", "br", "uk"].map(|course| lines(cubic, &format!("--course {course}"))),
        [7, 7, 12]
    );
    assert_eq!(lines("x^2 - 9", "--course us"), 5);
    assert_eq!(lines(cubic, "--course us --lines 3 --columns 2"), 3);
    assert_eq!(lines(cubic, "--lines 20"), 20);
}

#[cfg(feature = "builtin-pdf")]
#[test]
#[ignore = "needs TeX and poppler"]
fn sheets_and_keys_spare_the_copier() {
    let desk = Desk::new();
    for (course, seed) in COURSES.into_iter().zip(1..) {
        for engine in ["pdflatex", "builtin"] {
            for (flags, file, most) in [
                ("--level easy --count 6 --space lined", "q", 2),
                ("--count 8 --versions 4", "q-key", 10),
                (
                    "--count 8 --versions 30 --detail answer --space none",
                    "q-key",
                    5,
                ),
            ] {
                let command = format!(
                    "worksheet --course {course} --seed {seed} {flags} --engine {engine} -o q.pdf"
                );
                desk.ok(&words(&command));
                let pages = desk.text_of(file).matches('\u{c}').count();
                assert!(pages <= most, "{command}: {pages} pages");
            }
        }
    }
}
