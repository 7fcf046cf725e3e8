//! Seeded properties of the exercises: an answer is planted, and must come back in a trace that
//! verifies and reads well.

use rootsheet::{
    Course, Detail, ExplainOptions, Format, Rational, Topic, Trace, explain, parse, solve, verify,
};
use serde_json::{Value, json};

use crate::course_properties::{assert_every_change_fails, numbers};
use crate::courses::COURSES;
use crate::documents::assert_well_written;
use crate::support::*;

/// A function of a number, and how it is typed.
type Named<Value> = (&'static str, fn(&Rational) -> Value);

const ROUNDS: usize = 60;

/// As a sum in x. `letters` stand for the coefficients at their places, from the highest degree.
fn sum(coefficients: &[Rational], letters: &[(usize, char)]) -> String {
    let term = |(place, value): (usize, &Rational)| {
        let letter = letters.iter().find(|(own, _)| *own == place);
        let coefficient = letter.map_or(format!("({value})"), |(_, letter)| letter.to_string());
        format!("{coefficient}*x^{}", coefficients.len() - 1 - place)
    };
    coefficients
        .iter()
        .enumerate()
        .map(term)
        .collect::<Vec<_>>()
        .join(" + ")
}

/// Works the exercise as one of the courses would, and checks the trace and the page.
#[track_caller]
fn worked(
    round: usize,
    topic: Topic,
    operands: &[&str],
    choose: impl FnOnce(&mut ExplainOptions),
) -> Value {
    let course = Course::load(COURSES[round % 4], None).unwrap();
    let mut options = ExplainOptions::default();
    options.working = course.solve_options();
    choose(&mut options);
    let trace = explain(topic, operands, &options)
        .unwrap_or_else(|error| panic!("{operands:?} {options:?}: {error}"));
    checked(round, &trace)
}

#[track_caller]
fn checked(round: usize, trace: &Trace) -> Value {
    verify(trace).unwrap_or_else(|error| panic!("{error}\n{}", trace.to_json()));
    let mut options = Course::load(COURSES[round % 4], None)
        .unwrap()
        .render_options();
    options.detail = Some(all::<Detail>()[round / 4 % 4]);
    let page = rendered(trace, Format::Text, &options);
    // A question repeats what was typed, with its (1)x^0.
    if trace.typed.is_none() && trace.topic != Some(Topic::Unknowns) {
        assert_well_written(&page);
    }
    as_json(trace)
}

fn monic(coefficients: &[Rational]) -> Vec<Rational> {
    coefficients
        .iter()
        .map(|term| term / &coefficients[0])
        .collect()
}

fn distinct_numbers(dice: &mut Dice, count: usize) -> Vec<Rational> {
    let mut last = dice.between(-5, -1);
    (0..count)
        .map(|_| {
            last += dice.between(1, 3);
            last.into()
        })
        .collect()
}

#[test]
fn a_planted_remainder_is_the_value() {
    let mut dice = Dice::new(1);
    for round in 0..ROUNDS {
        let (at, value) = (dice.roots(1, 1), Rational::from(dice.between(-3, 3)));
        let mut polynomial = times(&dice.polynomial(0, 4), &with_roots(&at));
        *polynomial.last_mut().unwrap() += &value;
        let trace = worked(round, Topic::Value, &[&as_list(&polynomial)], |options| {
            options.points = at
        });
        assert_eq!(rational(&trace["answer"]["value"]), value);
    }
}

#[test]
fn a_planted_multiplicity_comes_back() {
    let mut dice = Dice::new(2);
    for round in 0..ROUNDS {
        let (roots, at) = (dice.roots(1, 4), dice.roots(1, 1));
        let roots = [roots, vec![at[0].clone(); round % 4]].concat();
        let count = roots.iter().filter(|root| **root == at[0]).count();
        let product: String = roots.iter().map(|root| format!("(x - ({root}))")).collect();
        let text = if round % 3 == 0 {
            product
        } else {
            as_list(&with_roots(&roots))
        };
        let trace = worked(round, Topic::Multiplicity, &[&text], |options| {
            options.points = at
        });
        assert_eq!(trace["answer"]["value"], count.to_string(), "{text}");
    }
}

#[test]
fn a_polynomial_is_built_from_planted_roots_and_a_value() {
    let mut dice = Dice::new(3);
    for round in 0..ROUNDS {
        let roots = dice.roots(1, 3);
        let mut listed: Vec<String> = roots.iter().map(ToString::to_string).collect();
        let mut polynomial = times(&with_roots(&roots), &dice.polynomial(0, 0));
        if round % 2 == 0 {
            let (a, d) = (dice.between(-3, 3), [-4, -1, 2, 5][round / 2 % 4]);
            listed.push(format!("{a} - sqrt({d})"));
            polynomial = times(&polynomial, &[1, -2 * a, a * a - d].map(Rational::from));
        }
        let trace = worked(round, Topic::Build, &[], |options| {
            options.roots = Some(listed.join(", "));
            options.given = vec![format!("P(7) = {}", value_at(&polynomial, &7.into()))];
        });
        assert_eq!(
            rationals(&trace["answer"]["polynomial"]),
            polynomial,
            "{listed:?}"
        );
    }
}

#[test]
fn hidden_coefficients_come_back_unless_the_conditions_are_too_few_or_clash() {
    let mut dice = Dice::new(4);
    for round in 0..ROUNDS {
        let (polynomial, count) = (dice.polynomial(4, 5), 1 + round % 4);
        // Values at different points fix a run of the lowest coefficients.
        let letters: Vec<(usize, char)> = (polynomial.len() - count..)
            .zip("abcd".chars().take(count))
            .collect();
        let points = distinct_numbers(&mut dice, count + 1);
        let condition = |at: &Rational, error: i64| match round % 2 {
            0 => format!("P({at}) = {}", value_at(&polynomial, at) + error),
            _ => format!("P mod (x - ({at})) = {}", value_at(&polynomial, at) + error),
        };
        let given: Vec<String> = points[1..].iter().map(|at| condition(at, 0)).collect();
        let answer = |given: Vec<String>| {
            worked(
                round,
                Topic::Unknowns,
                &[&sum(&polynomial, &letters)],
                |options| options.given = given,
            )["answer"]
                .clone()
        };
        let planted: Value = letters
            .iter()
            .map(|&(place, letter)| (letter.to_string(), polynomial[place].to_string()))
            .collect();
        assert_eq!(answer(given.clone()), json!({"solutions": [planted]}));
        assert_eq!(
            answer([&given[..], &[condition(&points[0], 0)]].concat()),
            json!({"solutions": [planted]})
        );
        assert_eq!(
            answer([&given[..], &[condition(&points[0], 1)]].concat()),
            json!({"solutions": []})
        );
        if count > 1 {
            assert_eq!(
                answer(given[1..].to_vec()),
                json!({"infinitely_many": true})
            );
        }
    }
}

#[test]
fn an_identity_gives_the_planted_factor() {
    let mut dice = Dice::new(5);
    for round in 0..ROUNDS {
        let (known, hidden) = (dice.polynomial(1, 2), dice.polynomial(2, 2));
        let identity = format!(
            "({})(ax^2 + bx + c) = {}",
            sum(&known, &[]),
            sum(&times(&known, &hidden), &[])
        );
        let trace = worked(round, Topic::Unknowns, &[&identity], |_| {});
        assert_eq!(
            trace["answer"]["solutions"],
            json!([{"a": hidden[0], "b": hidden[1], "c": hidden[2]}]),
            "{identity}"
        );
    }
}

#[test]
fn a_planted_remainder_follows_from_its_values() {
    let mut dice = Dice::new(6);
    for round in 0..ROUNDS {
        let points = distinct_numbers(&mut dice, 1 + round % 4);
        let planted = if round % 7 == 0 {
            Vec::new()
        } else {
            dice.polynomial(0, points.len() as i64 - 1)
        };
        let given = points
            .iter()
            .map(|at| format!("P({at}) = {}", value_at(&planted, at)))
            .collect();
        let trace = worked(
            round,
            Topic::Remainder,
            &[&as_list(&with_roots(&points))],
            |options| options.given = given,
        );
        assert_eq!(rationals(&trace["answer"]["polynomial"]), planted);
    }
}

#[test]
fn a_symmetric_expression_has_its_value_at_the_planted_roots() {
    let mut dice = Dice::new(7);
    let forms: [Named<Rational>; 3] = [
        ("r^3", |root| root * root * root),
        ("1/(r - 7)", |root| Rational::from(1) / (root - 7)),
        ("(2r + 1)^2", |root| (root * 2 + 1) * (root * 2 + 1)),
    ];
    for round in 0..ROUNDS {
        let (roots, (form, value)) = (dice.roots(2, 4), forms[round % 3]);
        let terms: Vec<String> = "abcd"
            .chars()
            .take(roots.len())
            .map(|letter| form.replace('r', &letter.to_string()))
            .collect();
        let polynomial = as_list(&times(&with_roots(&roots), &dice.polynomial(0, 0)));
        let trace = worked(
            round,
            Topic::Symmetric,
            &[&polynomial, &terms.join(" + ")],
            |_| {},
        );
        assert_eq!(
            rational(&trace["answer"]["value"]),
            roots.iter().map(value).sum::<Rational>(),
            "{polynomial}"
        );
    }
}

#[test]
fn related_roots_give_the_hidden_coefficient_back() {
    let mut dice = Dice::new(8);
    for round in 0..ROUNDS {
        let [r, s] = [(); 2].map(|()| dice.polynomial(0, 0).remove(0));
        let (relation, roots) = match round % 5 {
            0 => ("arithmetic", [&r - &s, &r + &s, r]),
            1 => ("geometric", [&r / &s, &r * &s, r]),
            2 => ("opposite", [-&s, s, r]),
            3 => ("reciprocal", [Rational::from(1) / &s, s, r]),
            _ => ("double", [s.clone(), s, r]),
        };
        let (cubic, place) = (with_roots(&roots), 1 + round / 5 % 3);
        let text = sum(&cubic, &[(place, 'k')]);
        let answer = &worked(round, Topic::Related, &[&text], |options| {
            options.given = vec![relation.into()]
        })["answer"];
        assert!(
            answer["infinitely_many"] == true
                || items(&answer["solutions"]).contains(&json!({"k": cubic[place]})),
            "{text} {relation}: {answer}"
        );
    }
}

#[test]
fn a_planted_common_factor_is_the_gcd() {
    let mut dice = Dice::new(9);
    for round in 0..ROUNDS {
        let (common, others) = (dice.polynomial(0, 3), distinct_numbers(&mut dice, 3));
        let [f, g] =
            [&others[..1], &others[1..]].map(|roots| as_list(&times(&common, &with_roots(roots))));
        let trace = worked(round, Topic::Gcd, &[&f, &g], |options| {
            options.euclid = round % 3 == 0
        });
        assert_eq!(
            monic(&rationals(&trace["answer"]["polynomial"])),
            monic(&common),
            "{f} and {g}"
        );
    }
}

#[test]
fn halving_keeps_the_planted_root() {
    let mut dice = Dice::new(10);
    for round in 0..ROUNDS {
        let root = dice.roots(1, 1);
        let polynomial = as_list(&times(&with_roots(&root), &[1, 0, 2].map(Rational::from)));
        let trace = worked(round, Topic::SignChange, &[&polynomial], |options| {
            (options.points, options.terms) = (vec![(-8).into(), 8.into()], Some(1 + round % 5))
        });
        let ends = rationals(&trace["steps"][0]["interval"]);
        assert!(ends[0] <= root[0] && root[0] <= ends[1], "{polynomial}");
        assert!(
            &ends[1] - &ends[0] <= 16 >> (1 + round % 5).min(4),
            "{polynomial}"
        );
    }
}

#[test]
fn a_sketch_crosses_at_the_roots_of_odd_multiplicity() {
    let mut dice = Dice::new(11);
    for round in 0..ROUNDS {
        let mut roots = dice.roots(1, 3);
        roots.insert(0, roots[0].clone());
        let polynomial = times(&with_roots(&roots), &dice.polynomial(0, 0));
        let step = &worked(round, Topic::Sketch, &[&as_list(&polynomial)], |_| {})["steps"][0];
        assert_eq!(
            step["crosses"],
            roots
                .chunk_by(PartialEq::eq)
                .map(|run| run.len() % 2 == 1)
                .collect::<Value>()
        );
        assert_eq!(
            step["ends"],
            json!(
                [-99, 99].map(|far| if value_at(&polynomial, &far.into()) > 0 {
                    1
                } else {
                    -1
                })
            )
        );
    }
}

#[test]
fn an_inequality_holds_just_in_its_intervals() {
    let mut dice = Dice::new(12);
    let relations: [Named<bool>; 5] = [
        ("<", |value| *value < 0),
        ("<=", |value| *value <= 0),
        (">", |value| *value > 0),
        (">=", |value| *value >= 0),
        ("!=", |value| *value != 0),
    ];
    for round in 0..2 * ROUNDS {
        let never_zero = [
            dice.polynomial(0, 0),
            [1, 1, 1].map(Rational::from).to_vec(),
        ];
        let polynomial = times(
            &with_roots(&dice.roots(1 - round as i64 % 2, 4)),
            &never_zero[round % 2],
        );
        let (sign, holds) = relations[round % 5];
        let text = parse(&as_list(&polynomial))
            .unwrap()
            .to_string()
            .replace('=', sign);
        let options = Course::load(COURSES[round % 4], None)
            .unwrap()
            .solve_options();
        let trace = checked(round, &solve(&parse(&text).unwrap(), &options));
        // Twelfths meet every root, and a number between any two.
        for point in (-80..=80).map(|twelfths| Rational::from(twelfths) / 12) {
            let is_inside = |interval: &Value| {
                let passes = |end: &Value, closed: &Value, side: i64| {
                    end.is_null()
                        || (&point - rational(end)) * side > 0
                        || point == rational(end) && *closed == true
                };
                passes(&interval["from"], &interval["closed"][0], 1)
                    && passes(&interval["to"], &interval["closed"][1], -1)
            };
            assert_eq!(
                items(&trace["answer"]["intervals"]).iter().any(is_inside),
                holds(&value_at(&polynomial, &point)),
                "{text} at {point}"
            );
        }
    }
}

#[test]
fn a_given_pair_leaves_the_planted_roots() {
    let mut dice = Dice::new(13);
    for round in 0..ROUNDS {
        let (roots, a, d) = (
            dice.roots(0, 3),
            dice.between(-3, 3),
            [-25, -3, 2, 12][round / 4 % 4],
        );
        let polynomial = as_list(&times(
            &with_roots(&roots),
            &[1, -2 * a, a * a - d].map(Rational::from),
        ));
        let mut options = Course::load(COURSES[round % 4], None)
            .unwrap()
            .solve_options();
        options.more_given_roots =
            vec![rootsheet::Surd::parse(&format!("{a} + sqrt({d})")).unwrap()];
        let trace = checked(round, &solve(&parse(&polynomial).unwrap(), &options));
        assert_eq!(
            bare(&steps(&trace, "known_pair")[0]["division"]["remainder"]),
            "[]"
        );
        assert_eq!(
            real_result(&serde_json::from_value(trace).unwrap()),
            real_result(&solved(&polynomial))
        );
    }
}

#[test]
fn a_changed_number_in_any_exercise_fails_verify() {
    for line in [
        "explain value x^4-2x+9 --at 3",
        "explain value 2x^3-x+9 --at 1/2 --course uk",
        "explain multiplicity x^4-5x^3+6x^2+4x-8 --at 2",
        "explain sign-change x^3-x-1 --at 1,2",
        "explain gcd x^3-2x^2-3x 2x^2-18",
        "explain gcd x^3-2x^2-3x 2x^2-18 --euclid",
        "explain build --roots 2,2,1+i --given P(0)=16",
        "explain sketch x^3+x^2-5x+3",
        "explain unknowns 2x^3+ax^2+bx-6 --given P(-2)=0 --given P(1)=-6",
        "explain unknowns x^4+ax^2+b --given x^2+x+1|P",
        "explain unknowns x^3-k^2x+6 --given P(2)=-4",
        "explain unknowns (a-2)x^2+(a+b)x+c=5x^2-x",
        "explain remainder x^2+2x-3 --given P(1)=5 --given P(-3)=-7",
        "explain symmetric 2x^3-5x^2+x-3 1/a^2+1/b^2+1/c^2",
        "explain related x^3-9x^2+kx-15 --given arithmetic",
        "solve x^3+4>=x^2+4x",
        "solve x^4-4x^3+28x^2+4x-29 --given-root 2+5i",
    ] {
        let written = Desk::new().ok(&words(&format!("{line} --format json")));
        let json = &json_lines(&written)[0];
        let mut pointers = Vec::new();
        for part in ["steps", "answer"] {
            numbers(&json[part], format!("/{part}"), &mut pointers);
        }
        // The choices of an equation within are no working, and another interval may isolate a root too.
        pointers.retain(|path| {
            !["/options/", "/real_roots/"]
                .iter()
                .any(|part| path.contains(part))
        });
        // A value that goes into another equation may have the same outcome.
        pointers.retain(|path| {
            let step = path
                .strip_suffix("/from")
                .and_then(|step| json.pointer(step));
            step.is_none_or(|step| step["move"] != "substitute")
        });
        assert_every_change_fails(&serde_json::from_str(&written).unwrap(), &pointers);
    }
}
