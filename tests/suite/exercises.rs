//! The exercises of a polynomial chapter, as commands: worked examples, and refusals with their cause.

use serde_json::Value;

use crate::support::*;

fn arguments(line: &str) -> Vec<String> {
    shlex::split(line).unwrap()
}

pub fn page(line: &str) -> String {
    let arguments = arguments(line);
    Desk::new().ok(&arguments.iter().map(String::as_str).collect::<Vec<_>>())
}

fn trace(line: &str) -> Value {
    json_lines(&page(&format!("{line} --format json"))).remove(0)
}

#[track_caller]
fn refused(line: &str, cause: &str) {
    let arguments = arguments(line);
    Desk::new().fails(
        &arguments.iter().map(String::as_str).collect::<Vec<_>>(),
        2,
        cause,
    );
}

#[test]
fn cauchy_s_bound_counts_every_coefficient() {
    let bounds = trace("solve 2x^3+9x^2-x-3 --bounds cauchy");
    assert_eq!(steps(&bounds, "bounds")[0]["upper"]["value"], "6");
    assert_has(&page("explain bounds 2x^3+9x^2-x-3"), "Cauchy");
}

#[test]
fn numbers_with_a_root_are_read_as_people_type_them() {
    let read = |text| rootsheet::Surd::parse(text).map(|number| number.to_string());
    for (text, value) in [
        ("2+5i", "2 + 5*sqrt(-1)"),
        ("(1 − √5)/2", "1/2 - 1/2*sqrt(5)"),
        (r"i\sqrt{12}", "0 + 2*sqrt(-3)"),
        ("1/(1+i)", "1/2 - 1/2*sqrt(-1)"),
        ("sqrt(-2)sqrt(-8)", "-4"),
        ("0,5", "1/2"),
    ] {
        assert_eq!(read(text).unwrap(), value);
        assert_eq!(read(value).unwrap(), value);
    }
    for text in [
        "sqrt(2) + sqrt(3)",
        "1/0",
        "x",
        "√2.5",
        "",
        "2^99999",
        "1 = 1",
    ] {
        assert!(read(text).is_err(), "{text}");
    }
}

#[test]
fn a_complex_or_irrational_root_brings_its_conjugate() {
    let told = page(
        "solve x^4-4x^3+28x^2+4x-29 --given-root 2+5i --given-root 2-5i --course us --detail brief",
    );
    assert_has(&told, "with 2 + 5i its conjugate 2 − 5i is a root too.");
    assert_has(&told, "P(x) = (x² − 4x + 29)(x² − 1).");
    assert_eq!(told.matches("conjugate").count(), 1);
    assert_has(
        &page("solve x^4-5x^3+6x^2+2x-4 --given-root 1 --given-root 1-sqrt(3)"),
        "Q(x) = (x² − 2x − 2)(x − 2).",
    );
    assert_has(
        &page("solve x^3-1 --given-root i"),
        "so i is not a root of P(x) after all.",
    );
    refused(
        "solve x^3-1 --given-root 'sqrt(2)+sqrt(3)'",
        "at most one square root",
    );
}

#[test]
fn an_inequality_is_answered_in_each_course_s_notation() {
    let answer = |inequality: &str, course: &str| {
        page(&format!(
            "solve '{inequality}' --course {course} --detail answer"
        ))
    };
    let cubic = "x^3 + 4 <= x^2 + 4x";
    assert_has(&answer(cubic, "us"), "(−∞, −2] ∪ [1, 2].");
    assert_has(&answer(cubic, "uk"), "x ≤ −2 or 1 ≤ x ≤ 2.");
    assert_has(&answer(cubic, "br"), "S = {x ∈ ℝ ∣ x ≤ −2 ou 1 ≤ x ≤ 2}.");
    assert_has(&answer("(x-1)^2(x+2) ≤ 0", "us"), "(−∞, −2] ∪ {1}.");
    assert_has(&answer(r"$x^2 \ne 2$", "uk"), "x ≠ −√2, x ≠ √2.");
    assert_has(&answer("x^2 + 1 < 0", "br"), "S = ∅.");
    assert_has(
        &answer("x^3 > 3x - 1", "us"),
        "(−1.879, 0.347) ∪ (1.532, ∞). ┃ The decimals are rounded.",
    );
    refused("solve 'y > x^2 - 1'", "write the polynomial out");
    refused("solve 'x + 1 > x'", "always or never");
    refused("explain sturm 'x^2 > 1'", "not an inequality");
}

#[test]
fn a_synthetic_division_ends_in_its_identity() {
    let told = page("explain divide 4x^3-x+2 2x-1 --scheme synthetic --course us");
    assert_has(&told, "1/2 │ 4 0 −1 2");
    assert_has(&told, "f(x) = (2x − 1)(2x² + x) + 2.");
}

#[test]
fn a_value_is_a_remainder_and_is_checked() {
    let told = page("explain value x^4-2x+9 --at 3");
    assert_has(&told, "3 │ 1 0 0 −2 9");
    assert_has(&told, "P(3) = 3⁴ − 2(3) + 9 = 81 − 6 + 9 = 84.");
    refused("explain value x^2", "give it as in --at 3");
}

#[test]
fn a_multiplicity_is_divided_out_or_read_off() {
    assert_has(
        &page("explain multiplicity x^4-5x^3+6x^2+4x-8 --at 2"),
        "The first 3 divisions are exact, and the next leaves the remainder 3.",
    );
    assert_has(
        &page("explain multiplicity '(x-2)^5(x+1)' --at 2"),
        "Only the factor (x − 2)⁵ is 0 at 2.",
    );
    assert_eq!(
        trace("explain multiplicity '(x^2-4)(x-2)' --at 2")["answer"]["value"],
        "2"
    );
    assert_has(
        &page("explain multiplicity x^2-2x+1 --at 1"),
        "Every division is exact.",
    );
}

#[test]
fn a_change_of_sign_is_narrowed_down() {
    assert_has(
        &page("explain sign-change x^3-x-1 --at 1,2"),
        "There is a root between 1.25 and 1.375.",
    );
    assert_has(
        &page("explain sign-change 4x^2-9 --at 1,2"),
        "1.5 is a root.",
    );
    assert_has(
        &page("explain sign-change x^2-1 --at=-2,2"),
        "do not show whether a root lies",
    );
    refused("explain sign-change x^2-1 --at 2,0", "lower end first");
}

#[test]
fn a_gcd_comes_from_the_factors_or_from_euclid() {
    let told = page("explain gcd x^3-2x^2-3x 2x^2-18");
    assert_has(
        &told,
        "Greatest common divisor: x − 3. ┃ Least common multiple: x(x + 3)(x + 1)(x − 3).",
    );
    assert_has(
        &page("explain gcd x^3-2x^2-3x 2x^2-18 --euclid"),
        "the next divisor is x − 3",
    );
    assert_has(
        &page("explain gcd x^3-x-1 x^2+1"),
        "the two have no common factor",
    );
    refused("explain gcd x^2-1 t-1", "different variables");
}

#[test]
fn a_polynomial_is_built_with_its_conjugates() {
    let told = page("explain build --roots 2,2,1+i --given 'P(0) = 16'");
    assert_has(&told, "Roots 2 (double), 1 + i; P(0) = 16.");
    assert_has(&told, "(x − 1 − i)(x − 1 + i) = x² − 2x + 2.");
    assert_has(&told, "P(0) = 8a = 16, so a = 2.");
    assert_eq!(
        bare(&trace("explain build --roots 'i, -i, i'")["answer"]["polynomial"]),
        "[1,0,2,0,1]"
    );
    refused("explain build --roots 1,2 --given P(1)=3", "cannot be 3");
    refused(
        "explain build --roots 1,2 --given P(3)=0",
        "list it with the roots",
    );
    refused("explain build --roots 1,,2", "| 1,,2");
    refused("explain build", "--roots");
    refused(
        "explain build --roots 1 --given 'P(x) = 2'",
        "write P(2) = 0",
    );
}

#[test]
fn a_sketch_names_ends_intercepts_and_touching() {
    let told = page("explain sketch '-(x+3)(x-1)^2'");
    assert_has(
        &told,
        "The graph rises to the left and falls to the right. ┃ It crosses the x-axis at −3. ┃ It touches the x-axis at 1. ┃ It passes through (0, −3).",
    );
    assert_has(
        &page("explain sketch x^2+1"),
        "It does not meet the x-axis.",
    );
    assert_has(
        &page("explain sketch x^3-2x --detail answer --format html"),
        "<svg",
    );
}

#[test]
fn unknown_coefficients_come_from_a_system() {
    let told = page("explain unknowns 2x^3+ax^2+bx-6 --given 'x+2 | P' --given 'P mod (x-1) = -6'");
    assert_has(&told, "4a − 2b = 22 (1) a + b = −2 (2)");
    assert_has(&told, "a = 3 and b = −5.");
    assert_has(
        &page("explain unknowns 'a(x+b)^2+c = 2x^2+12x+7'"),
        "a = 2, b = 3 and c = −11.",
    );
    assert_has(
        &page("explain unknowns t^2+xt+6 --variable t --given P(2)=0"),
        "x = −5.",
    );
    assert_has(
        &page("explain unknowns x^2-k^2 --given P(2)=2"),
        "k = −√2 or k = √2.",
    );
    assert_has(&page("explain unknowns Px+1 --given P(1)=3"), "F(1) =");
}

#[test]
fn no_solution_and_infinitely_many_are_answers() {
    assert_has(
        &page("explain unknowns x^2+k --given P(1)=0 --given P(2)=0"),
        "There is no solution.",
    );
    assert_has(
        &page("explain unknowns x+k^2 --given P(1)=0"),
        "There is no real solution.",
    );
    let many = "explain unknowns x^2+ax+b --given P(1)=0";
    assert_has(
        &page(many),
        "infinitely many solutions, as b can be any number. ┃ a = −b − 1.",
    );
    assert_eq!(
        trace(many)["answer"],
        serde_json::json!({"infinitely_many": true})
    );
    refused(
        "explain unknowns '(x+a)(x+b) = x^2+5x+6'",
        "`explain eliminate` solves",
    );
    refused(
        "explain unknowns ax^4+bx^3+cx^2+dx+e --given P(1)=0",
        "at most 4",
    );
    refused("explain unknowns t^2+kt --given P(1)=0", "--variable t");
    refused("explain unknowns x^2+kx", "--given");
    refused(
        "explain unknowns x^2+x/k --given P(1)=0",
        "out of denominators",
    );
    refused(
        "explain unknowns x^2+k --given 'P mod (x-1) = x'",
        "the remainder a lower one",
    );
}

#[test]
fn a_remainder_follows_from_the_divisor_s_factors() {
    assert_has(
        &page("explain remainder '(x-1)(x+3)' --given P(1)=5 --given P(-3)=-7"),
        "R(x) = 3x + 2.",
    );
    let cubic =
        trace("explain remainder '(x^2+1)(x-1)' --given 'P mod (x^2+1) = x' --given P(1)=5");
    assert_eq!(bare(&cubic["answer"]["polynomial"]), "[2,1,2]");
    assert_has(
        &page("explain remainder '(x-1)^2' --given P(1)=5"),
        "infinitely many",
    );
    assert_has(
        &page("explain remainder x-1 --given P(1)=5 --given P(1)=6"),
        "No polynomial meets",
    );
    refused(
        "explain remainder x^2-1 --given P(2)=5",
        "x - 2 has no factor in common with the divisor",
    );
}

#[test]
fn a_symmetric_expression_is_written_in_sums() {
    let told = page("explain symmetric 2x^3-5x^2+x-3 x1^2+x_2^2+x₃^2");
    assert_has(
        &told,
        "= (x₁ + x₂ + x₃)² − 2(x₁x₂ + x₁x₃ + x₂x₃) = (5/2)² − 2(1/2) = 21/4.",
    );
    let value = |expression: &str| {
        bare(&trace(&format!("explain symmetric x^2-3x+1 '{expression}'"))["answer"]["value"])
    };
    assert_eq!(
        ["1/(α-β)^2", "(a^2-b^2)/(a-b)", "r/(s+1) + s/(r+1)", "7"].map(value),
        ["1/5", "3", "2", "7"]
    );
    refused(
        "explain symmetric x^3-4x+6 a+b",
        "swapping a and c changes it",
    );
    refused("explain symmetric x^2-2 x1-x2", "swapping x1 and x2");
    refused("explain symmetric x^2-x 1/a+1/b", "make a denominator");
    refused("explain symmetric x^2-2 a+b+c", "none of the 2 roots");
}

#[test]
fn each_relation_between_the_roots_fixes_the_letter() {
    let solutions = |cubic: &str, relation: &str| {
        bare(&trace(&format!("explain related {cubic} --given {relation}"))["answer"]["solutions"])
    };
    assert_eq!(solutions("x^3-9x^2+kx-15", "arithmetic"), "[{k:23}]");
    assert_eq!(solutions("x^3-7x^2+kx-8", "geometric"), "[{k:14}]");
    assert_eq!(solutions("x^3-7x^2+14x+k", "geometric"), "[{k:-8}]");
    assert_eq!(solutions("x^3-2x^2+kx+18", "opposite"), "[{k:-9}]");
    assert_eq!(solutions("2x^3-11x^2+kx-6", "reciprocal"), "[{k:17}]");
    assert_eq!(solutions("x^3-3x+k", "double"), "[{k:-2},{k:2}]");
    assert_eq!(solutions("x^3-x^2+k", "geometric"), "[]");
    assert_has(
        &page("explain related x^3-6x^2+11x-6 --given arithmetic"),
        "x = 1, x = 2 or x = 3.",
    );
    assert_has(
        &page("explain related x^3-9x^2+rx-15 --given arithmetic"),
        "Call the roots s − q, s and s + q.",
    );
    refused(
        "explain related x^3+ax+b --given double",
        "one unknown letter",
    );
    refused("explain related x^3+k --given equal", "--given arithmetic");
}

#[test]
fn an_identity_keeps_the_signs_of_its_letters() {
    assert_has(
        &page("explain unknowns 'x^2+5x+6 = (x+2)(ax+b)'"),
        "a = 1 (1) 2a + b = 5 (2)",
    );
}

#[test]
fn the_worked_cases_give_their_answers() {
    let desk = Desk::new();
    for case in cases("exercises") {
        let mut arguments: Vec<&str> = items(&case["arguments"])
            .iter()
            .map(|word| word.as_str().unwrap())
            .collect();
        arguments.extend(["--format", "json"]);
        let written = desk.ok(&arguments);
        assert_eq!(
            json_lines(&written)[0]["answer"],
            case["answer"],
            "{arguments:?}"
        );
        rootsheet::verify(&serde_json::from_str(&written).unwrap()).unwrap();
    }
}
