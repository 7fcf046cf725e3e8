//! The sheets and keys of a course.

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
        &key("complete", "es").replace(['[', ']'], " "),
        "│ 1 −1 1 −1 1 │ 1 0 1",
    );
    assert_has(
        &key("mistake", "br").replace(['[', ']'], " "),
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
fn the_compact_layout_is_a_setting_that_leaves_the_problems_alone() {
    let desk = Desk::new();
    for generator in [1, 2] {
        let made = |compact: bool, format: &str| {
            let keys = format!("seed = 5\ngenerator = {generator}\ncompact = {compact}\n");
            desk.write("sheet.toml", keys + "[[section]]\ncount = 3\n");
            desk.ok(&["worksheet", "sheet.toml", "--format", format])
        };
        let instructions = |compact| made(compact, "text").matches("rational roots").count();
        assert_eq!([true, false].map(instructions), [1, 3]);
        assert_eq!(made(true, "json"), made(false, "json"));
    }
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
    for (course, seed) in crate::courses::COURSES.into_iter().zip(1..) {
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

#[test]
fn the_key_s_command_makes_the_sheet_again() {
    let desk = Desk::new();
    for flags in [
        vec![
            "--course",
            "br",
            "--task",
            "solve,factor",
            "--title",
            "Bia's $5 test; -v",
            "--instructions",
            "- go",
        ],
        vec!["--level", "easy", "--tables"],
    ] {
        desk.ok(&[&["worksheet", "--versions", "2", "-o", "q.txt"], &flags[..]].concat());
        let key = desk.read("q-key.txt");
        let command = shlex::split(
            key.lines()
                .find(|line| line.starts_with("rootsheet "))
                .unwrap(),
        )
        .unwrap();
        let arguments: Vec<&str> = command[1..].iter().map(String::as_str).collect();
        assert_eq!(desk.ok(&arguments), desk.read("q.txt"));
        assert_eq!(desk.ok(&[&arguments[..], &["--key"]].concat()), key);
    }
}

#[test]
fn the_generator_is_recorded_and_the_old_default_mentions_courses() {
    let generator = |flags: &str| {
        json_lines(&sheet(&format!("--count 1 --format json {flags}")))[0]["generator"].clone()
    };
    assert_eq!(
        [
            "",
            "--course es",
            "--generator 2",
            "--course es --generator 1",
            "--route grouping"
        ]
        .map(generator),
        [1, 2, 2, 1, 2]
    );
    let note = |flags: &str| {
        Desk::new()
            .run(&words(&format!("worksheet --seed 1 --count 1 {flags}")))
            .err
    };
    assert_has(&note(""), "--course");
    assert_eq!(note("--course us") + &note("--generator 1"), "");
}
