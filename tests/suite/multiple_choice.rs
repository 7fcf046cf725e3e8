//! Multiple choice: every option is judged again from the problem alone, and guessing does not pay.

use std::collections::BTreeMap;

use rootsheet::{Rational, Trace, verify};
use serde_json::{Value, json};

use crate::courses::COURSES;
use crate::documents::assert_well_written;
use crate::support::*;

pub const WITH_OPTIONS: &str = "solve,roots,factor,finish,inequality,candidates,add,subtract,multiply,divide,synthetic,value,multiplicity,gcd,build,graph,unknowns,remainder,symmetric,related";

fn drawn(flags: &str) -> Vec<Value> {
    json_lines(&Desk::new().ok(&words(&format!("worksheet --format json {flags}"))))
}

fn rounded(value: &Rational) -> f64 {
    let [top, bottom] = [value.numerator(), value.denominator()]
        .map(|part| part.to_string().parse::<f64>().unwrap());
    top / bottom
}

fn approximately(surd: &Value) -> f64 {
    let [a, b, d] =
        ["rational", "coefficient", "radicand"].map(|part| rounded(&rational(&surd[part])));
    a + b * d.sqrt()
}

/// Horner's rule on a + b√d.
fn is_root(polynomial: &[Rational], surd: &Value) -> bool {
    let [a, b, d] = ["rational", "coefficient", "radicand"].map(|part| rational(&surd[part]));
    let step =
        |(p, q): (Rational, Rational), term| (&p * &a + &q * &b * &d + term, p * &b + q * &a);
    polynomial.iter().fold((0.into(), 0.into()), step) == (0.into(), 0.into())
}

fn root_count(trace: &Value) -> usize {
    let result = &trace["result"];
    let distinct = |factor: &Value| items(&factor["coefficients"]).len() - 1;
    match trace["options"]["over"].as_str() {
        _ if trace["options"]["rational_only"] == true => items(&result["rational_roots"]).len(),
        Some("real") => items(&result["real_roots"]).len(),
        _ => items(&result["factors"]).iter().map(distinct).sum(),
    }
}

fn is_solution_set(trace: &Value, set: &Value) -> bool {
    let polynomial = rationals(&trace["coefficients"]);
    let ends: Vec<f64> = items(&set["ends"]).iter().map(approximately).collect();
    let relation = trace["relation"].as_str().unwrap();
    (-900..=900)
        .map(|sixtieths| Rational::from(sixtieths) / 60)
        .all(|point| {
            let (value, at) = (value_at(&polynomial, &point), rounded(&point));
            let holds = if value == 0 {
                relation.ends_with("equal")
            } else {
                (value < 0) == relation.starts_with("less")
            };
            let column: usize = ends
                .iter()
                .map(|end| usize::from(*end < at + 1e-9) + usize::from(*end < at - 1e-9))
                .sum();
            set["holds"][column] == holds
        })
}

fn candidates(polynomial: &[Rational]) -> Vec<Rational> {
    let divisors = |term: &Rational| {
        (1..10_000)
            .filter(|&divisor| (term / divisor).denominator() == 1)
            .collect::<Vec<i64>>()
    };
    let (tops, bottoms) = (
        divisors(polynomial.last().unwrap()),
        divisors(&polynomial[0]),
    );
    let mut all: Vec<Rational> = tops
        .iter()
        .flat_map(|&top| {
            bottoms
                .iter()
                .flat_map(move |&bottom| [top, -top].map(|top| Rational::from(top) / bottom))
        })
        .collect();
    all.sort();
    all.dedup();
    all
}

/// Judged without `verify`. The answers that it takes from the trace have planted tests of their own.
fn is_right(trace: &Value, proposal: &Value) -> bool {
    let (f, answer) = (rationals(&trace["coefficients"]), &trace["answer"]);
    let at = |polynomial: &Value, x: &Rational| value_at(&rationals(polynomial), x);
    let everywhere = |holds: &dyn Fn(&Rational) -> bool| (20..40).all(|x| holds(&x.into()));
    let (f_at, g_at) = (
        |x: &Rational| value_at(&f, x),
        |x: &Rational| at(&trace["second"], x),
    );
    let (given, division) = (&proposal["polynomial"], &proposal["division"]);
    match trace["task"]["kind"].as_str().unwrap() {
        "solve" | "roots" | "finish" => {
            let roots = items(&proposal["roots"]);
            roots.len() == root_count(trace) && roots.iter().all(|root| is_root(&f, root))
        }
        "inequality" => is_solution_set(trace, &proposal["intervals"]),
        "candidates" => rationals(&proposal["candidates"]) == candidates(&f),
        "factor" | "graph" => multiplied_back(&proposal["factors"]) == f,
        "build" if trace["steps"][0]["condition"].is_object() => {
            multiplied_back(&proposal["factors"]) == f
        }
        "build" | "gcd" => {
            let (product, wanted) = (
                multiplied_back(&proposal["factors"]),
                rationals(&answer["polynomial"]),
            );
            times(&product, &wanted[..1]) == times(&wanted, &product[..1])
        }
        "add" => everywhere(&|x| at(given, x) == f_at(x) + g_at(x)),
        "subtract" => everywhere(&|x| at(given, x) == f_at(x) - g_at(x)),
        "multiply" => everywhere(&|x| at(given, x) == f_at(x) * g_at(x)),
        "divide" | "synthetic" => everywhere(&|x| {
            f_at(x) == g_at(x) * at(&division["quotient"], x) + at(&division["remainder"], x)
        }),
        "value" => rational(&proposal["number"]) == f_at(&rational(&trace["steps"][0]["at"])),
        "multiplicity" | "symmetric" => proposal["number"] == answer["value"],
        "remainder" => *given == answer["polynomial"],
        "unknowns" | "related" => proposal["values"] == answer["solutions"][0],
        other => panic!("{other} has no options"),
    }
}

#[test]
fn every_task_has_one_right_option_and_the_others_are_wrong() {
    let mut with_options: BTreeMap<String, usize> = BTreeMap::new();
    for (seed, level) in ["easy", "medium", "hard", "medium"].into_iter().enumerate() {
        let count = [5, 4, 4, 3][seed];
        let flags = format!(
            "--course {} --task {WITH_OPTIONS} --count 20 --level {level} --versions 4 --seed {seed} --choices {count}",
            COURSES[seed]
        );
        for trace in drawn(&flags)
            .iter()
            .filter(|trace| trace["task"]["choices"].is_array())
        {
            verify(&serde_json::from_value(trace.clone()).unwrap()).unwrap();
            let options = items(&trace["task"]["choices"]);
            assert_eq!(options.len(), count);
            for option in options {
                assert_eq!(
                    is_right(trace, &option["proposal"]),
                    option["slips"] == json!([]),
                    "{option} in {trace}"
                );
            }
            *with_options
                .entry(bare(&trace["task"]["kind"]))
                .or_default() += 1;
        }
        assert_well_written(&Desk::new().ok(&words(
            &format!("worksheet {flags} --versions 1").replace(" --versions 4", ""),
        )));
    }
    assert!(
        WITH_OPTIONS
            .split(',')
            .all(|task| with_options.get(task) >= Some(&12)),
        "{with_options:?}"
    );
}

/// What the one named mistake gives on a teacher's own problem, as the key prints it.
fn outcome(problem: &str, task: &str, mistake: &str) -> String {
    let desk = Desk::new();
    desk.write("own.txt", problem);
    let key = desk.ok(&words(&format!(
        "worksheet -i own.txt --course us --task {task} --choices 5 --versions 40 --seed 1 --key"
    )));
    let paragraphs = key.split("\n\n").map(one_line);
    let found = paragraphs
        .filter_map(|line| Some(line.strip_suffix(&format!(": {mistake}."))?[4..].to_owned()));
    found
        .last()
        .unwrap_or_else(|| panic!("no {mistake} in {key}"))
}

#[test]
fn a_wrong_option_is_what_its_mistake_gives() {
    let cubic = "2x^3 + 3x^2 - 9x";
    assert_eq!(
        outcome(cubic, "solve", "the zero −3 gets the wrong sign"),
        "x = 0, 3/2, 3"
    );
    assert_eq!(
        outcome(cubic, "solve", "p and q are swapped in p/q"),
        "x = −3, 0, 2/3"
    );
    assert_eq!(
        outcome(cubic, "solve", "the zero 0 is lost in dividing by x"),
        "x = −3, 3/2"
    );
    let division = "(x^3 - 7x + 8) : (x - 2)";
    assert_eq!(
        outcome(division, "synthetic", "x + a is taken for x − a"),
        "quotient x² − 2x − 3, remainder 14"
    );
    assert_eq!(
        outcome(
            division,
            "synthetic",
            "a missing power gets no 0 in the table"
        ),
        "quotient x − 5, remainder −2"
    );
    assert_eq!(
        outcome(
            "x^2 < x + 6",
            "inequality",
            "the end points are wrongly included"
        ),
        "[−2, 3]"
    );
}

#[test]
fn neither_place_nor_length_gives_the_right_option_away() {
    let flags = format!(
        "--course us --task {} --count 38 --versions 12 --seed 5 --choices 4",
        WITH_OPTIONS.replace(",graph", "")
    );
    let page = Desk::new().ok(&words(&format!("worksheet {flags} --space none")));
    let mut traces = drawn(&flags);
    traces.retain(|trace| trace["task"]["choices"].is_array());
    let page = page.replace('\u{a0}', " ");
    let problems: Vec<&str> = page.split("(A) ").skip(1).collect();
    assert_eq!(problems.len(), traces.len());
    // How often each way of guessing wins: by place, and the shortest and the longest.
    let mut wins = [0.0; 6];
    for (problem, trace) in problems.iter().zip(&traces) {
        let options = problem.replace("(C) ", "(B) ").replace("(D) ", "(B) ");
        let lengths: Vec<usize> = options
            .split("(B) ")
            .map(|option| {
                one_line(option.split("\n\n").next().unwrap())
                    .chars()
                    .count()
            })
            .collect();
        let right = items(&trace["task"]["choices"])
            .iter()
            .position(|option| option["slips"] == json!([]))
            .unwrap();
        wins[right] += 1.0;
        for (way, extreme) in [(4, lengths.iter().min()), (5, lengths.iter().max())] {
            if extreme == Some(&lengths[right]) {
                wins[way] += 1.0
                    / lengths
                        .iter()
                        .filter(|&length| Some(length) == extreme)
                        .count() as f64;
            }
        }
    }
    let shares = wins.map(|count| count / traces.len() as f64);
    assert!(
        shares.iter().all(|share| (0.15..0.33).contains(share)),
        "{shares:?}"
    );
}

#[test]
fn verify_refuses_no_right_option_and_two_equal_ones() {
    let trace = drawn("--task value --choices 3 --count 1 --seed 1").remove(0);
    let right = items(&trace["task"]["choices"])
        .iter()
        .position(|option| option["slips"] == json!([]))
        .unwrap();
    let refusal = |place: usize, proposal: Value| {
        let mut changed = trace.clone();
        changed["task"]["choices"][place]["proposal"] = proposal;
        verify(&serde_json::from_value::<Trace>(changed).unwrap())
            .unwrap_err()
            .message
    };
    assert_has(
        &refusal(right, json!({"number": "123456"})),
        "exactly when it is wrong",
    );
    assert_has(
        &refusal(
            (right + 1) % 3,
            trace["task"]["choices"][(right + 2) % 3]["proposal"].clone(),
        ),
        "equal in value",
    );
    assert_has(
        &refusal((right + 1) % 3, json!({"roots": []})),
        "another task",
    );
}

#[test]
fn the_key_starts_with_the_letters_and_moodle_marks_them() {
    let (desk, flags) = (
        Desk::new(),
        "--course us --task solve,sturm --count 3 --versions 2 --seed 1 --choices 4",
    );
    let letter = |trace: &Value| {
        let place = trace["task"]["choices"]
            .as_array()?
            .iter()
            .position(|option| option["slips"] == json!([]))?;
        Some(["A", "B", "C", "D"][place])
    };
    let letters: Vec<&str> = drawn(flags).iter().filter_map(letter).collect();
    let key = desk.run(&words(&format!("worksheet {flags} --key")));
    assert_has(&key.err, "these problems stay open: 3 (`sturm`)");
    let grid = key.out.split("Answers").next().unwrap();
    assert_has(
        grid,
        &format!(
            "1 │ {} {} 2 │ {} {}",
            letters[0], letters[1], letters[2], letters[3]
        ),
    );
    let bank = desk.ok(&words(&format!("worksheet {flags} --format moodle")));
    let marked: Vec<&str> = bank
        .split("MULTICHOICE:")
        .skip(1)
        .map(|cloze| &cloze.split_once('=').unwrap().1[..1])
        .collect();
    assert_eq!(marked, [letters[0], letters[2], letters[1], letters[3]]);
    desk.fails(&words("worksheet --choices 6"), 2, "3..=5");
}

#[test]
fn a_seed_gives_the_options_that_it_first_gave() {
    for case in cases("choices") {
        let options: Value = drawn(case["flags"].as_str().unwrap())
            .iter()
            .map(|trace| trace["task"]["choices"].clone())
            .collect();
        assert_eq!(options, case["choices"], "{}", case["flags"]);
    }
}
