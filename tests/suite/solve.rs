use rootsheet::trace::{BoundRule, Divisor, Exclude, Method};
use rootsheet::{Rational, SolveOptions, parse, solve, verify};
use serde_json::{Value, json};

use crate::support::*;

fn with(text: &str, change: impl FnOnce(&mut SolveOptions)) -> Value {
    let mut options = SolveOptions::default();
    change(&mut options);
    let trace = solve(&parse(text).unwrap(), &options);
    verify(&trace).unwrap_or_else(|error| panic!("{text} {options:?}: {error}"));
    as_json(&trace)
}

fn trial_rows(trace: &Value) -> Vec<String> {
    let rows = steps(trace, "trials")
        .into_iter()
        .flat_map(|step| items(&step["rows"]));
    rows.map(|row| {
        format!(
            "{} {} {}",
            bare(&row["candidate"]),
            bare(&row["cells"]),
            bare(&row["verdict"])
        )
    })
    .collect()
}

fn sorted(mut values: Vec<Rational>) -> Vec<Rational> {
    values.sort();
    values
}

#[test]
fn the_worked_example_cell_by_cell() {
    let trace = with(QUARTIC, |_| {});
    let rows = |side: &str| {
        items(&steps(&trace, "bounds")[0][side]["rows"])
            .iter()
            .map(|row| bare(&row["cells"]))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        rows("upper"),
        ["[6,-1]", "[6,5,-27]", "[6,11,-4]", "[6,17,31,132,540]"]
    );
    assert_eq!(
        rows("lower"),
        ["[6,13,-24]", "[6,19,1,-6]", "[6,25,38,106,330]"]
    );
    let failing_at = |test: usize| {
        let failed = items(&steps(&trace, "exclusion")[0]["rows"])
            .iter()
            .filter(|row| row["passes"] == false && items(&row["divisors"]).len() == test);
        as_list(&sorted(
            failed.map(|row| rational(&row["candidate"])).collect(),
        ))
    };
    assert_eq!(
        [failing_at(1), failing_at(2)],
        ["-3/2; -4/3; -2/3; -1/3; -1/6; 1/6; 1", "-1; 1/2; 4/3; 2"]
    );
    let expected = [
        "3 [6,11,-4,-4] root",
        "3 [] skip_constant",
        "-2 [6,-1,-2] root",
        "-2 [0,-1] mismatch",
        "1/3 [7,2] mismatch",
        "2/3 [2,1] root",
        "2/3 [] skip_constant",
        "3/2 [] skip_constant",
        "-1/2 [1] root",
    ];
    assert_eq!(trial_rows(&trace), expected);
}

#[test]
fn the_worked_example_with_monic_divisors_cell_by_cell() {
    let trace = with(QUARTIC, |options| {
        (options.exclude, options.divisor) = (Exclude::Fractions, Some(Divisor::Monic))
    });
    let worked: Vec<String> = trial_rows(&trace)
        .into_iter()
        .filter(|row| !row.contains("skip"))
        .collect();
    let expected = [
        "1 [24,17,-20,-12] mismatch",
        "2 [11,15,-7,-6] mismatch",
        "3 [6,11,-4,-4] root",
        "-1 [11,0,-4] mismatch",
        "-2 [6,-1,-2] root",
        "-2 [0,-1] mismatch",
        "1/3 [21,6] mismatch",
        "2/3 [6,3] root",
        "3/2 [-2] mismatch",
        "-1/2 [6] root",
    ];
    assert_eq!(worked, expected);
    let kinds: Vec<&Value> = items(&trace["steps"])
        .iter()
        .map(|step| &step["kind"])
        .collect();
    assert_eq!(
        kinds,
        [
            "normalise",
            "candidates",
            "bounds",
            "trials",
            "exclusion",
            "trials"
        ]
    );
}

#[test]
fn ruffini_rows_end_in_the_remainder() {
    let rows = trial_rows(&with(QUARTIC, |options| options.method = Method::Ruffini));
    assert_eq!(
        [&rows[0], &rows[3], &rows[4]],
        [
            "3 [6,11,-4,-4,0] root",
            "-2 [6,-13,24] remainder",
            "1/3 [6,1,-5/3] remainder"
        ]
    );
}

#[test]
fn the_textbook_equations_have_the_known_bounds_candidates_and_survivors() {
    for case in cases("worked") {
        let trace = with(&typed(&case), |_| {});
        let (bounds, exclusion) = (steps(&trace, "bounds")[0], steps(&trace, "exclusion")[0]);
        assert_eq!(
            vec![
                -rational(&bounds["lower"]["value"]),
                rational(&bounds["upper"]["value"])
            ],
            rationals(&case["bounds"])
        );
        assert_eq!(
            steps(&trace, "candidates")[0]["count"],
            case["candidate_count"]
        );
        assert_eq!(
            sorted(
                [
                    rationals(&bounds["integers"]),
                    rationals(&bounds["fractions"])
                ]
                .concat()
            ),
            rationals(&case["within_bounds"])
        );
        assert_eq!(exclusion["points"], case["test_points"]);
        let survivors = items(&exclusion["rows"])
            .iter()
            .filter(|row| row["passes"] == true)
            .map(|row| rational(&row["candidate"]));
        assert_eq!(sorted(survivors.collect()), rationals(&case["pass_newton"]));
    }
}

#[test]
fn every_reference_case_has_the_known_roots_and_factors() {
    for case in ["worked", "historical", "hard"].into_iter().flat_map(cases) {
        let result = &with(&typed(&case), |_| {})["result"];
        for field in ["rational_roots", "constant", "factors"] {
            assert_eq!(result[field], case[field], "{field} of {}", typed(&case));
        }
        assert_eq!(
            json!([result["fully_factored"], items(&result["real_roots"]).len()]),
            json!([true, case["distinct_real_roots"]]),
            "{}",
            typed(&case)
        );
    }
}

#[test]
fn no_combination_of_flags_loses_a_planted_root() {
    let mut dice = Dice::new(2);
    for round in 0..16 {
        let roots = dice.roots(1, 5);
        let no_roots = [&[1][..], &[1, 0, -2], &[2, 1, 3], &[1, 0, 1, 1]][round % 4]
            .iter()
            .map(|&term| Rational::from(term * -3) / 2)
            .collect::<Vec<_>>();
        let coefficients = times(&with_roots(&roots), &no_roots);
        let planted: Vec<Value> = roots
            .chunk_by(PartialEq::eq)
            .map(|run| json!({"value": run[0], "multiplicity": run.len()}))
            .collect();
        for (bounds, exclude) in all::<BoundRule>().into_iter().flat_map(|rule| {
            all::<Exclude>()
                .into_iter()
                .map(move |exclude| (rule, exclude))
        }) {
            for flags in 0..16 {
                let trace = with(&as_list(&coefficients), |options| {
                    (
                        options.bounds,
                        options.exclude,
                        options.method,
                        options.divisor,
                    ) = (
                        bounds,
                        exclude,
                        all::<Method>()[flags & 1],
                        Some(all::<Divisor>()[flags >> 1 & 1]),
                    );
                    (options.rational_only, options.stop_at_quadratic) =
                        (flags & 4 > 0, flags & 8 > 0);
                    options.given_root = (round % 5 == 4).then(|| &roots[0] + (round % 2) as i64);
                });
                assert_eq!(
                    items(&trace["result"]["rational_roots"]),
                    planted,
                    "{trace}"
                );
                assert_eq!(multiplied_back(&trace["result"]), coefficients, "{trace}");
            }
        }
    }
}

#[test]
fn the_result_has_the_documented_form() {
    let trace = with("4x^3 - 2x^2 - 8x + 4", |_| {});
    assert_eq!(
        json!([
            trace["schema"],
            trace["variable"],
            trace["coefficients"],
            trace["result"]["constant"]
        ]),
        json!([1, "x", ["4", "-2", "-8", "4"], "2"])
    );
    assert_eq!(
        trace["result"]["real_roots"][0],
        json!({"interval": ["-2", "-1"], "decimal": "-1.4142135624", "multiplicity": 1})
    );
    assert_eq!(
        trace["result"]["real_roots"][1]["interval"],
        json!(["1/2", "1/2"])
    );
    let rational_only = &with("x^4 + 3x - 2", |options| options.rational_only = true)["result"];
    assert_eq!(
        json!([
            rational_only["fully_factored"],
            rational_only.get("real_roots")
        ]),
        json!([false, null])
    );
}

#[test]
fn decimals_are_correctly_rounded_at_any_length() {
    let decimals = |text, digits| {
        items(&with(text, |options| options.digits = digits)["result"]["real_roots"])
            .iter()
            .map(|root| bare(&root["decimal"]))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        decimals("x^2 - 2", 50)[1],
        "1.41421356237309504880168872420969807856967187537695"
    );
    assert_eq!(decimals("(x^2 - 3)(2x - 1)", 0), ["-2", "1", "2"]);
    assert_eq!(decimals("10^30 x^2 - 2", 3), ["0.000", "0.000"]);
    // The root lies 10^-5841 below the integer.
    assert_eq!(
        decimals("x^60 - 10^99 x^59 + 1", 2)[1],
        format!("1{}.00", "0".repeat(99))
    );
}

#[test]
fn irreducibility_has_the_simplest_reason() {
    let reason =
        |text| bare(&steps(&with(text, |_| {}), "factorisation")[0]["factors"][0]["reason"]);
    assert_eq!(reason("x^3 - x - 1"), "{by:low_degree}");
    assert_eq!(reason("x^5 - 4x + 2"), "{by:eisenstein,prime:2,shift:0}");
    assert_eq!(reason("x^4 + 1"), "{by:eisenstein,prime:2,shift:1}");
    assert_eq!(
        reason("x^4 - x - 1"),
        "{by:degrees,patterns:[{degrees:[4],prime:2}]}"
    );
    assert_eq!(reason("x^4 - 10x^2 + 1"), "{by:recombination}");
    assert_eq!(reason("x^11 - 1"), "{by:cyclotomic,order:11}");
}

#[test]
fn hopeless_divisors_give_way_to_lifting_and_a_division_row() {
    for (text, reason, root) in [
        (
            "(x - 10^30 - 57)(x^2 + 1)",
            "constant_unfactored",
            "1000000000000000000000000000057",
        ),
        (
            "((10^30 + 57)x - 1)(x^2 + 1)",
            "leader_unfactored",
            "1/1000000000000000000000000000057",
        ),
        (
            "(x - 2)(963761198400x^2 + x + 963761198400)",
            "too_many",
            "2",
        ),
    ] {
        let trace = with(text, |_| {});
        assert_eq!(steps(&trace, "skip")[0]["reason"], reason);
        assert!(
            trial_rows(&trace)
                .iter()
                .any(|row| row.starts_with(&format!("{root} [")) && row.ends_with(" root")),
            "{trace}"
        );
    }
}

#[test]
fn leftover_factors_of_a_special_form_get_exact_roots() {
    for (text, kind) in [
        ("(x - 1)(x^3 - 2)", "binomial"),
        ("x^4 - 10x^2 + 1", "trinomial"),
        ("x^4 + x^3 - 3x^2 + x + 1", "reciprocal"),
    ] {
        assert_eq!(steps(&with(text, |_| {}), kind).len(), 1, "{text}");
    }
}

#[test]
fn roots_too_close_to_separate_are_said_to_be_left_out() {
    let trace = solved("(x^20 - 10^499 x^19 + 1)(x^20 - 10^499 x^19 + 2)");
    let result = trace.result.as_ref().unwrap();
    assert!(result.fully_factored && result.real_roots.is_none());
    assert_has(
        &rendered(
            &trace,
            rootsheet::Format::Text,
            &worded("en", rootsheet::Detail::Answer),
        ),
        "would pass the limit on work",
    );
}

#[test]
#[ignore = "needs PARI/GP and Python"]
fn pari_finds_no_difference() {
    let script = project("scripts/compare_pari.py");
    assert_has(
        &Desk::new().tool(
            "python3",
            &[
                "-B",
                script.to_str().unwrap(),
                "--binary",
                BINARY,
                "--count",
                "400",
            ],
        ),
        "400 polynomials compared with PARI/GP, 0 differences",
    );
}
