//! A long document is made in pieces. It must read as if it were not.

use crate::support::*;

/// A copy of the built-in template that goes over all the blocks, changed so that it counts as the
/// user's. With it the document is made whole.
fn ask_for_whole(desk: &Desk, name: &str, comment: &str) {
    let (_, text) = rootsheet::built_in_templates()
        .find(|(own, _)| own == name)
        .unwrap();
    desk.write(&format!("whole/{name}"), format!("{comment}{text}"));
}

fn problems(count: usize) -> String {
    (1..=count)
        .map(|place| format!("(x - {place})(x^2 - 2)\n"))
        .collect()
}

#[test]
fn pieces_of_text_add_up_to_the_whole() {
    let desk = Desk::new();
    desk.write("many.txt", problems(160));
    ask_for_whole(&desk, "html/body.html", "{# whole #}");
    ask_for_whole(&desk, "latex/fragment.tex", "<# whole #>");
    for flags in [
        "--format html",
        "--format html --fragment",
        "--format latex --fragment",
    ] {
        let line = format!("solve -i many.txt --no-plots {flags}");
        assert!(
            desk.ok(&words(&line)) == desk.ok(&words(&format!("{line} --templates whole"))),
            "{flags}"
        );
    }
    let text = desk.ok(&words("solve -i many.txt"));
    let numbers = text.lines().filter_map(|line| {
        line.strip_prefix("Table ")?
            .split_once(". ")?
            .0
            .parse::<usize>()
            .ok()
    });
    assert!(
        numbers.clone().count() > 480 && numbers.zip(1..).all(|(number, place)| number == place)
    );
    assert_eq!(text.matches("stands for a box").count(), 1);
}

#[test]
#[ignore = "needs TeX and poppler"]
fn a_long_key_compiles() {
    let desk = Desk::new();
    desk.ok(&words(
        "worksheet --course us --count 8 --versions 52 --seed 1 -o a.tex",
    ));
    assert_has(&desk.read("a-key.tex"), "a further piece");
    assert_eq!(
        desk.compile("pdflatex", "a-key")
            .matches("Worked solutions")
            .count(),
        52
    );
}

#[test]
fn a_long_word_file_has_a_section_for_each_version() {
    let desk = Desk::new();
    desk.ok(&words("worksheet --course es --count 8 --versions 190 --duplex --seed 1 --detail answer -o a.docx"));
    let body = crate::word::body_of(&desk, "a.docx");
    let document = roxmltree::Document::parse(&body).unwrap();
    assert_eq!(
        document
            .descendants()
            .filter(|node| node.tag_name().name() == "sectPr")
            .count(),
        190
    );
    assert_eq!(body.matches("oddPage").count(), 189);
}

#[cfg(feature = "builtin-pdf")]
mod joined {
    use super::*;

    fn pages(desk: &Desk, name: &str) -> Vec<String> {
        desk.text_of(name)
            .split_terminator('\u{c}')
            .map(one_line)
            .collect()
    }

    /// Poppler reads it without complaint, and finds each font once.
    fn assert_sound(desk: &Desk, name: &str) {
        let outcome = finish(&mut desk.command("pdffonts", &[name]), "");
        assert_eq!(outcome.err, "");
        let mut fonts: Vec<&str> = outcome
            .out
            .lines()
            .skip(2)
            .map(|line| line.split(['+', ' ']).nth(1).unwrap())
            .collect();
        let count = fonts.len();
        fonts.sort_unstable();
        fonts.dedup();
        assert!(count > 1 && fonts.len() == count, "{}", outcome.out);
    }

    /// A desk whose folders `mine` and `whole` both have a style with these lines at its end.
    fn desk_with_style(lines: &str) -> Desk {
        let desk = Desk::new();
        let mut templates = rootsheet::built_in_templates();
        let (name, style) = templates
            .find(|(name, _)| name == "typst/style.typ")
            .unwrap();
        for folder in ["mine", "whole"] {
            desk.write(&format!("{folder}/{name}"), format!("{style}{lines}\n"));
        }
        ask_for_whole(&desk, "typst/document.typ", "<# whole #>");
        desk
    }

    #[test]
    #[ignore = "needs poppler"]
    fn a_changed_style_is_typeset_in_pieces_unless_it_needs_the_whole() {
        for (lines, is_in_pieces) in [
            ("// A comment.", true),
            (
                "#set page(header: context [School, page #counter(page).display()])",
                true,
            ),
            ("#set page(numbering: \"1 / 1\")", false),
            ("#align(center)[School]", false),
        ] {
            let desk = desk_with_style(lines);
            for folder in ["mine", "whole"] {
                desk.ok(&words(&format!(
                    "worksheet --count 4 --versions 12 --seed 7 --templates {folder} -o {folder}.pdf"
                )));
            }
            assert!(
                pages(&desk, "mine-key")[4..] == pages(&desk, "whole-key")[4..],
                "{lines}"
            );
            // Only a joined PDF has its catalogue as its first object.
            assert_eq!(
                desk.read("mine-key.pdf").contains("/Root 1 0 R"),
                is_in_pieces,
                "{lines}"
            );
        }
    }

    #[test]
    #[ignore = "needs poppler"]
    fn a_key_has_the_pages_tags_and_bookmarks_of_the_whole() {
        let desk = Desk::new();
        ask_for_whole(&desk, "typst/document.typ", "<# whole #>");
        // Changed templates leave the sizes of tables to Typst, and the two must be sized alike.
        for (name, text) in rootsheet::built_in_templates() {
            if ["typst/table.typ", "typst/row.typ"].contains(&name.as_str()) {
                desk.write(
                    &format!("whole/{name}"),
                    text.replace("document.customised", "false"),
                );
            }
        }
        let line = "worksheet --count 4 --versions 12 --seed 7 --title Ação --engine builtin ";
        for (name, flags) in [("a", ""), ("b", " --templates whole")] {
            desk.ok(&words(&format!("{line}{flags} -o {name}.pdf")));
        }
        assert_sound(&desk, "a-key.pdf");
        // The first page names the command, which differs.
        let [joined, whole] = ["a-key", "b-key"].map(|name| pages(&desk, name));
        assert!(joined.len() > 30 && joined[4..] == whole[4..]);
        assert_has(&desk.tool("pdfinfo", &["a-key.pdf"]), "Ação");
        let metadata = desk.tool("pdfinfo", &["-meta", "a-key.pdf"]);
        assert_has(&metadata, &format!("<xmpTPg:NPages>{}<", joined.len()));
        assert_has(&desk.read("a-key.pdf"), "/ID");
        let tags = |name: &str| {
            let tree = desk.tool("pdfinfo", &["-struct", name]);
            tree.lines()
                .rev()
                .filter(|line| !line.contains("/Headers") && !line.contains("<U"))
                .take(4000)
                .map(str::to_owned)
                .collect::<Vec<_>>()
        };
        let [ours, theirs] = ["a-key.pdf", "b-key.pdf"].map(tags);
        assert!(ours.len() == 4000 && ours == theirs);
        let bookmarks = |name: &str| {
            let xml = desk.tool("pdftohtml", &["-xml", "-stdout", "-l", "1", name]);
            xml[xml.find("<outline>").unwrap()..].to_owned()
        };
        assert_eq!(bookmarks("a-key.pdf"), bookmarks("b-key.pdf"));
        // The glyphs of a late page are drawn as in the whole.
        let last = joined.len().to_string();
        for name in ["a-key", "b-key"] {
            desk.tool(
                "pdftoppm",
                &[
                    "-r",
                    "50",
                    "-gray",
                    "-singlefile",
                    "-f",
                    &last,
                    &format!("{name}.pdf"),
                    name,
                ],
            );
        }
        assert!(
            std::fs::read(desk.path("a-key.pgm")).unwrap()
                == std::fs::read(desk.path("b-key.pgm")).unwrap()
        );
    }

    #[test]
    #[ignore = "needs poppler"]
    fn a_booklets_contents_give_the_pages_of_its_problems() {
        let desk = Desk::new();
        desk.write("many.txt", problems(50));
        desk.ok(&words(
            "solve -i many.txt --detail brief --cover --engine builtin -o a.pdf",
        ));
        assert_sound(&desk, "a.pdf");
        let pages = pages(&desk, "a");
        let contents = pages[1..3].join(" ").replace(" .", "").replace('.', "");
        for problem in [1, 15, 16, 17, 50] {
            // The cover has no number, so a page's place from 0 is its number.
            let place = pages
                .iter()
                .position(|page| page.contains(&format!("Problem {problem} Solve")))
                .unwrap();
            assert!(
                pages[place].ends_with(&format!(" {place}")),
                "{}",
                pages[place]
            );
            let entry = contents
                .split(&format!("Problem {problem}:"))
                .nth(1)
                .unwrap();
            assert_eq!(
                entry
                    .split("= 0 ")
                    .nth(1)
                    .unwrap()
                    .split(' ')
                    .next()
                    .unwrap(),
                place.to_string()
            );
        }
    }

    #[test]
    #[ignore = "needs poppler"]
    fn every_version_of_a_duplex_sheet_starts_a_sheet_of_paper() {
        let desk = Desk::new();
        desk.ok(&words("worksheet --course us --count 8 --versions 24 --space none --duplex --detail answer --seed 7 --engine builtin -o a.pdf"));
        assert_sound(&desk, "a.pdf");
        let pages = pages(&desk, "a");
        for version in 1..=24 {
            assert_has(&pages[2 * version - 2], &format!("Version {version} "));
        }
    }
}

#[test]
#[cfg(all(unix, feature = "builtin-pdf"))]
#[ignore = "needs Python, for a terminal"]
fn a_terminal_shows_the_typesetting_advance() {
    let on_terminal = "import pty, sys; pty.spawn(sys.argv[1:])";
    let line = "worksheet --count 2 --versions 40 --seed 7 --engine builtin -o a.pdf";
    let arguments = [vec!["-c", on_terminal, BINARY], words(line)].concat();
    let desk = Desk::new();
    let shown = finish(desk.command("python3", &arguments).env("TERM", "xterm"), "").out;
    let shares: Vec<usize> = shown
        .split("typesetting")
        .filter_map(|bar| bar.split_once('%')?.0.rsplit(' ').next()?.parse().ok())
        .collect();
    assert!(shares.is_sorted(), "{shares:?}");
    assert!(
        shares.iter().any(|share| (1..100).contains(share)),
        "{shown}"
    );
    assert!(desk.path("a-key.pdf").exists(), "{shown}");
}
