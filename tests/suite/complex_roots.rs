//! `--over complex`: against PARI/GP, on planted roots, and on roots that lie exactly on a half.

use rootsheet::trace::Field;
use rootsheet::{Detail, Format, SolveOptions, Trace, parse, solve, verify};
use serde_json::{Value, json};

use crate::course_properties::assert_every_change_fails;
use crate::support::*;

fn over_complex(polynomial: &str, digits: usize) -> Trace {
    let mut options = SolveOptions::default();
    (options.over, options.digits) = (Some(Field::Complex), digits);
    let trace = solve(&parse(polynomial).unwrap(), &options);
    verify(&trace).unwrap_or_else(|error| panic!("{polynomial}: {error}"));
    trace
}

/// Each root as `re im multiplicity`.
fn non_real(polynomial: &str, digits: usize) -> Vec<String> {
    let trace = as_json(&over_complex(polynomial, digits));
    let written = |root: &Value| {
        ["re", "im", "multiplicity"]
            .map(|part| bare(&root[part]))
            .join(" ")
    };
    items(&trace["result"]["complex_roots"])
        .iter()
        .map(written)
        .collect()
}

#[test]
fn both_conjugates_are_listed_with_their_multiplicity() {
    assert_eq!(
        non_real("(x^3 - 2x - 5)(x^2 + x + 1)^2(x - 3)", 4),
        [
            "-1.0473 -1.1359 1",
            "-1.0473 1.1359 1",
            "-0.5000 -0.8660 2",
            "-0.5000 0.8660 2"
        ]
    );
    assert_eq!(non_real("x^3 - 3x + 1", 4), [""; 0]);
    assert!(
        as_json(&solved("x^2 + 1"))["result"]
            .get("complex_roots")
            .is_none()
    );
}

#[test]
fn a_part_that_is_exactly_a_half_goes_away_from_zero() {
    // The roots are −1/8 ± i(√5 ± 1)/2, and then ±√2 ± i/4.
    assert_eq!(
        non_real("(x + 1/8)^4 + 3(x + 1/8)^2 + 1", 2),
        [
            "-0.13 -1.62 1",
            "-0.13 -0.62 1",
            "-0.13 0.62 1",
            "-0.13 1.62 1"
        ]
    );
    assert_eq!(
        non_real("(x^2 - 33/16)^2 + x^2/4", 1),
        ["-1.4 -0.3 1", "-1.4 0.3 1", "1.4 -0.3 1", "1.4 0.3 1"]
    );
    // These miss the half by about 10⁻³¹, one pair on each side.
    assert_eq!(
        non_real("(x - 1/2)^4 + 3(x - 1/2)^2 + 1 + (x - 1/2)/10^30", 0),
        ["0 -1 1", "0 1 1", "1 -2 1", "1 2 1"]
    );
}

#[test]
#[ignore = "needs PARI/GP"]
fn the_roots_are_those_of_polroots() {
    let wilkinson: String = (1..=20).map(|root| format!("(x-{root})*")).collect();
    let mut polynomials = vec![
        format!("{wilkinson}1 - x^19/2^23"),
        "(x^2+1)^12 + x/10^60".into(),
        "(x^2+x+1)^2*(x^2+x+1+1/10^40) + 1/10^130".into(),
        "x^30 + (1000*x-1)^2".into(),
        "x^6 + 10^300*x^4 + x + 1".into(),
        "x^100 + x + 1".into(),
    ];
    let mut random = Dice::new(15);
    for _ in 0..40 {
        let terms: Vec<String> = random
            .polynomial(3, 14)
            .iter()
            .rev()
            .enumerate()
            .map(|(power, term)| format!("({term})*x^{power}"))
            .collect();
        polynomials.push(terms.join("+"));
    }
    let desk = Desk::new();
    for (polynomial, digits) in polynomials.iter().zip([10, 30, 3].into_iter().cycle()) {
        desk.write("roots.gp", format!(
            "default(realprecision, 600); r = select(z -> abs(imag(z)) > 1e-250, polroots({polynomial}));\n\
             near(t) = sign(t) * floor(abs(t) * 10^{digits} + 1/2 + 1e-250);\n\
             print(vecsort([[near(real(z)), near(imag(z))] | z <- r])); quit"
        ));
        let theirs = desk.tool("gp", &["-q", "-s", "200000000", "roots.gp"]);
        let mut ours = Vec::new();
        for root in non_real(polynomial, digits) {
            let parts: Vec<Value> = root.replace('.', "").split(' ').map(Value::from).collect();
            let pair = format!("[{}, {}]", rational(&parts[0]), rational(&parts[1]));
            ours.extend(vec![pair; bare(&parts[2]).parse().unwrap()]);
        }
        assert_eq!(
            format!("[{}]", ours.join(", ")),
            theirs.trim(),
            "{polynomial}"
        );
    }
}

#[test]
fn a_changed_number_or_a_root_given_twice_fails_verify() {
    let trace = over_complex("(x^5 - x + 1)(x^2 + 2)", 3);
    let json = as_json(&trace);
    let last = format!("/steps/{}/roots", items(&json["steps"]).len() - 1);
    assert_every_change_fails(&trace, &[last.clone(), "/result/complex_roots".into()]);
    let roots = json.pointer(&last).unwrap();
    for (changed, refusal) in [
        (json!([roots[0], roots[0]]), "overlap"),
        (json!([roots[0]]), "number of roots"),
    ] {
        let mut json = json.clone();
        *json.pointer_mut(&last).unwrap() = changed;
        assert_has(
            &verify(&serde_json::from_value(json).unwrap())
                .unwrap_err()
                .message,
            refusal,
        );
    }
}

#[test]
fn past_the_allowance_the_report_says_so() {
    let trace = over_complex("x^400 + x + 1", 1000);
    assert!(trace.result.as_ref().unwrap().complex_roots.is_none());
    let page = one_line(&rendered(
        &trace,
        Format::Text,
        &worded("en", Detail::Brief),
    ));
    assert_has(
        &page,
        "Separating the non-real roots would pass the limit on work",
    );
}

#[test]
fn the_answer_gives_every_root_and_the_report_draws_them() {
    let desk = Desk::new();
    let page = one_line(&desk.ok(&words("solve x^3-2x-5 --over complex --digits 4")));
    assert_has(&page, "Non-real roots, rounded: −1.0473 ± 1.1359i.");
    let page = one_line(&desk.ok(&words("solve x^3-2x-5 --course us")));
    assert_has(
        &page,
        "x ≈ 2.095, x ≈ −1.047 − 1.136i, x ≈ −1.047 + 1.136i.",
    );
    let page = desk.ok(&words("solve x^3-2x-5 --over complex --format html"));
    assert_has(&page, "The roots in the complex plane");
}
