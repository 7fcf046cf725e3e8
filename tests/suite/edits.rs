//! A sheet file's changes to single problems, and the keys that let it stand alone.

use serde_json::Value;

use crate::support::*;

const HEADINGS: [&str; 2] = ["generator = 1", "course = \"us\""];

/// Each version's problems, without their numbers.
fn versions(heading: &str, section: &str) -> Vec<Vec<Value>> {
    let desk = Desk::new();
    desk.write(
        "a.toml",
        format!("seed = 5\n{heading}\n[[section]]\n{section}"),
    );
    let traces = json_lines(&desk.ok(&words("worksheet a.toml --format json")));
    let unnumbered = |version: &[Value]| {
        let mut problems = version.to_vec();
        for (problem, number) in problems.iter_mut().zip(1..) {
            assert_eq!(problem["number"].take(), number);
        }
        problems
    };
    let by_version = traces.chunk_by(|left, right| left["version"] == right["version"]);
    by_version.map(unnumbered).collect()
}

#[test]
fn moving_and_removing_leave_every_problem_as_it_was() {
    for heading in HEADINGS.map(|heading| format!("{heading}\nversions = 2")) {
        let section =
            "tasks = ['test', 'divide', 'roots']\ncount = 4\nproblems = ['x^3 - 7x + 6']\n";
        let later = "[[section]]\ntask = 'multiply'\ncount = 1";
        let plain = versions(&heading, &format!("{section}{later}"));
        let edited = versions(
            &heading,
            &format!("{section}order = [4, 1]\nremove = [2]\n{later}"),
        );
        for (plain, edited) in plain.iter().zip(&edited) {
            assert_eq!(*edited, [3, 0, 2, 4, 5].map(|place| plain[place].clone()));
        }
    }
}

#[test]
fn a_redraw_changes_one_problem_in_every_version_for_every_task() {
    for task in all::<rootsheet::trace::TaskKind>() {
        let (heading, section) = (
            "course = 'us'\nversions = 2",
            format!("task = '{task}'\ncount = 3\n"),
        );
        let plain = versions(heading, &section);
        let redrawn = versions(heading, &format!("{section}redraw = {{ 2 = 1 }}"));
        for (plain, redrawn) in plain.iter().zip(&redrawn) {
            assert_eq!([&redrawn[0], &redrawn[2]], [&plain[0], &plain[2]], "{task}");
            assert_ne!(redrawn[1], plain[1], "{task}");
            assert_eq!(redrawn[1]["task"]["kind"], task.to_string());
        }
    }
}

#[test]
fn a_redrawn_problem_is_new_to_its_version_and_alike_in_all() {
    for heading in HEADINGS {
        for times in 1..=3 {
            let section = format!("level = 'easy'\ncount = 5\nredraw = {{ 1 = {times}, 4 = 1 }}");
            let many = versions(&format!("{heading}\nversions = 6"), &section);
            for version in &many {
                let distinct: std::collections::BTreeSet<String> = version
                    .iter()
                    .map(|problem| bare(&problem["coefficients"]))
                    .collect();
                assert_eq!(distinct.len(), 5, "{heading}: {distinct:?}");
                let degree = |version: &[Value]| items(&version[0]["coefficients"]).len();
                assert_eq!(degree(version), degree(&many[0]));
            }
            assert_eq!(
                versions(&format!("{heading}\nversions = 2"), &section),
                many[..2]
            );
        }
    }
}

#[test]
fn a_replaced_problem_keeps_its_task_and_its_neighbours() {
    let section = "tasks = ['factor', 'descartes']\ncount = 2\n";
    let plain = &versions(HEADINGS[1], section)[0];
    let edited = &versions(
        HEADINGS[1],
        &format!("{section}replace = {{ 2 = 'x^3 - 8' }}"),
    )[0];
    assert_eq!(edited[0], plain[0]);
    assert_eq!(bare(&edited[1]["coefficients"]), "[1,0,0,-8]");
    assert_eq!(edited[1]["task"]["kind"], "descartes");
}

#[test]
fn a_saved_sheet_gives_the_problems_that_it_first_gave() {
    for generator in ["1", "2"] {
        let path = project("tests/fixtures/edited.toml");
        let arguments = [
            "worksheet",
            path.to_str().unwrap(),
            "--generator",
            generator,
        ];
        let pinned = project(&format!("tests/fixtures/edited-{generator}.txt"));
        let traces = json_lines(&Desk::new().ok(&[&arguments[..], &["--format", "json"]].concat()));
        let line = |trace: &Value| {
            format!(
                "{} {}\n",
                bare(&trace["coefficients"]),
                bare(&trace["second"])
            )
        };
        assert_eq!(
            traces.iter().map(line).collect::<String>(),
            std::fs::read_to_string(pinned).unwrap()
        );
    }
}

#[test]
fn the_points_are_those_of_the_problems_that_are_left() {
    let desk = Desk::new();
    desk.write("a.toml", "[[section]]\ncount = 1\npoints = 9\nremove = [1]\n[[section]]\ncount = 3\npoints = 2\nremove = [3]");
    assert_has(&desk.ok(&["worksheet", "a.toml"]), "Total: 4 points");
}

#[test]
fn an_edit_that_fits_no_problem_is_refused() {
    let desk = Desk::new();
    for (edit, wanted) in [
        (
            "remove = [4]",
            "section 1: it changes problem 4, but has only 3",
        ),
        ("order = [0]", "it changes problem 0"),
        ("order = [2, 2]", "has problem 2 twice"),
        ("redraw = { 1 = 1 }", "problem 1 is your own"),
        ("remove = [1, 2, 3]", "the sheet has no problem"),
        (
            "replace = { 2 = 'x^2 +' }",
            "a.toml:4:23: a term is missing",
        ),
        ("redraw = { two = 1 }", "a.toml:4:"),
    ] {
        desk.write(
            "a.toml",
            format!("[[section]]\nproblems = ['x^2 - 1']\ncount = 2\n{edit}"),
        );
        desk.fails(&["worksheet", "a.toml"], 2, wanted);
    }
}

#[test]
fn students_and_a_course_may_stand_in_the_sheet_file() {
    let desk = Desk::new();
    let course = "base = 'br'\nanswer = 'indexed'\n";
    desk.write("mine.toml", course);
    desk.write("class.txt", "Ana\nBruno\n");
    desk.write(
        "apart.toml",
        "seed = 1\nnames = 'class.txt'\ncourse = 'mine.toml'",
    );
    desk.write(
        "alone.toml",
        format!("seed = 1\nstudents = ['Ana', 'Bruno']\n[course]\n{course}"),
    );
    let key = |name: &str| desk.ok(&["worksheet", name, "--key"]).replace(name, "");
    assert_eq!(key("alone.toml"), key("apart.toml"));
    assert_has(&key("alone.toml"), "Bruno");
    desk.write("both.toml", "names = 'class.txt'\nstudents = ['Ana']");
    desk.fails(
        &["worksheet", "both.toml"],
        2,
        "both.toml:2:12: the students are given twice",
    );
    desk.write("bad.toml", "[course]\nanswr = 'set'");
    desk.fails(
        &["worksheet", "bad.toml"],
        2,
        "bad.toml:2:1: unknown key `answr`",
    );
}
