//! Over seeded problems and options, what a report says agrees with its trace.

use std::collections::BTreeSet;

use regex_lite::Regex;
use rootsheet::{Detail, Format, Problem, Rational, SolveOptions, Trace};
use serde_json::Value;

use crate::support::*;

fn any<T: clap::ValueEnum + Copy>(dice: &mut Dice) -> T {
    let choices = all::<T>();
    choices[dice.between(0, choices.len() as i64 - 1) as usize]
}

fn drawn(dice: &mut Dice) -> Trace {
    let roots = dice.roots(0, 4);
    let mut coefficients = with_roots(&roots);
    for _ in 0..dice.between(i64::from(roots.is_empty()), 2) {
        let mut factor = dice.polynomial(1, 3);
        // In x², it is often a binomial or a trinomial.
        if dice.between(0, 3) == 0 {
            factor = factor
                .into_iter()
                .flat_map(|term| [0.into(), term])
                .skip(1)
                .collect();
        }
        coefficients = times(&coefficients, &factor);
    }
    let mut options = SolveOptions::default();
    (options.method, options.exclude, options.bounds) = (any(dice), any(dice), any(dice));
    options.divisor = Some(any(dice));
    options.stop_at_quadratic = dice.between(0, 1) == 0;
    options.rational_only = dice.between(0, 4) == 0;
    options.given_root = roots.first().cloned().filter(|_| dice.between(0, 3) == 0);
    options.digits = 6;
    rootsheet::solve(&Problem::from_coefficients(coefficients).unwrap(), &options)
}

/// What the trace knows, read from its JSON.
struct Facts {
    /// The polynomial whose candidates are listed.
    searched: Vec<Rational>,
    candidates: BTreeSet<Rational>,
    within_bounds: Option<BTreeSet<Rational>>,
    excluded: Option<BTreeSet<Rational>>,
    tried: BTreeSet<Rational>,
}

impl Facts {
    fn of(trace: &Value) -> Option<Self> {
        let positive = rationals(&steps(trace, "candidates").first()?["positive"]);
        let (given, searches): (Vec<&Value>, _) = steps(trace, "trials")
            .into_iter()
            .partition(|step| step["group"] == "given");
        let candidate = |row: &Value| rational(&row["candidate"]);
        Some(Self {
            searched: rationals(given.first().map_or(
                &steps(trace, "normalise")[0]["polynomial"],
                |step| &step["quotient"],
            )),
            candidates: positive
                .iter()
                .flat_map(|size| [size.clone(), -size])
                .collect(),
            within_bounds: steps(trace, "bounds").first().map(|step| {
                ["integers", "fractions"]
                    .iter()
                    .flat_map(|set| rationals(&step[set]))
                    .collect()
            }),
            excluded: steps(trace, "exclusion").first().map(|step| {
                items(&step["rows"])
                    .iter()
                    .filter(|row| row["passes"] == false)
                    .map(candidate)
                    .collect()
            }),
            tried: searches
                .iter()
                .flat_map(|step| items(&step["rows"]))
                .map(candidate)
                .collect(),
        })
    }

    fn is_root(&self, number: &Rational) -> bool {
        value_at(&self.searched, number) == 0
    }
}

fn found<'a>(page: &'a str, pattern: &str) -> Vec<&'a str> {
    let pattern = Regex::new(pattern).unwrap();
    pattern
        .captures_iter(page)
        .map(|found| found.get(1).unwrap().as_str())
        .collect()
}

/// The count that the page gives, or 0 if it does not speak of it.
fn counted(page: &str, pattern: &str) -> usize {
    found(page, pattern)
        .first()
        .map_or(0, |digits| digits.parse().unwrap())
}

fn number(text: &str) -> Rational {
    Rational::parse(&text.replace('−', "-")).unwrap()
}

fn check_search(page: &str, figure: &str, facts: &Facts) {
    let roots = facts
        .candidates
        .iter()
        .filter(|number| facts.is_root(number))
        .count();
    let inside = facts
        .within_bounds
        .as_ref()
        .unwrap_or(&facts.candidates)
        .len();
    let excluded = facts.excluded.as_ref().map_or(0, BTreeSet::len);
    let failed = facts
        .tried
        .iter()
        .filter(|number| !facts.is_root(number))
        .count();
    let summary = found(page, r"Summary of the search: ([^.]*)")[0];
    let told = [
        r"(\d+) candidates",
        r"(\d+) within",
        r"(\d+) left after",
        r"(\d+) roots? among",
    ];
    let within = facts.within_bounds.as_ref().map_or(0, BTreeSet::len);
    let left = facts.excluded.as_ref().map_or(0, |_| inside - excluded);
    assert_eq!(
        told.map(|pattern| counted(summary, pattern)),
        [facts.candidates.len(), within, left, roots],
        "{page}"
    );
    let lanes = [
        "outside the bounds",
        "Newton’s rules",
        "in the trials",
        "no trial needed",
        ">roots",
    ];
    assert_eq!(
        lanes.map(|lane| counted(figure, &format!(r"{lane}: (\d+)"))),
        [
            facts.candidates.len() - inside,
            excluded,
            failed,
            inside - excluded - failed - roots,
            roots
        ],
        "{page}"
    );
    if page.contains("no integer is a root") || page.contains("None of these integers") {
        assert!(
            !facts
                .tried
                .iter()
                .any(|number| number.denominator() == 1 && facts.is_root(number))
        );
    }
    if page.contains("has no real root, and no candidate") {
        assert_eq!(
            solved(&as_list(&facts.searched)).result.unwrap().real_roots,
            Some(Vec::new())
        );
    }
    for range in found(page, r"satisfies (\S+ < x < [^,]+)") {
        let (low, high) = range.split_once(" < x < ").unwrap();
        assert!(number(low) < number(high));
        let real = solved(&as_list(&facts.searched))
            .result
            .unwrap()
            .real_roots
            .unwrap();
        assert!(
            real.iter()
                .all(|root| number(low) < root.interval[1] && root.interval[0] < number(high))
        );
    }
}

fn check_answer(answer: &str, trace: &Trace) {
    let result = trace.result.as_ref().unwrap();
    let line =
        |start: &str| found(answer, &format!(r"{start}[^:.]*: (.*?)\.(?: [A-Z\d]|$)")).concat();
    let rational = line("Rational root");
    let listed: Vec<Rational> = found(&rational, r"(?:^|, |and )(−?[\d/]+)")
        .into_iter()
        .map(number)
        .collect();
    assert!(
        listed
            .iter()
            .eq(result.rational_roots.iter().map(|root| &root.value)),
        "{answer}"
    );
    assert_eq!(
        listed.is_empty(),
        answer.contains("There is no rational root.")
    );
    let Some(real) = &result.real_roots else {
        return;
    };
    let irrational = real
        .iter()
        .filter(|root| root.interval[0] != root.interval[1]);
    let decimals: Vec<String> = irrational
        .map(|root| root.decimal.replace('-', "−"))
        .collect();
    assert_eq!(
        found(&line("Irrational real root"), r"(−?\d+\.\d{6})"),
        decimals,
        "{answer}"
    );
    let non_real =
        trace.coefficients.degree() - real.iter().map(|root| root.multiplicity).sum::<usize>();
    let unnamed = counted(answer, r"(\d+) (?:more )?roots are not real");
    assert_eq!(
        answer.contains("Non-real roots:"),
        unnamed < non_real,
        "{answer}"
    );
    assert!(unnamed <= non_real, "{answer}");
    let solved_exactly = |kind| {
        steps(&as_json(trace), kind)
            .into_iter()
            .map(|step| rationals(&step["polynomial"]))
            .collect::<Vec<_>>()
    };
    let exact = ["quadratic", "binomial", "trinomial", "reciprocal"]
        .map(solved_exactly)
        .concat();
    let is_exact = |[low, high]: &[Rational; 2]| {
        exact
            .iter()
            .any(|factor| value_at(factor, low) * value_at(factor, high) < 0)
    };
    let written = answer.matches(" ≈ ").count()
        - answer.matches("x ≈ ").count()
        - line("Non-real roots").matches(" ≈ ").count();
    assert_eq!(
        written,
        real.iter().filter(|root| is_exact(&root.interval)).count(),
        "{answer}"
    );
}

/// A row says "not a root" only of a number that is none, and "no longer" only of one that is.
fn check_verdicts(text: &str, trace: &Trace) {
    let polynomial = rationals(&as_json(trace)["coefficients"]);
    for row in text.lines().filter(|line| {
        line.contains('│') && (line.contains("not a root") || line.contains("no longer a root"))
    }) {
        let tried = number(row.split('│').next().unwrap().trim());
        assert_eq!(
            value_at(&polynomial, &tried) == 0,
            row.contains("no longer"),
            "{text}"
        );
    }
}

#[test]
fn a_report_s_counts_and_claims_agree_with_its_trace() {
    let mut dice = Dice::new(12);
    let mut searches = 0;
    for _ in 0..200 {
        let trace = drawn(&mut dice);
        let flowed = |text: &str| one_line(&text.replace('┃', ""));
        let detail = [Detail::Brief, Detail::Full, Detail::Tutorial][dice.between(0, 2) as usize];
        let mut options = worded("en", detail);
        options.plots = Some(true);
        let text = rendered(&trace, Format::Text, &options);
        check_verdicts(&text, &trace);
        check_answer(
            &flowed(&rendered(
                &trace,
                Format::Text,
                &worded("en", Detail::Answer),
            )),
            &trace,
        );
        if let Some(facts) = Facts::of(&as_json(&trace)) {
            check_search(
                &flowed(&text),
                &rendered(&trace, Format::Html, &options),
                &facts,
            );
            searches += 1;
        }
    }
    assert!(searches > 100, "only {searches} searches");
}
