//! Each step of the school route, as the page tells it.

use rootsheet::trace::{Field, QuadraticWay, School};
use rootsheet::{Detail, Format, SolveOptions, Trace, parse, solve, verify};

use crate::support::*;

fn routed(text: &str, change: impl FnOnce(&mut SolveOptions, &mut School)) -> Trace {
    let (mut options, mut school) = (SolveOptions::default(), School::default());
    change(&mut options, &mut school);
    options.school = Some(school);
    let trace = solve(&parse(text).unwrap(), &options);
    verify(&trace).unwrap_or_else(|error| panic!("{text}: {error}"));
    trace
}

fn told(text: &str, change: impl FnOnce(&mut SolveOptions, &mut School)) -> String {
    rendered(
        &routed(text, change),
        Format::Text,
        &worded("en", Detail::Brief),
    )
}

fn page(text: &str) -> String {
    told(text, |_, _| ())
}

fn by_formula(_: &mut SolveOptions, school: &mut School) {
    school.quadratics = QuadraticWay::Formula;
}

fn over_reals(options: &mut SolveOptions, _: &mut School) {
    options.over = Some(Field::Real);
}

#[test]
fn a_common_factor_comes_out_first() {
    assert_has(
        &page("2x^3 - 6x"),
        "common factor 2x: 2x³ − 6x = 2x(x² − 3). So x = 0 or x² − 3 = 0.",
    );
    assert_has(&page("-x^2/2 + x + 1"), "= −(1/2)(x² − 2x − 2).");
}

#[test]
fn a_quadratic_is_solved_in_the_field() {
    assert_has(&page("x^2 + 2x + 5"), "x = (−2 ± √(−16))/2 = −1 ± 2i.");
    assert_has(
        &told("x^2 + 2x + 5", over_reals),
        "negative, so it has no real roots.",
    );
    assert_has(
        &told("2x^2 - 7x + 3", by_formula),
        "(7 ± 5)/4. So x = 1/2 or x = 3.",
    );
    assert_has(&page("4x^2 + 3"), "From x² = −3/4 we get x = ±i√3/2.");
    assert_has(
        &told("4x^2 + 3", over_reals),
        "No real number has x² = −3/4.",
    );
}

#[test]
fn each_language_writes_the_answer_in_its_own_way() {
    let trace = routed("x^2(x^2 - 2x + 5)", |_, _| ());
    for (language, answer) in [
        ("en-US", "x = 0 (multiplicity 2), 1 − 2i, 1 + 2i."),
        ("en", "x = 0 (repeated), x = 1 − 2i or x = 1 + 2i."),
        ("pt", "S = {0, 1 − 2i, 1 + 2i}. ┃ Raiz múltipla: 0 (dupla)."),
        ("es", "x₁ = 0 (doble), x₂ = 1 − 2i, x₃ = 1 + 2i."),
    ] {
        assert_has(
            &rendered(&trace, Format::Text, &worded(language, Detail::Answer)),
            answer,
        );
    }
    let none = routed("x^2 + 1", over_reals);
    assert_has(
        &rendered(&none, Format::Text, &worded("pt", Detail::Answer)),
        "S = ∅.",
    );
}
