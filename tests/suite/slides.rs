//! `--slides`, in both engines and as frames for a teacher's own talk.

use crate::support::*;

fn engines() -> impl Iterator<Item = &'static str> {
    ["pdflatex", "builtin"]
        .into_iter()
        .take(1 + usize::from(cfg!(feature = "builtin-pdf")))
}

#[test]
#[ignore = "needs TeX and poppler"]
fn a_table_fills_column_by_column_and_the_answer_comes_last() {
    let desk = Desk::new();
    for engine in engines() {
        desk.ok(&words(&format!("explain divide 7x^3+12x^2+5x+100 x-3 --scheme synthetic --slides --engine {engine} -o a.pdf")));
        assert_has(&desk.tool("pdfinfo", &["a.pdf"]), "453.543 x 255.118 pts");
        let text = desk.text_of("a");
        // Beamer hides what is covered by moving it off the page.
        let visible = desk.tool("pdftotext", &["-cropbox", "-layout", "a.pdf", "-"]);
        let pages: Vec<&str> = visible.split_terminator('\u{c}').collect();
        let first_with = |entry: &str| {
            pages
                .iter()
                .position(|page| page.split_whitespace().any(|word| word == entry))
                .unwrap()
        };
        let start = first_with("33");
        assert_eq!(
            ["21", "99", "104", "312", "412"].map(first_with),
            [start, start + 1, start + 1, start + 2, start + 2],
            "{engine}: {text}"
        );
        assert_eq!(first_with("Answer"), pages.len() - 1, "{engine}");
    }
}

#[test]
#[ignore = "needs TeX and poppler"]
fn every_method_and_the_largest_problems_stay_on_their_slides() {
    let desk = Desk::new();
    desk.write(
        "methods.json",
        every_method()
            + &desk.ok(&words(
                "solve (x-3)(2x+1)(720x^2+x+2402) --over complex --format json",
            )),
    );
    desk.ok(&[
        "render",
        "methods.json",
        "--slides",
        "--title",
        "A & B #1",
        "--lang",
        "es",
        "-o",
        "a.tex",
    ]);
    assert_has(&desk.compile("pdflatex", "a"), "A & B #1");
    if cfg!(feature = "builtin-pdf") {
        desk.ok(&words(
            "solve x^4-5x^2+6 --course br --detail tutorial --slides --engine builtin -o b.pdf",
        ));
        assert_has(&desk.text_of("b"), "Resposta");
    }
}

#[test]
#[ignore = "needs TeX and poppler"]
fn frames_go_into_a_talk_unless_its_preamble_is_too_old() {
    let desk = Desk::new();
    desk.ok(&words(
        "solve x^3-7x+6 --course us --slides --fragment -o frames.tex",
    ));
    desk.write(
        "talk.tex",
        r"\documentclass{beamer}\input{preamble}\begin{document}\input{frames}\end{document}",
    );
    desk.ok(&words("preamble -o preamble.tex"));
    assert_has(&desk.compile("pdflatex", "talk"), "Answer");
    desk.copy_as_edited(&project("tests/fixtures/0.1.0/templates"), "old");
    desk.ok(&words("preamble -o preamble.tex --templates old"));
    let outcome = finish(
        &mut desk.command("pdflatex", &["-interaction=nonstopmode", "talk"]),
        "",
    );
    let errors: Vec<&str> = outcome
        .out
        .lines()
        .filter(|line| line.starts_with("! "))
        .collect();
    assert_eq!(
        errors,
        ["! These slides need a newer preamble: run \"rootsheet preamble\" again."]
    );
}

#[test]
fn where_there_are_no_slides_a_note_says_so() {
    for line in [
        "solve x-1 --slides",
        "solve x-1 --slides --format html",
        "worksheet --count 1 --slides --format latex",
    ] {
        assert_has(&Desk::new().run(&words(line)).err, "--slides has no effect");
    }
}
