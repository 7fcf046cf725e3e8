//! Moodle question banks: their layout, and each task's answers against its trace.

use rootsheet::Rational;
use serde_json::Value;

use crate::support::*;

struct Question {
    category: String,
    text: String,
    feedback: String,
}

/// One box. Moodle ends an answer at `~`, `#` or `}`, and reads `*` as any text.
struct Cloze<'a> {
    weight: usize,
    kind: &'a str,
    right: Vec<&'a str>,
    wrong: Vec<&'a str>,
}

fn questions(xml: &str) -> Vec<Question> {
    let bank = roxmltree::Document::parse(xml).unwrap();
    let (mut category, mut found) = (String::new(), Vec::new());
    for node in bank
        .root_element()
        .children()
        .filter(|node| node.has_tag_name("question"))
    {
        let text_in = |tag| {
            let part = node.children().find(|part| part.has_tag_name(tag)).unwrap();
            part.first_element_child()
                .unwrap()
                .text()
                .unwrap()
                .to_owned()
        };
        if node.attribute("type") == Some("category") {
            category = text_in("category");
        } else {
            assert_eq!(node.attribute("type"), Some("cloze"));
            found.push(Question {
                category: category.clone(),
                text: text_in("questiontext"),
                feedback: text_in("generalfeedback"),
            });
        }
    }
    found
}

fn clozes(text: &str) -> Vec<Cloze<'_>> {
    text.split('{')
        .filter_map(|rest| {
            let [weight, kind, answers] =
                rest.split('}').next()?.splitn(3, ':').collect::<Vec<_>>()[..]
            else {
                return None;
            };
            let weight = weight.parse().ok()?;
            assert!(!answers.contains(['#', '*', '\\', '&']), "{answers}");
            let marked = |mark| {
                answers
                    .split('~')
                    .filter_map(move |answer| answer.strip_prefix(mark))
            };
            Some(Cloze {
                weight,
                kind,
                right: marked("=").collect(),
                wrong: marked("%0%").collect(),
            })
        })
        .collect()
}

fn bank(arguments: &[&str]) -> Vec<Question> {
    questions(&Desk::new().ok(&[&["worksheet", "--format", "moodle"], arguments].concat()))
}

fn own_question(polynomial: &str, task: &str) -> String {
    let desk = Desk::new();
    desk.write("own.txt", polynomial);
    let xml = desk.ok(&words(&format!(
        "worksheet -i own.txt --seed 1 --task {task} --format moodle"
    )));
    questions(&xml).remove(0).text
}

fn first_answers(text: &str) -> String {
    clozes(text)
        .iter()
        .map(|cloze| cloze.right[0])
        .collect::<Vec<_>>()
        .join(" ")
}

fn count(count: usize) -> Rational {
    (count as i64).into()
}

/// Checks the numbers of a question's boxes, by a route of their own where the trace allows one.
fn check_answers(trace: &Value, answers: &[Rational]) {
    let (task, polynomial) = (&trace["task"], rationals(&trace["coefficients"]));
    let step = |kind| steps(trace, kind)[0];
    let cell = |place: &Value| {
        &task["rows"][place[0].as_u64().unwrap() as usize]["cells"]
            [place[1].as_u64().unwrap() as usize]
    };
    let or_none = |list: Vec<Rational>| {
        if list.is_empty() {
            vec![count(0)]
        } else {
            list
        }
    };
    let expected = match task["kind"].as_str().unwrap() {
        "candidates" => rationals(&step("candidates")["positive"]),
        "bounds" => vec![
            -rational(&step("bounds")["lower"]["value"]),
            rational(&step("bounds")["upper"]["value"]),
        ],
        "exclusion" => {
            let passing = items(&step("exclusion")["rows"])
                .iter()
                .filter(|row| row["passes"] == true);
            let mut passing: Vec<_> = passing.map(|row| rational(&row["candidate"])).collect();
            passing.sort();
            or_none(passing)
        }
        "roots" => or_none(roots_of(trace)),
        "factor" => return check_factors(trace, answers),
        "finish" | "solve" => return check_other_roots(trace, answers),
        "complete" => items(&task["hidden"])
            .iter()
            .map(|place| rational(cell(place)))
            .collect(),
        "mistake" => {
            let place = &task["hidden"][0];
            let row = &task["rows"][place[0].as_u64().unwrap() as usize];
            vec![
                rational(&row["candidate"]),
                (place[1].as_i64().unwrap() + 1).into(),
                rational(cell(place)),
            ]
        }
        "divide" => {
            let divisor = rationals(&trace["second"]);
            let (quotient, remainder) = answers.split_at(answers.len() + 1 - divisor.len());
            let mut product = times(quotient, &divisor);
            product
                .iter_mut()
                .rev()
                .zip(remainder.iter().rev())
                .for_each(|(term, rest)| *term += rest);
            return assert_eq!(product, polynomial);
        }
        "multiply" => times(&polynomial, &rationals(&trace["second"])),
        "vieta" => (1..polynomial.len())
            .map(|k| &polynomial[k] / &polynomial[0] * [1, -1][k % 2])
            .collect(),
        "descartes" => [1, -1]
            .into_iter()
            .flat_map(|side| {
                let signs = polynomial
                    .iter()
                    .enumerate()
                    .map(|(place, term)| term * [1, side][place % 2]);
                let signs: Vec<bool> = signs
                    .filter(|term| *term != 0)
                    .map(|term| term > 0)
                    .collect();
                let changes = signs.windows(2).filter(|pair| pair[0] != pair[1]).count();
                [count(changes), count(changes % 2)]
            })
            .collect(),
        "sturm" => vec![count(
            solved(&as_list(&polynomial))
                .result
                .unwrap()
                .real_roots
                .unwrap()
                .len(),
        )],
        other => panic!("the answers of {other} are not checked"),
    };
    assert_eq!(answers, expected, "{trace}");
}

fn roots_of(trace: &Value) -> Vec<Rational> {
    items(&trace["result"]["rational_roots"])
        .iter()
        .map(|root| rational(&root["value"]))
        .collect()
}

fn degrees_of_factors(trace: &Value) -> Vec<usize> {
    let factors = items(&trace["result"]["factors"]).iter();
    factors
        .flat_map(|factor| {
            vec![
                items(&factor["coefficients"]).len() - 1;
                factor["multiplicity"].as_u64().unwrap() as usize
            ]
        })
        .collect()
}

fn check_factors(trace: &Value, answers: &[Rational]) {
    let (mut product, mut rest) = (answers[..1].to_vec(), &answers[1..]);
    let mut factors = Vec::new();
    for degree in degrees_of_factors(trace) {
        let factor = rest.split_off(..=degree).unwrap();
        product = times(&product, factor);
        factors.push((degree, factor));
    }
    assert!(rest.is_empty() && factors.is_sorted());
    assert_eq!(product, rationals(&trace["coefficients"]));
}

fn check_other_roots(trace: &Value, answers: &[Rational]) {
    let given = trace["options"].get("given_root").map(rational);
    let others: Vec<Rational> = roots_of(trace)
        .into_iter()
        .filter(|root| Some(root) != given.as_ref())
        .collect();
    let (first, mut rest) = answers.split_at(others.len());
    assert_eq!(first, others);
    for step in steps(trace, "quadratic") {
        let quadratic = rationals(&step["polynomial"]);
        if !others
            .iter()
            .chain(&given)
            .any(|root| value_at(&quadratic, root) == 0)
        {
            let [a, b, c] = rest.split_off(..3).unwrap() else {
                unreachable!()
            };
            // The roots (a ± √b)/c have the sum 2a/c and the product (a² − b)/c².
            assert_eq!(
                [a * -2 / c, (a * a - b) / (c * c)],
                [1, 2].map(|place| &quadratic[place] / &quadratic[0])
            );
        }
    }
    assert!(
        rest.is_empty()
            || degrees_of_factors(trace).iter().any(|&degree| degree > 2)
            || answers.len() == 1
    );
}

#[test]
fn every_task_s_answers_agree_with_its_trace() {
    let desk = Desk::new();
    for choices in [
        "--level easy",
        "--method ruffini --lang pt",
        "--level hard --lang es",
    ] {
        desk.ok(&words(&format!(
            "worksheet --seed 2 --count 14 --versions 4 --task {ALL_TASKS} {choices} \
             -o q.xml -o q.json"
        )));
        assert!(!desk.path("q-key.xml").exists());
        let (bank, traces) = (
            questions(&desk.read("q.xml")),
            json_lines(&desk.read("q.json")),
        );
        assert_eq!(bank.len(), 14 * 4);
        for (index, question) in bank.iter().enumerate() {
            let (trace, boxes) = (
                &traces[14 * (index % 4) + index / 4],
                clozes(&question.text),
            );
            assert!(question.feedback.contains("<strong>") && !boxes.is_empty());
            if trace["task"]["kind"] == "test" {
                let number = rational(&trace["task"]["rows"][0]["candidate"]);
                let is_root = value_at(&rationals(&trace["coefficients"]), &number) == 0;
                assert_eq!(boxes[0].kind, "MULTICHOICE");
                assert_eq!(
                    ["is a root", "é raiz", "es raíz"].contains(&boxes[0].right[0]),
                    is_root
                );
                continue;
            }
            let exact = boxes.iter().filter(|cloze| cloze.kind == "SHORTANSWER");
            check_answers(
                trace,
                &exact
                    .map(|cloze| Rational::parse(cloze.right[0]).unwrap())
                    .collect::<Vec<_>>(),
            );
        }
    }
}

#[test]
fn the_versions_of_a_problem_have_one_mark_and_boxes_of_one_width() {
    let bank = bank(&words(&format!(
        "--seed 2 --count 14 --versions 6 --task {ALL_TASKS}"
    )));
    for versions in bank.chunks(6) {
        let mark = |question: &Question| {
            clozes(&question.text)
                .iter()
                .map(|cloze| cloze.weight)
                .sum::<usize>()
        };
        assert!(
            versions
                .iter()
                .all(|question| mark(question) == mark(&versions[0]))
        );
        let boxes = versions.iter().flat_map(|question| clozes(&question.text));
        let typed: Vec<Cloze<'_>> = boxes.filter(|cloze| cloze.kind == "SHORTANSWER").collect();
        for cloze in &typed {
            assert!(cloze.weight > 0 && cloze.wrong == typed[0].wrong);
            assert!(
                cloze
                    .right
                    .iter()
                    .all(|right| right.chars().count() <= cloze.wrong[0].len())
            );
        }
    }
    let names: Vec<&str> = bank
        .iter()
        .map(|question| question.category.as_str())
        .collect();
    assert!(
        names.is_sorted() && names[0].ends_with("/Problem 01"),
        "{names:?}"
    );
}

#[test]
fn points_and_instructions_reach_the_questions() {
    let question = bank(&[
        "--seed",
        "1",
        "--points",
        "10",
        "--instructions",
        "No {calculators}",
    ])
    .remove(0);
    assert_has(
        &question.text,
        "<p>No &#123;calculators&#125;</p> <p>(\\(10\\) points) Find all",
    );
    assert_eq!(
        clozes(&question.text)
            .iter()
            .map(|cloze| cloze.weight)
            .sum::<usize>(),
        10
    );
    let halves = Desk::new().run(&words("worksheet --seed 1 --points 0.5 --format moodle"));
    assert_has(&halves.err, "set the points as the maximum mark");
}

#[test]
fn a_title_survives_the_import_and_untitled_banks_stay_apart() {
    let category = |arguments: &[&str]| {
        bank(&[&["--count", "1"], arguments].concat())
            .remove(0)
            .category
    };
    assert_eq!(
        category(&["--title", "a/b with x<0 and x>1 &c"]),
        "$course$/top/a//b with x < 0 and x > 1 &c/Problem 1"
    );
    let long = category(&["--title", &"é".repeat(260)]);
    assert_eq!(long.split('/').nth(2).unwrap().chars().count(), 255);
    assert_ne!(category(&["--seed", "1"]), category(&["--seed", "2"]));
    assert_ne!(
        category(&["--seed", "1"]),
        category(&["--seed", "1", "--task", "factor"])
    );
}

#[test]
fn a_question_asks_what_the_paper_asks() {
    assert_eq!(
        first_answers(&own_question("2(x-1)^2(2x+1)(x^2+1)", "factor")),
        "2 1 -1 1 -1 2 1 1 0 1"
    );
    assert_eq!(
        first_answers(&own_question("(x-3)(2x-1)(x^2-x-1)", "finish")),
        "1/2 1 5 2"
    );
    assert_eq!(
        first_answers(&own_question("(x-3)(x^3-2)", "finish")),
        "1.2599210499:0.00500000005 2"
    );
    assert_eq!(first_answers(&own_question("(x-3)^3", "finish")), "3");
    let table = own_question("x^3-7x+6", "complete");
    assert!(clozes(table.rsplit_once("</table>").unwrap().1).is_empty() && !table.contains('?'));
}

#[test]
fn boxes_are_labelled_and_accept_equal_forms() {
    let text = own_question("(2x-1)(3x+1)(x-2)", "roots");
    assert_has(&text, r"\(x_{2}=\) {1:SHORTANSWER:=1/2~");
    assert_has(&text, "in lowest terms");
    let found = clozes(&text);
    assert!(
        found[0].right.contains(&"-1/3") && found[0].right.iter().all(|form| !form.contains('.'))
    );
    assert!(
        ["1/2", "0.5", "0,5", ".5", "0.50"]
            .iter()
            .all(|form| found[1].right.contains(form))
    );
    assert!(
        ["2", "+2", "2.0"]
            .iter()
            .all(|form| found[2].right.contains(form))
    );
    let relations = own_question("6x^2+20x+1", "vieta");
    assert!(
        ["-10/3", "-20/6"]
            .iter()
            .all(|form| clozes(&relations)[0].right.contains(form))
    );
}
