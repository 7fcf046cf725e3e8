//! A flag changes what is written, or a note says that it has no effect.

use crate::support::*;

const DOCUMENT: [&str; 13] = [
    "--lang pt",
    "--title T",
    "--author A",
    "--date D",
    "--paper letter",
    "--cover",
    "--no-plots",
    "--layout grid",
    "--layout two-rows",
    "--heading-level paragraph",
    "--source S",
    "--engine builtin",
    "--time-limit 9",
];

#[track_caller]
fn check(command: &str, flags: &[&str]) {
    let desk = Desk::new();
    let plain = desk.ok(&words(command));
    for flag in flags {
        let run = desk.run(&words(&format!("{command} {flag}")));
        let note = format!("note: {} has no effect", words(flag)[0]);
        // A value that the method cannot use may be refused instead.
        if run.status != 2 {
            assert_eq!(
                run.err.contains(&note),
                without_command(&run.out) == without_command(&plain),
                "{command} {flag}: {}",
                run.err
            );
        }
    }
}

#[test]
fn on_a_report() {
    for format in [
        "text",
        "latex",
        "latex --fragment --label-prefix a",
        "html",
        "typst",
        "json",
    ] {
        check(&format!("solve x^3-2 --format {format}"), &DOCUMENT);
    }
    check("solve x^3-2 --rational-only", &["--digits 2"]);
}

#[test]
fn on_a_worksheet() {
    let sheet = [
        "--instructions I",
        "--points 2",
        "--space none",
        "--duplex",
        "--detail tutorial",
    ];
    for format in ["text", "latex", "latex --key", "moodle", "json"] {
        let command =
            format!("worksheet --seed 1 --count 2 --task multiply,vieta --format {format}");
        check(
            &command,
            &[&DOCUMENT[..], &sheet, &["--method ruffini"]].concat(),
        );
    }
}

#[test]
fn on_a_method() {
    let flags = [
        "--scheme synthetic",
        "--at 1,3/2",
        "--digits 3",
        "--decimal-form",
        "--terms 2",
        "--at-once",
        "--by 3",
    ];
    for method in [
        "vieta x^3-2",
        "sturm x^3-2",
        "budan x^3-2",
        "rolle x^3-2",
        "newton x^3-2",
        "second-order x^3-2",
        "continued-fraction x^3-2",
        "power-sums x^3-2",
        "divide x^3-2 x-1",
        "combine x^2-2 x^2-3",
    ] {
        check(&format!("explain {method} --format json"), &flags);
    }
    check(
        "explain divide x^3-2 x-1 --scheme synthetic",
        &["--layout two-rows", "--layout bar"],
    );
}

#[test]
fn a_flag_that_serves_one_of_several_files_gets_no_note() {
    let run = Desk::new().run(&words(
        "solve x^3-2 --paper letter --layout three-rows -o a.json -o a.tex",
    ));
    assert_eq!(
        run.err,
        "note: --layout has no effect here: the working has no product or division of that kind\n"
    );
}

/// A key repeats its command, with any idle flag in it.
fn without_command(page: &str) -> Vec<&str> {
    page.lines()
        .filter(|line| !line.contains("generator}") && !line.contains("--generator"))
        .collect()
}
