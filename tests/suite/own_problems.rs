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
