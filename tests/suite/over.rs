//! `--over` says which roots and factors a page gives.

use crate::support::*;

fn answer(polynomial: &str, field: &str) -> String {
    Desk::new().ok(&["solve", polynomial, "--over", field, "--detail", "brief"])
}

#[test]
fn each_field_has_its_own_roots_and_factors() {
    let polynomial = "(x-1)(x^2-2)(x^2+2x+5)";
    let rational = answer(polynomial, "rational");
    assert_has(&rational, "Rational root: 1.");
    assert!(!rational.contains('√'), "{rational}");
    let real = answer(polynomial, "real");
    assert_has(
        &real,
        "Factors over ℝ: (x − 1)(x − √2)(x + √2)(x² + 2x + 5).",
    );
    assert!(!real.contains("Non-real"), "{real}");
    assert_has(&answer(polynomial, "complex"), "(x + 1 − 2i)(x + 1 + 2i).");
    assert_has(&answer("x^2+1", "real"), "There is no real root.");
}

#[test]
fn a_split_quadratic_leaves_its_leader_and_a_cubic_is_said_to_be_left() {
    assert_has(
        &answer("2x^2-2x-1", "real"),
        "2(x − (1 + √3)/2)(x − (1 − √3)/2).",
    );
    assert_has(
        &answer("(x^2-2)(x^3-x-1)", "real"),
        "the factor x³ − x − 1 splits further",
    );
}
