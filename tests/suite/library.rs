//! What a Rust program sees.

use rootsheet::{
    BigInt, BigRational, Error, ExplainOptions, Format, Integer, Level, Presence, Problem,
    Rational, RenderOptions, Sheet, Subject, Topic, explain, explain_problems, parse, render,
};

use crate::support::*;

#[test]
fn errors_name_no_flag_and_no_command() {
    let explained =
        |topic, texts: &[&str]| explain(topic, texts, &ExplainOptions::default()).unwrap_err();
    let generated = |change: fn(&mut Sheet)| {
        let mut sheet = Sheet::default();
        sheet.seed = Some(1);
        change(&mut sheet);
        sheet.generate().unwrap_err()
    };
    let report = [solved("x - 1")];
    let written = |format, options: &RenderOptions| {
        render(Subject::Report(&report), format, options).unwrap_err()
    };
    let mut one_point = ExplainOptions::default();
    one_point.points = vec![1.into()];
    let errors: Vec<Error> = vec![
        explained(Topic::Add, &["x"]),
        explained(Topic::Vieta, &["x^13"]),
        explained(Topic::Combine, &["x^2 - 2"]),
        explained(Topic::Trinomial, &["x^3 + 1"]),
        explained(Topic::Rolle, &["x^2"]),
        explain(Topic::Newton, &["x^2 - 2"], &one_point).unwrap_err(),
        generated(|sheet| sheet.versions = 0),
        generated(|sheet| sheet.sections[0].count = Some(201)),
        generated(|sheet| {
            sheet.sections[0].level = Level::Easy;
            sheet.sections[0].fractions = Presence::Always;
        }),
        written(Format::Moodle, &RenderOptions::default()),
        written(Format::Text, &worded("xx", rootsheet::Detail::Full)),
        rootsheet::trace::read_traces(b"").unwrap_err().into(),
    ];
    for error in errors {
        let text = error.to_string();
        assert_has(&text, "hint:");
        for sign in ["--", " -o ", " -i ", "`rootsheet", "rootsheet explain"] {
            assert!(!text.contains(sign), "{text}");
        }
    }
}

#[test]
fn a_problem_from_coefficients_prints_as_text_that_reads_back() {
    let mut dice = Dice::new(11);
    for variable in ['x', 'e', 'λ'].into_iter().cycle().take(300) {
        let mut coefficients = dice.polynomial(1, 6);
        for term in &mut coefficients {
            *term = &*term / dice.between(1, 3);
        }
        let problem = Problem::from_coefficients(coefficients.clone()).unwrap();
        assert!(problem.polynomial().coefficients().eq(&coefficients));
        let problem = problem.with_variable(variable).unwrap();
        assert_eq!(parse(&problem.to_string()).unwrap(), problem, "{problem}");
    }
    let printed = |text| parse(text).unwrap().polynomial().to_string();
    assert_eq!(printed("-1, 0, 1/2, -4"), "-x^3 + (1/2)x - 4");
    assert_eq!(printed("t^2 - t - 1/3"), "x^2 - x - 1/3");
}

#[test]
fn coefficients_have_the_limits_of_typed_text() {
    let refusal = |coefficients: Vec<BigInt>| {
        Problem::from_coefficients(coefficients)
            .unwrap_err()
            .message()
    };
    assert_has(&refusal(vec![]), "zero polynomial");
    assert_has(&refusal(vec![0.into(), 5.into()]), "constant");
    assert_has(&refusal(vec![1.into(); 502]), "limit of 500");
    assert_has(
        &refusal(vec![1.into(), BigInt::from(10).pow(1000)]),
        "1,000 digits",
    );
    for letter in ['1', 'π', '$'] {
        assert!(
            parse("x").unwrap().with_variable(letter).is_err(),
            "{letter}"
        );
    }
}

#[test]
fn numbers_convert_to_and_from_the_num_crates() {
    for text in [
        "0",
        "-7",
        "9223372036854775808",
        "-1000000000000000000000000000001",
    ] {
        let (big, own) = (
            text.parse::<BigInt>().unwrap(),
            Integer::parse(text).unwrap(),
        );
        assert_eq!(Integer::from(big.clone()), own);
        assert_eq!(BigInt::from(&own), big);
        // Not in lowest terms, and with the sign below the bar.
        let raw = BigRational::new_raw(&big * 2, (-6).into());
        assert_eq!(Rational::from(raw.clone()), Rational::from(own) / -3);
        assert_eq!(BigRational::from(Rational::from(raw.clone())), raw);
    }
}

#[test]
fn parsed_problems_are_explained_like_their_text() {
    let options = ExplainOptions::default();
    let texts = ["t^3 - 7t + 6", "t - 2"];
    let mut problems = texts.map(|text| parse(text).unwrap());
    assert_eq!(
        explain_problems(Topic::Divide, &problems, &options).unwrap(),
        explain(Topic::Divide, &texts, &options).unwrap()
    );
    let refusal = |topic, problems: &[Problem]| {
        explain_problems(topic, problems, &options)
            .unwrap_err()
            .to_string()
    };
    assert_has(&refusal(Topic::Vieta, &[]), "takes one polynomial, not 0");
    assert_has(&refusal(Topic::Eliminate, &problems), "needs two unknowns");
    problems[1] = parse("x - 2").unwrap();
    assert_has(
        &refusal(Topic::Divide, &problems),
        "different variables, t and x",
    );
    let labelled = parse("x^2 - 1").unwrap().with_label("3b");
    let trace = explain_problems(Topic::Vieta, &[labelled], &options).unwrap();
    assert_eq!(trace.label.as_deref(), Some("3b"));
}
