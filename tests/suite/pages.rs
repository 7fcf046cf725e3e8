//! What is on the pages of both engines.

use crate::support::*;
use crate::tex::case_lines;

/// 25 mm, less a point for a glyph's overhang.
const MARGIN: f64 = 69.8;

#[track_caller]
fn assert_inside_margins(desk: &Desk, name: &str) {
    let boxes = desk.tool("pdftotext", &["-bbox", &format!("{name}.pdf"), "-"]);
    let number = |line: &str, name: &str| {
        line.split(&format!("{name}=\""))
            .nth(1)
            .and_then(|rest| rest.split('"').next()?.parse::<f64>().ok())
    };
    let (mut size, mut page, mut count) = ([0.0; 2], 0, 0);
    for line in boxes.lines() {
        if let Some((width, height)) = number(line, "width").zip(number(line, "height")) {
            (size, page) = ([width, height], page + 1);
        } else if let [Some(left), Some(right), Some(top), Some(bottom)] =
            ["xMin", "xMax", "yMin", "yMax"].map(|name| number(line, name))
        {
            // A mathematics font's boxes are far taller than its letters, so a word's height is
            // judged by its middle.
            // A root sign hangs below its baseline, so its box says even less.
            let middle = if line.contains(">√<") {
                bottom
            } else {
                f64::midpoint(top, bottom)
            };
            let is_footer = line.contains(&format!(">{page}<"))
                || name.starts_with("sheet") && middle > size[1] - MARGIN;
            assert!(
                left >= MARGIN
                    && right <= size[0] - MARGIN
                    && (is_footer || middle >= MARGIN - 4.0 && middle <= size[1] - MARGIN + 4.0),
                "{name}, page {page}: {line}"
            );
            count += 1;
        }
    }
    assert!(count > 10);
}

fn pages(desk: &Desk, name: &str) -> Vec<String> {
    desk.text_of(name)
        .split_terminator('\u{c}')
        .map(str::to_owned)
        .collect()
}

/// Writes NAME.tex and compiles it, and typesets NAME-builtin.pdf.
fn both_engines(desk: &Desk, arguments: &[&str], name: &str) {
    desk.ok(&[arguments, &["-o", &format!("{name}.tex")]].concat());
    desk.compile("pdflatex", name);
    desk.ok(&[
        arguments,
        &["--engine", "builtin", "-o", &format!("{name}-builtin.pdf")],
    ]
    .concat());
    assert_inside_margins(desk, &format!("{name}-builtin"));
}

#[test]
#[ignore = "needs TeX and poppler"]
fn nothing_runs_off_the_page_on_either_paper() {
    let desk = Desk::new();
    desk.write("in.txt", straining());
    both_engines(
        &desk,
        &words("solve -i in.txt --paper a4 --lang pt --detail tutorial"),
        "a4",
    );
    both_engines(
        &desk,
        &words("solve -i in.txt --paper letter --method ruffini --exclude fractions"),
        "letter",
    );
    both_engines(
        &desk,
        &[
            "solve",
            "(x - 10^499 - 7)(x^3 - 10^400 x + 10^300)",
            "--digits",
            "1000",
            "--title",
            &"W".repeat(90),
        ],
        "long",
    );
}

#[test]
#[ignore = "needs TeX and poppler"]
fn every_hard_case_fits_thirty_pages() {
    let desk = Desk::new();
    for line in case_lines("hard").lines() {
        both_engines(&desk, &["solve", line], "a");
        assert!(
            pages(&desk, "a").len() <= 30 && pages(&desk, "a-builtin").len() <= 30,
            "{line}"
        );
    }
}

#[test]
#[ignore = "needs poppler"]
fn every_method_fits_the_built_in_page_in_each_language() {
    let desk = Desk::new();
    desk.write("methods.json", every_method());
    for language in LANGUAGES {
        let outcome = desk.run(&words(&format!(
            "render methods.json --lang {language} --detail tutorial --engine builtin -o a.pdf"
        )));
        assert_eq!((outcome.status, outcome.err.as_str()), (0, ""));
        assert_inside_margins(&desk, "a");
    }
}

#[test]
#[ignore = "needs TeX and poppler"]
fn both_engines_print_the_same_tables_and_the_user_s_text() {
    let desk = Desk::new();
    let author = r#"João Muñoz *a* _b_ @c <d> "e" // #f"#;
    both_engines(
        &desk,
        &[
            "solve",
            QUARTIC,
            "(x^3-x-1)(x-2)^2",
            "--no-plots",
            "--title",
            AWKWARD,
            "--author",
            author,
        ],
        "a",
    );
    let [tex, builtin] = ["a", "a-builtin"].map(|name| {
        let text = desk.text_of(name).replace('\u{2060}', "");
        [AWKWARD, author]
            .into_iter()
            .for_each(|typed| assert_has(&text, typed));
        let is_number = |word: &&str| {
            word.trim_start_matches('−')
                .split('/')
                .all(|part| part.parse::<u32>().is_ok())
        };
        let rows = text
            .lines()
            .map(words)
            .filter(|row| {
                row.len() >= 3 && row.iter().take_while(|word| is_number(word)).count() >= 3
            })
            .map(|row| {
                words(&row.join(" ").replace(
                    |character: char| !character.is_ascii_digit() && !"−/".contains(character),
                    " ",
                ))
                .join(" ")
            });
        let captions = text
            .lines()
            .map(str::trim)
            .filter(|line| line.starts_with("Table "))
            .map(|line| words(line)[..3].join(" "));
        rows.chain(captions).collect::<Vec<_>>()
    });
    assert!(
        tex.len() > 25 && tex.contains(&"4 6 17 31 132 540".to_owned()),
        "{tex:?}"
    );
    assert_eq!(tex, builtin);
    assert_has(&desk.tool("pdfinfo", &["a-builtin.pdf"]), "Tagged: yes");
}

#[test]
#[ignore = "needs TeX and poppler"]
fn each_version_starts_a_sheet_of_paper_and_no_problem_is_split() {
    let desk = Desk::new();
    desk.write("names.txt", format!("João Muñoz\n{AWKWARD}\nAna\n"));
    for (space, language) in [("lined --tables", "pt"), ("grid", "en"), ("none", "es")] {
        both_engines(
            &desk,
            &words(&format!(
                "worksheet --seed 5 --count 14 --task {ALL_TASKS} --names names.txt \
                 --duplex --points 1 --space {space} --lang {language}"
            )),
            "sheet",
        );
        desk.compile("pdflatex", "sheet-key");
        assert_inside_margins(&desk, "sheet-builtin-key");
        for name in ["sheet", "sheet-builtin"] {
            let pages = pages(&desk, name);
            let starts: Vec<usize> = (0..pages.len())
                .filter(|&index| pages[index].contains("Total"))
                .collect();
            assert!(
                starts.len() == 3 && starts.iter().all(|start| start % 2 == 0),
                "{name} {space}: {starts:?}"
            );
            assert_has(&pages[starts[1]], AWKWARD);
            // A page holds the formula of every problem that starts on it.
            for page in &pages {
                let compact = page.replace(' ', "");
                assert_eq!(
                    compact.matches("(1p").count(),
                    compact.matches("P(x)=").count() + compact.matches("f(x)=").count(),
                    "{name}: {page}"
                );
            }
        }
    }
}

#[test]
#[ignore = "needs TeX and poppler"]
fn both_engines_number_two_columns_downwards() {
    let desk = Desk::new();
    for engine in ["builtin", "pdflatex"] {
        desk.ok(&words(&format!(
            "worksheet --seed 1 --count 6 --space none --engine {engine} -o sheet.pdf"
        )));
        let page = desk.text_of("sheet");
        let top_row = page.lines().find(|line| line.contains("Find all")).unwrap();
        assert_has(top_row, "1. Find all the rational roots of 4. Find all");
    }
}

#[test]
#[ignore = "needs TeX and poppler"]
fn a_minus_sign_stays_against_a_decimal_with_a_comma() {
    let desk = Desk::new();
    desk.ok(&words(
        "solve x^2+4x+2 --lang pt --digits 4 --engine builtin -o report.pdf",
    ));
    assert_has(&desk.text_of("report"), "≈ −3,4142");
}

#[test]
#[ignore = "needs poppler"]
fn the_built_in_engine_ends_no_line_inside_a_factor() {
    let desk = Desk::new();
    desk.ok(&words("worksheet --course es --task gcd,sketch,related,inequality --count 4 --seed 90417 --engine builtin -o a.pdf"));
    let key = desk.text_of("a-key");
    let open_factor = regex_lite::Regex::new(r"(?m)\(x ?[−+] *$").unwrap();
    assert_has(&key, "(x − 6)");
    assert_eq!(open_factor.find(&key).map(|found| found.as_str()), None);
}
