//! Transcripts of commands, kept in `snapshots/`, so that a change to any page shows as a diff.
//! `scripts/snapshots` writes them again.

use std::fmt::Write;

use crate::support::*;

/// Runs each line as a command, and compares what it printed with the snapshot `name`.
#[track_caller]
fn assert_transcript(name: &str, lines: &[impl AsRef<str>]) {
    assert_transcript_at(&Desk::new(), name, lines);
}

/// The same, for commands that read the desk's files.
#[track_caller]
fn assert_transcript_at(desk: &Desk, name: &str, lines: &[impl AsRef<str>]) {
    let mut transcript = String::new();
    for line in lines.iter().map(AsRef::as_ref) {
        let arguments = shlex::split(line).unwrap();
        let outcome = desk.run(&arguments.iter().map(String::as_str).collect::<Vec<_>>());
        write!(
            transcript,
            "$ rootsheet {line}\n{}{}",
            outcome.err, outcome.out
        )
        .unwrap();
        if outcome.status != 0 {
            writeln!(transcript, "[exit status {}]", outcome.status).unwrap();
        }
        transcript.push('\n');
    }
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, transcript);
    });
}

#[test]
fn a_report_in_each_language() {
    for language in LANGUAGES {
        assert_transcript(
            &format!("solve-{language}"),
            &[format!(
                "solve '{QUARTIC}' --detail tutorial --lang {language}"
            )],
        );
    }
}

#[test]
fn the_ways_to_solve() {
    assert_transcript(
        "solve-options",
        &[
            "solve '2x^3 - x^2 - 7x + 6' --method ruffini --bounds newton",
            "solve '2x^3 - x^2 - 7x + 6' --exclude fractions --divisor monic --detail brief",
            "solve '2x^3 - x^2 - 7x + 6' --given-root 1 --stop-at-quadratic",
            "solve 'x^2(x^2 - 2)^2(x^3 - x - 1)/2' --bounds lagrange --exclude none",
            "solve '(x - 3)(x^2 + 963761198400x + 720720)(720x + 1)' --rational-only",
        ],
    );
}

#[test]
fn a_report_in_each_format() {
    for format in ["latex", "typst", "html", "json"] {
        assert_transcript(
            &format!("solve-{format}"),
            &[format!("solve '2x^3 - x^2 - 4x + 2' --format {format}")],
        );
    }
    assert_transcript(
        "solve-fragment",
        &["solve '2x^3 - x^2 - 4x + 2' --format latex --fragment --style abnt --no-plots"],
    );
}

#[test]
fn every_root_the_variants_and_slides() {
    assert_transcript(
        "solve-complex",
        &["solve '(x^3 - 2x - 5)(x^2 + 2)' --over complex --radicals --digits 4"],
    );
    let system = "explain eliminate 'xy - 1' '(y - 1)x^2 + x - y' --elimination";
    assert_transcript(
        "explain-variants",
        &[
            "explain sturm '3x^4 - 12x^3 + 6x^2 - 36x + 241' --shortcuts".into(),
            "explain continued-fraction 'x^3 - 5x^2 + 7x - 1' --terms 3 --lang es".into(),
            format!("{system} euler --lang pt"),
            format!("{system} labatie"),
            "explain eliminate 'x^2 + y^2 - 5' 'x^2 - xy + 1' --elimination bezout --lang es"
                .into(),
        ],
    );
    for format in ["latex", "typst"] {
        assert_transcript(
            &format!("slides-{format}"),
            &[format!(
                "solve 'x^3 - 7x + 6' --course br --slides --format {format}"
            )],
        );
    }
}

#[test]
fn each_method() {
    let help = Desk::new().ok(&["explain", "--help"]);
    let examples = help
        .lines()
        .filter_map(|line| line.trim().strip_prefix("rootsheet explain "));
    for example in examples {
        let method = example.split(' ').next().unwrap();
        assert_transcript(
            &format!("explain-{method}"),
            &[
                format!("explain {example} --detail tutorial"),
                format!("explain {example} --detail answer --lang pt"),
                format!("explain {example} --detail answer --lang es"),
            ],
        );
    }
}

#[test]
fn each_task() {
    for task in all::<rootsheet::trace::TaskKind>() {
        let key = format!("worksheet --task {task} --count 1 --seed 1 --key");
        assert_transcript(
            &format!("task-{task}"),
            &[
                key.clone(),
                format!("{key} --level easy --method ruffini --lang pt"),
                format!("{key} --level hard --detail answer --lang es"),
            ],
        );
    }
}

#[test]
fn options_parts_and_points() {
    let choices =
        "worksheet --course us --task solve,synthetic,inequality --count 3 --choices 4 --seed 1";
    let parts =
        "worksheet --course br --task candidates+descartes+solve --count 1 --points 10 --seed 1";
    for (name, sheet) in [("sheet-choices", choices), ("sheet-parts", parts)] {
        assert_transcript(name, &[sheet.to_owned(), format!("{sheet} --key")]);
    }
}

#[test]
fn a_sheet_in_each_format() {
    let sheet = "worksheet --task roots,complete --count 2 --seed 1 --points 2 --tables";
    for format in ["text", "latex", "typst", "html", "moodle"] {
        assert_transcript(
            &format!("sheet-{format}"),
            &[format!("{sheet} --format {format}")],
        );
    }
}

#[test]
fn refusals() {
    assert_transcript(
        "refusals",
        &[
            "solve 'x^2 + 1/x'",
            "solve x-1 --lang xx",
            "solve x-1 --format moodle",
            "solve x-1 -o report.doc",
            "explain add x",
            "explain newton x^2-2 --at 1",
            "explain divide x^3 x^2 --scheme synthetic",
            "explain combine x^2-2 --operation shift",
            "explain trinomial x^3+1",
            "explain rolle x^2",
            "worksheet --count 0",
            "worksheet --versions 1001",
            "worksheet --level easy --fractions always",
            "worksheet --fragment --seed 1",
            "verify -",
        ],
    );
}

#[test]
fn each_course() {
    for course in crate::courses::COURSES {
        let worked = |equation: &str, detail: &str| {
            format!("solve '{equation}' --course {course} --detail {detail}")
        };
        assert_transcript(
            &format!("course-{course}"),
            &[
                worked("2x^4 - 3x^3 - 12x^2 + 7x + 6", "tutorial"),
                worked("x(x^2 + 2x) = 9x + 18", "full"),
                worked("2x^5 - 4x^3 - 30x", "brief"),
                worked("8x^3 + 27", "answer"),
                format!(
                    "worksheet --course {course} --task solve,factor,finish,complete --count 4 --seed 1 --key"
                ),
            ],
        );
    }
    for format in ["latex", "typst", "html"] {
        let sheet = format!(
            "worksheet --course uk --count 2 --level easy --seed 1 --space grid --format {format}"
        );
        assert_transcript(
            &format!("course-{format}"),
            &[format!("{sheet} --key"), sheet],
        );
    }
}

/// A change to what the library hands the templates shows here, in what users' copies print.
#[test]
fn the_templates_of_each_release() {
    for release in ["0.1.0", "0.2.0"] {
        let documents = [
            "solve 'x^3 - 2x^2 - 3x + 6' --no-plots --detail brief",
            "worksheet --task complete,divide --count 2 --seed 1 --points 2 --space lined",
            "worksheet --task complete,divide --count 2 --seed 1 --points 2 --key",
        ];
        let mut lines = Vec::new();
        for format in ["latex", "typst", "html"] {
            lines.extend(documents.map(|line| format!("{line} --format {format} --templates old")));
        }
        lines.push(format!("{} --format moodle --templates old", documents[1]));
        let desk = Desk::new();
        desk.copy_as_edited(
            &project(&format!("tests/fixtures/{release}/templates")),
            "old",
        );
        assert_transcript_at(&desk, &format!("templates-{release}"), &lines);
    }
}
