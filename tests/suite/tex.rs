use crate::support::*;

pub fn case_lines(name: &str) -> String {
    cases(name).iter().map(|case| typed(case) + "\n").collect()
}

#[test]
#[ignore = "needs TeX and poppler"]
fn the_textbook_reports_compile_cleanly_in_each_language() {
    let desk = Desk::new();
    desk.write("cases.txt", case_lines("worked"));
    for (language, flags) in LANGUAGES.into_iter().flat_map(|language| {
        [
            (language, "--detail full"),
            (
                language,
                "--detail tutorial --method ruffini --paper letter --no-plots",
            ),
            (language, "--detail brief"),
        ]
    }) {
        desk.ok(&words(&format!(
            "solve -i cases.txt --lang {language} {flags} -o a.tex"
        )));
        assert_has(&desk.compile("pdflatex", "a"), " 32");
    }
}

#[test]
#[ignore = "needs TeX and poppler"]
fn every_method_compiles_cleanly_in_each_language() {
    let desk = Desk::new();
    desk.write("methods.json", every_method());
    for (language, engine) in LANGUAGES
        .into_iter()
        .zip(["pdflatex", "xelatex", "lualatex"])
    {
        desk.ok(&words(&format!(
            "render methods.json --lang {language} --detail tutorial -o {language}.tex"
        )));
        assert_has(&desk.compile(engine, language), "Sylvester");
    }
}

#[test]
#[ignore = "needs TeX and poppler"]
fn user_text_prints_as_typed_on_all_three_engines() {
    let desk = Desk::new();
    let (author, rare) = (
        r#"João Muñoz "Łukasz" <a|b> -- [1]"#,
        "Nguyễn Şen Dvořák λ ≤ x² 中",
    );
    for engine in ["pdflatex", "xelatex", "lualatex"] {
        desk.ok(&[
            "solve",
            "λ^3-2λ+1",
            "--lang",
            "es",
            "--cover",
            "--title",
            AWKWARD,
            "--author",
            author,
            "--date",
            rare,
            "-o",
            &format!("{engine}.tex"),
        ]);
        let text = desk.compile(engine, engine);
        [AWKWARD, author, "Dvořák", "[U+4E2D]"]
            .into_iter()
            .for_each(|typed| assert_has(&text, typed));
        desk.ok(&["solve", QUARTIC, "--engine", engine, "-o", "run.pdf"]);
        assert_has(&desk.text_of("run"), "24 candidates");
    }
}

/// What the docs ask for: the packages of Debian's texlive-latex-base, texlive-latex-recommended,
/// texlive-pictures and lmodern.
const BASIC_PACKAGES: [&str; 14] = [
    "pgfcore",
    "graphicx",
    "article",
    "amsmath",
    "amssymb",
    "booktabs",
    "fontenc",
    "geometry",
    "iftex",
    "lmodern",
    "longtable",
    "multicol",
    "tikz",
    "xcolor",
];

/// The class, packages and files that a source asks TeX to load.
fn requested_by(source: &str) -> Vec<&str> {
    let commands = [
        r"\documentclass",
        r"\usepackage",
        r"\RequirePackage",
        r"\input",
        r"\usetikzlibrary",
    ];
    commands
        .iter()
        .flat_map(|command| source.split(command).skip(1))
        .flat_map(|rest| rest.split(['{', '}']).nth(1).unwrap().split(','))
        .collect()
}

/// The source is read, and not TeX's record of the files that it opened, as TeX also opens optional
/// files wherever they happen to be installed.
#[test]
#[ignore = "needs TeX and poppler"]
fn the_source_needs_only_the_basic_packages() {
    let desk = Desk::new();
    desk.ok(&["solve", QUARTIC, "--lang", "pt", "-o", "a.tex"]);
    desk.ok(&words("worksheet --seed 1 --count 1 --space grid -o b.tex"));
    for name in ["a", "b"] {
        let source = desk.read(&format!("{name}.tex"));
        let requested = requested_by(&source);
        assert!(
            requested.contains(&"tikz") || requested.contains(&"pgfcore"),
            "{requested:?}"
        );
        for package in requested {
            assert!(BASIC_PACKAGES.contains(&package), "{name}: {package}");
        }
        desk.compile("pdflatex", name);
        // Latin Modern and the AMS symbols come with those packages.
        let fonts = desk.tool("pdffonts", &[&format!("{name}.pdf")]);
        assert_has(&fonts, "+LMRoman");
        for font in fonts.lines().skip(2) {
            assert!(font.contains("+LM") || font.contains("+MS"), "{font}");
        }
    }
}

#[test]
#[ignore = "needs TeX"]
fn a_failing_or_endless_tex_is_reported_and_has_no_shell() {
    let desk = Desk::new();
    let run = words(
        "solve x-1 --detail answer --templates mine --engine pdflatex --time-limit 5 -o a.pdf",
    );
    desk.write("mine/latex/title.tex", r"\nosuchcommand");
    desk.fails(&run, 1, "pdflatex failed: Undefined control sequence. l.");
    desk.write("mine/latex/title.tex", r"\def\again{\again}\again ");
    desk.fails(&run, 1, "did not finish within 5 s");
    desk.write(
        "mine/latex/title.tex",
        r"\errmessage{shell escape is \the\pdfshellescape}",
    );
    desk.fails(&run, 1, "shell escape is 0");
}

#[test]
#[ignore = "needs TeX and poppler"]
fn a_booklet_is_rerun_until_its_contents_are_right() {
    let desk = Desk::new();
    desk.ok(&[
        "solve",
        QUARTIC,
        "x^2-1",
        "--no-plots",
        "--engine",
        "pdflatex",
        "-o",
        "a.pdf",
    ]);
    let text = desk.text_of("a");
    let listed = text
        .lines()
        .find(|line| line.contains("Problem 2:"))
        .unwrap()
        .split_whitespace()
        .last()
        .unwrap();
    let page = text
        .split('\u{c}')
        .position(|page| page.lines().any(|line| line.trim() == "Problem 2"))
        .unwrap()
        + 1;
    assert_eq!(listed, page.to_string());
}

#[test]
#[ignore = "needs TeX and poppler"]
fn a_logo_is_found_in_a_folder_of_any_name_and_needs_no_plot() {
    let desk = Desk::new();
    desk.ok(&words(
        "solve x-7 --title Crest --engine pdflatex -o logo.pdf",
    ));
    for folder in ["Turma 3, manhã", "a;b:c {d} $HOME"] {
        desk.write(
            &format!("{folder}/latex/title.tex"),
            r"\includegraphics[width=8cm]{logo}\par ",
        );
        desk.write(
            &format!("{folder}/latex/logo.pdf"),
            std::fs::read(desk.path("logo.pdf")).unwrap(),
        );
        desk.ok(&[
            "solve",
            "x-1",
            "--no-plots",
            "--templates",
            folder,
            "-o",
            "out.pdf",
        ]);
        assert_has(&desk.text_of("out"), "Crest");
        assert!(desk.path(&format!("{folder}/latex/logo.pdf")).exists());
    }
}

#[test]
#[ignore = "needs TeX and poppler"]
fn a_pdf_by_tex_has_its_title_and_author() {
    let desk = Desk::new();
    for engine in ["pdflatex", "xelatex", "lualatex"] {
        desk.ok(&[
            "solve",
            "x-1",
            "--title",
            "Ação (50%)",
            "--author",
            "Zoë",
            "--engine",
            engine,
            "-o",
            "a.pdf",
        ]);
        let properties = one_line(&desk.tool("pdfinfo", &["a.pdf"]));
        assert_has(&properties, "Title: Ação (50%)");
        assert_has(&properties, "Author: Zoë");
    }
}
