//! Seeded properties of the school route, for every course: the classical method's result, a trace
//! that verifies, and a page that is well written.

use rootsheet::trace::Field;
use rootsheet::{Course, Detail, Format, Rational, SolveOptions, Trace, parse, solve, verify};
use serde_json::Value;

use crate::courses::COURSES;
use crate::documents::assert_well_written;
use crate::support::*;

/// A factor of one of the shapes that the route knows.
fn factor(dice: &mut Dice) -> String {
    let (a, m) = (dice.between(1, 3), dice.between(1, 3));
    let [b, c] = [(); 2].map(|()| dice.between(-6, 6));
    match dice.between(0, 7) {
        0 | 1 => format!("({a}x + ({b}))"),
        2 => format!("({a}x^2 + ({b})x + ({c}))"),
        3 => format!("({a}x^{m} + ({b}))^{}", dice.between(1, 2)),
        4 => format!(
            "({}x^{} - ({b})^{m})",
            a.pow(m as u32),
            m * dice.between(1, 2)
        ),
        5 => format!("(x^{} + ({b})x^{m} + ({c}))", 2 * m),
        6 => format!("(x^3 + ({b})x + ({c}))"),
        _ => format!("(x/{a} - {m})"),
    }
}

/// Typed as a product, with terms on both sides, or expanded.
fn equation(dice: &mut Dice) -> String {
    let product: String = (0..dice.between(1, 3)).map(|_| factor(dice)).collect();
    match dice.between(0, 4) {
        0 => product,
        1 => format!("{product} + 2x = 2x"),
        _ => parse(&product).unwrap().to_string(),
    }
}

fn varied(course: &Course, dice: &mut Dice) -> SolveOptions {
    let mut options = course.solve_options();
    let school = options.school.as_mut().unwrap();
    match dice.between(0, 7) {
        0 => school.no_shortcuts = true,
        1 => school.factoring = true,
        2 => options.over = Some(all::<Field>()[dice.between(0, 2) as usize]),
        3 => options.given_root = Some(dice.between(-2, 2).into()),
        _ => {}
    }
    options
}

#[test]
fn every_course_finds_what_the_classical_method_finds() {
    let mut dice = Dice::new(1);
    for name in COURSES {
        let course = Course::load(name, None).unwrap();
        for round in 0..150 {
            let text = equation(&mut dice);
            let trace = solve(&parse(&text).unwrap(), &varied(&course, &mut dice));
            assert_eq!(
                real_result(&trace),
                real_result(&solved(&text)),
                "{name}: {text}"
            );
            verify(&trace).unwrap_or_else(|error| panic!("{name}: {text}: {error}"));
            let mut options = course.render_options();
            options.detail = Some(all::<Detail>()[round % 4]);
            let page = rendered(&trace, Format::Text, &options);
            // The question repeats what was typed, with its 1x and its (−4).
            assert_well_written(if trace.typed.is_some() {
                page.splitn(4, "\n\n").last().unwrap()
            } else {
                &page
            });
        }
    }
}

/// The JSON pointers to the numbers in a value.
pub fn numbers(value: &Value, path: String, found: &mut Vec<String>) {
    match value {
        Value::Array(list) => list
            .iter()
            .enumerate()
            .for_each(|(index, item)| numbers(item, format!("{path}/{index}"), found)),
        Value::Object(fields) => fields
            .iter()
            .for_each(|(key, item)| numbers(item, format!("{path}/{key}"), found)),
        Value::Number(_) => found.push(path),
        Value::String(text) if Rational::parse(text).is_some() => found.push(path),
        _ => {}
    }
}

/// Adds 1 to each number under the pointers in turn.
#[track_caller]
pub fn assert_every_change_fails(trace: &Trace, pointers: &[String]) {
    let json = as_json(trace);
    let mut paths = Vec::new();
    for pointer in pointers {
        numbers(
            &json.pointer(pointer).cloned().unwrap_or_default(),
            pointer.clone(),
            &mut paths,
        );
    }
    assert!(!paths.is_empty());
    for path in paths {
        let mut changed = json.clone();
        let number = changed.pointer_mut(&path).unwrap();
        *number = match number.as_i64() {
            Some(count) => (count + 1).into(),
            None => (rational(number) + 1).to_string().into(),
        };
        let is_refused =
            serde_json::from_value::<Trace>(changed).map_or(true, |trace| verify(&trace).is_err());
        assert!(is_refused, "{path} can be changed in {json}");
    }
}

#[test]
fn a_changed_number_in_any_step_of_the_route_fails_verify() {
    let equations = [
        "2x^4 - 3x^3 - 11x^2 + 6x",
        "x^2(x - 5)^3(3x^2 + 1)",
        "x(x - 2) = 8",
        "8x^3 + 27",
        "x^3 + 2x^2 - 9x - 18",
        "x^4 - 5x^2 + 6",
        "x^6 - 7x^3 - 8",
        "x^4 + x^3 - 3x^2 - 2x + 2",
        "2x^4 + x^3 - 6x^2 - x + 1",
    ];
    for (name, given) in [("us", None), ("uk", None), ("br", Some(-2))] {
        let mut options = Course::load(name, None).unwrap().solve_options();
        options.given_root = given.map(Rational::from);
        for text in equations {
            let trace = solve(&parse(text).unwrap(), &options);
            // The steps after the route are the classical method's, and have their own test.
            let is_on_route = |step: &&rootsheet::trace::Step| {
                !["squarefree", "factorisation", "quadratic", "real_roots"].contains(&step.kind())
            };
            let steps = 0..trace.steps.iter().take_while(is_on_route).count();
            let pointers: Vec<String> = steps
                .map(|index| format!("/steps/{index}"))
                .chain(["/typed".into()])
                .collect();
            assert_every_change_fails(&trace, &pointers);
        }
    }
}
