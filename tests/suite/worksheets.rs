use std::collections::HashSet;

use rootsheet::trace::TaskKind;
use rootsheet::{
    Format, Leftover, Level, Presence, Rational, Section, Sheet, Subject, Trace, Worksheet, render,
    verify,
};
use serde_json::Value;

use crate::support::*;

fn drawn(seed: u64, versions: usize, change: impl FnOnce(&mut Section)) -> Worksheet {
    let mut sheet = Sheet::default();
    (sheet.seed, sheet.versions) = (Some(seed), versions);
    change(&mut sheet.sections[0]);
    sheet
        .generate()
        .unwrap_or_else(|error| panic!("seed {seed}: {error}"))
}

/// The degree, each rational root's kind and multiplicity, and the number of irrational real roots.
fn pattern(trace: &Trace) -> (usize, Vec<(&'static str, usize)>, usize) {
    let coefficients: Vec<Rational> = trace.coefficients.coefficients().cloned().collect();
    let result = solved(&as_list(&coefficients)).result.unwrap();
    let kind = |root: &Rational| {
        if *root == 0 {
            "zero"
        } else if root.denominator() == 1 {
            "integer"
        } else {
            "fraction"
        }
    };
    let mut roots: Vec<_> = result
        .rational_roots
        .iter()
        .map(|root| (kind(&root.value), root.multiplicity))
        .collect();
    roots.sort_unstable();
    (
        trace.coefficients.degree(),
        roots,
        result.real_roots.unwrap().len() - result.rational_roots.len(),
    )
}

#[test]
fn versions_are_fair_distinct_and_within_their_level() {
    for (seed, level) in
        (0..12).flat_map(|seed| all::<Level>().into_iter().map(move |level| (seed, level)))
    {
        let worksheet = drawn(seed, if seed < 2 { 30 } else { 6 }, |section| {
            section.level = level
        });
        let traces = worksheet.traces();
        assert_eq!(
            traces
                .iter()
                .map(|trace| &trace.coefficients)
                .collect::<HashSet<_>>()
                .len(),
            traces.len()
        );
        for number in 0..8 {
            let same_place: Vec<&Trace> = traces.iter().skip(number).step_by(8).collect();
            assert!(
                same_place
                    .iter()
                    .all(|trace| pattern(trace) == pattern(same_place[0])
                        && trace.number == Some(number + 1)),
                "seed {seed} {level:?}"
            );
            for count in [
                |trace: &&Trace| trace.funnel().unwrap().candidates,
                |trace: &&Trace| trace.funnel().unwrap().trials,
            ] {
                assert!(
                    4 * same_place.iter().map(count).max().unwrap()
                        <= 5 * same_place.iter().map(count).min().unwrap(),
                    "seed {seed} {level:?}"
                );
            }
        }
        let effort = |trace: &Trace| {
            trace
                .funnel()
                .map(|funnel| funnel.candidates + (funnel.trials + 4) * trace.coefficients.degree())
        };
        assert!(traces.chunks(8).all(|version| {
            version
                .iter()
                .all(|trace| effort(&version[0]) <= effort(trace))
        }));
        let (largest, candidates) = [(99, 24), (999, 32), (9999, 96)][level as usize];
        for trace in traces {
            assert!(
                trace
                    .coefficients
                    .coefficients()
                    .all(|term| *term <= largest && *term >= -largest)
                    && trace.funnel().unwrap().candidates <= candidates
            );
            assert!(
                level != Level::Easy || trace.coefficients.coefficients().next() == Some(&1.into())
            );
            let json = as_json(trace);
            assert_eq!(
                multiplied_back(&json["result"]),
                rationals(&json["coefficients"])
            );
            verify(trace).unwrap();
        }
    }
}

#[test]
fn the_kinds_of_root_are_as_asked() {
    let patterns = |change: &dyn Fn(&mut Section)| {
        drawn(3, 2, change)
            .traces()
            .iter()
            .map(pattern)
            .collect::<Vec<_>>()
    };
    for (presence, wanted) in [(Presence::Always, true), (Presence::Never, false)] {
        assert!(
            patterns(&|section| section.fractions = presence)
                .iter()
                .all(|(_, roots, _)| roots.iter().any(|root| root.0 == "fraction") == wanted)
        );
        assert!(
            patterns(&|section| section.zero = presence)
                .iter()
                .all(|(_, roots, _)| roots.iter().any(|root| root.0 == "zero") == wanted)
        );
        assert!(
            patterns(&|section| section.repeated = presence)
                .iter()
                .all(|(_, roots, _)| roots.iter().any(|root| root.1 > 1) == wanted)
        );
    }
    for (leftover, left, real) in [
        (Leftover::Nothing, 0, 0),
        (Leftover::Irrational, 2, 2),
        (Leftover::Complex, 2, 0),
    ] {
        assert!(patterns(&|section| section.leftover = leftover).iter().all(
            |(degree, roots, irrational)| degree - roots.iter().map(|root| root.1).sum::<usize>()
                == left
                && *irrational == real
        ));
    }
    assert!(
        patterns(&|section| section.leftover = Leftover::NoRoots)
            .iter()
            .all(|(_, roots, _)| roots.is_empty())
    );
    for (degree, level) in
        (2..=8).flat_map(|degree| all::<Level>().into_iter().map(move |level| (degree, level)))
    {
        let worksheet = drawn(1, 2, |section| {
            (section.degrees, section.level, section.count) =
                (degree.to_string().parse().ok(), level, Some(2))
        });
        assert!(
            worksheet
                .traces()
                .iter()
                .all(|trace| trace.coefficients.degree() == degree)
        );
    }
}

#[test]
fn more_versions_leave_the_earlier_ones_as_they_were() {
    let tasks = |section: &mut Section| section.tasks = all::<TaskKind>();
    assert_eq!(
        drawn(7, 3, tasks).traces(),
        &drawn(7, 9, tasks).traces()[..24]
    );
    assert_ne!(drawn(7, 1, tasks).traces(), drawn(8, 1, tasks).traces());
}

#[test]
fn every_task_has_a_key_that_fits_the_sheet() {
    for (seed, language) in (0..6).zip(LANGUAGES.into_iter().cycle()) {
        let mut sheet = Sheet::default();
        (sheet.seed, sheet.versions, sheet.solve.method) =
            (Some(seed), 2, all()[seed as usize % 2]);
        let section = &mut sheet.sections[0];
        (section.tasks, section.count, section.level) = (
            all::<TaskKind>(),
            Some(all::<TaskKind>().len()),
            all()[seed as usize % 3],
        );
        let worksheet = sheet.generate().unwrap();
        let mut options = sheet.heading;
        options.language = Some(language.into());
        let [students, key] = [Subject::Sheet(&worksheet), Subject::Key(&worksheet)]
            .map(|subject| render(subject, Format::Text, &options).unwrap());
        crate::documents::assert_well_written(&key);
        // The key repeats each question's formula, in the same order.
        let mut in_key = key.lines();
        for question in students.lines().filter(|line| line.contains("(x) = ")) {
            let is_formula = |word: &&str| word.matches(char::is_alphabetic).count() < 3;
            let words: Vec<&str> = question.split(' ').take_while(is_formula).collect();
            let formula = words.join(" ");
            assert!(
                in_key.any(|line| line.contains(formula.trim())),
                "{formula}"
            );
        }
        for trace in worksheet.traces() {
            verify(trace).unwrap();
            let json = as_json(trace);
            for row in json["task"].get("rows").map_or(&[][..], items) {
                assert_eq!(
                    row["verdict"] == "root",
                    value_at(
                        &rationals(&json["coefficients"]),
                        &rational(&row["candidate"])
                    ) == 0
                );
            }
        }
    }
}

#[test]
fn the_students_file_has_no_answer_and_no_seed() {
    let desk = Desk::new();
    desk.write("own.txt", "(x-37)(x+41)(43x-1)\n");
    desk.write("mine/html/title.html", "traces: {{ traces | length }}");
    desk.ok(&words(
        "worksheet -i own.txt --seed 987654321 --tables --templates mine -o q.tex -o \
         q.html -o q.txt -o q.typ",
    ));
    for extension in ["tex", "html", "txt", "typ"] {
        let numbers = |name: &str| {
            desk.read(&format!("{name}.{extension}"))
                .split(|character: char| !character.is_ascii_digit() && character != '.')
                .map(|number| number.trim_end_matches('.').to_owned())
                .collect::<HashSet<_>>()
        };
        assert!(
            ["37", "41", "987654321"]
                .iter()
                .all(|&secret| !numbers("q").contains(secret) && numbers("q-key").contains(secret)),
            "{extension}"
        );
    }
    assert_has(&desk.read("q.html"), "traces: 0");
}

#[test]
fn a_drawn_seed_is_told_and_repeats_the_sheet() {
    let desk = Desk::new();
    let first = desk.run(&words("worksheet --count 2 -o q.txt"));
    let seed = words(&first.err)[1];
    assert_has(&desk.read("q-key.txt"), &format!("Seed {seed};"));
    assert_eq!(
        desk.ok(&["worksheet", "--count", "2", "--seed", seed]),
        desk.read("q.txt")
    );
}

#[test]
fn a_request_that_cannot_be_met_says_what_to_loosen() {
    let desk = Desk::new();
    desk.write("own.txt", "x^2+1\n");
    desk.write("linear.txt", "x+1\n");
    for (flags, wanted) in [
        ("--level easy --fractions always", "use --level medium"),
        (
            "--leftover no-roots --zero always --fractions always",
            "loosen --fractions",
        ),
        ("--level easy --degree 2 --versions 200", "fewer --versions"),
        ("--degree 9", "from 2 to 8"),
        ("--count 0", "no problem"),
        ("--count 18446744073709551615", "limit of 200"),
        (
            "-i own.txt --task finish",
            "problem 1: the task `finish` does not suit",
        ),
        ("-i linear.txt --task bounds", "nothing to search"),
    ] {
        desk.fails(&words(&format!("worksheet --seed 1 {flags}")), 2, wanted);
    }
}

#[test]
fn a_sheet_file_mixes_own_and_generated_problems() {
    let desk = Desk::new();
    desk.write("class/more.csv", "1,0,-9\n");
    desk.write("class/names.txt", "Ana\nBia\n");
    desk.write(
        "class/s.toml",
        "seed = 1\ndate = 2026-03-01\nnames = \"names.txt\"\n[[section]]\nproblems = \
         [\"x^2-4\"]\nfiles = [\"more.csv\"]\ncount = 1\ndegree = 4\npoints = 0.5\n",
    );
    let traces = json_lines(&desk.ok(&words("worksheet class/s.toml --format json")));
    let outline = |trace: &Value| {
        format!(
            "{}.{}:{}",
            trace["version"],
            trace["number"],
            items(&trace["coefficients"]).len() - 1
        )
    };
    assert_eq!(
        traces.iter().map(outline).collect::<Vec<_>>(),
        ["1.1:2", "1.2:2", "1.3:4", "2.1:2", "2.2:2", "2.3:4"]
    );
    assert_has(
        &desk.ok(&words("worksheet class/s.toml --title Test")),
        "Test ==== 2026-03-01 Version 2 Bia Total: 1.5 points",
    );
    desk.write("bad.toml", "[[section]]\nlevle = \"easy\"\n");
    desk.fails(
        &words("worksheet bad.toml"),
        2,
        "bad.toml:2:1: unknown key `levle`",
    );
    desk.fails(&words("worksheet bad.toml"), 2, "did you mean `level`?");
}

#[test]
fn the_examples_make_their_documents() {
    let desk = Desk::new();
    for (language, sheet) in LANGUAGES.into_iter().zip(["sheet", "lista", "ficha"]) {
        desk.ok(&[
            "worksheet",
            project(&format!("examples/{language}/{sheet}.toml"))
                .to_str()
                .unwrap(),
            "-o",
            "q.tex",
        ]);
        assert!(
            desk.read("q.tex").contains("\\textbf{6.}")
                && desk.read("q-key.tex").contains("rootsheetAnswer")
        );
        let name = if language == "en" {
            "problems"
        } else {
            "problemas"
        };
        for (extension, count) in [("txt", 5), ("xlsx", 4)] {
            assert_eq!(
                desk.ok(&[
                    "solve",
                    "-i",
                    project(&format!("examples/{language}/{name}.{extension}"))
                        .to_str()
                        .unwrap(),
                    "--format",
                    "json"
                ])
                .lines()
                .count(),
                count
            );
        }
    }
}

#[test]
fn a_quadratic_is_finished_from_its_root_and_an_unsuited_problem_can_be_skipped() {
    let desk = Desk::new();
    desk.write("own.txt", "x^2+1\nx^2-5x+6\n");
    let command = "worksheet -i own.txt --task finish --seed 1 --key";
    desk.fails(
        &words(command),
        2,
        "problem 1: the task `finish` does not suit",
    );
    let run = desk.run(&words(&format!("{command} --keep-going")));
    assert_eq!(run.status, 2);
    assert_has(&run.err, "it has no rational root other than 0");
    assert_has(&run.out, "is a root, solve P(x) = x² − 5x + 6 = 0.");
    assert_has(&run.out, "Rational roots: 2 and 3.");
}

#[test]
fn a_key_is_never_replaced_by_a_sheet() {
    let desk = Desk::new();
    desk.ok(&words("worksheet --seed 1 -o q.html"));
    let key = desk.read("q-key.html");
    desk.fails(
        &words("worksheet --seed 1 -o q-key.html"),
        2,
        "is an answer key",
    );
    desk.fails(
        &words("worksheet --seed 1 --key -o ./q-key.html"),
        2,
        "is an answer key",
    );
    assert_eq!(desk.read("q-key.html"), key);
    for _ in 0..2 {
        desk.ok(&words("worksheet --seed 1 -o low-key.html"));
    }
}

#[test]
fn a_degree_or_a_seed_that_means_something_else_gets_a_note() {
    let desk = Desk::new();
    let notes = |line: &str| desk.run(&words(line)).err;
    assert_has(
        &notes("worksheet --task related --degree 5"),
        "`related` chooses its own degree",
    );
    assert!(!notes("worksheet --task related --degree 3").contains("own degree"));
    let drawn = "seed = 1\n[[section]]\ncount = 2\n";
    let written = "[[section]]\n[[section.problem]]\npolynomial = \"x^2-1\"\n";
    desk.write("before.toml", drawn);
    desk.write("after.toml", format!("{drawn}{written}"));
    desk.write("kept.toml", format!("generator = 1\n{drawn}{written}"));
    assert_has(
        &notes("worksheet after.toml"),
        "the seed draws other problems",
    );
    let first = |name: &str| {
        json_lines(&desk.ok(&["worksheet", name, "--format", "json"]))[0]["coefficients"].clone()
    };
    assert!(first("before.toml").is_array());
    assert_eq!(first("kept.toml"), first("before.toml"));
}
