use std::io::Read;

use crate::support::*;

#[test]
fn a_leading_minus_works_with_flags_on_either_side() {
    let desk = Desk::new();
    for arguments in [
        &["-x^2+4", "--format", "json"][..],
        &["--format", "json", "-1, 0, 4"],
        &["--title", "-x", "-(x^2-4)", "--format=json"],
        &["--format", "json", "--", "-x^2+4"],
        &["-o^2+4", "-o", "-", "--format", "json"],
    ] {
        assert_eq!(
            bare(&json_lines(&desk.ok(&[&["solve"], arguments].concat()))[0]["coefficients"]),
            "[-1,0,4]"
        );
    }
    desk.fails(&["solve", "-x^2+"], 2, "| -x^2+ | ^");
    desk.fails(&["solve", "x", "--metod", "ruffini"], 2, "--method");
}

#[test]
fn saved_traces_render_to_the_same_bytes() {
    let desk = Desk::new();
    desk.ok(&[
        "solve",
        QUARTIC,
        "(x^3-2)(x^2+1)",
        "--lang",
        "es",
        "-o",
        "new/folder/a.tex",
        "-o",
        "a.json",
        "-o",
        "a.html",
        "-o",
        "a.txt",
    ]);
    desk.ok(&words(
        "render a.json --lang es -o b.tex -o b.html -o b.txt -o b.jsonl",
    ));
    for (first, second) in [
        ("new/folder/a.tex", "b.tex"),
        ("a.html", "b.html"),
        ("a.txt", "b.txt"),
        ("a.json", "b.jsonl"),
    ] {
        assert_eq!(desk.read(first), desk.read(second));
    }
}

#[test]
fn a_batch_keeps_its_order() {
    let lines: String = (1..=3000).map(|k| format!("x^5 - {k}x^4\n")).collect();
    let desk = Desk::new();
    desk.write("many.txt", lines);
    let traces = json_lines(&desk.ok(&words("solve -i many.txt --format json")));
    assert_eq!(
        traces
            .iter()
            .map(|trace| -rational(&trace["coefficients"][1]))
            .collect::<Vec<_>>(),
        (1..=3000).collect::<Vec<i64>>()
    );
}

#[test]
fn every_bad_line_is_reported_and_nothing_is_written_unless_asked() {
    let desk = Desk::new();
    desk.write("list.txt", "x-1\n2) x^2 +\nx-3\nx^2 + y\n");
    let outcome = desk.run(&words("solve -i list.txt -o out.json"));
    assert!(
        outcome.status == 2
            && outcome.err.contains("list.txt:2:9: a term is missing")
            && outcome.err.contains("list.txt:4:7:")
            && !desk.path("out.json").exists()
    );
    desk.fails(
        &words("solve -i list.txt -o out.json --keep-going"),
        2,
        "list.txt:4:7:",
    );
    assert_eq!(desk.read("out.json").lines().count(), 2);
    let piped = finish(
        &mut desk.command(BINARY, &words("solve -i - --detail answer")),
        "# list\nx-7\n",
    );
    assert_has(&piped.out, "Rational root: 7.");
}

#[test]
fn an_input_is_never_overwritten_and_a_failed_run_leaves_files_whole() {
    let desk = Desk::new();
    desk.write("list.txt", "x-1\n");
    desk.write("quiz-key.txt", "x-1\n");
    desk.write("old.tex", "precious");
    desk.fails(&words("solve -i list.txt -o ./list.txt"), 2, "is an input");
    desk.fails(
        &words("worksheet -i quiz-key.txt -o quiz.txt"),
        2,
        "is an input",
    );
    let failed = desk.run_without_tex(&words("solve x-1 -o old.tex -o new.pdf --engine xelatex"));
    assert!(
        failed.status == 1
            && failed.err.contains("xelatex is not installed")
            && failed.err.contains("install TeX")
    );
    desk.fails(
        &words("solve x-1 -o old.tex -o list.txt/a.html"),
        1,
        "cannot write",
    );
    assert_eq!(
        [desk.read("old.tex"), desk.read("list.txt")],
        ["precious", "x-1\n"]
    );
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 3);
}

#[test]
fn bad_usage_gets_status_2_and_a_hint() {
    let desk = Desk::new();
    desk.fails(&words("solve x-1 -o a.doc"), 2, "does not tell a format");
    desk.fails(&words("solve x-1 --lang fr"), 2, "use en, pt or es");
    desk.fails(
        &words("solve -i missing.txt"),
        2,
        "missing.txt: cannot read it",
    );
    desk.fails(&words("solve x-1 -o a.xml"), 2, "only a worksheet");
    desk.fails(
        &words("solve x-1 --format latex --label-prefix a{b"),
        2,
        "cannot start a label",
    );
    desk.fails(&["solve"], 2, "no problem to solve");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let desk = Desk::new();
    desk.write("many.txt", format!("{QUARTIC}\n").repeat(2000));
    let mut child = desk
        .command(BINARY, &words("solve -i many.txt --format json"))
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn completions_and_the_manual_page_know_every_command() {
    let desk = Desk::new();
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert_has(&desk.ok(&["completions", shell]), "rational-only");
    }
    let manual = desk.ok(&["manual"]);
    assert!(
        manual.contains(".TH rootsheet 1")
            && manual.contains("ROOTSHEET WORKSHEET")
            && manual.contains(r"\-\-duplex")
    );
}

#[cfg(feature = "builtin-pdf")]
#[test]
fn a_pdf_needs_no_tex() {
    let desk = Desk::new();
    let outcome = desk.run_without_tex(&[
        "solve", QUARTIC, "--lang", "pt", "--title", "Lista", "-o", "a.tex", "-o", "a.pdf",
    ]);
    assert_eq!((outcome.status, outcome.err.as_str()), (0, ""));
    let pdf = desk.read("a.pdf");
    assert!(
        pdf.starts_with("%PDF")
            && pdf.contains("StructTreeRoot")
            && pdf.contains("pt-BR")
            && pdf.contains("Lista")
    );
}

#[cfg(not(feature = "builtin-pdf"))]
#[test]
fn without_the_built_in_engine_it_says_how_to_get_a_pdf() {
    let outcome = Desk::new().run_without_tex(&words("solve x-1 -o a.pdf"));
    assert!(
        outcome.status == 1
            && outcome.err.contains("install TeX")
            && outcome.err.contains("default features")
    );
}

#[cfg(all(unix, feature = "builtin-pdf"))]
#[test]
fn a_tex_that_lacks_a_package_gives_way_to_the_built_in_engine() {
    let desk = Desk::new();
    desk.write(
        "script",
        "#!/bin/sh\necho \"! LaTeX Error: File 'booktabs.sty' not found.\" > \
         document.log\nexit 1\n",
    );
    // Copied by another process, so that no thread of ours holds the program open for writing.
    desk.tool(
        "sh",
        &[
            "-c",
            "mkdir bin && cp script bin/pdflatex && chmod +x bin/pdflatex",
        ],
    );
    let outcome = desk.run_without_tex(&words("solve x-1 --detail answer -o a.pdf"));
    assert!(
        outcome.status == 0
            && outcome.err.lines().count() == 1
            && outcome.err.contains("booktabs.sty")
            && desk.read("a.pdf").starts_with("%PDF")
    );
    assert_eq!(
        desk.run_without_tex(&words("solve x-1 -o b.pdf --engine pdflatex"))
            .status,
        1
    );
}

#[test]
fn each_extension_in_the_help_picks_a_format() {
    let desk = Desk::new();
    let help = one_line(&desk.ok(&["solve", "-h"]));
    let listed = help
        .split("its extension (")
        .nth(1)
        .unwrap()
        .split(')')
        .next()
        .unwrap();
    assert!(listed.contains(".tex"), "{listed}");
    for extension in listed.split(' ').filter(|&extension| extension != ".pdf") {
        desk.ok(&words(&format!(
            "worksheet --seed 1 --count 1 -o a{extension}"
        )));
        assert!(!desk.read(&format!("a{extension}")).is_empty());
    }
}
