use crate::support::*;

fn host(class: &str, packages: &str, body: &str) -> String {
    format!(
        "\\documentclass{class}\n{packages}\n\\input{{preamble}}\n\\begin{{document}}\n\
         \\listoftables\n{body}\n\\end{{document}}\n"
    )
}

#[test]
#[ignore = "needs TeX and poppler"]
fn fragments_compile_together_in_the_usual_classes() {
    let desk = Desk::new();
    desk.write("preamble.tex", desk.ok(&["preamble"]));
    desk.write("hard.txt", straining());
    desk.write("methods.json", every_method());
    let spanish = r"\usepackage[T1]{fontenc}\usepackage{lmodern}\usepackage[spanish]{babel}";
    for (class, packages, flags) in [
        ("{article}", "", "--heading-level subsection"),
        ("[twocolumn]{article}", "", "--heading-level subsection"),
        (
            "[twocolumn,12pt]{article}",
            spanish,
            "--lang es --heading-level paragraph",
        ),
        ("[12pt]{report}", r"\usepackage{hyperref}", "--style abnt"),
        ("{book}", spanish, "--lang es --heading-level chapter"),
        ("{memoir}", "", "--heading-level none"),
        ("{scrbook}", r"\usepackage[brazilian]{babel}", "--lang pt"),
        (
            "[12pt,a4paper,brazil]{abntex2}",
            r"\usepackage[T1]{fontenc}\usepackage{lmodern}",
            "--lang pt --style abnt",
        ),
    ] {
        desk.ok(&[
            &["solve", QUARTIC, "--title", "João «50%» \"a\""],
            &words(&format!("--fragment --label-prefix first {flags} -o a.tex"))[..],
        ]
        .concat());
        desk.ok(&words(&format!(
            "solve -i hard.txt --fragment {flags} -o b.tex"
        )));
        desk.ok(&words(&format!(
            "solve x^3-x-1 --fragment {flags} -o c.tex"
        )));
        desk.ok(&words(&format!(
            "render methods.json --fragment {flags} -o d.tex"
        )));
        let name = format!(
            "host{}",
            class.replace(|character: char| !character.is_alphanumeric(), "")
        );
        desk.write(
            &format!("{name}.tex"),
            host(
                class,
                packages,
                r"\input{a}\input{b}\input{c}\input{d}\par REF(\ref{first:exclusion})",
            ),
        );
        let text = desk.compile("pdflatex", &name);
        assert!(text.contains("REF(3)") || text.contains(".3)"), "{class}");
        // Long tables must not skip or repeat a number.
        let listed = desk.read(&format!("{name}.lot"));
        let numbers: Vec<&str> = listed
            .split("\\numberline {")
            .skip(1)
            .map(|rest| rest.split('}').next().unwrap())
            .collect();
        assert!(numbers.len() > 40, "{class}");
        if !numbers[0].contains('.') {
            assert_eq!(
                numbers,
                (1..=numbers.len())
                    .map(|number| number.to_string())
                    .collect::<Vec<_>>(),
                "{class}"
            );
        }
    }
}

#[test]
#[ignore = "needs TeX and poppler"]
fn a_fragment_and_its_preamble_change_no_setting() {
    let desk = Desk::new();
    desk.write("preamble.tex", desk.ok(&["preamble"]));
    desk.ok(&[
        "solve",
        "(2x-3)^12",
        "--fragment",
        "--style",
        "abnt",
        "--lang",
        "pt",
        "-o",
        "a.tex",
    ]);
    let probe = r"\makeatletter\typeout{PROBE \the\parindent\the\parskip\the\tabcolsep\arraystretch\the\emergencystretch\the\clubpenalty\the\abovecaptionskip\the\textwidth\tablename\f@size\meaning\@makecaption}\makeatother";
    desk.write(
        "with.tex",
        host("{article}", "", &format!("\\input{{a}}\nText.\\par{probe}")),
    );
    desk.write(
        "without.tex",
        format!("\\documentclass{{article}}\\begin{{document}}Text.\\par{probe}\\end{{document}}"),
    );
    let [with, without] = ["with", "without"].map(|name| {
        desk.compile("pdflatex", name);
        desk.read(&format!("{name}.log"))
            .lines()
            .find(|line| line.starts_with("PROBE"))
            .unwrap()
            .to_owned()
    });
    assert_eq!(with, without);
}

#[test]
#[ignore = "needs TeX and poppler"]
fn abnt_tables_have_a_source_and_continuation_marks() {
    let desk = Desk::new();
    for engine in ["pdflatex", "builtin"]
        .into_iter()
        .take(1 + usize::from(cfg!(feature = "builtin-pdf")))
    {
        desk.ok(&words(&format!(
            "explain binomial x^60-1 --lang pt --style abnt --engine {engine} -o a.pdf"
        )));
        let text = desk.text_of("a");
        let pages: Vec<&str> = text.split('\u{c}').collect();
        assert!(
            pages[0].contains("Tabela 1 – As raízes")
                && pages[0].contains("(continua)")
                && !pages[0].contains("continuação")
                && !pages[0].contains("Fonte"),
            "{engine}: {text}"
        );
        assert!(
            ["Tabela 1 – As raízes", "(con"]
                .iter()
                .all(|words| pages[1].contains(words))
                && pages[1].contains("fator real"),
            "{engine}: {text}"
        );
        let last = pages
            .iter()
            .find(|page| page.contains("Fonte: elaboração própria."))
            .unwrap();
        assert!(last.contains("(conclusão)"), "{engine}: {text}");
    }
}

#[test]
fn fragments_with_other_given_roots_have_other_labels() {
    let prefix = |operands: &str| {
        let fragment = printed_by(&format!("solve {operands} --fragment --format latex"));
        let found = regex_lite::Regex::new("rs[0-9a-f]{8}")
            .unwrap()
            .find(&fragment);
        found.unwrap().as_str().to_owned()
    };
    let all = [
        "x^3-7x+6",
        "x^3-7x+6 --given-root 1",
        "x^3-7x+6 --given-root 2",
    ];
    let distinct: std::collections::BTreeSet<String> = all.map(prefix).into();
    assert_eq!(distinct.len(), all.len());
}
