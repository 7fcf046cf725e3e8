use rootsheet::trace::{json_schema, read_traces};
use rootsheet::{Detail, Format, Integer, Rational, Trace, verify};
use serde_json::{Value, json};

use crate::support::*;

/// How many times each trace is changed at random.
const ROUNDS: usize = 100;

fn solved_traces() -> Vec<Value> {
    let desk = Desk::new();
    let lines = [
        "6x^4-7x^3-37x^2+8x+12",
        "6x^4-7x^3-37x^2+8x+12 --method ruffini --exclude fractions --bounds newton",
        "2x^3-3x^2-8x+12 --method ruffini --divisor integer --bounds bret --stop-at-quadratic",
        "3x^5-2x^4+9x^2-12x+4 --divisor monic --bounds lagrange",
        "x^2(x-1)^2(x^2-2)^2(x^3-x-1)/2 --bounds maclaurin --digits 3",
        "(x^4+3x-2)(x^4+1) --bounds none --exclude none",
        "(x^4-x-1)(x^4+x^3-3x^2+x+1)",
        "(x-10^30-57)(3x+1)(x^3-2)",
        "963761198400x^3+x+963761198400 --rational-only",
        "x^3-40x^2+x-40 --given-root 40",
        "x^13-3x+1",
        "x^11-1",
    ];
    lines
        .iter()
        .flat_map(|line| json_lines(&desk.ok(&words(&format!("solve {line} --format json")))))
        .collect()
}

fn passes(trace: &Value) -> bool {
    serde_json::from_value::<Trace>(trace.clone()).is_ok_and(|trace| verify(&trace).is_ok())
}

/// The JSON pointer of every value, at any depth.
fn places(value: &Value, at: &str) -> Vec<String> {
    let children: Vec<(String, &Value)> = match value {
        Value::Array(list) => list
            .iter()
            .enumerate()
            .map(|(index, child)| (format!("{at}/{index}"), child))
            .collect(),
        Value::Object(map) => map
            .iter()
            .map(|(key, child)| (format!("{at}/{key}"), child))
            .collect(),
        _ => Vec::new(),
    };
    children
        .into_iter()
        .flat_map(|(at, child)| [places(child, &at), vec![at]].concat())
        .collect()
}

/// A number one unit up and one down, a truth value flipped, and nothing for anything else.
fn changes(value: &Value) -> Vec<Value> {
    let moved = |by: i64| match value {
        Value::Bool(truth) => Some(json!(!truth)),
        Value::Number(count) => Some(json!(count.as_i64()? + by)),
        Value::String(text) if text.contains('.') => {
            let (start, last) = text.split_at(text.len() - 1);
            Some(json!(format!(
                "{start}{}",
                (last.parse::<i64>().ok()? + by).rem_euclid(10)
            )))
        }
        Value::String(text) => {
            let number = Rational::parse(text)?;
            Some(json!(
                Rational::from(number.numerator() + Integer::from(by))
                    / Rational::from(number.denominator())
            ))
        }
        _ => None,
    };
    [1, -1].into_iter().filter_map(moved).collect()
}

/// Whether an interval is as good as the original: it still brackets its decimal and no other.
fn still_isolates(roots: &Value, index: usize) -> bool {
    let decimal = |root: &Value| root["decimal"].as_str().unwrap().parse::<f64>().unwrap();
    let end = |side: usize| {
        let end = rational(&roots[index]["interval"][side]);
        end.numerator().to_string().parse::<f64>().unwrap()
            / end.denominator().to_string().parse::<f64>().unwrap()
    };
    items(roots).iter().enumerate().all(|(other, root)| {
        (end(0) <= decimal(root) && decimal(root) <= end(1)) == (other == index)
    })
}

/// Changes after which every statement is still true, or is still checked as it stands.
fn is_harmless(changed: &Value, place: &str) -> bool {
    let parts: Vec<&str> = place.split('/').collect();
    match parts[..] {
        [.., index, "interval", _] if place.contains("roots/") => still_isolates(
            changed
                .pointer(&parts[..parts.len() - 3].join("/"))
                .unwrap(),
            index.parse().unwrap(),
        ),
        // Another interval or square may hold the same root.
        [.., "rounded", "real", _, "interval", _]
        | [.., "complex", "radius"]
        | [.., "centre", _] => true,
        // A table of signs holds for every polynomial with those signs.
        ["", "coefficients", _] => matches!(changed["topic"].as_str(), Some("descartes" | "budan")),
        // The options may describe a choice that made no difference to this working.
        [.., "options", "stop_at_quadratic" | "digits"] | [.., "options", "school", _] => true,
        // The roots may have other names, and a value may go into another equation with the same outcome.
        [.., "numbered"] | [.., "moves", _, "from"] => true,
        // Eisenstein's criterion, and a pattern of degrees, may hold for another shift or prime
        // too.
        [.., "reason", "shift"] | [.., "patterns", _, "prime"] | [.., "pattern", "prime"] => true,
        // Another point with the same signs, a wider search, or a finer rounding with the same
        // result.
        [.., "rows", _, "at"] => matches!(changed["topic"].as_str(), Some("budan" | "sturm")),
        [.., "within" | "around", _] | [.., "places"] => true,
        _ => false,
    }
}

#[test]
fn every_change_of_a_number_is_caught() {
    let (mut tried, mut missed) = (0, Vec::new());
    for trace in solved_traces()
        .into_iter()
        .chain(json_lines(&every_method()))
    {
        assert!(passes(&trace), "{trace}");
        for place in places(&trace, "") {
            for change in changes(trace.pointer(&place).unwrap()) {
                let mut changed = trace.clone();
                *changed.pointer_mut(&place).unwrap() = change.clone();
                tried += 1;
                if passes(&changed) && !is_harmless(&changed, &place) {
                    missed.push(format!(
                        "{} {}: {place} = {change}",
                        trace["topic"],
                        bare(&trace["coefficients"])
                    ));
                }
            }
        }
    }
    assert!(
        tried > 5000 && missed.is_empty(),
        "{tried} changes; missed:\n{}",
        missed.join("\n")
    );
}

#[test]
fn every_dropped_step_row_or_entry_is_caught() {
    let mut missed = Vec::new();
    for trace in solved_traces()
        .into_iter()
        .chain(json_lines(&every_method()))
    {
        for place in places(&trace, "") {
            let (parent, index) = place.rsplit_once('/').unwrap();
            let mut changed = trace.clone();
            let Some(list) = changed.pointer_mut(parent).unwrap().as_array_mut() else {
                continue;
            };
            list.remove(index.parse().unwrap());
            // A table may show fewer points, rounds, tries or terms, and a split interval need not
            // be listed.
            let optional = [
                "/sums",
                "/inverse_sums",
                "/accepted",
                "/empty_branches",
                "/rounds",
                "/intervals",
                "/upper/rows",
                "/lower/rows",
            ]
            .iter()
            .any(|end| parent.ends_with(end))
                || parent.ends_with("/rows")
                    && matches!(
                        trace["topic"].as_str(),
                        Some("budan" | "sturm" | "continued-fraction")
                    );
            // A trace of the first release has no sixth rule for bounds.
            if passes(&changed) && !optional && !place.ends_with("/rules/5") {
                missed.push(format!(
                    "{} {}: {place}",
                    trace["topic"],
                    bare(&trace["coefficients"])
                ));
            }
        }
    }
    assert!(missed.is_empty(), "missed:\n{}", missed.join("\n"));
}

#[test]
fn a_false_claim_of_irreducibility_is_caught() {
    let mut trace = as_json(&solved("x^4 + 3x - 2"));
    let place = items(&trace["steps"])
        .iter()
        .position(|step| step["kind"] == "factorisation")
        .unwrap();
    for reason in [
        json!({"by": "recombination"}),
        json!({"by": "low_degree"}),
        json!({"by": "degrees", "patterns": []}),
        json!({"by": "eisenstein", "prime": "2", "shift": "0"}),
        json!({"by": "cyclotomic", "order": 5}),
    ] {
        trace["steps"][place]["factors"] =
            json!([{"polynomial": trace["coefficients"], "reason": reason}]);
        assert_has(
            &verify(&serde_json::from_value(trace.clone()).unwrap())
                .unwrap_err()
                .message,
            "does not show it to be irreducible",
        );
    }
}

#[test]
fn the_command_names_the_first_wrong_step_and_render_refuses_it() {
    let desk = Desk::new();
    desk.ok(&["solve", "x^2-1", QUARTIC, "-o", "good.json"]);
    assert_eq!(desk.ok(&["verify", "good.json"]), "2 traces verified\n");
    desk.write(
        "bad.json",
        desk.read("good.json").replace("\"132\"", "\"133\""),
    );
    desk.fails(
        &["verify", "bad.json"],
        1,
        "trace 2, step 3 (bounds): upper bound: cell 4 of the row for 4 should be 132, not 133",
    );
    desk.fails(
        &["render", "bad.json", "-o", "key.tex"],
        1,
        "step 3 (bounds)",
    );
    assert!(!desk.path("key.tex").exists());
    desk.write("cut.json", &desk.read("good.json")[..50]);
    desk.fails(&["verify", "cut.json"], 2, "cut.json:1:50: not a trace");
    desk.write("later.json", r#"{"schema": 2}"#);
    desk.fails(&["verify", "later.json"], 2, "upgrade rootsheet");
}

#[test]
fn traces_are_read_pretty_printed_or_in_an_array() {
    let traces = [solved(QUARTIC), solved("x^3 - 2")];
    let pretty: String = traces
        .iter()
        .map(|trace| serde_json::to_string_pretty(trace).unwrap())
        .collect();
    assert_eq!(read_traces(pretty.as_bytes()).unwrap(), traces);
    assert_eq!(
        read_traces(&serde_json::to_vec(&traces).unwrap()).unwrap(),
        traces
    );
}

#[test]
fn the_published_schema_is_current_and_accepts_every_trace() {
    assert_eq!(
        std::fs::read_to_string(project("docs/trace.schema.json")).unwrap(),
        json_schema() + "\n",
        "run scripts/samples"
    );
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler
        .add_resource("trace.json", serde_json::from_str(&json_schema()).unwrap())
        .unwrap();
    let schema = compiler.compile("trace.json", &mut schemas).unwrap();
    for mut trace in solved_traces().into_iter().chain(cases("0.1.0/traces")) {
        schemas
            .validate(&trace, schema)
            .unwrap_or_else(|error| panic!("{error:#}"));
        trace["coefficients"] = json!([1, 2]);
        assert!(schemas.validate(&trace, schema).is_err());
    }
}

#[test]
fn a_task_cannot_hold_the_data_of_another() {
    let sheet = "worksheet --seed 1 --count 3 --task test,complete,mistake --format json";
    for trace in json_lines(&Desk::new().ok(&words(sheet))) {
        for kind in ALL_TASKS.split(',') {
            let mut renamed = trace.clone();
            renamed["task"]["kind"] = json!(kind);
            assert_eq!(passes(&renamed), renamed == trace, "{renamed}");
        }
    }
}

#[test]
fn roots_cannot_be_scaled_by_zero() {
    let command = "explain combine x^2-2 --operation scale --by 2 --format json";
    let changed = Desk::new()
        .ok(&words(command))
        .replace("\"2\"", "\"0\"")
        .replace("\"-8\"", "\"0\"");
    assert!(!passes(&json_lines(&changed)[0]));
}

/// One change of any kind: a value, every copy of a value, an entry, or a field of another trace.
fn mutate(trace: &mut Value, donor: &Value, dice: &mut Dice) {
    let mut pick = |count: usize| dice.between(0, count as i64 - 1) as usize;
    let (own, foreign) = (places(trace, ""), places(donor, ""));
    let place = &own[pick(own.len())];
    let old = trace.pointer(place).unwrap().clone();
    let small = [0, 0, 1, -1, 2][pick(5)];
    let plain = if old.is_string() {
        json!(small.to_string())
    } else {
        json!(small)
    };
    match (pick(5), trace.pointer_mut(place).unwrap()) {
        (0, Value::Array(list)) => list.clear(),
        (1, Value::Array(list)) => list.extend(list.last().cloned()),
        (_, Value::Array(list)) => list.reverse(),
        (_, Value::Object(fields)) => {
            let key = fields.keys().nth(pick(fields.len().max(1))).cloned();
            fields.remove(&key.unwrap_or_default());
        }
        (0, value) => *value = plain,
        (1, _) => {
            for place in &own {
                let copy = trace.pointer_mut(place).filter(|value| **value == old);
                copy.into_iter().for_each(|value| *value = plain.clone());
            }
        }
        _ => {
            let shallow: Vec<&String> = foreign
                .iter()
                .filter(|place| place.matches('/').count() <= 3)
                .collect();
            let place = shallow[pick(shallow.len())];
            let (parent, key) = place.rsplit_once('/').unwrap();
            if let Some(Value::Object(fields)) = trace.pointer_mut(parent) {
                fields.insert(key.to_owned(), donor.pointer(place).unwrap().clone());
            }
        }
    }
}

#[test]
fn whatever_passes_after_several_changes_is_rendered() {
    let sheet = format!("worksheet --seed 3 --count 14 --task {ALL_TASKS} --format json");
    let tasks = json_lines(&Desk::new().ok(&words(&sheet)));
    let traces = [solved_traces(), json_lines(&every_method()), tasks].concat();
    let (mut dice, mut passed) = (Dice::new(12), 0);
    for trace in traces.iter().cycle().take(ROUNDS * traces.len()) {
        let mut changed = trace.clone();
        for _ in 0..dice.between(1, 3) {
            let donor = &traces[dice.between(0, traces.len() as i64 - 1) as usize];
            mutate(&mut changed, donor, &mut dice);
        }
        if changed != *trace && passes(&changed) {
            passed += 1;
            let trace = serde_json::from_value(changed).unwrap();
            assert!(!rendered(&trace, Format::Html, &worded("en", Detail::Tutorial)).is_empty());
        }
    }
    assert!(passed > 50, "only {passed} changed traces were sound");
}
