use rootsheet::Rational;

use crate::support::*;

fn text_in(question: roxmltree::Node<'_, '_>, tag: &str) -> String {
    question
        .children()
        .find(|node| node.has_tag_name(tag))
        .and_then(|node| node.first_element_child()?.text())
        .unwrap()
        .to_owned()
}

/// The accepted spellings of each box. Moodle ends an answer at `~`, `#` or `}`, and reads `*` as
/// any text.
fn boxes(text: &str) -> Vec<Vec<&str>> {
    let inside = text
        .split("{1:SHORTANSWER:=")
        .skip(1)
        .map(|rest| rest.split('}').next().unwrap());
    inside
        .inspect(|answers| assert!(!answers.contains(['#', '*', '\\', '&'])))
        .map(|answers| answers.split("~=").collect())
        .collect()
}

#[test]
fn the_bank_has_a_category_for_each_problem_and_a_question_for_each_version() {
    let desk = Desk::new();
    desk.ok(&words(&format!(
        "worksheet --seed 2 --count 14 --versions 3 --task {ALL_TASKS} --title a/b<c>&d \
         -o q.xml -o q.json"
    )));
    assert!(!desk.path("q-key.xml").exists());
    let (xml, traces) = (desk.read("q.xml"), json_lines(&desk.read("q.json")));
    let bank = roxmltree::Document::parse(&xml).unwrap();
    let questions: Vec<_> = bank
        .root_element()
        .children()
        .filter(|node| node.has_tag_name("question"))
        .collect();
    assert_eq!(questions.len(), 14 * 4);
    for (index, group) in questions.chunks(4).enumerate() {
        assert_eq!(
            text_in(group[0], "category"),
            format!("$course$/top/a//b<c>&d/Problem {}", index + 1)
        );
        for (version, &question) in group[1..].iter().enumerate() {
            assert_eq!(question.attribute("type"), Some("cloze"));
            assert_has(
                &text_in(question, "generalfeedback"),
                "<strong>Answer</strong>",
            );
            let (text, trace) = (
                text_in(question, "questiontext"),
                &traces[14 * version + index],
            );
            let answers: Vec<Rational> = boxes(&text)
                .iter()
                .map(|spellings| Rational::parse(spellings[0]).unwrap())
                .collect();
            assert!(!answers.is_empty());
            if trace["task"]["kind"] == "roots" {
                assert!(
                    answers.is_sorted()
                        && answers.len() == items(&trace["result"]["rational_roots"]).len()
                );
                assert!(
                    answers
                        .iter()
                        .all(|root| value_at(&rationals(&trace["coefficients"]), root) == 0)
                );
            }
        }
    }
}

#[test]
fn equal_forms_of_a_root_are_accepted() {
    let desk = Desk::new();
    desk.write("own.txt", "(2x-1)(3x+1)(x-2)\n");
    let xml = desk.ok(&words("worksheet -i own.txt --seed 1 --format moodle"));
    let found = boxes(&xml);
    assert!(found[0].contains(&"-1/3") && found[0].iter().all(|spelling| !spelling.contains('.')));
    assert!(
        ["1/2", "0.5", "0,5", ".5", "0.50"]
            .iter()
            .all(|spelling| found[1].contains(spelling))
    );
    assert!(
        ["2", "+2", "2.0"]
            .iter()
            .all(|spelling| found[2].contains(spelling))
    );
}
