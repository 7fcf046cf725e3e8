//! Generator 2: each level's limits and the fairness of versions, measured from the problems.

use std::collections::HashSet;

use rootsheet::trace::TaskKind;
use rootsheet::{
    Course, Leftover, Level, Presence, Rational, Route, Section, Sheet, Trace, Worksheet, verify,
};

use crate::courses::COURSES;
use crate::support::*;

fn drawn(course: &str, seed: u64, versions: usize, change: impl FnOnce(&mut Section)) -> Worksheet {
    let mut sheet =
        Course::load(course, None).map_or_else(|_| Sheet::default(), |course| course.sheet());
    (sheet.seed, sheet.versions, sheet.generator) = (Some(seed), versions, Some(2));
    change(&mut sheet.sections[0]);
    sheet
        .generate()
        .unwrap_or_else(|error| panic!("{course} {seed}: {error}"))
}

/// The versions of each problem.
fn places(worksheet: &Worksheet) -> Vec<Vec<&Trace>> {
    let count = worksheet
        .traces()
        .iter()
        .filter(|trace| trace.version == Some(1))
        .count();
    (0..count)
        .map(|place| {
            worksheet
                .traces()
                .iter()
                .skip(place)
                .step_by(count)
                .collect()
        })
        .collect()
}

fn coefficients(trace: &Trace) -> Vec<Rational> {
    trace.coefficients.coefficients().cloned().collect()
}

/// By trying every small fraction in a person's order, with no help from the solver.
fn failures_before_first_root(trace: &Trace) -> usize {
    let mut terms = coefficients(trace);
    while terms.pop_if(|last| *last == 0).is_some() {}
    let [leader, constant] =
        [&terms[0], terms.last().unwrap()].map(|end| end.numerator().to_i64().unwrap().abs());
    let divisors = |number: i64| (1..=number).filter(move |divisor| number % divisor == 0);
    let fractions =
        divisors(leader).flat_map(|q| divisors(constant).map(move |p| (Rational::from(p) / q, q)));
    let in_order = fractions
        .filter(|(value, q)| value.denominator() == *q)
        .flat_map(|(value, _)| [value.clone(), -value]);
    in_order
        .take_while(|value| value_at(&terms, value) != 0)
        .count()
}

/// Whether it has a fraction, a repeated root, an irrational pair and a complex pair.
fn features(trace: &Trace) -> [bool; 4] {
    let result = solved(&as_list(&coefficients(trace))).result.unwrap();
    let real = result.real_roots.unwrap();
    [
        result
            .rational_roots
            .iter()
            .any(|root| root.value.denominator() != 1),
        real.iter().any(|root| root.multiplicity > 1),
        real.len() > result.rational_roots.len(),
        real.iter().map(|root| root.multiplicity).sum::<usize>() < trace.coefficients.degree(),
    ]
}

#[track_caller]
fn assert_within_level(trace: &Trace, level: Level, course: &str) {
    let (degrees, feature_counts, most_failures) =
        [(3..=3, 0..=0, 3), (3..=4, 1..=1, 5), (4..=5, 2..=3, 9)][level as usize].clone();
    let (terms, has) = (coefficients(trace), features(trace));
    let roots = &trace.result.as_ref().unwrap().rational_roots;
    let is_right = degrees.contains(&trace.coefficients.degree())
        && feature_counts.contains(&has.iter().filter(|&&has| has).count())
        && (roots.iter().all(|root| root.value == 0)
            || failures_before_first_root(trace) <= most_failures)
        && !(has[3] && ["uk", "es"].contains(&course))
        && (level == Level::Hard || roots.iter().any(|root| root.value.denominator() == 1))
        && (level != Level::Easy
            || terms[0] == 1
                && terms.iter().all(|term| *term > -100 && *term < 100)
                && roots.iter().all(|root| root.value >= -6 && root.value <= 6));
    assert!(is_right, "{course} {level}: {}", trace.coefficients);
}

/// The kinds of the steps on the page.
fn route(trace: &Trace) -> Vec<&'static str> {
    let proves_result = [
        "squarefree",
        "factorisation",
        "quadratic",
        "real_roots",
        "binomial",
    ];
    trace
        .steps
        .iter()
        .map(|step| step.kind())
        .take_while(|kind| !proves_result.contains(kind))
        .collect()
}

/// In each round of the search.
fn failed_trials(trace: &Trace) -> Vec<usize> {
    let json = as_json(trace);
    let rounds = steps(&json, "root_search")
        .into_iter()
        .flat_map(|step| items(&step["rounds"]));
    rounds
        .map(|round| items(&round["failures"]).len())
        .collect()
}

fn spread(traces: &[&Trace], count: impl Fn(&Trace) -> usize) -> usize {
    let counts = || traces.iter().map(|trace| count(trace));
    counts().max().unwrap() - counts().min().unwrap()
}

#[test]
fn every_course_s_levels_keep_their_limits_and_its_versions_are_fair() {
    for (course, level) in COURSES
        .into_iter()
        .flat_map(|course| all::<Level>().into_iter().map(move |level| (course, level)))
    {
        for seed in 0..3 {
            let worksheet = drawn(course, seed + course.as_bytes()[1] as u64, 10, |section| {
                section.level = level
            });
            assert!(!worksheet.repeats_problems());
            assert_eq!(
                worksheet
                    .traces()
                    .iter()
                    .map(coefficients)
                    .collect::<HashSet<_>>()
                    .len(),
                80
            );
            for versions in places(&worksheet) {
                let first = versions[0];
                for trace in &versions {
                    verify(trace).unwrap();
                    assert_within_level(trace, level, course);
                    assert_eq!(
                        real_result(trace),
                        real_result(&solved(&as_list(&coefficients(trace))))
                    );
                    assert_eq!(
                        (route(trace), features(trace)),
                        (route(first), features(first)),
                        "{} and {}",
                        trace.coefficients,
                        first.coefficients
                    );
                }
                assert!(
                    spread(&versions, |trace| failed_trials(trace)
                        .first()
                        .copied()
                        .unwrap_or(0))
                        <= 1
                );
                assert!(spread(&versions, |trace| failed_trials(trace).iter().sum()) <= 2);
            }
        }
    }
}

#[test]
fn fairness_is_measured_on_the_task_s_own_working_and_answers_differ() {
    let length = |trace: &Trace, pointer: &str| {
        as_json(trace)
            .pointer(pointer)
            .map_or(0, |list| items(list).len())
    };
    let versions_of = |task| {
        drawn("classical", 5, 6, |section| {
            (section.tasks, section.count) = (vec![task], Some(3))
        })
    };
    let answers = |versions: &[&Trace], pointer: &str| -> HashSet<String> {
        versions
            .iter()
            .map(|trace| as_json(trace).pointer(pointer).unwrap().to_string())
            .collect()
    };
    for versions in places(&versions_of(TaskKind::Bounds)) {
        // A bound of n takes the rows for 1 to n.
        let rows = |trace: &Trace, side: &str| {
            bare(&as_json(trace)["steps"][2][side]["value"])
                .parse::<usize>()
                .unwrap()
        };
        assert!(
            spread(&versions, |trace| rows(trace, "upper")
                + rows(trace, "lower"))
                <= 1
        );
    }
    for versions in places(&versions_of(TaskKind::Sturm)) {
        assert_eq!(
            spread(&versions, |trace| length(trace, "/steps/0/table/chain")),
            0
        );
        assert!(length(versions[0], "/steps/0/table/chain") > 0);
        assert_eq!(
            spread(&versions, |trace| length(trace, "/steps/0/roots")),
            2
        );
    }
    for versions in places(&versions_of(TaskKind::Candidates)) {
        assert_eq!(
            spread(&versions, |trace| trace.funnel().unwrap().candidates),
            0
        );
        assert!(answers(&versions, "/steps/1/positive").len() > 1);
    }
    for versions in places(&versions_of(TaskKind::Roots)) {
        assert!(spread(&versions, |trace| trace.funnel().unwrap().trials) <= 1);
        assert!(answers(&versions, "/result/rational_roots").len() > 2);
    }
    for versions in places(&drawn("us", 5, 6, |section| {
        section.tasks = vec![TaskKind::Finish]
    })) {
        assert!(
            versions
                .iter()
                .all(|trace| route(trace).len() == route(versions[0]).len())
        );
    }
}

#[test]
fn a_used_up_pool_comes_back_in_other_combinations() {
    let worksheet = drawn("br", 2, 1000, |section| {
        (section.level, section.count, section.degrees) = (Level::Easy, Some(4), "2".parse().ok())
    });
    assert!(worksheet.repeats_problems());
    let versions: Vec<Vec<_>> = worksheet
        .traces()
        .chunks(4)
        .map(|version| version.iter().map(coefficients).collect())
        .collect();
    assert!(
        versions
            .iter()
            .all(|version| version.iter().collect::<HashSet<_>>().len() == 4)
    );
    assert!(versions.iter().collect::<HashSet<_>>().len() > 900);
    let run = Desk::new().run(&words(
        "worksheet --course us --level easy --versions 60 --seed 1 --key --detail answer",
    ));
    assert_has(&run.err, "so some come back in other versions");
    assert_has(&run.out, "so some stand in more than one version");
}

#[test]
fn a_route_gives_only_problems_that_take_it() {
    let routes = [
        (Route::Grouping, "grouping"),
        (Route::Special, "special_product"),
        (Route::Substitution, "substitution"),
        (Route::Search, "root_search"),
    ];
    for (wanted, kind) in routes {
        for (level, course) in all::<Level>()
            .into_iter()
            .flat_map(|level| [(level, "us"), (level, "es")])
        {
            let worksheet = drawn(course, 3, 3, |section| {
                (section.route, section.level) = (Some(wanted), level)
            });
            for trace in worksheet.traces() {
                assert_eq!(
                    route(trace)
                        .into_iter()
                        .find(|&step| !["common_factor", "zero_product"].contains(&step)),
                    Some(kind),
                    "{}",
                    trace.coefficients
                );
            }
        }
    }
}

#[test]
fn the_degrees_and_kinds_of_root_are_as_asked() {
    for level in all::<Level>() {
        let all_have = |feature: usize, change: &dyn Fn(&mut Section)| {
            let worksheet = drawn("uk", 4, 2, |section| {
                (section.level, section.count) = (level, Some(3));
                change(section);
            });
            worksheet
                .traces()
                .iter()
                .all(|trace| features(trace)[feature])
        };
        assert!(
            level == Level::Easy || all_have(0, &|section| section.fractions = Presence::Always)
        );
        assert!(all_have(1, &|section| section.repeated = Presence::Always));
        assert!(all_have(2, &|section| section.leftover = Leftover::Irrational));
        assert!(all_have(3, &|section| section.leftover = Leftover::Complex));
        let rootless = drawn("uk", 4, 2, |section| {
            (section.level, section.leftover) = (level, Leftover::NoRoots)
        });
        assert!(
            rootless.traces().iter().all(|trace| trace
                .result
                .as_ref()
                .unwrap()
                .rational_roots
                .is_empty())
        );
        for degree in 2..=8 {
            let worksheet = drawn("es", 1, 2, |section| {
                (section.level, section.count, section.degrees) =
                    (level, Some(4), degree.to_string().parse().ok())
            });
            assert!(
                worksheet
                    .traces()
                    .iter()
                    .all(|trace| trace.coefficients.degree() == degree)
            );
        }
    }
}

#[test]
fn more_versions_leave_the_earlier_ones_and_every_task_verifies() {
    let tasks = |section: &mut Section| {
        (section.tasks, section.count) = (all(), Some(all::<TaskKind>().len()))
    };
    for course in COURSES {
        let (one, three) = (drawn(course, 7, 1, tasks), drawn(course, 7, 3, tasks));
        assert_eq!(one.traces(), &three.traces()[..one.traces().len()]);
        three
            .traces()
            .iter()
            .for_each(|trace| verify(trace).unwrap());
    }
}
