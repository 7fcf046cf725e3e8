use rootsheet::trace::{BoundRule, Divisor, Method, read_traces};
use rootsheet::{Detail, Format, SolveOptions, Topic, parse, solve};

use crate::support::*;

/// The slips that a textbook never makes.
#[track_caller]
pub fn assert_well_written(text: &str) {
    for slip in [
        "+ −",
        "− −",
        "(x − 0)",
        "(x + 0)",
        "x¹ ",
        "x⁰",
        " 1 roots",
        " 1 candidates",
        " 1 raízes",
        " 1 raíces",
        " 1 candidatos",
        "{$",
        "`",
        "()",
        " .",
        ",,",
        "..",
        "\u{e000}",
    ] {
        assert!(
            !text.contains(slip),
            "{slip:?} in {:?}",
            text.lines().find(|line| line.contains(slip))
        );
    }
    assert!(
        ![" 1x", "(1x", "−1x", "+1x"]
            .iter()
            .any(|slip| text.contains(slip)),
        "1x in {:?}",
        text.lines().find(|line| line.contains("1x"))
    );
}

#[test]
fn every_report_reads_well_in_every_language_and_detail() {
    let mut traces = read_traces(every_method().as_bytes()).unwrap();
    assert_eq!(
        traces
            .iter()
            .filter_map(|trace| trace.topic)
            .collect::<std::collections::HashSet<_>>()
            .len(),
        all::<Topic>().len()
    );
    for (index, case) in ["worked", "hard"].into_iter().flat_map(cases).enumerate() {
        let mut options = SolveOptions::default();
        (options.method, options.divisor, options.bounds) = (
            all::<Method>()[index % 2],
            Some(all::<Divisor>()[index / 2 % 2]),
            all::<BoundRule>()[index % 6],
        );
        (
            options.exclude,
            options.stop_at_quadratic,
            options.rational_only,
        ) = (all()[index % 3], index % 5 == 0, index % 7 == 0);
        traces.push(solve(&parse(&typed(&case)).unwrap(), &options));
    }
    for (trace, language) in traces
        .iter()
        .flat_map(|trace| LANGUAGES.map(|language| (trace, language)))
    {
        all::<Detail>().into_iter().for_each(|detail| {
            assert_well_written(&rendered(trace, Format::Text, &worded(language, detail)))
        });
    }
}

#[test]
fn the_report_has_its_parts_and_each_detail_adds_to_the_one_before() {
    let [answer, brief, full, tutorial] = [
        Detail::Answer,
        Detail::Brief,
        Detail::Full,
        Detail::Tutorial,
    ]
    .map(|detail| rendered(&solved(QUARTIC), Format::Text, &worded("en", detail)));
    assert_has(
        &answer,
        "Rational roots: −2, −1/2, 2/3 and 3. ┃ Factorisation: \
         P(x) = (x + 2)(x − 3)(2x + 1)(3x − 2).",
    );
    assert!(
        !answer.contains("Table")
            && brief.contains("Table")
            && !brief.contains("skipped")
            && !full.contains("theorem")
    );
    for part in [
        "24 candidates, 17 within the bounds, 6 left after exclusion and 4 roots",
        "4*│ 6 17 31 132 540",
        "skipped: 3 ∤ 4",
        "(x + 2)(x − 3)(6x² − x − 2)",
        "6(x + 2)(x − 3)(x + 1/2)(x − 2/3)",
    ] {
        assert_has(&full, part);
    }
    assert_has(&tutorial, "Rational root theorem.");
    assert_has(&tutorial, "b₀ = −12/3 = −4, b₁ = (−4 − 8)/3 = −4");
}

#[test]
fn what_is_left_is_said_plainly() {
    let page = |text| rendered(&solved(text), Format::Text, &worded("en", Detail::Full));
    assert_has(&page("x^4 + 3x - 2"), "There is no rational root.");
    assert_has(&page("x^4 + 3x - 2"), "(x² − x + 2)(x² + x − 1)");
    assert_has(&page("(x - 1)(x^2 - 2x - 11)"), "1 ± 2√3");
    assert_has(&page("(x - 1)(4x^2 + 4x + 13)"), "(−1 ± 2i√3)/2");
    assert_has(
        &page("(x - 1)(x^3 - x - 1)"),
        "those of the quotient x³ − x − 1",
    );
    assert_has(
        &page("t^3(t - 1)^2"),
        "Rational roots: 0 (triple) and 1 (double).",
    );
    assert_has(
        &page("3x^5 - 2x^4 + 9x^2 - 12x + 4"),
        "P(−1) = 20, P(0) = 4 and P(1) = 2, which also shows that no integer is a root",
    );
}

#[test]
fn each_school_has_its_own_terms_and_decimal_mark() {
    let mut options = SolveOptions::default();
    options.method = Method::Ruffini;
    let page = |language| {
        rendered(
            &solve(&parse("(x - 1)(x^3 - 2)").unwrap(), &options),
            Format::Text,
            &worded(language, Detail::Full),
        )
    };
    for (language, terms) in [
        (
            "pt-BR",
            [
                "cota superior",
                "dispositivo de Briot-Ruffini",
                "1,2599210499",
                "(1,2; 1,3]",
            ],
        ),
        (
            "es_MX.UTF-8",
            [
                "cota superior",
                "regla de Ruffini",
                "1,2599210499",
                "1 raíz entre ellos.",
            ],
        ),
    ] {
        terms
            .into_iter()
            .for_each(|term| assert_has(&page(language), term));
    }
}

#[test]
fn a_list_too_long_to_read_is_cut_and_says_so() {
    let trace = solved("(x - 3)(2x + 1)(720x^2 + x + 240240)");
    assert!(trace.funnel().unwrap().candidates >= 2000);
    let page = rendered(&trace, Format::Text, &worded("en", Detail::Full));
    for part in [
        "…",
        "had to be left out",
        "The JSON trace has them in full",
        "3*",
        "−1/2*",
    ] {
        assert_has(&page, part);
    }
    assert!(page.lines().count() < 500);
}

#[test]
fn html_is_one_file_with_mathml_and_literal_text() {
    let mut options = worded("pt", Detail::Tutorial);
    options.title = Some(format!("<script>alert(1)</script> {AWKWARD}"));
    let html = rendered(&solved("(2x - 1)(x^4 + 3x - 2)"), Format::Html, &options);
    assert!(
        ["<script", "src=", "href=", "url(", "@import"]
            .iter()
            .all(|outside| !html.contains(outside))
    );
    // Apart from its void elements and named spaces, the page is well-formed XML.
    let xml = html[html.find("<body>").unwrap()..html.find("</html>").unwrap()]
        .replace("<wbr>", "")
        .replace("&emsp;", " ");
    let page = roxmltree::Document::parse(&xml).unwrap();
    let count = |tag| {
        page.descendants()
            .filter(|node| node.has_tag_name(tag))
            .count()
    };
    assert!(
        count("mfrac") > 0
            && count("msqrt") > 0
            && count("svg") == 2
            && html.contains(r#"<html lang="pt-BR">"#)
    );
    assert_eq!(
        page.descendants()
            .find(|node| node.has_tag_name("h1"))
            .unwrap()
            .text(),
        options.title.as_deref()
    );
}

#[test]
fn plots_are_on_from_full_and_drawn_from_the_same_points() {
    let trace = solved("x^3 - 2x");
    assert!(!rendered(&trace, Format::Latex, &worded("en", Detail::Brief)).contains("pgf"));
    let [latex, typst, html] = [Format::Latex, Format::Typst, Format::Html]
        .map(|format| rendered(&trace, format, &worded("en", Detail::Full)));
    let rings: Vec<&str> = html
        .split(r#"class="mark ring" cx=""#)
        .skip(1)
        .map(|rest| rest.split('"').next().unwrap())
        .collect();
    assert_eq!(rings.len(), 2);
    assert!(
        rings
            .iter()
            .all(|x| latex.contains(&format!("rootsheetDot({x},"))
                && typst.contains(&format!("at({x},")))
    );
}

#[test]
fn a_long_number_in_a_table_is_named_and_listed_while_the_list_is_short() {
    let desk = Desk::new();
    let squeezed = |text: &str| desk.ok(&["solve", text]).replace(char::is_whitespace, "");
    let report = squeezed("(x - 10^199 - 7)(x^2 + x + 1)");
    assert_has(&report, "Thetableusesnamesfortheselongnumbers:");
    assert_has(&report, &format!("N₁=1{}6", "0".repeat(198)));
    assert_has(&report, &format!("N₂=1{}7", "0".repeat(198)));
    let terms: String = (1..20)
        .map(|power| format!("+(10^900+{power})x^{power}"))
        .collect();
    assert_has(
        &squeezed(&format!("(x-1)(x^20{terms}+1)")),
        "toolongtoprint",
    );
}
