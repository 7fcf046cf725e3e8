//! Answers that were once wrong, with other spellings of their kind.

use crate::support::*;

#[test]
fn decimals_have_as_many_places_as_tell_them_apart() {
    assert_prints(
        "solve x(x^3-10000x+1)>0 --course uk",
        "x < −100.000, 0 < x < 0.0001 or x > 100.000.",
    );
    assert_prints(
        "solve x^4+2000000x^2-4000x+2 --course us",
        "x ≈ 0.001 + 0.00000",
    );
    assert_prints(
        "solve (x-1)(x^3+10000x-10002)<0 --course uk",
        "1 < x < 1.0001",
    );
}

#[test]
fn a_given_root_that_is_not_real_asks_for_all_roots() {
    for course in ["uk", "es", "br", "us"] {
        let line =
            format!("solve 2x^3-11x^2+22x-15 --given-root 2+i --course {course} --detail answer");
        assert_prints(&line, "2 − i");
    }
    assert_prints(
        "solve 2x^3-11x^2+22x-15 --given-root 2+i --course uk --over real",
        "┃ x = 3/2.",
    );
}

#[test]
fn an_expression_that_divides_by_zero_anywhere_has_no_value() {
    for operands in [
        "x^2-x 1/(1/a+1/b)",
        "x^2-2x+1 1/(1/(a-b)^2)",
        "x^3-x 1/(1/a+1/b+1/c)",
    ] {
        assert_refused(
            &format!("explain symmetric {operands}"),
            "make a denominator",
        );
    }
    assert_prints("explain symmetric x^2-3x+2 1/(1/a+1/b)", "= 2/3");
}

#[test]
fn a_class_s_divisor_and_multiple_have_their_numerical_factors() {
    let line = "explain gcd 6x^2 4x --course us";
    assert_prints(line, "divisor: 2x. ┃ Least common multiple: 12x².");
    assert_prints(
        "explain gcd -6x^2+6 4x-4 --course es --detail answer",
        "2(x − 1) = 2x − 2",
    );
    assert_prints(
        "explain gcd 2x^3+2x+2 6x^3+6x+6 --course uk",
        "multiple: 6x³ + 6x + 6.",
    );
    assert_prints("explain gcd 6x^2 4x", "divisor: x.");
    assert_prints("explain gcd x^2/2 4x --course us", "divisor: x.");
    let trace = serde_json::from_str(&printed_by(&format!("{line} --format json"))).unwrap();
    rootsheet::verify(&trace).unwrap();
}

#[test]
fn factors_over_the_complex_numbers_split_wherever_the_roots_are_exact() {
    let desk = Desk::new();
    for (polynomial, wanted) in [
        ("x^4+1", "(x − (√2 + i√2)/2)(x − (√2 − i√2)/2)"),
        ("x^3-2", "(x − ³√2)(x − ³√2 · (−1 + i√3)/2)"),
        ("x^3-x-1", "splits further"),
    ] {
        let sheet = format!(
            "course = \"us\"\n[[section]]\n[[section.problem]]\ntask = \"factor\"\nover = \"complex\"\npolynomial = \"{polynomial}\"\n"
        );
        desk.write("sheet.toml", sheet);
        // A product too wide for the table of answers has dots.
        let key = one_line(&desk.ok(&words("worksheet sheet.toml --key --detail answer")))
            .replace(") · (", ")(");
        assert_has(&key, wanted);
    }
    assert_prints("solve x^3-2 --over complex", "(x − ³√2)(");
    assert_prints("solve x^3-2 --over complex --course uk", "(x − ³√2)(");
}

#[test]
fn a_remainder_by_a_multiple_of_the_divisor_is_of_use() {
    let line = "explain remainder x-1 --given 'P mod (x^2-1)=x+5'";
    assert_prints(line, "R(x) = 6.");
    assert_prints(
        "explain remainder (x-1)(x-2) --given 'P mod (x^2-1)=x+5' --given P(2)=8",
        "R(x) = 2x + 4.",
    );
    assert_refused(
        &format!("{line} --given 'P mod (x^3+x^2-x-1)=6'"),
        "different remainders",
    );
    assert_refused(
        "explain remainder x-1 --given P(2)=3",
        "no factor in common",
    );
    let trace = serde_json::from_str(&printed_by(&format!("{line} --format json"))).unwrap();
    rootsheet::verify(&trace).unwrap();
}
