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

#[test]
fn candidates_are_tried_in_a_person_s_order() {
    let told = page("2x^3 - 3x^2 - 11x + 6");
    assert_has(
        &told,
        "are ±1, ±2, ±3, ±6, ±1/2, ±3/2. We find P(1) = −6, P(−1) = 12 and P(2) = −12. Try −2",
    );
    assert_has(&told, "P(x) = (x + 2)(2x² − 7x + 3).");
    assert_has(
        &page("x^3 + x^2 + x - 1001"),
        "The other 12 candidates do not give 0 either.",
    );
}

#[test]
fn a_root_is_tried_again_only_if_the_quotient_allows_it() {
    assert_has(
        &page("x^4 - 2x^3 - 7x^2 + 8x + 12"),
        "Q₁(−1) = 12, so −1 is not a root of the quotient.",
    );
    let told = page("x^4 + 4x^3 - 14x^2 - 36x + 45");
    assert_has(&told, "Try 1 by synthetic division");
    assert!(!page("x^4 - 5x^3 - 19x^2 + 125x - 150").contains("Q₁(2)"));
}

#[test]
fn divisions_stack_in_spain_and_brazil() {
    let trace = routed("x^4 - 2x^3 - 7x^2 + 8x + 12", by_formula);
    let table = |language| {
        crate::layouts::rows(&rendered(
            &trace,
            Format::Text,
            &worded(language, Detail::Brief),
        ))
    };
    assert_eq!(
        table("es"),
        "│ 1 −2 −7 8 12 / −1 │ −1 3 4 −12 / ─ / │ 1 −3 −4 12 │ 0 / 2 │ 2 −2 −12 / ─ / │ 1 −1 −6 │ 0"
    );
    assert_eq!(
        table("pt"),
        "│ 1 −2 −7 8 │ 12 / ─ / −1 │ 1 −3 −4 12 │ 0 / ─ / 2 │ 1 −1 −6 │ 0"
    );
}

#[test]
fn a_fraction_is_divided_out_in_the_course_s_way() {
    let cubic = "2x^3 + x^2 + x - 1";
    assert_has(
        &page(cubic),
        "P(x) = (x − 1/2)(2x² + 2x + 2). Take out the common factor 2",
    );
    assert_has(
        &told(cubic, |options, _| options.long_division = true),
        "P(1/2) = 0, the factor theorem says that (2x − 1) is a factor.",
    );
}

#[test]
fn with_no_rational_root_the_roots_are_exact_or_rounded() {
    assert_has(&page("x^3 - 3x + 1"), "x³ − 3x + 1 has no rational root.");
    assert_has(
        &page("x^3 - 3x + 1"),
        "x ≈ −1.8793852416, x ≈ 0.3472963553 or x ≈ 1.5320888862.",
    );
    assert_has(&told("x^3 - 2", over_reals), "From x³ = 2 we get x = ³√2.");
    assert_has(
        &page("x^4 + x^3 - 3x^2 - 2x + 2"),
        "= (x² − 2)(x² + x − 1).",
    );
}

#[test]
fn an_equation_that_is_too_large_takes_the_classical_method() {
    assert_has(&page("x^40 + x - 2"), "so the classical method is used.");
}

#[test]
fn a_given_root_is_divided_out_first() {
    let given = |root: i64| {
        told("x^3 - 7x + 6", |options, _| {
            options.given_root = Some(root.into())
        })
    };
    assert_has(&given(-3), "P(x) = (x + 3)(x² − 3x + 2).");
    assert_has(&given(3), "not a root, since P(3) = 12.");
}

#[test]
fn a_special_product_is_named() {
    assert_has(
        &page("25x^2 - 30x + 9"),
        "perfect square: 25x² − 30x + 9 = (5x − 3)².",
    );
    assert_has(
        &page("x^4 - 16"),
        "two squares: x⁴ − 16 = (x² − 4)(x² + 4).",
    );
    assert_has(&page("x^4 - 16"), "becomes (x − 2)(x + 2)(x² + 4) = 0.");
    assert_has(
        &page("8x^3 + 27"),
        "sum of two cubes: 8x³ + 27 = (2x + 3)(4x² − 6x + 9).",
    );
    assert_has(&page("x^3 - 6x^2 + 12x - 8"), "= (x − 2)³.");
    assert_has(
        &told("x^3 - 8", |_, school| school.no_shortcuts = true),
        "Try 2 by synthetic",
    );
}

#[test]
fn terms_that_group_are_grouped() {
    assert_has(
        &page("x^3 + 2x^2 - 9x - 18"),
        "= x²(x + 2) − 9(x + 2) = (x + 2)(x² − 9).",
    );
    assert_has(&page("2x^4 - 3x^3 - 2x + 3"), "= x³(2x − 3) − (2x − 3) =");
    assert_has(
        &page("x^5 + x^4 + x^3 - 2x^2 - 2x - 2"),
        "= (x² + x + 1)(x³ − 2).",
    );
}

#[test]
fn a_quadratic_that_factors_is_factored_at_sight() {
    assert_has(
        &page("2x^2 - 7x + 3"),
        "2x² − 7x + 3 = (2x − 1)(x − 3). So 2x − 1 = 0 or x − 3 = 0.",
    );
    let full = rendered(
        &routed("6x^2 + x - 2", |_, _| ()),
        Format::Text,
        &worded("en", Detail::Full),
    );
    assert_has(
        &full,
        "= 6x² + 4x − 3x − 2 = 2x(3x + 2) − (3x + 2) = (3x + 2)(2x − 1).",
    );
}

#[test]
fn a_quadratic_in_a_power_is_solved_by_substitution() {
    assert_has(
        &page("x^4 - 5x^2 + 6"),
        "So t = 2 or t = 3. From x² = 2 we get x = ±√2. From x² = 3 we get x = ±√3.",
    );
    assert_has(
        &told("x^6 - 7x^3 - 8", over_reals),
        "From x³ = −1 we get x = −1. From x³ = 8 we get x = 2.",
    );
    assert_has(&page("x^6 - 7x^3 - 8"), "x⁶ − 7x³ − 8 = (x³ + 1)(x³ − 8).");
    assert_has(
        &told("x^4 - 2x^2 - 1", over_reals),
        "No real number has x² = 1 − √2.",
    );
}

#[test]
fn a_typed_product_is_never_expanded() {
    let told = page("x^2(x - 5)^3(3x + 1) = 0");
    assert_has(
        &told,
        "x²(x − 5)³(3x + 1) = 0. So x = 0, x − 5 = 0 or 3x + 1 = 0.",
    );
    assert!(!told.contains("x⁶"), "{told}");
    assert_has(&page("0 = (2 - x)(x^2 - 9)"), "x² − 9 = (x − 3)(x + 3).");
}

#[test]
fn brackets_and_two_sides_are_expanded_on_the_page() {
    assert_has(
        &page("x(x - 2) = 8"),
        "x(x − 2) = 8. Expand the brackets: x² − 2x = 8. Collect all the terms on the left: x² − 2x − 8 = 0.",
    );
    assert_has(
        &page("(x+1)^2 - (x-2)(x+2) = x^2/2"),
        "x² + 2x + 1 − x² + 4 = (1/2)x².",
    );
    assert_has(
        &page(r"$\frac{x^2 - 1}{3} - 2 \cdot 3x = -4$"),
        "(x² − 1)/3 − 2 · 3x = −4.",
    );
}
