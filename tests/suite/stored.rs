//! What users stored with a release must open in every later one. These fixtures never change.

use rootsheet::trace::read_traces;
use rootsheet::{Detail, Format};
use serde_json::{Value, json};

use crate::support::*;

/// The releases whose traces, sheet files and templates are stored.
const RELEASES: [&str; 2] = ["0.1.0", "0.2.0"];

fn stored(release: &str, name: &str) -> String {
    project(&format!("tests/fixtures/{release}/{name}"))
        .to_str()
        .unwrap()
        .to_owned()
}

/// What a student is given.
fn questions(traces: &str) -> Vec<Value> {
    let question = |trace: &Value| {
        let mut question = json!([
            trace["version"],
            trace["number"],
            trace["coefficients"],
            trace["second"],
            trace["task"]["kind"],
            trace["task"]["hidden"],
            trace["task"]["wrong_value"],
            trace["task"]["rows"][0]["candidate"],
            trace["options"]["given_root"]
        ]);
        // An exercise of the chapter draws more than these, and its answer shows that.
        question
            .as_array_mut()
            .unwrap()
            .extend(trace.get("answer").cloned());
        question
    };
    json_lines(traces).iter().map(question).collect()
}

#[test]
fn stored_traces_open_whole_verify_and_render() {
    for release in RELEASES {
        let traces = read_traces(&std::fs::read(stored(release, "traces.jsonl")).unwrap()).unwrap();
        assert_eq!(
            traces.iter().map(as_json).collect::<Vec<_>>(),
            cases(&format!("{release}/traces"))
        );
        for trace in &traces {
            rootsheet::verify(trace).unwrap();
            assert_has(
                &rendered(trace, Format::Text, &worded("en", Detail::Full)),
                "Answer",
            );
        }
    }
}

#[test]
fn a_stored_sheet_file_and_its_seed_give_the_same_problems() {
    let drawn = Desk::new().ok(&[
        "worksheet",
        &stored("0.1.0", "sheet.toml"),
        "--format",
        "json",
    ]);
    assert_eq!(questions(&drawn), cases("0.1.0/sheet"));
}

#[test]
fn the_seed_of_the_readme_gives_the_same_problems() {
    let drawn = Desk::new().ok(&words(
        "worksheet --count 8 --versions 30 --seed 7 --format json",
    ));
    assert_eq!(
        json_lines(&drawn)
            .iter()
            .map(|trace| trace["coefficients"].clone())
            .collect::<Vec<_>>(),
        cases("0.1.0/seed-7")
    );
}

/// Every task at every level by both methods, and the options that change the count of effort.
#[test]
fn generator_1_gives_the_problems_that_it_first_gave() {
    assert_drawn_as_stored("generator-1");
}

fn assert_drawn_as_stored(fixture: &str) {
    let desk = Desk::new();
    for case in cases(fixture) {
        let flags = case["flags"].as_str().unwrap();
        let drawn = desk.ok(&words(&format!("worksheet --format json {flags}")));
        assert_eq!(questions(&drawn), items(&case["questions"]), "{flags}");
    }
}

/// Commands that between them reach every template: reports, sheets with all their kinds of room
/// and table, and keys.
fn documents_of(release: &str) -> Vec<Vec<String>> {
    let sheet = stored(
        release,
        if release == "0.1.0" {
            "sheet.toml"
        } else {
            "written.toml"
        },
    );
    let owned = |words: &[&str]| words.iter().map(|&word| word.to_owned()).collect();
    vec![
        owned(&["render", &stored(release, "traces.jsonl")]),
        owned(&["worksheet", &sheet, "--tables"]),
        owned(&["worksheet", &sheet, "--key"]),
    ]
}

/// The words and numbers of an HTML page, in their order.
fn words_of_page(html: &str) -> Vec<String> {
    let body = &html[html.find("<body").unwrap()..];
    let tags = body.split('<').filter(|tag| !tag.starts_with("style"));
    let between_tags = tags.filter_map(|tag| Some(tag.split_once('>')?.1));
    between_tags
        .flat_map(str::split_whitespace)
        .map(str::to_owned)
        .collect()
}

/// A desk with a release's templates, but not its catalogues, so that the words are today's.
fn desk_with_templates_of(release: &str) -> Desk {
    let desk = Desk::new();
    desk.copy_as_edited(stored(release, "templates").as_ref(), "old");
    std::fs::remove_dir_all(desk.path("old/locales")).unwrap();
    desk
}

#[test]
fn stored_html_templates_print_every_word_that_today_s_print() {
    for release in RELEASES {
        let desk = desk_with_templates_of(release);
        for command in documents_of(release) {
            let command: Vec<&str> = command.iter().map(String::as_str).collect();
            let page = |flags| words_of_page(&desk.ok(&[&command[..], &words(flags)].concat()));
            let mut old = page("--format html --templates old").into_iter();
            for (place, word) in page("--format html").iter().enumerate() {
                assert!(
                    old.any(|printed| printed == *word),
                    "{command:?}: word {place}, {word:?}, is lost"
                );
            }
        }
    }
}

/// Tables may be split elsewhere, so the characters are counted, and their order is not compared.
#[cfg(feature = "builtin-pdf")]
#[test]
#[ignore = "needs TeX and poppler"]
fn stored_latex_and_typst_templates_print_every_word_and_number_of_a_key() {
    for release in RELEASES {
        let desk = desk_with_templates_of(release);
        let sheet = &documents_of(release)[1][1];
        for engine in ["pdflatex", "builtin"] {
            let characters = |flags: &str| {
                let flags = format!("--versions 1 --engine {engine} -o a.pdf {flags}");
                desk.ok(&[&["worksheet", sheet][..], &words(&flags)].concat());
                let mut counts = std::collections::BTreeMap::new();
                for character in (desk.text_of("a") + &desk.text_of("a-key")).chars() {
                    *counts.entry(character).or_insert(0_usize) +=
                        usize::from(character.is_alphanumeric());
                }
                counts
            };
            let old = characters("--templates old");
            for (character, count) in characters("") {
                let printed = old.get(&character).copied().unwrap_or(0);
                assert!(
                    printed >= count,
                    "{release}, {engine}: {printed} of {count} {character:?}"
                );
            }
        }
    }
}

/// With their own catalogues, whose messages must still get the arguments that they use.
#[test]
fn stored_templates_and_catalogues_fill_every_document() {
    let desk = Desk::new();
    for release in RELEASES {
        desk.copy_as_edited(stored(release, "templates").as_ref(), release);
        for command in documents_of(release) {
            let command: Vec<&str> = command.iter().map(String::as_str).collect();
            let outputs = match command[0] {
                "render" => "-o a.tex -o a.typ -o a.html -o a.docx",
                _ => "-o a.tex -o a.typ -o a.html -o a.docx -o a.xml",
            };
            desk.ok(&[&command[..], &["--templates", release], &words(outputs)].concat());
            for name in ["a.tex", "a.typ", "a.html"] {
                assert_has(&desk.read(name), "Find ");
            }
        }
    }
}

#[test]
fn a_fragment_keeps_its_default_labels() {
    assert_has(
        &Desk::new().ok(&["solve", QUARTIC, "--fragment", "--format", "latex"]),
        "{rsce3abf50:exclusion}",
    );
}

#[test]
fn generator_2_gives_the_problems_that_it_first_gave() {
    assert_drawn_as_stored("generator-2");
}
