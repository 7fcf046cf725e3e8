//! Word files, read back by pandoc, checked against the schemas, and laid out by LibreOffice.

use std::io::{Cursor, Read, Write};

use crate::support::*;

const AWKWARD: &str = "</w:t> & \"João\" <b> {{ 1 }}";

/// A report, every method, a fragment, and sheets with their keys that have every kind of block.
fn desk_with_documents() -> (Desk, Vec<String>) {
    let desk = Desk::new();
    desk.write("methods.json", every_method());
    desk.ok(&[
        "solve",
        "(x-2)(2x+1)(x^3-x-1)",
        "--over",
        "complex",
        "--detail",
        "tutorial",
        "--cover",
        "--title",
        AWKWARD,
        "--author",
        AWKWARD,
        "-o",
        "report.docx",
    ]);
    desk.ok(&[
        "worksheet",
        project("examples/pt/prova-br.toml").to_str().unwrap(),
        "--versions",
        "1",
        "-o",
        "test.docx",
    ]);
    for line in [
        "render methods.json --lang es -o methods.docx",
        "solve x^3-7x+6 --fragment --style abnt --lang pt --heading-level subsection -o fragment.docx",
        "worksheet --course uk --task solve,graph,sketch --count 4 --space grid --seed 1 -o grid.docx",
        "worksheet --task complete,roots --count 2 --space lined --tables --points 2 --seed 1 -o lined.docx",
        "worksheet --count 4 --space none --versions 3 --seed 1 -o list.docx",
    ] {
        desk.ok(&words(line));
    }
    let names = "report test test-key methods fragment grid grid-key lined list";
    (
        desk,
        names
            .split(' ')
            .map(|name| format!("{name}.docx"))
            .collect(),
    )
}

pub fn body_of(desk: &Desk, name: &str) -> String {
    let mut archive =
        zip::ZipArchive::new(Cursor::new(std::fs::read(desk.path(name)).unwrap())).unwrap();
    let mut body = String::new();
    archive
        .by_name("word/document.xml")
        .unwrap()
        .read_to_string(&mut body)
        .unwrap();
    body
}

#[test]
#[ignore = "needs openxml-audit"]
fn every_document_is_valid_and_a_spoilt_one_is_not() {
    let (desk, names) = desk_with_documents();
    let validator = project("target/python/bin/openxml-audit");
    let audit = |name: &str| finish(&mut desk.command(validator.to_str().unwrap(), &[name]), "");
    for name in &names {
        let outcome = audit(name);
        assert_eq!(outcome.status, 0, "{name}: {}", outcome.out);
    }
    let mut whole =
        zip::ZipArchive::new(std::fs::File::open(desk.path("report.docx")).unwrap()).unwrap();
    let mut spoilt = zip::ZipWriter::new(std::fs::File::create(desk.path("spoilt.docx")).unwrap());
    for index in 0..whole.len() {
        let (mut part, mut text) = (whole.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        let name = part.enclosed_name().unwrap();
        spoilt
            .start_file_from_path(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        spoilt
            .write_all(text.replace("m:num>", "m:sub>").as_bytes())
            .unwrap();
    }
    spoilt.finish().unwrap();
    assert_ne!(audit("spoilt.docx").status, 0);
}

#[test]
#[ignore = "needs pandoc"]
fn pandoc_finds_equations_tables_headings_and_the_users_text() {
    let (desk, names) = desk_with_documents();
    let read =
        |name: &str, format: &str| desk.tool("pandoc", &["-s", "--wrap=none", "-t", format, name]);
    let report = read("report.docx", "latex");
    assert_has(
        &report,
        "P(x) = 2x^{5} - 3x^{4} - 4x^{3} + x^{2} + 5x + 2 = 0",
    );
    assert_has(&report, r"- \frac{1}{2}");
    assert_has(&report, r"\begin{longtable}");
    assert_has(&report, "Possible rational roots}");
    assert_has(&report, r"\section{");
    assert_has(&read("report.docx", "plain"), AWKWARD);
    assert_has(&read("methods.docx", "latex"), r"\sqrt[3]{4}");
    assert_has(&read("fragment.docx", "latex"), r"\subsection{");
    for name in &names {
        assert_has(
            &desk.tool("pandoc", &["--fail-if-warnings", "--mathml", name]),
            "<math",
        );
    }
}

#[test]
#[ignore = "needs LibreOffice and poppler"]
fn libreoffice_reads_every_equation_and_keeps_the_versions_apart() {
    let (desk, mut names) = desk_with_documents();
    // Its thousands of equations take LibreOffice minutes.
    names.retain(|name| name != "methods.docx");
    let profile = format!(
        "-env:UserInstallation=file://{}",
        desk.path("profile").display()
    );
    let mut arguments = vec![&profile[..], "--headless", "--convert-to", "pdf"];
    arguments.extend(names.iter().map(String::as_str));
    desk.tool("soffice", &arguments);
    for name in &names {
        let text = desk.text_of(name.trim_end_matches(".docx"));
        // These are its marks for an equation that it cannot read, and for a missing operand.
        assert!(
            text.len() > 200 && !text.contains(['¿', '❑']),
            "{name}: {text}"
        );
    }
    let list = desk.text_of("list");
    let pages: Vec<&str> = list.split_terminator('\u{c}').collect();
    assert_eq!(pages.len(), 3);
    for (page, version) in pages.iter().zip(1..) {
        assert_has(page, &format!("Version {version}"));
    }
}

#[test]
fn a_word_file_is_the_same_each_time_and_follows_a_users_template() {
    let desk = Desk::new();
    desk.ok(&["solve", QUARTIC, "-o", "a.docx"]);
    let traces = [solved(QUARTIC)];
    let again = rootsheet::docx(rootsheet::Subject::Report(&traces), &Default::default()).unwrap();
    assert!(again == std::fs::read(desk.path("a.docx")).unwrap());
    let body = body_of(&desk, "a.docx");
    for style in ["Title", "Heading1", "Caption", "Answer"] {
        assert_has(&body, &format!("<w:pStyle w:val=\"{style}\"/>"));
    }
    desk.write(
        "own/docx/title.xml",
        "<w:p><w:r><w:t>Escola {{ document.title }}</w:t></w:r></w:p>",
    );
    desk.ok(&words("solve x-1 --title a<b --templates own -o b.docx"));
    assert_has(&body_of(&desk, "b.docx"), "Escola a&lt;b");
    desk.ok(&words(
        "worksheet --count 1 --versions 2 --duplex -o c.docx",
    ));
    assert_has(&body_of(&desk, "c.docx"), "oddPage");
}
