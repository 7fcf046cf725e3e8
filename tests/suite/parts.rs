//! Problems with parts on one polynomial.

use crate::support::*;

const THREE_PARTS: &str = "worksheet --course us --task candidates+descartes+solve --count 2 --versions 3 --seed 1 --points 6";

#[test]
fn the_parts_share_one_polynomial_and_one_number() {
    let traces = json_lines(&Desk::new().ok(&words(&format!("{THREE_PARTS} --format json"))));
    assert_eq!(traces.len(), 18);
    for problem in traces.chunks(3) {
        let told = problem
            .iter()
            .map(|trace| format!("{}{}", trace["part"], bare(&trace["task"]["kind"])));
        assert_eq!(
            told.collect::<Vec<_>>(),
            ["1candidates", "2descartes", "3solve"]
        );
        for field in ["coefficients", "number", "version"] {
            assert!(
                problem
                    .iter()
                    .all(|trace| trace[field] == problem[0][field]),
                "{field}"
            );
        }
    }
}

#[test]
fn the_polynomial_is_given_once_and_has_one_name() {
    let desk = Desk::new();
    desk.write("own.txt", "x^3 - 7x + 6\nx^2 > 4\n");
    let line =
        "worksheet --course us -i own.txt --task descartes+value+divide+solve --seed 1 --points 5";
    let sheet = desk.ok(&words(line));
    assert_has(
        &sheet,
        "1. (5 points) Let P(x) = x³ − 7x + 6. (a) Use Descartes’",
    );
    assert_has(
        &sheet,
        "of P divided by g. (d) Find all real and complex solutions of P(x) = 0.",
    );
    assert_has(&sheet, "Solve the inequality.");
    assert_has(&sheet, "Total: 10 points");
    let key = desk.ok(&words(&format!("{line} --key")));
    assert_has(&key, "1d x = −3, 1, 2.");
    assert!(!key.contains("f(x)") && !key.contains("f(−x)"), "{key}");
    let bank = desk.ok(&words(&format!("{line} --format moodle")));
    assert_has(&bank, "Problem 1d");
    assert_eq!(bank.matches("Let ").count(), 5);
}

#[test]
fn every_task_is_a_part_or_says_why_not() {
    let desk = Desk::new();
    for task in all::<rootsheet::trace::TaskKind>() {
        for level in ["easy", "hard"] {
            let outcome = desk.run(&words(&format!("worksheet --course br --task {task}+solve --level {level} --count 1 --versions 3 --seed 2 --key")));
            assert!(
                outcome.status == 0 && outcome.out.contains("1b")
                    || outcome.err.contains("cannot share its polynomial"),
                "{task}: {}",
                outcome.err
            );
        }
    }
    desk.fails(
        &words("worksheet --task solve+slove"),
        2,
        "invalid value 'slove'",
    );
    desk.write("a.toml", "[[section]]\ntask = \"roots+slove\"\n");
    desk.fails(&words("worksheet a.toml"), 2, "did you mean `solve`?");
}

#[test]
fn a_later_part_uses_the_factors_of_an_earlier_one() {
    let desk = Desk::new();
    desk.write("own.txt", "x^3 + 7x^2 + 7x - 15");
    let key = desk.ok(&words(
        "worksheet -i own.txt --course uk --task factor+solve+inequality+sketch --points 12 --seed 1 --key",
    ));
    let key = one_line(&key);
    assert_eq!(key.matches("Use the factors from part (a).").count(), 3);
    assert_eq!(key.matches("factor theorem").count(), 1);
    assert_eq!(key.matches("finding a root").count(), 1);
    assert_has(&key, "(x − 1)(x + 5)(x + 3) = 0");
}

#[test]
fn a_later_part_does_not_use_the_formula_again() {
    let desk = Desk::new();
    let key = |polynomial: &str, flags: &str| {
        desk.write("own.txt", polynomial);
        let line = format!("worksheet -i own.txt --points 8 --seed 1 --key {flags}");
        one_line(&desk.ok(&words(&line)))
    };
    let irrational = key("x^3 + x^2 - 33x + 15", "--course br --task factor+solve");
    assert_eq!(irrational.matches("Bhaskara").count(), 1, "{irrational}");
    assert_eq!(irrational.matches("fator do 2º grau (").count(), 1);
    assert_has(
        &irrational,
        "Como já vimos, x² + 6x − 3 = 0 dá x = −3 ± 2√3.",
    );
    let none = key("x^3 + x - 2", "--course es --task solve+inequality");
    assert_has(
        &none,
        "ya vimos, x² + x + 2 = 0 no tiene soluciones reales.",
    );
    // A part that factors over ℚ does not give irrational roots, so these are still worked.
    let rational = key(
        "x^3 + x^2 - 33x + 15",
        "--course uk --over rational --task factor+inequality",
    );
    assert!(!rational.contains("found before"), "{rational}");
    assert_has(&rational, "x = (−6 ± √48)/2");
}
