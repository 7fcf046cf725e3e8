//! A teacher's own divisions, inequalities, operands and wording.

use rootsheet::{FileKind, parse};

use crate::support::*;

#[test]
fn a_division_is_read_in_each_spelling() {
    for text in [
        "(x^3 - 1) : (x - 1)",
        "(x³−1)÷(x−1) =",
        r"$\left(x^{3}-1\right) \div (x-1)$",
        r"\((x^3-1):(x-1)\)",
    ] {
        assert_eq!(
            parse(text).unwrap().to_string(),
            "(x^3 - 1) ÷ (x - 1)",
            "{text}"
        );
    }
    assert_eq!(parse("(x^2 + 2) ÷ 2").unwrap().divisor(), None);
    let refusal = |text| parse(text).unwrap_err().message();
    assert_has(
        &refusal("x^2 + 6 ÷ (x - 1)"),
        "not clear how much is divided",
    );
    assert_has(&refusal("(x^21 - 1) : (x - 1)"), "too large");
    assert_has(&refusal("(x^2 - 1) : (t - 1)"), "variables");
    for text in [
        "1 ÷ (x - 1)",
        "x^2 + 6 ÷ x",
        "(x^2 - 1) : (x - 1) = 0",
        "(x^2 - 1) : (x - x)",
        "(x^2) : (x) : (x)",
    ] {
        assert!(parse(text).is_err(), "{text}");
    }
    let set = read_as(FileKind::Text, "a) (x^2-1):(x+1)\nWarm-up: (x^3+8):(x+2)\n");
    assert_eq!(listed(&set), "a[1,0,-1] Warm-up[1,0,0,8]");
    assert!(
        set.problems
            .iter()
            .all(|problem| problem.divisor().is_some())
    );
}

#[test]
fn a_line_brings_its_own_task() {
    let desk = Desk::new();
    desk.write(
        "own.txt",
        "x^2 - 5x + 6 = 0\nx^2 ≥ 4\n(2x^3 - x + 5) : (x + 2)\n(x^4 + 1) ÷ (x^2 + 1)\n",
    );
    let kinds = |flags: &str| {
        let traces = json_lines(&desk.ok(&words(&format!(
            "worksheet -i own.txt --course es --format json {flags}"
        ))));
        traces
            .iter()
            .map(|trace| bare(&trace["task"]["kind"]))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(kinds(""), "solve inequality divide divide");
    assert_eq!(
        kinds("--task synthetic"),
        "synthetic inequality synthetic divide"
    );
    assert_has(
        &desk.ok(&words("solve -i own.txt --course us")),
        "Quotient 2x² − 4x + 7; remainder −9.",
    );
    desk.ok(&words("solve -i own.txt --course us -o all.json"));
    desk.ok(&words("verify all.json"));
}

const WRITTEN: &str = r#"course = "us"
[[section]]
[[section.problem]]
text = "A box has the sides x, x + 1 and x + 2, and the volume 24. Find x."
polynomial = "x(x + 1)(x + 2) = 24"
over = "real"
[[section.problem]]
task = "unknowns"
text = "Find k (50% of $5), if {problem}."
polynomial = "x^3 + kx - 14"
given = "P(2) = 0"
[[section.problem]]
task = "build"
roots = [2, 2, "1+i"]
given = ["P(0) = 16"]
[[section.problem]]
task = "value"
polynomial = "x^4 - 2x + 9"
at = 3
[[section.problem]]
task = "synthetic"
polynomial = "4x^3 - x + 2"
second = "2x - 1"
[[section.problem]]
polynomial = "x^4 - 4x^3 + 28x^2 + 4x - 29"
given-root = "2+5i"
[[section.problem]]
task = "test"
polynomial = "x^3 - 7x + 6"
at = -3
"#;

#[test]
fn a_sheet_file_gives_any_task_its_operands_and_its_wording() {
    let desk = Desk::new();
    desk.write("a.toml", WRITTEN);
    let sheet = desk.ok(&words("worksheet a.toml"));
    assert_has(
        &sheet,
        "1. A box has the sides x, x + 1 and x + 2, and the volume 24. Find x.",
    );
    assert_has(
        &sheet,
        "2. Find k (50% of $5), if P(x) = x³ + kx − 14; P(2) = 0.",
    );
    assert!(!sheet.contains("= 24"));
    let key = desk.ok(&words("worksheet a.toml --key"));
    for wanted in [
        "x(x + 1)(x + 2) = 24",
        "1 x = 2.",
        "2 k = 3.",
        "2x⁴ − 12x³ + 28x² − 32x + 16",
        "P(3) = 84",
        "Quotient 2x² + x; remainder 2",
        "x = −1, 1, 2 − 5i, 2 + 5i",
        "−3 is a zero",
    ] {
        assert_has(&key, wanted);
    }
    desk.ok(&words("worksheet a.toml -o a.json"));
    assert_has(&desk.ok(&words("render a.json")), "A box has the sides");
}

#[test]
fn a_bad_problem_of_a_sheet_file_is_refused_at_its_line() {
    let desk = Desk::new();
    for (keys, cause) in [
        (
            "task = 'value'\npolynomial = 'x^2'\nroots = 1",
            "the key `roots` means nothing",
        ),
        (
            "task = 'unknowns'\npolynomial = 'x^2 + k'",
            "reads these keys: polynomial, given, variable",
        ),
        ("task = 'build'", "reads these keys: roots"),
        ("text = 'Solve.'", "has no polynomial"),
        (
            "task = 'value'\npolynomial = 'x^2'\nat = 'i'",
            "only rational numbers",
        ),
        ("polynomial = 'x^2 - 1'\ngiven-root = 2", "2 is no root"),
        (
            "task = 'factor'\npolynomial = 'x^2 > 1'",
            "the task `inequality`",
        ),
        (
            "task = 'test'\npolynomial = 'x^2 - 1'\nat = [1, 2]",
            "one small rational number",
        ),
        (
            "task = 'synthetic'\npolynomial = 'x^3'\nsecond = 'x^2 + 1'",
            "degree 1",
        ),
    ] {
        desk.write(
            "a.toml",
            format!("[[section]]\ncount = 1\n[[section.problem]]\n{keys}\n"),
        );
        desk.fails(&words("worksheet a.toml"), 2, cause);
        desk.fails(&words("worksheet a.toml"), 2, "a.toml:3:1:");
    }
    desk.write("a.toml", "[[section]]\n[[section.problem]]\ntask = 'unknowns'\npolynomial = \"\\frac12 x + k = x\"\n");
    desk.fails(&words("worksheet a.toml"), 2, "a.toml:4:15:");
}
