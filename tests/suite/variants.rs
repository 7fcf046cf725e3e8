//! The variants of the classical methods, each against the plain method.

use rootsheet::Rational;
use serde_json::{Value, json};

use crate::course_properties::assert_every_change_fails;
use crate::documents::assert_well_written;
use crate::support::*;

/// The one step of a trace that verifies.
fn step_of(arguments: &[&str]) -> Value {
    let written = Desk::new().ok(&[&["explain", "--format", "json"], arguments].concat());
    rootsheet::verify(&serde_json::from_str(&written).unwrap())
        .unwrap_or_else(|error| panic!("{arguments:?}: {error}"));
    json_lines(&written)[0]["steps"][0].clone()
}

fn assert_guarded_and_readable(line: &str, part: &str) {
    let desk = Desk::new();
    let trace =
        serde_json::from_str(&desk.ok(&words(&format!("explain {line} --format json")))).unwrap();
    assert_every_change_fails(&trace, &[format!("/steps/0/{part}")]);
    for language in LANGUAGES {
        assert_well_written(&desk.ok(&words(&format!("explain {line} --lang {language}"))));
    }
}

#[test]
fn sturms_shortcuts_shorten_the_chain_and_find_the_same_roots() {
    let step = step_of(&["sturm", "3x^4-12x^3+6x^2-36x+241", "--shortcuts"]);
    assert_eq!(bare(&step["dropped"]), "[1,0,1]");
    assert_eq!(
        bare(&step["table"]["chain"]),
        "[[3,-12,6,-36,241],[1,-3],[-1]]"
    );
    let step = step_of(&["sturm", "x^4+2x^2+x-1", "--shortcuts"]);
    assert_eq!(bare(&step["table"]["chain"][2]), "[-4,-3,4]");
    let mut dice = Dice::new(8);
    let mut shortened = 0;
    for _ in 0..40 {
        let polynomial = as_list(&dice.polynomial(3, 7));
        let [plain, short] = [&[][..], &["--shortcuts"]]
            .map(|flags| step_of(&[&["sturm", &polynomial], flags].concat()));
        assert_eq!(plain["roots"], short["roots"]);
        shortened += usize::from(plain["table"]["chain"] != short["table"]["chain"]);
    }
    assert!(shortened >= 5, "{shortened}");
    assert_guarded_and_readable("sturm 3x^4-12x^3+6x^2-36x+241 --shortcuts", "dropped");
}

#[test]
fn a_branch_that_holds_no_root_is_shown() {
    // Fourier's example has its pair of non-real roots between 2 and 3.
    let line = "continued-fraction x^5-3x^4-24x^3+95x^2-46x-101";
    let branch = &step_of(&words(line))["empty_branches"][0];
    assert_eq!(
        [&branch["quotients"][0], &branch["lost"]],
        [&json!("2"), &json!(2)]
    );
    assert_guarded_and_readable(line, "empty_branches");
    // 1/2 ± i/100 looks real for a while, and there is no real root at all.
    let step = step_of(&["continued-fraction", "(x - 1/2)^2 + 1/10000"]);
    assert!(items(&step["roots"]).is_empty());
    assert!(items(&step["empty_branches"][0]["quotients"]).len() > 1);
    let mut dice = Dice::new(4);
    for _ in 0..30 {
        let polynomial = as_list(&times(
            &dice.polynomial(2, 6),
            &[1.into(), 0.into(), (-7).into()],
        ));
        let step = step_of(&["continued-fraction", &polynomial]);
        let branches = step["empty_branches"]
            .as_array()
            .cloned()
            .unwrap_or_default();
        let lost: u64 = branches
            .iter()
            .map(|branch| branch["lost"].as_u64().unwrap())
            .sum();
        assert!(
            lost as usize + items(&step["roots"]).len() < items(&step["polynomial"]).len(),
            "{step}"
        );
    }
}

#[test]
fn euler_bezout_and_labatie_reach_the_worked_final_equation() {
    let system = "eliminate x^2-(2y+5)x+y^2+5y+6 x^2-4xy+4y^2-1 --elimination";
    for method in ["euler", "bezout", "labatie"] {
        let line = format!("{system} {method}");
        let page = one_line(&Desk::new().ok(&words(&format!("explain {line}"))));
        assert_has(&page, "(3, 1), (5, 2), (5, 3) and (7, 4)");
        assert!(
            page.contains("y⁴ − 10y³ + 35y² − 50y + 24")
                || page.contains("−y⁴ + 10y³ − 35y² + 50y − 24"),
            "{page}"
        );
        assert_guarded_and_readable(&line, "variant");
    }
    Desk::new().fails(
        &words("explain eliminate x^2-y x-y --elimination bezout"),
        2,
        "of one degree",
    );
    Desk::new().fails(
        &words("explain eliminate y(x-1) x-y --elimination labatie"),
        2,
        "second unknown alone",
    );
}

/// Labatie's theorem: a rational value is a root of the final equation exactly when it has a solution.
#[test]
fn labatie_keeps_every_solution_and_no_extraneous_value() {
    let mut dice = Dice::new(6);
    let mut extraneous = 0;
    for round in 0..40 {
        let mut term = || format!("({}y{:+})", dice.between(1, 3), dice.between(-2, 2));
        // Both leading coefficients vanish at y = 1 in half of the rounds, and (2, 3) is a solution.
        let first = format!("(y-1)(x-2)^3 + {}(x-2) + y - 3", term());
        let second = format!("(y-{})(x-2)^2 + {}(x-2) + 2(y-3)", round % 2, term());
        let step = step_of(&["eliminate", &first, &second, "--elimination", "labatie"]);
        let vanishes = |division: &Value, at: &Rational| {
            let order = |mut polynomial: Vec<Rational>| {
                let mut count = 0;
                while value_at(&polynomial, at) == 0 {
                    let degree = polynomial.len() as i64 - 1;
                    polynomial = polynomial
                        .iter()
                        .zip((1..=degree).rev())
                        .map(|(term, power)| term * power)
                        .collect();
                    count += 1;
                }
                count
            };
            order(rationals(&division["factor"])) > order(rationals(&division["extraneous"]))
        };
        assert!(
            items(&step["solutions"])
                .iter()
                .any(|solution| solution["value"] == "3")
        );
        for solution in items(&step["solutions"]) {
            let is_root = items(&step["variant"]["labatie"])
                .iter()
                .any(|division| vanishes(division, &rational(&solution["value"])));
            assert_eq!(
                is_root,
                items(&solution["gcd"]).len() > 1,
                "{first}, {second}: {solution}"
            );
            extraneous += usize::from(!is_root);
        }
    }
    assert!(extraneous > 5, "{extraneous}");
}
