//! `--course`: the built-in courses, a teacher's own, and the flags that override them.

use crate::support::*;

pub const COURSES: [&str; 4] = ["us", "uk", "br", "es"];
const CUBIC: &str = "solve 2x^3-3x^2-11x+6 --detail brief";

fn run(line: &str) -> String {
    Desk::new().ok(&words(line))
}

#[test]
fn each_course_works_and_answers_in_its_own_way() {
    let expected = [
        [
            "possible rational zeros",
            "Factoring the trinomial",
            "x = −2, 1/2, 3.",
        ],
        [
            "the factor theorem",
            "Factorising the quadratic",
            "x = −2, x = 1/2 or x = 3.",
        ],
        ["Briot-Ruffini", "Bhaskara", "S = {−2, 1/2, 3}."],
        ["regla de Ruffini", "fórmula", "x₁ = −2, x₂ = 1/2, x₃ = 3."],
    ];
    for (course, phrases) in COURSES.into_iter().zip(expected) {
        let page = run(&format!("{CUBIC} --course {course}"));
        phrases
            .into_iter()
            .for_each(|phrase| assert_has(&page, phrase));
    }
    assert_eq!(rootsheet::Course::names(), ["br", "es", "uk", "us"]);
    assert_has(
        &run(&format!("{CUBIC} --course us --format latex")),
        "letterpaper",
    );
}

#[test]
fn a_flag_overrides_the_course() {
    assert_has(
        &run("solve x^3+x --course uk --over complex"),
        "x = 0, x = −i or x = i.",
    );
    assert_has(
        &run(&format!("{CUBIC} --course br --lang en")),
        "Answer ┃ S = {−2, 1/2, 3}.",
    );
    assert_has(
        &run(&format!("{CUBIC} --course uk --method ruffini")),
        "by synthetic division",
    );
    assert_has(
        &run(&format!("{CUBIC} --course us --method peletarius")),
        "Peletarius",
    );
    assert_has(
        &run("solve x^3-3x+1 --course es"),
        "x₁ ≈ −1,879; x₂ ≈ 0,347; x₃ ≈ 1,532.",
    );
    assert_has(
        &run("solve x^3-3x+1 --course es --digits 5"),
        "x₁ ≈ −1,87939;",
    );
    assert_has(
        &run("solve x^3+2x^2-9x-18 --course us --no-shortcuts"),
        "Try −2 by synthetic",
    );
}

#[test]
fn a_teacher_copies_a_course_or_builds_on_one() {
    let desk = Desk::new();
    desk.ok(&words("templates mine"));
    let changed = desk
        .read("mine/courses/us.toml")
        .replace("\"list\"", "\"set\"");
    desk.write("mine/courses/us.toml", changed);
    desk.write("short.toml", "base = \"us\"\nanswer = \"set\"\n");
    let pages = ["mine/courses/us.toml", "us --templates mine", "short.toml"]
        .map(|course| desk.ok(&words(&format!("{CUBIC} --course {course}"))));
    assert_has(&pages[0], "S = {−2, 1/2, 3}.");
    assert!(pages.iter().all(|page| *page == pages[0]));
}

#[test]
fn a_bad_course_is_refused_at_its_place() {
    let desk = Desk::new();
    desk.fails(
        &words("solve x-1 --course fr"),
        2,
        "use br, es, uk, us, or a file",
    );
    for (content, wanted) in [
        ("", "c.toml: the course file is empty"),
        ("\nanser = \"set\"", "did you mean `answer`?"),
        ("base = \"fr\"", "c.toml:1:8: there is no course \"fr\""),
        ("lang = \"xx\"", "c.toml:1:8: there is no catalogue"),
        ("columns = 3", "from 1 to 2"),
        ("division = \"peletarius\"", "c.toml:1:12: unknown value"),
    ] {
        desk.write("c.toml", content);
        desk.fails(&words("solve x-1 --course c.toml"), 2, wanted);
    }
}

#[test]
fn explain_and_render_take_a_course() {
    let table = crate::layouts::rows(&run("explain divide x^2-1 x-2 --course br"));
    assert_eq!(table, "│ 1 0 │ −1 / ─ / 2 │ 1 2 │ 3");
    assert_has(&run("explain divide x^2-1 x-2 --course uk"), "subtract");
    let desk = Desk::new();
    desk.ok(&words("solve x^3-7x+6 --course es -o t.json -o direct.txt"));
    assert_eq!(
        desk.ok(&words("render t.json --course es")),
        desk.read("direct.txt")
    );
}
